"""Gravity, growth, sketch trips and their maps."""

import json
import shutil

import numpy as np
import pandas as pd
import pytest
from builders import roads, trips
from builders import study as any_study

import tollscape
from tollscape.cli import main
from tollscape.core.base.about import RESOURCES

ZONES = [1, 2, 3, 4]
MINUTES = np.abs(np.subtract.outer([0, 4, 10, 18], [0, 4, 10, 18]))
STREET = [(1, 2, "arterial", 4, 4), (2, 3, "arterial", 6, 6), (3, 4, "arterial", 8, 8)]
ENDS = pd.DataFrame(
    {"zone_id": ZONES, "origins": [100, 200, 300, 400], "destinations": [400, 100, 250, 250]}
)


def study(**keys):
    return any_study(**{"model": {"type": "equilibrium"}, **keys})


def make(zone_data, links=STREET, demand=None, document=None, **keys):
    document = {**(document or study()), "demand_model": keys}
    network = roads(*links, direction=0)
    return tollscape.make_trips(document, network=network, zone_data=zone_data, demand=demand)


def matrix(made, zones=ZONES):
    table = made.table.pivot_table("trips", "origin", "destination", "sum")
    return table.reindex(index=zones, columns=zones).fillna(0).to_numpy()


def test_gravity_meets_both_ends_and_the_mean_time_with_one_exponential_decay():
    made = make(ENDS, mean_trip_min=9)
    table = matrix(made)
    assert table.sum(axis=1) == pytest.approx(ENDS["origins"])
    assert table.sum(axis=0) == pytest.approx(ENDS["destinations"])
    assert (table * MINUTES).sum() / (table.sum() - table.trace()) == pytest.approx(9, abs=1e-3)

    def decay(i, j, k, m):
        """The balancing factors cancel in a cross ratio."""
        ratio = table[i, j] * table[k, m] / (table[i, m] * table[k, j])
        return -np.log(ratio) / (MINUTES[i, j] + MINUTES[k, m] - MINUTES[i, m] - MINUTES[k, j])

    assert decay(0, 1, 2, 3) == pytest.approx(decay(1, 0, 3, 2), rel=1e-3)
    assert decay(0, 1, 2, 3) > 0
    assert made.converged
    assert not made.warnings


def test_tolls_deter_trips_but_are_no_part_of_the_mean_time():
    network = roads(*STREET, direction=0, toll=[0, 500, 0])  # ten minutes' worth
    document = {**study(), "demand_model": {"mean_trip_min": 9}}
    table = matrix(tollscape.make_trips(document, network=network, zone_data=ENDS))
    assert (table * MINUTES).sum() / (table.sum() - table.trace()) == pytest.approx(9, abs=1e-3)
    free = matrix(tollscape.make_trips(study(), network=network.assign(toll=0), zone_data=ENDS))
    tolled = matrix(tollscape.make_trips(study(), network=network, zone_data=ENDS))
    assert tolled[:2, 2:].sum() < free[:2, 2:].sum() / 2


def test_households_make_the_trips_and_jobs_draw_them():
    data = pd.DataFrame({"TAZ": ZONES, "HH": [100, 0, 50, 50], "EMP": [0, 30, 10, 0]})
    table = matrix(make(data, trips_per_household=2, non_home_share=0, homeward_share=0))
    assert table.sum(axis=1) == pytest.approx([200, 0, 100, 100])
    assert table.sum(axis=0) == pytest.approx([0, 300, 100, 0])
    day = make(data)
    assert matrix(day).sum(axis=1) == pytest.approx(matrix(day).sum(axis=0))
    assert sum("guess" in warning for warning in day.warnings) == 2


EDGE = [*STREET, (8, 1, "connector", 1, 1), (4, 5, "arterial", 1, 1), (5, 9, "connector", 1, 1)]
TOWN = pd.DataFrame({"zone_id": [2, 3], "households": [100, 100], "jobs": [50, 150]})


def test_external_zones_send_their_counts_in_and_some_pass_through():
    edge = pd.DataFrame({"zone_id": [8, 9], "count": [600, 400]})
    table = matrix(make(pd.concat([TOWN, edge]), EDGE, through_share=0.25), [2, 3, 8, 9])
    assert table.sum(axis=1)[2:] == pytest.approx([300, 200])
    assert table.sum(axis=0)[2:] == pytest.approx([300, 200])
    assert table[2:, 2:] == pytest.approx(np.array([[0, 50], [50, 0]]))


