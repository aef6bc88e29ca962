"""GMNS and TNTP as different tools and collections write them."""

import json

import pandas as pd
import pytest
from builders import SHARED_DATA, needs_shared_data

import tollscape
from tollscape.core.io.interchange.gmns import import_gmns
from tollscape.core.io.interchange.imported import save_imported
from tollscape.core.io.interchange.tntp import import_tntp

NODES = "node_id,zone_id,x_coord,y_coord\n1,1,135.5,34.7\n2,2,135.51,34.7\n3,NaN,135.505,34.703\n"
DEMAND = "o_zone_id,d_zone_id,volume\n1,2,100\n"
LINK = {"from_node_id": 1, "to_node_id": 2, "length": 0.92, "free_speed": 60, "capacity": 100}


def gmns(folder, *links, **files):
    source = folder / "gmns"
    source.mkdir()
    rows = [{"link_id": number, **LINK, **link} for number, link in enumerate(links, 1)]
    pd.DataFrame(rows).to_csv(source / "link.csv", index=False, na_rep="NaN")
    for name, text in {"node": NODES, "demand": DEMAND, **files}.items():
        if text:
            (source / f"{name}.csv").write_text(text)
    return import_gmns(source, None)


def tntp(folder, text, name="t_net.tntp", **files):
    (folder / name).write_text(f"<NUMBER OF ZONES> 2\n{text}")
    for stem, content in {"t_trips": "Origin 1\n2 : 1800.0;\n", **files}.items():
        (folder / f"{stem}.tntp").write_text(content)
    return import_tntp(folder / name, None, None, None)


def run(imported, folder):
    return tollscape.run(save_imported(imported, folder / "study"))


def test_nan_is_no_zone_and_the_model_is_a_tight_equilibrium(tmp_path):
    imported = gmns(tmp_path, {"geometry": None, "facility_type": None})
    assert list(imported.tables["zones.csv"].zone_id) == ["1", "2"]
    model = json.loads(save_imported(imported, tmp_path).read_text())["model"]
    assert (model["type"], model["gap"], model["slot_size"]) == ("equilibrium", 1e-6, True)


@pytest.mark.parametrize(
    ("uses", "closed_to"),
    [
        (["car", "car,truck", None, "ALL"], ["truck", "", "", ""]),
        (["auto", "auto;walk"], ["", ""]),
        (["auto", "auto;truck", "truck"], ["truck", "", "car"]),
        (["sov", "hov2,hov3+", "light"], ["truck", "car;truck", "truck"]),
    ],
)
def test_allowed_uses(uses, closed_to, tmp_path):
    groups = 'use_group,uses\nlight,"private,bike"\nprivate,"sov,hov2"\n'
    links = [{"allowed_uses": cell} for cell in uses]
    imported = gmns(tmp_path, *links, demand_truck=DEMAND, use_group=groups)
    assert list(imported.tables["links.csv"].closed_to) == closed_to


BACK = {"from_node_id": 2, "to_node_id": 1}


@pytest.mark.parametrize(
    ("links", "directions"),
    [
        ([{"dir_flag": 0}], [0]),
        ([{"dir_flag": 0, "directed": "TRUE"}], [1]),
        ([{"dir_flag": 0}, {"dir_flag": 0, **BACK}], [1, 1]),
        ([{"directed": "No"}, {"directed": None}], [0, 1]),
    ],
)
def test_undirected_links(links, directions, tmp_path):
    assert list(gmns(tmp_path, *links).tables["links.csv"].direction) == directions


@pytest.mark.parametrize(
    ("length", "length_unit", "speed_unit"),
    [(916, "m", "km/h"), (0.95, "km", "km/h"), (0.6, "mi", "mph"), (3010, "ft", "mph")],
)
def test_units_that_are_not_stated_follow_the_geometry(length, length_unit, speed_unit, tmp_path):
    network = gmns(tmp_path, {"length": length}).document["network"]
    assert network["units"] == {"length": length_unit, "speed": speed_unit}
    assert network["crs"] == "EPSG:4326"


def test_a_stated_unit_that_does_not_fit_is_warned_of(tmp_path):
    imported = gmns(tmp_path, {"length": 916}, Config="long_length,speed\nmile,mph\n")
    assert "--length-unit m." in imported.notes[0]


def test_roads_with_no_zones(tmp_path):
    nodes = "node_id,x_coord,y_coord\n1,135.5,34.7\n2,135.51,34.7\n"
    imported = gmns(tmp_path, {}, node=nodes, demand="")
    assert "still to be given" in imported.notes[-1]
    assert len(run(imported, tmp_path).links) == 1


def test_a_zone_of_several_nodes_is_not_silently_put_on_a_node_elsewhere(tmp_path):
    nodes = "node_id,zone_id,x_coord,y_coord\n1,1,0,0\n2,1,1,0\n3,2,2,0\n4,2,3,0\n"
    assert "no centroid for zone 2, so" in gmns(tmp_path, {}, node=nodes).notes[0]


