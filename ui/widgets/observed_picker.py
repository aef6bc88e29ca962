"""The rows of a form that choose one table of observations."""

from __future__ import annotations

from qgis.core import QgsMapLayerProxyModel
from qgis.PyQt.QtWidgets import QFormLayout, QToolButton, QWidget

from ...core.io.tables.observed import guess_observed_fields
from ...core.study.editing.references import Document
from ...core.study.keys import alternatives, keys_of
from ...core.study.observed import OBSERVED_FIELDS, Observed
from ..shell.i18n import tr
from .form import Form
from .key_rows import KeyRows, tooltip
from .source_picker import SourcePicker


def observed_picker(form: Form, kind: str, title: str, *number_keys: str) -> SourcePicker:
    def source() -> Document:
        return form.draft.document.setdefault("observed", {}).setdefault(kind, {})

    fields = OBSERVED_FIELDS[kind]
    filters = QgsMapLayerProxyModel.Filter.VectorLayer
    picker = SourcePicker(form, source, filters, fields, core_guess=guess_observed_fields)
    rows, details = form.section(title), QWidget()
    detail_rows, unfold = QFormLayout(details), QToolButton()
    detail_rows.setContentsMargins(0, 0, 0, 0)
    detail_rows.setVerticalSpacing(4)
    for field in fields:
        detail_rows.addRow(_titles()[field], picker.field_boxes[field])
    key = keys_of(Observed)[kind]
    picker.row.setToolTip(tooltip(key))
    source_kind = next(x for x in alternatives(key) if isinstance(x, type))
    settings = KeyRows(form, detail_rows, source_kind, source)
    for name in number_keys:
        settings.add(name)
    unfold.setText(tr("Fields"))
    unfold.setToolTip(tr("Blank fields are found by name."))
    unfold.setCheckable(True)
    unfold.toggled.connect(details.setVisible)
    picker.row.layout().addWidget(unfold)
    rows.addRow(picker.row)
    rows.addRow(details)
    details.hide()
    return picker


def _titles() -> dict[str, str]:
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
    }
