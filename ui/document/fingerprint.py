"""A digest of all that a run's results depend on, which survives moving or copying a project."""

from __future__ import annotations

import hashlib
import json
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from qgis.core import QgsExpression, QgsVectorLayer
from qgis.PyQt.QtCore import QObject

from ...core.base.digest import content_digest
from ...core.io.inputs import with_companions
from ...core.study.editing.references import PENDING_INVESTMENT
from ..shell.workspace import is_in_run_folder, layer_file
from .draft import LAYER_KEY, Draft
from .input_layers import crs_text, file_source, virtual_fields

_NO_EFFECT = ("name", "optimize", "observed", "demand_model", "outputs", "provenance")
_EDITS = "tollscape/edits"  # saved in projects, so this name must stay
# A larger file is judged by its size alone, because it is read on the main thread.
_MOST_BYTES_HASHED = 200 * 2**20


class Fingerprinter(QObject):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self._draft = draft
        self._watched: set[str] = set()  # the ids of the layers that are not plain files
        draft.project.layersRemoved.connect(self._stop_watching)

    def shut_down(self) -> None:
        self._draft.project.layersRemoved.disconnect(self._stop_watching)

    def current(self) -> str:
        return self.of(*(self._draft.document.keys() - {*_NO_EFFECT, PENDING_INVESTMENT}))

    def with_observations(self) -> str:
        return self.current() + self.of("observed")

    def is_current(self, fingerprint: str) -> bool:
        """Tell it of what `current` or `with_observations` once gave."""
        return self.with_observations().startswith(fingerprint)

    def of(self, *keys: str) -> str:
        """Digest some parts of the study."""
        return self.digest({key: x for key, x in self._draft.document.items() if key in keys})

    def digest(self, parts: Any) -> str:
        return hashlib.sha256(json.dumps(self._content(parts), sort_keys=True).encode()).hexdigest()

    def _content(self, value: Any) -> Any:
        """Drop the empty parts that forms leave, and put data in the place of their paths."""
        if isinstance(value, list):
            return [self._content(item) for item in value]
        if not isinstance(value, dict):
            return float(value) if isinstance(value, int) else value
        content = {key: self._content(item) for key, item in value.items()}
        if LAYER_KEY in value:
            layer = self._draft.layer(value)
            content |= {"path": {}, LAYER_KEY: None if layer is None else self._layer_state(layer)}
        elif value.get("path") and isinstance(value["path"], str):
            content["path"] = _file_state(Path(value["path"]))
        if "based_on" in value:  # then an empty tariff is free, and an absent one inherited
            content["priced"] = [*sorted(value.get("tariffs", {})), "tariff" in value]
        return {key: item for key, item in content.items() if item not in ({}, [])}

    def _layer_state(self, layer: QgsVectorLayer) -> list[Any]:
        if file := file_source(layer):
            return [_file_state(Path(file["path"])), file.get("layer"), file.get("crs")]
        # A joined result changes with every run, and is no input.
        joins = [x for x in layer.vectorJoins() if x.joinLayer() is not None]
        joins = [x for x in joins if not is_in_run_folder(x.joinLayer())]
        keys = [[x.targetFieldName(), x.joinFieldName()] for x in joins]
        parts = [self._watched_state(x) for x in (layer, *(join.joinLayer() for join in joins))]
        return [crs_text(layer.crs()), keys, parts]

    def _watched_state(self, layer: QgsVectorLayer) -> list[Any]:
        if layer.id() not in self._watched:
            self._watched.add(layer.id())
            layer.layerModified.connect(self._count_edit)
        rows = [layer.subsetString(), layer.featureCount()]
        return [layer.id(), rows, _formulas(layer), _data_state(layer)]

    def _stop_watching(self, layer_ids: list[str]) -> None:
        """Forget these layers: a reopened project has new ones with the same ids."""
        self._watched.difference_update(layer_ids)

    def _count_edit(self) -> None:
        self.sender().setCustomProperty(_EDITS, _edit_count(self.sender()) + 1)


def _formulas(layer: QgsVectorLayer) -> dict[str, Any]:
    """List each virtual field's expression, with the values of the variables that it reads."""
    return {name: [text, _variables(text, layer)] for name, text in virtual_fields(layer).items()}


def _variables(expression: str, layer: QgsVectorLayer) -> dict[str, Any]:
    """Find those that hold a number or a text."""
    context, values = layer.createExpressionContext(), {}
    for name in QgsExpression(expression).referencedVariables():
        with suppress(TypeError):  # PyQGIS cannot convert a layer, as in @layer
            if isinstance(value := context.variable(name), (str, int, float)):
                values[name] = value
    return values


def _edit_count(layer: QgsVectorLayer) -> int:
    return int(layer.customProperty(_EDITS) or 0)


def _data_state(layer: QgsVectorLayer) -> list[Any]:
    """Describe a layer's data by its file, and where that falls short by its count of edits."""
    if not (path := layer_file(layer)).is_file():
        return [_edit_count(layer)]
    # The undo stack also has the edits that were made before the dock was opened.
    unsaved = [_edit_count(layer), layer.undoStack().index()] if layer.isModified() else None
    return [_file_state(path), unsaved]


def _file_state(path: Path) -> list[str]:
    """Digest a file, its companions and its write-ahead log, where saved edits may still lie."""
    digests = []
    for file in (*with_companions(path), path.with_name(f"{path.name}-wal")):
        try:
            status = file.stat()
            digests.append(_digest(file, status.st_size, status.st_mtime_ns))
        except OSError:
            digests.append("")
    return digests


@lru_cache(maxsize=256)
def _digest(file: Path, size: int, _modified_ns: int) -> str:
    if size == 0:
        return ""
    if size > _MOST_BYTES_HASHED:
        return str(size)
    return content_digest(file)
