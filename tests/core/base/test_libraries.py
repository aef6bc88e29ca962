"""A missing or old library is named, with the remedy for the system."""

import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from builders import CASES

import tollscape
from tollscape.cli import main
from tollscape.core.base import compat, engine, libraries

UNIX = {"platform": "linux", "prefix": "/usr", "executable": "/usr/bin/python3"}
MAC = {"platform": "darwin", "executable": "/Applications/QGIS-LTR.app/Contents/MacOS/QGIS"}


@pytest.fixture
def on_system(monkeypatch):
    def emulate(ids=(), variables=(), **facts):
        facts = {**UNIX, **facts}
        system = SimpleNamespace(**{"base_prefix": facts["prefix"], **facts})
        monkeypatch.setattr(libraries, "sys", system)
        monkeypatch.setattr(libraries, "os", SimpleNamespace(environ=dict(variables)))
        monkeypatch.setattr(libraries, "_distribution_ids", lambda: ids)

    return emulate


@pytest.mark.parametrize(
    ("system", "if_missing", "if_old"),
    [
        ({"ids": ["ubuntu", "debian"]}, "sudo apt install python3-scipy", "Upgrade the operating"),
        ({"ids": ["rocky", "fedora"]}, "sudo dnf install python3-scipy", "Upgrade the operating"),
        ({"ids": ["arch"]}, "sudo pacman -S python-scipy", "Upgrade the operating"),
        ({"ids": ["gentoo"]}, "package manager", "Upgrade the operating"),
        ({"variables": {"FLATPAK_ID": "org.qgis.qgis"}}, "python3 org.qgis.qgis -m", "--upgrade"),
        ({"platform": "win32", "variables": {"OSGEO4W_ROOT": "C:"}}, "OSGeo4W Setup", "newest"),
        ({"platform": "win32", "executable": "C:/My Py/py.exe"}, 'py.exe" -m pip', "--upgrade"),
        (MAC, "newest QGIS from qgis.org", "newest QGIS from qgis.org"),
        ({"prefix": "/venv", "base_prefix": "/usr"}, "-m pip install scipy", "--upgrade scipy"),
    ],
)
def test_the_remedy_fits_the_system(on_system, system, if_missing, if_old):
    on_system(**system)
    assert if_missing in libraries.remedy(["scipy"])
    assert if_old in libraries.remedy(["scipy"], is_upgrade=True)


def test_conda_gets_conda_and_pip_leaves_the_numpy_of_a_macos_bundle(on_system, tmp_path):
    (tmp_path / "conda-meta").mkdir()
    on_system(prefix=str(tmp_path), platform="win32")
    assert libraries.remedy(["h5py"]).endswith("conda install -c conda-forge h5py")
    on_system(**MAC)
    assert libraries.remedy(["h5py"]).endswith(
        f'{Path("MacOS/bin/python3")}" -m pip install h5py --user numpy=={np.__version__}'
    )


def test_the_command_names_every_missing_library_without_a_traceback(tmp_path):
    script = (
        "import sys; sys.modules.update(numpy=None, geopandas=None)\n"
        "from tollscape.cli import main\n"
        "sys.prefix = 'venv'; sys.exit(main())"  # wherever the tests run, the remedy is pip
    )
    command = [sys.executable, "-c", script, "run", CASES / "two-routes", "--out", tmp_path]
    process = subprocess.run(command, capture_output=True, text=True)
    assert process.returncode == 2
    assert process.stderr.startswith("Error: Tollscape needs Python packages that are missing: ")
    assert process.stderr.endswith("-m pip install numpy geopandas\n")


def test_an_old_library_is_refused_by_the_command_and_in_python(on_system, monkeypatch, capsys):
    on_system(prefix="/venv", base_prefix="/usr")
    monkeypatch.setattr("pandas.__version__", "0.25.3+dfsg")
    assert main(["check", "study.json"]) == 2
    assert "needs pandas 1.3 or newer, and this is 0.25.3+dfsg" in capsys.readouterr().err
    with pytest.raises(ImportError, match="--upgrade pandas"):
        tollscape.__getattr__("run")


@pytest.mark.parametrize("version", ["0+unknown", "0.0.0", "1.10.0rc1", "2.1.2+dfsg1"])
def test_a_library_that_is_new_or_has_lost_its_number_is_accepted(version, monkeypatch):
    monkeypatch.setattr("shapely.__version__", version)
    assert libraries.version_of(version) > (1, 8)
    libraries.require_libraries(["shapely"])


def test_a_library_built_for_another_numpy_is_explained(monkeypatch, tmp_path):
    (tmp_path / "pyproj.py").write_text("raise ValueError('numpy.dtype size changed')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "pyproj", raising=False)
    with pytest.raises(libraries.LibraryError, match=r"pyproj fails to load \(numpy.dtype size"):
        libraries.require_libraries(["pyproj"])


def test_the_old_numba_of_a_macos_bundle_is_passed_over(monkeypatch):
    monkeypatch.setitem(sys.modules, "numba", SimpleNamespace(__version__="0.50.1", __spec__=1))
    monkeypatch.setattr(engine.metadata, "version", lambda _: "0.50.1")
    monkeypatch.delenv("TOLLSCAPE_KERNELS", raising=False)
    assert not engine.uses_numba() and not engine.has_numba()
    monkeypatch.setenv("TOLLSCAPE_KERNELS", "numba")
    with pytest.raises(tollscape.InputError, match=r"numba 0\.50\.1 <"):
        engine.uses_numba()


def test_pip_is_told_the_same_oldest_versions():
    text = (CASES.parents[1] / "pyproject.toml").read_text(encoding="utf-8")
    for name, version in {**libraries.OLDEST, "numba": engine.OLDEST_NUMBA}.items():
        assert f'"{name}>={libraries.dotted(version)}"' in text


def test_an_old_numpy_leaves_lists_whole_in_an_array_of_objects(monkeypatch):
    monkeypatch.setattr(np, "__version__", "1.20.1")
    array = compat.object_array(iter([[1, 2], [3, 4]]), 2)
    assert (array.shape, array.tolist()) == ((2,), [[1, 2], [3, 4]])
