"""One sheet of an xlsx workbook, through openpyxl or else through QGIS's GDAL."""

from __future__ import annotations

from importlib.util import find_spec
from pathlib import Path
from typing import Any

import pandas as pd

from ...base.errors import InputError, listing, suggestion
from ...base.i18n import tr
from ...base.libraries import remedy
from .sheet import MatrixHint, Row, frame_of, holds_data


def read_workbook(path: Path, sheet: str | None, hint: MatrixHint = None) -> pd.DataFrame:
    if not (find_spec("openpyxl") or find_spec("osgeo")):
        message = tr("Reading {name} needs openpyxl. Save it as CSV, or install openpyxl.")
        raise InputError(f"{message.format(name=path.name)} {remedy(['openpyxl'])}")
    try:
        sheets = _with_openpyxl(path) if find_spec("openpyxl") else _with_gdal(path)
    except Exception as error:  # a damaged workbook fails in many ways
        message = tr("{name} cannot be read ({error}). Save it again as xlsx.")
        raise InputError(message.format(name=path.name, error=error)) from error
    filled = [name for name, rows in sheets.items() if any(map(holds_data, rows))]
    if sheet is None and len(filled) > 1:
        message = tr('{name} has several sheets. Set "layer" to one of: {listed}.')
        raise InputError(message.format(name=path.name, listed=listing(filled)))
    if sheet is not None and sheet not in sheets:
        message = tr('{name} has no sheet "{sheet}". {advice}')
        raise InputError(
            message.format(name=path.name, sheet=sheet, advice=suggestion(sheet, sheets))
        )
    rows = sheets.get(sheet or next(iter(filled), ""), [])
    return frame_of(enumerate(rows, 1), path.name, "row", hint)


def _text(cell: Any) -> str:
    is_whole = isinstance(cell, float) and cell.is_integer()
    return "" if cell is None else str(int(cell) if is_whole else cell)


def _with_openpyxl(path: Path) -> dict[str, list[Row]]:
    import openpyxl

    def read(values_only: bool) -> dict[str, list[Any]]:
        with path.open("rb") as file:
            book = openpyxl.load_workbook(file, read_only=True, data_only=values_only)
            for sheet in book.worksheets:
                sheet.reset_dimensions()  # some programs write a wrong size, which cuts rows off
            return {sheet.title: list(sheet.values) for sheet in book.worksheets}

    # A formula that was never calculated has no value. As text it is reported; blank, it is 0.
    values, formulas = read(True), read(False)
    return {
        title: [
            [_text(formula if value is None else value) for value, formula in zip(*row)]
            for row in zip(rows, formulas[title])
        ]
        for title, rows in values.items()
    }


def _with_gdal(path: Path) -> dict[str, list[Row]]:
    from osgeo import gdal

    options = {"OGR_XLSX_HEADERS": "DISABLE", "OGR_XLSX_FIELD_TYPES": "STRING"}
    try:
        for name, value in options.items():
            gdal.SetThreadLocalConfigOption(name, value)
        book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["XLSX"])
        if book is None:
            raise OSError(tr("it is not a workbook"))
        sheets = map(book.GetLayerByIndex, range(book.GetLayerCount()))
        return {s.GetName(): [list(map(_text, row.items().values())) for row in s] for s in sheets}
    finally:
        for name in options:
            gdal.SetThreadLocalConfigOption(name, None)
