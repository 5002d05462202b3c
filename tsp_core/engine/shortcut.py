"""The commonest query, Euclidean with γ > 0, without square roots and with few branches.

Squared scores order the cities as the scores do, except where rounding decides. So the shortcut
answers only when the winner leads by far more than rounding could, and leaves the rest to
`query.find_best`.
"""

import numpy as np

from tsp_core.engine.field import CLOSED, Field, leaf_places
from tsp_core.engine.jit import lean
from tsp_core.engine.query import Search
from tsp_core.engine.tree import ROOT, Tree

Point = tuple[float, float, float]

UNDECIDED = -1
# Rounding moves a squared score by about 1e-15, unless it underflows or overflows.
_CLEAR_LEAD = 1 - 1e-12
_LEAST, _MOST = 1e-280, 1e280


@lean
def clear_winner(tree: Tree, field: Field, chooser: int, barred: int, stack: Search) -> int:
    """The place of the best open city, or `UNDECIDED`."""
    weights, own, other = field.weights, np.uint64(chooser), np.uint64(barred)
    kept = weights[own], weights[other]
    weights[own] = weights[other] = CLOSED
    winner = _search(tree, field, own, stack)
    weights[own], weights[other] = kept
    return winner


@lean
def _search(tree: Tree, field: Field, own: np.uint64, stack: Search) -> int:
    table, first_leaf = tree.space.table, len(tree.starts) - 1
    point = table[own, 0], table[own, 1], table[own, 2]
    node = tree.leaves[own]
    best, second, winner = _scan(tree, field, point, node, _LEAST, _LEAST, UNDECIDED)
    waiting = depth = 0
    while node >> depth > ROOT:
        depth += 1
    for level in range(depth - 1, -1, -1):
        sibling = (node >> level) ^ 1
        waiting = _push(stack, waiting, sibling, _bound(tree, field, point, sibling), best)
    while waiting and best < _MOST:
        waiting -= 1
        node = stack.nodes[np.uint64(waiting)]
        if stack.bounds[np.uint64(waiting)] < best * _CLEAR_LEAD:
            continue
        if node >= first_leaf:
            best, second, winner = _scan(tree, field, point, node, best, second, winner)
        else:
            left = _bound(tree, field, point, 2 * node)
            right = _bound(tree, field, point, 2 * node + 1)
            turn = right > left
            waiting = _push(stack, waiting, 2 * node + 1 - turn, left if turn else right, best)
            waiting = _push(stack, waiting, 2 * node + turn, right if turn else left, best)
    return winner if second < best * _CLEAR_LEAD and best < _MOST else UNDECIDED


@lean
def _scan(
    tree: Tree, field: Field, point: Point, node: int, best: float, second: float, winner: int
) -> tuple[float, float, int]:
    """The two highest squared scores and the leader's place, once a leaf has been looked at."""
    table = tree.space.table
    for place in leaf_places(tree, node):
        dx, dy, dz = (
            table[place, 0] - point[0],
            table[place, 1] - point[1],
            table[place, 2] - point[2],
        )
        score = field.weights[place] ** 2 / (dx * dx + dy * dy + dz * dz)
        # A mask, because a branch here could not be predicted.
        winner ^= int((winner ^ np.int64(place)) & -np.int64(score > best))
        lower = best if best < score else score
        second = lower if lower > second else second
        best = score if score > best else best
    return best, second, winner


@lean
def _bound(tree: Tree, field: Field, point: Point, node: int) -> float:
    box, squared = np.uint64(node), 0.0
    for axis in range(3):
        gap = point[axis] - min(max(point[axis], tree.low[box, axis]), tree.high[box, axis])
        squared += gap * gap
    return float(field.heaviest[box] ** 2 / squared)


@lean
def _push(stack: Search, waiting: int, node: int, bound: float, best: float) -> int:
    """Keep the node if it may hold a close rival. Writing it either way saves a branch."""
    stack.nodes[np.uint64(waiting)], stack.bounds[np.uint64(waiting)] = node, bound
    return waiting + (bound >= best * _CLEAR_LEAD)
