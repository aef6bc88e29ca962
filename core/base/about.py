"""The product's version and the place of its bundled files."""

from configparser import ConfigParser
from pathlib import Path

_ROOT = Path(__file__).resolve().parents[2]
_metadata = ConfigParser(interpolation=None)
_metadata.read(_ROOT / "metadata.txt", encoding="utf-8")

VERSION = _metadata["general"]["version"]
RESOURCES = _ROOT / "resources"
