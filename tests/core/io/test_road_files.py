"""Road files in the forms that analysts have: each must give the result of the clean one."""

import json
import zipfile
from pathlib import Path

import geopandas as gpd
import pandas as pd
import pytest
from builders import SHARED_DATA, needs_shared_data, problems_of, study, trips
from road_files import (
    DEMAND,
    JAPANESE,
    assert_as_clean,
    at,
    clean,
    line,
    plus,
    run,
    zones,
)
from shapely.geometry import LineString, MultiLineString

import tollscape
from tollscape.core.io.tables.guess import guess_fields


def with_geometry(shapes):
    return clean().set_geometry(list(shapes), crs="EPSG:6674")


def as_csv(table, path, **options):
    pd.DataFrame(table.drop(columns="geometry")).assign(WKT=[g.wkt for g in table.geometry]).to_csv(
        path, index=False, **options
    )
    return path


def zipped(folder):
    with zipfile.ZipFile(folder / "roads.zip", "w") as archive:
        for file in folder.glob("inner.*"):
            archive.write(file, f"data/{file.name}")
            archive.writestr(f"__MACOSX/data/._{file.name}", "x")
    return folder / "roads.zip"


@pytest.mark.parametrize("name", ["a.shp", "a.gpkg", "a.geojson", "a.csv", "inner.shp"])
def test_file_formats_in_a_folder_with_spaces_and_kanji(name, tmp_path):
    path = tmp_path / "道路 データ" / name
    path.parent.mkdir()
    if name == "a.csv":
        assert_as_clean(run(as_csv(clean(), path), crs="EPSG:6674"))
    else:
        clean().to_file(path)
        assert_as_clean(run(zipped(path.parent) if name == "inner.shp" else path))


@pytest.mark.parametrize(
    "crs", ["EPSG:4326", "+proj=tmerc +lat_0=34 +lon_0=135 +ellps=GRS80 +units=us-ft", "EPSG:3857"]
)
def test_roads_in_another_crs_than_the_zones(crs):
    assert_as_clean(run(clean().to_crs(crs)))


def test_a_missing_prj(tmp_path):
    clean().to_file(tmp_path / "roads.shp")
    (tmp_path / "roads.prj").unlink()
    with pytest.raises(tollscape.InputError, match=r"roads\.shp has no coordinate system.*\.prj"):
        run(tmp_path / "roads.shp")
    assert_as_clean(run(tmp_path / "roads.shp", crs="EPSG:6674"))
    with pytest.raises(tollscape.InputError, match="do not fit"):
        run(tmp_path / "roads.shp", crs="EPSG:4326")
    with pytest.raises(tollscape.InputError, match="wrong coordinate system"):
        run(tmp_path / "roads.shp", crs="EPSG:6677")


def test_multi_lines_in_any_order_and_with_heights():
    def halves(shape):
        start, end = shape.coords
        middle = shape.centroid.coords[0]
        return MultiLineString([[(*middle, 5), (*end, 90)], [(*middle, 5), (*start, 0)]])

    assert_as_clean(run(with_geometry(map(halves, clean().geometry))))


def test_measures_in_wkt(tmp_path):
    path = as_csv(clean(), tmp_path / "roads.csv")
    text = path.read_text().replace("LINESTRING", "LINESTRING ZM").replace(", -", " 1 2, -")
    path.write_text(text.replace(')"', ' 3 4)"'))
    assert_as_clean(run(path, crs="EPSG:6674"))


def test_a_feature_in_separate_parts():
    roads = clean()
    rest = roads.drop(index=[0, 1])
    both = MultiLineString([line(1, 2), LineString([at(0, 9000), at(10, 9000)])])
    assert_as_clean(run(plus(plus(rest, both), line(2, 3))))


def test_empty_geometry_and_loops_change_nothing():
    loop = LineString([at(4000, 3000), at(4100, 3500), at(3900, 3500), at(4000, 3000)])
    result = run(plus(plus(plus(clean(), None), LineString(), road_type="ramp"), loop))
    assert_as_clean(result)
    assert "the geometry is empty" in result.warnings[0]


