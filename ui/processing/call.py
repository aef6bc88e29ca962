"""One execution of an algorithm: its inputs, its background work and its styled outputs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from tempfile import mkdtemp
from typing import Any, TypeVar

from qgis.core import (
    NULL,
    QgsFeature,
    QgsFields,
    QgsProcessingException,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingParameterFeatureSink,
    QgsProcessingUtils,
)

from ...core.base.errors import Cancelled, InputError, OutputError, suggestion
from ...core.base.progress import Monitor, Progress
from ...core.io.inputs import input_files, protected_files, with_companions
from ...core.io.saving.staging import refuse_overwriting
from ...core.io.saving.study_file import STUDY_NAME
from ...core.jobs.job import Answer, Job
from ...core.jobs.run import Run, RunAnswer
from ...core.models.model import Ability
from ...core.models.registry import model_of
from ...core.results.names import short_field_names
from ...core.results.result_folder import STUDY_FILE
from ...core.results.saved import SavedResult, open_result
from ...core.solving.session import Session
from ...core.study.document import load_study
from ...core.study.observed import CountSource, Observed
from ...core.study.outputs import GPKG, chosen_outputs
from ...core.study.study import Study
from ...core.worker.engine import Engine
from ..document.snapshots import LayerSnapshot
from ..maps.own_layers import open_layer
from ..maps.qml import apply_style, with_field_names
from ..maps.view import View, slot_names
from ..shell.compat import UNCHECKED_GEOMETRY
from ..shell.i18n import tr
from ..shell.task import on_python_thread
from ..shell.workspace import numba_folder
from .destinations import Destination, check_destinations, refuse_results, with_stated_encoding
from .overrides import NO_FILE, Override, require_one_od_table

_DAY_MIN = 24 * 60
Logged = TypeVar("Logged", bound="Answer | RunAnswer")

# QGIS does not keep a post-processor's Python side alive until it is called.
_STYLERS: list[Any] = []


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, qml: str, title: str) -> None:
        super().__init__()
        self._qml, self._title = qml, title

    def postProcessLayer(self, layer: Any, _context: Any, _feedback: Any) -> None:
        apply_style(layer, self._qml)
        layer.setName(self._title)
        if self in _STYLERS:
            _STYLERS.remove(self)


class Call:
    def __init__(self, algorithm: Any, parameters: Any, context: Any, feedback: Any) -> None:
        self._algorithm, self._parameters = algorithm, parameters
        self._context, self.feedback = context, feedback
        self._stage = ""
        self._inputs: list[Path] = []

    def value(self, kind: str, name: str) -> Any:
        """Read a parameter. `kind` ends the name of one of QGIS's `parameterAs` methods."""
        return getattr(self._algorithm, f"parameterAs{kind}")(self._parameters, name, self._context)

    def ticked(self, name: str) -> list[int]:
        """Read a choice of several. QGIS takes one that is left out for the first alone."""
        return [] if self._parameters.get(name) in (None, NULL) else self.value("Enums", name)

    def chosen(self, name: str, choices: Sequence[str], default: str) -> str:
        typed = self.value("String", name).strip()
        if typed and typed not in choices:
            message = tr('{parameter}: there is no "{name}". {advice}')
            raise InputError(
                message.format(parameter=name, name=typed, advice=suggestion(typed, choices))
            )
        return typed or default

    def scenario(self, study: Study) -> tuple[int, str]:
        """Return the position and the name of the scenario chosen, by default the first."""
        names = [scenario.name for scenario in study.scenarios]
        name = self.chosen("SCENARIO", names, names[0])
        return names.index(name), name

    def view(self, saved: SavedResult, scenario: str) -> View:
        names, first = [totals["name"] for totals in saved.scenarios], View.first(saved)
        slot = self.chosen("SLOT", slot_names(saved), first.slot)
        return replace(first, scenario=self.chosen("SCENARIO", names, scenario), slot=slot)

    def _check_slot(self, study: Study) -> None:
        """Refuse a mistyped name before it wastes a run."""
        names = study.slot_names
        if model_of(study.model).can(Ability.TIME_STEPS):  # queues outlast the last departure
            commute = study.model.commute
            names = commute.step_names(_DAY_MIN // commute.step_min)
        self.chosen("SLOT", names, "")

    def study(self) -> Study:
        """Load the study, with given layers in place of its tables. No output may replace them."""
        study = load_study(Path(self.value("File", "STUDY")))
        self._inputs += protected_files(study)
        if demand := self.table("DEMAND"):
            require_one_od_table(study)
        study = replace(
            study,
            network=replace(study.network, **self.table("ROADS")),
            zones=replace(study.zones, **self.table("ZONES")),
            classes=tuple(
                replace(vehicle, demand=replace(vehicle.demand, **demand))
                for vehicle in study.classes
            ),
        )
        check_destinations(self._destinations(), self._inputs)
        return study

    def text(self, name: str) -> str | None:
        return self.value("String", name).strip() or None

    @cached_property
    def folder_name(self) -> str:
        """Read the folder only once: QGIS names a temporary one anew each time."""
        return self.value("String", "FOLDER")

    def folder(self) -> Path:
        return Path(self.folder_name)

    def solve(self, kind: type[Run], study: Study, **options: Any) -> tuple[RunAnswer, SavedResult]:
        """Solve `study()` into the user's folder, and open a result that has every table.

        That lies in a scratch folder if the user leaves out what the layers may need.
        """
        folder = self.folder()
        job = kind(folder, self.text("TABLES"), self.text("FORMATS"), journal=folder, **options)
        files, outputs = job.files(study), chosen_outputs(study.outputs, job.tables, job.formats)
        refuse_overwriting(files, self._inputs)
        self.protect([*files, folder / STUDY_FILE])
        self._check_slot(study)
        if outputs.tables is not None or not outputs.has_format(GPKG):
            job = replace(job, folder_for_qgis=self.scratch_folder())
        return self.run(job, study), self.results(job.folder_for_qgis or folder)

    def results(
        self, folder: Path | None = None, needs: Sequence[str] | None = None
    ) -> SavedResult:
        """Open results, by default the algorithm's own, whose inputs no output may replace."""
        source = folder or Path(self.value("File", "RESULTS"))
        saved = self.in_background(lambda _: open_result(source, needs))
        if folder is None:
            check_destinations(self._destinations(), input_files(saved.study))
        return saved

    def new_study(self, names: Iterable[str]) -> Path:
        """Return the file for a study that the algorithm makes, beside the files of these names."""
        self.protect([self.folder() / name for name in (STUDY_NAME, *names)])
        return self.folder() / STUDY_NAME

    def observed_study(self) -> Study:
        """Return the study as `study` does, with the layer `COUNTS` in place of its counts."""
        counts, study = self.table("COUNTS"), self.study()
        if not counts:
            return study
        observed = study.observed or Observed()
        source = replace(observed.counts or CountSource(), **counts)
        return replace(study, observed=replace(observed, counts=source))

    def protect(self, files: Sequence[Path]) -> None:
        """Refuse an output layer that would replace one of the algorithm's own files."""
        refuse_results(self._destinations(), files)

    def scratch_folder(self) -> Path:
        """Make a folder that QGIS removes when it ends."""
        return Path(mkdtemp(dir=QgsProcessingUtils.tempFolder()))

    def in_background(self, work: Callable[[Monitor], Any]) -> Any:
        return on_python_thread(work, self._report)

    def run(self, job: Job[Logged], study: Study) -> Logged:
        """Run a job with the fastest engine, and log its notes and warnings."""
        engine = Engine(numba_folder())
        try:
            answer = self.in_background(lambda monitor: engine.run(job, study, monitor))
        finally:
            engine.release()
        if engine.failure:
            self.feedback.pushWarning(engine.fallback_warning)
        self.log(answer.notes, answer.warnings)
        return answer

    def run_here(self, job: Job[Logged], study: Study) -> Logged:
        """Run a job that solves nothing, and so is not worth starting an engine for."""
        answer = self.in_background(lambda monitor: job.run(study, Session(), monitor))
        self.log(answer.notes, answer.warnings)
        return answer

    def log(self, notes: Iterable[str], warnings: Iterable[str] = ()) -> None:
        for note in notes:
            self.feedback.pushInfo(note)
        for warning in warnings:
            self.feedback.pushWarning(warning)

    def copy(
        self, name: str, path: Path, table: str, rows: str, title: str, qml: str = ""
    ) -> dict[str, Any]:
        """Fill the output `name` with some rows of a GeoPackage. Its style goes beside a file."""
        layer = open_layer(path, table, rows)
        source_fields = list(layer.fields())[1:]  # the first is the row's number
        parameters, short, fields = self._parameters, {}, QgsFields()
        if (file := self._destinations().get(name)) and file.is_shapefile:
            definition = with_stated_encoding(parameters[name])
            if not definition.useRemapping():  # rows that are appended go by their full names
                parameters = {**parameters, name: definition}
                short = short_field_names(field.name() for field in source_fields)
        if changed := [f"{brief} = {full}" for full, brief in short.items() if brief != full]:
            message = tr("{parameter}: the shapefile's short field names are {names}.")
            self.feedback.pushInfo(message.format(parameter=name, names=", ".join(changed)))
        for field in source_fields:
            field.setName(short.get(field.name(), field.name()))
            fields.append(field)
        sink, destination = self._algorithm.parameterAsSink(
            parameters, name, self._context, fields, layer.wkbType(), layer.crs()
        )
        if sink is None:
            return {}
        for feature in layer.getFeatures():
            copy = QgsFeature(fields)
            copy.setAttributes(feature.attributes()[1:])
            copy.setGeometry(feature.geometry())
            if self.feedback.isCanceled():
                raise Cancelled
            if not sink.addFeature(copy):
                raise QgsProcessingException(sink.lastError())
        del sink
        written, qml = Path(destination.partition("|")[0]), with_field_names(qml, short)
        if qml and written.is_file() and "|" not in destination:
            try:
                written.with_suffix(".qml").write_text(qml, encoding="utf-8")
            except OSError as error:
                raise OutputError(f"{written.with_suffix('.qml')}: {error.strerror}") from error
        if qml and self._context.willLoadLayerOnCompletion(destination):
            _STYLERS.append(_Styler(qml, title))
            self._context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_STYLERS[-1])
        return {name: destination}

    def table(self, name: str) -> dict[str, Any]:
        """Return the keys that put a layer parameter in place of a source's file, if given."""
        source = self.value("Source", name)
        if source is None:
            return {}
        override = Override.of(self._parameters[name], self._context)
        self._inputs += with_companions(override.file) if override.file else []
        if keys := override.file_keys():
            return keys
        source.setInvalidGeometryCheck(UNCHECKED_GEOMETRY)  # the core names such features itself
        snapshot = LayerSnapshot.of_source(source, override.layer)
        return {**NO_FILE, "table": self.in_background(snapshot.read), "label": snapshot.label}

    def _destinations(self) -> dict[str, Destination]:
        """Find the destinations of the layers that go to files."""
        destinations = {
            output.name(): Destination.of(
                self._parameters.get(output.name()), output.defaultFileExtension(), self._context
            )
            for output in self._algorithm.destinationParameterDefinitions()
            if isinstance(output, QgsProcessingParameterFeatureSink)
        }
        return {name: file for name, file in destinations.items() if file is not None}

    def _report(self, progress: Progress) -> None:
        if self.feedback.isCanceled():
            raise Cancelled
        self.feedback.setProgress(100 * progress.fraction)
        if progress.stage != self._stage:
            self._stage = progress.stage
            self.feedback.setProgressText(progress.stage)
