"""The appraisal's layers. One map shows at a time, in the place of the result's map."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProject,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ...core.appraisal.validation import FAIR_GEH, GOOD_GEH
from ...core.results.map_steps import Steps, geh_legend
from ..shell.i18n import tr
from .layers import MAPS, ResultLayers, open_layer, table_of
from .styles import LESS, MORE

# Saved in projects, so these names must stay.
_ROLE, _MAP, _TABLE = "tollscape/table", "appraisal_map", "appraisal_table"
_WIDEST_MM = 2.6


class AppraisalLayers:
    def __init__(self, project: QgsProject) -> None:
        self._project, self._results = project, ResultLayers(project)

    def maps(self) -> list[QgsVectorLayer]:
        return [layer for layer in self._project.mapLayers().values() if table_of(layer) == _MAP]

    def clear(self) -> None:
        self._project.removeMapLayers([layer.id() for layer in self.maps()])

    def add_map(self, path: Path, table: str, rows: str, title: str) -> QgsVectorLayer:
        layer = _open(path, f"{table}|subset={rows}", title, _MAP)
        group = self._results.group()
        for node in [] if group is None else group.findLayers():
            if node.layer() is not None and table_of(node.layer()) in MAPS:
                node.setItemVisibilityChecked(False)
                node.setExpanded(False)
        self._add(layer, 0)
        return layer

    def add_table(self, path: Path, table: str, title: str) -> QgsVectorLayer:
        layer = _open(path, table, title, _TABLE)
        for other in self._project.mapLayers().values():
            if table_of(other) == _TABLE and other.source() == layer.source():
                return other
        self._add(layer, -1)
        return layer

    def _add(self, layer: QgsVectorLayer, position: int) -> None:
        # In the result's group, the next run removes it with the layers that it belongs to.
        group = self._results.group()
        group = self._project.layerTreeRoot() if group is None else group
        group.insertLayer(position, self._project.addMapLayer(layer, False))


def _open(path: Path, table: str, title: str, role: str) -> QgsVectorLayer:
    """Marked with `role`, so that `ResultLayers` does not take it for a result's layer."""
    layer = open_layer(path, table, title)
    layer.setCustomProperty(_ROLE, role)
    return layer


def style_by_steps(layer: QgsVectorLayer, value: str, steps: Steps, side: int) -> None:
    """Zones are filled or dotted. Links are bands on the `side` that traffic keeps to."""
    plain = QgsSymbol.defaultSymbol(layer.geometryType())

    def symbol(rank: int, colour: str) -> Any:
        if isinstance(plain, QgsLineSymbol):
            width = 0.12 + 0.15 * rank
            band = {"color": colour, "width": str(width), "offset": str(side * width / 2)}
            return QgsLineSymbol.createSimple({**band, "capstyle": "round"})
        if isinstance(plain, QgsFillSymbol):
            fill = QgsFillSymbol.createSimple({"color": colour, "outline_color": "white"})
            fill.setOpacity(0.8)  # the roads show through
            return fill
        return _dot(colour, 2.6)

    lows = [f"{value} IS NOT NULL", *(f"{value} >= {limit!r}" for limit in steps.limits)]
    highs = [*(f" AND {value} < {limit!r}" for limit in steps.limits), ""]
    rules = enumerate(zip(steps.legend(), map(str.__add__, lows, highs)))
    _style(layer, ((title, test, symbol(rank, colour)) for rank, ((colour, title), test) in rules))


def style_by_geh(layer: QgsVectorLayer) -> None:
    conditions = [
        f'"geh" < {GOOD_GEH}',
        f'"geh" >= {GOOD_GEH} AND "geh" < {FAIR_GEH}',
        *(f'"geh" >= {FAIR_GEH} AND "modelled" {sign} "observed"' for sign in "<>"),
    ]
    rules = []
    for (colour, title), condition in zip(geh_legend(), conditions):
        # A dot keeps a short link visible at any scale.
        symbol = QgsLineSymbol.createSimple({"color": colour, "width": "0.8"})
        dots = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint"})
        dots.setSubSymbol(_dot(colour, 2.8))
        symbol.appendSymbolLayer(dots)
        rules.append((title, condition, symbol))
    _style(layer, rules)


def style_by_use(layer: QgsVectorLayer, widest: float, side: int) -> None:
    """The vehicles that pass the selected links; `side` is 0 for OD pairs' straight lines."""
    width = f'(0.12 + {_WIDEST_MM} * "vehicles" / {max(widest, 1e-9):.6g})'

    def band(colour: str) -> QgsLineSymbol:
        symbol = QgsLineSymbol.createSimple({"color": colour, "width": "1", "capstyle": "round"})
        for key, expression in (
            (QgsSymbolLayer.Property.PropertyStrokeWidth, width),
            (QgsSymbolLayer.Property.PropertyOffset, f"{side} * {width} / 2"),
        ):
            symbol.symbolLayer(0).setDataDefinedProperty(
                key, QgsProperty.fromExpression(expression)
            )
        return symbol

    title = tr("Its users; 1 mm is {vehicles:,g} vehicles")
    title = title.format(vehicles=float(f"{widest / _WIDEST_MM:.2g}"))
    # Logit leaves a sliver on every route.
    rules = [(title, f'"vehicles" > {widest / 500:.6g}', band(LESS))]
    _style(layer, rules + ([(tr("Selected"), '"selected"', band(MORE))] if side else []))


def _dot(colour: str, size_mm: float) -> QgsMarkerSymbol:
    outline = {"outline_color": "#444444", "outline_width": "0.1"}
    return QgsMarkerSymbol.createSimple({"color": colour, "size": str(size_mm), **outline})


def _style(layer: QgsVectorLayer, rules: Iterable[tuple[str, str, Any]]) -> None:
    """Later rules lie on top."""
    root = QgsRuleBasedRenderer.Rule(None)
    for level, (title, condition, symbol) in enumerate(rules):
        for part in range(symbol.symbolLayerCount()):
            symbol.symbolLayer(part).setRenderingPass(level)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, title))
    layer.setRenderer(QgsRuleBasedRenderer(root))
