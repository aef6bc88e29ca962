"""Keeps a running search's best tariff on disk, as a study that can be run."""

from __future__ import annotations

import time
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..base.errors import OutputError
from ..base.i18n import tr
from ..base.progress import Progress
from ..io.inputs import protected_files
from ..io.saving.job_folder import JobFolder
from ..io.saving.staging import is_same_file
from ..study.document import parse_study, study_text
from ..study.editing.references import put_scenario
from ..study.editing.search import repriced
from ..study.json_form import to_json
from ..study.rules.search import varied_position
from ..study.study import Study
from .goals import Goal
from .scenarios import kept_positions, with_scenarios

_RETRY_SECONDS = 15  # a try at a file that is held makes the search wait


class BestSoFar:
    """The user may have the file open, so a failure to write or remove it stops nothing."""

    def __init__(self, study: Study, folder: Path) -> None:
        self._study, self.path = study, folder / "best-so-far.json"
        if study.file is not None and is_same_file(self.path, study.file):
            self.path = folder / "best-so-far-2.json"
        self._folder = JobFolder(folder, self.path.name, protected_files(study))
        self.notes: list[str] = []  # on files that were in its way
        self.best: Any = None
        self.headline = ""
        self._saved: Any = None
        self._next_try = 0.0

    def update(self, progress: Progress) -> None:
        if progress.best is not None and progress.best != self.best:
            self.best, self.headline = progress.best, self._headline(progress.best)
        if time.monotonic() >= self._next_try and self.save():
            self._next_try = time.monotonic() + _RETRY_SECONDS

    def save(self) -> list[str]:
        """Bring the file up to date. Returns a warning if that fails."""
        if self._saved is not self.best:
            try:
                with self._folder.staged(notes := list[str]()) as stage:
                    (stage / self.path.name).write_text(self._study_text(), encoding="utf-8")
            except OutputError as error:
                return [str(error)]
            self._saved = self.best
            self.notes += notes
        return []

    def discard(self) -> list[str]:
        """Remove the file, unless the user has edited it. Returns a warning if that fails."""
        if self.best is not None:
            try:
                self._folder.remove_own_files()
            except OutputError:
                message = tr("{path} could not be removed, and may not hold the best tariff.")
                return [message.format(path=self.path)]
        return []

    def _study_text(self) -> str:
        study, resolved = self._study, self._study.resolved_scenarios
        # A toll system may name a road that only some scenario adds.
        plans = [n for n, x in enumerate(study.scenarios) if x.network_steps and study.toll_systems]
        scenarios = [resolved[position] for position in kept_positions(study, plans)]
        document = to_json(with_scenarios(replace(study, optimize=None), scenarios))
        answer = repriced(to_json(resolved[varied_position(study)]), self.best["tariff_keys"])
        put_scenario(document, tr("best so far"), answer)
        return study_text(parse_study(document, Path.cwd()), self.path.parent)

    def _headline(self, best: Mapping[str, Any]) -> str:
        if not best["feasible"] or self._study.optimize is None:
            return tr("none feasible yet")
        measure = Goal(self._study.optimize.objective).measure(self._study)
        value = measure.text(best["figures"][measure.key])
        return tr("best so far: {figure} {value}").format(figure=measure.label, value=value)
