"""Many runs on one instance."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from tsp_core.arrays import Floats, Ints
from tsp_core.equations import choice_powers, ranking_powers
from tsp_core.exponents import PAPER_VALUES, Exponents, ExponentSets
from tsp_core.instance import Instance
from tsp_core.progress import Progress, silent
from tsp_core.runs import Run, run
from tsp_core.statistics import PAPER_RULE, StatisticsRule


@dataclass(frozen=True, eq=False)
class Outcomes:
    """What each of a list of combinations gave."""

    lengths: Floats
    tour_ids: Ints
    """Equal where the tours are: a 64-bit hash of the set of links."""
    computed: int
    """The runs it took, since combinations that must give the same tour share one."""


@dataclass(frozen=True, eq=False)
class Sweep:
    sets: ExponentSets
    combinations: tuple[Exponents, ...] = field(repr=False)
    lengths: Floats = field(repr=False)
    tour_ids: Ints = field(repr=False)
    computed: int
    best: Run
    """The shortest; of equals, the first combination."""


def evaluate(
    instance: Instance,
    combinations: Sequence[Exponents],
    rule: StatisticsRule = PAPER_RULE,
    progress: Progress = silent,
) -> Outcomes:
    """Run any list of combinations."""
    keys = [(ranking_powers(each), choice_powers(each)) for each in combinations]
    distinct = dict(zip(keys, combinations, strict=True))
    results = {}
    for key, exponents in distinct.items():
        result = run(instance, exponents, rule)
        results[key] = (result.length, hash(result.tour))
        progress(len(results) / len(distinct))
    lengths, tour_ids = zip(*(results[key] for key in keys), strict=True)
    return Outcomes(np.array(lengths), np.array(tour_ids), len(distinct))


def sweep(
    instance: Instance,
    values: ExponentSets | Iterable[float] = PAPER_VALUES,
    rule: StatisticsRule = PAPER_RULE,
    progress: Progress = silent,
) -> Sweep:
    """Run every combination of the values, which are one set for all exponents or one for each.

    >>> from tsp_core import load
    >>> print(sweep(load("eil76")).best.exponents)
    α = 0.5, β = 0, γ = 0.5, δ = 0.5, ε = 0.5
    """
    sets = values if isinstance(values, ExponentSets) else ExponentSets.same(values)
    combinations = tuple(sets)
    outcomes = evaluate(instance, combinations, rule, progress)
    best = run(instance, combinations[int(outcomes.lengths.argmin())], rule)
    return Sweep(sets, combinations, outcomes.lengths, outcomes.tour_ids, outcomes.computed, best)