def test_a_zone_without_data_takes_the_nearest_whole_count_on_its_road():
    rows = [(1, 2, 300), (2, 1, 280), (2, 3, 999), (5, 4, 150)]
    counts = [dict(zip(("from_node", "to_node", "count"), row)) for row in rows]
    made = make(TOWN, EDGE, document=study(observed={"counts": {"rows": counts}}))
    ends = made.trip_ends.set_index("zone_id").loc[[8, 9], ["origins", "destinations"]]
    # The count on the way out to zone 9 is too far in, so that of its way in stands for it.
    assert ends.to_numpy() == pytest.approx(np.array([[300, 280], [150, 150]]))
    assert any("taken as external" in warning for warning in made.warnings)
    assert any("8, 9. They get no trips" in warning for warning in make(TOWN, EDGE).warnings)


def test_classes_share_the_trips_and_the_new_study_runs():
    classes = [{"name": name, "value_of_time": 50} for name in ("car", "van")]
    made = make(ENDS, document=study(classes=classes), class_shares={"car": 3, "van": 1})
    assert made.table.groupby("class")["trips"].sum().to_dict() == pytest.approx(
        {"car": 750, "van": 250}
    )
    scaled = [{**x, "demand": {"scale": scale}} for x, scale in zip(classes, (0.6, 0.2))]
    pd.testing.assert_frame_equal(make(ENDS, document=study(classes=scaled)).table, made.table)
    totals = tollscape.run(made.study).scenarios[0]
    assert totals["trips_assigned"] + totals["trips_intrazonal"] == pytest.approx(1000)
    assert not totals["sketch_trips"]


def test_furness_meets_the_totals_and_keeps_the_pattern():
    base = np.random.default_rng(1).uniform(1, 9, (4, 4)) * (MINUTES != 18)
    rows = [(o + 1, d + 1, base[o, d]) for o, d in np.ndindex(4, 4)]
    made = make(ENDS, demand=trips(*rows), method="growth")
    expected = base.copy()
    for _ in range(500):
        expected *= (ENDS["origins"].to_numpy() / expected.sum(axis=1))[:, None]
        expected *= ENDS["destinations"].to_numpy() / expected.sum(axis=0)
    assert matrix(made) == pytest.approx(expected, abs=1e-4)
    assert made.trip_ends["origins_before"].to_numpy() == pytest.approx(base.sum(axis=1))
    doubled = make(pd.DataFrame({"zone_id": ZONES, "growth": 2}), demand=trips(*rows))
    assert matrix(doubled) == pytest.approx(2 * base, abs=1e-4)


def test_totals_that_cannot_be_met_are_not_passed_off():
    future = pd.DataFrame({"zone_id": [1, 2], "origins": [10, 30], "destinations": [10, 30]})
    made = make(future, demand=trips((1, 2, 5), (2, 1, 5)), method="growth")
    assert not made.converged
    assert any("could not be met" in warning for warning in made.warnings)


@pytest.mark.parametrize(
    ("data", "keys", "words"),
    [
        (ENDS, {"mean_trip_min": 60}, "it can be from"),
        (ENDS.assign(zone_id=[1, 2, 3, 77]), {}, 'no zone "77"'),
        (ENDS.assign(zone_id=[1, 2, 3, 3]), {}, "used twice"),
        (ENDS.assign(origins=[1, -2, 3, 4]), {}, "negative"),
        (ENDS.assign(origins=[1, "many", 3, 4]), {}, "not a number"),
        (ENDS.drop(columns="destinations"), {}, 'no column for "destinations"'),
        (ENDS[["zone_id"]].assign(area=1), {}, "needs zone data"),
        (ENDS, {"class_shares": {"bus": 1}}, 'no class "bus"'),
        (ENDS, {"method": "growth", "demand": trips((1, 2, 5), (3, 4, 5))}, "none today"),
    ],
)
def test_faulty_zone_data_are_refused(data, keys, words):
    with pytest.raises(tollscape.InputError, match=words):
        make(data, **keys)


def test_desire_lines_add_both_ways_and_follow_the_scenario():
    scenarios = [{"name": "now"}, {"name": "later", "demand": {"scale": 2}}]
    demand = trips((1, 2, 5), (2, 1, 3), (4, 3, 20), (3, 3, 7))
    mapped = tollscape.map_trips(
        study(scenarios=scenarios), network=roads(*STREET), demand=demand, scenario="later"
    )
    lines = mapped.desire_lines[["zone_a", "zone_b", "trips", "a_to_b", "b_to_a"]]
    assert lines.to_numpy().tolist() == [[3, 4, 40, 0, 40], [1, 2, 16, 10, 6]]
    ends = mapped.trip_ends[["origins", "destinations", "intrazonal"]].to_numpy().tolist()
    assert ends == [[10, 6, 0], [6, 10, 0], [14, 54, 14], [40, 0, 0]]


