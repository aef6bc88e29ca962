"""One sheet of an xlsx workbook, through openpyxl or else through QGIS's GDAL."""

from __future__ import annotations

from importlib.util import find_spec
from pathlib import Path
from typing import Any

import pandas as pd

from ..errors import InputError, listing, suggestion
from .sheet import Row, frame_of, holds_data


def read_workbook(path: Path, sheet: str | None) -> pd.DataFrame:
    if not (find_spec("openpyxl") or find_spec("osgeo")):
        raise InputError(f'To read {path.name}, run "pip install openpyxl", or save it as CSV.')
    try:
        sheets = _with_openpyxl(path) if find_spec("openpyxl") else _with_gdal(path)
    except Exception as error:  # a damaged workbook fails in many ways
        raise InputError(f"{path.name} cannot be read ({error}). Save it again as xlsx.") from error
    filled = [name for name, rows in sheets.items() if any(map(holds_data, rows))]
    if sheet is None and len(filled) > 1:
        raise InputError(
            f'{path.name} has several sheets. Set "layer" to one of: {listing(filled)}.'
        )
    if sheet is not None and sheet not in sheets:
        raise InputError(f'{path.name} has no sheet "{sheet}". {suggestion(sheet, sheets)}')
    rows = sheets.get(sheet or next(iter(filled), ""), [])
    return frame_of(enumerate(rows, 1), path.name, "row")


def _text(cell: Any) -> str:
    if isinstance(cell, float) and not cell.is_integer():
        # With an exponent, so that 1.234 is never taken for a thousand and more.
        return repr(cell) if "e" in repr(cell) else f"{cell!r}e0"
    return "" if cell is None else str(int(cell) if isinstance(cell, float) else cell)


def _with_openpyxl(path: Path) -> dict[str, list[Row]]:
    import openpyxl

    with path.open("rb") as file:
        book = openpyxl.load_workbook(file, read_only=True, data_only=True)
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # some programs write a wrong size, which would cut rows off
        return {s.title: [list(map(_text, row)) for row in s.values] for s in book.worksheets}


def _with_gdal(path: Path) -> dict[str, list[Row]]:
    from osgeo import gdal

    options = {"OGR_XLSX_HEADERS": "DISABLE", "OGR_XLSX_FIELD_TYPES": "STRING"}
    try:
        for name, value in options.items():
            gdal.SetThreadLocalConfigOption(name, value)
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["XLSX"])
        if book is None:
            raise OSError("it is not a workbook")
        return {
            sheet.GetName(): [
                [_text(_number(cell)) for cell in row.items().values()] for row in sheet
            ]
            for sheet in map(book.GetLayerByIndex, range(book.GetLayerCount()))
        }
    finally:
        for name in options:
            gdal.SetThreadLocalConfigOption(name, None)


def _number(cell: str | None) -> Any:
    """GDAL gives a number cell as the file holds it: always with a decimal point."""
    return float(cell) if cell and "." in cell and cell.replace(".", "", 1).isdecimal() else cell
