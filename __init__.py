"""Tollscape: road toll analysis, as a QGIS plugin and as a Python package.

The names in `__all__` are the public API; docs/scripting.md describes them. Everything else,
`core` and `ui` included, is private and may change.
"""

from __future__ import annotations

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

if sys.version_info < (3, 9):  # noqa: UP036 - QGIS on Ubuntu 20.04 has 3.8
    raise ImportError("Tollscape needs Python 3.9 or newer. Install a newer QGIS or system.")

from .core.base.about import VERSION as __version__
from .core.base.errors import Cancelled, InputError, OutputError, TollscapeError
from .core.base.findings import Finding
from .core.base.libraries import FOR_SOLVING, require_libraries
from .core.base.progress import Progress

if TYPE_CHECKING:
    from .api import *  # noqa: F403

# ruff: noqa: F405
__all__ = [
    "Calibration",
    "Cancelled",
    "Finding",
    "ImportedStudy",
    "InputError",
    "LinkUse",
    "NetworkCheck",
    "OutputError",
    "Progress",
    "Result",
    "Session",
    "TollscapeError",
    "TripTable",
    "Validation",
    "__version__",
    "calibrate",
    "check",
    "export_study",
    "fit_trips",
    "import_study",
    "make_trips",
    "map_trips",
    "optimize",
    "report",
    "run",
    "save",
    "select_link",
    "validate",
]


def __getattr__(name: str) -> Any:
    # QGIS imports this file at every start; pandas and SciPy can wait until they are needed.
    if name in __all__:
        require_libraries(FOR_SOLVING)
        return getattr(import_module(".api", __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def classFactory(iface: Any) -> Any:
    """QGIS calls this to load the plugin."""
    from .plugin import TollscapePlugin

    return TollscapePlugin(iface)
