"""Counts and ramp surveys against the model, and the report and workbook that are handed over."""

import base64
import json
import math
import re
from html.parser import HTMLParser
from xml.etree import ElementTree

import geopandas as gpd
import numpy as np
import openpyxl
import pandas as pd
import pytest
from builders import CASES, roads, study, trips, two_routes
from observations import MODELS, write_study
from pytest import approx
from shapely.geometry import Point

import tollscape
from tollscape.cli import main
from tollscape.core.base import i18n
from tollscape.core.base.progress import Monitor
from tollscape.core.io.formats import xlsx_output
from tollscape.core.jobs import report

# Two streets and an expressway in a row, so that every model gives the same flows.
ROADS = roads(
    (1, 2, "arterial", 1, 5),
    (2, 3, "arterial", 1, 5),
    (3, 4, "expressway", 3, 2),
    (4, 5, "expressway", 4, 3),
    link_id=["a", "b", "c", "d"],
    direction=[0, 0, 1, 1],
    wkt=[
        *("LINESTRING (0 0, 1000 0)", "LINESTRING (1000 0, 1000 1000)"),
        *("LINESTRING (1000 1000, 4000 1000)", "LINESTRING (4000 1000, 8000 1000)"),
    ],
)
DEMAND = trips((1, 2, 400), (2, 1, 100), (2, 3, 800), (3, 4, 300), (3, 5, 100))


def town(folder, model="logit", links=ROADS, keys=None, **observed):
    document = study(
        {"base": 100},
        {"type": model, "slot_theta": 0},
        network={"crs": "EPSG:6674"},
        slots=[{"name": "am", "hours": 2, "share": 0.75}, {"name": "pm", "share": 0.25}],
        **(keys or {}),
    )
    return write_study(folder, document, network=links, demand=DEMAND, **observed)


def validated(path, *options):
    out = path.parent / "out"
    assert main(["validate", str(path), "--out", str(out), *options]) == 0
    return {x.stem.removeprefix("validation_"): pd.read_csv(x) for x in out.glob("*.csv")}


def test_the_statistics_for_every_model_on_the_same_counts(tmp_path):
    counts = pd.DataFrame(
        {"link_id": [*"abc"], "slot": ["am", "pm", None], "count": [300, 210, 900]}
    )
    survey = pd.DataFrame({"entry": [3, 3], "exit": [4, 5], "trips": [25, 25]})
    keys = {"observed": {"ramp_survey": {"scale": 10}}}
    path, other = town(tmp_path, keys=keys, counts=counts, ramp_survey=survey), town(tmp_path / "b")
    compared = [word for name in (*MODELS[1:], str(other)) for word in ("--compare", name)]
    tables = validated(path, *compared)
    modelled, observed = np.array([375.0, 200, 400]), np.array([300.0, 210, 900])
    gehs = [math.sqrt(2 * 37.5**2 / 337.5), math.sqrt(200 / 410), math.sqrt(2 * 500**2 / 1300 / 3)]
    assert tables["count_comparison"]["modelled"].to_numpy() == approx(np.tile(modelled, 6))
    assert tables["count_comparison"]["geh"].to_numpy() == approx(gehs * 6)
    fit = tables["count_fit"].query("by == 'all'")
    assert list(fit["model"]) == [*MODELS, "b/study.json"]
    x, y, rmse = modelled - 325, observed - 470, math.sqrt((75**2 + 10**2 + 500**2) / 3)
    expected = [x @ y / math.sqrt((x @ x) * (y @ y)), rmse, 100 * rmse / 470, 200 / 3]
    actual = fit[["correlation", "rmse", "rmse_pct", "geh_under_5_pct"]].to_numpy()
    assert actual == approx(np.tile(expected, (6, 1)))
    columns = [
        "observed",
        "modelled",
        "observed_mean_km",
        "modelled_mean_km",
        "distance_overlap_pct",
    ]
    assert tables["survey_fit"][columns].to_numpy() == approx(np.tile([500, 400, 5, 4, 75], (6, 1)))
    bands = tables["survey_distances"][["to_km", "observed", "modelled"]].to_numpy()[:4]
    assert bands == approx(np.array([[2, 0, 0], [4, 250, 300], [6, 0, 0], [8, 250, 100]]))
    layer = gpd.read_file(tmp_path / "out" / "validation.gpkg", layer="count_comparison")
    assert list(layer.length[:3]) == [1000, 1000, 3000]
    assert len(Page(tmp_path / "out" / "validation.html").images) == 2 * 6 + 1


