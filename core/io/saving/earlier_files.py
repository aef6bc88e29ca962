"""Keeps what a job would replace under another name, because the user may have edited it."""

from __future__ import annotations

import glob
import json
import re
import shutil
from collections.abc import Collection, Iterable, Mapping
from itertools import count
from pathlib import Path

from ...base.i18n import tr
from ..inputs import with_companions
from .other_studies import QUOTED, file_named, files_read, has_same_content, read_study_text


def earlier_name(file: Path) -> str:
    """Find an unused name under which to keep a file that is about to be replaced."""
    return _earlier_names([file.name], file.parent)[file.name]


def is_earlier_file(file: Path) -> bool:
    return re.search(r"-earlier-\d+$", file.stem) is not None


def keep_earlier_files(folder: Path, stage: Path, names: Iterable[str]) -> list[str]:
    """Copy into `stage` those of the files in `folder` that it changes. Returns a note on each."""
    return _notes(_keep(folder, stage, _changed(folder, stage, names)))


def keep_earlier_study(
    path: Path, stage: Path, tables: Iterable[str], removed: Collection[str]
) -> list[str]:
    """Do so for a study, for `tables`, and for any file that it reads and would lose.

    A study that is kept, now or before, goes on reading its own tables.
    """
    folder, arriving = path.parent, [*(file.name for file in stage.iterdir()), *removed]
    studies = [path, *folder.glob(f"{glob.escape(path.stem)}-earlier-*{path.suffix}")]
    texts = {study.name: read_study_text(study) for study in studies}
    read = [name for text in texts.values() for name in files_read(text, folder, folder, arriving)]
    if changed := _changed(folder, stage, {path.name, *tables, *read}):
        changed |= {path.name} if path.is_file() else set()
    kept = _keep(folder, stage, changed)
    for name, text in texts.items():
        if (redirected := _redirected(text, folder, kept)) != text:
            (stage / kept.get(name, name)).write_bytes(redirected.encode())
    return _notes(kept)


def _changed(folder: Path, stage: Path, names: Iterable[str]) -> set[str]:
    existing = [folder / name for name in names if (folder / name).is_file()]
    changed = {file for file in existing if not has_same_content(stage / file.name, file)}
    # A part of a shapefile is of no use without the others.
    shapefiles = (with_companions(file.with_suffix(".shp")) for file in changed)
    parts = {x for files in shapefiles if changed.intersection(files) for x in files if x.is_file()}
    return {file.name for file in changed | parts}


def _earlier_names(names: Collection[str], *folders: Path) -> dict[str, str]:
    """Name the copies of some files. Those that are kept together get one number."""
    choices = (
        {name: f"{Path(name).stem}-earlier-{number}{Path(name).suffix}" for name in sorted(names)}
        for number in count(1)
    )
    taken = {file.name.casefold() for folder in folders for file in folder.glob("*-earlier-*")}
    return next(x for x in choices if taken.isdisjoint(map(str.casefold, x.values())))


def _keep(folder: Path, stage: Path, names: Collection[str]) -> dict[str, str]:
    kept = _earlier_names(names, folder, stage)
    for name, kept_name in kept.items():
        shutil.copyfile(folder / name, stage / kept_name)
        # The latest edits of a GeoPackage that is open in QGIS are still in this file.
        if (log := folder / f"{name}-wal").is_file():
            shutil.copyfile(log, stage / f"{kept_name}-wal")
    return kept


def _redirected(study_text: str, folder: Path, kept: Mapping[str, str]) -> str:
    def path(quoted: re.Match[str]) -> str:
        name = file_named(quoted[0], folder, folder, kept)
        return quoted[0] if name is None else json.dumps(kept[name], ensure_ascii=False)

    return QUOTED.sub(path, study_text)


def _notes(kept: Mapping[str, str]) -> list[str]:
    message = tr("The earlier {name} is kept as {kept}.")
    return [message.format(name=name, kept=kept_name) for name, kept_name in kept.items()]
