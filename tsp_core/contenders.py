"""Who else was in the running for each link of a run."""

from dataclasses import dataclass

import numpy as np

from tsp_core.arrays import Ints
from tsp_core.equations import Scorer
from tsp_core.instance import City, Instance
from tsp_core.paths import Paths
from tsp_core.runs import Run

CANDIDATES_KEPT = 4
BARRED_KEPT = 3
NOBODY = -1


@dataclass(frozen=True, eq=False)
class Contenders:
    """One row a link, highest score first, filled up with `NOBODY`."""

    candidates: Ints
    """The leading open cities; the first is the chosen one."""
    barred: Ints
    """The leading cities that would have beaten the chosen one, had they been open."""


def contenders(run: Run) -> Contenders:
    """The contenders for every link."""
    count = len(run.instance)
    table = Contenders(
        np.full((count, CANDIDATES_KEPT), NOBODY), np.full((count, BARRED_KEPT), NOBODY)
    )
    score = Scorer.of(run.statistics, run.exponents)
    paths = Paths(count)
    for index, (chooser, chosen) in enumerate(run.pairs.tolist()):
        candidates, barred = field_for(run.instance, chooser, paths, score)
        table.candidates[index, : len(candidates)] = candidates[:CANDIDATES_KEPT]
        table.barred[index, : len(barred)] = barred[:BARRED_KEPT]
        paths.join(chooser, chosen)
    return table


def field_for(instance: Instance, chooser: City, paths: Paths, score: Scorer) -> tuple[Ints, Ints]:
    """All open cities, and all barred ones that would beat them, each by falling score."""
    others = np.delete(np.arange(len(instance)), chooser)
    by_score = others[
        np.argsort(-score(others, instance.distances(chooser, others)), kind="stable")
    ]
    is_open = np.isin(by_score, paths.open_to(chooser), kind="table")
    return by_score[is_open], by_score[: is_open.argmax()]
