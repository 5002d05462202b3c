"""The Jazayeri-Sayama travelling-salesperson heuristic, and the means to question it."""

from tsp_core.algorithm import Link, Phase, link_cities
from tsp_core.errors import InputError
from tsp_core.explanation import explain
from tsp_core.exponents import Exponents, ExponentSets
from tsp_core.instance import Instance, Metric
from tsp_core.loading import load
from tsp_core.runs import Run, run
from tsp_core.statistics import StatisticsRule
from tsp_core.sweeps import Sweep, sweep

__all__ = [
    "ExponentSets",
    "Exponents",
    "InputError",
    "Instance",
    "Link",
    "Metric",
    "Phase",
    "Run",
    "StatisticsRule",
    "Sweep",
    "explain",
    "link_cities",
    "load",
    "run",
    "sweep",
]
