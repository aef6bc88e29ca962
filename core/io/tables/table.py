"""Any input table, with the means to read its columns and to name its faulty rows."""

from __future__ import annotations

import dataclasses
import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Optional

import numpy as np
import pandas as pd

from ...base.account import CHOSEN, SAME_NAME, USUAL_NAME, Account
from ...base.arrays import Bools, Floats, Ints, Objects, objects
from ...base.encoding import decode
from ...base.errors import Findings, InputError, listing, named_rows, suggestion
from ...base.findings import Code
from ...base.i18n import tr
from ...base.limits import check_count, check_memory
from ...study.sources import Source
from ..cells import (
    clean_text,
    decimal_marks_shown,
    heading_key,
    id_text,
    is_dash,
    is_rounded_id,
    parse_number,
    plain_numbers,
)
from ..formats.delimited import read_delimited
from ..formats.gdal import read_with_gdal
from ..formats.matrix_layout import as_matrix
from ..formats.omx import read_omx
from ..formats.sheet import SKIPPED, MatrixHint
from ..formats.visum import is_visum, read_visum
from ..formats.workbook import read_workbook
from ..vocabulary import candidates

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".dat")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
OMX_SUFFIX = ".omx"
DELIMITER = "delimiter"  # in the `attrs` of a DataFrame that was read from a text file
# Python holds each small cell of a file as an object of its own.
_BYTES_PER_FILE_BYTE = 15
Fields = Mapping[str, Optional[str]]


