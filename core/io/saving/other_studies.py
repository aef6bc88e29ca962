"""Keeps a job from changing a file that some other study reads.

A study is searched as text, and not parsed: one with a typo needs its tables too.
"""

from __future__ import annotations

import json
import os
import re
import sqlite3
from collections.abc import Collection
from contextlib import suppress
from itertools import product
from pathlib import Path

from ...base.encoding import decode
from ...base.errors import Findings, InputError
from ...base.i18n import tr
from ..formats.databases import open_read_only, quoted

QUOTED = re.compile(r'"(?:[^"\\\n]|\\.)*"')
# What a run or a search notes of a study. Nobody expects them to hold the data still.
_RECORDS = ("study-as-run.json", "best-so-far.json")
_LARGEST_STUDY_BYTES = 10_000_000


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
        for name in files_read(read_study_text(study), study.parent, folder, tables):
            if stage is None or not has_same_content(stage / name, folder / name):
                message = tr(
                    "{file} would be replaced, and the study {study} reads it. Choose a new "
                    "folder, or remove that file first if every study that reads it is to read "
                    "the new one."
                )
                raise InputError(message.format(file=folder / name, study=study))


def read_study_text(path: Path) -> str:
    """Read a file if it looks like a study. Otherwise the text is empty."""
    with suppress(OSError, InputError):
        if path.is_file() and path.stat().st_size <= _LARGEST_STUDY_BYTES:
            text = decode(path.read_bytes(), None, path.name, Findings())
            return text if '"classes"' in text and '"network"' in text else ""
    return ""


def files_read(study_text: str, home: Path, folder: Path, names: Collection[str]) -> list[str]:
    """List those of the files in `folder` that a study in `home` reads."""
    texts = dict.fromkeys(QUOTED.findall(study_text))
    return [name for text in texts if (name := file_named(text, home, folder, names))]


def file_named(quoted_text: str, home: Path, folder: Path, names: Collection[str]) -> str | None:
    """Tell which of the files in `folder` a text of a study in `home` is the path of.

    A table may be given as a bare path under many keys, so any text may be one.
    """
    try:
        text = json.loads(quoted_text)
    except ValueError:  # as with a Windows path whose backslashes are not doubled
        text = quoted_text[1:-1]
    path = home / text.replace("\\", "/")
    with suppress(OSError, ValueError):
        for name in names:
            if name.casefold() == path.name.casefold() and path.samefile(folder / name):
                return name
    return None


def has_same_content(first: Path, second: Path) -> bool:
    """Compare two files. One that is missing or cannot be read is like no other."""
    try:
        if first.suffix == ".gpkg":  # it holds the time at which it was written
            return _tables_in(first) == _tables_in(second)
        return first.read_bytes() == second.read_bytes()
    except (OSError, sqlite3.Error):
        return False


def _tables_in(geopackage: Path) -> dict[str, list[object]]:
    with open_read_only(geopackage) as database:
        layouts = database.execute(
            "SELECT name, sql FROM sqlite_master WHERE type = 'table' AND name != 'gpkg_contents'"
        ).fetchall()
        return {
            name: [layout, *database.execute(f"SELECT * FROM {quoted(name)}")]  # noqa: S608 # nosec B608
            for name, layout in layouts
        }


def _json_files_near(folder: Path) -> list[Path]:
    """Find those in the folder, in the one above it, and in the visible subfolders of both."""
    files: set[str] = set()
    for base, pattern in product((folder, folder.parent), ("*.json", "[!.]*/*.json")):
        with suppress(OSError):  # a folder that may not be listed
            files.update(map(os.path.realpath, base.glob(pattern)))  # `resolve` fails on a loop
    return sorted(map(Path, files))