def test_sketch_trips_say_so_wherever_they_go(tmp_path, capsys):
    town = shutil.copytree(RESOURCES / "examples" / "ring-radial", tmp_path / "town")
    (town / "demand.csv").unlink()
    document = json.loads((town / "study.json").read_text())
    document |= {"scenarios": document["scenarios"][:1], "model": {"type": "equilibrium"}}
    (town / "study.json").write_text(json.dumps(document))
    command = ["demand", str(town / "study.json"), "--out"]
    assert main([*command, str(town)]) == 2  # it would replace the study
    for _ in range(2):  # but it may replace its own work
        assert main([*command, str(tmp_path / "made")]) == 0
    capsys.readouterr()
    made = tmp_path / "made" / "study.json"
    assert main(["run", str(made), "--out", str(tmp_path / "run")]) == 0
    assert "not a forecast" in capsys.readouterr().out
    summary = json.loads((tmp_path / "run" / "summary.json").read_text())
    assert all(totals["sketch_trips"] for totals in summary["scenarios"])
    assert main(["export", str(made), "--out", str(tmp_path / "gmns")]) == 0
    assert "not a forecast" in "".join(capsys.readouterr())

    result = tollscape.run(town / "study.json", demand=made.with_name("trips.csv"))
    assert result.is_sketch
    tollscape.report(result, tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert page.count("<figcaption>SKETCH TRIPS") == page.count("<figcaption>") > 0
    assert "<h1>SKETCH TRIPS" in page
    growth = pd.DataFrame({"zone_id": tollscape.map_trips(made).trip_ends["zone_id"], "growth": 2})
    assert tollscape.make_trips(made, zone_data=growth).is_sketch


def test_sketch_trips_about_fill_the_roads_whatever_their_capacity():
    zones = pd.DataFrame({"zone_id": ZONES, "node_id": ZONES})
    for capacity in (100, 5000):
        network = roads(*STREET, direction=0, capacity=capacity)
        made = tollscape.make_trips(study(), network=network, zones=zones)
        assert tollscape.run(made.study).links["flow_pcu"].max() == pytest.approx(
            0.8 * capacity, rel=1e-3
        )


def test_a_study_in_the_folder_is_not_replaced(tmp_path):
    (tmp_path / "study.json").write_text("mine")
    with pytest.raises(tollscape.InputError, match="would be replaced"):
        tollscape.save(make(ENDS), tmp_path)
    assert (tmp_path / "study.json").read_text() == "mine"


def grown(heading, factors):
    data = pd.DataFrame({"zone_id": ZONES, heading: factors})
    return make(data, demand=trips((1, 2, 100), (2, 1, 100), (3, 4, 10), (4, 3, 10)))


@pytest.mark.parametrize(("factor", "is_odd"), [(0.1, True), (1.1, False), (110, True)])
def test_growth_that_looks_like_a_rate_is_warned_of(factor, is_odd):
    made = grown("growth", factor)
    assert made.table["trips"].sum() == pytest.approx(220 * factor)
    assert any("not as a rate" in x for x in made.warnings) == is_odd


@pytest.mark.parametrize("heading", ["Growth (%)", "伸び率（％）"])
def test_growth_in_percent_is_refused(heading):
    with pytest.raises(tollscape.InputError, match="is in percent"):
        grown(heading, 2)


def test_a_dash_for_growth_keeps_a_zones_trips():
    made = grown("growth", [1.1, 1.1, "-", "-"])
    assert made.table["trips"].sum() == pytest.approx(220 + 20)
    assert any("lacks a future total" in x for x in made.warnings)


@pytest.mark.parametrize(("unit", "is_warned"), [("000s", True), ("千世帯", True), ("2000", False)])
def test_zone_data_in_thousands_is_warned_of(unit, is_warned):
    data = pd.DataFrame({"zone_id": ZONES, f"Households ({unit})": 2.5, "jobs": 1})
    made = make(data, trips_per_household=1)
    assert made.table["trips"].sum() == pytest.approx(10)
    assert any("in thousands" in x for x in made.warnings) == is_warned


def test_a_zone_with_nothing_but_its_id_is_no_note():
    data = pd.DataFrame({"zone_id": ZONES, "households": [5, 5, 5, None], "jobs": [1, 1, 1, None]})
    made = make(data, trips_per_household=1)
    assert made.table["trips"].sum() == pytest.approx(15)
    assert len(made.trip_ends) == 4 and made.warnings