@dataclass
class Table:
    """`frame`'s index holds the numbers by which users find a row: lines or feature ids."""

    frame: pd.DataFrame
    source: Source
    name: str
    row_word: str
    findings: Findings
    # Semicolons and tabs go with either decimal mark, so there "1.234" is ambiguous.
    delimiter: str = ","
    account: Account = dataclasses.field(default_factory=lambda: Account("", ""))

    def column(self, field: str, fields: Mapping[str, str | None] | None = None) -> Any:
        """Find the heading that `fields` gives the field, else one of the same name, or None."""
        heading = (fields or {}).get(field, field)
        if heading is None:
            return None
        headings = list(self.frame.columns)
        matches = [h for h in headings if h == heading] or [
            h for h in headings if heading_key(h) == heading_key(heading)
        ]
        if len(matches) > 1:
            message = tr('{name} has two columns named "{theirs}". Rename one.')
            raise InputError(message.format(name=self.name, theirs=heading))
        if not matches and field in (fields or {}):
            message = tr('{name} has no column "{theirs}" (for {ours}). {advice}')
            hint = suggestion(heading, headings)
            text = message.format(name=self.name, theirs=heading, ours=field, advice=hint)
            raise InputError(text)
        return matches[0] if matches else None

    def required(self, field: str, fields: Mapping[str, str | None] | None = None) -> Any:
        heading = self.column(field, fields)
        if heading is None:
            message = tr(
                '{name} has no column for "{ours}". Name a column so, or choose one of: {listed}.'
            )
            listed = listing(list(self.frame.columns), 20)
            raise InputError(message.format(name=self.name, ours=field, listed=listed))
        return heading

    def take(self, field: str, heading: Any, fields: Mapping[str, str | None]) -> None:
        """Put in the account that the column serves as the field. `fields` are the study's."""
        if heading is not None and self.account.columns.get(field, [None])[0] != str(heading):
            is_same = heading_key(heading) == heading_key(field)
            why = CHOSEN if field in fields else SAME_NAME if is_same else USUAL_NAME
            self.account.take(field, heading, why)

    def find(self, field: str, fields: Fields, *, loosely: bool = True) -> Any:
        """Find the field's column by `fields`, or else by the vocabulary; None if there is none.

        It goes into the account, and a guess between two columns is a warning.
        """
        heading = self.column(field, fields)
        if heading is None and field not in fields:
            if field in self.account.columns:
                return self.column(self.account.columns[field][0])
            unread = [name for name in self.unread() if name not in fields.values()]
            heading = self.choose(field, candidates(unread, field, loosely=loosely))
        self.take(field, heading, fields)
        return heading

    def need(self, field: str, fields: Fields) -> Any:
        heading = self.find(field, fields)
        return self.required(field, fields) if heading is None else heading

    def unread(self) -> list[Any]:
        unread = set(self.account.unread)
        return [heading for heading in self.frame.columns if str(heading) in unread]

    def choose(self, field: str, headings: list[Any]) -> Any:
        """Take the first of the headings, and warn of any other whose values differ."""
        if not headings:
            return None
        first = self.column(headings[0])  # it refuses two columns of that name
        for alternative in headings[1:]:
            if not self.frame[first].equals(self.frame[self.column(alternative)]):
                self.warn_of_guess(field, first, alternative)
        return first

    def warn_of_guess(self, field: str, heading: Any, alternative: Any) -> None:
        message = tr(
            '{name}: "{heading}" was taken as {field}, but "{rival}" may be meant. Choose one '
            'under "fields".'
        )
        self.findings.warn(
            "doubtful-reading",
            message.format(name=self.name, heading=heading, field=field, rival=alternative),
        )

    def skip(self, rows: Bools, reason: str) -> None:
        """Drop the rows, and put that in the account. `reason` is a few words."""
        if rows.any():
            self.count_skipped(rows, reason)
            self.frame = self.frame[~rows]

    def count_skipped(self, rows: Bools, reason: str) -> None:
        if rows.any():
            self.account.skipped[reason] = self.account.skipped.get(reason, 0) + int(rows.sum())

    def ids(self, heading: Any) -> Objects:
        """Read the column as ids; blank cells give ""."""
        cells, codes = self._distinct(heading)
        ids = objects([id_text(cell) for cell in cells])
        message = tr('"{heading}" holds letters that could not be decoded. Set the right encoding.')
        self.fault(
            np.array(["\ufffd" in text for text in ids])[codes], message.format(heading=heading)
        )
        message = tr(
            'a spreadsheet has rounded "{heading}". Export the ids again, formatted as text.'
        )
        self.fault(
            np.array(list(map(is_rounded_id, ids)))[codes], message.format(heading=heading), heading
        )
        return ids[codes]

    def labels(self, heading: Any) -> Objects:
        """Read the column as `ids` does, but keep a name exactly as it is spelled."""
        cells, codes = self._distinct(heading)
        ids = map(id_text, cells)
        return objects(
            [
                i if i.isdecimal() or not isinstance(c, str) else c.strip()
                for c, i in zip(cells, ids)
            ]
        )[codes]

    def numbers(self, heading: Any, dash: float | None = None) -> Floats:
        """Read the column as numbers. A blank is NaN, and other text a fault, unless `dash`."""
        cells, codes = self._distinct(heading)
        is_point_decimal = self.source.decimal == "." or (
            not self.source.decimal and self.delimiter == ","
        )
        if (plain := plain_numbers(cells[:-1], is_point_decimal)) is not None:
            return np.append(plain, np.nan)[codes]
        parsed = [parse_number(cell, ".") for cell in cells]
        if self._uses_decimal_comma(heading, cells):
            parsed = [parse_number(cell, ",") for cell in cells]
        parsed = [dash if x is None and is_dash(cell) else x for x, cell in zip(parsed, cells)]
        unreadable = np.array([value is None for value in parsed])[codes]
        message = tr('"{heading}" is not a number. Correct it.')
        self.fault(unreadable, message.format(heading=heading), heading)
        # A harmless stand-in, so that the same cell is not reported again as blank.
        return np.array([1.0 if value is None else value for value in parsed])[codes]

    def fault(self, rows: Bools, message: str, heading: Any = None) -> None:
        if rows.any():
            self.findings.fault(self.about(rows, message, heading))

    def warn(self, code: Code, rows: Bools, message: str, heading: Any = None) -> None:
        if rows.any():
            self.findings.warn(code, self.about(rows, message, heading))

    def about(self, rows: Bools, message: str, heading: Any = None) -> str:
        """Put the file and rows before a message, each with its cell if a column is given."""
        labels = [str(label) for label in self.frame.index[rows].unique()]
        if heading is not None:
            for position, cell in enumerate(self.frame[heading][rows][: min(5, len(labels))]):
                labels[position] += f' ("{" ".join(clean_text(cell).split())[:40]}")'
        text = f"{self.name}, {named_rows(self.row_word, labels)}: {message}"
        self.findings.faulty_rows[text] = replace(self, frame=self.frame[rows], findings=Findings())
        return text

    def _distinct(self, heading: Any) -> tuple[list[Any], Ints]:
        self.findings.tick()
        codes, cells = pd.factorize(self.frame[heading].to_numpy(object))
        return [*cells.tolist(), None], codes  # a missing value has code -1

    def _uses_decimal_comma(self, heading: Any, cells: list[Any]) -> bool:
        if self.source.decimal is not None:
            return self.source.decimal == ","
        marked = [c for c in cells if isinstance(c, str) and {".", ","} & set(clean_text(c))]
        if not marked:
            return False
        marks = decimal_marks_shown(marked)
        if marks or self.delimiter == ",":
            return marks == {","}
        ambiguous = self.frame[heading].isin(
            [c for c in marked if parse_number(c, ".") is not None]
        )
        text_cells = self.frame.select_dtypes(exclude="number").astype(str).to_numpy().ravel()
        marks = decimal_marks_shown(pd.unique(text_cells))
        ambiguity = tr(
            'the mark in "{heading}" may be a decimal mark or a thousands separator.'
        ).format(heading=heading)
        remedy = tr('Set "decimal" to "." or ",".')
        if len(marks) == 1:
            guess = tr('"{mark}" was taken as the decimal mark, as in other columns.').format(
                mark=min(marks)
            )
            self.warn(
                "doubtful-reading", ambiguous.to_numpy(), f"{ambiguity} {guess} {remedy}", heading
            )
        else:
            self.fault(ambiguous.to_numpy(), f"{ambiguity} {remedy}", heading)
        return marks == {","}


