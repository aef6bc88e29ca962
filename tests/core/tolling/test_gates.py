"""Keys, and tables that name gates and links, before and after an edit elsewhere."""

import geopandas as gpd
import pandas as pd
import pytest
from builders import problems_of, study
from shapely.geometry import LineString, Point

import tollscape
from tollscape.core.base.progress import Monitor
from tollscape.core.jobs.toll_table import save_toll_table
from tollscape.core.results.difference import difference
from tollscape.core.study.document import json_text, load_study

ROADS = [
    *((f"x{k}", "expressway", 3, [(5000 * k, 0), (5000 * k + 5000, 0)]) for k in range(3)),
    *(
        (f"s{k}", "arterial", 30, [(5000 * k, 0), (5000 * k + 2500, -900), (5000 * k + 5000, 0)])
        for k in range(3)
    ),
]
CUL_DE_SAC = ("cul-de-sac", "arterial", 1, [(0, 0), (-300, 0)])
REVENUE = 499_898  # 1,000 trips choose between 3 minutes with a toll of 500, and 30 minutes


def saved_study(folder, is_edited, pairs=None, has_ids=True, **keys):
    rows = [CUL_DE_SAC] * is_edited + ROADS
    roads = pd.DataFrame(rows, columns=["link_id", "road_type", "time", "WKT"])
    roads = roads.assign(WKT=[LineString(xy).wkt for xy in roads.WKT], capacity=2000, alpha=0)
    roads.assign(direction=1).iloc[:, 1 - has_ids :].to_csv(folder / "roads.csv", index=False)
    (folder / "zones.csv").write_text("zone_id,WKT\nA,POINT (5000 0)\nB,POINT (10000 0)\n")
    (folder / "od.csv").write_text("origin,destination,trips\nA,B,1000\n")
    if pairs is not None:
        (folder / "pairs.csv").write_text(pairs)
    document = study(
        keys.pop("tariff", {"base": 100, "pairs": pairs and "pairs.csv"}),
        network={"path": "roads.csv", "crs": "EPSG:6674"},
        zones={"path": "zones.csv", "crs": "EPSG:6674", "through": True},
        classes=[{"name": "car", "value_of_time": 50, "demand": "od.csv"}],
        **keys,
    )
    (folder / "study.json").write_text(json_text(document))
    return folder / "study.json"


@pytest.mark.parametrize("is_edited", [False, True])
@pytest.mark.parametrize(
    "pairs",
    [
        "entry,exit,toll\nPOINT (5000.4 0),point(10000 -0.5),500\n",
        "entry,exit,entry_key,exit_key,toll\n2,3,POINT (5000 0),POINT (10000 0),500\n",
        "entry_link,exit_link,toll\nx1,x1,500\n",
        "entry,exit,toll\nx1,x1,500\n",
    ],
)
def test_a_stable_name_prices_the_same_pair(pairs, is_edited, tmp_path):
    result = tollscape.run(saved_study(tmp_path, is_edited, pairs))
    assert result.scenarios[0]["revenue"] == pytest.approx(REVENUE, abs=1)
    assert not any("generated" in warning for warning in result.warnings)


def test_generated_numbers_keep_their_meaning_with_a_warning(tmp_path):
    result = tollscape.run(saved_study(tmp_path, False, "entry,exit,toll\n2,3,500\n"))
    assert result.scenarios[0]["revenue"] == pytest.approx(REVENUE, abs=1)
    assert "pairs.csv relies on generated" in "\n".join(result.warnings)


@pytest.mark.parametrize(
    ("rows", "message"),
    [("POINT (5002 0),3,500", "not a ramp pair"), ("2,3,500\nx1,x1,400", "repeats another")],
)
def test_a_far_point_or_a_pair_named_twice_is_refused(rows, message, tmp_path):
    assert message in problems_of(saved_study(tmp_path, False, f"entry,exit,toll\n{rows}\n"))[0]


def test_a_ramp_is_followed_to_its_gate(tmp_path):
    ends = [(1, 2), (1, 5), (5, 6), (6, 7), (7, 8), (8, 2)]
    network = pd.DataFrame(ends, columns=["from_node", "to_node"]).assign(
        link_id=[1, 2, 3, 4, 5, 6],
        road_type=["arterial", "ramp", "ramp", "expressway", "ramp", "ramp"],
        **dict.fromkeys(["length", "time", "capacity", "direction"], 1),
    )
    (tmp_path / "pairs.csv").write_text("entry_link,exit_link,toll\n3,5,70\n")
    demand = pd.DataFrame({"origin": [1], "destination": [2], "trips": [1]})
    document = study({"pairs": str(tmp_path / "pairs.csv")})
    assert list(tollscape.run(document, network=network, demand=demand).ramp_pairs.toll_car) == [70]


def test_the_exported_toll_table_gives_the_same_tolls_after_an_edit(tmp_path):
    slots = [{"name": "am"}, {"name": "pm"}]
    path = saved_study(tmp_path, False, tariff={"per_km": [20, 30]}, slots=slots)
    before = tollscape.run(path).ramp_pairs
    save_toll_table(load_study(path), 0, tmp_path / "tolls.gpkg", Monitor())
    path = saved_study(tmp_path, True, tariff={"pairs": "tolls.gpkg"}, slots=slots)
    after = tollscape.run(path).ramp_pairs
    columns = ["entry_key", "exit_key", "slot", "toll_car"]
    assert after[columns].equals(before[columns]) and list(after.entry) != list(before.entry)


@pytest.mark.parametrize("has_ids", [False, True])
def test_link_keys_survive_an_edit_and_name_a_count(has_ids, tmp_path):
    before = tollscape.run(saved_study(tmp_path, False, has_ids=has_ids)).links
    assert before.link_key.is_unique and before.link_key.max() < 10**15
    (tmp_path / "counts.csv").write_text(f"link_key,count\n{before.link_key[1]},900\n")
    observed = {"counts": "counts.csv"}
    after = tollscape.run(saved_study(tmp_path, True, has_ids=has_ids, observed=observed))
    assert list(after.links.link_key[1:]) == list(before.link_key)
    assert list(after.tables["count_comparison"].modelled) == pytest.approx([before.flow_car[1]])


@pytest.mark.parametrize(
    ("ends", "is_warned"), [("POINT (5000 0),POINT (10000 0)", False), ("3,4", True)]
)
def test_counts_and_surveys_name_nodes_by_position(ends, is_warned, tmp_path):
    (tmp_path / "counts.csv").write_text(f"from_node,to_node,count\n{ends},900\n")
    (tmp_path / "survey.csv").write_text(f"entry,exit,trips\n{ends},900\n")
    observed = {"counts": "counts.csv", "ramp_survey": "survey.csv"}
    result = tollscape.run(saved_study(tmp_path, True, observed=observed))
    assert result.tables["count_fit"].modelled[0] == pytest.approx(1000)
    assert result.tables["survey_fit"].modelled[0] == pytest.approx(1000, abs=1)
    assert sum("generated" in warning for warning in result.warnings) == 2 * is_warned


@pytest.mark.parametrize("key", ["link_key", "link_id"])
def test_scenarios_are_compared_by_key(key):
    rows = [("a", 1, 10.0), ("a", 2, 20.0), ("b", 3, 5.0), ("b", 1, 14.0)]
    links = gpd.GeoDataFrame(
        rows, columns=["scenario", key, "flow_pcu"], geometry=[Point(0, 0)] * 4
    )
    table = difference(links.assign(from_node=1, to_node=2, slot="am", converged=True), "b", "a")
    assert dict(zip(table[key], table.change_pcu)) == {3: 5, 1: 4, 2: -20}
