"""Keeps what a job would replace under another name, because the user may have edited it."""

from __future__ import annotations

import glob
import shutil
from collections.abc import Iterable, Mapping
from itertools import count
from pathlib import Path
from typing import Any

from ..base.i18n import tr
from ..study.document import json_text
from .other_studies import file_named, has_same_content, read_study_document


def earlier_name(file: Path) -> str:
    """Find an unused name under which to keep a file that is about to be replaced."""
    names = (f"{file.stem}-earlier-{number}{file.suffix}" for number in count(1))
    return next(name for name in names if not file.with_name(name).exists())


def keep_earlier_files(study_path: Path, stage: Path, names: Iterable[str]) -> list[str]:
    """Copy into `stage` the files of these names beside a study that differ from those in `stage`.

    A study that is kept, now or before, goes on reading its own tables. Returns a note on each.
    """
    folder, kept = study_path.parent, dict[str, str]()
    for old in sorted(folder / name for name in names):
        if old.is_file() and not has_same_content(stage / old.name, old):
            name = kept[old.name] = earlier_name(old)
            shutil.copyfile(old, stage / name)
            # The latest edits of a GeoPackage that is open in QGIS are still in this file.
            if (log := old.with_name(f"{old.name}-wal")).is_file():
                shutil.copyfile(log, stage / f"{name}-wal")
    studies = list(folder.glob(f"{glob.escape(study_path.stem)}-earlier-*{study_path.suffix}"))
    if study_path.name in kept:
        studies.append(stage / kept[study_path.name])
    for study in studies:
        document = read_study_document(study)
        if (redirected := _redirected(document, folder, kept)) != document:
            (stage / study.name).write_text(json_text(redirected), encoding="utf-8")
    message = tr("The earlier {name} is kept as {kept}.")
    return [message.format(name=name, kept=kept_name) for name, kept_name in kept.items()]


def _redirected(value: Any, folder: Path, kept: Mapping[str, str]) -> Any:
    if isinstance(value, dict):
        return {key: _redirected(item, folder, kept) for key, item in value.items()}
    if isinstance(value, list):
        return [_redirected(item, folder, kept) for item in value]
    name = file_named(value, folder, folder, kept) if isinstance(value, str) else None
    return value if name is None else kept[name]
