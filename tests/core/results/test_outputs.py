"""The command, its files, the exports, and what happens when writing fails."""

import hashlib
import io
import json
import shutil
import subprocess
import sys
from pathlib import Path

import geopandas as gpd
import pandas as pd
import pytest
from builders import CASES, roads, study, trips

import tollscape
from tollscape.cli import main
from tollscape.commands.console import ProgressBar
from tollscape.core.base.progress import Monitor
from tollscape.core.io.formats.csv_output import write_csv
from tollscape.core.results import exports
from tollscape.core.results.result import result_tables
from tollscape.core.results.saved import open_result

STUDY = CASES / "stepped-toll" / "study.json"
QML = {"links": "<qgis/>", "ramp_pairs": "<qgis/>"}
WRITERS = {
    "results": tollscape.Result.save,
    "shapefiles": lambda r, folder, m: exports.export_shapefiles(
        result_tables(r), folder, QML, [], m
    ),
    "geopackage": lambda r, folder, m: exports.export_geopackage(
        result_tables(r), folder / "a.gpkg", [], [], m
    ),
    "csv": lambda r, folder, m: exports.export_csv(result_tables(r), folder, [], m),
}


@pytest.fixture(scope="module")
def result():
    return tollscape.run(STUDY)


@pytest.fixture(scope="module")
def other_result():
    return tollscape.run(CASES / "re-entry" / "study.json")


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


def test_the_command_writes_every_file_and_prints_the_scenarios(tmp_path, result):
    command = [Path(sys.executable).with_name("tollscape"), "run", STUDY, "--out", tmp_path]
    process = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "peak-surcharge" in process.stdout and "9,162,129" in process.stdout
    assert "Solving capped" in process.stderr
    assert json.loads((tmp_path / "summary.json").read_text())["scenarios"] == result.scenarios
    links = pd.read_csv(tmp_path / "links.csv")
    assert list(links.columns[:10]) == (
        [
            "scenario",
            "link_id",
            "from_node",
            "to_node",
            "slot",
            "flow_pcu",
            "vc",
            "time_min",
            "flow_small",
            "flow_large",
        ]
    )
    drawn = gpd.read_file(tmp_path / "results.gpkg", layer="links")
    assert drawn.crs.to_epsg() == 6674
    assert drawn.geometry.geom_equals(result.links.geometry).all()
    pd.testing.assert_frame_equal(pd.DataFrame(drawn[links.columns]), links)
    pairs = gpd.read_file(tmp_path / "results.gpkg", layer="ramp_pairs")
    assert pairs.query("scenario == 'steps'").revenue.sum() == pytest.approx(9448154.61)


def test_the_study_as_run_has_checksums_and_runs_again(tmp_path, result):
    tollscape.save(result, tmp_path)
    provenance = json.loads((tmp_path / "study-as-run.json").read_text())["provenance"]
    assert provenance["tollscape"] == tollscape.__version__
    assert [entry["sha256"] for entry in provenance["inputs"]] == [
        hashlib.sha256(STUDY.with_name(name).read_bytes()).hexdigest()
        for name in ("demand.csv", "links.csv")
    ]
    assert tollscape.run(tmp_path / "study-as-run.json").scenarios == result.scenarios


def test_not_converging_is_status_3_and_is_in_every_file(tmp_path, capsys):
    shutil.copytree(STUDY.parent, tmp_path / "in")
    document = json.loads(STUDY.read_text())
    document["model"]["max_iterations"] = 2
    (tmp_path / "in" / "study.json").write_text(json.dumps(document))
    assert main(["run", str(tmp_path / "in" / "study.json"), "--out", str(tmp_path)]) == 3
    printed = capsys.readouterr()
    assert printed.out.count("NOT CONVERGED") == 4 and "did not converge" in printed.err
    for name in ("links", "ramp_pairs", "summary"):
        assert not pd.read_csv(tmp_path / f"{name}.csv").converged.any()
        assert not gpd.read_file(tmp_path / "results.gpkg", layer=name).converged.any()


def test_results_never_replace_the_inputs(tmp_path, capsys):
    folder = shutil.copytree(STUDY.parent, tmp_path / "in")
    before = contents(folder)
    assert main(["run", str(folder / "study.json"), "--out", str(folder)]) == 2
    assert "links.csv is an input of the study" in capsys.readouterr().err
    with pytest.raises(tollscape.InputError):
        tollscape.save(tollscape.run(folder / "study.json"), folder)
    assert contents(folder) == before


