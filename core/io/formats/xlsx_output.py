"""Tables as an xlsx workbook, with the standard library alone: QGIS ships no xlsx writer.

Text is stored as text, so no cell is ever taken for a formula.
"""

from __future__ import annotations

import math
import re
import zipfile
from collections.abc import Iterable, Mapping
from html import escape
from numbers import Real
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import batches
from ...base.progress import Monitor

MOST_ROWS = 1_048_575  # under the header
_ROWS_PER_TICK, _MAX_TEXT_LENGTH, _MAX_NAME_LENGTH = 5000, 32_767, 31
_FORMATS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_FORMATS}/spreadsheetml/2006/main"'
_RELATION = f"{_FORMATS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
# What XML cannot hold, and the underscore of what would read as Excel's escape for it.
_ESCAPED = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_BOLD, _WHOLE, _DECIMAL = 1, 2, 3
_STYLES = (
    f"<styleSheet {_MAIN}><fonts><font><sz val='11'/><name val='Calibri'/></font><font><b/>"
    "<sz val='11'/><name val='Calibri'/></font></fonts><fills><fill><patternFill "
    "patternType='none'/></fill><fill><patternFill patternType='gray125'/></fill></fills>"
    "<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/>"
    "<xf fontId='1' applyFont='1'/><xf numFmtId='3' applyNumberFormat='1'/>"
    "<xf numFmtId='4' applyNumberFormat='1'/></cellXfs><cellStyles>"
    "<cellStyle name='Normal' xfId='0' builtinId='0'/></cellStyles></styleSheet>"
).replace("'", '"')


def write_xlsx(tables: Mapping[str, pd.DataFrame], path: Path, monitor: Monitor) -> None:
    """Write a sheet for each table, and more where it has more rows than a sheet holds."""
    sheets = {
        f"{name[: _MAX_NAME_LENGTH - 4]} {part + 1}"
        if part
        else name[:_MAX_NAME_LENGTH]: table.iloc[rows]
        for name, table in tables.items()
        for part, rows in enumerate(batches(max(len(table), 1), MOST_ROWS))
    }
    parts = {f"worksheets/sheet{number}.xml": "worksheet" for number in range(1, len(sheets) + 1)}
    parts["styles.xml"] = "styles"
    sheet_tags = "".join(
        f'<sheet name="{escape(name)}" sheetId="{number}" r:id="rId{number}"/>'
        for number, name in enumerate(sheets, 1)
    )
    types = "".join(
        f'<Override PartName="/xl/{part}" ContentType="{_TYPE}.{kind}+xml"/>'
        for part, kind in {"workbook.xml": "sheet.main", **parts}.items()
    )
    files = {
        "[Content_Types].xml": f'<Types xmlns="{_FORMATS}/package/2006/content-types"><Default '
        'Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{types}</Types>',
        "_rels/.rels": _relations({"xl/workbook.xml": "officeDocument"}),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATION}"><sheets>{sheet_tags}</sheets>'
        "</workbook>",
        "xl/_rels/workbook.xml.rels": _relations(parts),
        "xl/styles.xml": _STYLES,
    }
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        for name, content in files.items():
            book.writestr(name, _HEAD + content)
        for part, table in zip(parts, sheets.values()):
            with book.open(f"xl/{part}", "w") as file:
                for text in _sheet(table.loc[:, table.dtypes.astype(str) != "geometry"]):
                    monitor.tick()
                    file.write(text.encode())


def _relations(parts: Mapping[str, str]) -> str:
    tags = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATION}/{kind}" Target="{part}"/>'
        for number, (part, kind) in enumerate(parts.items(), 1)
    )
    return f'<Relationships xmlns="{_FORMATS}/package/2006/relationships">{tags}</Relationships>'


def _sheet(table: pd.DataFrame) -> Iterable[str]:
    letters = list(map(_column_letters, range(table.shape[1])))
    widths = "".join(
        f'<col min="{number}" max="{number}" width="{_width(name, cells)}" customWidth="1"/>'
        for number, (name, cells) in enumerate(table.head(100).items(), 1)
    )

    def row(number: int, cells: Iterable[Any], style: int = 0) -> str:
        xml = (_cell(f"{letter}{number}", cell, style) for letter, cell in zip(letters, cells))
        return f'<row r="{number}">{"".join(xml)}</row>'

    yield (
        f'{_HEAD}<worksheet {_MAIN}><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" '
        f'topLeftCell="A2" state="frozen"/></sheetView></sheetViews><cols>{widths}</cols>'
        f"<sheetData>{row(1, map(str, table.columns), _BOLD)}"
    )
    for batch in batches(len(table), _ROWS_PER_TICK):
        rows = zip(*(cells.tolist() for _, cells in table.iloc[batch].items()))
        yield "".join(row(number, cells) for number, cells in enumerate(rows, batch.start + 2))
    yield "</sheetData></worksheet>"


def _width(name: object, cells: pd.Series) -> int:
    texts = [name, *(f"{x:,.0f}" if isinstance(x, float) else x for x in cells)]
    return min(max(9, *(len(str(text)) + 3 for text in texts)), 70)


def _column_letters(column: int) -> str:
    return (_column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _cell(address: str, value: Any, style: int) -> str:
    if isinstance(value, float):
        if not math.isfinite(value):
            return ""
        style = _WHOLE if abs(value) >= 1000 else _DECIMAL if abs(value) >= 0.1 else 0
        return f'<c r="{address}" s="{style}"><v>{float(value)!r}</v></c>'
    if isinstance(value, (bool, np.bool_)):
        return f'<c r="{address}" t="b"><v>{int(value)}</v></c>'
    # A spreadsheet keeps 15 digits, so a longer id goes in as text.
    if isinstance(value, Real) and abs(float(value)) < 1e15:
        return f'<c r="{address}"><v>{value}</v></c>'
    if value is None:
        return ""
    text = _ESCAPED.sub(lambda match: f"_x{ord(match[0]):04X}_", str(value)[:_MAX_TEXT_LENGTH])
    return (
        f'<c r="{address}" s="{style}" t="inlineStr"><is><t xml:space="preserve">'
        f"{escape(text, quote=False)}</t></is></c>"
    )
