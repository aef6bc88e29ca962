"""Keeps a job from changing a file that some other study reads."""

from __future__ import annotations

import filecmp
import json
import re
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any

from ..base.errors import InputError
from ..base.i18n import tr

# What a run or a search notes of a study. Nobody expects them to hold the data still.
_RECORDS = re.compile(r"study-as-run\.json|best-so-far\.json")
_LARGEST_STUDY_BYTES = 50_000_000


def read_study_document(path: Path) -> dict[str, Any] | None:
    """None unless the file looks like a study. It may have faults, and still need its tables."""
    try:
        is_small = path.stat().st_size <= _LARGEST_STUDY_BYTES
        document = json.loads(path.read_bytes()) if is_small else None
    except (OSError, ValueError, RecursionError):
        return None
    return document if isinstance(document, dict) and "network" in document else None


def refuse_changing_other_studies(stage: Path, folder: Path, removed: Collection[str]) -> None:
    """For the files in `stage` that are about to go to `folder`.

    The studies that can be found are those in the folder and in the one above it.
    """
    arriving = {file.name for file in stage.iterdir()}
    at_stake = {x.casefold(): x for x in (*arriving, *removed) if (folder / x).is_file()}
    if not at_stake:
        return
    folder = folder.resolve()
    for study in sorted({*folder.glob("*.json"), *folder.parent.glob("*.json")}):
        if _RECORDS.fullmatch(study.name) or (study.parent == folder and study.name in arriving):
            continue
        for text in _texts(read_study_document(study)):
            name = at_stake.get(re.split(r"[\\/]", text)[-1].casefold())
            if name is None or not _is_same(study.parent / text.replace("\\", "/"), folder / name):
                continue
            if name not in arriving or not filecmp.cmp(stage / name, folder / name, shallow=False):
                message = tr(
                    "{file} would be replaced, and the study {study} reads it. Nothing was "
                    "written. Choose a new folder."
                )
                raise InputError(message.format(file=folder / name, study=study))


def _texts(value: Any) -> Iterator[str]:
    """A table may be given as a bare path under many keys, so any text may be one."""
    if isinstance(value, str):
        yield value
    elif isinstance(value, (dict, list)):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _texts(item)


def _is_same(path: Path, file: Path) -> bool:
    try:
        return path.samefile(file)
    except (OSError, ValueError):
        return False
