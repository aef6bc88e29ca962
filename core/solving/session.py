"""What is kept from one run to the next while only the tolls change."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ..base.account import Account
from ..base.digest import digest_of
from ..base.findings import Finding
from ..base.progress import Monitor
from ..io.inputs import checksums
from ..models.case import Case
from ..models.model import SolveOptions
from ..models.registry import model_of
from ..models.solution import Solution, WarmStart
from ..study.json_form import to_json
from ..study.scenario import Scenario
from ..study.study import Study
from ..tolling.charges import Charges
from .cases import CaseBuilder

_MOST_WARM_START_BYTES = 250 * 2**20


@dataclass
class SessionCache:
    fingerprint: list[Any]
    builder: CaseBuilder
    warnings: list[Finding]  # from reading it, to be told again in each run
    accounts: list[Account]  # likewise


class CaseSolver:
    """A case's solver, with what its earlier solves leave for the next."""

    def __init__(self, case: Case, monitor: Monitor) -> None:
        self.case, self.monitor = case, Monitor()  # it may outlive the run, and serve another
        self.monitor.follow(monitor)
        self.solver = model_of(case.settings).prepare(case, self.monitor)
        self._start: WarmStart = None
        # By a digest of charges and routes, the baseline first: this run's, and the last run's.
        self._solved: dict[str, Solution] = {}
        self._earlier: dict[str, Solution] = {}

    def solve(
        self,
        charges: Charges,
        options: SolveOptions,
        baseline: Solution | None,
        anchor_digest: str = "",
        start: WarmStart = None,
    ) -> Solution:
        """Solve the charges, unless they were solved beside the same baseline before.

        `anchor_digest` tells a baseline apart that is not the one which was solved here.
        """
        key = digest_of(charges.digest, options.routes, anchor_digest)
        if baseline is None:
            is_same = next(iter(self._solved), None) == key
            self._earlier, self._solved = self._solved if is_same else {}, {}
        known = self._solved.get(key) or self._earlier.get(key)
        if known and known.converged and options.selected_links is None:
            options.report(known.iterations, known.gap)
            solution = replace(known, selection=None)
        else:
            # Select link needs the routes again, and goes on from the state that was solved.
            starts = [known and known.warm_start, start, self._start]
            start = next((x for x in starts if x is not None), None)
            solution = self.solver.solve(charges, options, baseline=baseline, start=start)
            self._start = solution.warm_start
        # A warm start may be far larger than the rest.
        starts = [solved.warm_start for solved in (*self._solved.values(), solution)]
        if baseline is not None and array_bytes(starts) > _MOST_WARM_START_BYTES:
            solution = replace(solution, warm_start=None)
        self._solved.setdefault(key, solution)
        return solution


class Session:
    """Pass the same one to several runs, one at a time, to make the later ones quicker.

    It keeps the network, the route set and the last flows for as long as only the scenarios
    change. It notices any other change, also inside the files and tables, and starts afresh.
    """

    def __init__(self) -> None:
        self.cache: SessionCache | None = None  # not public
        self.solver: CaseSolver | None = None  # not public

    def solver_for(self, case: Case, monitor: Monitor) -> CaseSolver:
        """Return the case's solver, which equal cases share. Only one is kept. Not public."""
        if self.solver is None or not self.solver.case.equals(case):
            self.solver = None  # first, so that two are never in memory together
            self.solver = CaseSolver(case, monitor)
        self.solver.monitor.follow(monitor)
        return self.solver


def fingerprint(study: Study) -> list[Any]:
    """Fingerprint a study, leaving out what a `Case` does not depend on."""
    shared = replace(
        study,
        name="",
        currency="",
        scenarios=(Scenario(""),),
        optimize=None,
        investment=None,
        observed=None,
        demand_model=None,
        outputs=None,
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


def array_bytes(value: object) -> int:
    """Sum the memory of the arrays in a nest of lists, tuples, dicts and objects."""
    pending, seen, total = [value], set[int](), 0
    while pending:
        if id(item := pending.pop()) in seen:
            continue
        seen.add(id(item))
        if isinstance(item, np.ndarray):
            total += item.nbytes
        elif isinstance(item, (list, tuple, dict)):
            pending += item.values() if isinstance(item, dict) else item
        elif not callable(item):
            pending += getattr(item, "__dict__", {}).values()
    return total


def file_stamps(path: Path) -> object:
    """Stamp a layer's files, in its folder or beside the one named, such as a GeoPackage's log."""
    if path.suffix.lower() == ".vrt":  # its data may be anywhere
        return object()
    try:
        files = path.rglob("*") if path.is_dir() else path.parent.iterdir()
        related = [f for f in files if path.is_dir() or f.name.startswith(f"{path.stem}.")]
        stats = {file: file.stat() for file in related if not file.name.endswith("-shm")}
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
