"""NumPy 1 on Windows makes 32-bit integers where no type is given. This emulates it in `core`.

`pytest -p windows_integers` runs any tests that way.
"""

import pkgutil
from importlib import import_module

import numpy as np
import pytest

import tollscape.core

# Unlike functions that return positions, these take their type from Python's own integers.
MAKERS = (
    *("arange", "array", "asarray", "atleast_1d", "broadcast_to", "cumsum", "diff", "empty"),
    *("fromiter", "full", "indices", "ones", "repeat", "sum", "tile", "where", "zeros"),
)


def narrowed(make):
    def call(*arguments, **options):
        made, given = make(*arguments, **options), [*arguments, *options.values()]
        if not isinstance(made, np.ndarray) or made.dtype != np.int64:
            return made
        # A size, a shape or a count of repeats has no say in the type.
        values = {np.arange: (), np.full: arguments[1:], np.where: arguments[1:]}
        is_stated = any(item is np.int64 for item in given)
        if is_stated or any(map(is_wide, values.get(make, arguments[:1]))):
            return made
        narrow = made.astype(np.int32)
        return made if make in (np.array, np.asarray) and (narrow != made).any() else narrow

    return call


def is_wide(value):
    if isinstance(value, list):
        return any(map(is_wide, value))
    return getattr(value, "dtype", None) == np.int64


class WindowsNumpy:
    def __getattr__(self, name):
        return narrowed(getattr(np, name)) if name in MAKERS else getattr(np, name)


def emulate(monkeypatch):
    for module in pkgutil.walk_packages(tollscape.core.__path__, "tollscape.core."):
        # numba compiles the kernels with the real NumPy, and its integers are 64 bits wide.
        if not module.name.endswith(("_kernels", ".compiled")):
            try:
                loaded = import_module(module.name)
            except ImportError:  # it needs numba
                continue
            if getattr(loaded, "np", None) is np:
                monkeypatch.setattr(loaded, "np", WindowsNumpy())


@pytest.fixture(autouse=True)
def windows_integers(monkeypatch):
    emulate(monkeypatch)
