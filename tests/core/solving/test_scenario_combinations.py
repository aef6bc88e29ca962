"""Changed roads and trips, together with the jobs and outputs that must follow them."""

import numpy as np
import pytest
from builders import problems_of, roads, trips, two_routes
from road_changes import adding, bridge, changing, town, with_scenarios

import tollscape
from tollscape.core.base.progress import Monitor
from tollscape.core.jobs.check import check_study
from tollscape.core.jobs.select_link import select_links
from tollscape.core.jobs.validate import validate
from tollscape.core.results.difference import difference
from tollscape.core.results.result_folder import write_skims
from tollscape.core.search.best_so_far import BestSoFar
from tollscape.core.study.given import given_study

SHORT_LINK = {"length": 1, "time": 1, "capacity": 999, "direction": 1, "alpha": 0}


def in_town(*scenarios, with_node_ids=True, **keys):
    document = with_scenarios(*scenarios, network={"fields": {"speed": "KMH"}}, **keys)
    return given_study(document, **town(with_node_ids))


def warns(result, words):
    return any(words in warning for warning in result.warnings)


def test_skims_line_up_when_scenarios_have_other_zones(tmp_path):
    h5py = pytest.importorskip("h5py")
    links = roads((1, 2, "arterial", 5, 5), (2, "x", "arterial", 1, 1), direction=0)
    table = {"rows": [{"origin": 1, "destination": "x", "trips": 5}]}
    document = with_scenarios({}, {"demand": {"by_class": {"car": table}}})
    result = tollscape.run(document, network=links, demand=trips((1, 2, 100)), skims=True)
    write_skims(result.skims, tmp_path, "omx", Monitor())
    with h5py.File(tmp_path / "skims.omx") as file:
        assert file["lookup/zone_id"][:].tolist() == [b"1", b"2", b"x"]
        from_first = [file[f"data/time_min_{name}_car_hour"][0] for name in "ab"]
    np.testing.assert_array_equal(from_first, [[0, 5, np.nan], [0, np.nan, 6]])


def test_two_alignments_between_the_same_nodes_are_two_roads():
    plans = [
        adding({**bridge(0), "WKT": f"LINESTRING (10000 0, {x} 500, 10000 1000)"})
        for x in (10_200, 9800)
    ]
    links = tollscape.run(in_town({}, *plans)).links
    bends = [line.coords[1][0] for line in links.query("status == 'new'").geometry]
    assert bends == [10_200, 10_200, 9800, 9800]
    by_status = difference(links, "c", "b").groupby("status").change_pcu.sum()
    assert dict(by_status) == pytest.approx({"": 0, "new": 110, "closed": -110})


def test_a_bypass_does_not_pass_for_the_link_that_another_new_road_cuts():
    bypass = {**bridge(0), "WKT": "LINESTRING (0 0, 5000 -900, 10000 0)", "length": 50}
    document = with_scenarios(
        {}, adding(bridge(6000), bypass), network={"fields": {"speed": "KMH"}}
    )
    tables = town(False)
    tables["network"] = tables["network"].drop(columns="link_id")
    links = tollscape.run(document, **tables).links
    assert sorted(links.query("status == 'new'").length_km) == [1, 1, 50, 50]


def test_a_link_keeps_its_key_when_a_parallel_one_turns_round():
    links = roads((1, 2, "arterial", 1, 5), (1, 2, "arterial", 1, 9))
    document = with_scenarios({}, changing([1], set={"direction": -1}))
    result = tollscape.run(document, network=links, demand=trips((1, 2, 100)))
    change = difference(result.links, "b", "a").set_index(["link_id", "status"]).change_pcu
    assert dict(change) == {(1, "new"): 0, (2, ""): 100, (1, "closed"): -100}


def test_doubtful_new_roads_are_warned_of():
    undirected = {name: x for name, x in bridge(6000).items() if name != "direction"}
    assert warns(tollscape.run(in_town({}, adding(undirected))), "no direction field")
    no_curve = {name: x for name, x in bridge(6000).items() if name != "alpha"}
    assert warns(tollscape.run(in_town({}, adding(no_curve))), "default delay curve")
    assert not warns(tollscape.run(in_town({}, adding(bridge(6000)))), "default delay curve")
    in_metres = in_town({}, adding({**bridge(6000), "length": 1000}))
    assert warns(tollscape.run(in_metres), "a likely unit error")
    by_ids = {"based_on": "b", **adding({**SHORT_LINK, "from_node": 2, "to_node": 5})}
    assert warns(tollscape.run(in_town({}, adding(bridge(6000)), by_ids)), "nodes 5 were made")


def test_a_drawn_road_that_ends_on_two_nodes_says_which_it_joins():
    tables = town(True)
    tables["network"].loc[2, "from_node"] = 9
    line = {**bridge(0), "WKT": "LINESTRING (0 0, 10000 1000)", "length": 10}
    document = with_scenarios({}, adding(line), network={"fields": {"speed": "KMH"}})
    assert warns(tollscape.run(document, **tables), "nodes 1, 9 lie in one place")