@pytest.mark.parametrize(
    ("counts", "expected"),
    [
        ({"LINK_ID": ["a"], "Volume": [1]}, [500]),
        ({"link_id": ["a", "a"], "bearing": ["WB", 80], "count": [1, 1]}, [100, 400]),
        ({"A": [2, 2], "B": [1, 3], "count": [1, 1]}, [100, 800]),
        ({"link_id": ["a", "b"], "am": [1, 1], "pm": [None, 1]}, [375, 600, 200]),
        ({"link_id": ["b"], "car_pm": [1]}, [200]),
        ({"wkt": ["POINT (500 30)", "LINESTRING (990 100, 990 900)"], "count": [1, 1]}, [500, 800]),
        ({"wkt": ["POINT (995 10)"] * 3, "bearing": [*"NWS"], "count": [1] * 3}, [800, 100, 0]),
    ],
)
def test_a_count_finds_its_links(counts, expected, tmp_path):
    result = tollscape.run(town(tmp_path, counts=pd.DataFrame(counts)))
    assert list(result.tables["count_comparison"]["modelled"]) == approx(expected)


def test_a_layer_of_counts_in_another_crs_names_those_off_the_network(tmp_path):
    points = gpd.GeoDataFrame(
        {"count": [7, 0]}, geometry=[Point(2000, 1020), Point(0, 99)], crs=6674
    )
    points.to_crs(4326).to_file(tmp_path / "counts.gpkg")
    result = tollscape.run(town(tmp_path, keys={"observed": {"counts": "counts.gpkg"}}))
    assert list(result.tables["count_comparison"]["link_id"]) == ["c"]
    assert any("counts.gpkg, feature 2: this is left out" in text for text in result.warnings)


@pytest.mark.parametrize(
    ("kind", "rows", "message"),
    [
        ("counts", {"link_id": ["a"], "count": [-1]}, 'line 2 ("-1"): "count" is negative'),
        ("counts", {"link_id": ["a"], "count": ["many"]}, '"count" is not a number'),
        ("counts", {"link_id": ["a"], "count": [1], "slot": ["noon"]}, "no such slot"),
        ("counts", {"link_id": ["a"], "aadt": [1]}, 'no column for "count"'),
        ("counts", {"link_id": ["z"], "count": [1]}, "no row that can be used"),
        ("counts", {"link_id": ["c"], "count": [1]}, "several roads have this link id"),
        ("counts", {"link_id": ["a"], "count": [1], "bearing": ["up"]}, "bearing is not known"),
        ("counts", {"site": ["a"], "count": [1]}, "does not say where its counts are"),
        ("ramp_survey", {"entry": [4], "exit": [3], "trips": [1]}, "not a ramp pair"),
    ],
)
def test_faulty_observations_stop_a_validation_but_not_a_run(kind, rows, message, tmp_path, capsys):
    path = town(tmp_path, links=ROADS.assign(link_id=[*"abcc"]), **{kind: pd.DataFrame(rows)})
    assert main(["validate", str(path), "--out", str(tmp_path / "out")]) == 2
    printed = capsys.readouterr().err
    assert f"{kind}.csv" in printed and message in printed
    assert any("not validated" in text and message in text for text in tollscape.run(path).warnings)


def test_a_survey_is_compared_where_and_when_it_was_taken(tmp_path):
    survey = pd.DataFrame({"entry": [3], "exit": [4], "slot": ["pm"], "trips": [70]})
    result = tollscape.run(town(tmp_path, ramp_survey=survey))
    assert result.tables["survey_fit"]["modelled"][0] == approx(100)
    assert any("no rows for 1 of the network's entries" in text for text in result.warnings)
    assert not any("Check its period" in text for text in result.warnings)
    result = tollscape.run(town(tmp_path, ramp_survey=survey.drop(columns="slot")))
    assert any('70 vehicles, and "logit" gives 400' in text for text in result.warnings)


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.addresses, self.images, self.text = set(), [], [], ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags |= {tag, *(name for name, _ in attributes)}
        self.addresses += [value for name, value in attributes if name in ("src", "href")]
        if tag == "img":
            self.images.append(base64.b64decode(self.addresses[-1].partition(",")[2]))

    def handle_data(self, data):
        self.text += data


