"""The child process, with real processes."""

import os
import re
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from types import SimpleNamespace

import geopandas as gpd
import pandas as pd
import pytest
from processes import KILLED, is_running

import tollscape
from tollscape.core.base.about import RESOURCES
from tollscape.core.base.progress import Monitor
from tollscape.core.jobs.run import Run
from tollscape.core.results.saved import open_result
from tollscape.core.study.given import given_study
from tollscape.core.worker.engine import COMPILED, FAILED, Engine
from tollscape.core.worker.interpreter import candidates

pytest.importorskip("numba")
RING = RESOURCES / "examples" / "ring-radial"
STUDY = given_study(RING / "study.json")
ENDLESS = replace(STUDY, model=replace(STUDY.model, gap=1e-300, max_iterations=10**9))


@contextmanager
def running_engine():
    engine = Engine(Path("no-private-numba"))
    try:
        yield engine
    finally:
        engine.release()


def revenues(folder):
    return [totals["revenue"] for totals in open_result(folder).scenarios]


def test_tables_reach_the_child_and_the_network_is_cached(tmp_path):
    roads = gpd.read_file(RING / "roads.shp")
    roads.loc[3, "capacity"], roads.loc[5, "geometry"] = 500, None
    study, reports = given_study(STUDY, roads, None, pd.read_csv(RING / "demand.csv")), []
    with running_engine() as engine:
        engine.run(Run(tmp_path), study, Monitor())
        assert engine.state == COMPILED
        expected = list(tollscape.run(RING / "study.json", network=roads).summary.revenue)
        assert revenues(tmp_path) == pytest.approx(expected, rel=1e-9)

        reordered = replace(study, scenarios=study.scenarios[::-1])
        engine.run(Run(tmp_path), reordered, Monitor(reports.append))
        assert revenues(tmp_path) == pytest.approx(expected[::-1], rel=1e-5)
        assert "Building the network" not in {progress.stage for progress in reports}
        assert {p.scenario for p in reports if p.gap} == {s.name for s in study.scenarios}

        faulty = given_study(STUDY, roads.assign(capacity=-1), None, None)
        with pytest.raises(tollscape.InputError, match="the capacity is negative"):
            engine.run(Run(tmp_path), faulty, Monitor())
        assert engine.child.is_alive
        if sys.platform == "linux":  # a pending read of stdin would block Windows' DLL loader
            assert Path(f"/proc/{engine.child.process.pid}/fd/0").samefile(os.devnull)


def test_cancelling_ends_the_child_and_a_crash_is_an_error(tmp_path):
    def cancel(progress):
        if progress.iteration:
            raise tollscape.Cancelled

    def kill(progress):
        if progress.iteration and engine.child.is_alive:
            engine.child.process.kill()

    with running_engine() as engine:
        with pytest.raises(tollscape.Cancelled):
            engine.run(Run(tmp_path), ENDLESS, Monitor(cancel))
        assert not engine.child.is_alive
        with pytest.raises(tollscape.TollscapeError, match="process ended unexpectedly"):
            engine.run(Run(tmp_path), ENDLESS, Monitor(kill))
        assert list(tmp_path.iterdir()) == []
        engine.run(Run(tmp_path), STUDY, Monitor())
        assert len(revenues(tmp_path)) == 3


def test_the_child_dies_with_its_parent(tmp_path):
    script = """
import os
from processes import KILL
from test_worker import *
def die(progress):
    if progress.iteration:
        print(engine.child.process.pid, flush=True)
        os.kill(os.getpid(), KILL)
engine = Engine(Path("no-private-numba"))
engine.run(Run(Path()), ENDLESS, Monitor(die))
"""
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    command = [sys.executable, "-c", script]
    parent = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True)
    assert parent.returncode == KILLED
    deadline = time.monotonic() + 60
    while is_running(int(parent.stdout), is_orphan=True):
        assert time.monotonic() < deadline, "the child lives on"
        time.sleep(0.05)


@pytest.mark.parametrize("fault", ["no interpreter", "broken numba"])
def test_falls_back_to_the_calling_thread(fault, tmp_path, monkeypatch):
    if fault == "no interpreter":
        monkeypatch.setenv("TOLLSCAPE_PYTHON", str(tmp_path / "python"))
    else:
        import numba  # noqa: F401 - this process keeps the real one

        (tmp_path / "numba.py").write_text("raise ImportError('needs another NumPy')")
        monkeypatch.syspath_prepend(tmp_path)
    with running_engine() as engine:
        engine.run(Run(tmp_path), STUDY, Monitor())
    assert engine.state == FAILED
    if fault == "no interpreter":
        with pytest.raises(FileNotFoundError) as missing:  # each system has its own words
            subprocess.run([tmp_path / "python"])
        assert missing.value.strerror in engine.failure
    else:
        assert "needs another NumPy" in engine.failure
    assert len(revenues(tmp_path)) == 3


@pytest.mark.parametrize(
    ("platform", "program", "prefix", "python"),
    [
        ("win32", "bin/qgis-ltr-bin.exe", "apps/Python312", "apps/Python312/python.exe"),
        ("win32", "bin/qgis-bin.exe", "elsewhere", "bin/python3.exe"),
        ("darwin", "Contents/MacOS/QGIS", "Contents/MacOS", "Contents/MacOS/bin/python3"),
        ("darwin", "Contents/MacOS/QGIS", "Contents/Frameworks", "Contents/MacOS/python3.12"),
        ("linux", "usr/bin/qgis.bin", "usr", "usr/bin/python3.12"),
    ],
)
def test_finds_python_and_never_qgis_itself(platform, program, prefix, python, tmp_path):
    for name in (program, python):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    paths = candidates(tmp_path / program, tmp_path / prefix, "3.12", platform)
    assert set(paths) == {tmp_path / python}


def test_the_wrapper_of_a_macos_bundle_is_tried_first(tmp_path):
    for name in ("QGIS", "python3.12", "python"):
        (tmp_path / name).touch()
    for program in ("QGIS", "python3.12"):
        assert candidates(tmp_path / program, tmp_path, "3.12", "darwin")[0].name == "python"


def test_the_kernel_cache_fits_windows_paths_for_the_longest_user_name(monkeypatch):
    from tollscape.core.models import compiled

    monkeypatch.setattr(compiled, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(compiled.numba.config, "CACHE_DIR", "")
    monkeypatch.setenv("LOCALAPPDATA", f"C:/Users/{'x' * 20}.DOMAIN-OF-15-CHR/AppData/Local")
    sources = list(compiled._FOLDER.rglob("*_kernels.py"))
    assert sources
    for source in sources:
        folder = compiled._cache_folder(source.parent) / f"{source.parent.name}_{'0' * 40}"
        assert PureWindowsPath(str(folder)).parts[:2] == ("C:\\", "Users")
        name = max(re.findall(r"def (\w+)", source.read_text(encoding="utf-8")), key=len)
        assert len(f"{folder}/{source.stem}.{name}-100.py312.1.nbc.tmp.{'0' * 16}") < 260
