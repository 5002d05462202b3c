"""Why an exponent matters: the best run, beside the same with that exponent at its worst."""

from dataclasses import dataclass

import numpy as np

from tsp_core.explore.grid import Grid
from tsp_core.exponents import SYMBOLS, Exponents
from tsp_core.runs import Run
from tsp_core.tours import total_length

_CLOSING_SHARE = 0.1
_RANKING = "α and β say who chooses first, and whoever comes late must take what is left."
_CHOICE = "γ keeps each link short, while δ and ε pay extra to pick up awkward cities in time."
MECHANISMS = (_RANKING, _RANKING, _CHOICE, _CHOICE, _CHOICE)


@dataclass(frozen=True)
class Contrast:
    axis: int
    good: Exponents
    bad: Exponents


def contrast(grid: Grid, axis: int) -> Contrast:
    before, after = grid.best_position[:axis], grid.best_position[axis + 1 :]
    gaps = [grid.gaps[(*before, at, *after)] for at in range(grid.gaps.shape[axis])]
    worst = (*before, int(np.argmax(gaps)), *after)
    return Contrast(axis, grid.combination(grid.best_position), grid.combination(worst))


def contrast_sentence(axis: int, good: Run, bad: Run) -> str:
    """Where the worse of two runs that differ in one exponent loses: early, or in closing."""
    symbol, count = SYMBOLS[axis], len(good.instance)
    if bad.length <= good.length or not good.length:
        return f"In the best run, {symbol} alone can take any of its values at no cost."
    closing = max(1, round(count * _CLOSING_SHARE))
    loss = bad.length / good.length - 1
    first_links = [total_length(each.instance, each.pairs[:-closing]) for each in (good, bad)]
    early = (first_links[1] - first_links[0]) / good.length
    last = "the last link" if closing == 1 else f"the last {closing:,} links"
    change = (
        f"Change only {symbol} in the best run, from {list(good.exponents)[axis]:g} to "
        f"{list(bad.exponents)[axis]:g}, and the tour grows by {loss:.1%}"
    )
    if early <= 0:
        return f"{change}, all of it in {last}: loose ends are left far apart."
    if early < loss / 2:
        return f"{change}, {1 - early / loss:.0%} of it in {last}: loose ends are left far apart."
    part = "all" if early >= loss else f"{early / loss:.0%}"
    return f"{change}, {part} of it before {last}: cities take longer links all along."
