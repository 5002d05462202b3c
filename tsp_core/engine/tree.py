"""A k-d tree over an instance's cities."""

from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from tsp_core.arrays import Floats, Ints
from tsp_core.engine.space import Space, reordered, space_of
from tsp_core.instance import Instance

ROOT = 1
_LEAF_SIZE = 16
_MOST_AXES = 16


class Tree(NamedTuple):
    """A balanced tree. Node k has the children 2k and 2k + 1, and the later half are leaves.

    The engine knows a city by its *place* in the order of the leaves.
    """

    space: Space
    """The cities by place."""
    cities: Ints
    """The city at each place."""
    places: Ints
    """The place of each city."""
    leaves: Ints
    """The leaf node of each place."""
    starts: Ints
    """The first place of each leaf, and one past the last."""
    low: Floats
    high: Floats
    """Each node's least and greatest value in each column of the space's table.

    For coordinates that is its box; for a matrix, its distance to each city at least and at most.
    """


_known: WeakKeyDictionary[Instance, Tree] = WeakKeyDictionary()


def tree_of(instance: Instance) -> Tree:
    """Built in O(n log² n), and remembered for as long as the instance lives."""
    if instance not in _known:
        _known[instance] = _build(space_of(instance))
    return _known[instance]


def _build(space: Space) -> Tree:
    count, columns = space.table.shape
    # A matrix is split as if the distances to a few cities were coordinates.
    points = space.table[:, :: -(-columns // _MOST_AXES)]
    cities, parts = np.arange(count), 1
    while count > parts * _LEAF_SIZE:
        cities = cities[_order_within_parts(points.take(cities, axis=0), _starts(count, parts))]
        parts *= 2
    space, starts = reordered(space, cities), _starts(count, parts)
    leaves = np.repeat(np.arange(parts, 2 * parts), np.diff(starts))
    low, high = (_extremes(pick, space.table, starts) for pick in (np.minimum, np.maximum))
    return Tree(space, cities, np.argsort(cities), leaves, starts, low, high)


def _starts(count: int, parts: int) -> Ints:
    return np.arange(parts + 1) * count // parts


def _order_within_parts(points: Floats, starts: Ints) -> Ints:
    """Sort each part along its widest axis, all parts in one call."""
    low = np.minimum.reduceat(points, starts[:-1])
    widths = np.maximum.reduceat(points, starts[:-1]) - low
    parts, axes, sizes = np.arange(len(low)), widths.argmax(axis=1), np.diff(starts)
    along = points[np.arange(len(points)), axes.repeat(sizes)] - low[parts, axes].repeat(sizes)
    scales = 2 * np.maximum(widths[parts, axes], np.finfo(float).tiny)
    return np.argsort(parts.repeat(sizes) + along / scales.repeat(sizes))


def _extremes(pick: np.ufunc, table: Floats, starts: Ints) -> Floats:
    parts = len(starts) - 1
    nodes = np.zeros((2 * parts, table.shape[1]))
    pick.reduceat(table, starts[:-1], out=nodes[parts:])
    while parts := parts // 2:
        children = nodes[2 * parts : 4 * parts]
        pick(children[::2], children[1::2], out=nodes[parts : 2 * parts])
    return nodes
