"""Any input table, with the means to read its columns and to name its faulty rows."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ..arrays import Bools, Floats, Ints, Objects
from ..errors import Findings, InputError, listing, suggestion
from ..study.sources import Source
from .cells import clean_text, decimal_marks_shown, heading_key, id_text, parse_number
from .delimited import read_delimited

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")


@dataclass
class Table:
    """`frame`'s index holds the numbers by which users find a row: lines or feature ids."""

    frame: pd.DataFrame
    source: Source
    name: str
    row_word: str
    findings: Findings
    # Semicolons and tabs go with either decimal mark, so there "1.234" is in doubt.
    delimiter: str = ","

    def column(self, ours: str, fields: Mapping[str, str | None] | None = None) -> Any:
        """The heading that `fields` gives for our field, else the one of the same name, or None."""
        theirs = (fields or {}).get(ours, ours)
        if theirs is None:
            return None
        headings = list(self.frame.columns)
        found = [h for h in headings if h == theirs] or [
            h for h in headings if heading_key(h) == heading_key(theirs)
        ]
        if len(found) > 1:
            raise InputError(f'{self.name} has two columns named "{theirs}". Rename one.')
        if not found and ours in (fields or {}):
            raise InputError(
                f'{self.name} has no column "{theirs}" (for {ours}). {suggestion(theirs, headings)}'
            )
        return found[0] if found else None

    def required(self, ours: str, fields: Mapping[str, str | None] | None = None) -> Any:
        heading = self.column(ours, fields)
        if heading is None:
            raise InputError(
                f'{self.name} has no column for "{ours}". Name a column so, or choose one of: '
                f"{listing(list(self.frame.columns), 20)}."
            )
        return heading

    def ids(self, heading: Any) -> Objects:
        """The column as ids; blank cells give ""."""
        cells, codes = self._distinct(heading)
        return np.array([id_text(cell) for cell in cells], object)[codes]

    def numbers(self, heading: Any) -> Floats:
        """The column as numbers; blank cells give NaN, and other text is a fault."""
        cells, codes = self._distinct(heading)
        parsed = [parse_number(cell, ".") for cell in cells]
        if self._uses_decimal_comma(heading, cells):
            parsed = [parse_number(cell, ",") for cell in cells]
        unreadable = np.array([value is None for value in parsed])[codes]
        self.fault(unreadable, f'"{heading}" is not a number. Correct it.', heading)
        # A harmless stand-in, so that the same cell is not reported again as blank.
        return np.array([1.0 if value is None else value for value in parsed])[codes]

    def fault(self, rows: Bools, message: str, heading: Any = None) -> None:
        if rows.any():
            self.findings.fault(f"{self.where(rows, heading)}: {message}")

    def warn(self, rows: Bools, message: str, heading: Any = None) -> None:
        if rows.any():
            self.findings.warn(f"{self.where(rows, heading)}: {message}")

    def where(self, rows: Bools, heading: Any = None) -> str:
        """The file and the rows, each with its cell in the column if one is given."""
        labels = [str(label) for label in self.frame.index[rows]]
        if heading is not None:
            for position, cell in enumerate(self.frame[heading][rows][:5]):
                labels[position] += f' ("{clean_text(cell)[:40]}")'
        return f"{self.name}, {self.row_word}{'s' if len(labels) > 1 else ''} {listing(labels)}"

    def _distinct(self, heading: Any) -> tuple[list[Any], Ints]:
        codes, cells = pd.factorize(self.frame[heading].to_numpy(object))
        return [*cells.tolist(), None], codes  # a missing value has code -1

    def _uses_decimal_comma(self, heading: Any, cells: list[Any]) -> bool:
        if self.source.decimal is not None:
            return self.source.decimal == ","
        marked = [c for c in cells if isinstance(c, str) and {".", ","} & set(clean_text(c))]
        if not marked:
            return False
        shown = decimal_marks_shown(marked) or decimal_marks_shown(
            pd.unique(self.frame.select_dtypes(exclude="number").astype(str).to_numpy().ravel())
        )
        if not shown and self.delimiter != ",":
            doubtful = [c for c in marked if parse_number(c, ".") is not None]
            self.fault(
                self.frame[heading].isin(doubtful).to_numpy(),
                f'the mark in "{heading}" may be a decimal mark or a thousands separator. '
                'Set "decimal" to "." or ",", or save the file without thousands separators.',
                heading,
            )
        return shown == {","}


def open_table(source: Source, role: str, findings: Findings) -> Table:
    """Read a source. `role` names it in messages when it has no name of its own."""
    if source.table is not None:
        if not isinstance(source.table, pd.DataFrame):
            raise InputError(f"The {role} must be a path, a DataFrame or a GeoDataFrame.")
        return Table(source.table, source, source.label or f"The {role}", "row", findings)
    path = source.path
    if path is None:
        raise InputError(f'The study has no {role}. Give its "path".')
    try:
        if not path.exists():
            raise InputError(f"{path} (the {role}) does not exist. Correct its path in the study.")
        if path.suffix.lower() in TEXT_SUFFIXES:
            frame, delimiter = read_delimited(path, source.encoding)
            return Table(frame, source, path.name, "line", findings, delimiter)
    except OSError as error:
        raise InputError(f"{path} cannot be opened: {error.strerror}.") from error
    return Table(_read_with_gdal(path, source), source, path.name, "feature", findings)


def _read_with_gdal(path: Path, source: Source) -> pd.DataFrame:
    if path.suffix.lower() == ".shp":
        for suffix in (".shx", ".dbf"):
            if not any(path.with_suffix(s).exists() for s in (suffix, suffix.upper())):
                raise InputError(
                    f"{path.name} lacks its {suffix} file. Copy all of the shapefile's files."
                )
    options = {name: getattr(source, name) for name in ("layer", "encoding")}
    try:
        layers = [] if source.layer else _layer_names(path)
        if len(layers) < 2:
            return gpd.read_file(path, **{name: v for name, v in options.items() if v is not None})
    except Exception as error:  # fiona and pyogrio share no base class for their errors
        raise InputError(
            f"{path.name} cannot be read: {error}. Check that QGIS opens it, and check the "
            '"layer" and "encoding" in the study.'
        ) from error
    raise InputError(f'{path.name} has several layers. Set "layer" to one of: {listing(layers)}.')


def _layer_names(path: Path) -> list[str]:
    try:
        names = list(gpd.list_layers(path)["name"])
    except (AttributeError, ImportError):  # geopandas before 1.0, or without pyogrio
        import fiona

        names = fiona.listlayers(path)
    return [name for name in names if name != "layer_styles"]
