"""The decorator of every compiled kernel."""

from __future__ import annotations

import hashlib
import os
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import numba

from ..base.i18n import tr
from ..base.progress import Monitor

Function = TypeVar("Function", bound=Callable[..., Any])

_FOLDER = Path(__file__).parent


def kernel(function: Function) -> Function:
    """Compile on first use. A kernel releases the interpreter's lock, so plain threads run it."""
    return _compile(function)


def bare_kernel(function: Function) -> Function:
    """Compile a kernel that makes no arrays, and so need not count references on each call."""
    return _compile(function, _nrt=False)


@cache
def _cache_name(folder: Path, package: str) -> str:
    """Name the cache folder after the kernels' sources and the package.

    numba's cache misses a change to a kernel that another file calls, and records the
    package's name, which is that of the plugin's folder. So each combination gets its cache folder.
    """
    files = [*sorted(folder.glob("*_kernels.py")), *sorted(_FOLDER.glob("*_kernels.py"))]
    files += [Path(__file__), _FOLDER.parent / "network" / "delay.py", _FOLDER / "legs.py"]
    digest = hashlib.sha256(package.encode() + b"".join(file.read_bytes() for file in files))
    return f"kernels-{digest.hexdigest()[:12]}"


def announce_compiling(subpackage: str, monitor: Monitor) -> None:
    """Tell the user why the first run with these kernels is slow."""
    if not any(_cache_folder(_FOLDER / subpackage).glob("*/*.nbc")):
        monitor.stage(tr("Compiling the kernels, this once"))


def _cache_folder(sources: Path) -> Path:
    home = Path(numba.config.CACHE_DIR or _default_cache_home())
    return home / _cache_name(sources, __name__.partition(".")[0])


def _default_cache_home() -> Path:
    # Within a QGIS profile, numba's file names would pass Windows' limit of 260 characters.
    if sys.platform == "win32" and (local_data := os.environ.get("LOCALAPPDATA")):
        return Path(local_data) / "tollscape"
    return _FOLDER / "__pycache__"


def _compile(function: Function, **options: Any) -> Function:
    original_folder = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(_cache_folder(Path(function.__code__.co_filename).parent))
    try:
        return numba.njit(cache=True, nogil=True, error_model="numpy", **options)(function)
    finally:
        numba.config.CACHE_DIR = original_folder