def test_parallel_links_keep_their_own_flows_and_may_share_an_id():
    bent = LineString([at(0, 0), at(2000, 0), at(4000, 0)])
    roads = plus(plus(clean().drop(index=0), bent, capacity=800), bent, capacity=400)
    links = run(roads.assign(link_id="same")).links
    assert len(links) == 12  # the twins are not cut at the vertex that they share
    wide, narrow = (links[links.capacity_pcu_h == c].flow_car.iloc[0] for c in (800, 400))
    assert wide > narrow > 0


@pytest.mark.parametrize(
    "spell",
    [
        lambda n: f"N-{n}",
        lambda n: 10**24 + n,
        lambda n: f"{n}.0",
        lambda n: str(n).translate({49: "１"}),
    ],
)
def test_node_ids_as_text_huge_or_with_a_point(spell, tmp_path):
    roads = clean()
    roads = roads.assign(
        from_node=[str(spell(n)) for n in roads.a],
        to_node=[str(spell(n)).removesuffix(".0") for n in roads.b],
    )
    assert_as_clean(run(as_csv(roads, tmp_path / "roads.csv"), crs="EPSG:6674"))


def test_ids_that_a_spreadsheet_rounded_are_refused():
    roads = clean().assign(from_node="1.23457E+11", to_node=5)
    assert (
        "a spreadsheet has rounded"
        in problems_of(study(), network=roads, zones=zones(), demand=DEMAND)[0]
    )


def test_zero_alpha_or_beta_gives_a_constant_time():
    free = run(clean().assign(alpha=0)).links
    assert list(free.time_min) == list(free.free_time_min)
    assert list(run(clean().assign(alpha=0.5, beta=0)).links.time_min) == pytest.approx(
        list(1.5 * free.time_min)
    )


def test_ends_that_miss_are_joined_within_the_tolerance():
    def missing(shape, metres):
        (x, y), end = shape.coords
        return LineString([(x + metres, y), end])

    gaps = with_geometry(
        missing(shape, 1.5 * (row % 2)) for row, shape in enumerate(clean().geometry)
    )
    assert_as_clean(run(gaps, snap_m=2), rel=1e-3)
    assert run(gaps, snap_m=0.1).scenarios[0]["trips_unassigned"] > 0


@pytest.mark.parametrize("through_street", [line(1, 2, 3), line(1, 3)], ids=["vertex", "no vertex"])
def test_a_side_street_joins_a_line_in_the_middle(through_street):
    assert_as_clean(run(plus(clean().drop(index=[0, 1]), through_street)))


def test_lines_that_share_a_vertex_meet_and_a_bridge_does_not():
    # The side street crosses the high street at a shared vertex, then goes under the expressway.
    crossing = LineString([at(4000, -900), at(4000, 0), at(4000, 3000)])
    roads = plus(plus(clean().drop(index=[0, 1, 2]), line(1, 2, 3)), crossing)
    result = run(roads)
    assert_as_clean(result)
    assert len(result.ramp_pairs) == 1
    assert run(roads, split_lines=False).scenarios[0]["trips_unassigned"] == 300  # from a to d


def test_expressways_in_a_layer_of_their_own(tmp_path):
    roads = clean()
    tolled = roads[roads.road_type != "arterial"].rename(columns={"speed": "KMH"})
    tolled.to_crs("EPSG:4326").to_file(tmp_path / "tolled.gpkg")
    other = {"path": str(tmp_path / "tolled.gpkg"), "fields": {"speed": "KMH"}}
    assert_as_clean(
        run(roads[roads.road_type == "arterial"].drop(columns="road_type"), other_layers=[other])
    )


@pytest.mark.parametrize(
    "words", [("yes", "no", "-1"), ("F", "B", "T"), ("Yes", None, "reverse"), ("１", "０", "－１")]
)
def test_directions_in_words(words):
    roads = clean()
    assert_as_clean(
        run(roads.assign(direction=[words[(1, 0, -1).index(d)] for d in roads.direction]))
    )


