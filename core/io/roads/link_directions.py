"""The codes that road layers use for the direction of travel."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...base.arrays import Bools, Floats, Objects
from ...base.i18n import tr
from ..cells import heading_key
from ..tables.table import Table

CLOSED = 9  # beside 1 (as drawn), -1 (against it) and 0 (both ways)
_NUMBERS = {"1": 1, "+1": 1, "0": 0, "-1": -1, "−1": -1}
# As `heading_key` spells them.
_WORDS = {
    **dict.fromkeys(("yes", "y", "true", "f", "ft", "ab", "forward", "oneway", "順方向"), 1),
    **dict.fromkeys(("t", "tf", "ba", "reverse", "backward", "逆方向"), -1),
    **dict.fromkeys(("no", "n", "false", "b", "both", "bothways", "twoway"), 0),
    **dict.fromkeys(("reversible", "alternating", "両方向", "双方向"), 0),
    **dict.fromkeys(("closed", "neither", "通行止", "通行止め"), CLOSED),
}
# Esri's and HERE's networks use these with N, for travel in neither direction.
_FROM_TO_CODES = {"ft", "tf", "f", "t", "b"}


def read_directions(table: Table, heading: Any) -> tuple[Floats, bool]:
    """Read each row's direction, or NaN if it is blank; and tell if the column holds words."""
    if heading is None:
        return np.full(len(table.frame), np.nan), False
    cells = table.ids(heading)
    code_of = {cell: heading_key(cell) for cell in set(cells)}
    codes, meaning = set(code_of.values()), dict(_WORDS)
    if "n" in codes and codes & _FROM_TO_CODES and not codes & {"y", "yes"}:
        meaning["n"] = CLOSED
        text = tr(
            "N was read as closed in both directions, as it is among the codes FT, TF, F, T and B. "
            "If it means two-way, change it to B."
        )
        table.warn(
            "doubtful-direction", np.array([code_of[cell] == "n" for cell in cells]), text, heading
        )
    if codes & {"t", "f"} and not codes & {"b", "ft", "tf"}:
        text = tr(
            '{name}: in "{heading}", T was read as against the line and F as along it. If they '
            "mean true and false, change them to yes and no."
        )
        table.findings.warn("doubtful-direction", text.format(name=table.name, heading=heading))
    value_of = {cell: _NUMBERS.get(cell, meaning.get(code_of[cell], np.nan)) for cell in code_of}
    direction = np.array([value_of[cell] for cell in cells], float)
    is_unknown = np.isnan(direction) & (cells != "")
    fault_direction(table, is_unknown, heading)
    return np.where(is_unknown, 0, direction), not codes.isdisjoint(_WORDS)


def fault_direction(table: Table, rows: Bools, heading: Any) -> None:
    message = tr(
        "the direction is not known. Use 1, yes or F (as drawn), -1 or T (against it), or 0, no or "
        "B (both ways); or set a default for blanks."
    )
    table.fault(rows, message, heading)


def doubled_streets(
    is_two_way: Bools, parts: Objects, end_ids: tuple[Objects, Objects] | None
) -> Bools:
    """Find the two-way features that have another exactly on top of them, drawn the other way."""
    keys = {}
    for row in np.flatnonzero(is_two_way):
        ends = () if end_ids is None else (end_ids[0][row], end_ids[1][row])
        xy = np.concatenate(parts[row]) if parts[row] else np.empty((0, 2))
        keys[row] = (ends, xy.tobytes()), (ends[::-1], xy[::-1].tobytes())
    drawn = {forward for forward, _ in keys.values()}
    is_doubled = np.zeros(len(is_two_way), bool)
    for row, (forward, backward) in keys.items():
        is_doubled[row] = backward != forward and backward in drawn
    return is_doubled
