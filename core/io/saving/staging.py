"""Writes a set of files so that either all of them arrive, or none does."""

from __future__ import annotations

import shutil
import sqlite3
import time
import uuid
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ...base.errors import InputError, OutputError, listing
from ...base.i18n import tr
from .other_studies import refuse_changing_other_studies

# Files that describe another file's old content, and would corrupt its new content.
_STALE_COMPANIONS = {
    ".gpkg": (".gpkg-wal", ".gpkg-shm", ".gpkg-journal"),
    ".shp": (".qix", ".sbn", ".sbx", ".prj"),
}
_SHARING_VIOLATION = 32  # Windows' error for moving a file that a program has open
# A virus scanner, or QGIS after a layer is removed, lets go of a file within moments.
_PAUSES_SECONDS = (0.05, 0.1, 0.2, 0.4)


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
            arriving = {file.name for file in stage.iterdir()}
            refuse_overwriting([folder / name for name in arriving], inputs)
            removed = _matching_names(folder, outdated, inputs)
            refuse_changing_other_studies(folder, arriving | removed, stage)
            _swap(stage, folder, removed)
        finally:
            shutil.rmtree(stage, ignore_errors=True)
    except (OSError, sqlite3.OperationalError) as error:
        raise _write_error(folder, error) from error


def refuse_held_files(folder: Path, patterns: Iterable[str], inputs: Collection[Path]) -> None:
    """Raise `OutputError` if a program holds a file that a job is going to replace or remove.

    Call it before solving. Only Windows keeps an open file from being replaced.
    """
    with suppress(OSError):  # any other fault of the folder is told when it is written
        _refuse_held(_replaced_files(folder, _matching_names(folder, patterns, inputs)))


def is_held(file: Path) -> bool:
    """Tell whether a program has the file open, so that it cannot be moved or removed."""
    try:
        file.rename(file)  # changes nothing, but needs the same access as a real move
    except OSError as error:
        return getattr(error, "winerror", None) == _SHARING_VIOLATION
    return False


def new_subfolder(folder: Path, prefix: str) -> Path:
    """Make a folder with a new name.

    Not by `mkdtemp`: on Windows, files moved out of its folder stay closed to other users, and it
    retries almost for ever where it may not write.
    """
    subfolder = folder / f"{prefix}{uuid.uuid4().hex[:8]}"
    subfolder.mkdir()
    return subfolder


def is_same_file(first: Path, second: Path) -> bool:
    """Tell whether two paths mean one file. Neither has to exist yet."""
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


def _matching_names(folder: Path, patterns: Iterable[str], inputs: Collection[Path]) -> set[str]:
    files = {file for pattern in patterns for file in folder.glob(pattern)}
    return {file.name for file in files if file.resolve() not in inputs}


def _replaced_files(folder: Path, names: set[str]) -> list[Path]:
    """Find the files of these names, and the companions that must go with them."""
    companions = {
        file.stem + suffix
        for file in map(Path, names)
        for suffix in _STALE_COMPANIONS.get(file.suffix, ())
    }
    return [folder / name for name in sorted(names | companions) if (folder / name).is_file()]


def _swap(stage: Path, folder: Path, stale: set[str]) -> None:
    new_files = sorted(stage.iterdir())
    replaced = _replaced_files(folder, stale | {file.name for file in new_files})
    _still_held(new_files)  # a virus scanner may be reading them
    _refuse_held(replaced)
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


def _refuse_held(files: list[Path]) -> None:
    if held := _still_held(files):
        message = tr(
            "A program has {listed} open. Close it there (in QGIS, remove the layer), or choose "
            "another folder. Earlier files are unchanged."
        )
        raise OutputError(message.format(listed=listing(held)))


def _still_held(files: list[Path]) -> list[Path]:
    """Wait a moment for programs to let go of the files, and return those that they keep."""
    for pause in (0, *_PAUSES_SECONDS):
        time.sleep(pause)
        if not (files := list(filter(is_held, files))):
            break
    return files


def _write_error(folder: Path, error: Exception) -> OutputError:
    """Word a failed write, with the name of the file if the system gives one."""
    reason, file = getattr(error, "strerror", None) or error, getattr(error, "filename", None)
    if isinstance(file, str) and Path(file).suffix and Path(file) != folder:
        reason = f"{reason} ({Path(file).name})"
    message = tr(
        "Could not write to {folder}: {value}. Earlier files there are unchanged. "
        "Check that the folder can be written, that the disk has room and that no "
        "program has the files open."
    )
    return OutputError(message.format(folder=folder, value=reason))
