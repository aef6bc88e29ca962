"""PTV Visum's text matrices: $V lists every cell row by row, and $O lists pairs."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np
import pandas as pd

from ...base.account import Account
from ...base.errors import InputError
from ...base.i18n import tr
from ...base.limits import check_count
from ..cells import parse_number

# After the form: M adds a line for the means of transport, N omits the period and the factor.
_FIRST_LINE = re.compile(r"\$([VOE])([MNR]*)\s*(;.*)?", re.IGNORECASE)
_END = ("$NAMES", "$NAMEN")


def is_visum(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        start = file.read(80).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \r\n")
    return bool(_FIRST_LINE.fullmatch(re.split(rb"[\r\n]", start)[0].decode("latin-1").strip()))


def read_visum(content: str, account: Account) -> pd.DataFrame:
    """Read a row for each pair, indexed by line, with the file's factor applied to its `value`."""
    lines = []
    for number, text in enumerate(content.splitlines(), 1):
        if text.strip().upper().startswith(_END):
            break
        if (cells := text.partition("*")[0].split()) and cells != ["-"]:
            lines.append((number, cells))
    form, flags = re.findall(r"\$(.)([MNR]*)", lines[0][1][0].upper())[0]
    lines, factor = lines[1 + ("M" in flags) :], 1.0
    if "N" not in flags:
        if [len(cells) for _, cells in lines[:2]] != [2, 1]:
            raise _damaged(account, lines, tr("the period and then the factor were expected"))
        factor = _number(lines[1][1][0], lines[1][0], account)
        period, lines = "-".join(lines[0][1]), lines[2:]
        text = tr("Its period, {period}, is not used. Its factor, {factor:g}, is applied.")
        account.remark(text.format(period=period, factor=factor))
    frame = _from_cells(lines, account) if form == "V" else _from_pairs(lines, account)
    values = [_number(cell, line, account) for line, cell in frame["value"].items()]
    return frame.assign(value=factor * np.array(values, float))


def _from_pairs(lines: list[tuple[int, list[str]]], account: Account) -> pd.DataFrame:
    if faulty := [line for line in lines if len(line[1]) != 3]:
        raise _damaged(account, faulty, tr("an origin, a destination and a value were expected"))
    columns = ["origin", "destination", "value"]
    return pd.DataFrame([cells for _, cells in lines], [number for number, _ in lines], columns)


def _from_cells(lines: list[tuple[int, list[str]]], account: Account) -> pd.DataFrame:
    cells = [cell for _, row in lines for cell in row]
    size = int(cells[0]) if cells and cells[0].isdecimal() else 0
    check_count("zones", size, account.name)
    if len(cells) != 1 + size + size**2:
        reason = tr("the zones and values that follow do not fit this number of zones")
        raise _damaged(account, lines, reason)
    zones = np.array(cells[1 : size + 1], object)
    numbers = np.repeat([number for number, _ in lines], [len(row) for _, row in lines])
    ends = {"origin": np.repeat(zones, size), "destination": np.tile(zones, size)}
    return pd.DataFrame({**ends, "value": cells[size + 1 :]}, numbers[size + 1 :])


def _number(cell: str, line: int, account: Account) -> float:
    number = parse_number(cell.replace(",", "."), ".")
    if number is None or np.isnan(number):
        raise _damaged(account, [(line, [])], tr('"{cell}" is not a number').format(cell=cell[:40]))
    return number


def _damaged(account: Account, lines: list[tuple[int, list[str]]], reason: str) -> InputError:
    message = tr("{name}, line {line}: {reason}. Export the matrix from Visum again.")
    line = lines[0][0] if lines else 1
    return InputError(message.format(name=account.name, line=line, reason=reason))
