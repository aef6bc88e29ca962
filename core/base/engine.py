"""Whether the compiled kernels are to be used."""

from __future__ import annotations

import os
import sys
from importlib import import_module

from .errors import InputError
from .i18n import tr

VARIABLE = "TOLLSCAPE_KERNELS"


def uses_numba() -> bool:
    wanted = os.environ.get(VARIABLE, "")
    if wanted not in ("", "numpy", "numba"):
        raise InputError(
            tr('{variable} is "{wanted}". Set it to numpy or numba, or unset it.').format(
                variable=VARIABLE, wanted=wanted
            )
        )
    # Importing numba into a running QGIS crashes some Linux builds.
    if wanted == "numpy" or "qgis.core" in sys.modules:
        return False
    try:
        import_module("numba")
    except ImportError as error:
        if wanted:
            raise InputError(
                tr("{variable} asks for numba, which fails to load: {error}").format(
                    variable=VARIABLE, error=error
                )
            ) from error
        return False
    return True
