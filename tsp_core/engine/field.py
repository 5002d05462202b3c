"""The cities that are still open, and what each node of the tree can offer at best."""

import math
from typing import NamedTuple

import numpy as np

from tsp_core.arrays import Floats, Ints
from tsp_core.engine.jit import lean
from tsp_core.engine.tree import ROOT, Tree

CLOSED = math.nan
"""The weight of a closed city and of a node with no open one. Its score beats nothing."""
NO_CITY = 2**62


class Field(NamedTuple):
    weights: Floats
    """By place."""
    heaviest: Floats
    """By node: the highest weight of an open city."""
    earliest: Ints
    """By node: the open city that comes first in the input, which would win a tie."""


def empty_field(tree: Tree) -> Field:
    nodes = len(tree.low)
    return Field(np.empty(len(tree.cities)), np.empty(nodes), np.empty(nodes, dtype=np.int64))


@lean
def open_all(tree: Tree, field: Field, weights: Floats) -> None:
    """Open every city. `weights` are in input order."""
    for place in range(len(weights)):
        field.weights[place] = weights[tree.cities[place]]
    for node in range(len(field.heaviest) - 1, 0, -1):
        _refresh(tree, field, node)


@lean
def close(tree: Tree, field: Field, place: int) -> None:
    field.weights[place] = CLOSED
    node = tree.leaves[place]
    while node >= ROOT and _refresh(tree, field, node):
        node >>= 1


@lean
def _refresh(tree: Tree, field: Field, node: int) -> bool:
    """Sum a node up from what it holds, and say whether that changed it."""
    leaf = node - len(tree.starts) + 1
    heaviest, earliest = -math.inf, NO_CITY
    if leaf >= 0:
        for place in range(np.uint64(tree.starts[leaf]), np.uint64(tree.starts[leaf + 1])):
            weight, city = field.weights[place], tree.cities[place]
            heaviest = weight if weight > heaviest else heaviest
            earliest = min(earliest, NO_CITY if math.isnan(weight) else city)
    else:
        for child in range(np.uint64(2 * node), np.uint64(2 * node + 2)):
            weight = field.heaviest[child]
            heaviest = weight if weight > heaviest else heaviest
            earliest = min(earliest, field.earliest[child])
    changed = (heaviest != field.heaviest[node]) | (earliest != field.earliest[node])
    field.heaviest[node] = CLOSED if earliest == NO_CITY else heaviest
    field.earliest[node] = earliest
    return bool(changed)
