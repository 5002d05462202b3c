"""Where the search looks: evenly over a box at first, then ever closer round the best so far."""

from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from tsp_core.explore.freedom import direction_at
from tsp_core.exponents import Exponents

SHARES = (0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0)
"""Few, since each needs a μ and σ of its own."""
_DECIMALS = 2


class Spot(NamedTuple):
    """The three degrees of freedom, and the nearest share."""

    turns: float
    delta: float
    epsilon: float
    level: int
    """A position in `SHARES`."""

    @property
    def exponents(self) -> Exponents:
        """In short decimals, so that what is printed is what was run."""
        ratios = (round(min(max(each, -9), 9), _DECIMALS) for each in (self.delta, self.epsilon))
        return Exponents(*direction_at(self.turns, _DECIMALS), 1, *ratios)


def halton() -> Iterator[tuple[float, ...]]:
    """Points that fill the unit 4-cube evenly, the same on every machine."""
    return (tuple(_mirrored(index, base) for base in (2, 3, 5, 7)) for index in count(1))


def _mirrored(index: int, base: int) -> float:
    top, bottom = 0, 1
    while index:
        index, digit = divmod(index, base)
        top, bottom = top * base + digit, bottom * base
    return top / bottom


def anywhere(unit: tuple[float, ...]) -> Spot:
    a, b, c, d = unit
    return Spot(a, 4 * b - 1, 4 * c - 1, int(d * len(SHARES)))


def near(spot: Spot, reach: float, unit: tuple[float, ...]) -> Spot:
    a, b, c, d = (reach * (2 * each - 1) for each in unit)
    level = min(max(spot.level + round(2 * d), 0), len(SHARES) - 1)
    return Spot(spot.turns + 0.15 * a, spot.delta + 0.6 * b, spot.epsilon + 0.6 * c, level)
