"""How two tours differ, as alternating cycles.

At each city one tour has as many links of its own as the other, so a walk that takes a link of each
in turn always comes back. The cycles share no link, and their costs add up to the difference in
length. Where a city has two links of each, the split into cycles is one of several.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tsp_core.arrays import Ints
from tsp_core.instance import City, Instance
from tsp_core.tours import Tour, on_tour, tour_pairs

_Neighbours = dict[City, list[City]]


@dataclass(frozen=True, eq=False)
class Difference:
    extra: Ints
    """Links that only the examined tour has."""
    missed: Ints
    """As many links, on the same cities, that only the other tour has."""
    cost: float
    """The length of `extra` less that of `missed`.

    It can be negative even against an optimal tour, which would fall apart on taking `extra` alone.
    """

    @property
    def cities(self) -> Ints:
        return np.unique(self.extra)


def differences(instance: Instance, tour: Tour, other: Tour) -> list[Difference]:
    """The differences between two valid tours, costliest first. O(n log n).

    >>> square = Instance("square", np.array([[0, 0], [4, 0], [4, 3], [0, 3]]))
    >>> [each.cost for each in differences(square, (0, 2, 1, 3), (0, 1, 2, 3))]
    [2.0]
    """
    cycles = [
        tour_pairs(cycle) for cycle in _cycles(_own_links(tour, other), _own_links(other, tour))
    ]
    if not cycles:
        return []
    lengths = instance.distances(*np.concatenate(cycles).T)
    lengths[1::2] *= -1
    by_cycle = np.split(lengths, np.cumsum([len(cycle) for cycle in cycles[:-1]], dtype=int))
    found = [
        Difference(cycle[::2], cycle[1::2], math.fsum(signed.tolist()))
        for cycle, signed in zip(cycles, by_cycle, strict=True)
    ]
    return sorted(found, key=lambda difference: -difference.cost)


def _own_links(tour: Tour, other: Tour) -> _Neighbours:
    """Sorted, so that the result does not depend on where a tour starts or which way it goes."""
    pairs = tour_pairs(tour)
    neighbours: _Neighbours = {}
    for a, b in sorted(np.sort(pairs[~on_tour(pairs, other)]).tolist()):
        neighbours.setdefault(a, []).append(b)
        neighbours.setdefault(b, []).append(a)
    return neighbours


def _cycles(extra: _Neighbours, missed: _Neighbours) -> Iterator[list[City]]:
    """Each starts with an extra link. Short ones are taken out first: they are easiest to read."""
    for most_links in (4, 6, 8, 10):
        for start in extra:
            while cycle := _short_cycle([start], (extra, missed), most_links):
                for index, (a, b) in enumerate(zip(cycle, [*cycle[1:], start], strict=True)):
                    _use((extra, missed)[index % 2], a, b)
                yield cycle
    for start in extra:
        yield from _walk_from(start, (extra, missed))


def _use(links: _Neighbours, a: City, b: City) -> None:
    links[a].remove(b)
    links[b].remove(a)


def _short_cycle(
    walk: list[City], sides: tuple[_Neighbours, _Neighbours], most_links: int
) -> list[City] | None:
    for city in sides[(len(walk) - 1) % 2][walk[-1]]:
        if city == walk[0] and len(walk) % 2 == 0:
            return walk
        can_go_on = len(walk) < most_links and city not in walk
        if can_go_on and (cycle := _short_cycle([*walk, city], sides, most_links)):
            return cycle
    return None


def _walk_from(start: City, sides: tuple[_Neighbours, _Neighbours]) -> Iterator[list[City]]:
    """Walk on, cutting off a cycle whenever a city is met again after an even number of links."""
    walk, seen = [start], {(start, 0): 0}
    while onward := sides[side := (len(walk) - 1) % 2][walk[-1]]:
        city = next((each for each in onward if (each, 1 - side) in seen), onward[0])
        _use(sides[side], walk[-1], city)
        first = seen.setdefault((city, 1 - side), len(walk))
        if first == len(walk):
            walk.append(city)
            continue
        yield walk[first:] if first % 2 == 0 else [*walk[first + 1 :], city]
        while len(walk) > first + 1:
            del seen[walk[-1], (len(walk) - 1) % 2]
            walk.pop()
