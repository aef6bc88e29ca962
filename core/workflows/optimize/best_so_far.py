"""Keeps a running search's best tariff on disk, as a study that can be run."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...base.i18n import tr
from ...base.progress import Progress
from ...io.staging import staged
from ...study.document import parse_study, study_text
from ...study.editing import put_scenario
from ...study.json_form import to_json
from ...study.search_bounds import repriced
from ...study.search_rules import varied_position
from ...study.study import Study
from .goals import Goal
from .scenarios import kept_positions, with_scenarios


class BestSoFar:
    def __init__(self, study: Study, folder: Path) -> None:
        self._study, self.path = study, folder / "best-so-far.json"
        self.best: Any = None
        self.headline = ""

    def update(self, progress: Progress) -> None:
        if progress.best is None or progress.best == self.best:
            return
        self.best, self.headline = progress.best, self._headline(progress.best)
        study, resolved = self._study, self._study.resolved_scenarios
        # A toll system may name a road that only some scenario adds.
        plans = [n for n, x in enumerate(study.scenarios) if x.network_steps and study.toll_systems]
        scenarios = [resolved[position] for position in kept_positions(study, plans)]
        document = to_json(with_scenarios(replace(study, optimize=None), scenarios))
        answer = repriced(to_json(resolved[varied_position(study)]), progress.best["tariff_keys"])
        put_scenario(document, tr("best so far"), answer, may_replace=False)
        text = study_text(parse_study(document, Path.cwd()), self.path.parent)
        with staged(self.path.parent) as stage:
            (stage / self.path.name).write_text(text, encoding="utf-8")

    def discard(self) -> None:
        if self.best is not None:
            self.path.unlink(missing_ok=True)

    def _headline(self, best: Mapping[str, Any]) -> str:
        if not best["feasible"] or self._study.optimize is None:
            return tr("none feasible yet")
        figure = Goal(self._study.optimize.objective).figure
        return tr("best {figure} {value:,.0f}").format(figure=figure, value=best["figures"][figure])
