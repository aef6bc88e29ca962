"""A job replaces and removes only what it wrote itself, and only while that is unchanged."""

import json
import random
import shutil
import sqlite3
from contextlib import closing

import geopandas as gpd
import pytest
from builders import study, trips, two_routes
from releases import RELEASES
from shapely.geometry import LineString

import tollscape
from tollscape.cli import main
from tollscape.core.base.progress import Monitor
from tollscape.core.io.inputs import with_companions
from tollscape.core.io.saving.job_folder import MANIFEST, JobFolder
from tollscape.core.jobs import report
from tollscape.core.results import exports
from tollscape.core.results.difference import save_difference
from tollscape.core.results.result import result_tables
from tollscape.core.results.saved import open_result


def solved(base, name="base"):
    lines = [LineString([(0, at), (900, at)]) for at in range(4)]
    roads = gpd.GeoDataFrame(two_routes(), geometry=lines, crs=6674)
    document = study(scenarios=[{"name": name, "tariff": {"base": base}}])
    return tollscape.run(document, network=roads, demand=trips((1, 2, 90)))


@pytest.fixture(scope="module")
def results():
    return solved(100), solved(600, "dear")


@pytest.fixture(autouse=True)
def quick_page(monkeypatch):
    monkeypatch.setattr(report, "result_report", lambda result, *_: f"<p>{result.digest}</p>")


def kept(folder):
    return {file.name: file.read_bytes() for file in folder.glob("*-earlier-*")}


def test_a_run_leaves_the_users_skims_and_keeps_their_tables(tmp_path, results):
    for name in ("skims.csv", "skims.omx", "indicators.csv"):
        (tmp_path / name).write_text(name)
    notes = tollscape.save(results[0], tmp_path)
    assert notes == ["The earlier indicators.csv is kept as indicators-earlier-1.csv."]
    assert tollscape.save(results[1], tmp_path) == []
    assert kept(tmp_path) == {"indicators-earlier-1.csv": b"indicators.csv"}
    assert [x.read_text() for x in sorted(tmp_path.glob("skims.*"))] == ["skims.csv", "skims.omx"]


def test_a_run_names_the_edited_files_that_stay_from_earlier_results(tmp_path, results):
    tollscape.save(results[0], tmp_path)
    tollscape.report(results[0], tmp_path / "report.html")
    for name in ("indicators.csv", "report.html"):
        (tmp_path / name).write_text("mine")
    [note] = tollscape.save(results[1], tmp_path, tables=["links"])
    assert note.startswith("You have edited indicators.csv, report.html, so")


def test_a_run_removes_only_its_own_difference_maps_and_leaves_no_stale_one(tmp_path):
    lines = [LineString([(0, at), (900, at)]) for at in range(4)]
    roads = gpd.GeoDataFrame(two_routes(), geometry=lines, crs=6674)
    document = study(scenarios=[{"name": "a"}, {"name": "b", "tariff": {"base": 300}}])
    result = tollscape.run(document, network=roads, demand=trips((1, 2, 90)))
    tollscape.save(result, tmp_path)
    assert save_difference(open_result(tmp_path), "b", "a", Monitor()).name == "difference-2-1.gpkg"
    users = ["difference-200-400.gpkg", "difference-2030-vs-2045.gpkg"]
    for name in ("difference-1-2.gpkg", *users):
        (tmp_path / name).write_text(name)
    tollscape.save(result, tmp_path)
    left = sorted(file.name for file in tmp_path.glob("difference*"))
    assert left == ["difference-1-2-earlier-1.gpkg", *users]


def test_a_shapefiles_parts_are_inputs_in_capitals_too(tmp_path):
    (table := tmp_path / "ROADS.DBF").touch()
    assert any(x.exists() and x.samefile(table) for x in with_companions(tmp_path / "ROADS.SHP"))


def test_a_page_may_not_take_the_workbooks_name(tmp_path, results):
    with pytest.raises(tollscape.InputError, match="End the page's name in"):
        tollscape.report(results[0], tmp_path / "report.xlsx")


def test_a_workbook_with_the_users_charts_outlasts_a_run_and_a_report(tmp_path, results):
    tollscape.report(results[0], tmp_path / "report.html")
    (tmp_path / "report.xlsx").write_bytes(b"my charts")
    tollscape.save(results[1], tmp_path)
    assert not (tmp_path / "report.html").exists()
    tollscape.report(results[1], tmp_path / "report.html")
    assert kept(tmp_path) == {"report-earlier-1.xlsx": b"my charts"}


