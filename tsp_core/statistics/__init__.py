"""μ and σ: how remote each city is, and how unequal its distances are."""

from weakref import WeakKeyDictionary

from tsp_core.instance import Instance
from tsp_core.progress import Progress, silent
from tsp_core.statistics.moments import moments
from tsp_core.statistics.rule import PAPER_RULE, StatisticsRule
from tsp_core.statistics.values import CityStatistics

__all__ = ["PAPER_RULE", "CityStatistics", "StatisticsRule", "city_statistics"]

_known: WeakKeyDictionary[Instance, dict[StatisticsRule, CityStatistics]] = WeakKeyDictionary()


def city_statistics(
    instance: Instance, rule: StatisticsRule = PAPER_RULE, progress: Progress = silent
) -> CityStatistics:
    """Each city's μ and σ, remembered for as long as the instance lives."""
    known = _known.setdefault(instance, {})
    if rule not in known:
        known[rule] = moments(instance, progress)
    return known[rule]
