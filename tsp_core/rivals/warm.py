"""Compiles the methods ahead of their first use, and so ahead of any timing."""

import numpy as np

from tsp_core.instance import Instance
from tsp_core.rivals import METHODS


def warm() -> None:
    instance = Instance("warm-up", np.random.default_rng(0).random((12, 2)))
    for method in METHODS.values():
        method(instance)
