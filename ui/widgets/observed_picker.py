"""The rows of a form that choose one table of observations."""

from __future__ import annotations

from qgis.core import QgsMapLayerProxyModel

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
    rows, key = form.section(title), keys_of(Observed)[kind]
    picker.row.setToolTip(tooltip(key))
    unfold, details = picker.folded_fields(tr("Fields"))
    unfold.setToolTip(tr("Blank fields are found by name."))
    source_kind = next(x for x in alternatives(key) if isinstance(x, type))
    settings = KeyRows(form, details.layout(), source_kind, source)
    for name in number_keys:
        settings.add(name)
    rows.addRow(picker.row)
    rows.addRow(details)
    return picker
