"""What is kept from one run to the next while only the tolls change."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from ..io.inputs import checksums
from ..study.json_form import to_json
from ..study.study import Scenario, Study

if TYPE_CHECKING:
    from ..models.case import Case
    from ..models.registry import Solver


@dataclass
class SessionCache:
    fingerprint: list[Any]
    case: Case
    warnings: list[str]  # from reading it, to be told again in each run
    solver: Solver | None = None


class Session:
    """Pass the same one to several runs, one at a time, to make the later ones quicker.

    It keeps the network, the route set and the last flows for as long as only the scenarios
    change. It notices any other change, also inside the files and tables, and starts afresh.
    """

    def __init__(self) -> None:
        self.kept: SessionCache | None = None  # not public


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
    tables = {id(s.table): _TableCopy(s.table) for s in sources if s.table is not None}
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


class _TableCopy:
    """Equal to another of the same content. The user may change the original in place."""

    def __init__(self, table: Any) -> None:
        self._table = table.copy() if isinstance(table, pd.DataFrame) else None

    def __eq__(self, other: Any) -> bool:
        ours, theirs = self._table, other._table
        return (
            ours is not None
            and theirs is not None
            and (ours.attrs, getattr(ours, "crs", None))
            == (theirs.attrs, getattr(theirs, "crs", None))
            and all(map(pd.Index.equals, ours.axes, theirs.axes))
            and all(_is_same(a, b) for (_, a), (_, b) in zip(ours.items(), theirs.items()))
        )


def _is_same(a: pd.Series, b: pd.Series) -> bool:
    if str(a.dtype) != str(b.dtype):
        return False
    ours, theirs = np.asarray(a.array), np.asarray(b.array)
    # For texts and shapes these are their addresses. They cannot change, and the copy keeps them.
    if ours.tobytes() == theirs.tobytes():
        return True
    if str(a.dtype) != "geometry":
        return a.equals(b)
    return all(getattr(x, "wkb", None) == getattr(y, "wkb", None) for x, y in zip(ours, theirs))
