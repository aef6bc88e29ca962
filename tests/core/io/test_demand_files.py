"""OD tables in the forms that analysts have: each must give the result of the clean one."""

import numpy as np
import openmatrix
import openpyxl
import pandas as pd
import pytest
from builders import problems_of, roads, study

import tollscape
from tollscape.core.base import limits
from tollscape.core.io.formats import workbook

NETWORK = roads(*[(a, b, "arterial", 1, 1) for a, b in ((1, 2), (2, 1), (1, 30), (30, 1))])
MATRIX = [[0, 1234.5, 7], [20, 0, 0], [0.125, 0, 0]]
FLOWS = [1234.5, 20, 7, 0.125]
ROWS = "origin,destination,trips\n1,2,1234.5\n1,30,7\n2,1,20\n30,1,0.125\n"
TWO_SLOTS = {"slots": [{"name": "am"}, {"name": "pm"}], "model": {"slot_theta": 0}}


def run(demand, **keys):
    return tollscape.run(study(**keys), network=NETWORK, demand=demand)


def written(tmp_path, text, encoding="utf-8"):
    (tmp_path / "od.csv").write_bytes(text.encode(encoding))
    return tmp_path / "od.csv"


def with_demand(**source):
    return {"classes": [{"name": "car", "value_of_time": 50, "demand": source}]}


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (ROWS, "utf-8-sig"),
        (ROWS.replace(",", "\t"), "utf-16"),
        (
            ROWS.replace("origin,destination,trips", "発ゾーン,着ゾーン,トリップ数").replace(
                "30", "３０"
            ),
            "cp932",
        ),
        (ROWS.replace(",", ";").replace(".", ","), "utf-8"),
        (ROWS.replace(",", ";").replace(".", ",").replace("1234", "1.234"), "utf-8"),
        (ROWS.replace("1234.5", '"1,234.5"'), "utf-8"),
        (
            "Morning trips,,\nsurvey of May,2024\n\n"
            + ROWS.replace("\n", "\r\n\r\n")
            + "Total,,1261.625",
            "utf-8",
        ),
        ("Volume,Dest,Orig\n0.125,1,30.0\n20,1,2\n7,30,1\n1234.5,2,1\n", "utf-8"),
        (",30,1,2\n2,0,20,0\n30,,0.125,\n1,7,0,1234.5\n", "utf-8"),
        (
            "from\\to,1,2,30,Total\n1,0,1234.5,7,1241.5\n2,20,0,0,20\n30,0.125,0,0,0.125\nTotal,20.125,1234.5,7,1261.625\n",
            "utf-8",
        ),
        (
            "表\n発/着;1;2;30;合計\n1;0;1234,5;7;9\n2;20;0;0;9\n30;0,125;0;0;9\n合計;9;9;9;9\n",
            "cp932",
        ),
    ],
)
def test_csv_forms(text, encoding, tmp_path):
    assert list(run(written(tmp_path, text, encoding)).links.flow_car) == pytest.approx(FLOWS)


def test_a_data_frame_as_a_matrix():
    matrix = pd.DataFrame(MATRIX, index=[1, 2, 30], columns=[1, 2, 30])
    assert list(run(matrix).links.flow_car) == pytest.approx(FLOWS)


def test_a_mark_that_reads_both_ways_is_not_guessed(tmp_path):
    path = written(tmp_path, "origin;destination;trips\n1;2;1.600\n")
    assert (
        "may be a decimal mark or a thousands separator"
        in problems_of(study(), network=NETWORK, demand=path)[0]
    )
    assert run(path, **with_demand(decimal=",")).links.flow_car[0] == pytest.approx(1600)
    assert run(path, **with_demand(decimal=".")).links.flow_car[0] == pytest.approx(1.6)


def test_another_code_page_is_not_taken_for_shift_jis(tmp_path):
    path = written(tmp_path, "Départs d’été\n" + ROWS, "cp1252")
    assert "line 1: the text is not UTF-8" in problems_of(study(), network=NETWORK, demand=path)[0]
    assert list(run(path, **with_demand(encoding="cp1252")).links.flow_car) == pytest.approx(FLOWS)


@pytest.mark.parametrize("reader", ["openpyxl", "gdal"])
def test_a_workbook_with_a_title_a_margin_and_two_sheets(reader, tmp_path, monkeypatch):
    if reader == "gdal":
        pytest.importorskip("osgeo")
        monkeypatch.setattr(workbook, "_with_openpyxl", workbook._with_gdal)
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet("朝")
    for row in [
        ["OD"],
        [],
        [None, None, 1, 2, 30],
        *([None, z, *r] for z, r in zip((1, 2, 30), MATRIX)),
    ]:
        sheet.append(row)
    book.save(tmp_path / "od.xlsx")
    assert "several sheets" in problems_of(study(), network=NETWORK, demand=tmp_path / "od.xlsx")[0]
    result = run(tmp_path / "od.xlsx", **with_demand(layer="朝"))
    assert list(result.links.flow_car) == pytest.approx(FLOWS)


def test_omx_with_a_lookup_and_a_matrix_for_each_class(tmp_path):
    with openmatrix.open_file(str(tmp_path / "od.omx"), "w") as file:
        file["car"], file["truck"] = np.array(MATRIX), 2 * np.array(MATRIX)
        file.create_mapping("taz", [1, 2, 30])
    classes = [{"name": name, "value_of_time": 50} for name in ("car", "truck")]
    links = run(tmp_path / "od.omx", classes=classes).links
    assert list(links.flow_car) == list(links.flow_truck / 2) == pytest.approx(FLOWS)


