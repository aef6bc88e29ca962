"""Writes a set of files so that either all of them arrive, or none does."""

from __future__ import annotations

import shutil
import sqlite3
import uuid
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from ..base.errors import InputError, OutputError
from ..base.i18n import tr
from .other_studies import refuse_changing_other_studies

# Files that describe another file's old content, and would corrupt its new content.
_STALE_COMPANIONS = {
    ".gpkg": (".gpkg-wal", ".gpkg-shm", ".gpkg-journal"),
    ".shp": (".qix", ".sbn", ".sbx", ".prj"),
}


@contextmanager
def staged(
    folder: Path, *, inputs: Collection[Path] = (), outdated: Collection[str] = ()
) -> Iterator[Path]:
    """Yield an empty folder; when the block ends well, its files move into `folder`.

    Files that match a pattern in `outdated` are removed together with the replaced files.
    """
    try:
        folder.mkdir(parents=True, exist_ok=True)
        # Inside the destination, so that moving is renaming and needs no room on the disk.
        stage = new_subfolder(folder, ".tollscape-")
        try:
            yield stage
            refuse_overwriting([folder / file.name for file in stage.iterdir()], inputs)
            stale = {file for pattern in outdated for file in folder.glob(pattern)}
            removed = {file.name for file in stale if file.resolve() not in inputs}
            refuse_changing_other_studies(stage, folder, removed)
            _swap(stage, folder, removed)
        finally:
            shutil.rmtree(stage, ignore_errors=True)
    except (OSError, sqlite3.OperationalError) as error:
        raise OutputError(
            tr(
                "Could not write to {folder}: {value}. Earlier files there are unchanged. "
                "Check that the folder can be written, that the disk has room and that no "
                "program has the files open."
            ).format(folder=folder, value=getattr(error, "strerror", None) or error)
        ) from error


def new_subfolder(folder: Path, prefix: str) -> Path:
    """Not `mkdtemp`: on Windows, files moved out of its folder stay closed to other users, and it
    retries almost for ever where it may not write.
    """
    subfolder = folder / f"{prefix}{uuid.uuid4().hex[:8]}"
    subfolder.mkdir()
    return subfolder


def earlier_name(file: Path) -> str:
    """An unused name under which to keep a file that is about to be replaced."""
    names = (f"{file.stem}-earlier-{number}{file.suffix}" for number in count(1))
    return next(name for name in names if not file.with_name(name).exists())


def is_same_file(first: Path, second: Path) -> bool:
    """Neither file has to exist yet."""
    if first.exists() and second.exists():
        return first.samefile(second)
    return first.resolve() == second.resolve()


def refuse_overwriting(outputs: Collection[Path], inputs: Collection[Path]) -> None:
    for output in outputs:
        if output.exists() and any(path.exists() and output.samefile(path) for path in inputs):
            raise InputError(
                tr(
                    "{output} is an input of the study, and the results would replace it. "
                    "Choose another folder or name."
                ).format(output=output)
            )


def _swap(stage: Path, folder: Path, stale: set[str]) -> None:
    new_files = sorted(stage.iterdir())
    names = stale | {file.name for file in new_files}
    for file in map(Path, sorted(names)):
        names |= {file.stem + suffix for suffix in _STALE_COMPANIONS.get(file.suffix, ())}
    replaced = [folder / name for name in sorted(names) if (folder / name).is_file()]
    backup = new_subfolder(folder, "earlier-results-")
    moves = [(file, backup / file.name) for file in replaced]
    moves += [(file, folder / file.name) for file in new_files]
    moved = []
    try:
        for source, target in moves:
            source.replace(target)
            moved.append((source, target))
    except BaseException:
        # If the rollback fails too, the earlier files stay in `backup` for the user to find.
        for source, target in reversed(moved):
            target.replace(source)
        backup.rmdir()
        raise
    shutil.rmtree(backup, ignore_errors=True)