def test_changes_that_would_do_less_than_they_seem_are_not_silent():
    tables = {"network": two_routes(RATE=[1, np.nan, 1, 1]), "demand": trips((1, 2, 9))}
    retyped = with_scenarios(
        {},
        changing([1], set={"road_type": "expressway"}),
        network={"defaults": {"beta": {"expressway": 6}}},
    )
    assert warns(tollscape.run(retyped, **tables), "but not beta")
    scaled = with_scenarios({}, changing([2, 3], scale={"RATE": 1.2}))
    assert "is blank" in problems_of(scaled, **tables)[0]


def test_select_link_follows_an_id_through_every_plan():
    links = roads((1, 2, "arterial", 5, 9), (1, 3, "arterial", 1, 1))
    plans = [adding({**SHORT_LINK, "from_node": start, "to_node": 2}) for start in (1, 3)]
    study = given_study(with_scenarios({}, *plans), links, None, trips((1, 2, 100)))
    use = select_links(study, Monitor(), links=[{"link_id": 3}])
    assert use.od_pairs[["scenario", "vehicles"]].to_numpy().tolist() == [["b", 100], ["c", 100]]
    assert warns(use, '"a" has none of the selected links')


def test_the_baseline_is_validated_though_tolls_name_a_planned_road():
    study = in_town(
        {"tariffs": {"bridge": {"by_link": {"new": 10}}}},
        {"based_on": "a", **adding({**bridge(6000), "link_id": "new"})},
        toll_systems=[{"name": "bridge", "links": {"ids": ["new"]}, "charge": "links"}],
        observed={"counts": {"rows": [{"link_id": 1, "count": 110}]}},
    )
    assert validate(study, Monitor()).converged
    assert tollscape.map_trips(study) is not None


def test_the_check_covers_each_scenarios_roads():
    closure, in_metres = {"network": {"close": [{"ids": [3]}]}}, {**bridge(6000), "length": 1000}
    findings = check_study(in_town({}, closure, adding(in_metres)), Monitor()).findings
    of_scenarios = {(x.text[:12], x.kind) for x in findings if x.text.startswith("Scenario")}
    assert of_scenarios == {('Scenario "b"', "unreachable"), ('Scenario "c"', "length-unit")}


def box(west, east):
    corners = f"{west} -100, {east} -100, {east} 100, {west} 100, {west} -100"
    return {"rows": [{"WKT": f"POLYGON (({corners}))"}]}


def test_a_scenario_may_close_every_road_into_a_cordon():
    study = in_town(
        {"tariff": {"base": 3}},
        {"based_on": "a", "network": {"close": [{"ids": [1]}]}},
        toll_systems=[{"name": "centre", "cordon": box(9000, 11_000)}],
    )
    assert list(tollscape.run(study).summary.revenue) == pytest.approx([30, 0])


def test_a_cut_that_moves_a_link_out_of_a_tolled_area_is_warned_of():
    for west, is_moved in ((4000, True), (100, False)):
        systems = [{"name": "road", "links": {"inside": box(west, 9000)}, "charge": "links"}]
        result = tollscape.run(in_town({}, adding(bridge(6000)), toll_systems=systems))
        assert warns(result, "a new road cuts links 1,") == is_moved


def test_a_table_of_tolls_may_stand_in_the_study_and_serve_two_systems_that_a_scenario_closes():
    links = roads((1, 2, "expressway", 5, 5), (2, 3, "expressway", 5, 5), (1, 3, "arterial", 9, 99))
    rows = [{"entry": 1, "exit": 2, "toll": 11}, {"entry": 2, "exit": 3, "toll": 200}]
    document = with_scenarios(
        {"tariffs": {name: {"pairs": {"rows": rows}} for name in "12"}},
        {"based_on": "a", "network": {"close": [{"ids": [1, 2]}]}},
        toll_systems=[{"name": name, "links": {"ids": [name]}} for name in "12"],
    )
    result = tollscape.run(document, network=links, demand=trips((1, 3, 10)))
    assert result.scenarios[0]["revenue_by_system"] == pytest.approx({"1": 110, "2": 2000})
    assert result.scenarios[1]["total_time_min"] == pytest.approx(990)


def test_a_scenario_may_not_close_every_road():
    closure = {"network": {"close": [{"ids": [1, 2, 3]}]}}
    assert "no road is left open" in problems_of(in_town({}, closure))[0]


def test_a_searchs_study_keeps_the_planned_road_that_its_tolls_name(tmp_path):
    study = in_town(
        {},
        adding(bridge(7000)),
        adding({**bridge(6000), "link_id": "new"}),
        toll_systems=[{"name": "road", "links": {"ids": [3, "new"]}, "charge": "links"}],
        optimize={"objective": "revenue", "variables": {"base": {"min": 0, "max": 10}}},
    )
    so_far = BestSoFar(study, tmp_path)
    again = tollscape.run(tollscape.optimize(study, progress=so_far.update).study)
    assert tollscape.run(so_far.path, **town(True)).scenarios[-1]["revenue"] == pytest.approx(1100)
    assert dict(again.summary.revenue) == pytest.approx({"a": 0, "c": 0, "optimum": 1100})