@pytest.mark.parametrize(
    ("header", "source"),
    [("am,pm", {}), ("car_am,car_pm", {}), ("T7,T17", {"slot_fields": ["T7", "T17"]})],
)
def test_a_column_for_each_slot(header, source, tmp_path):
    path = written(tmp_path, f"origin,destination,{header}\n1,2,10,30\n2,1,5,0\n")
    result = run(path, **TWO_SLOTS, **with_demand(**source))
    assert list(result.links.flow_car[:4]) == pytest.approx([10, 30, 5, 0])
    chosen = run(path, slots=TWO_SLOTS["slots"], **with_demand(**source))
    assert chosen.scenarios[0]["trips_assigned"] == pytest.approx(45)
    assert any("choose their slot anew" in warning for warning in chosen.warnings)


def test_repeated_pairs_are_summed_with_a_notice(tmp_path):
    result = run(written(tmp_path, ROWS + "1,30,3\n"))
    assert result.links.flow_car[2] == pytest.approx(10)
    assert (
        "od.csv, line 6: the OD pair is listed before; the trips were added up." in result.warnings
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (ROWS + "1,2,NaN\n", 'line 6 ("NaN"): "trips" is blank or NaN'),
        (ROWS + "1,2,-4\n", "line 6: the trips are negative"),
        (ROWS + "1,99,4\n", 'line 6: zone "99" is not a node'),
        (ROWS + "1,2,1,234\n", "line 6: 4 values under 3 headings"),
        (",1,2\n1,0,NaN\n2,3,0\n", 'line 2 ("NaN"): the trips to "2" are not a number'),
        ("1,2,5\n2,1,6\n30,1,7\n", "not an OD table that can be recognised"),
    ],
)
def test_faults_are_named(text, message, tmp_path):
    assert message in "\n".join(
        problems_of(study(), network=NETWORK, demand=written(tmp_path, text))
    )


@pytest.mark.parametrize("what", ["links", "zones", "classes × slots", "scenarios", "bytes"])
def test_past_a_limit_the_study_is_refused(what, tmp_path, monkeypatch):
    monkeypatch.setitem(limits.MOST, what, 0)
    (problem,) = problems_of(study(), network=NETWORK, demand=written(tmp_path, ROWS))
    assert f"{what}; the limit is 0" in problem


def test_a_study_that_would_not_fit_in_memory_is_refused(monkeypatch):
    assert limits.free_bytes() > 1e8
    monkeypatch.setattr(limits, "free_bytes", lambda: 100)
    matrix = pd.DataFrame(MATRIX, index=[1, 2, 30], columns=[1, 2, 30])
    assert "GB of memory" in problems_of(study(), network=NETWORK, demand=matrix)[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            'origin,destination,trips,note\n1,2,10,"survey\n2,1,500,x\n',
            "line 2: a quote is never closed",
        ),
        ("1,2,30\n1,30,50\n2,1,40\n30,1,30\n", "not an OD table"),
        (",1,2,30\n1,0,10,10\n2,10,0,10\n30,10", "line 4: the file stops in mid-row"),
    ],
)
def test_a_file_that_would_lose_trips_is_refused(text, message, tmp_path):
    assert message in problems_of(study(), network=NETWORK, demand=written(tmp_path, text))[0]


@pytest.mark.parametrize("header", ["cars,trucks,total", "car,hgv,total", "car"])
def test_a_class_never_takes_the_column_of_another_or_the_total(header, tmp_path):
    values = ",".join(["100", "10", "110"][: header.count(",") + 1])
    path = written(tmp_path, f"origin,destination,{header}\n1,2,{values}\n")
    classes = [{"name": name, "value_of_time": 50} for name in ("car", "truck")]
    assert (
        'no column for class "truck"'
        in problems_of(study(classes=classes), network=NETWORK, demand=path)[-1]
    )


@pytest.mark.parametrize(
    ("text", "trips", "warning"),
    [
        (",1,2,Total\n1,0,10,40\n2,10,0,10\n", 20, 'line 2 ("40"): the trips do not add up'),
        (",1,2\n1,0,10\n2,10,0\n30,5,0\n", 25, "lacks a row or a column for zone 30"),
        ("origin;destination;trips;km\n1;2;1.500;0,5\n", 1500, '"," was taken as the decimal mark'),
    ],
)
def test_a_doubtful_table_runs_with_a_warning(text, trips, warning, tmp_path):
    result = run(written(tmp_path, text))
    assert result.scenarios[0]["trips_assigned"] == pytest.approx(trips)
    assert warning in "\n".join(result.warnings)


@pytest.mark.parametrize(
    "text",
    [
        "To,All,D,# 1\nAll,0,1,2\nD,4,0,0\n# 1,8,0,0\n",
        "OD, AM peak, 2020\norigin,destination,trips\nAll,D,1\nAll,# 1,2\nD,All,4\n# 1,All,8\n",
    ],
)
def test_zones_whose_names_look_like_something_else(text, tmp_path):
    network = roads(("All", "D", "arterial", 1, 1), ("All", "# 1", "arterial", 1, 1), direction=0)
    result = tollscape.run(study(), network=network, demand=written(tmp_path, text))
    assert list(result.links.flow_car) == pytest.approx([1, 4, 2, 8])


def test_a_formula_that_was_never_calculated_is_not_zero(tmp_path):
    book = openpyxl.Workbook()
    for row in ([None, 1, 2], [1, 0, "=50*2"], [2, 3, 0]):
        book.active.append(row)
    book.save(tmp_path / "od.xlsx")
    assert (
        'row 2 ("=50*2")' in problems_of(study(), network=NETWORK, demand=tmp_path / "od.xlsx")[0]
    )
