"""Seeded, repeatable sets of cities."""

from dataclasses import dataclass

import numpy as np

from tsp_core.instance import Instance


@dataclass(frozen=True)
class Recipe:
    shape: str = "uniform"
    count: int = 100
    seed: int = 1


def generate(recipe: Recipe) -> Instance:
    points = np.random.default_rng(recipe.seed).random((recipe.count, 2)) * 1000
    return Instance(f"{recipe.shape}-{recipe.count}-{recipe.seed}", points)
