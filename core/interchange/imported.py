"""A study that an import has made, and how it is written."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ..arrays import Floats
from ..io.csv_output import write_csv
from ..io.staging import staged
from ..progress import Monitor
from ..study.document import json_text, parse_study


@dataclass
class Imported:
    document: dict[str, Any]
    tables: dict[str, pd.DataFrame]  # by file name
    sources: list[Path]
    notes: list[str] = field(default_factory=list)


def save_imported(imported: Imported, folder: Path) -> Path:
    parse_study(imported.document, folder)
    with staged(folder, inputs=imported.sources) as stage:
        for name, table in imported.tables.items():
            write_csv(table, stage / name, Monitor())
        (stage / "study.json").write_text(json_text(imported.document), encoding="utf-8")
    return folder / "study.json"


def line_wkt(xy: Floats | None) -> str:
    if xy is None or not np.isfinite(xy).all():
        return ""
    return "LINESTRING ({})".format(", ".join(f"{x!r} {y!r}" for x, y in xy.tolist()))
