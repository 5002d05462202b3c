"""The paper's statistics: mean and standard deviation of the distances to all other cities."""

import numpy as np

from tsp_core.instance import Instance
from tsp_core.progress import Progress, silent
from tsp_core.statistics.values import CityStatistics

_BLOCK = 1 << 16


def moments(instance: Instance, progress: Progress = silent) -> CityStatistics:
    """O(n²) time, O(n) memory."""
    count = len(instance)
    cities = np.arange(count)
    mu, sigma = np.empty(count), np.empty(count)
    for rows in np.array_split(cities, min(count, count * count // _BLOCK + 1)):
        block = instance.distances(rows[:, None], cities)
        others = block[rows[:, None] != cities].reshape(len(rows), count - 1)
        mu[rows], sigma[rows] = others.mean(axis=1), others.std(axis=1)
        progress((rows[-1] + 1) / count)
    return CityStatistics.rounded(mu, sigma)
