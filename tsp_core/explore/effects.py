"""Which exponents matter: each one's effect, and its share of the variation among the runs."""

from dataclasses import dataclass

import numpy as np

from tsp_core.explore.grid import Grid
from tsp_core.exponents import SYMBOLS

ROLES = (
    "how early remote cities choose",
    "how early uneven cities choose",
    "how much nearness counts",
    "how much remote candidates are preferred",
    "how much uneven candidates are preferred",
)
_NOISE = 1e-12


@dataclass(frozen=True)
class Effect:
    axis: int
    values: tuple[float, ...]
    mean_gaps: tuple[float, ...]
    """For each value, over all the runs that have it."""
    alone: float
    """The share of the variance that this exponent's value explains by itself."""
    total: float
    """The share that goes if it is held still: `alone`, and its interplay with the others."""

    @property
    def symbol(self) -> str:
        return SYMBOLS[self.axis]


def effects(grid: Grid) -> list[Effect]:
    """Those of the exponents that vary, the weightiest first; none if all runs are equally long.

    A sweep tries every combination, so these first-order and total Sobol indices are exact.
    """
    if np.ptp(grid.gaps) < _NOISE:
        return []
    variance, found = float(grid.gaps.var()), []
    for axis in grid.varied:
        means = grid.by_value(axis)[0].mean(axis=1)
        alone, total = means.var() / variance, grid.gaps.var(axis=axis).mean() / variance
        values = grid.sets.axes[axis]
        found.append(Effect(axis, values, tuple(means.tolist()), float(alone), float(total)))
    return sorted(found, key=lambda effect: -round(effect.total, 9))


def shares_sentence(found: list[Effect]) -> str:
    if not found:
        return "All these runs are equally long: here no exponent matters."
    most, least = found[0], found[-1]
    subject = f"{most.symbol}, {ROLES[most.axis]},"
    if len(found) == 1:
        return f"Only {subject} varies in these runs."
    if most.total - least.total < 0.05:
        return (
            f"No exponent stands out: each has a part in about {most.total:.0%} of the variation."
        )
    return (
        f"{subject} matters most: it has a part in {most.total:.0%} of the variation in length, "
        f"against {least.total:.0%} for {least.symbol}, which matters least."
    )


def effects_sentence(found: list[Effect]) -> str:
    """About the exponent that moves the mean gap furthest."""
    if not found:
        return "No value does better than another."
    effect = max(found, key=lambda each: max(each.mean_gaps) - min(each.mean_gaps))
    pairs = sorted(zip(effect.mean_gaps, effect.values, strict=True))
    (low, good), (high, bad) = pairs[0], pairs[-1]
    return (
        f"The mean gap moves most with {effect.symbol}: from {low:.1%} at {effect.symbol} = "
        f"{good:g} to {high:.1%} at {effect.symbol} = {bad:g}."
    )


def aside_sentence(grid: Grid) -> str:
    """About the runs that `grid` leaves out, if it leaves any out."""
    if not grid.aside.size:
        return ""
    return (
        f"The {grid.aside.size:,} runs with γ ≤ 0 do not prefer near cities at all. Their median "
        f"gap is {np.median(grid.aside):.0%}, against {np.median(grid.gaps):.0%} for the other "
        f"{grid.gaps.size:,}, so they are set aside."
    )


def spread_sentence(grid: Grid) -> str:
    best, median, worst = np.quantile(grid.gaps, [0, 0.5, 1])
    close = int((grid.gaps <= best + 0.01).sum())
    return (
        f"Gaps to the {grid.reference.noun} go from {best:.1%} to {worst:.1%}, with a median of "
        f"{median:.1%}; {close:,} of {grid.gaps.size:,} runs come within one point of the best."
    )
