"""Studies made from OpenStreetMap extracts, and turns through GMNS and TNTP."""

import json
import random
from collections import defaultdict

import geopandas as gpd
import pytest
from builders import SHARED_DATA, needs_shared_data
from osm_extracts import ERROR_PAGE, grid_xml, node_xml, restriction_xml, way, way_xml

import tollscape
from tollscape.cli import main
from tollscape.core.base.errors import listing
from tollscape.core.base.progress import Monitor
from tollscape.core.io.interchange.openstreetmap import OsmOptions, import_osm, read_extract
from tollscape.core.io.osm import extract

BALTIMORE = SHARED_DATA / "osm" / "baltimore.osm.pbf"
GRID = "".join(grid_xml(5))


def layers_of(folder, text, **options):
    (folder / "city.osm").write_text(text)
    return import_osm(folder / "city.osm", OsmOptions(**options), Monitor()).tables["network.gpkg"]


@pytest.mark.parametrize("seed", range(3))
def test_the_walks_allowed_are_those_that_break_no_one_way_street_or_restriction(tmp_path, seed):
    def neighbours(a):
        return [b for b in (a - 1, a + 1, a - 1000, a + 1000) if b in inner]

    inner, rng, banned = (
        {1000 * r + c for r in (1, 2, 3) for c in (2, 3, 4)},
        random.Random(seed),
        [],
    )
    while len(banned) < 10:
        path = [rng.choice(sorted(inner))]
        for _ in range(rng.choice((2, 3, 4))):
            path.append(rng.choice(neighbours(path[-1])))
        banned += [path] * (len(set(path)) == len(path))
    extra = "".join(restriction_xml("no_u_turn", path) for path in banned)
    text = "".join(
        grid_xml(5, extra, lambda a, b: {"oneway": "-1"} if (a, b) == (2002, 2003) else {})
    )
    layers, leaving = layers_of(tmp_path, text), defaultdict(list)
    for road in layers["roads"].query("road_type != 'connector'").itertuples():
        ends = int(road.from_node), int(road.to_node)
        for a, b in [ends, ends[::-1]][: 2 - road.direction]:
            leaving[a] += [(road.link_id, b, road.twin)] * (b in inner)
    bans = {(x.from_link, int(x.via_node), x.to_link) for x in layers["turns"].itertuples()}
    walks = [((a, b), link) for a in inner for link, b, twin in leaving[a] if not twin]
    expected = [(a, b) for a in inner for b in neighbours(a)]
    for _ in range(4):
        walks = [
            ((*w, b), y)
            for w, x in walks
            for y, b, _ in leaving[w[-1]]
            if (x, w[-1], y) not in bans
        ]
        expected = [(*w, b) for w in expected for b in neighbours(w[-1])]
    barred = [str(path)[1:-1] for path in [*banned, [2002, 2003]]]
    assert sorted(w for w, _ in walks) == sorted(
        w for w in expected if not any(x in str(w) for x in barred)
    )


@pytest.mark.parametrize("model", ["equilibrium", "logit"])
def test_no_trip_is_sent_against_a_one_way_street_or_through_a_banned_turn(tmp_path, model):
    def flows(name, extra="", one_way=None):
        """Of ten trips from 2002 to 2004, which are two blocks apart on the middle street."""
        folder = tmp_path / name
        folder.mkdir()
        text = grid_xml(5, extra, lambda a, b: {"oneway": "-1"} if (a, b) == one_way else {})
        (folder / "city.osm").write_text("".join(text))
        path = tollscape.import_study(folder / "city.osm", folder / "study").path
        roads = gpd.read_file(path.parent / "network.gpkg", layer="roads")
        (path.parent / "od.csv").write_text("origin,destination,trips\n2002,2004,10\n")
        study = {
            "network": json.loads(path.read_text("utf-8"))["network"],
            "zones": {"through": True},
            "classes": [{"name": "car", "value_of_time": 1, "demand": "od.csv"}],
            "model": {"type": model},
        }
        path.write_text(json.dumps(study))
        result = tollscape.run(path, network=roads[roads.road_type != "connector"])
        assert result.scenarios[0]["trips_unassigned"] == 0
        links = result.links.astype({"from_node": int, "to_node": int})
        return links.groupby(["from_node", "to_node"]).flow_pcu.sum()

    free = flows("free")
    assert free[2002, 2003] == pytest.approx(10)
    assert flows("one-way", one_way=(2002, 2003)).get((2002, 2003), 0) == 0
    turns = [[2002, 2003, end] for end in (2004, 1003, 3003)]
    banned = flows("banned", "".join(restriction_xml("no_left_turn", turn) for turn in turns))
    assert banned[2002, 2003] == 0