def test_the_report_stands_alone_and_users_text_stays_text(tmp_path):
    hostile = '=1+1 <script>x</script>" onload="$\\frac{$ {0} 料金 _x0041_'
    keys = {
        "name": hostile,
        "currency": hostile,
        "classes": [{"name": hostile, "value_of_time": 50}],
    }
    path = town(tmp_path, keys=keys, counts=pd.DataFrame({"link_id": ["a"], "count": [480]}))
    document = json.loads(path.read_text())
    document["scenarios"].append({"name": hostile, "tariff": {"base": [250, 50]}})
    document["slots"][0]["name"] = hostile
    path.write_text(json.dumps(document))
    assert main(["report", str(path), "--out", str(tmp_path / "out")]) == 0
    page = Page(tmp_path / "out" / "report.html")
    assert not page.tags & {"script", "onload", "link"}
    assert all(address.startswith(("data:", "#")) for address in page.addresses)
    assert f"{hostile}: Revenue rises by 100.0%." in page.text
    for expected in ("40,000", "80,000", "network.csv", "Convergence", "100% of the 1 traffic"):
        assert expected in page.text
    charts = [ElementTree.fromstring(x) for x in page.images if not x.startswith(b"\x89PNG")]
    assert len(charts) == 5 and len(page.images) == 5 + 7
    assert not [part for chart in charts for part in chart.iter() if "script" in part.tag]

    book = openpyxl.load_workbook(tmp_path / "out" / "report.xlsx")
    assert {"summary", "indicators", "zone_effects", "slot_shift", "links"} < set(book.sheetnames)
    assert not [x for sheet in book for row in sheet.rows for x in row if x.data_type == "f"]
    rows = {row[0]: row[1:] for row in book["comparison"].values}
    assert rows["Toll revenue"][1:] == approx((40_000, 80_000))
    assert openpyxl.utils.escape.unescape(rows["Toll revenue"][0]) == hostile


@pytest.mark.parametrize("model", MODELS)
def test_a_saved_run_with_no_map_is_reported_with_its_doubts(model, tmp_path):
    document = study({"base": 300}, {"type": model, "max_iterations": 1, "gap": 1e-14})
    result = tollscape.run(document, network=two_routes(alpha=1.0), demand=trips((1, 2, 3000)))
    tollscape.save(result, tmp_path)
    status = main(["report", str(tmp_path), "--out", str(tmp_path)])
    text = Page(tmp_path / "report.html").text
    assert status == 3 * (not result.converged)
    assert ("Not every calculation converged" in text) == (not result.converged)
    assert all(warning in text for warning in result.warnings)
    assert f"{result.scenarios[0]['revenue']:,.0f}" in text


def test_commute_has_a_report(tmp_path):
    assert main(["report", str(CASES / "commute" / "study.json"), "--out", str(tmp_path)]) == 0
    text = Page(tmp_path / "report.html").text
    assert "for the 4-hour period" in text and "departures from 07:50 to 08:15" in text
    assert "Departures in each 5 minutes" in text and "Late arrivals" in text


def test_commute_is_validated_by_the_clock(tmp_path):
    document = json.loads((CASES / "commute/study.json").read_text())
    document["network"]["path"] = str(CASES / "commute/links.csv")
    document["classes"][0]["demand"]["path"] = str(CASES / "commute/demand.csv")
    link = int(pd.read_csv(CASES / "commute/links.csv")["link_id"][0])
    rows = [{"link_id": link, "slot": slot, "count": 400} for slot in ("early", "late", "")]
    document |= {
        "slots": [{"name": "early", "hours": 2}, {"name": "late"}],
        "scenarios": document["scenarios"][:1],
        "observed": {"counts": {"rows": rows}},
    }
    (path := tmp_path / "study.json").write_text(json.dumps(document))
    assert main(["validate", str(path), "--out", str(tmp_path / "out")]) == 0
    result = tollscape.run(path)
    steps = result.links[result.links["link_id"] == link].set_index("slot")["flow_car"]
    early, total = steps[steps.index < "08:00"].sum(), steps.sum()
    counts = result.tables["count_comparison"]
    assert 0 < early < total
    assert list(counts["modelled"]) == approx([early, total - early, total])
    assert counts["geh"][2] == approx((2 * (total / 4 - 100) ** 2 / (total / 4 + 100)) ** 0.5)


