"""Results that another program has open, which Windows does not let anyone replace."""

import json
import re
import shutil
import sqlite3
import sys
import time
from contextlib import ExitStack, closing
from pathlib import Path

import pytest
from locks import held

import tollscape
from tollscape.cli import main
from tollscape.core.base.about import RESOURCES
from tollscape.core.base.progress import Monitor
from tollscape.core.io.saving import staging
from tollscape.core.io.saving.staging import staged
from tollscape.core.jobs.export import ExportSkims
from tollscape.core.jobs.optimize import SearchTolls
from tollscape.core.jobs.run import Run
from tollscape.core.solving.session import Session
from tollscape.core.study.document import load_study

COMMANDS = [
    "run --skims csv",
    "optimize",
    "report",
    "report --formats csv",
    "validate",
    "select --link 1",
    "calibrate --fit route_theta",
    "calibrate --fit trips",
    "demand --method sketch",
    "demand --map",
]


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    folder = tmp_path_factory.mktemp("study")
    shutil.copytree(RESOURCES / "examples" / "ring-radial", folder, dirs_exist_ok=True)
    document = json.loads((folder / "study.json").read_bytes())
    links = tollscape.run(folder / "study.json").links
    links = links[(links["scenario"] == links["scenario"][0]) & (links["slot"] == "peak")]
    counts = links[["from_node", "to_node", "slot"]].assign(count=links["flow_pcu"].round())
    counts.to_csv(folder / "counts.csv", index=False)
    document["observed"] = {"counts": "counts.csv"}
    document["optimize"] = {"method": "grid", "variables": {"base": {"levels": [300]}}}
    (folder / "study.json").write_text(json.dumps(document), encoding="utf-8")
    return folder / "study.json"


@pytest.fixture(autouse=True)
def short_pauses(monkeypatch):
    monkeypatch.setattr(staging, "_PAUSES_SECONDS", (0.001,))


def command(words, study, out):
    name, *options = words.split()
    return main([name, str(study), "--out", str(out), *options])


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def no_work(*_):
    pytest.fail("the work began")


def forbid_work(monkeypatch):
    monkeypatch.setattr("tollscape.commands.console.ProgressBar.show", no_work)


@pytest.mark.parametrize("words", COMMANDS)
def test_each_file_that_a_command_replaces_is_named_before_solving(
    words, study, tmp_path, monkeypatch, capsys
):
    out = tmp_path / "結果 [1]"
    assert command(words, study, out) == 0
    before = contents(out)
    forbid_work(monkeypatch)
    for file in [file for file in out.iterdir() if file.suffix != ".jsonl"]:
        with held(file):
            assert command(words, study, out) == 2
        assert f"Error: A program has {file} open." in capsys.readouterr().err
    assert contents(out) == before


@pytest.mark.parametrize("may_read", [True, False])
def test_so_are_all_the_files_that_a_run_removes(may_read, study, tmp_path, monkeypatch, capsys):
    assert command("run --skims csv", study, tmp_path) == command("report", tmp_path, tmp_path) == 0
    (tmp_path / "results.gpkg-wal").touch()
    files = [tmp_path / x for x in ("links.csv", "report.xlsx", "results.gpkg-wal", "skims.csv")]
    forbid_work(monkeypatch)
    with ExitStack() as locks:
        for file in files:
            locks.enter_context(held(file, may_read=may_read))
        assert command("run --formats gpkg", study, tmp_path) == 2
    assert ", ".join(map(str, files)) in capsys.readouterr().err


def test_so_is_a_report_that_cannot_even_be_read(study, tmp_path, capsys):
    assert command("run", study, tmp_path) == command("report", tmp_path, tmp_path) == 0
    with held(tmp_path / "report.html", may_read=False):
        assert command("run", study, tmp_path) == 2
    assert f"A program has {tmp_path / 'report.html'} open." in capsys.readouterr().err


