"""Whether the compiled kernels are to be used."""

from __future__ import annotations

import os
import sys
from importlib import import_module, metadata
from importlib.util import find_spec

from .errors import InputError
from .i18n import tr
from .libraries import dotted, version_of

VARIABLE = "TOLLSCAPE_KERNELS"
OLDEST_NUMBA = (0, 57)


def uses_numba() -> bool:
    choice = os.environ.get(VARIABLE, "")
    if choice not in ("", "numpy", "numba"):
        message = tr('{variable} is "{wanted}". Set it to numpy or numba, or unset it.')
        raise InputError(message.format(variable=VARIABLE, wanted=choice))
    # Importing numba into a running QGIS crashes some Linux builds.
    if choice == "numpy" or "qgis.core" in sys.modules:
        return False
    try:
        load_numba()
    except ImportError as error:
        if choice:
            message = tr("{variable} asks for numba, which fails to load: {error}")
            raise InputError(message.format(variable=VARIABLE, error=error)) from error
        return False
    return True


def has_numba() -> bool:
    """Tell whether a numba that is new enough seems to be there, without importing it."""
    if find_spec("numba") is None:
        return False
    try:
        return version_of(metadata.version("numba")) >= OLDEST_NUMBA
    except metadata.PackageNotFoundError:
        return True


def load_numba() -> None:
    """Import numba, or raise `ImportError` if it is missing, broken or too old."""
    try:
        numba = import_module("numba")
    except ImportError:
        raise
    except Exception as error:  # one built for another NumPy or Python may raise anything
        raise ImportError(error) from error
    if version_of(numba) < OLDEST_NUMBA:
        raise ImportError(f"numba {numba.__version__} < {dotted(OLDEST_NUMBA)}")
