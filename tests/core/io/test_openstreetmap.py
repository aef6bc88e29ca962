"""OpenStreetMap's tags by the wiki's rules, and the layers that tools export."""

import math

import geopandas as gpd
import pytest
from builders import SHARED_DATA, needs_shared_data, study, trips
from shapely.geometry import LineString, Point

import tollscape
from tollscape.core.base.errors import Findings
from tollscape.core.io.osm.tags import read_way, speed_kmh
from tollscape.core.io.roads.links import read_links
from tollscape.core.study.sources import NetworkSource

WEST, EAST = (135.5, 34.7), (135.52, 34.7)
LINE_KM = 1.8324


def tags(text):
    return {"highway": "primary", **dict(tag.split("=") for tag in text.split())}


def layer(*rows, lines=None):
    lines = lines or [[WEST, (135.51, 34.7 + row / 100), EAST] for row in range(len(rows))]
    rows = [{"highway": "primary", **row} for row in rows]
    return gpd.GeoDataFrame(rows, geometry=list(map(LineString, lines)), crs="EPSG:4326")


def read(roads, classes=("car",), **keys):
    findings = Findings()
    source = NetworkSource(table=roads, **{"preset": "openstreetmap", **keys})
    links = read_links(source, classes, findings)
    findings.raise_faults()
    return links, findings


@pytest.mark.parametrize(
    ("text", "direction"),
    [
        ("", math.nan),
        ("oneway=yes", 1),
        ("oneway=-1", -1),
        ("oneway=alternating", 0),
        ("highway=motorway", 1),
        ("highway=motorway oneway=no", 0),
        ("highway=trunk", math.nan),
        ("junction=roundabout", 1),
        ("junction=circular", 1),
        ("junction=roundabout oneway=no", 0),
        ("oneway:bicycle=yes", math.nan),
        ("oneway=no oneway:motor_vehicle=yes", 1),
    ],
)
def test_one_ways(text, direction):
    assert read_way(tags(text)).direction == pytest.approx(direction, nan_ok=True)


@pytest.mark.parametrize(
    ("text", "allowed"),
    [
        ("access=no", (False, False)),
        ("access=private", (False, False)),
        ("access=destination", (True, True)),
        ("access=no motor_vehicle=yes", (True, True)),
        ("vehicle=no motorcar=official", (True, True)),
        ("access=yes motorcar=no", (False, False)),
        ("access=no bus=yes", (False, False)),
        ("motor_vehicle=agricultural;forestry", (False, False)),
        ("motor_vehicle=agricultural;destination", (True, True)),
        ("motor_vehicle:backward=no", (True, False)),
        ("area=yes", (False, False)),
    ],
)
def test_the_most_specific_access_tag_wins(text, allowed):
    assert read_way(tags(text)).allows_cars == allowed


@pytest.mark.parametrize(
    ("text", "lanes"),
    [
        ("lanes=4", (2, 2)),
        ("lanes=1", (1, 1)),
        ("lanes=3 oneway=yes", (3, 3)),
        ("lanes=3 highway=motorway", (3, 3)),
        ("lanes=3 lanes:forward=2", (2, 1)),
        ("lanes=5 lanes:both_ways=1", (2, 2)),
        ("lanes:forward=1 lanes:backward=3", (1, 3)),
        ("lanes=3 lanes:bus=1 oneway=yes", (2, 2)),
        ("lanes=6;4", (2, 2)),
    ],
)
def test_lanes_count_both_directions(text, lanes):
    assert read_way(tags(text)).lanes == lanes


@pytest.mark.parametrize(
    ("text", "kmh"),
    [("50", 50), ("25 mph", 40.2336), ("signals;60", 60), ("de:zone30", 30), ("none", math.nan)],
)
def test_speed_limits(text, kmh):
    assert speed_kmh(text) == pytest.approx(kmh, nan_ok=True)


@pytest.mark.parametrize(
    "row",
    [
        {"other_tags": '"maxspeed"=>"20","name"=>"\\"oneway\\"=>\\"no\\"","oneway"=>"yes"'},
        {"other_tags": '{"maxspeed": "20", "oneway": "yes"}'},
        {"tags": {"maxspeed": "20", "oneway": "yes"}},
        {"oneway": None, "maxspeed": "20", "other_tags": '"oneway"=>"yes"'},
        {"oneway": True, "maxspeed": ["20", "30"], "highway": ["residential", "primary"]},
        {"oneway": 1, "maxspeed": "['20', '30']", "highway": "['footway', 'primary']"},
        {"oneway": "F", "maxspeed": 20, "highway": "(2:primary,service)"},
        {"oneway": "yes", "direction": "clockwise", "maxspeed_forward": "20", "toll": "no"},
        {"oneway": "no", "motor_vehicle:backward": "no", "maxspeed": "20", "toll": False},
    ],
)
def test_every_export_of_a_one_way_street_at_20(row):
    links, findings = read(layer(row))
    assert links.is_open.tolist() == [[True, False]]
    assert (links.speed_kmh[0, 0], links.capacity_pcu_h[0, 0], links.toll[0, 0]) == (20, 1800, 0)
    assert findings.warnings == []