@pytest.mark.parametrize(
    ("task", "options", "name"),
    [
        (Run, {}, "results.gpkg"),
        (SearchTolls, {}, "results.gpkg"),
        (ExportSkims, {"file_format": "csv"}, "skims.csv"),
    ],
)
def test_the_plugins_tasks_refuse_before_solving_too(task, options, name, study, tmp_path):
    (tmp_path / name).touch()
    with held(tmp_path / name), pytest.raises(tollscape.OutputError, match=name):
        task(tmp_path, **options).run(load_study(study), Session(), Monitor(no_work))


def test_open_inputs_and_other_files_in_the_folder_stop_nothing(study, tmp_path):
    shutil.copytree(study.parent, tmp_path, dirs_exist_ok=True)
    (tmp_path / "report.xlsx").write_bytes(b"the user's own")
    with held(tmp_path / "demand.csv"), held(tmp_path / "report.xlsx"):
        assert command("run", tmp_path / "study.json", tmp_path) == 0


def test_a_file_that_is_opened_while_solving_is_named(study, tmp_path, monkeypatch, capsys):
    assert command("run", study, tmp_path) == 0
    before, file = contents(tmp_path), tmp_path / "summary.csv"
    with ExitStack() as locks:

        def open_it(_bar, progress):
            if progress.iteration == 1:
                locks.enter_context(held(file))

        monkeypatch.setattr("tollscape.commands.console.ProgressBar.show", open_it)
        assert command("run", study, tmp_path) == 2
    assert f"A program has {file} open." in capsys.readouterr().err
    assert contents(tmp_path) == before


def replace_both(folder):
    with staged(folder) as stage:
        for name in ("a.csv", "b.csv"):
            (stage / name).write_bytes(b"new")


def test_a_file_that_is_opened_between_two_moves_is_named(tmp_path, monkeypatch):
    for name in ("a.csv", "b.csv"):
        (tmp_path / name).write_bytes(b"old")
    new_subfolder = staging.new_subfolder
    with ExitStack() as locks:

        def after_the_last_check(folder, prefix):
            if prefix == "earlier-results-":
                locks.enter_context(held(tmp_path / "b.csv"))
            return new_subfolder(folder, prefix)

        monkeypatch.setattr(staging, "new_subfolder", after_the_last_check)
        with pytest.raises(tollscape.OutputError, match=re.escape("(b.csv)")):
            replace_both(tmp_path)
    assert contents(tmp_path) == {"a.csv": b"old", "b.csv": b"old"}


@pytest.mark.parametrize("is_new", [False, True])
def test_a_file_that_is_held_for_a_moment_is_waited_for(is_new, tmp_path, monkeypatch):
    (tmp_path / "a.csv").write_bytes(b"old")
    with ExitStack() as locks, staged(tmp_path) as stage:
        (stage / "a.csv").write_bytes(b"new")
        locks.enter_context(held((stage if is_new else tmp_path) / "a.csv"))
        monkeypatch.setattr(time, "sleep", lambda seconds: seconds and locks.close())
    assert contents(tmp_path) == {"a.csv": b"new"}


def test_a_geopackage_that_sqlite_has_open_is_held_on_windows_alone(study, tmp_path):
    assert command("run", study, tmp_path) == 0
    with closing(sqlite3.connect(tmp_path / "results.gpkg")) as layer:
        layer.execute("SELECT count(*) FROM links").fetchall()
        assert command("run", study, tmp_path) == (2 if sys.platform == "win32" else 0)


def test_a_zip_is_read_though_its_unpacked_files_cannot_be_removed(study, tmp_path, monkeypatch):
    archive = Path(shutil.make_archive(str(tmp_path / "roads"), "zip", study.parent))
    document = json.loads(study.read_bytes())
    document["network"].update(path=str(archive), layer="roads")
    (path := study.with_name("zipped.json")).write_text(json.dumps(document), encoding="utf-8")
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))

    def refuse(file, **_):
        raise OSError(16, "It is being used by another process", file)

    with monkeypatch.context() as patch:
        patch.setattr("os.unlink", refuse)
        assert tollscape.run(path).converged
