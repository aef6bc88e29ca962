"""The import and the preset make the same roads of the same ways, and saved studies keep theirs."""

import random

import geopandas as gpd
import pytest
from osm_extracts import grid_xml, node_xml, random_tags, way_xml
from shapely.geometry import LineString

from tollscape.core.base.errors import Findings
from tollscape.core.base.progress import Monitor
from tollscape.core.io.interchange.openstreetmap import OsmOptions, import_osm
from tollscape.core.io.roads.links import read_links
from tollscape.core.study.sources import NetworkSource

FIRST_WAY = 100_000
# Class: the capacity of all its default lanes, and of one lane, in release 0.2.0.
RELEASED_PCU_H = {
    "motorway": (4000, 2000),
    "motorway_link": (1600, 1600),
    "trunk": (3000, 1500),
    "trunk_link": (1400, 1400),
    "primary": (1800, 900),
    "primary_link": (1200, 1200),
    "secondary": (1200, 1200),
    "secondary_link": (1000, 1000),
    "tertiary": (800, 800),
    "tertiary_link": (700, 700),
    "unclassified": (600, 600),
    "road": (600, 600),
    "residential": (500, 500),
    "living_street": (200, 200),
    "service": (300, 300),
}


def imported_layer(folder, ways):
    """Import the ways as bridges from one junction of a grid to another, so that none is lost."""
    extra = "".join(node_xml(FIRST_WAY + n, 1.5, 1 + n / 500) for n in range(len(ways)))
    for n, tags in enumerate(ways):
        extra += way_xml(FIRST_WAY + n, [1002, FIRST_WAY + n, 1003], **tags)
    (folder / "city.osm").write_text("".join(grid_xml(4, extra)))
    imported = import_osm(folder / "city.osm", OsmOptions(smallest_road="service"), Monitor())
    roads = imported.tables["network.gpkg"]["roads"]
    return roads[roads.osm_ways.isin([str(FIRST_WAY + n) for n in range(len(ways))])]


def tagged_layer(ways):
    """Export the ways as ogr2ogr does."""
    rows = [
        {
            "osm_ways": str(FIRST_WAY + n),
            "from_node": "1002",
            "to_node": "1003",
            "highway": tags["highway"],
            "other_tags": ",".join(f'"{key}"=>"{value}"' for key, value in tags.items()),
        }
        for n, tags in enumerate(ways)
    ]
    return gpd.GeoDataFrame(rows, geometry=[LineString([(9, 1), (9.1, 1)])] * len(rows), crs=4326)


def read(layer, **keys):
    """Return the links of a layer by (way's position, from node), and the warnings."""
    findings = Findings()
    links = read_links(NetworkSource(table=layer, **keys), ("car", "truck"), findings)
    findings.raise_faults()
    by_start = {
        (int(links.attributes.osm_ways.iloc[row]) - FIRST_WAY, links.end_ids[row, side]): {
            "road_type": links.road_type[row],
            "speed_kmh": round(links.speed_kmh[row, side], 2),
            "capacity_pcu_h": links.capacity_pcu_h[row, side],
            "closed": links.closed[row].tolist(),
        }
        for row, side in zip(*links.is_open.nonzero())
    }
    return by_start, findings.warnings


def by_import(folder, ways):
    return read(imported_layer(folder, ways), capacity_per_lane=True)[0]


def by_preset(ways, preset="openstreetmap-2", **keys):
    return read(tagged_layer(ways), preset=preset, **keys)[0]


@pytest.mark.parametrize("seed", range(5))
def test_the_same_ways_give_the_same_roads_by_either_path(tmp_path, seed):
    rng = random.Random(seed)
    ways = [random_tags(rng) for _ in range(200)]
    imported = by_import(tmp_path, ways)
    assert len(imported) > len(ways)
    assert by_preset(ways) == imported
    assert by_preset(ways, capacity_per_lane=True) == imported


@pytest.mark.parametrize(
    ("tags", "figure", "value"),
    [
        ({"highway": "secondary"}, "capacity_pcu_h", 900),
        ({"highway": "service"}, "capacity_pcu_h", 200),
        ({"highway": "secondary", "lanes": "4"}, "capacity_pcu_h", 1800),
        ({"highway": "residential;secondary"}, "speed_kmh", 40),
        ({"highway": "primary", "hgv": "no"}, "closed", [False, True]),
    ],
)
def test_both_paths_give(tmp_path, tags, figure, value):
    for links in (by_import(tmp_path, [tags]), by_preset([tags])):
        assert [link[figure] for link in links.values()] == [value, value]


@pytest.mark.parametrize(
    ("tags", "is_tolled"),
    [
        ({"toll": "true"}, True),
        ({"toll:motorcar": "yes"}, True),
        ({"toll:forward": "yes"}, True),
        ({"toll": "yes", "toll:motor_vehicle": "no"}, False),
    ],
)
def test_both_paths_see_the_same_toll_roads(tmp_path, tags, is_tolled):
    ways = [{"highway": "primary", **tags}]
    assert (imported_layer(tmp_path, ways).toll_system != "").tolist() == [is_tolled]
    _, warnings = read(tagged_layer(ways), preset="openstreetmap-2")
    assert any("tagged as a toll road" in warning for warning in warnings) == is_tolled


@pytest.mark.parametrize("highway", RELEASED_PCU_H)
def test_the_older_preset_keeps_its_capacities(highway):
    ways = [{"highway": highway, "oneway": "yes", "lanes": "3"}]
    road_pcu_h, lane_pcu_h = RELEASED_PCU_H[highway]
    for is_per_lane, capacity_pcu_h in ((False, road_pcu_h), (True, 3 * lane_pcu_h)):
        (link,) = by_preset(ways, "openstreetmap", capacity_per_lane=is_per_lane).values()
        assert link["capacity_pcu_h"] == capacity_pcu_h


def test_a_studys_own_capacity_is_not_multiplied_by_the_lanes_unasked():
    ways = [{"highway": "primary", "oneway": "yes", "lanes": "3"}]
    (link,) = by_preset(ways, defaults={"capacity": 1000}).values()
    assert link["capacity_pcu_h"] == 1000


def test_a_layer_that_an_earlier_import_wrote_stays_open_to_trucks(tmp_path):
    layer = imported_layer(tmp_path, [{"highway": "primary", "hgv": "no"}])
    assert layer.hgv_ban.tolist() == [1]
    links, _ = read(layer.drop(columns="closed_to"), capacity_per_lane=True)
    assert [link["closed"] for link in links.values()] == [[False, False]] * 2
