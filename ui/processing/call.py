"""One execution of an algorithm: its inputs, its background work and its styled outputs."""

from __future__ import annotations

import html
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
    QgsProcessingUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...core.errors import Cancelled, InputError, OutputError, suggestion
from ...core.io.results import SavedResult, open_result
from ...core.progress import Monitor, Progress
from ...core.study.document import load_study
from ...core.study.study import Study
from ...core.worker.engine import Engine
from ..compat import UNCHECKED_GEOMETRY
from ..i18n import tr
from ..maps.layers import open_layer
from ..maps.view import View, slot_names
from ..snapshots import LayerSnapshot
from ..task import on_python_thread

# QGIS does not keep a post-processor's Python side alive until it is called.
_WAITING: list[Any] = []


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, qml: str, title: str) -> None:
        super().__init__()
        self._qml, self._title = qml, title

    def postProcessLayer(self, layer: Any, _context: Any, _feedback: Any) -> None:
        document = QDomDocument()
        document.setContent(self._qml)
        layer.importNamedStyle(document)
        layer.setName(self._title)
        if self in _WAITING:
            _WAITING.remove(self)


class Call:
    def __init__(self, algorithm: Any, parameters: Any, context: Any, feedback: Any) -> None:
        self._algorithm, self._parameters = algorithm, parameters
        self._context, self.feedback = context, feedback
        self._stage = ""

    def value(self, kind: str, name: str) -> Any:
        """`kind` ends the name of one of QGIS's `parameterAs` methods."""
        return getattr(self._algorithm, f"parameterAs{kind}")(self._parameters, name, self._context)

    def chosen(self, name: str, known: Sequence[str], usual: str) -> str:
        typed = self.value("String", name).strip()
        if typed and typed not in known:
            message = tr('{parameter}: there is no "{name}". {advice}')
            raise InputError(
                message.format(parameter=name, name=typed, advice=suggestion(typed, known))
            )
        return typed or usual

    def view(self, saved: SavedResult, scenario: str) -> View:
        names, first = [totals["name"] for totals in saved.scenarios], View.first(saved)
        slot = self.chosen("SLOT", slot_names(saved), first.slot)
        return replace(first, scenario=self.chosen("SCENARIO", names, scenario), slot=slot)

    def study(self) -> Study:
        study = load_study(Path(self.value("File", "STUDY")))
        demand = self._table("DEMAND")
        return replace(
            study,
            network=replace(study.network, **self._table("ROADS")),
            zones=replace(study.zones, **self._table("ZONES")),
            classes=tuple(
                replace(own, demand=replace(own.demand, **demand)) for own in study.classes
            ),
        )

    def results(self, folder: Path | None = None) -> SavedResult:
        folder = folder or Path(self.value("File", "RESULTS"))
        return self.in_background(lambda _: open_result(folder))

    def scratch_folder(self) -> Path:
        """QGIS removes it when it ends."""
        return Path(mkdtemp(dir=QgsProcessingUtils.tempFolder()))

    def in_background(self, work: Callable[[Monitor], Any]) -> Any:
        return on_python_thread(work, self._report)

    def on_engine(self, task: Callable[..., Any], study: Study, **options: Any) -> Any:
        engine = Engine()
        try:
            answer = self.in_background(lambda monitor: engine.run(task, study, monitor, **options))
        finally:
            engine.release()
        if engine.failure:
            fallback = tr("The compiled engine would not start ({}), so NumPy was used.")
            self.feedback.pushWarning(fallback.format(engine.failure))
        return answer

    def copy(
        self, name: str, path: Path, table: str, rows: str, title: str, qml: str = ""
    ) -> dict[str, Any]:
        """Fill the output `name` with some rows of a GeoPackage. Its style goes beside a file."""
        layer = open_layer(path, f"{table}|subset={rows}" if rows else table, table)
        fields = QgsFields()
        for field in list(layer.fields())[1:]:  # the first is the row's number
            fields.append(field)
        sink, destination = self._algorithm.parameterAsSink(
            self._parameters, name, self._context, fields, layer.wkbType(), layer.crs()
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
        # A shapefile cuts the names of the fields short, and the style would miss them.
        written = Path(destination.partition("|")[0])
        if qml and written.suffix.lower() == ".shp":
            qml = _with_short_names(qml, fields.names(), written)
        if qml and written.is_file() and "|" not in destination:
            try:
                written.with_suffix(".qml").write_text(qml, encoding="utf-8")
            except OSError as error:
                raise OutputError(f"{written.with_suffix('.qml')}: {error.strerror}") from error
        if qml and self._context.willLoadLayerOnCompletion(destination):
            _WAITING.append(_Styler(qml, title))
            self._context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_WAITING[-1])
        return {name: destination}

    def _table(self, name: str) -> dict[str, Any]:
        source = self.value("Source", name)
        if source is None:
            return {}
        source.setInvalidGeometryCheck(UNCHECKED_GEOMETRY)  # the core names such features itself
        snapshot = LayerSnapshot.of_source(source)
        table = self.in_background(snapshot.read)
        return {"path": None, "layer": None, "crs": None, "table": table, "label": snapshot.label}

    def _report(self, progress: Progress) -> None:
        if self.feedback.isCanceled():
            raise Cancelled
        self.feedback.setProgress(100 * progress.fraction)
        if progress.stage != self._stage:
            self._stage = progress.stage
            self.feedback.setProgressText(progress.stage)


def _with_short_names(qml: str, names: list[str], shapefile: Path) -> str:
    written = QgsVectorLayer(str(shapefile), "", "ogr").fields().names()
    for name, short in zip(names, written):
        qml = qml.replace(f"&quot;{html.escape(name)}&quot;", f"&quot;{html.escape(short)}&quot;")
    return qml
