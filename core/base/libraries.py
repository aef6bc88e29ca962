"""The libraries that Tollscape needs, and how to get them on each system.

It uses the standard library alone, because it must work when the others are missing.
"""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Collection, Sequence
from contextlib import suppress
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType

from .errors import TollscapeError
from .i18n import tr

# The oldest on which scripts/test_old_libraries.sh passes.
OLDEST = {
    "numpy": (1, 20),
    "scipy": (1, 5),
    "pandas": (1, 3),
    "shapely": (1, 7),
    "pyproj": (3, 2),
    "geopandas": (0, 8),
    "matplotlib": (3, 3),
}
# Only reports and the dock draw charts, and Matplotlib is slow to import.
FOR_SOLVING = tuple(name for name in OLDEST if name != "matplotlib")
# By an ID or ID_LIKE of /etc/os-release: the command, and what it puts before a library's name.
_PACKAGE_MANAGERS = {
    "debian": (("sudo", "apt", "install"), "python3-"),
    "fedora": (("sudo", "dnf", "install"), "python3-"),
    "suse": (("sudo", "zypper", "install"), "python3-"),
    "arch": (("sudo", "pacman", "-S"), "python-"),
}


class LibraryError(TollscapeError, ImportError):
    """A library is missing, too old or broken. The message has the remedy."""


def version_of(library: ModuleType | str) -> tuple[int, ...]:
    """Read the major and minor number of a module, or in a version's text.

    A build that has lost its number, as "0+unknown" or "0.0.0", counts as the newest.
    """
    text = library if isinstance(library, str) else library.__version__
    match = re.match(r"(?!0\.0\b)(\d+)\.(\d+)", text)
    return tuple(map(int, match.groups())) if match else (sys.maxsize,)


def dotted(version: Sequence[int]) -> str:
    return ".".join(map(str, version))


def require_libraries(names: Collection[str] = OLDEST) -> None:
    """Import them, or raise a `LibraryError` that names all that are missing or too old."""
    missing = [name for name in names if find_spec(name) is None]
    if "geopandas" in names and not (find_spec("pyogrio") or find_spec("fiona")):
        missing.append("fiona")
    if missing:
        message = tr("Tollscape needs Python packages that are missing: {names}.")
        raise LibraryError(f"{message.format(names=', '.join(missing))} {remedy(missing)}")
    for name in names:
        try:
            library = import_module(name)
        except Exception as error:  # one built for another NumPy may raise anything
            message = tr(
                "The Python package {name} fails to load ({error}). If pip put packages over "
                "those of QGIS or of the system, uninstall them. Otherwise install {name} again."
            )
            raise LibraryError(message.format(name=name, error=error)) from error
        if version_of(library) < OLDEST[name]:
            message = tr("Tollscape needs {name} {oldest} or newer, and this is {version}.").format(
                name=name, oldest=dotted(OLDEST[name]), version=library.__version__
            )
            raise LibraryError(f"{message} {remedy([name], is_upgrade=True)}")


def remedy(names: Sequence[str], *, is_upgrade: bool = False) -> str:
    """Write a sentence on how to install these libraries where this Python runs."""
    system, run = _system(), tr("Run this in a terminal: {command}")
    pip = ["-m", "pip", "install", *(["--upgrade"] if is_upgrade else []), *names]
    if system == "osgeo4w":
        return tr(
            "Close QGIS, start OSGeo4W Setup, choose Advanced Install and select {packages}. "
            "Or install the newest QGIS with its standalone installer."
        ).format(packages=", ".join(f"python3-{name}" for name in names))
    if system == "macos-bundle":
        # Not pip for these: it would put another NumPy in front of the bundle's.
        if is_upgrade or {*names} & {*OLDEST, "fiona"}:
            return tr("Install the newest QGIS from qgis.org: some macOS builds lack packages.")
        folder = Path(sys.executable).parent
        python = folder / ("python" if (folder / "python").exists() else "bin/python3")
        words = [f'"{python}"', *pip, "--user", f"numpy=={import_module('numpy').__version__}"]
    elif system == "conda":
        words = ["conda", "update" if is_upgrade else "install", "-c", "conda-forge", *names]
    elif system == "flatpak":
        words = ["flatpak", "run", "--command=python3", os.environ["FLATPAK_ID"], *pip, "--user"]
    elif system == "pip":
        words = [f'"{sys.executable}"' if " " in sys.executable else sys.executable, *pip]
    elif is_upgrade:
        return tr("Upgrade the operating system, or install QGIS from conda-forge.")
    elif system in _PACKAGE_MANAGERS:
        command, prefix = _PACKAGE_MANAGERS[system]
        words = [*command, *(prefix + name for name in names)]
    else:
        return tr("Use the system's package manager.")
    return run.format(command=" ".join(words))


def _system() -> str:
    """Tell who manages this Python's packages."""
    if (Path(sys.prefix) / "conda-meta").is_dir():
        return "conda"
    if sys.prefix != sys.base_prefix:  # a virtual environment
        return "pip"
    if sys.platform == "win32":
        return "osgeo4w" if os.environ.get("OSGEO4W_ROOT") else "pip"
    if sys.platform == "darwin":
        is_bundle = re.search(r"(?i)qgis[^/]*\.app/", sys.executable)
        return "macos-bundle" if is_bundle else "pip"
    if os.environ.get("FLATPAK_ID"):
        return "flatpak"
    if sys.prefix != "/usr":
        return "pip"
    return next((name for name in _distribution_ids() if name in _PACKAGE_MANAGERS), "")


def _distribution_ids() -> list[str]:
    with suppress(OSError):
        text = Path("/etc/os-release").read_text(encoding="utf-8")
        return " ".join(re.findall(r"""(?m)^ID(?:_LIKE)?=["']?([^"'\n]*)""", text)).split()
    return []
