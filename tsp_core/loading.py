"""From a name or a path to an instance."""

import os
from pathlib import Path

import numpy as np

from tsp_core import catalogue
from tsp_core.errors import InputError
from tsp_core.instance import Instance, Metric


def load(source: str | os.PathLike[str], metric: Metric | str | None = None) -> Instance:
    path = Path(source)
    if not path.is_file():
        return load_named(str(source), metric)
    import tsplib95

    problem = tsplib95.load(path)
    points = np.array(list(problem.node_coords.values()))
    instance = Instance(path.stem, points, weight_type=problem.edge_weight_type)
    return instance.with_metric(metric or Metric.EUCLIDEAN)


def load_named(name: str, metric: Metric | str | None = None) -> Instance:
    if entry := catalogue.bundled_set(name):
        instance = catalogue.bundled_instance(entry)
        return instance.with_metric(metric or instance.metric)
    if path := catalogue.external_path(name):
        return load(path, metric)
    raise InputError(f"No set is called {name!r}.")
