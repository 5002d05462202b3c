"""Two tables that the paper does not have: gaps under one metric, and rivals with equal effort."""

from statistics import fmean

from tsp_core.optimum import find_optimum, reference_at_hand
from tsp_core.paper.experiments import Experiments
from tsp_core.paper.sheet import Cell, Sheet, percent
from tsp_core.paper.tables import PAPERS_WAY, mean_title
from tsp_core.progress import Progress, part, silent
from tsp_core.rivals import EQUAL_EFFORT, METHODS, TRIES

_SECONDS_FOR_A_REFERENCE = 5


def yardsticks_sheet(experiments: Experiments, progress: Progress = silent) -> Sheet:
    errors = experiments.errors(["priority"], part(progress, 0, 0.3))
    rows: list[tuple[Cell, ...]] = []
    gaps = []
    for row in experiments.rows:
        result = experiments.result(row.name, "priority")
        reference = reference_at_hand(result.instance, result.tour) or find_optimum(
            result.instance, _SECONDS_FOR_A_REFERENCE, progress=part(progress, 0.3, 1)
        )
        gaps.append(reference.gap(result.length))
        both = _both_ways(errors[row.name][0], gaps[-1])
        rows.append((row.name, *both, row.optimum, round(reference.length, 2), reference.label))
    means = _both_ways(fmean(error for (error,) in errors.values()), fmean(gaps))
    return Sheet(
        "Two yardsticks",
        f"The mean error is {means[0]:.2f}% the paper's way and {means[1]:.2f}% like for like.",
        (
            "Set",
            "Paper's way (%)",
            "Like for like (%)",
            "Difference",
            "Paper's optimum",
            "Unrounded reference",
            "Standing of the reference",
        ),
        (*rows, (mean_title(experiments), *means, None, None, None)),
        (
            PAPERS_WAY,
            "Like for like, both tours are measured without rounding. It matters most where"
            " coordinates are small, so that rounding is a large part of each distance.",
            *experiments.notes,
        ),
    )


def effort_sheet(experiments: Experiments, progress: Progress = silent) -> Sheet:
    methods = {"priority": METHODS["priority"], **EQUAL_EFFORT}
    names = [method.name for method in methods.values()]
    errors = experiments.errors(list(methods), progress)
    winners = {name: names[row.index(min(row))] for name, row in errors.items()}
    rows: list[tuple[Cell, ...]] = [
        (name, *map(percent, row), winners[name]) for name, row in errors.items()
    ]
    means = [percent(fmean(column)) for column in zip(*errors.values(), strict=True)]
    wins = "; ".join(f"{name} {list(winners.values()).count(name)}" for name in names)
    return Sheet(
        "Equal effort",
        f"Sets won with up to {TRIES} tries each: {wins}.",
        ("Set", *names, "Shortest"),
        (*rows, (mean_title(experiments), *means, names[means.index(min(means))])),
        (
            PAPERS_WAY,
            f"A rival starts from every city, or from {TRIES} spread evenly through the input."
            " Farthest insertion is not one of the paper's rivals.",
            *experiments.notes,
        ),
    )


def _both_ways(error: float, gap: float) -> tuple[float, float, float]:
    return percent(error), percent(gap), round(percent(gap) - percent(error), 2)