def test_separate_ab_and_ba_fields_with_null_on_the_closed_side():
    roads = clean()
    for side, is_open in (("AB", roads.direction >= 0), ("BA", roads.direction <= 0)):
        roads[f"{side}_CAP"], roads[f"speed_{side}"] = (
            roads.capacity.where(is_open),
            roads.speed.where(is_open),
        )
    roads = roads.drop(columns=["direction", "capacity", "speed"])
    assert_as_clean(run(roads, fields={"capacity_ab": "AB_CAP", "capacity_ba": "BA_CAP"}))


def test_defaults_by_road_type_fill_what_is_missing():
    roads = (
        clean().drop(columns="speed").assign(capacity=[1200, None, 1200, None, 1200, 1200, 1200])
    )
    speeds = {"arterial": 30, "ramp": 80, "expressway": 80}
    assert_as_clean(run(roads, defaults={"speed": speeds, "capacity": {"arterial": 1200}}))


def test_openstreetmap_tags():
    tags = {
        "highway": ["secondary"] * 4 + ["motorway_link", "motorway", "motorway_link"],
        "oneway": [None, "no", None, "yes", "yes", None, "-1"],
        "maxspeed": ["30", "30 km/h", "18.641136 mph", "30", "80", "80", "80;60"],
    }
    roads = gpd.GeoDataFrame(tags, geometry=clean().geometry)
    roads = plus(roads, line(1, 4), highway="footway")[[*tags, "geometry"]]
    defaults = {"capacity": {"ramp": 1200, "expressway": 1200}}
    assert_as_clean(run(roads, preset="openstreetmap", defaults=defaults))


@pytest.mark.parametrize("form", ["cpg", "no cpg", "wrong cpg", "zip", "csv"])
def test_shift_jis_with_japanese_names_and_full_width_numbers_as_text(form, tmp_path):
    roads = clean().assign(
        road_type=clean().road_type.map(JAPANESE), capacity="１，２００", link_id="環状２号"
    )
    roads = roads.rename(columns={"road_type": "道路種別", "capacity": "容量"})
    path = tmp_path / "inner.shp"
    roads.to_file(path, encoding="cp932")
    if form == "wrong cpg":
        path.with_suffix(".cpg").write_text("UTF-8")
    elif form != "cpg":
        path.with_suffix(".cpg").unlink()
    if form == "csv":
        path = as_csv(roads, tmp_path / "roads.csv", encoding="cp932")
    result = run(
        zipped(tmp_path) if form == "zip" else path,
        crs="EPSG:6674",
        fields={"road_type": "道路種別", "capacity": "容量"},
        road_types={road_type: [word] for road_type, word in JAPANESE.items()},
    )
    assert_as_clean(result)
    assert set(result.links.link_id) == {"環状２号"}


@needs_shared_data
def test_the_tokyo_tables_read_with_their_names_intact():
    links, nodes = (
        SHARED_DATA / "tokyo-shift-jis" / f"tokyo_arterial_{n}.csv" for n in ("links", "nodes")
    )
    expected = pd.read_csv(links, encoding="cp932")
    network = {
        "nodes": str(nodes),
        "crs": "EPSG:4326",
        "fields": {"link_id": "name", "from_node": "start", "to_node": "end", "speed": "u"},
        "units": {"length": "m", "speed": "m/s"},
        "defaults": {"capacity": 1800},
    }
    demand = trips((expected.start[0], expected.end[0], 10))
    result = tollscape.run(study(network=network), network=links, demand=demand)
    assert list(result.links.link_id) == list(expected.name)
    assert result.links.geometry.notna().all()


