"""What is kept from one run to the next while only the tolls change."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from .io.inputs import checksums
from .io.shapely_bulk import to_wkb
from .study.json_form import to_json
from .study.study import Scenario, Study

if TYPE_CHECKING:
    from .assignment.problem import Problem
    from .solver import Solver


@dataclass
class Kept:
    fingerprint: list[Any]
    problem: Problem
    warnings: list[str]  # from reading it, to be told again in each run
    solver: Solver | None = None


class Session:
    """Pass the same one to several runs, one at a time, to make the later ones quicker.

    It keeps the network, the route set and the last flows for as long as only the scenarios
    change. It notices any other change, also inside the files and tables, and starts afresh.
    """

    def __init__(self) -> None:
        self.kept: Kept | None = None  # not public


def fingerprint(study: Study) -> list[Any]:
    """Equal for studies that differ only in what a `Problem` does not depend on."""
    shared = replace(
        study,
        name="",
        currency="",
        scenarios=(Scenario(""),),
        optimize=None,
        observed=None,
        provenance=None,
    )
    sources = shared.files()
    tables = {id(s.table): _table_print(s.table) for s in sources if s.table is not None}
    return [
        to_json(shared),
        [(s.label, tables[id(s.table)]) for s in sources if s.table is not None],
        checksums(shared),
        [file_stamps(s.path) for s in sources if s.path is not None and s.table is None],
    ]


def file_stamps(path: Path) -> object:
    """A layer may lie in a folder, or in files beside the one named, such as a GeoPackage's log."""
    if path.suffix.lower() == ".vrt":  # its data may be anywhere
        return object()
    try:
        files = path.rglob("*") if path.is_dir() else path.parent.iterdir()
        own = [f for f in files if path.is_dir() or f.name.startswith(f"{path.stem}.")]
        stats = {file: file.stat() for file in own if not file.name.endswith("-shm")}
    except OSError:
        return object()
    return {f: (stat.st_size, stat.st_mtime_ns) for f, stat in stats.items() if stat.st_size}


def _table_print(table: Any) -> object:
    if not isinstance(table, pd.DataFrame):
        return object()
    digest = hashlib.sha256(repr([list(table.columns), getattr(table, "crs", None)]).encode())
    digest.update(pd.util.hash_pandas_object(table.index).to_numpy())
    for _, column in table.items():
        if column.dtype == "geometry":
            shapes = list(column.array)
            digest.update(bytes(shape is None for shape in shapes))
            digest.update(b"".join(to_wkb([shape for shape in shapes if shape is not None])))
        elif column.to_numpy().dtype == object:
            digest.update(repr(column.tolist()).encode(errors="backslashreplace"))
        else:
            digest.update(column.to_numpy().dtype.str.encode() + column.to_numpy().tobytes())
    return digest.hexdigest(), dict(table.attrs)
