"""Check network: each planted fault is found, in its place, and a sound network has none."""

import json
import re
from dataclasses import replace

import geopandas as gpd
import pandas as pd
import pytest
from builders import SHARED_DATA, needs_shared_data, study, trips
from shapely.geometry import LineString

from tollscape.cli import main
from tollscape.core.base.about import RESOURCES
from tollscape.core.base.progress import Monitor
from tollscape.core.jobs.check import check_study
from tollscape.core.study.document import load_study, parse_study

PLACES = {
    1: (0, 0),
    2: (4, 0),
    3: (8, 0),
    11: (1, 1),
    12: (5, 1),
    13: (7, 1),
    21: (0, 5),
    22: (1, 5),
    23: (8.005, 0),
    24: (9, 0),
}
SOUND = [
    (1, 2, "arterial", 0),
    (2, 3, "arterial", 0),
    (1, 11, "ramp", 1),
    (11, 12, "expressway", 1),
    (12, 13, "expressway", 1),
    (13, 3, "ramp", 1),
]


def network(rows, **columns):
    table = pd.DataFrame(rows, columns=["from_node", "to_node", "road_type", "direction"])
    lines = [LineString([[1000 * km for km in PLACES[n]] for n in row[:2]]) for row in rows]
    table = table.assign(**{"speed": 50, "capacity": 1000, **columns})
    return gpd.GeoDataFrame(table, geometry=lines, crs="EPSG:6674")


def findings(links, demand=((1, 3, 10),)):
    parsed = parse_study(study(), RESOURCES)
    (car,) = parsed.classes
    car = replace(car, demand=replace(car.demand, table=trips(*demand)))
    parsed = replace(parsed, network=replace(parsed.network, table=links), classes=(car,))
    return check_study(parsed, Monitor()).findings


def test_sound_networks_have_no_findings():
    assert findings(network(SOUND)) == []
    assert (
        check_study(load_study(RESOURCES / "examples/bay-city/study.json"), Monitor()).findings
        == []
    )


@pytest.mark.parametrize(
    ("rows", "kind", "text", "starts_at"),
    [
        ([(21, 22, "arterial", 0)], "island", "row 6: an island", 21),
        ([(23, 24, "arterial", 0)], "gap", "ends 5.0 m from another", None),
        ([(12, 22, "ramp", 1)], "dead-end", "row 6 (id 7): this ramp leads nowhere", 12),
        ([(21, 12, "ramp", 1)], "dead-end", "this ramp cannot be reached", 21),
        (
            [(3, 12, "ramp", 1)],
            "wrong-way",
            "row 6 (id 7): this ramp meets the expressway against",
            3,
        ),
        ([(2, 12, "arterial", 0)], "no-ramp", "row 6 (id 7)", 2),
        ([(11, 2, "ramp", 1)], "ramps-only", "from node 1 to node 2", 1),
    ],
)
def test_a_planted_link_is_found(rows, kind, text, starts_at):
    finding = next(f for f in findings(network(SOUND + rows)) if f.kind == kind)
    assert text in finding.text
    assert starts_at is None or tuple(finding.lines[0][0] / 1000) == PLACES[starts_at]


def test_trips_with_no_route_or_no_free_one_are_blamed_on_their_zone():
    links = network([*SOUND, (21, 22, "arterial", 0), (12, 24, "ramp", 1)])
    messages = {
        f.kind: f.text for f in findings(links, [(1, 21, 4), (3, 21, 2.5), (1, 24, 7), (2, 24, 1)])
    }
    assert messages["unreachable"].startswith("Zone 21: 6.5 trips (1 to 21, 3 to 21) have no route")
    assert messages["no-free-route"].startswith("Zone 24: 8.0 trips")


def test_speeds_and_lengths():
    links = network(SOUND, speed=[50, 500, 50, 50, 50, 50], length=[4, 4, 1.4, 40, 2, 1.4])
    assert [(f.kind, re.search(r"row \d", f.text)[0]) for f in findings(links)] == [
        ("length", "row 3"),
        ("speed", "row 1"),
    ]
    (finding,) = findings(links.assign(length=links.geometry.length))
    assert 'set the length unit to "m"' in finding.text


def test_faulty_rows_are_placed_and_the_roads_are_checked_without_trips():
    (finding,) = findings(network(SOUND, capacity=[1, 0, 1, 1, 1, 1]))
    assert (finding.severity, finding.lines[0].tolist()) == ("error", [[4000, 0], [8000, 0]])
    kinds = [f.kind for f in findings(network([*SOUND, (21, 22, "arterial", 0)]), [(1, 99, 1)])]
    assert kinds == ["input", "island"]


def test_the_command_says_whether_the_study_can_run(tmp_path, capsys):
    network([*SOUND, (21, 22, "arterial", 0)]).to_file(tmp_path / "roads.gpkg")
    classes = [{"name": "car", "value_of_time": 1, "demand": "od.csv"}]
    (tmp_path / "s.json").write_text(json.dumps(study(network="roads.gpkg", classes=classes)))
    assert main(["check", str(tmp_path / "s.json")]) == 2
    trips((1, 3, 1)).to_csv(tmp_path / "od.csv", index=False)
    assert main(["check", str(tmp_path / "s.json"), "--out", str(tmp_path / "out")]) == 0
    assert "roads.gpkg, feature 7: an island" in capsys.readouterr().out
    assert set(gpd.read_file(tmp_path / "out" / "findings.gpkg").kind) == {"island"}


@needs_shared_data
def test_tucsons_known_untidiness():
    reported = check_study(load_study(SHARED_DATA / "tucson" / "study.json"), Monitor()).findings
    assert sum(f.kind == "no-ramp" for f in reported) == 16
    captive = [
        re.search(r"([\d,.]+) trips", f.text)[1] for f in reported if f.kind == "no-free-route"
    ]
    assert sum(float(text.replace(",", "")) for text in captive) == pytest.approx(3 * 1362)
