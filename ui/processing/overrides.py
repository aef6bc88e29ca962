"""Layers that an algorithm is given in place of a study's own tables."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)

from ...core.base.errors import InputError, listing
from ...core.study.study import Study
from ..document.input_layers import file_source, is_sheet
from ..shell.i18n import tr
from ..shell.workspace import layer_file

# The keys that describe a source's file, cleared when another table replaces it.
NO_FILE = dict.fromkeys(("path", "rows", "layer", "crs", "encoding"))


@dataclass(frozen=True)
class Override:
    layer: QgsVectorLayer | None
    is_whole: bool  # not cut down by a selection, a limit or an expression

    @classmethod
    def of(cls, value: Any, context: Any) -> Override:
        is_whole = True
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            is_filtered = value.selectedFeaturesOnly or getattr(value, "filterExpression", "")
            is_whole, value = not is_filtered and value.featureLimit < 0, value.source
        value = getattr(value, "sink", value)  # another algorithm's output
        if isinstance(value, QgsProperty):
            value = value.value(context.expressionContext())[0]
        if isinstance(value, str):
            hint = QgsProcessingUtils.LayerHint.Vector
            value = QgsProcessingUtils.mapLayerFromString(value, context, True, hint)
        return cls(value if isinstance(value, QgsVectorLayer) else None, is_whole)

    @property
    def file(self) -> Path | None:
        path = None if self.layer is None else layer_file(self.layer)
        return path if path is not None and path.is_file() else None

    def file_keys(self) -> dict[str, Any] | None:
        """Return a source's keys, if the core can read the file itself, as it would a study's."""
        layer = self.layer
        if layer is None or not self.is_whole or (keys := file_source(layer)) is None:
            return None
        provider = layer.dataProvider()
        # Only QGIS knows which encoding was chosen for the layer, or which of several it opened.
        is_plain = provider.encoding().lower() in ("", "system", "utf-8") and (
            "layer" in keys or provider.subLayerCount() < 2
        )
        if not (is_plain or is_sheet(layer)):
            return None
        return {**NO_FILE, **keys, "path": Path(keys["path"]).resolve()}


def require_one_od_table(study: Study) -> None:
    """Refuse one table in the place of several, which would count its trips once for each."""
    if len({(x.demand.path, x.demand.layer, x.demand.rows) for x in study.classes}) > 1:
        message = tr(
            "DEMAND gives every class the same OD table, but the classes {classes} do not all "
            "read the same one. Leave DEMAND blank, and change the tables in the study."
        )
        raise InputError(message.format(classes=listing(study.class_names)))