def test_a_network_with_no_geometry_or_expressway_is_saved_and_read_back(tmp_path):
    links = roads(("a", "007", "arterial", 1, 1))
    tollscape.save(tollscape.run(study(), network=links, demand=trips(("a", "007", 4))), tmp_path)
    reopened = open_result(tmp_path).load(Monitor())
    assert reopened.links[["to_node", "flow_car"]].to_numpy().tolist() == [["007", 4]]
    assert reopened.ramp_pairs.empty and reopened.links.crs is None


@pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)
def test_a_cancelled_write_leaves_the_earlier_files(write, tmp_path, result, other_result):
    ticks = []
    write(other_result, tmp_path / "count", Monitor(ticks.append))
    write(result, tmp_path / "out", Monitor())
    before = contents(tmp_path / "out")
    for allowed in (0, len(ticks) // 2, len(ticks) - 1):
        countdown = iter(range(allowed))

        def cancel(_, countdown=countdown):
            if next(countdown, None) is None:
                raise tollscape.Cancelled

        with pytest.raises(tollscape.Cancelled):
            write(other_result, tmp_path / "out", Monitor(cancel))
        assert contents(tmp_path / "out") == before


@pytest.mark.parametrize("failing_move", [0, 3, 7, 13])
def test_a_locked_file_leaves_the_earlier_files(
    failing_move, tmp_path, result, other_result, monkeypatch
):
    tollscape.save(result, tmp_path)
    before, moves, replace = contents(tmp_path), [], Path.replace

    def sometimes_locked(source, target):
        moves.append(source)
        if len(moves) == failing_move + 1:
            raise PermissionError(13, "The file is in use")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", sometimes_locked)
    with pytest.raises(tollscape.OutputError, match="The file is in use"):
        tollscape.save(other_result, tmp_path)
    assert contents(tmp_path) == before


def test_shapefiles_hold_the_values_under_their_documented_names(tmp_path, result, monkeypatch):
    monkeypatch.setattr(exports, "_FEATURES_PER_TICK", 20)
    WRITERS["shapefiles"](result, tmp_path, Monitor())
    fields = pd.read_csv(tmp_path / "fields.csv").query("table == 'links'")
    read = gpd.read_file(tmp_path / "links_capped_peak.shp").rename(
        columns=dict(zip(fields.field, fields.full_name))
    )
    expected = result.links.query("scenario == 'capped' and slot == 'peak'")
    assert list(read.columns) == list(expected.columns)
    assert list(read.flow_large) == pytest.approx(list(expected.flow_large))


def test_short_names_stay_distinct():
    classes = ["heavy goods 1", "heavy goods 2", "Heavy-Goods 3", "大型車", "普通車"]
    short = exports.short_field_names(f"flow_{name}" for name in classes)
    assert list(short.values()) == ["f_heavygoo", "f_heavygo2", "f_HeavyGo3", "f_1", "f_2"]
    assert list(exports.file_name_parts(["../a", "A", "..", "朝 7時"]).values()) == [
        "a",
        "A2",
        "1",
        "朝-7時",
    ]


def test_the_progress_bar_redraws_one_line_on_a_terminal():
    terminal = io.StringIO()
    terminal.isatty = lambda: True
    fractions = []
    with ProgressBar(terminal) as bar:
        tollscape.run(
            STUDY,
            progress=lambda progress: (bar.show(progress), fractions.append(progress.fraction)),
        )
    assert "\n" not in terminal.getvalue() and "Solving free, gap" in terminal.getvalue()
    assert fractions == sorted(fractions)


def test_the_package_imports_no_qgis_or_qt():
    code = f"import sys, tollscape; tollscape.run({str(STUDY)!r}); print(*sys.modules)"
    modules = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    )
    assert not [name for name in modules.stdout.split() if name.startswith(("qgis", "PyQt"))]


def test_csv_files_are_what_pandas_would_write_but_for_formulas(tmp_path):
    table = pd.DataFrame(
        {
            "a, b": [0.1 + 0.2, float("nan"), -1e-300, float("inf")],
            "whole": [-1, 2**60, 0, 0],
            "text": ['say "x"', None, "two\nlines", "料金"],
            "kind": pd.Categorical(["-3", "x", None, "x"]),
            "flag": [True, False, True, True],
            "time": pd.to_datetime(["2000-01-01 07:30", None, "2000-01-01 08:00", None]),
        }
    )
    write_csv(table, tmp_path / "a.csv", Monitor())
    assert (tmp_path / "a.csv").read_bytes().decode() == table.to_csv(index=False)
    write_csv(pd.DataFrame({"=a": ["-10%", " @x"]}), tmp_path / "a.csv", Monitor())
    assert (tmp_path / "a.csv").read_text().splitlines() == ["'=a", "'-10%", "' @x"]
