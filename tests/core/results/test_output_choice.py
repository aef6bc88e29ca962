"""Choosing the tables and formats that are written."""

import json
import re
import shutil
import zipfile

import pandas as pd
import pytest
from builders import CASES

import tollscape
from tollscape.cli import main
from tollscape.core.base.progress import Monitor
from tollscape.core.io.formats.databases import open_read_only
from tollscape.core.io.saving.job_folder import MANIFEST
from tollscape.core.jobs import report
from tollscape.core.jobs.run import Run
from tollscape.core.results.result import result_tables
from tollscape.core.results.saved import open_result
from tollscape.core.study.outputs import TABLES

STUDY = CASES / "stepped-toll" / "study.json"
ALWAYS = {"summary.json", "study-as-run.json"}


@pytest.fixture(scope="module")
def result():
    return tollscape.run(STUDY)


@pytest.fixture
def quick_page(monkeypatch):
    monkeypatch.setattr(report, "result_report", lambda *_: "<html></html>")


def files(folder):
    return {path.name for path in folder.iterdir()} - {MANIFEST}


def layers(folder):
    with open_read_only(folder / "results.gpkg") as database:
        return {name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")}


def study_with(tmp_path, outputs):
    shutil.copytree(STUDY.parent, tmp_path / "study")
    path = tmp_path / "study" / "study.json"
    path.write_text(json.dumps({**json.loads(STUDY.read_text()), "outputs": outputs}))
    return str(path)


def test_every_table_can_be_chosen(result):
    assert set(result_tables(result)) <= set(TABLES)


def test_the_key_chooses_and_each_flag_replaces_its_part(tmp_path):
    study, out = study_with(tmp_path, {"tables": ["links"], "formats": ["csv"]}), tmp_path / "out"
    assert main(["run", study, "--out", str(out)]) == 0
    assert files(out) == ALWAYS | {"links.csv"}
    assert main(["run", study, "--out", str(out), "--tables", "summary, indicators"]) == 0
    assert files(out) == ALWAYS | {"summary.csv", "indicators.csv"}
    assert main(["run", study, "--out", str(out), "--formats", "gpkg"]) == 0
    assert files(out) == ALWAYS | {"results.gpkg"} and layers(out) == {"links"}


def test_an_earlier_result_goes_whole_and_the_users_files_stay(tmp_path, result):
    tollscape.save(result, tmp_path)
    (tmp_path / "results.gpkg-wal").touch()
    tollscape.save(result, tmp_path, tables=[])
    assert files(tmp_path) == ALWAYS
    for name in ("links.csv", "results.gpkg"):
        (tmp_path / name).write_text("mine")
    tollscape.save(result, tmp_path, tables=["summary"], formats=["csv"])
    assert files(tmp_path) == ALWAYS | {"summary.csv", "links.csv", "results.gpkg"}


def test_another_programs_summary_makes_no_file_ours(tmp_path, result):
    (tmp_path / "summary.json").write_text('{"tables": ["counts"]}')
    for name in ("links.csv", "counts.csv"):
        (tmp_path / name).write_text("mine")
    tollscape.save(result, tmp_path, formats="none")
    assert files(tmp_path) == ALWAYS | {"links.csv", "counts.csv", "summary-earlier-1.json"}


def test_a_geopackage_may_hold_no_map(tmp_path, result):
    tollscape.save(result, tmp_path, tables=["summary"], formats=["gpkg"])
    assert layers(tmp_path) == {"summary"}
    summary = open_result(tmp_path, ["summary"]).table("summary", Monitor())
    assert summary["revenue"].tolist() == result.summary["revenue"].tolist()


def test_a_folder_says_what_it_lacks(tmp_path, result, capsys):
    command = ["report", str(tmp_path), "--out", str(tmp_path / "report")]
    tollscape.save(result, tmp_path, formats=["csv"])
    assert main(command) == 2 and "without results.gpkg" in capsys.readouterr().err
    tollscape.save(result, tmp_path, tables=set(TABLES) - {"zone_effects", "slot_shift"})
    assert main(command) == 2 and "zone_effects, slot_shift." in capsys.readouterr().err
    assert len(open_result(tmp_path, ["links"]).table("links", Monitor())) == len(result.links)


def test_the_dock_keeps_every_table_once_whatever_the_study_chooses(tmp_path, result):
    study = tollscape.run(study_with(tmp_path, {"tables": [], "formats": ["csv"]})).study
    Run(tmp_path / "run", "all", "gpkg").run(study, tollscape.Session(), Monitor())
    assert files(tmp_path / "run") == ALWAYS | {"results.gpkg", "slot-trips.npz"}
    reopened = open_result(tmp_path / "run").load(Monitor())
    assert list(result_tables(reopened)) == list(result_tables(result))
    pd.testing.assert_frame_equal(reopened.slot_shift, result.slot_shift)


def test_a_report_writes_the_chosen_tables(tmp_path, result, quick_page, monkeypatch):
    def sheets():
        with zipfile.ZipFile(tmp_path / "report.xlsx") as workbook:
            return re.findall(r'<sheet name="(\w+)"', workbook.read("xl/workbook.xml").decode())

    page = tmp_path / "report.html"
    monkeypatch.setattr(report, "_MAX_SHEET_ROWS", len(result.links) - 1)
    tollscape.report(result, page, tables=["links"])
    assert files(tmp_path) == {"report.html", "report.xlsx", "report_links.csv"}
    assert sheets() == ["comparison", "warnings", "links"]
    tollscape.report(result, page, tables=["links"], formats=["xlsx"])
    assert files(tmp_path) == {"report.html", "report.xlsx"}
    tollscape.report(result, page, tables=["summary"], formats=["csv"])
    tables = {f"report_{name}.csv" for name in ("comparison", "summary", "warnings")}
    assert files(tmp_path) == {"report.html", *tables}
    tollscape.report(result, page, formats=[])
    assert files(tmp_path) == {"report.html"}


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["run", "--tables", "link"], '"link" is not known.*links'),
        (["run", "--tables", ""], "tables: must be some text"),
        (["run", "--formats", "xlsx"], 'formats: "xlsx" is not known'),
        (["report", "--formats", "gpkg"], 'formats: "gpkg" is not known'),
    ],
)
def test_a_wrong_name_is_refused_before_solving(tmp_path, capsys, words, message):
    assert main([*words, str(STUDY), "--out", str(tmp_path)]) == 2
    printed = capsys.readouterr().err
    assert re.search(message, printed) and "Solving" not in printed and not files(tmp_path)