@pytest.mark.parametrize("names", ["VDF_{}1", "vdf_{}"])
def test_the_delay_columns_of_dtalite(names, tmp_path):
    columns = {"fftt": 5, "cap": 100, "alpha": 0.15, "beta": 4}
    link = {names.format(name): value for name, value in columns.items()}
    imported = gmns(tmp_path, {**link, "lanes": 2, "VDF_alpha2": 1, "toll_hov": 2, "cost": 0})
    assert "were not read: VDF_alpha2, toll_hov." in imported.notes[0]
    assert list(run(imported, tmp_path).links.time_min) == pytest.approx([5.75])


def test_files_with_nothing_in_them_are_named(tmp_path):
    assert "t_trips.tntp holds no trips" in tntp(tmp_path, "1 2 9 0 1 0 4", t_trips="").notes[0]
    with pytest.raises(tollscape.InputError, match=r"link\.csv has no roads"):
        gmns(tmp_path, link="link_id,from_node_id,to_node_id\n")


def test_a_column_of_modes_makes_classes_and_walkers_are_no_cars(tmp_path):
    demand = "o_zone_id,d_zone_id,mode,volume\n1,2,Auto,100\n1,2,truck,20\n1,2,walk,7\n"
    imported = gmns(tmp_path, {}, demand=demand)
    assert '"walk"' in imported.notes[0]
    links = run(imported, tmp_path).links
    assert (links.flow_auto[0], links.flow_truck[0]) == pytest.approx((100, 20))


def test_the_road_types_of_osm2gmns(tmp_path):
    links = [{"link_type": 1, "link_type_name": "motorway", "is_link": flag} for flag in (0, 1)]
    road_types = gmns(tmp_path, *links).document["network"]["road_types"]
    assert road_types == {"expressway": ["motorway"], "ramp": ["motorway_link"]}


@pytest.mark.parametrize(
    "text",
    [
        "1 2 1800 1 1 0.15 4 60 0 1 ;",
        "<ORIGINAL HEADER>~ from to capacity (per lane) length (km) time b power speed c lanes\n"
        "~ init_node term_node capacity length free_flow_time b power speed critical_speed lanes\n"
        "1 2 900 1 1 0.15 4 60 45 2 ;",
        "~ Init node Term node Capacity Length Free Flow Time B Power Speed limit Toll Type\n"
        "1 2 1800 1 1 0.15 4 60 0 1;",
        "~\tlink_id\tfrom\tto\tlength\tfftt (sec)\tcapacity\tpower\tb\n7 1 2 1 60 1800 4 0.15",
        "init_node term_node capacity free_flow_time\n1 2 1800 1",
        "1 2 1800 1 1 0.15 4 60 0 1 ;\n2 1 900 0 inf 0.15 4 60 0 1 ;",
    ],
)
def test_tntp_columns(text, tmp_path):
    imported = tntp(tmp_path, text)
    assert list(imported.tables["links.csv"].toll) == [0]
    assert list(run(imported, tmp_path).links.time_min) == pytest.approx([1.15])


def test_tntp_values_that_are_not_finite_are_named(tmp_path):
    with pytest.raises(tollscape.InputError, match="line 2: the capacity is not a finite"):
        tntp(tmp_path, "1 2 nan 1 1 0.15 4 60 0 1 ;")


@pytest.mark.parametrize(("length", "crs"), [(0.5, None), (35, "EPSG:4326")])
def test_coordinates_are_degrees_only_if_the_lengths_fit(length, crs, tmp_path):
    nodes = "node x y\n1 1.25 2.5\n2 1.75 2.5\n"
    imported = tntp(tmp_path, f"1 2 900 {length} 1 0.15 4", t_node=nodes)
    assert imported.document["network"].get("crs") == crs


@pytest.mark.parametrize(
    ("net", "trips", "nodes"),
    [
        ("Town_Net", "Town_Trips", "Town_Nodes"),
        ("Coast_network_2016_01", "coast_trips_2016_01", "Coast_nodes_2016_01"),
        ("net-city-net", "net-city_trips", "net-city-node"),
    ],
)
def test_the_files_beside_a_network(net, trips, nodes, tmp_path):
    files = {trips: "Origin 1 2 : 7;", nodes: "node y x\n1 300000 500000\n2 300000 501600\n"}
    tables = tntp(tmp_path, "1 2 900 1 1 0.15 4", f"{net}.tntp", **files).tables
    assert tables["demand.csv"].trips.sum() == 7
    assert tables["links.csv"].WKT.iloc[0].startswith("LINESTRING (500000.0 300000.0")


def test_zones_that_are_not_numbered_from_one(tmp_path):
    imported = tntp(tmp_path, "75 76 900 1 1 0.15 4", t_trips="Origin 75\n76 : 9;")
    assert list(run(imported, tmp_path).links.flow_car) == [9]


@needs_shared_data
@pytest.mark.parametrize(
    ("name", "unit", "crs"), [("SiouxFalls", "mi", "EPSG:4326"), ("Anaheim", "ft", None)]
)
def test_published_networks(name, unit, crs):
    network = import_tntp(SHARED_DATA / "tntp" / f"{name}_net.tntp", None, None, None).document
    assert (network["network"]["units"]["length"], network["network"].get("crs")) == (unit, crs)
