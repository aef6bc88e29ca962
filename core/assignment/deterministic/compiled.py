"""The decorator of every compiled kernel."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import numba

Function = TypeVar("Function", bound=Callable[..., Any])

# numba's cache does not notice a change to a kernel that another file calls, so each state of
# the sources gets a cache of its own.
_FOLDER = Path(__file__).parent
_SOURCES = b"".join(
    file.read_bytes() for file in [*sorted(_FOLDER.glob("*.py")), _FOLDER.parent / "delay.py"]
)
_CACHE_NAME = f"kernels-{hashlib.sha256(_SOURCES).hexdigest()[:12]}"


def kernel(function: Function) -> Function:
    """Compiled on first use. It releases the interpreter's lock, so plain threads run it."""
    return _compile(function)


def bare_kernel(function: Function) -> Function:
    """A kernel that makes no arrays, and so need not count references on each small call."""
    return _compile(function, _nrt=False)


def _compile(function: Function, **options: Any) -> Function:
    usual = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(Path(usual or _FOLDER / "__pycache__") / _CACHE_NAME)
    try:
        return numba.njit(cache=True, nogil=True, error_model="numpy", **options)(function)
    finally:
        numba.config.CACHE_DIR = usual