def test_an_exported_geopackage_is_kept_if_it_was_edited_and_not_if_it_was_opened(
    tmp_path, results
):
    def export(result):
        return exports.export_geopackage(result_tables(result), path, [], [], Monitor())

    def execute(statement):
        with closing(sqlite3.connect(path)) as database:
            database.execute(statement)

    path = tmp_path / "maps.gpkg"
    export(results[0])
    execute("PRAGMA journal_mode = WAL")  # as QGIS does
    assert export(results[1]) == []
    execute("CREATE TABLE mine (note TEXT)")
    assert export(results[0]) == ["The earlier maps.gpkg is kept as maps-earlier-1.gpkg."]


def test_an_edited_shapefile_is_kept_whole_and_leftovers_are_named(tmp_path, results):
    def export(result):
        return exports.export_shapefiles(result_tables(result), tmp_path, {}, [], Monitor())

    export(results[0])
    table = tmp_path / "links_base_hour.dbf"
    table.write_bytes(table.read_bytes().replace(b"arterial", b"my edit!"))
    export(results[0])
    assert "my edit!" in set(gpd.read_file(tmp_path / "links_base_hour-earlier-1.shp").road_type)
    assert "also holds links_base_hour.shp" in export(results[1])[-1]


def test_an_export_is_refused_where_it_would_change_another_result(tmp_path, results):
    tollscape.save(results[0], tmp_path)
    before, tables = (tmp_path / "results.gpkg").read_bytes(), result_tables(results[1])
    with pytest.raises(tollscape.InputError, match="part of a folder of results"):
        exports.export_geopackage(tables, tmp_path / "results.gpkg", [], [], Monitor())
    with pytest.raises(tollscape.InputError, match="part of a folder of results"):
        exports.export_csv(tables, tmp_path, [], Monitor())
    assert (tmp_path / "results.gpkg").read_bytes() == before and not kept(tmp_path)


@pytest.mark.parametrize("folder", sorted(RELEASES["0.2.0"].glob("town/*/summary.json")))
def test_the_results_of_a_release_are_replaced_without_copies(folder, tmp_path, results):
    out = shutil.copytree(folder.parent, tmp_path / "out")
    assert tollscape.save(results[0], out) == []
    tollscape.save(results[0], tmp_path / "new")
    assert {x.name for x in out.glob("*.csv")} == {x.name for x in tmp_path.glob("new/*.csv")}


@pytest.mark.parametrize("damage", ["{", "[]", '{"results": {"files": {"../mine": null}}}'])
def test_a_damaged_manifest_loses_nothing(damage, tmp_path, results):
    (tmp_path / "mine").write_text("mine")
    tollscape.report(results[0], tmp_path / "out/report.html")
    page = (tmp_path / "out/report.html").read_bytes()
    (tmp_path / "out" / MANIFEST).write_text(damage)
    tollscape.save(results[1], tmp_path / "out")
    tollscape.report(results[1], tmp_path / "out/report.html")
    assert page in kept(tmp_path / "out").values() and (tmp_path / "mine").exists()


def test_python_protects_the_study_as_the_command_does(tmp_path, capsys):
    made = tmp_path / "made/study.json"
    assert main(["example", "ring-radial", "--out", str(tmp_path)]) == 0
    tollscape.save(tollscape.make_trips(tmp_path / "study.json", method="sketch"), made.parent)
    before = made.read_bytes()
    assert main(["demand", str(made), "--method", "sketch", "--out", str(made.parent)]) == 2
    with pytest.raises(tollscape.InputError) as refusal:
        tollscape.save(tollscape.make_trips(made, method="sketch"), made.parent)
    assert str(refusal.value) in capsys.readouterr().err and made.read_bytes() == before


@pytest.mark.parametrize("seed", range(20))
def test_no_sequence_of_jobs_loses_what_the_user_wrote(seed, tmp_path):
    rng, names, users = random.Random(seed), ["a.csv", "b.csv", "c.txt", "d.shp", "d.dbf"], {}
    for step in range(30):
        if rng.random() < 0.3:
            name = rng.choice(names)
            if (tmp_path / name).exists():
                users.pop((tmp_path / name).read_text(), None)  # they may replace their own
            users[f"mine {step}"] = (tmp_path / name).write_text(f"mine {step}")
            continue
        job, written = JobFolder(tmp_path, rng.choice("xy")), rng.sample(names, 2)
        with job.staged([], outdated=job.own_files() if rng.random() < 0.5 else []) as stage:
            for name in written:
                (stage / name).write_text(f"job {step}")
        assert set(users) <= {file.read_text() for file in tmp_path.iterdir()}
        assert set(written) <= set(job.own_files())
        listed = [
            x for y in json.loads((tmp_path / MANIFEST).read_text()).values() for x in y["files"]
        ]
        assert len(listed) == len(set(listed))
