"""One execution of an algorithm: its inputs, its background work and its styled outputs."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import mkdtemp
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFields,
    QgsProcessingException,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingParameterFeatureSink,
    QgsProcessingUtils,
)

from ...core.base.errors import Cancelled, InputError, OutputError, suggestion
from ...core.base.progress import Monitor, Progress
from ...core.io.inputs import input_files, with_companions
from ...core.io.saving.staging import refuse_overwriting
from ...core.jobs.tasks import Choice
from ...core.models.model import Ability
from ...core.models.registry import model_of
from ...core.results.exports import short_field_names
from ...core.results.folder import STUDY_FILE, SavedResult, open_result, result_files
from ...core.study.document import load_study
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
        """`kind` ends the name of one of QGIS's `parameterAs` methods."""
        return getattr(self._algorithm, f"parameterAs{kind}")(self._parameters, name, self._context)

    def chosen(self, name: str, choices: Sequence[str], default: str) -> str:
        typed = self.value("String", name).strip()
        if typed and typed not in choices:
            message = tr('{parameter}: there is no "{name}". {advice}')
            raise InputError(
                message.format(parameter=name, name=typed, advice=suggestion(typed, choices))
            )
        return typed or default

    def view(self, saved: SavedResult, scenario: str) -> View:
        names, first = [totals["name"] for totals in saved.scenarios], View.first(saved)
        slot = self.chosen("SLOT", slot_names(saved), first.slot)
        return replace(first, scenario=self.chosen("SCENARIO", names, scenario), slot=slot)

    def check_slot(self, study: Study) -> None:
        """Before the run, so that a mistyped name does not waste a run."""
        names = study.slot_names
        if model_of(study.model).can(Ability.TIME_STEPS):  # queues outlast the last departure
            commute = study.model.commute
            names = commute.step_names(_DAY_MIN // commute.step_min)
        self.chosen("SLOT", names, "")

    def study(self) -> Study:
        """The study, with any layers given in place of its tables. No output may replace them."""
        path = Path(self.value("File", "STUDY"))
        study = load_study(path)
        self._inputs += [path, *input_files(study)]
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

    def result_folders(
        self, study: Study, further_tables: Sequence[str] = ()
    ) -> tuple[Path, Choice]:
        """Where the layers of `study()` are read from, and the user's folder of results.

        The first is a scratch folder if the user leaves out what the layers may need.
        """
        folder = Path(self.value("String", "FOLDER"))
        choice = Choice(
            folder=str(folder), tables=self.text("TABLES"), formats=self.text("FORMATS")
        )
        outputs = chosen_outputs(study.outputs, choice["tables"], choice["formats"])
        files = result_files(study, folder, outputs, further_tables)
        refuse_overwriting(files, self._inputs)
        # The study as it was run may be run again where it lies.
        refuse_results(self._destinations(), [*files, folder / STUDY_FILE])
        is_whole = outputs.tables is None and outputs.has_format(GPKG)
        return folder if is_whole else self.scratch_folder(), choice

    def results(
        self, folder: Path | None = None, needs: Sequence[str] | None = None
    ) -> SavedResult:
        """By default those that the algorithm is given, whose inputs no output may replace."""
        source = folder or Path(self.value("File", "RESULTS"))
        saved = self.in_background(lambda _: open_result(source, needs))
        if folder is None:
            check_destinations(self._destinations(), input_files(saved.study))
        return saved

    def protect(self, files: Sequence[Path]) -> None:
        """Refuse an output layer that would replace one of the algorithm's own files."""
        refuse_results(self._destinations(), files)

    def scratch_folder(self) -> Path:
        """QGIS removes it when it ends."""
        return Path(mkdtemp(dir=QgsProcessingUtils.tempFolder()))

    def in_background(self, work: Callable[[Monitor], Any]) -> Any:
        return on_python_thread(work, self._report)

    def on_engine(self, task: Callable[..., Any], study: Study, **options: Any) -> Any:
        engine = Engine(numba_folder())
        try:
            answer = self.in_background(lambda monitor: engine.run(task, study, monitor, **options))
        finally:
            engine.release()
        if engine.failure:
            self.feedback.pushWarning(engine.fallback_warning)
        return answer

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
        """The keys that put a layer parameter in the place of a source's file; none if blank."""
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
        """Of the layers that go to files."""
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
