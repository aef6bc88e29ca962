"""Validates one or several models on the same observations."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import geopandas as gpd
import pandas as pd

from ..appraisal.validation import Observations, can_validate, joined
from ..base.errors import Findings, InputError, suggestion
from ..base.findings import Finding, WithFindings
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.formats.csv_output import write_csv
from ..io.formats.geopackage import write_geopackage
from ..io.formats.xlsx_output import write_xlsx
from ..io.inputs import protected_files
from ..io.saving import released
from ..io.saving.job_folder import JobFolder
from ..models.model import Ability
from ..models.registry import MODELS
from ..solving.prepare import baseline_only, prepare
from ..solving.scenarios import solve_scenarios
from ..solving.session import Session
from ..study.document import load_study
from ..study.measures import distance_unit
from ..study.outputs import COUNT_TABLES, SURVEY_TABLES
from ..study.rules.contradictions import contradictions
from ..study.schema import Place
from ..study.study import Study
from .job import Answer, Job, Rows, rows_of

PAGE, LAYERS, _WORKBOOK = "validation.html", "validation.gpkg", "validation.xlsx"
_TABLE_FILES = {name: f"validation_{name}.csv" for name in COUNT_TABLES + SURVEY_TABLES}
_LONGEST_NAME = 200  # in a message: Python may give a whole study for a name
FILES = (PAGE, LAYERS, _WORKBOOK, *_TABLE_FILES.values())


@dataclass(frozen=True, eq=False)
class Validation(WithFindings):
    """A baseline beside the observations.

    Attributes:
        tables: by name, as docs/validation.md lists them. `model` tells the models apart.
        findings: what the planner should know before using the figures, the most harmful first.
        warnings: their texts.
        converged: whether every model reached its gap.
    """

    tables: dict[str, pd.DataFrame]
    findings: list[Finding]
    converged: bool
    studies: Mapping[str, Study]  # not public
    roads: pd.DataFrame  # not public: the first model's links, to draw the counts on

    def save(self, folder: Path, monitor: Monitor) -> list[str]:
        """Write the page and the tables, and return notes on the files kept. Not public."""
        from ..results.report.document import validation_report  # matplotlib is slow to load

        monitor.stage(tr("Drawing the report"), 0.93)
        html = validation_report(self.tables, self.findings, self.studies, self.roads, monitor)
        target, notes = _job_folder(folder, self.studies.values()), list[str]()
        with target.staged(notes, outdated=target.own_files()) as stage:
            (stage / PAGE).write_text(html, encoding="utf-8")
            write_xlsx(self.tables, stage / _WORKBOOK, monitor)
            for name, table in self.tables.items():
                write_csv(table, stage / _TABLE_FILES[name], monitor)
            if COUNT_TABLES[0] in self.tables:
                write_geopackage(stage / LAYERS, self.tables, monitor)
        return notes


@dataclass(frozen=True)
class ValidationAnswer(Answer):
    count_comparison: Rows
    count_fit: Rows  # of all the counts together, for each model
    survey_fit: Rows
    survey_distances: Rows
    distance_unit: tuple[str, float]


@dataclass(frozen=True)
class Validate(Job[ValidationAnswer]):
    folder: Path
    compare: Sequence[str] = ()

    def run(self, study: Study, session: Session, monitor: Monitor) -> ValidationAnswer:
        _job_folder(self.folder, [study]).refuse_held(FILES)
        found = validate(study, monitor, session, self.compare)
        notes, unit = found.save(self.folder, monitor), distance_unit(study.network)
        rows = {name: rows_of(found.tables.get(name, pd.DataFrame())) for name in _TABLE_FILES}
        rows["count_fit"] = [row for row in rows["count_fit"] if row["by"] == "all"]
        return ValidationAnswer(found.findings, notes, found.converged, **rows, distance_unit=unit)


def _job_folder(folder: Path, studies: Iterable[Study]) -> JobFolder:
    inputs = [file for study in studies for file in protected_files(study)]
    return JobFolder(folder, "validate", inputs, lambda: released.validation(folder))


def validate(
    study: Study, monitor: Monitor, session: Session | None = None, compare: Sequence[str] = ()
) -> Validation:
    """Validate the baseline. Each of `compare` is a model's type, or a study's path."""
    observed = study.observed
    if observed is None or not can_validate(observed):
        raise InputError(
            tr(
                'There is nothing to validate against. Give "counts" or '
                '"ramp_survey" in "observed".'
            )
        )
    studies, findings, prepared = _studies_to_compare(study, compare), Findings(monitor.tick), {}
    for name, compared in studies.items():  # every fault is found before anything is solved
        scenarios = prepare(
            baseline_only(compared), findings, monitor, session if compared is study else None
        )
        prepared[name] = Observations.read(observed, scenarios[0].case, findings), scenarios
    parts, converged = [], True
    for position, (name, (observations, scenarios)) in enumerate(prepared.items()):
        monitor.stage(tr("Solving {name}").format(name=name), 0.1 + 0.8 * position / len(studies))
        silent_monitor = monitor.silent()
        solution = solve_scenarios(scenarios, silent_monitor, session)[0].solution
        parts.append(observations.tables(solution, name, findings))
        if not solution.converged:
            message = tr('"{name}" did not converge: its gap is {gap:.1e}. Allow more iterations.')
            findings.warn("not-converged", message.format(name=name, gap=solution.gap))
        converged &= solution.converged
    first = next(iter(prepared.values()))[0].case
    roads = gpd.GeoDataFrame({"road_type": first.roads.road_type}, geometry=first.link_shapes)
    return Validation(joined(parts), findings.warned, converged, studies, roads)


def _studies_to_compare(study: Study, compare: Sequence[str]) -> dict[str, Study]:
    studies = {study.model.type: study}
    static_models = [name for name, model in MODELS.items() if model.can(Ability.APPRAISAL)]
    for name in compare:
        if name in static_models:
            # A gap that suits logit may be out of the other solvers' reach, and the reverse.
            variant = replace(study, model=replace(study.model, type=name, gap=None))
            if faults := list(contradictions(variant, Place(name, Path()))):
                raise InputError(*faults)
            studies.setdefault(name, variant)
        elif os.path.isfile(name):  # noqa: PTH113 - `is_file` fails on a long text
            label = "/".join(Path(name).resolve().parts[-2:])
            studies[name if label in studies else label] = load_study(Path(name))
        else:
            message = tr('"{name}" is neither a model nor a study file. {suggestion}')
            advice = suggestion(name, static_models)
            raise InputError(message.format(name=name[:_LONGEST_NAME], suggestion=advice))
    return studies
