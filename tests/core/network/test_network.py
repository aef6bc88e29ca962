"""Nodes, lengths, zones, gates and ramp pairs."""

import geopandas as gpd
import pytest
from builders import problems_of, roads, study, trips
from shapely.geometry import LineString, Point, box

import tollscape

DEFAULTS = {"defaults": {"speed": 60, "capacity": 1000, "direction": 0}}


def lines(*coordinates, crs="EPSG:6674", **columns):
    return gpd.GeoDataFrame(columns, geometry=[LineString(xy) for xy in coordinates], crs=crs)


def places(*shapes, crs="EPSG:6674"):
    return gpd.GeoDataFrame({"zone_id": list("abc")[: len(shapes)]}, geometry=list(shapes), crs=crs)


def pairs_of(links):
    result = tollscape.run(study(), network=links, demand=trips((1, 2, 1)))
    return {(p.entry, p.exit): p.distance_km for p in result.ramp_pairs.itertuples()}


def test_a_pair_passes_a_gate_on_the_expressway_but_not_the_foot_of_a_ramp():
    surface = [(1, 2, "arterial", 1, 9), (2, 3, "arterial", 1, 9)]
    on_expressway = roads(*surface, (1, 2, "expressway", 4, 1), (2, 3, "expressway", 5, 1))
    assert pairs_of(on_expressway) == {(1, 2): 4, (1, 3): 9, (2, 3): 5}
    at_foot = roads(
        *surface,
        (1, 11, "expressway", 4, 1),
        (11, 2, "ramp", 0, 1),
        (2, 12, "ramp", 0, 1),
        (12, 3, "expressway", 5, 1),
    )
    assert pairs_of(at_foot) == {(1, 2): 4, (2, 3): 5}


def test_the_charged_distance_is_the_shortest_not_the_fastest():
    links = roads(
        (1, 2, "arterial", 1, 30), (1, 2, "expressway", 20, 5), (1, 2, "expressway", 12, 15)
    )
    assert pairs_of(links) == {(1, 2): 12}


def test_lengths_are_measured_on_the_ellipsoid_and_directions_follow_the_line():
    network = lines(
        [(0, 0), (0.5, 0), (1, 0)], [(1, 0), (1, 1)], crs="EPSG:4326", direction=[1, -1]
    )
    zones = places(Point(0, 0), Point(1, 0), Point(1, 1), crs="EPSG:4326")
    demand = trips(("a", "b", 5), ("c", "b", 7))
    links = tollscape.run(
        study(network=DEFAULTS), network=network, zones=zones, demand=demand
    ).links
    # One degree along the equator and along a meridian, on WGS 84.
    assert list(links.length_km) == pytest.approx([111.31949, 110.57439], abs=1e-5)
    assert list(links.free_time_min) == pytest.approx(list(links.length_km))
    assert list(links.flow_car) == pytest.approx([5, 7])
    assert list(links.geometry[1].coords) == [(1, 1), (1, 0)]


def test_a_polygon_attaches_by_a_point_inside_it_and_never_to_the_expressway():
    network = lines(
        [(0, 0), (5000, 0)],
        [(5000, 0), (5000, 1000)],
        [(5000, 0), (0, 3000), (-900, 0)],
        road_type=["arterial", "expressway", "arterial"],
    )
    # A thick "C" whose centroid lies in its mouth, nearer to (0, 0) than to (-900, 0).
    crescent = box(-1000, -900, 900, 900).difference(box(-800, -700, 1000, 700))
    zones = places(crescent, Point(5000, 1000)).to_crs("EPSG:4326")
    result = tollscape.run(
        study(network=DEFAULTS), network=network, zones=zones, demand=trips(("a", "b", 5))
    )
    assert list(result.links.flow_car) == pytest.approx([0, 0, 0, 0, 0, 5])


@pytest.mark.parametrize(("through", "flows"), [(True, [5, 5, 0]), (False, [0, 0, 5])])
def test_routes_pass_a_zone_only_if_allowed(through, flows):
    links = roads((1, 2, "arterial", 1, 1), (2, 3, "arterial", 1, 1), (1, 3, "arterial", 1, 90))
    document = study(zones={"through": through})
    result = tollscape.run(document, network=links, demand=trips((1, 3, 5), (2, 3, 0)))
    assert list(result.links.flow_car) == pytest.approx(flows, abs=1e-9)
    assert any("lie on through roads" in warning for warning in result.warnings) != through
    assert any("the road type connector" in warning for warning in result.warnings) != through


def test_zones_on_one_node_are_intrazonal_and_say_so():
    zones = places(Point(0, 1), Point(0, -1), Point(900, 0))
    result = tollscape.run(
        study(network=DEFAULTS), network=lines([(0, 0), (900, 0)]), zones=zones,
        demand=trips(("a", "b", 5), ("a", "c", 2), ("b", "c", 1)),
    )  # fmt: skip
    assert (result.scenarios[0]["trips_intrazonal"], result.links.flow_car[0]) == pytest.approx(
        (5, 3)
    )
    assert any("attach to the same node" in warning for warning in result.warnings)


def test_units_and_capacity_per_lane():
    links = roads((1, 2, "arterial", 2, None), speed=30, lanes=3)
    network = {"units": {"length": "mi", "speed": "mph"}, "capacity_per_lane": True}
    link = tollscape.run(study(network=network), network=links, demand=trips((1, 2, 1))).links.iloc[
        0
    ]
    assert (link.length_km, link.free_time_min, link.capacity_pcu_h) == pytest.approx(
        (3.218688, 4, 3000)
    )


def test_made_up_node_numbers_are_never_taken_for_zone_ids():
    (problem,) = problems_of(
        study(network=DEFAULTS), network=lines([(0, 0), (9, 0)]), demand=trips((1, 2, 1))
    )
    assert "has no node ids" in problem
