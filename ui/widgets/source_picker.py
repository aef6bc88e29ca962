"""QGIS's layer and field pickers, bound to one source of the study."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProviderRegistry, QgsVectorLayer
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QFormLayout,
    QMessageBox,
    QToolButton,
    QWidget,
)

from ...core.io.cells import heading_key
from ...core.io.formats.visum import is_visum
from ...core.io.tables.guess import guess_fields
from ...core.io.tables.table import OMX_SUFFIX, TEXT_SUFFIXES
from ...core.study.editing.references import Document
from ...core.study.keys import keys_of
from ...core.study.sources import Source
from ..document.draft import LAYER_KEY
from ..document.input_layers import layer_for, set_encoding
from ..maps.own_layers import table_of
from ..shell.compat import set_layer_filters
from ..shell.i18n import tr
from .form import Form, Part, narrow, side_by_side
from .grid import set_or_drop
from .key_rows import tooltip
from .wheel import guard_wheel

# What the user chose for a layer, and gets back on returning to it.
_LAYER_CHOICES = (
    *("fields", "slot_fields", "encoding", "decimal", "through"),
    *("road_types", "preset", "units", "capacity_per_lane", "defaults"),
)


class SourcePicker(QObject):
    """`guessed_anyway` are the fields that the core guesses too, when a study leaves them out.

    With `core_guess`, the core guesses every field by that function, and no guess is stored.
    """

    def __init__(
        self,
        form: Form,
        source: Part,
        filters: Any,
        fields: Iterable[str],
        *,
        guessed_anyway: Iterable[str] = (),
        core_guess: Callable[[Any, Any], dict[str, Any]] | None = None,
        on_change: Callable[[str | None], None] = lambda _field: None,
    ) -> None:
        super().__init__(form)
        self._form, self._source, self._on_change = form, source, on_change
        self._guessed_anyway, self._core_guess = tuple(guessed_anyway), core_guess
        self.layer_box = narrow(QgsMapLayerComboBox())
        set_layer_filters(self.layer_box, filters)
        self.layer_box.setAllowEmptyLayer(True)
        browse, options = QToolButton(), QToolButton()
        browse.setText("…")
        browse.setToolTip(tr("Open a file"))
        browse.clicked.connect(self._browse)
        options.setIcon(QgsApplication.getThemeIcon("/mActionOptions.svg"))
        options.setToolTip(tr("How to read the file"))
        options.clicked.connect(self._ask_options)
        self.row = side_by_side(self.layer_box, browse, options)
        self.field_boxes = {field: narrow(QgsFieldComboBox()) for field in fields}
        for field, box in self.field_boxes.items():
            box.setAllowEmptyFieldName(True)
            form.on(box.activated, lambda _, field=field: self._pick_field(field))
        # Not `layerChanged`: removing a layer from the project moves the box on to another.
        form.on(self.layer_box.activated, self._pick_layer)
        form.shows(self._show)

    def folded_fields(self, text: str) -> tuple[QToolButton, QWidget]:
        """Return a button, now beside the layer's box, and the rows of fields that it unfolds."""
        button, details = QToolButton(), QWidget()
        rows = QFormLayout(details)
        rows.setContentsMargins(0, 0, 0, 0)
        rows.setVerticalSpacing(4)
        for field, box in self.field_boxes.items():
            rows.addRow(_field_titles()[field], box)
        details.hide()
        button.setText(text)
        button.setCheckable(True)
        button.toggled.connect(details.setVisible)
        self.row.layout().addWidget(button)
        return button, details

    def layer(self) -> QgsVectorLayer | None:
        return self._form.draft.layer(self._source())

    def offered(self) -> list[QgsVectorLayer]:
        layers = (self.layer_box.layer(index) for index in range(self.layer_box.count()))
        return [layer for layer in layers if layer is not None and not table_of(layer)]

    def heading(self, field: str) -> str:
        """Return the layer's column that the study uses for one of our fields, or ""."""
        layer = self.layer()
        names = [] if layer is None else layer.fields().names()
        guesses = guess_fields(names, self._guessed_anyway)
        guesses |= self._core_guess(names, [field]) if self._core_guess else {}
        headings = {**guesses, **self._source().get("fields", {})}
        heading = headings.get(field, field) or ""
        alike = (name for name in names if heading and heading_key(name) == heading_key(heading))
        return heading if heading in names else next(alike, "")

    def choose(self, layer: QgsVectorLayer | None) -> None:
        source = self._source()
        if layer is not None and source.get(LAYER_KEY) == layer.id():
            return
        draft = self._form.draft
        if LAYER_KEY in source:
            choices = {key: source[key] for key in _LAYER_CHOICES if key in source}
            draft.set_aside[id(source), source[LAYER_KEY]] = copy.deepcopy(choices)
        draft.set_layer(source, layer)
        if earlier := draft.set_aside.get((id(source), source.get(LAYER_KEY))):
            for key in _LAYER_CHOICES:
                source.pop(key, None)
            source.update(earlier)
        else:
            if layer is not None and self._core_guess is None:
                # A stored guess counts as the user's choice, and the core would not question it.
                guesses = guess_fields(layer.fields().names(), self.field_boxes).items()
                source["fields"] = {k: v for k, v in guesses if k not in self._guessed_anyway}
            self._on_change(None)
        self._form.refresh()

    def _pick_layer(self, index: int) -> None:
        if index == 0 or self.layer_box.currentLayer() is not None:  # not the file in use
            self.choose(self.layer_box.currentLayer())

    def _pick_field(self, field: str) -> None:
        # None, not absence: a column of our own name would otherwise still be used.
        self._source().setdefault("fields", {})[field] = (
            self.field_boxes[field].currentField() or None
        )
        self._on_change(field)
        self._form.refresh()

    def _ask_options(self) -> None:
        if ask_reading_options(self._form, self._source()):
            if (layer := self.layer()) is not None:
                set_encoding(layer, self._source().get("encoding"))
            self._form.draft.restructure()

    def _browse(self) -> None:
        filters = (
            QgsProviderRegistry.instance().fileVectorFilters()
            + ";;Open Matrix (*.omx);;Visum (*.mtx *.fma)"
        )
        path, _ = QFileDialog.getOpenFileName(self._form, tr("Open a file"), "", filters)
        if not path:
            return
        draft = self._form.draft
        layer = layer_for({"path": path}, draft.project)
        if layer is not None:
            draft.project.addMapLayer(layer)
            self.choose(layer)
        elif Path(path).suffix.lower() in (OMX_SUFFIX, *TEXT_SUFFIXES) or is_visum(Path(path)):
            # No layer for QGIS, but a table that the core can read.
            draft.set_layer(self._source(), None)
            self._source()["path"] = path
        else:
            QMessageBox.warning(self._form, "Tollscape", tr("QGIS cannot open {}.").format(path))
        draft.restructure()

    def _show(self) -> None:
        layer, project = self.layer(), self._form.draft.project
        self.layer_box.setExceptedLayerList(list(filter(table_of, project.mapLayers().values())))
        file = "" if LAYER_KEY in self._source() else self._source().get("path", "")
        if not file and "rows" in self._source():
            file = tr("A table in the study")
        self.layer_box.setAdditionalItems([Path(file).name] if file else [])
        if layer is None:
            self.layer_box.setCurrentIndex(self.layer_box.count() - 1 if file else 0)
        else:
            self.layer_box.setLayer(layer)
        for field, box in self.field_boxes.items():
            box.setLayer(layer)
            box.setField(self.heading(field))
            box.setEnabled(layer is not None)