def test_a_workbook_keeps_types_and_long_tables(tmp_path, monkeypatch):
    monkeypatch.setattr(xlsx_output, "MOST_ROWS", 2)
    table = pd.DataFrame(
        {"id": [1, 10**17 + 1, 3], "x": [0.1 + 0.2, np.nan, -1e-9], "ok": [True, False, True]}
    ).assign(text=[" a\nb ", None, "<&>"], **{f"c{at}": at for at in range(30)})
    xlsx_output.write_xlsx({"t": table, "none": table[:0]}, tmp_path / "a.xlsx", Monitor())
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert book.sheetnames == ["t", "t 2", "none"] and book["t"]["AH2"].value == 29
    assert [row[:4] for name in ("t", "t 2") for row in list(book[name].values)[1:]] == [
        (1, 0.1 + 0.2, True, " a\nb "),
        ("100000000000000001", None, False, None),
        (3, -1e-9, True, "<&>"),
    ]


@pytest.mark.parametrize("heading", ["時間帯", "Period", "when"])
def test_a_column_of_slots_is_read_or_warned_of(heading, tmp_path):
    counts = pd.DataFrame({"link_id": ["a"], heading: ["am"], "count": [375]})
    result = tollscape.run(town(tmp_path, counts=counts))
    is_unread = heading == "when"
    assert result.tables["count_comparison"]["modelled"][0] == approx(500 if is_unread else 375)
    assert (f'the column "{heading}" is not read' in "".join(result.warnings)) == is_unread


@pytest.mark.parametrize("heading", ["車種", "kind"])
def test_a_column_of_classes_is_read_or_warned_of(heading, tmp_path):
    keys = {"classes": [{"name": name, "value_of_time": 50} for name in "ab"]}
    counts = pd.DataFrame({"link_id": ["a"], heading: ["b"], "count": [500]})
    result = tollscape.run(town(tmp_path, keys=keys, counts=counts))
    is_unread = heading == "kind"
    assert result.tables["count_comparison"]["modelled"][0] == approx(500 * (1 + is_unread))
    assert sum("is not read" in text for text in result.warnings) == is_unread


def test_new_results_remove_an_outdated_report_and_nothing_of_the_users(tmp_path, monkeypatch):
    def reports():
        return {file.name for file in tmp_path.glob("report*")}

    monkeypatch.setattr(report, "_MAX_SHEET_ROWS", 3)
    tables = {"network": two_routes(), "demand": trips((1, 2, 9))}
    first, second = (tollscape.run(study({"base": base}), **tables) for base in (100, 200))
    tollscape.save(first, tmp_path)
    assert main(["report", str(tmp_path), "--out", str(tmp_path)]) == 0
    tollscape.save(first, tmp_path)
    assert {"report.html", "report.xlsx", "report_links.csv"} <= reports()
    for name in ("report_mine.csv", "report.xlsx"):
        (tmp_path / name).write_text("my notes")
    tollscape.save(second, tmp_path)
    assert reports() == {"report_mine.csv", "report.xlsx"}
    (tmp_path / "report.html").write_text("<p>Mine</p>")
    tollscape.save(first, tmp_path)
    assert reports() == {"report_mine.csv", "report.xlsx", "report.html"}


@pytest.mark.parametrize("closing_toll", [1500, 2500, 99999])
def test_a_change_from_next_to_nothing_is_stated_as_an_amount(closing_toll, tmp_path):
    tolls = {"closed": closing_toll, "open": 489.5818349}
    document = study(scenarios=[{"name": x, "tariff": {"base": y}} for x, y in tolls.items()])
    result = tollscape.run(document, network=two_routes(), demand=trips((1, 2, 1000)))
    report.save_report(result, tmp_path / "report.html", Monitor())
    text, (before, after) = Page(tmp_path / "report.html").text, result.summary["revenue"]
    assert f"Revenue rises by {after - before:,.0f}." in text
    assert "Expressway use rises by 526 vehicles." in text
    assert not re.search(r"\d,\d{3},\d{3}[.\d]*%|\d\d,\d{3}[.\d]*%|\d money|pay 0\.| 1 hours", text)
    assert "489.58 an entry" in text


def test_a_survey_alone_is_summed_up_and_the_console_speaks_japanese(tmp_path, capsys, monkeypatch):
    path = town(tmp_path, ramp_survey=pd.DataFrame({"entry": [3], "exit": [4], "trips": [350]}))
    validated(path)
    text = Page(tmp_path / "out" / "validation.html").text
    assert "gives 400 expressway entries, where the ramp survey has 350." in text
    monkeypatch.setattr(i18n, "_language", "ja")
    validated(path)
    assert "相関係数" in capsys.readouterr().out