def test_every_fault_of_every_table_is_reported_at_once(tmp_path):
    roads = clean().assign(capacity=[1, "lots", 1, 1, 1, -3, 1], direction=[0, 0, "up", 1, 1, 1, 1])
    path = as_csv(roads, tmp_path / "roads.csv")
    demand = trips(("a", "z", 1), ("a", "c", -1), ("c", "a", None))
    problems = "\n".join(problems_of(study(), network=path, zones=zones(), demand=demand))
    for text in (
        'roads.csv, line 3 ("lots"): "capacity" is not a number',
        'roads.csv, line 7 ("-3"): the capacity is negative',
        'roads.csv, line 4 ("up"): the direction is not known',
        'row 0: zone "z" is not in The zone table',
        "row 1: the trips are negative",
        'row 2 (""): "trips" is blank or NaN',
    ):
        assert text in problems


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("a.shp", "lacks its .shx"),
        ("a.gpkg", "cannot be read"),
        ("a.zip", "cannot be unpacked"),
        ("a.xlsx", "cannot be read"),
        ("a.omx", "not an OMX"),
        ("a.csv", "no lines and no node fields"),
    ],
)
def test_a_broken_file_is_named(name, message, tmp_path):
    Path(tmp_path / name).write_text("not, what\nit, claims\n")
    (problem,) = problems_of(study(), network=tmp_path / name, zones=zones(), demand=DEMAND)
    assert problem.startswith(name) and message in problem


def test_two_ends_join_the_side_of_a_street_but_not_of_an_expressway():
    north = LineString([at(4000, 0.3), at(4000, 3000)])
    south = LineString([at(4000, -0.3), at(4000, -500)])  # ends right under the expressway
    result = run(plus(plus(plus(clean().drop(index=[0, 1, 2]), line(1, 3)), north), south))
    assert_as_clean(result, rel=1e-3)
    assert len(result.ramp_pairs) == 1


def test_cutting_a_line_that_has_a_toll_is_warned_of():
    roads = plus(clean().drop(index=[0, 1]), line(1, 2, 3), toll=500)
    assert "its toll was shared out by length" in run(roads).warnings[0]


def test_a_default_never_hides_the_data():
    assert_as_clean(run(clean(), defaults={"time": 99}))
    renamed = clean().rename(columns={"speed": "speed_kmh"})
    assert 'the column "speed_kmh" is not used' in run(renamed, defaults={"speed": 10}).warnings[-1]


def test_an_openstreetmap_roundabout_is_one_way():
    roads = clean()[["geometry"]].assign(highway="primary", junction=["roundabout"] + [None] * 6)
    assert len(run(roads, preset="openstreetmap").links) == 13


def test_a_geopackages_key_is_a_field_and_numbers_its_features(tmp_path):
    roads = clean().assign(fid=[10, 20, 30, 40, 50, 60, 70])
    roads.to_file(tmp_path / "a.gpkg")
    assert run(tmp_path / "a.gpkg", fields={"link_id": "fid"}).links.link_id.max() == 70
    roads.assign(capacity=[1, 1, 0, 1, 1, 1, 1]).to_file(tmp_path / "b.gpkg")
    with pytest.raises(tollscape.InputError, match="feature 30: there is no capacity"):
        run(tmp_path / "b.gpkg")


def test_a_line_of_one_vertex_is_named_and_left_out(tmp_path):
    document = json.loads(plus(clean(), line(1, 4)).reset_index(drop=True).to_json())
    del document["features"][-1]["geometry"]["coordinates"][1]
    (tmp_path / "a.geojson").write_text(json.dumps(document))
    result = run(tmp_path / "a.geojson", crs="EPSG:6674")
    assert_as_clean(result)
    assert result.warnings[0].startswith("a.geojson, feature 7: the geometry is empty")


def test_field_names_that_a_shapefile_cut_short_are_guessed():
    headings = ["facility_t", "free_flow_", "destinatio", "roadwidth1"]
    guesses = guess_fields(headings, ["road_type", "time", "destination", "lanes"])
    assert guesses == {"road_type": "facility_t", "time": "free_flow_", "destination": "destinatio"}
