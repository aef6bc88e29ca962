"""The gap of each scenario at each iteration, saved with a run so that its chart can return."""

from __future__ import annotations

import json
from contextlib import suppress

from ...core.results.saved import SavedResult

Gaps = dict[str, list[tuple[int, float]]]  # (iteration, gap), by scenario
_FILE = "gaps.json"


def write_gaps(saved: SavedResult, reported: Gaps, earlier: Gaps) -> None:
    """Save the gaps. A scenario not solved anew reports only its last, and keeps its history."""
    gaps = dict(reported)
    for name, points in reported.items():
        if len(points) == 1 and earlier.get(name, [])[-1:] == points:
            gaps[name] = earlier[name]
    with suppress(OSError):  # the results are whole without it
        (saved.folder / _FILE).write_text(json.dumps(gaps), encoding="utf-8")


def read_gaps(saved: SavedResult) -> Gaps:
    """Read the gaps. A search, the command and earlier releases record only the last one."""
    gaps = {row["name"]: [(row["iterations"], row["gap"])] for row in saved.scenarios}
    with suppress(OSError, ValueError):
        for name, points in json.loads((saved.folder / _FILE).read_bytes()).items():
            gaps[name] = [(iteration, gap) for iteration, gap in points]
    return gaps