def test_an_only_rule_bans_the_other_turns_and_chains_and_islands_are_dealt_with(tmp_path):
    island = (
        node_xml(9001, 9, 9)
        + node_xml(9002, 9, 8)
        + way_xml(1, [9001, 9002], highway="residential")
    )
    extra = island + restriction_xml("only_straight_on", [2002, 2003, 2004])
    layers = layers_of(tmp_path, "".join(grid_xml(5, extra)))
    assert sorted(layers["turns"].to_node) == ["1003", "2002", "3003"]
    assert (layers["roads"].road_type != "connector").sum() == 40 - 4  # each corner is a bend


def test_an_only_rule_whose_way_on_lies_elsewhere_closes_no_street(tmp_path):
    rule = restriction_xml("only_straight_on", [2002, 2003, 2004])
    rule = rule.replace(f'"{way(2003, 2004)}"', f'"{way(2004, 2005)}"')
    (tmp_path / "city.osm").write_text("".join(grid_xml(5, rule)))
    imported = import_osm(tmp_path / "city.osm", OsmOptions(), Monitor())
    assert "turns" not in imported.tables["network.gpkg"]
    assert any("do not name one turn: relations 6009" in x for x in imported.findings.warnings)


@pytest.mark.parametrize("tags", [{"junction": "roundabout"}, {"oneway": "yes", "name": "環七"}])
@pytest.mark.parametrize(("order", "side"), [(1, "left"), (-1, "right")])
def test_the_driving_side_is_told_from_the_oncoming_traffic(tmp_path, tags, order, side):
    clockwise = [1, 9001, 9002, 9003, 1]  # west, north, east and south, 40 m by 20 m
    ring = node_xml(9001, -0.2, 0) + node_xml(9002, -0.2, 0.1) + node_xml(9003, 0, 0.1)
    ring += way_xml(1, clockwise[::order], highway="residential", **tags)
    (tmp_path / "city.osm").write_text("".join(grid_xml(5, ring)), "utf-8")
    imported = import_osm(tmp_path / "city.osm", OsmOptions(), Monitor())
    assert imported.document["network"]["drives_on"] == side


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (GRID[:-40], "cut short"),
        (GRID[:900], "cut short"),
        ('<!DOCTYPE osm [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><osm>&b;</osm>', "entities"),
        ("<html></html>", "not an OpenStreetMap extract"),
        (GRID.replace("</osm>", "<remark>runtime error: timed out</remark></osm>"), "timed out"),
        ("<osm/>", "no connected streets"),
        (ERROR_PAGE, 'city.osm is a web page.*"Error: runtime error: open64.*duplicate_query"'),
        ("<HTML><style>p {}</style><p>Sign in &amp; retry<br>", 'says: "Sign in & retry"'),
    ],
    ids=range(8),
)
def test_a_bad_extract_is_refused(tmp_path, text, words):
    with pytest.raises(tollscape.InputError, match=words):
        layers_of(tmp_path, text)


def test_an_extract_past_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(extract, "MOST_ROAD_WAYS", 30)
    with pytest.raises(tollscape.InputError, match="more than 30 road ways"):
        layers_of(tmp_path, GRID)


