"""rustworkx's blossom matching, as a function and as a program.

As a program it reads a square matrix of float64 and prints the matching and its seconds as JSON.
It imports nothing of Tourlab's, so that it starts quickly.
"""

import json
import math
import sys
import time

import numpy as np
import rustworkx
from numpy.typing import NDArray

# rustworkx counts in 128 bits. At this scale a float keeps every one of its 53 bits, down to
# 2^-57 of the longest distance.
_BITS = 110


def match(distances: NDArray[np.float64]) -> list[tuple[int, int]]:
    """Pair off an even number of points at the least total distance. O(n³)."""
    a, b = np.triu_indices(len(distances), 1)
    whole = np.ldexp(distances[a, b], _BITS - math.frexp(distances.max())[1])
    gains = [2**_BITS - int(length) for length in whole.tolist()]
    graph: rustworkx.PyGraph[int, int] = rustworkx.PyGraph()
    graph.add_nodes_from(range(len(distances)))
    graph.add_edges_from(zip(a.tolist(), b.tolist(), gains, strict=True))
    pairs = rustworkx.max_weight_matching(graph, max_cardinality=True, weight_fn=int)
    return sorted((min(pair), max(pair)) for pair in pairs)


def _main() -> None:
    numbers = np.frombuffer(sys.stdin.buffer.read())
    started = time.perf_counter()
    pairs = match(numbers.reshape(math.isqrt(len(numbers)), -1))
    json.dump([pairs, time.perf_counter() - started], sys.stdout)


if __name__ == "__main__":
    _main()
