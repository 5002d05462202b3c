"""Figure 1, compiled."""

from typing import NamedTuple

import numpy as np

from tsp_core.arrays import Floats, Ints
from tsp_core.engine.circles import Circles, empty_circles
from tsp_core.engine.field import NO_CITY, Field, close, empty_field, open_all, update_earliest
from tsp_core.engine.jit import lean
from tsp_core.engine.query import (
    OVER_DISTANCE,
    WEIGHT_ALONE,
    Search,
    empty_search,
    find_best,
    form_of,
)
from tsp_core.engine.shortcut import UNDECIDED, clear_winner
from tsp_core.engine.space import EUCLIDEAN
from tsp_core.engine.tree import Tree
from tsp_core.equations import Scorer, falling_order


class Choice(NamedTuple):
    """A `Scorer` for compiled code."""

    weights: Floats
    form: int
    queue: Ints
    """For γ = 0, the cities by falling weight."""

    @classmethod
    def of(cls, scorer: Scorer) -> "Choice":
        queued = scorer.weights[:0] if scorer.gamma_sign else scorer.weights
        return cls(scorer.weights, form_of(scorer), falling_order(queued))


class Desk(NamedTuple):
    """What one thread needs to make runs. Cities are known by their place in the tree."""

    field: Field
    circles: Circles
    search: Search
    degrees: Ints
    other_end: Ints
    following: Ints
    """For γ = 0, a linked list of the cities by falling weight, headed by the extra last entry."""
    pairs: Ints
    """The links of the latest run, as cities."""
    candidates: Ints
    """For each of them the leading open cities, if more than one is asked for."""


def empty_desk(tree: Tree, candidates: int = 1, circles: Circles | None = None) -> Desk:
    count = len(tree.cities)
    shapes = (count, count, count + 1, (count, 2), (count, candidates))
    degrees, other_end, following, pairs, leading = (np.empty(s, dtype=np.int64) for s in shapes)
    search = empty_search(candidates)
    field, circles = empty_field(tree), circles or empty_circles(tree)
    return Desk(field, circles, search, degrees, other_end, following, pairs, leading)


@lean
def link(tree: Tree, ranking: Ints, choice: Choice, desk: Desk) -> int:
    """Make one run on the desk, and return the number of links of phase 1."""
    weights, form, queue = choice
    count, degrees, other_end = len(ranking), desk.degrees, desk.other_end
    for place in range(count):
        degrees[place], other_end[place] = 0, place
    if form == WEIGHT_ALONE:
        _line_up(tree, queue, desk)
    else:
        open_all(tree, desk.field, weights)
    is_commonest = tree.space.kind == EUCLIDEAN and form == OVER_DISTANCE
    has_shortcut = is_commonest and len(desk.search.cities) == 1
    made = phase_one_links = 0
    for phase in range(1, 3):
        phase_one_links = made
        for city in ranking:
            chooser = tree.places[np.uint64(city)]
            own = np.uint64(chooser)
            if degrees[own] >= phase:
                continue
            barred = other_end[own] if made < count - 1 else chooser
            chosen = UNDECIDED
            if has_shortcut:
                chosen = clear_winner(tree, desk.field, desk.circles, chooser, barred, desk.search)
            may_tie = chosen == UNDECIDED
            if may_tie:
                chosen = _choose(tree, form, chooser, barred, desk, made)
            row, other = np.uint64(made), np.uint64(chosen)
            desk.pairs[row, 0], desk.pairs[row, 1] = city, tree.cities[other]
            made += 1
            end_a, end_b = other_end[own], other_end[other]
            other_end[np.uint64(end_a)], other_end[np.uint64(end_b)] = end_b, end_a
            for place in (chooser, chosen):
                degrees[np.uint64(place)] += 1
                if degrees[np.uint64(place)] == 2 and form != WEIGHT_ALONE:
                    close(tree, desk.field, place)
                    if may_tie:
                        update_earliest(tree, desk.field, place)
    return phase_one_links


@lean
def _choose(tree: Tree, form: int, chooser: int, barred: int, desk: Desk, row: int) -> int:
    """Note the leading candidates, and return the place of the first."""
    found = desk.search.cities
    if form == WEIGHT_ALONE:
        _first_in_line(tree, chooser, barred, desk)
    else:
        find_best(tree, desk.field, form, chooser, barred, desk.search)
    if found[0] == NO_CITY:
        raise ValueError("No candidate has a score: a distance or a statistic is invalid.")
    for rank in range(len(found)):
        desk.candidates[row, rank] = found[rank]
    return int(tree.places[found[0]])


@lean
def _line_up(tree: Tree, queue: Ints, desk: Desk) -> None:
    previous = head = len(queue)
    for city in queue:
        desk.following[previous] = tree.places[city]
        previous = tree.places[city]
    desk.following[previous] = head


@lean
def _first_in_line(tree: Tree, chooser: int, barred: int, desk: Desk) -> None:
    """`find_best` for γ = 0. A full city leaves the list when met, so a run takes O(n)."""
    found, head = desk.search.cities, len(desk.degrees)
    for rank in range(len(found)):
        found[rank] = NO_CITY
    previous, place, filled = head, desk.following[head], 0
    while place != head and filled < len(found):
        if desk.degrees[place] == 2:
            desk.following[previous] = desk.following[place]
        else:
            previous = place
            if place != chooser and place != barred:
                found[filled] = tree.cities[place]
                filled += 1
        place = desk.following[place]
