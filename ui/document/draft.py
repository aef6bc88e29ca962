"""The study being edited: its JSON form, which may be unfinished, tied to the project's layers."""

from __future__ import annotations

import copy
import json
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.base.errors import InputError
from ...core.base.progress import Monitor
from ...core.io.saving.staging import staged
from ...core.models.model import Ability
from ...core.models.registry import model_of
from ...core.study.currency import CAR_YEN_PER_MIN, currency_code
from ...core.study.document import parse_study, study_text
from ...core.study.editing.outline import readable
from ...core.study.editing.references import PENDING_INVESTMENT, Document, road_layers
from ...core.study.json_form import to_json
from ...core.study.observed import OBSERVED_FIELDS
from ...core.study.study import ModelSettings, Study, VehicleClass
from ..shell.i18n import tr
from .distance_unit import DistanceUnit, distance_units, usual_unit
from .input_layers import file_source, is_sheet, layer_for, set_encoding, write_copy
from .snapshots import LayerSnapshot

LAYER_KEY = "qgis_layer"
NEW_GAP = 1e-6
_FILE_KEYS = ("path", "rows", "layer", "crs", "encoding", "decimal")


class Draft(QObject):
    """Forms edit `document` in place. A source that is a layer holds its id under `LAYER_KEY`."""

    edited = pyqtSignal()
    restructured = pyqtSignal()  # more changed than the form in use shows
    replaced = pyqtSignal()  # by another study, which may be that of a project being read
    switched = pyqtSignal()  # then, if the project's layers are still those of the last study

    def __init__(self, project: QgsProject, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = project
        self.document: Document = {}
        self.path: Path | None = None
        self.is_new = True  # nothing but guesses so far
        self.has_changes = False
        self.start_new()
        self.edited.connect(self._note_edit)

    @property
    def distance_unit(self) -> DistanceUnit:
        return distance_units()[usual_unit(self.document)]

    @property
    def currency(self) -> str:
        return self.document.get("currency") or tr("money")

    @property
    def target_gap(self) -> float:
        return ModelSettings(**readable(ModelSettings, self.document["model"])).target_gap

    def can(self, ability: Ability) -> bool:
        return model_of(ModelSettings(self.document["model"]["type"])).can(ability)

    def restructure(self) -> None:
        """Say that the user added or removed something."""
        self.restructured.emit()
        self.edited.emit()

    def _note_edit(self) -> None:
        self.is_new, self.has_changes = False, True

    def start_new(self) -> None:
        car = VehicleClass("car", CAR_YEN_PER_MIN)
        model = ModelSettings("equilibrium", NEW_GAP, slot_size=True)
        study = Study(currency="JPY", classes=(car,), model=model)
        self._replace(to_json(study), None, is_new=True)
        self.switched.emit()

    def open(self, study: Study, path: Path | None) -> list[QgsVectorLayer]:
        """Edit a study. Returns the layers that were added to the project for it."""
        document, added = to_json(study), []
        for source in _layer_sources(document):
            layer = layer_for(source, self.project) if "path" in source else None
            if layer is not None:
                if self.project.mapLayer(layer.id()) is None:
                    added.append(self.project.addMapLayer(layer, False))
                source[LAYER_KEY] = layer.id()
        self._replace(document, path)
        self.switched.emit()
        return added

    def _replace(self, document: Document, path: Path | None, is_new: bool = False) -> None:
        self.document, self.path, self.is_new = document, path, is_new
        self.has_changes = False
        document.setdefault("model", {}).setdefault("type", ModelSettings().type)
        # Choices for layers and fields that are not in use now, in case the user returns to them.
        self.set_aside: dict[tuple[object, ...], Document] = {}
        self._frozen: dict[str, LayerSnapshot] = {}
        self.replaced.emit()
        self.restructured.emit()

    def follow_currency(self) -> None:
        """Give or take the default value of time, which is in yen and suits no other currency."""
        is_yen = currency_code(self.document.get("currency", "")) == "JPY"
        for vehicle in self.document["classes"]:
            if is_yen:
                vehicle.setdefault("value_of_time", CAR_YEN_PER_MIN)
            elif vehicle.get("value_of_time") == CAR_YEN_PER_MIN:
                del vehicle["value_of_time"]

    def value_of_time_prompts(self) -> list[str]:
        prompt = tr(
            'Give class "{name}" a value of time, in {currency} a minute, on the Demand tab.'
        )
        return [
            prompt.format(name=vehicle["name"], currency=self.currency)
            for vehicle in self.document["classes"]
            if "value_of_time" not in vehicle
        ]

    def empty_class_notes(self) -> list[str]:
        note = tr(
            'Class "{name}" has no trips, for its Demand is 0. On the Demand tab, give it an OD '
            "table of its own, or a share of another class's table and lower that class's share."
        )
        classes = self.document["classes"]
        return [note.format(name=x["name"]) for x in classes if x["demand"].get("scale") == 0]

    def has_settings_of(self, study: Study) -> bool:
        """Return whether the model, slots, scenarios and values of time are those of `study`."""

        def settings(study: Study) -> list[object]:
            classes = [(x.name, x.value_of_time, x.pce, x.demand.scale) for x in study.classes]
            return [study.model, study.slots, study.toll_systems, study.scenarios, classes]

        try:
            return settings(parse_study(self._with_files()[0], Path.cwd())) == settings(study)
        except InputError:
            return False

    def names(self, part: str) -> list[str]:
        return [item["name"] for item in self.document[part]]

    def layer(self, source: Document) -> QgsVectorLayer | None:
        return self.project.mapLayer(source.get(LAYER_KEY, ""))

    def layers(self) -> list[QgsVectorLayer]:
        layers = map(self.layer, _layer_sources(self.document))
        return [layer for layer in layers if layer is not None]

    def set_layer(self, source: Document, layer: QgsVectorLayer | None) -> None:
        for key in (LAYER_KEY, "fields", *_FILE_KEYS):
            source.pop(key, None)
        if layer is not None:
            source[LAYER_KEY] = layer.id()
            set_encoding(layer)

    def prepare(self, *, needs_demand: bool = True) -> Callable[[Monitor], Study]:
        """Check the study and freeze its layers. The returned function runs on any thread."""
        document, layers = self._with_files()
        if needs_demand and (prompts := self.value_of_time_prompts()):
            raise InputError(*prompts)
        for vehicle in document["classes"]:  # the network can be checked without one
            if "value_of_time" not in vehicle:
                vehicle["value_of_time"], document["currency"] = 1, ""
        study = parse_study(document, Path.cwd())
        prompts = [tr("Choose the road layer, on the Network tab.")] * len(road_layers(document))
        if needs_demand:
            demand_prompt = tr('Choose the OD table of class "{}", on the Demand tab.')
            prompts += ["", *map(demand_prompt.format, study.class_names)]  # zones are optional
        missing = [
            message
            for message, layer, source in zip(prompts, layers, _layer_sources(document))
            if message and layer is None and not {"path", "rows"} & source.keys()
        ]
        zones = self.document["zones"]
        if LAYER_KEY in zones and self.layer(zones) is None:
            missing.append(tr("The zone layer was removed. Choose another, or the blank entry."))
        if missing:
            raise InputError(*missing)
        earlier, self._frozen = self._frozen, {}
        for layer in layers:
            if layer is not None and not is_sheet(layer) and layer.id() not in self._frozen:
                self._frozen[layer.id()] = LayerSnapshot.of(layer, earlier.get(layer.id()))
        snapshots = [None if layer is None else self._frozen.get(layer.id()) for layer in layers]
        return lambda monitor: _with_tables(study, snapshots, monitor)

    def save(self, path: Path) -> None:
        """Write the study, with a copy of each layer that is not simply a file."""
        document, layers = self._with_files()
        copies: dict[str, Path] = {}
        with staged(path.parent) as stage:
            for source, layer in zip(_layer_sources(document), layers):
                if layer is None or "path" in source:
                    continue
                if layer.id() not in copies:
                    copies[layer.id()] = _unused_copy_path(path, stage)
                    write_copy(layer, stage / copies[layer.id()].name)
                source["path"] = str(copies[layer.id()])
            study = replace(parse_study(document, path.parent), provenance=None)
            (stage / path.name).write_text(study_text(study, path.parent), encoding="utf-8")
        self.path, self.has_changes = path, PENDING_INVESTMENT in self.document

    def _with_files(self) -> tuple[Document, list[QgsVectorLayer | None]]:
        document, layers = copy.deepcopy(self.document), []
        document.pop(PENDING_INVESTMENT, None)
        observed = {
            kind: source
            for kind, source in document.pop("observed", {}).items()
            if self._is_chosen(source)
        }
        document |= {"observed": observed} if observed else {}
        model = document.pop("demand_model", {})
        if not self._is_chosen(model.get("zone_data", {})):
            model.pop("zone_data", None)
        document |= {"demand_model": model} if model else {}
        for source in _layer_sources(document):
            layer = self.layer(source)
            if layer is not None and not layer.isValid():
                message = tr('The data of layer "{}" is missing. Repair its data source.')
                raise InputError(message.format(layer.name()))
            layers.append(layer)
            if source.pop(LAYER_KEY, None):
                file = None if layer is None else file_source(layer)
                for key in ["crs"] if file else _FILE_KEYS:
                    source.pop(key, None)
                source.update(file or {})
        return document, layers

    def _is_chosen(self, source: Document) -> bool:
        is_file = {"path", "rows"} & source.keys() and LAYER_KEY not in source
        return bool(is_file) or self.layer(source) is not None

    def to_entry(self) -> str:
        """Return the draft as text for the QGIS project, with paths as the project writes them."""
        state = {"format": 1, "study": self.document, "path": str(self.path or "")}
        state["has_changes"] = self.has_changes
        return json.dumps(_with_paths(state, self.project.writePath), ensure_ascii=False)

    def from_entry(self, entry: str) -> None:
        state = _with_paths(json.loads(entry), self.project.readPath)
        self._replace(state["study"], Path(state["path"]) if state["path"] else None)
        self.has_changes = state.get("has_changes", False)


def _layer_sources(document: Document) -> Iterator[Document]:
    yield from road_layers(document)
    yield document["zones"]
    for vehicle_class in document["classes"]:
        yield vehicle_class["demand"]
    if "zone_data" in document.get("demand_model", {}):
        yield document["demand_model"]["zone_data"]
    observed = document.get("observed", {})
    yield from (observed[kind] for kind in OBSERVED_FIELDS if kind in observed)


def _with_tables(study: Study, snapshots: list[LayerSnapshot | None], monitor: Monitor) -> Study:
    monitor.stage(tr("Reading the layers"))

    pending = iter(snapshots)  # in the order of `_layer_sources`

    def filled(source: Any) -> Any:
        snapshot = next(pending)
        if snapshot is None:
            return source
        return replace(source, table=snapshot.read(monitor), label=snapshot.label)

    network = filled(study.network)
    study = replace(
        study,
        network=replace(network, other_layers=tuple(map(filled, network.other_layers))),
        zones=filled(study.zones),
        classes=tuple(replace(c, demand=filled(c.demand)) for c in study.classes),
    )
    if (model := study.demand_model) is not None and model.zone_data is not None:
        study = replace(study, demand_model=replace(model, zone_data=filled(model.zone_data)))
    if study.observed is None:
        return study
    observed = {kind: filled(part) for kind, part in vars(study.observed).items() if part}
    return replace(study, observed=replace(study.observed, **observed))


def _unused_copy_path(study_path: Path, stage: Path) -> Path:
    """Name a layer's copy. An earlier copy may be another study's input, so it stays."""
    number = 1
    while True:
        name = f"{study_path.stem}-layer-{number}.gpkg"
        if not (study_path.parent / name).exists() and not (stage / name).exists():
            return study_path.parent / name
        number += 1


def _with_paths(value: Any, convert: Callable[[str], str]) -> Any:
    if isinstance(value, list):
        return [_with_paths(item, convert) for item in value]
    if isinstance(value, dict):
        return {
            key: convert(item)
            if key == "path" and isinstance(item, str) and item
            else item
            if key == "rows" and isinstance(item, list)  # whose columns may have any name
            else _with_paths(item, convert)
            for key, item in value.items()
        }
    return value
