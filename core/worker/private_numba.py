"""A numba for the child process alone, which pip installs into a folder of the QGIS profile.

The folder is never on QGIS's own path, and holds only numba and its compiler, llvmlite.
"""

from __future__ import annotations

import os
import re
import shutil
import subprocess  # nosec B404
import sys
import tempfile
import zipfile
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..base.engine import OLDEST_NUMBA
from ..base.errors import TollscapeError
from ..base.i18n import tr
from ..base.libraries import dotted, remedy, version_of
from ..base.progress import Monitor
from .child import NO_WINDOW, Child, ChildLost
from .interpreter import interpreters

_PACKAGES = ("numba", "llvmlite")
_TICK_SECONDS = 0.1
_COMPLETE = "complete"  # written last, so that an interrupted installation counts as none


@dataclass(frozen=True)
class PrivateNumba:
    home: Path

    @property
    def folder(self) -> Path:
        """A QGIS with another Python or NumPy may share the profile, and needs another numba."""
        return self.home / f"python{dotted(sys.version_info[:2])}-numpy{dotted(version_of(np))}"

    @property
    def is_installed(self) -> bool:
        return (self.folder / _COMPLETE).exists()

    def install(self, monitor: Monitor) -> None:
        """Install numba. If that fails or is cancelled, nothing is left behind."""
        scratch = Path(tempfile.mkdtemp())
        try:
            monitor.stage(tr("Looking for numba"), 0.05)
            python = _matching_interpreter(scratch, monitor)
            self._delete(self.folder)
            self.folder.mkdir(parents=True)
            _pip_install(python, self.folder, scratch, monitor)
            _delete_other_packages(self.folder)
            monitor.stage(tr("Trying numba"), 0.85)
            Child(python, monitor, self.folder).stop()
            (self.folder / _COMPLETE).touch()
        except ChildLost as error:
            message = tr("It does not load in this QGIS's Python ({reason}).")
            raise _failure(message.format(reason=error.reason)) from error
        except OSError as error:
            raise _failure(f"{error}.") from error
        finally:
            shutil.rmtree(scratch, ignore_errors=True)
            if not self.is_installed:
                shutil.rmtree(self.folder, ignore_errors=True)

    def remove(self) -> None:
        """Stop the child process first: Windows locks the libraries that it has loaded."""
        try:
            for folder in self.home.glob("*/"):
                self._delete(folder)
        except OSError as error:
            message = tr("Could not delete {folder} ({error}). Close QGIS, and delete it yourself.")
            raise TollscapeError(message.format(folder=self.home, error=error)) from error

    @staticmethod
    def _delete(folder: Path) -> None:
        if folder.is_dir():
            (folder / _COMPLETE).unlink(missing_ok=True)
            shutil.rmtree(folder)


def _failure(reason: str) -> TollscapeError:
    message = tr("numba was not installed. {reason} Tollscape still works, with NumPy.")
    return TollscapeError(message.format(reason=reason))


def _matching_interpreter(scratch: Path, monitor: Monitor) -> Path:
    check = f"import sys;sys.exit(sys.version_info[:2]!={sys.version_info[:2]})"
    for python in interpreters():
        with suppress(OSError):
            if _run([python, "-c", check], scratch, lambda _: monitor.tick())[0] == 0:
                return python
    message = tr(
        "QGIS's Python was not found. Set TOLLSCAPE_PYTHON to it in Settings > Options > System."
    )
    raise _failure(message)


def _pip_install(python: Path, folder: Path, scratch: Path, monitor: Monitor) -> None:
    def report(log: str) -> None:
        if "Installing collected" in log:
            monitor.stage(tr("Unpacking numba"), 0.65)
        elif "Downloading" in log:
            monitor.stage(tr("Downloading numba"), 0.25)
        else:
            monitor.tick()

    command: list[str | Path] = [python, "-m", "pip", "install", "--target", folder, "--no-user"]
    command += ["--only-binary=:all:", "--no-compile", "--no-input", "--retries=1"]
    # 0.58.0 tells pip that it fits NumPy 1.21, and then refuses to load with it.
    command += ["--disable-pip-version-check", f"numba>={dotted(OLDEST_NUMBA)},!=0.58.0"]
    status, log = _run([*command, _numpy_placeholder(scratch)], scratch, report)
    if status:
        raise _failure(_pip_failure(log))


def _numpy_placeholder(folder: Path) -> Path:
    """Write an empty wheel of QGIS's NumPy, so that pip fits numba to it and fetches no NumPy."""
    name = f"numpy-{np.__version__}"
    files = {
        "METADATA": f"Metadata-Version:2.1\nName:numpy\nVersion:{np.__version__}\n",
        "WHEEL": "Wheel-Version:1.0\nRoot-Is-Purelib:true\nTag:py3-none-any\n",
        "RECORD": "",
    }
    path = folder / f"{name}-py3-none-any.whl"
    with zipfile.ZipFile(path, "w") as wheel:
        for file, text in files.items():
            wheel.writestr(f"{name}.dist-info/{file}", text)
    return path


def _delete_other_packages(folder: Path) -> None:
    """Delete the other packages, which in the child process would hide those of QGIS."""
    for entry in folder.iterdir():
        if entry.name.startswith(_PACKAGES):
            continue
        if entry.is_dir():
            shutil.rmtree(entry)
        else:
            entry.unlink()


def _pip_failure(log: str) -> str:
    if re.search("No module named pip", log):
        return f"{tr('This Python lacks pip.')} {remedy(['pip'])}"
    if re.search("ResolutionImpossible|from versions: [0-9]", log):
        message = tr("No release of it fits this computer with Python {python} and NumPy {numpy}.")
        return message.format(python=dotted(sys.version_info[:2]), numpy=np.__version__)
    last_line = (re.findall("(?m)^ERROR: (.*)", log) or log.strip().splitlines() or [""])[-1]
    return tr(
        'pip says "{message}". Check the connection and the free disk space. Behind a proxy, set '
        "HTTPS_PROXY in Settings > Options > System."
    ).format(message=last_line.strip())


def _run(
    command: Sequence[str | Path], scratch: Path, report: Callable[[str], None]
) -> tuple[int, str]:
    """Run a command for its status and output. `report` gets the output so far, and may cancel."""
    # TMPDIR, because a pip that is killed leaves its downloads behind.
    settings = {"TMPDIR": str(scratch), "PYTHONUNBUFFERED": "1", "PYTHONIOENCODING": "utf-8"}
    log = scratch / "log.txt"
    with log.open("wb") as output:
        process = subprocess.Popen(  # noqa: S603 # nosec B603
            command,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.STDOUT,
            cwd=scratch,
            env={**os.environ, **settings},
            creationflags=NO_WINDOW,
        )
    try:
        while process.poll() is None:
            report(log.read_text("utf-8", "replace"))
            with suppress(subprocess.TimeoutExpired):
                process.wait(_TICK_SECONDS)
    finally:
        process.kill()
        process.wait()
    return process.returncode, log.read_text("utf-8", "replace")
