"""The Python packages that QGIS's installers ship, and that a Linux system may lack."""

from importlib.util import find_spec

from .i18n import tr

_LIBRARIES = ("numpy", "scipy", "pandas", "geopandas", "shapely", "pyproj", "matplotlib")


def missing_libraries() -> str:
    """What to do about them; "" if all are there."""
    packages = " ".join(f"python3-{name}" for name in _LIBRARIES if find_spec(name) is None)
    message = tr("This QGIS lacks Python packages. On Debian or Ubuntu, run: sudo apt install {}")
    return packages and message.format(packages)
