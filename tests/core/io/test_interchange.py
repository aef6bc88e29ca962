"""TNTP and GMNS, and skims."""

import json

import numpy as np
import openmatrix
import pandas as pd
import pytest
from builders import (
    CASES,
    SHARED_DATA,
    needs_shared_data,
    random_study,
    roads,
    study,
    trips,
    two_routes,
)
from oracle import Oracle

import tollscape
from tollscape.cli import main

NET = """<NUMBER OF ZONES> 3
<FIRST THRU NODE> {first}
<NUMBER OF LINKS> 4
<TOLL FACTOR> 0.1
<DISTANCE FACTOR> 2
<END OF METADATA>
~ from to capacity length time b power speed toll type ;
 1 2 100 1 1 0 4 0 0 1 ;
 2 3 100 1 1 0 4 0 0 1 ;
 1 3 100 1 20 0 4 0 0 1 ;
 1 3 100 {length} 5 0 4 0 {toll} 2;
"""
TRIPS = "<TOTAL OD FLOW> 10\n<END OF METADATA>\nOrigin 1\n 2 : 0.0; 3 : 10.0;\n"


def command(*words):
    return main([str(word) for word in words])


def import_net(tmp_path, text):
    (tmp_path / "t_net.tntp").write_text(text)
    (tmp_path / "t_trips.tntp").write_text(TRIPS)
    return command("import", tmp_path / "t_net.tntp", "--out", tmp_path / "out")


@pytest.mark.parametrize(
    ("first", "length", "toll", "used"),
    [
        (1, 1, 0, [1, 2]),
        (2, 1, 0, [1, 2]),
        (3, 1, 0, [4]),
        (4, 1, 140, [4]),
        (4, 1, 160, [3]),
        (4, 9, 0, [3]),
    ],
)
def test_tntp_through_nodes_and_cost_factors(first, length, toll, used, tmp_path):
    assert import_net(tmp_path, NET.format(first=first, length=length, toll=toll)) == 0
    assert json.loads((tmp_path / "out/study.json").read_text())["model"]["type"] == "equilibrium"
    links = tollscape.run(tmp_path / "out/study.json").links
    assert list(links.link_id[links.flow_car > 5]) == used


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (NET.format(first=1, length="x", toll=0), "t_net.tntp, line 11"),
        (NET.format(first=1, length=1, toll=0).replace("LINKS> 4", "LINKS> 5"), "cut short"),
        ("hello", "<NUMBER OF ZONES>"),
    ],
)
def test_a_broken_tntp_file_is_named(text, message, tmp_path, capsys):
    assert import_net(tmp_path, text) == 2
    assert message in capsys.readouterr().err


def test_a_network_exported_to_gmns_and_imported_gives_the_same_result(tmp_path):
    source = CASES / "ring-radial" / "two-class.json"
    assert command("export", source, "--out", tmp_path / "gmns") == 0
    assert command("import", tmp_path / "gmns", "--out", tmp_path) == 0
    original, imported = (
        json.loads(source.read_text()),
        json.loads((tmp_path / "study.json").read_text()),
    )
    imported |= {key: original[key] for key in ("slots", "model", "scenarios")}
    for vehicle_class in imported["classes"]:
        vehicle_class["value_of_time"] = 50
    (tmp_path / "study.json").write_text(json.dumps(imported))
    result = tollscape.run(tmp_path / "study.json")
    assert list(result.summary.revenue) == pytest.approx(
        list(tollscape.run(source).summary.revenue)
    )
    assert result.links.crs.to_epsg() == 6674


@needs_shared_data
def test_lima_imports_and_runs_and_its_unit_error_is_caught(tmp_path, capsys):
    lima = SHARED_DATA / "lima-gmns"
    assert command("import", lima, "--out", tmp_path) == 0
    assert command("check", tmp_path / "study.json") == 0
    printed = capsys.readouterr().out
    assert 'set the length unit to "ft"' in printed and "no-ramp (80)" in printed
    assert command("import", lima, "--out", tmp_path, "--length-unit", "ft") == 0
    result = tollscape.run(tmp_path / "study.json")
    totals = result.scenarios[0]
    assert result.converged
    assert totals["trips_assigned"] + totals["trips_intrazonal"] == pytest.approx(32_041)
    nodes = pd.read_csv(lima / "node.csv", index_col="node_id").loc[result.links.from_node]
    starts = np.array([line.coords[0] for line in result.links.geometry])
    assert np.abs(starts - nodes[["x_coord", "y_coord"]].to_numpy()).max() < 1


def test_skims_follow_the_least_cost_route():
    scenarios = [
        {"name": "cheap", "tariff": {"base": 100}},
        {"name": "dear", "tariff": {"base": 900}},
    ]
    skims = tollscape.run(
        study(scenarios=scenarios), network=two_routes(), demand=trips((1, 2, 5)), skims=True
    ).skims
    values = skims[["time_min", "distance_km", "toll"]].fillna(-1).to_numpy().tolist()
    assert values[:4] == [[0, 0, 0], [20, 15, 100], [-1, -1, -1], [0, 0, 0]]
    assert values[5] == [30, 16, 0]


@pytest.mark.parametrize("seed", range(8))
def test_skims_add_up_to_the_oracles_least_cost(seed):
    document, links, demand = random_study(seed)
    result, oracle = (
        tollscape.run(document, network=links, demand=demand, skims=True),
        Oracle(document, links, demand),
    )
    link_min = (
        result.links.query("scenario == 'peak'").time_min.to_numpy().reshape(-1, 2)
        + oracle.distance_min[:, None]
    )
    skims = result.skims.query("scenario == 'peak'")
    for vehicle_class, routes in zip(document["classes"], oracle.routes):
        class_skims = (
            skims[skims["class"] == vehicle_class["name"]]
            .set_index(["origin", "destination"])
            .sort_index()
        )
        cost = class_skims.time_min + class_skims.toll / vehicle_class["value_of_time"]
        cost += class_skims.distance_km * document["model"]["distance_min_per_km"]
        for od in routes:
            expected = oracle.cheapest(
                od, vehicle_class, document["scenarios"][1]["tariff"], link_min
            )
            assert list(cost[od]) == pytest.approx(expected)


