"""μ and σ under any rules, from each city's sorted distances, a block of cities at a time."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from tsp_core.arrays import Floats, Ints
from tsp_core.errors import InputError
from tsp_core.instance import Instance
from tsp_core.progress import Progress
from tsp_core.statistics.registry import STATISTICS, Statistic
from tsp_core.statistics.rule import StatisticsRule
from tsp_core.statistics.values import CityStatistics

_BLOCK = 1 << 16


class Measure(NamedTuple):
    """What a rule comes to for one number of cities. Rules with equal measures agree."""

    mu: Statistic
    sigma: Statistic
    counted: int

    @classmethod
    def of(cls, rule: StatisticsRule, cities: int) -> "Measure":
        return cls(STATISTICS[rule.mu], STATISTICS[rule.sigma], rule.counted(cities))


def measure_all(
    instance: Instance, measures: Sequence[Measure], progress: Progress
) -> list[CityStatistics]:
    """One pass serves all the measures. O(n² log n) time, O(n) memory."""
    count = len(instance)
    values = np.empty((len(measures), 2, count))
    for rows in np.array_split(np.arange(count), min(count, count * count // _BLOCK + 1)):
        ascending = _ascending(instance, rows)
        for index, (mu, sigma, counted) in enumerate(measures):
            values[index][:, rows] = [_apply(each, ascending[:, :counted]) for each in (mu, sigma)]
        progress((rows[-1] + 1) / count)
    return [CityStatistics.rounded(mu, sigma) for mu, sigma in values]


def _ascending(instance: Instance, rows: Ints) -> Floats:
    block = instance.distances(rows[:, None], np.arange(len(instance)))
    block[np.arange(len(rows)), rows] = np.inf
    block.sort(axis=1)
    block.flags.writeable = False
    return block


def _apply(function: Statistic, distances: Floats) -> Floats:
    values = np.asarray(function(distances), dtype=np.float64)
    if values.shape != (len(distances),) or not (np.isfinite(values) & (values >= 0)).all():
        raise InputError(
            f"The statistic {function.__name__!r} must give one finite number of at least 0 "
            "for each row of distances."
        )
    return values
