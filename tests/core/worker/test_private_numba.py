"""Installing numba for the child process alone, with the real pip and local wheels."""

import sys
import tempfile
import time

import numpy as np
import pytest
from processes import is_running
from wheels import offer_only, write_wheel

import tollscape
from tollscape.core.base.progress import Monitor
from tollscape.core.worker import engine as engine_module
from tollscape.core.worker.engine import COMPILED, NOT_INSTALLED, Engine


@pytest.fixture
def wheels(tmp_path, monkeypatch):
    return offer_only(tmp_path / "wheels", monkeypatch)


@pytest.fixture
def engine(tmp_path, monkeypatch):
    monkeypatch.delenv("TOLLSCAPE_KERNELS", raising=False)
    monkeypatch.setattr(engine_module, "has_numba", lambda: False)
    engine = Engine(tmp_path / "プロファイル 1" / "numba")
    yield engine
    engine.release()


def test_the_child_gets_the_numba_that_fits_and_no_other_numpy(engine, wheels, tmp_path):
    record = f"import numpy; open({str(tmp_path / 'loaded')!r}, 'w').write(numpy.__file__)"
    write_wheel(wheels, "numba", "0.90", ["llvmlite", "pandas", "numpy>=1.19"], record)
    write_wheel(wheels, "numba", "0.99", ["numpy>=9"])
    for name in ("llvmlite", "numpy", "pandas"):
        write_wheel(wheels, name, "9.0")
    assert engine.state == NOT_INSTALLED
    path, reports = list(sys.path), []
    engine.install_numba(Monitor(reports.append))
    assert {entry.name for entry in engine.private_numba.folder.iterdir()} == {
        *("numba", "numba-0.90.dist-info", "llvmlite", "llvmlite-9.0.dist-info", "complete")
    }
    assert (engine.state, sys.path, reports[-1].stage) == (COMPILED, path, "Trying numba")

    (tmp_path / "loaded").unlink()
    engine._start_child(Monitor())
    assert (tmp_path / "loaded").read_text() == np.__file__
    with pytest.MonkeyPatch.context() as upgraded:
        upgraded.setattr(np, "__version__", "9.0")
        assert engine.state == NOT_INSTALLED

    child = engine.child
    engine.remove_numba(Monitor())
    assert (engine.state, child.is_alive) == (NOT_INSTALLED, False)
    assert list(engine.private_numba.home.iterdir()) == []


@pytest.mark.parametrize(
    ("wheel", "reason"),
    [
        (None, "No matching distribution.*Check the connection"),
        ({"requires": ["numpy>=9"]}, f"No release of it fits .* NumPy {np.__version__}"),
        ({"code": "raise OSError('not signed')"}, "does not load .*not signed"),
    ],
)
def test_a_failure_says_why_and_leaves_nothing(engine, wheels, wheel, reason):
    if wheel:
        write_wheel(wheels, "numba", "0.90", **wheel)
    with pytest.raises(tollscape.TollscapeError, match=f"numba was not installed.*{reason}"):
        engine.install_numba(Monitor())
    assert (engine.state, list(engine.private_numba.home.iterdir())) == (NOT_INSTALLED, [])


def test_without_pip_or_python_the_remedy_is_given(engine, wheels, tmp_path, monkeypatch):
    (tmp_path / "pip.py").write_text("import sys; sys.exit('python3: No module named pip')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    with pytest.raises(tollscape.TollscapeError, match="lacks pip"):
        engine.install_numba(Monitor())
    monkeypatch.setenv("TOLLSCAPE_PYTHON", str(tmp_path / "python"))
    with pytest.raises(tollscape.TollscapeError, match="Set TOLLSCAPE_PYTHON"):
        engine.install_numba(Monitor())


def test_cancelling_ends_a_stalled_download(engine, wheels, tmp_path, monkeypatch):
    (tmp_path / "pip.py").write_text(
        "import os, tempfile, time; tempfile.mkdtemp()\n"
        f"open({str(tmp_path / 'pid')!r}, 'w').write(str(os.getpid()))\n"
        "print('Downloading numba'); time.sleep(100)"
    )
    (tmp_path / "temp").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temp"))
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))

    def cancel(progress):
        if progress.stage == "Downloading numba":
            raise tollscape.Cancelled

    started = time.monotonic()
    with pytest.raises(tollscape.Cancelled):
        engine.install_numba(Monitor(cancel))
    assert time.monotonic() - started < 90
    assert not is_running(int((tmp_path / "pid").read_text()))
    assert [*engine.private_numba.home.iterdir(), *(tmp_path / "temp").iterdir()] == []