def test_the_users_zones_and_defaults_are_taken(tmp_path):
    (tmp_path / "city.osm").write_text(GRID)
    (tmp_path / "speeds.csv").write_text("highway,speed_kmh\nresidential,33\n")
    shapes = gpd.GeoSeries(gpd.points_from_xy([9.002, 9.006], [1.002, 1.006])).buffer(0.002)
    zones = gpd.GeoDataFrame({"zone_id": ["a", "b"], "jobs": [5, 7]}, geometry=shapes, crs=4326)
    zones.to_file(tmp_path / "zones.gpkg")
    options = ["--zones", tmp_path / "zones.gpkg", "--road-defaults", tmp_path / "speeds.csv"]
    assert (
        main(list(map(str, ["import", tmp_path / "city.osm", "--out", tmp_path / "s", *options])))
        == 0
    )
    assert list(gpd.read_file(tmp_path / "s/network.gpkg", layer="zones").jobs) == [5, 7]
    roads = gpd.read_file(tmp_path / "s/network.gpkg", layer="roads")
    assert set(roads[roads.road_type == "arterial"].speed) == {33}


@needs_shared_data
def test_a_pbf_gives_the_ways_that_gdal_finds_and_a_truncated_one_is_refused(tmp_path):
    gdal = pytest.importorskip("osgeo.gdal")
    dataset, ours, sizes = gdal.OpenEx(str(BALTIMORE)), read_extract(BALTIMORE, Monitor()), {}
    while (pair := dataset.GetNextFeature())[0] is not None:
        if pair[1].GetName() == "lines" and pair[0]["highway"] in extract.HIGHWAYS:
            sizes[int(pair[0]["osm_id"])] = pair[0].GetGeometryRef().GetPointCount()
    assert len(sizes) > 3000
    assert sizes.items() <= dict(zip(ours.way_ids, ours.way_sizes)).items()
    (tmp_path / "cut.pbf").write_bytes(BALTIMORE.read_bytes()[:-100])
    with pytest.raises(tollscape.InputError, match="cut short"):
        read_extract(tmp_path / "cut.pbf", Monitor())


@needs_shared_data
def test_baltimores_tunnels_are_charged_once_and_its_free_motorways_are_not(tmp_path):
    tollscape.import_study(BALTIMORE, tmp_path, smallest_road="tertiary", cell_km=2)
    study = json.loads((tmp_path / "study.json").read_text("utf-8"))
    study["scenarios"][0]["tariffs"] = {"I 95": {"base": 4}, "I 895": {"base": 3}}
    study["model"]["gap"] = 1e-3
    (tmp_path / "study.json").write_text(json.dumps(study))
    result = tollscape.run(tmp_path / "study.json")
    roads = gpd.read_file(tmp_path / "network.gpkg", layer="roads").set_index("link_id")
    flow = result.links.groupby(result.links.link_id.astype(int)).flow_pcu.sum()
    totals = result.scenarios[0]
    assert totals["trips_unassigned"] == 0
    assert set(roads[roads.ref == "I 83"].toll_system) == {""}
    # Whoever uses the Harbor Tunnel's far end, which is at the edge, has paid its toll.
    far_end = roads[(roads.toll_system == "I 895") & (roads.osm_ways == "")].index
    assert totals["revenue_by_system"]["I 895"] >= 3 * flow[far_end].sum() * (1 - 1e-6) > 0
    assert totals["revenue_by_system"]["I 95"] > 0
    on_motorway = roads[roads.road_type.isin(["expressway", "ramp"])]
    connectors = roads[roads.road_type == "connector"]
    assert {*connectors.from_node, *connectors.to_node}.isdisjoint(
        [*on_motorway.from_node, *on_motorway.to_node]
    )
    driven = result.links.query("flow_pcu > 0").astype({"link_id": int})
    drawn = roads.query("direction == 1")["from_node"].rename("from_node_drawn")
    on_one_ways = driven.join(drawn, on="link_id", how="inner")
    assert len(on_one_ways) > 100
    assert on_one_ways.from_node.astype(str).equals(on_one_ways.from_node_drawn.astype(str))