def _field_titles() -> dict[str, str]:
    return {
        "link_id": tr("Link id"),
        "from_node": tr("From node"),
        "to_node": tr("To node"),
        "bearing": tr("Bearing"),
        "count": tr("Count"),
        "slot": tr("Slot"),
        "class": tr("Class"),
        "entry": tr("Entry node"),
        "exit": tr("Exit node"),
        "trips": tr("Trips"),
        "origin": tr("Origin"),
        "destination": tr("Destination"),
        "expressway": tr("By expressway"),
        "surface": tr("By surface roads"),
        "zone_id": tr("Zone id"),
        "households": tr("Households"),
        "jobs": tr("Jobs"),
        "origins": tr("Origins"),
        "destinations": tr("Destinations"),
        "growth": tr("Growth factor"),
        "external": tr("External zone"),
        "through_share": tr("Through share"),
    }


def ask_reading_options(parent: QWidget, source: Document) -> bool:
    """Edit the source's keys. Returns whether the user accepted."""
    dialog = QDialog(parent)
    dialog.setWindowTitle(tr("How to read the file"))
    rows, boxes = QFormLayout(dialog), {}
    usual = {"layer": [], "encoding": ["utf-8", "cp932", "cp1252"], "decimal": [".", ","]}
    for name, choices in usual.items():
        key = keys_of(Source)[name]
        box = boxes[name] = QComboBox()
        box.setEditable(True)
        box.addItems(["", *choices])
        box.setCurrentText(source.get(name, ""))
        box.lineEdit().setPlaceholderText(tr("detect"))
        box.setToolTip(tooltip(key))
        rows.addRow(tr(key.label), box)
    standard = QDialogButtonBox.StandardButton
    buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    rows.addRow(buttons)
    guard_wheel(dialog)
    if not dialog.exec():
        return False
    for name, box in boxes.items():
        set_or_drop(source, name, box.currentText().strip() or None)
    return True
