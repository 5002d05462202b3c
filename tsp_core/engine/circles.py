"""The few cities nearest to each. Most winners are among them, whatever the weights."""

from typing import NamedTuple

import numpy as np

from tsp_core.arrays import Floats, Ints
from tsp_core.engine.neighbours import favourites
from tsp_core.engine.query import LESS_DISTANCE
from tsp_core.engine.space import EUCLIDEAN
from tsp_core.engine.tree import Tree

_SIZE = 8
# Finding the circles takes about as long as they save in this many runs.
_RUNS_TO_PAY = 16


class Circles(NamedTuple):
    """One row a place."""

    places: Ints
    squares: Floats
    """The squared distances and, in one more column, the least of any city outside."""


def empty_circles(tree: Tree) -> Circles:
    count = len(tree.cities)
    return Circles(np.empty((count, 0), dtype=np.int64), np.zeros((count, 1)))


def circles_for(tree: Tree, runs: int) -> Circles:
    """Empty where they would not pay."""
    kind, table = tree.space
    if kind != EUCLIDEAN or runs < _RUNS_TO_PAY or len(table) < _SIZE + 2:
        return empty_circles(tree)
    by_city = favourites(tree, np.zeros(len(table)), LESS_DISTANCE, _SIZE + 1)
    nearest = tree.places.take(by_city.take(tree.cities, axis=0))
    squares = sum((axis.take(nearest) - axis[:, None]) ** 2 for axis in table.T)
    return Circles(nearest[:, :_SIZE].copy(), np.asarray(squares))
