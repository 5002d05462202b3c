import gc
import weakref

import numpy as np
import pytest

from tsp_core import Instance, load
from tsp_core.layout import layout


def random_points(count, axes=2):
    return np.random.default_rng(count).random((count, axes))


def distances(points):
    return Instance("points", points).distance_matrix()


def table(matrix, **fields):
    return Instance("table", matrix=matrix, metric="matrix", **fields)


def test_plane_cities_are_drawn_where_they_are_without_a_copy():
    instance = load("att48")
    drawn = layout(instance)
    assert np.shares_memory(drawn.points, instance.coordinates)
    assert (drawn.outlines, drawn.caveat) == (None, None)


def test_a_layout_lives_as_long_as_its_instance():
    instance = table(distances(random_points(5)))
    kept = weakref.ref(layout(instance))
    assert layout(instance) is kept()
    del instance
    gc.collect()
    assert kept() is None


@pytest.mark.parametrize("count", [3, 30, 1000])
@pytest.mark.parametrize("unit", [1e-9, 1, 1e12])
def test_scaling_recovers_plane_cities_from_their_distances(count, unit):
    matrix = distances(random_points(count) * unit)
    drawn = layout(table(matrix))
    assert np.abs(distances(drawn.points) - matrix).max() < 1e-5 * unit
    assert "approximate" in drawn.caveat
    assert "under 1%" in drawn.caveat


@pytest.mark.parametrize("places", [[0, 0, 0, 0], [0, 1, 2, 7], [0, 0, 5, 5]])
def test_scaling_copes_with_cities_on_a_line_or_at_a_point(places):
    matrix = np.abs(np.subtract.outer(places, places))
    assert distances(layout(table(matrix)).points) == pytest.approx(matrix, abs=1e-4)


def test_the_caveat_states_the_error_of_the_picture():
    # A regular tetrahedron's best flat picture is a square, which misses by √(1/2 − √2/3).
    drawn = layout(table(1 - np.eye(4)))
    error = np.linalg.norm(distances(drawn.points) - (1 - np.eye(4))) / np.sqrt(12)
    assert 0.169 <= error < 0.27
    assert f"about {error:.0%}" in drawn.caveat


def test_display_data_is_used_and_called_approximate():
    display = random_points(4)
    drawn = layout(table(1 - np.eye(4), display=display))
    assert np.array_equal(drawn.points, display)
    assert "approximate" in drawn.caveat


def test_cities_in_space_are_seen_from_their_widest_side():
    x, z = random_points(20).T
    wall = Instance("wall", np.column_stack([x, 2 * x, z]))
    assert distances(layout(wall).points) == pytest.approx(wall.distance_matrix())
    assert "three coordinates" in layout(wall).caveat


def test_a_constant_third_coordinate_changes_nothing():
    points = random_points(5)
    drawn = layout(Instance("floor", np.column_stack([points, np.full(5, 3)])))
    assert np.array_equal(drawn.points, points)
    assert drawn.caveat is None