def test_closed_roads_are_left_out_and_counted():
    rows = [{"access": "no"}, {"motor_vehi": "private"}, {"highway": "steps"}, {"oneway": "no"}]
    links, findings = read(layer(*rows))
    assert list(links.link_id) == ["4"]
    assert findings.accounts[0].skipped == {"road type ignored": 1, "closed to cars": 2}


@pytest.mark.parametrize("defaults", [{"capacity": 900}, {}])
def test_capacity_per_lane(defaults):
    roads = layer({"lanes": "2", "oneway": "no"}, {"lanes": "2", "oneway": "yes"}, {})
    links, _ = read(roads, capacity_per_lane=True, defaults=defaults)
    assert list(links.capacity_pcu_h[:, 0]) == [900, 1800, 1800]


def test_a_motorway_is_one_way_and_a_trunk_two_way_whatever_their_road_types():
    road_types = {"arterial": ("motorway",), "expressway": ("trunk",)}
    links, _ = read(layer({"highway": "motorway"}, {"highway": "trunk"}), road_types=road_types)
    assert links.is_open.tolist() == [[True, False], [True, True]]


def test_a_directed_export_has_each_direction_once_and_is_in_metres():
    edge = {"oneway": False, "length": 1000 * LINE_KM, "lanes": "3", "lanes:forward": "2"}
    roads = layer(
        {**edge, "reversed": False}, {**edge, "reversed": True}, lines=[[WEST, EAST], [EAST, WEST]]
    )
    zones = gpd.GeoDataFrame({"zone_id": [1, 2]}, geometry=[Point(WEST), Point(EAST)], crs=4326)
    document = study(network={"preset": "openstreetmap", "capacity_per_lane": True})
    demand = trips((1, 2, 100), (2, 1, 50))
    links = tollscape.run(document, network=roads, zones=zones, demand=demand).links
    assert list(links.flow_car) == pytest.approx([100, 50])
    assert list(links.capacity_pcu_h) == [1800, 900]
    assert list(links.length_km) == pytest.approx([LINE_KM] * 2)


def test_prices_are_read_from_a_toll_column_but_its_tags_are_not():
    links, findings = read(layer({"toll": "yes", "oneway": "no"}, {"toll": "300"}, {}))
    assert list(links.toll[:, 0]) == [0, 300, 0]
    (warning,) = findings.warnings
    assert "row 0: tagged as a toll road" in warning


def test_a_ban_on_heavy_vehicles():
    roads = layer({"hgv": "no", "oneway": "no"}, {"hgv": "designated"})
    assert read(roads, ("car", "Trucks"))[0].closed.tolist() == [[False, True], [False, False]]
    assert "no class is named as one" in read(roads, ("a", "b"))[1].warnings[0]


@pytest.mark.parametrize(
    ("row", "keys", "text"),
    [
        ({}, {}, 'neither a "oneway" nor'),
        ({"other_tags": '"name"=>"x","onew'}, {}, "is cut short"),
        ({"maxspeed": "50", "speed_kph": 30}, {}, '"speed_kph"'),
        ({"oneway": "reversible"}, {}, "not applied: oneway=reversible"),
        ({"other_tags": '"access:conditional"=>"no @ (7:00-9:00)"'}, {}, "access:conditional"),
        (
            {"other_tags": '"oneway"=>"yes"', "speed": 1, "capacity": 1},
            {"preset": None},
            'Set "preset"',
        ),
    ],
)
def test_what_cannot_be_followed_is_warned_of(row, keys, text):
    assert text in "\n".join(read(layer(row), **keys)[1].warnings)


@needs_shared_data
def test_no_one_way_street_of_baltimore_is_two_way():
    ogr = pytest.importorskip("osgeo.ogr")
    extract = ogr.Open(str(SHARED_DATA / "osm" / "baltimore.osm.pbf"))
    features = [feature.ExportToJson(as_object=True) for feature in extract.GetLayer("lines")]
    roads = gpd.GeoDataFrame.from_features(features, crs=4326)
    links, _ = read(roads, fields={"link_id": "osm_id"})
    listed = roads.set_index("osm_id").other_tags.fillna("")[links.link_id]
    is_tagged = listed.str.contains('"oneway"=>"(?:yes|-1)"').to_numpy()
    assert is_tagged.sum() > 900
    assert not links.is_open[is_tagged].all(axis=1).any()
    assert not listed.str.contains('"access"=>"private"').any()


@pytest.mark.parametrize(("highway", "kmh"), [("motorway", 130), ("residential", math.nan)])
def test_a_motorway_with_no_limit_is_not_slower_than_one_with_a_limit(highway, kmh):
    way = read_way({"highway": highway, "maxspeed": "none"})
    assert way.speed_kmh == pytest.approx((kmh, kmh), nan_ok=True)
