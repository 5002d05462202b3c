import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from tsp_core import Exponents, Instance, load, run
from tsp_core.explore.parting import parting

exponents = st.builds(Exponents, *[st.sampled_from([-10, -1, 0, 0.5, 1, 10])] * 5)
points = st.lists(st.tuples(st.integers(0, 4), st.integers(0, 4)), min_size=3, max_size=9)


@settings(max_examples=150)
@given(points, exponents, exponents)
def test_runs_agree_before_they_part_and_differ_there(points, one, other):
    cities = Instance("small", np.array(points))
    a, b = run(cities, one), run(cities, other)
    same = [set(x) == set(y) for x, y in zip(a.pairs.tolist(), b.pairs.tolist(), strict=True)]
    parted = parting(a, b)
    assert parted.index == (None if all(same) else same.index(False))
    assert "nan" not in parted.sentence


def test_another_score_is_given_as_the_reason_with_equation_2s_ratio():
    cities = load("att48")
    a, b = run(cities, Exponents(0.5, 1, 1, 0.5, 0)), run(cities, Exponents(0.5, 1, 0.5, 0.5, 0))
    parted = parting(a, b)
    (chooser, won), (_, lost) = a.pairs[parted.index], b.pairs[parted.index]
    matrix = cities.distance_matrix()
    winner, loser = (matrix[city].sum() ** 0.5 / matrix[chooser, city] for city in (won, lost))
    assert f"In A, city {lost + 1} scores {loser / winner:.1%} of the winner" in parted.sentence


def test_another_ranking_is_given_as_the_reason():
    cities = load("att48")
    a, b = run(cities, Exponents(0.5, 1, 1, 0.5, 0)), run(cities, Exponents(0, 0, 1, 0.5, 0))
    sentence = parting(a, b).sentence
    assert "link 1: the rankings differ, so the turn goes to city 4 in A and to city 1" in sentence
    assert "B ranks them 4 and 1" in sentence
