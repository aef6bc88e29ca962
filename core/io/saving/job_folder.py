"""The one rule for which files in a folder are Tollscape's, and what becomes of the others.

A job notes each file that it writes in the folder's manifest, with a digest. The same job may
replace or remove that file for as long as it is unchanged. Any other file in its way is the user's:
it is never removed, and where the job needs its name, it is kept under another.
"""

from __future__ import annotations

import glob
import json
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ...base.digest import content_digest
from .earlier_files import keep_earlier_files, keep_earlier_study
from .staging import is_held, refuse_held_files, refuse_overwriting, staged

MANIFEST = "tollscape-files.json"


class Written(NamedTuple):
    """What one job has written to a folder."""

    files: dict[str, str | None]  # each name's digest; None where a release noted none
    about: str = ""  # a digest of what they describe, if it can go out of date


@dataclass(frozen=True)
class JobFolder:
    """A folder as one job writes to it.

    Attributes:
        job: its name in the manifest.
        inputs: files that it may never replace.
        released: finds the job's files by the signs that the releases left, which had no manifest.
    """

    path: Path
    job: str
    inputs: Collection[Path] = ()
    released: Callable[[], Written] = lambda: Written({})

    def written(self) -> Written:
        """Find the files that the job has written here, whether or not they were edited since."""
        manifest = _read_manifest(self.path)
        of_others = {name for written in manifest.values() for name in written.files}
        if (written := manifest.get(self.job)) is None:
            files, about = self.released()
            written = Written({x: files[x] for x in files if x not in of_others}, about)
        present = {file.name for file in self.path.glob("*") if file.is_file()}
        return written._replace(files={x: y for x, y in written.files.items() if x in present})

    def own_files(self, among: Collection[str] | None = None) -> list[str]:
        """List those of them that are unchanged."""
        return [
            name
            for name, digest in self.written().files.items()
            if (among is None or name in among) and _is_unchanged(self.path / name, digest)
        ]

    def remove_own_files(self) -> None:
        with self.staged([], outdated=self.own_files()):
            pass

    def refuse_held(self, names: Iterable[str]) -> None:
        """Refuse, before any time is spent, if a program holds a file that the job may change."""
        refuse_held_files(self.path, map(glob.escape, [*names, MANIFEST]), self.inputs)

    @contextmanager
    def staged(
        self,
        notes: list[str],
        *,
        outdated: Collection[str] = (),
        displaced: Collection[str] = (),
        about: str = "",
        study: str = "",
        keeps_all: bool = False,
    ) -> Iterator[Path]:
        """Yield an empty folder, whose files move here when the block ends well.

        Args:
            notes: gains a note on each file that is kept under another name.
            outdated: own files that go, unless they are written again.
            displaced: other files that must not keep their names, though none is written.
            about: a digest of what the new files describe.
            study: the name of a study among the files. The earlier one is kept with its tables.
            keeps_all: keep even own files, because they are data and not results.
        """
        leaving = {*outdated, *displaced}
        with staged(self.path, inputs=self.inputs, outdated=[*map(glob.escape, leaving)]) as stage:
            yield stage
            arriving = {file.name: content_digest(file) for file in sorted(stage.iterdir())}
            refuse_overwriting([self.path / name for name in arriving], self.inputs)
            self.refuse_held([*arriving, *leaving])
            in_the_way = {*arriving, *leaving}
            if not keeps_all:
                in_the_way -= {*outdated, *self.own_files(arriving.keys() - outdated)}
            if study:
                notes += keep_earlier_study(self.path / study, stage, in_the_way, outdated)
            else:
                notes += keep_earlier_files(self.path, stage, in_the_way)
            self._write_manifest(stage, Written({**arriving}, about), leaving)

    def _write_manifest(self, stage: Path, new: Written, outdated: Collection[str]) -> None:
        gone, jobs = {*new.files, *outdated}, {}
        for job, (files, about) in {**_read_manifest(self.path), self.job: self.written()}.items():
            written = Written({x: files[x] for x in files if x not in gone}, about)
            if job == self.job:
                written = Written(written.files | new.files, new.about)
            if written.files:
                jobs[job] = written._asdict()
        text = json.dumps(jobs, indent=1, sort_keys=True)
        (stage / MANIFEST).write_text(f"{text}\n", encoding="utf-8")


def _read_manifest(folder: Path) -> dict[str, Written]:
    """Read it by job. One that is damaged lists nothing, so that every file is kept."""
    with suppress(OSError, ValueError, TypeError, KeyError, AttributeError, RecursionError):
        jobs = json.loads((folder / MANIFEST).read_bytes())
        return {job: Written(dict(x["files"]), x["about"]) for job, x in jobs.items()}
    return {}


def _is_unchanged(file: Path, digest: str | None) -> bool:
    try:
        # The latest edits of a GeoPackage that is open in QGIS are still in its log.
        log = file.with_name(f"{file.name}-wal")
        has_edits = log.is_file() and log.stat().st_size > 0
        return digest is None or (content_digest(file) == digest and not has_edits)
    except PermissionError:
        # If a program holds it, the user is asked to close it, and then it can be compared.
        return is_held(file)
