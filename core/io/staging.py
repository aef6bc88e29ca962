"""Writes a set of files so that either all of them arrive, or none does."""

from __future__ import annotations

import shutil
import sqlite3
import tempfile
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path

from ..base.errors import InputError, OutputError
from ..base.i18n import tr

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

    Files that match a pattern in `outdated` belong with the earlier ones, and go with them.
    """
    try:
        folder.mkdir(parents=True, exist_ok=True)
        # Inside the destination, so that moving is renaming and needs no room on the disk.
        stage = Path(tempfile.mkdtemp(prefix=".tollscape-", dir=folder))
        try:
            yield stage
            refuse_overwriting([folder / file.name for file in stage.iterdir()], inputs)
            stale = {file for pattern in outdated for file in folder.glob(pattern)}
            _swap(stage, folder, {file.name for file in stale if file.resolve() not in inputs})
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


def is_same_file(one: Path, other: Path) -> bool:
    """Either may be yet to be written."""
    if one.exists() and other.exists():
        return one.samefile(other)
    return one.resolve() == other.resolve()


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
    new = sorted(stage.iterdir())
    names = stale | {file.name for file in new}
    names |= {file.stem + end for file in new for end in _STALE_COMPANIONS.get(file.suffix, ())}
    old = [folder / name for name in sorted(names) if (folder / name).is_file()]
    aside = Path(tempfile.mkdtemp(prefix="earlier-results-", dir=folder))
    moves = [(file, aside / file.name) for file in old]
    moves += [(file, folder / file.name) for file in new]
    done = []
    try:
        for source, target in moves:
            source.replace(target)
            done.append((source, target))
    except BaseException:
        # Should even this fail, the earlier files stay in `aside` for the user to find.
        for source, target in reversed(done):
            target.replace(source)
        aside.rmdir()
        raise
    shutil.rmtree(aside, ignore_errors=True)
