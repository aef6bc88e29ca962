"""The plugin ZIP in a fresh QGIS and in `qgis_process`, and what the wheel holds."""

import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import geopandas as gpd
import pytest

ROOT = Path(__file__).resolve().parents[1]
RING = ROOT / "resources" / "examples" / "ring-radial"


@pytest.fixture(scope="module")
def plugin_zip(tmp_path_factory):
    command = [ROOT / "scripts" / "build_zip.py", tmp_path_factory.mktemp("dist")]
    return Path(subprocess.run(command, check=True, capture_output=True, text=True).stdout.strip())


def stock_environment(home, **more):
    """With nothing of this checkout's environment, so with no numba."""
    inherited = {
        name: os.environ[name]
        for name in ("LANG", "LC_ALL", "OPENBLAS_CORETYPE")
        if name in os.environ
    }
    return {
        "PATH": "/usr/bin:/bin",
        "HOME": str(home),
        "XDG_RUNTIME_DIR": str(home),
        **inherited,
        **more,
    }


def test_the_zip_meets_the_official_repositorys_rules(plugin_zip, tmp_path):
    with zipfile.ZipFile(plugin_zip) as archive:
        names = archive.namelist()
        archive.extractall(tmp_path)
    assert {name.split("/")[0] for name in names} == {"tollscape"}
    assert {"tollscape/LICENSE", "tollscape/metadata.txt", "tollscape/__init__.py"} <= set(names)
    assert not {"tests", "benchmarks", "scripts", "__pycache__"} & set("/".join(names).split("/"))
    assert not {".pyc", ".so", ".dll", ".nbc"} & {Path(name).suffix for name in names}
    assert plugin_zip.stat().st_size < 25e6
    # The repository runs both with no settings of ours, and blocks on a finding of any severity.
    tools = Path(sys.executable).parent
    scan = subprocess.run([tools / "bandit", "-q", "-r", "."], cwd=tmp_path, capture_output=True)
    assert scan.returncode == 0, scan.stdout.decode()
    secrets = subprocess.check_output(
        [tools / "detect-secrets", "scan", "--all-files"], cwd=tmp_path
    )
    assert json.loads(secrets)["results"] == {}


def test_the_zip_runs_in_a_fresh_profile_and_unloads_cleanly(plugin_zip, tmp_path):
    settings = tmp_path / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text("[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n")
    findings = tmp_path / "findings.json"
    command = [
        "xvfb-run",
        "-a",
        "qgis",
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        tmp_path,
    ]
    subprocess.run(
        ["timeout", "140", *command, "--code", ROOT / "tests/helpers/fresh_profile.py"],
        env=stock_environment(tmp_path, PLUGIN_ZIP=str(plugin_zip), FINDINGS=str(findings)),
        cwd=tmp_path,
        check=True,
        capture_output=True,
    )
    seen = json.loads(findings.read_text())
    assert (seen["errors"], seen["has_numba"], seen["eager"]) == ([], False, [])
    assert Path(seen["folder"]).is_relative_to(tmp_path)
    for run in seen["runs"]:
        assert run["revenue"] == pytest.approx(42_723_891, rel=1e-6)
        assert "NumPy" in run["engine"] and "Install it now?" in run["advice"]
    for after in seen["after"]:
        assert after == seen["before"]


def test_qgis_process_runs_a_study_with_no_display(plugin_zip, tmp_path):
    profile = tmp_path / ".local/share/QGIS/QGIS3/profiles/default"
    with zipfile.ZipFile(plugin_zip) as archive:
        archive.extractall(profile / "python" / "plugins")
    (profile / "QGIS").mkdir()
    (profile / "QGIS" / "QGIS3.ini").write_text("[PythonPlugins]\ntollscape=true\n")
    # Debian 12's wrapper passes a flag that the program rejects.
    program = shutil.which("qgis_process.bin") or "qgis_process"

    def process(algorithm, **values):
        words = [f"--{name}={value}" for name, value in values.items()]
        return subprocess.run(
            [program, "run", f"tollscape:{algorithm}", "--json", *words],
            env=stock_environment(tmp_path, QT_QPA_PLATFORM="offscreen"),
            cwd=tmp_path,
            capture_output=True,
            text=True,
        )

    done = process(
        "runstudy", STUDY=RING / "study.json", FOLDER="out", LINKS=tmp_path / "links.gpkg"
    )
    assert done.returncode == 0, done.stderr
    assert json.loads(done.stdout)["results"]["REVENUE"] == pytest.approx(42_723_891, rel=1e-6)
    assert len(gpd.read_file(tmp_path / "links.gpkg")) == 112
    assert "Over 1.0" in (tmp_path / "links.qml").read_text()
    failed = process("compare", RESULTS="out", SCENARIO="Low toll", DIFFERENCE="change.gpkg")
    assert failed.returncode != 0
    assert "Did you mean" in failed.stderr + failed.stdout


def test_the_wheel_holds_all_that_the_zip_does(plugin_zip, tmp_path):
    with zipfile.ZipFile(plugin_zip) as archive:
        archive.extractall(tmp_path)
        shipped = {
            name
            for name in archive.namelist()
            if name.split("/")[1] not in ("docs", "LICENSE", "README.md")
        }
    shutil.copy(ROOT / "pyproject.toml", tmp_path / "tollscape")
    build = ["wheel", "-q", "--no-deps", "--no-build-isolation", "--no-index", "./tollscape"]
    subprocess.run(
        [sys.executable, "-m", "pip", *build], cwd=tmp_path, check=True, capture_output=True
    )
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert {name for name in wheel.namelist() if name.startswith("tollscape/")} == shipped
