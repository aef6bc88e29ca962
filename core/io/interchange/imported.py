"""A study that an import has made, and how it is written."""

from __future__ import annotations

import shutil
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import Floats
from ...base.i18n import tr
from ...base.progress import Monitor
from ...study.document import json_text, parse_study
from ..csv_output import write_csv
from ..staging import refuse_overwriting, staged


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
        # They may have been edited since an earlier import.
        existing = [folder / new.name for new in stage.iterdir() if (folder / new.name).is_file()]
        changed = [old for old in existing if old.read_bytes() != (stage / old.name).read_bytes()]
        refuse_overwriting(changed, imported.sources)
        for old in changed:
            names = (f"{old.stem}-earlier-{number}{old.suffix}" for number in count(1))
            name = next(name for name in names if not (folder / name).exists())
            shutil.copyfile(old, stage / name)
            imported.notes.append(
                tr("The earlier {name} is kept as {kept}.").format(name=old.name, kept=name)
            )
    return folder / "study.json"


def line_wkt(xy: Floats | None) -> str:
    if xy is None or not np.isfinite(xy).all():
        return ""
    return "LINESTRING ({})".format(", ".join(f"{x!r} {y!r}" for x, y in xy.tolist()))