@needs_shared_data
def test_shibuya_is_mapped_in_two_commands_with_its_credit_and_as_a_sketch(tmp_path):
    assert main(["import", str(BALTIMORE.with_name("shibuya.osm")), "--out", str(tmp_path)]) == 0
    assert main(["report", str(tmp_path / "study.json"), "--out", str(tmp_path / "out")]) == 0
    study = json.loads((tmp_path / "study.json").read_text("utf-8"))
    assert study["network"]["drives_on"] == "left"
    assert [system["name"] for system in study["toll_systems"]] == ["首都高速3号渋谷線"]
    page = (tmp_path / "out/report.html").read_text("utf-8")
    assert all(words in page for words in ("OpenStreetMap contributors", "ODbL", "SKETCH TRIPS"))


@pytest.mark.parametrize(("file_format", "source"), [("gmns", ""), ("tntp", "study_net.tntp")])
def test_turns_survive_an_export_and_an_import(tmp_path, file_format, source):
    (tmp_path / "links.csv").write_text(
        "from_node,to_node,direction,length,time,capacity,alpha\n"
        "1,2,1,1,1,99,0\n2,3,1,1,1,99,0\n2,4,1,1,2,99,0\n4,3,1,1,2,99,0\n"
    )
    (tmp_path / "turns.csv").write_text(
        "from_node,via_node,to_node,penalty\n1,2,3,ban\n1,2,4,0.5\n"
    )
    (tmp_path / "od.csv").write_text("origin,destination,trips\n1,3,10\n")
    study = {
        "network": {"path": "links.csv", "turns": "turns.csv"},
        "classes": [{"name": "car", "value_of_time": 1, "demand": "od.csv"}],
    }
    (tmp_path / "study.json").write_text(json.dumps(study))
    out = tmp_path / "out"
    assert (
        main(["export", str(tmp_path / "study.json"), "--out", str(out), "--format", file_format])
        == 0
    )
    assert main(["import", str(out / source), "--out", str(tmp_path / "back")]) == 0
    totals = tollscape.run(tmp_path / "back/study.json").scenarios[0]
    assert totals["total_time_min"] == pytest.approx(10 * (1 + 0.5 + 2 + 2))


@pytest.mark.parametrize("tag", ['k="barrier" v="toll_booth"', 'k="highway" v="toll_gantry"'])
@pytest.mark.parametrize("toll", ["", "yes"])
def test_a_toll_point_on_a_free_road_is_warned_of(tmp_path, tag, toll):
    text = "".join(grid_xml(5, tags=lambda a, b: {"toll": toll} if (a, b) == (2, 3) else {}))
    plain = node_xml(2, 1, 0)
    (tmp_path / "city.osm").write_text(text.replace(plain, f"{plain[:-3]}><tag {tag}/></node>"))
    warnings = import_osm(tmp_path / "city.osm", OsmOptions(), Monitor()).findings.warnings
    named = [x.split(" have")[0] for x in warnings if "toll booth or gantry" in x]
    assert named == ([] if toll else [f"Ways {listing([2, 4, 5])}"])


@pytest.mark.parametrize("tag", ['k="hour_on" v="07:00"', 'k="day_on" v="Monday"'])
def test_a_restriction_with_old_tags_of_time_is_listed_and_not_applied(tmp_path, tag):
    timed = restriction_xml("no_left_turn", [1002, 1003, 2003])
    timed = timed.replace("</relation>", f"<tag {tag}/></relation>")
    (tmp_path / "city.osm").write_text("".join(grid_xml(5, timed)))
    imported = import_osm(tmp_path / "city.osm", OsmOptions(), Monitor())
    assert any("only at some times: relations 4008" in x for x in imported.findings.warnings)
    assert any("0 of 1 were applied" in x for x in imported.notes)
