import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tsp_core import Instance, load
from tsp_core.layout import layout
from tsp_core.layout.projections import Regional, Worldwide

SUVA, APIA, NUKUALOFA = (178.44, -18.14), (-171.77, -13.83), (-175.2, -21.14)
LONDON, NEW_YORK, LOS_ANGELES, TOKYO = (-0.1, 51.5), (-74, 40.7), (-118.2, 34.1), (139.7, 35.7)
LISBON, MADRID, BARCELONA = (-9.14, 38.72), (-3.7, 40.42), (2.17, 41.38)


def places(*lon_lat):
    return Instance("places", np.array(lon_lat), "great-circle", geographic=True)


def worst_distortion(instance):
    drawn, true = Instance("drawn", layout(instance).points), instance.distance_matrix()
    return np.abs(drawn.distance_matrix()[true > 0] / true[true > 0] - 1).max()


@pytest.mark.parametrize("name", ["europe", "usa"])
def test_a_continent_is_drawn_true_to_scale(name):
    assert worst_distortion(load(name)) < 0.025
    assert layout(load(name)).caveat is None


def test_the_date_line_parts_nothing():
    islands = places(SUVA, APIA, NUKUALOFA)
    (suva, apia, nukualofa) = layout(islands).points
    assert worst_distortion(islands) < 0.002
    assert suva[0] < nukualofa[0] < apia[0]
    assert nukualofa[1] < suva[1] < apia[1]


def test_a_wide_region_states_how_far_it_is_stretched():
    stated = int(layout(load("pacific")).caveat.split("up to ")[1].split("%")[0])
    assert 0.05 < worst_distortion(load("pacific")) <= (stated + 0.5) / 100


def test_a_world_map_keeps_north_up_and_is_cut_where_there_are_no_cities():
    drawn = layout(places(TOKYO, LOS_ANGELES, NEW_YORK, LONDON))
    assert np.argsort(drawn.points[:, 0]).tolist() == [0, 1, 2, 3]
    assert np.argsort(drawn.points[:, 1]).tolist() == [1, 0, 2, 3]
    assert "world map" in drawn.caveat
    assert np.nanmax(np.linalg.norm(np.diff(drawn.outlines, axis=0), axis=1)) < 2_500


def test_cities_round_a_pole_are_drawn_true_to_scale():
    stations = places((166.7, -77.8), (0, -90), (-64, -64.8), (78, -68.6))
    assert worst_distortion(stations) < 0.03
    assert "pole" in layout(stations).caveat


def test_geo_is_latitude_first_in_degrees_and_minutes():
    geo = Instance(
        "geo", np.array([[38.3, -9.06], [40.15, -3.45], [41.3, 2.15]]), weight_type="GEO"
    )
    same = places((-9.1, 38.5), (-3.75, 40.25), (2.25, 41.5))
    assert layout(geo).points == pytest.approx(layout(same).points)


def test_the_coast_passes_the_ports_and_not_madrid():
    drawn = layout(places(LISBON, MADRID, BARCELONA))
    lisbon, madrid, barcelona = (
        np.nanmin(np.linalg.norm(drawn.outlines - city, axis=1)) for city in drawn.points
    )
    assert max(lisbon, barcelona) < 15
    assert madrid > 200


@pytest.mark.parametrize(
    "lon_lat", [[LISBON] * 3, [(-30, 20), (-30.5, 20), (-30, 20.5)]], ids=["one point", "open sea"]
)
def test_no_outlines_where_there_is_nothing_to_show(lon_lat):
    assert layout(places(*lon_lat)).outlines is None


@pytest.mark.parametrize("projection", [Regional(175, -20), Worldwide(150)])
def test_a_point_of_the_map_leads_back_to_its_place(projection):
    lon_lat = np.array([SUVA, APIA, TOKYO, LOS_ANGELES, (175, -20)])
    assert projection.to_globe(projection.to_plane(lon_lat)) == pytest.approx(lon_lat)


@settings(max_examples=40)
@given(st.lists(st.tuples(st.floats(-180, 360), st.floats(-90, 90)), min_size=3, max_size=6))
def test_any_places_can_be_drawn(lon_lat):
    points = layout(places(*lon_lat)).points
    assert points.shape == (len(lon_lat), 2)
    assert np.isfinite(points).all()