def open_table(
    source: Source | None, role: str, findings: Findings, *, may_be_matrix: bool = False
) -> Table:
    """Read a source, and start its account. `role` names it when it has no file name."""
    account = Account("", role)
    hint = list(source.fields.values()) if source is not None and may_be_matrix else None
    table = _open(source, account, findings, hint)
    table.account, account.name, account.rows = account, table.name, len(table.frame)
    account.headings = [str(heading) for heading in table.frame.columns if heading != "geometry"]
    account.skipped = {why: n for why, n in table.frame.attrs.pop(SKIPPED, {}).items() if n}
    if table.source.table is None and table.delimiter != ",":
        text = tr("Its cells are separated by {mark}.")
        account.remark(text.format(mark=json.dumps(table.delimiter)))
    findings.accounts.append(account)
    return table


def _open(source: Source | None, account: Account, findings: Findings, hint: MatrixHint) -> Table:
    role = account.role
    if source is None or not source.is_given:
        raise InputError(tr('The study has no {role}. Give its "path".').format(role=role))
    if source.rows is not None and source.path is None and source.table is None:
        frame = pd.DataFrame(list(source.rows), range(1, len(source.rows) + 1), dtype=object)
        return Table(frame, source, tr("The {role}").format(role=role), "row", findings)
    if source.path is None or source.table is not None:
        if not isinstance(source.table, pd.DataFrame):
            message = tr("The {role} must be a path, a DataFrame or a GeoDataFrame.")
            raise InputError(message.format(role=role))
        name, row_word = (
            (source.label, "feature")
            if source.label
            else (tr("The {role}").format(role=role), "row")
        )
        delimiter = source.table.attrs.get(DELIMITER, ",")
        return Table(
            as_matrix(source.table, name, hint), source, name, row_word, findings, delimiter
        )
    path, name, suffix = source.path, source.path.name, source.path.suffix.lower()
    try:
        if not path.exists():
            message = tr("{path} (the {role}) does not exist. Correct its path in the study.")
            raise InputError(message.format(path=path, role=role))
        check_count("bytes", path.stat().st_size, name)
        check_memory(
            _BYTES_PER_FILE_BYTE * path.stat().st_size, tr("Reading {name}").format(name=name)
        )
        if is_visum(path):
            account.name = name
            # Only its remarks and zone names can hold other letters, and they are not read.
            has_mark = path.read_bytes()[:1] != b"$"
            content = decode(path.read_bytes(), None if has_mark else "latin-1", name, findings)
            return Table(read_visum(content, account), source, name, "line", findings)
        if suffix in TEXT_SUFFIXES:
            content = decode(path.read_bytes(), source.encoding, name, findings)
            frame, delimiter = read_delimited(content, name, findings.tick, hint)
            return Table(frame, source, name, "line", findings, delimiter)
        if suffix in WORKBOOK_SUFFIXES:
            return Table(read_workbook(path, source.layer, hint), source, name, "row", findings)
        if suffix == OMX_SUFFIX:
            return Table(read_omx(path, source.layer), source, name, "cell", findings)
        frame = as_matrix(_read_layer(source, path, findings, hint), name, hint)
    except OSError as error:
        message = tr("{path} cannot be opened: {strerror}.")
        raise InputError(message.format(path=path, strerror=error.strerror)) from error
    return Table(frame, source, name, "feature", findings)


def _read_layer(source: Source, path: Path, findings: Findings, hint: MatrixHint) -> pd.DataFrame:
    try:
        return read_with_gdal(path, source.layer, source.encoding, findings)
    except InputError as error:
        if hint is None:
            raise
        formats = tr("Such a table may be CSV, xlsx, OMX, a Visum text matrix or a GIS layer.")
        raise InputError(f"{error} {formats}") from error