def test_skims_as_csv_and_omx_agree(tmp_path):
    for kind in ("csv", "omx"):
        assert (
            command(
                "run", CASES / "stepped-toll/study.json", "--out", tmp_path / kind, "--skims", kind
            )
            == 0
        )
    rows = pd.read_csv(tmp_path / "csv/skims.csv").query(
        "scenario == 'steps' and `class` == 'large' and slot == 'peak'"
    )
    with openmatrix.open_file(str(tmp_path / "omx/skims.omx")) as file:
        assert list(file.mapping("zone_id")) == [1, 2, 3, 4, 5, 6]
        assert list(file["toll_steps_large_peak"][:].ravel()) == list(rows.toll)
    assert rows.toll.max() == 1800


def test_users_text_is_never_a_formula_or_a_path(tmp_path):
    names = ["=1+1", "../a", "-10%"]
    links = two_routes(link_id=["@SUM(A1)", "-5", "x", "y"])
    result = tollscape.run(
        study(scenarios=[{"name": n} for n in names]), network=links, demand=trips((1, 2, 5))
    )
    tollscape.save(result, tmp_path / "out")
    written = pd.read_csv(tmp_path / "out/links.csv")
    assert list(written.scenario.unique()) == ["'=1+1", "../a", "'-10%"]
    assert list(written.link_id[:2]) == ["'@SUM(A1)", "-5"]
    assert list(result.links.scenario.unique()) == names
    assert [path.name for path in tmp_path.iterdir()] == ["out"]


def test_gmns_keeps_closed_zones_and_leaves_out_footpaths(tmp_path):
    links = roads(
        (1, 2, "arterial", 1, 1),
        (2, 3, "arterial", 1, 1),
        *[(1, 3, "arterial", 1, t) for t in (5, 9)],
    )
    links.assign(WKT="LINESTRING (0 0, 1 1)").to_csv(tmp_path / "roads.csv", index=False)
    trips((1, 3, 10), (2, 3, 1)).to_csv(tmp_path / "od.csv", index=False)
    classes = [{"name": "car", "value_of_time": 1, "demand": "od.csv"}]
    (tmp_path / "s.json").write_text(
        json.dumps(study(network="roads.csv", zones={}, classes=classes))
    )
    assert command("export", tmp_path / "s.json", "--out", tmp_path / "gmns") == 0
    table = pd.read_csv(tmp_path / "gmns/link.csv").assign(
        allowed_uses=["auto", "", "walk,bike", "all"]
    )
    table.to_csv(tmp_path / "gmns/link.csv", index=False)
    assert command("import", tmp_path / "gmns", "--out", tmp_path / "in") == 0
    assert tollscape.run(tmp_path / "in/study.json").scenarios[0][
        "total_time_min"
    ] == pytest.approx(91)


@pytest.mark.parametrize("unused", ["0", ""])
def test_gmns_keeps_its_unused_toll_and_time_columns_to_no_effect(unused, tmp_path):
    def imported(name, headings, cells):
        (source := tmp_path / name).mkdir()
        (source / "node.csv").write_text("node_id,x_coord,y_coord,zone_id\n1,0,0,1\n2,900,0,2\n")
        (source / "demand.csv").write_text("o_zone_id,d_zone_id,volume\n1,2,500\n")
        (source / "link.csv").write_text(
            f"link_id,from_node_id,to_node_id,length,free_speed,capacity{headings}\n"
            f"1,1,2,1,50,900{cells}\n"
        )
        made = tollscape.import_study(source, source / "out", length_unit="km")
        result = tollscape.run(made.path)
        return made.warnings, made.notes, result.warnings, result.summary.to_csv()

    assert imported("with", ",toll,free_flow_time", f",{unused},{unused}") == imported(
        "bare", "", ""
    )
    links = pd.read_csv(tmp_path / "with/out/links.csv", dtype=str, keep_default_na=False)
    assert (links.toll[0], links.time[0]) == (unused and "0.0", "")


def test_tntp_zones_keep_their_through_column_if_the_passable_ones_have_no_links(tmp_path):
    net = "<NUMBER OF ZONES> 3\n<FIRST THRU NODE> 3\n<END OF METADATA>\n1 2 100 1 1 0 4 0 0 1 ;\n"
    (tmp_path / "t_net.tntp").write_text(net)
    assert command("import", tmp_path / "t_net.tntp", "--out", tmp_path) == 0
    assert list(pd.read_csv(tmp_path / "zones.csv").through) == [0, 0]


def test_importing_again_keeps_an_edited_study(tmp_path):
    text = NET.format(first=1, length=1, toll=0)
    import_net(tmp_path, text)
    (tmp_path / "out/study.json").write_text("my edits")
    assert import_net(tmp_path, text) == 0
    assert [file.read_text() for file in (tmp_path / "out").glob("*earlier*")] == ["my edits"]


def test_skims_of_an_earlier_run_do_not_outlive_it(tmp_path):
    command("run", CASES / "re-entry/study.json", "--out", tmp_path, "--skims", "csv")
    assert (tmp_path / "skims.csv").exists()
    command("run", CASES / "stepped-toll/study.json", "--out", tmp_path)
    assert not (tmp_path / "skims.csv").exists()
