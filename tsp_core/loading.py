"""From a name or a path to an instance."""

import os
from pathlib import Path

import numpy as np
import tsplib95

from tsp_core.instance import Instance, Metric


def load(source: str | os.PathLike[str], metric: Metric | str | None = None) -> Instance:
    """Load a TSPLIB set with coordinates, by path or by name from `TOURLAB_TSPLIB`."""
    path = Path(source)
    problem = tsplib95.load(
        path if path.is_file() else Path(os.environ["TOURLAB_TSPLIB"], f"{source}.tsp")
    )
    points = np.array(list(problem.node_coords.values()))
    instance = Instance(path.stem, points, weight_type=problem.edge_weight_type)
    return instance.with_metric(metric or Metric.EUCLIDEAN)
