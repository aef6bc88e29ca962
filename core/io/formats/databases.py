"""Opens the SQLite database in a GeoPackage. It needs none of the numerical libraries."""

from __future__ import annotations

import re
import sqlite3
from contextlib import closing
from pathlib import Path


def open_read_only(path: Path) -> closing[sqlite3.Connection]:
    # A network drive resolves to file://server/share, but SQLite refuses a host in a URI.
    uri = re.sub("^file://(?!/)", "file:////", path.resolve().as_uri())
    return closing(sqlite3.connect(f"{uri}?mode=ro", uri=True))


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
