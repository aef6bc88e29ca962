"""Keeps a job from changing a file that some other study reads."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterator
from contextlib import suppress
from itertools import product
from pathlib import Path
from typing import Any

from ..base.encoding import decode
from ..base.errors import Findings, InputError
from ..base.i18n import tr

# What a run or a search notes of a study. Nobody expects them to hold the data still.
_RECORDS = ("study-as-run.json", "best-so-far.json")
_LARGEST_STUDY_BYTES = 10_000_000


def read_study_document(path: Path) -> dict[str, Any] | None:
    """Read a file if it looks like a study. It may have faults, and still need its tables."""
    with suppress(OSError, ValueError, RecursionError, InputError):
        if path.stat().st_size > _LARGEST_STUDY_BYTES:
            return None
        text = decode(path.read_bytes(), None, path.name, Findings())
        # Searching first spares the parsing of a GeoJSON file.
        document = json.loads(text) if '"classes"' in text else None
        if isinstance(document, dict) and {"network", "classes"} <= document.keys():
            return document
    return None


def refuse_changing_other_studies(
    folder: Path, names: Collection[str], stage: Path | None = None
) -> None:
    """Raise `InputError` if a study nearby reads one of the files of these names in `folder`.

    `stage` has what is to replace them, if that is known. The same content is no change, and a
    study that is itself replaced is no other study.
    """
    tables = [name for name in names if not name.endswith(".json") and (folder / name).is_file()]
    if not tables:
        return
    folder = folder.resolve()
    for study in _json_files_near(folder):
        if study.name in _RECORDS or (study.parent == folder and study.name in names):
            continue
        texts = _texts(read_study_document(study))
        for name in filter(None, (file_named(x, study.parent, folder, tables) for x in texts)):
            if stage is None or not has_same_content(stage / name, folder / name):
                message = tr(
                    "{file} would be replaced, and the study {study} reads it. Choose a new "
                    "folder, or remove that file first if the study is to read the new one."
                )
                raise InputError(message.format(file=folder / name, study=study))


def file_named(text: str, home: Path, folder: Path, names: Collection[str]) -> str | None:
    """Tell which of the files in `folder` a text of a study in `home` is the path of.

    A table may be given as a bare path under many keys, so any text may be one.
    """
    path = home / text.replace("\\", "/")
    with suppress(OSError, ValueError):
        for name in names:
            if name.casefold() == path.name.casefold() and path.samefile(folder / name):
                return name
    return None


def has_same_content(first: Path, second: Path) -> bool:
    """Compare two files. One that is missing or cannot be read is like no other."""
    try:
        return first.read_bytes() == second.read_bytes()
    except OSError:
        return False


def _json_files_near(folder: Path) -> list[Path]:
    """Find those in the folder, in the one above it, and in the visible subfolders of both."""
    files: set[Path] = set()
    for base, pattern in product((folder, folder.parent), ("*.json", "[!.]*/*.json")):
        with suppress(OSError):  # a folder that may not be listed
            files.update(file.resolve() for file in base.glob(pattern))
    return sorted(files)


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, (dict, list)):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _texts(item)
