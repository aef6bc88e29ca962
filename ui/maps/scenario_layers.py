"""The layers of what a scenario tolls and changes."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPointXY,
    QgsProject,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...core.jobs import scenario_map as kinds
from ...core.jobs.scenario_map import GATES_TABLE, LINES_TABLE, MAP_FILE
from ...core.results.link_tables import CLOSED, NEW
from ...core.results.map_steps import CLOSED_ROAD, MORE
from ..shell.i18n import tr
from ..shell.patience import layers_are_held
from .own_layers import OwnLayers, open_layer
from .restyling import Look
from .rules import new_rule, renderer_of
from .scenario_tools import Snap, nearest_snap, reach_around
from .styles import HIGHLIGHT, NEW_ROAD
from .view import expression_filter

# Apart from each other, and from the blues, yellows and reds of the results beneath them.
_SYSTEM_COLOURS = ("#5e3c99", "#00806b", "#8c510a", "#0b3c8c", "#6b8e00", "#b0489a", "#333333")
_FREE, _CHANGED = "#9a9a9a", "#ff9ecb"
# Saved in projects, so these names must stay.
_GROUP, _GROUP_NAME = "tollscape/scenario_map", "tollscape/name"


def system_colour(position: int) -> str:
    return _SYSTEM_COLOURS[position % len(_SYSTEM_COLOURS)]


def maps() -> list[tuple[str, str, Callable[..., QgsRuleBasedRenderer]]]:
    """List the tables with their titles and styles, the top one first."""
    return [
        (GATES_TABLE, tr("Gates and crossings"), _gates_renderer),
        (LINES_TABLE, tr("Tolled and changed roads"), _lines_renderer),
    ]


class ScenarioLayers:
    def __init__(self, project: QgsProject) -> None:
        self._project, self._own = project, OwnLayers(project)

    def group(self) -> QgsLayerTreeGroup | None:
        return self._own.group(_GROUP)

    def layer(self, table: str) -> QgsVectorLayer | None:
        return self._own.layer(table)

    def tables(self) -> list[str]:
        """List the tables that are on the map."""
        return [table for table, _, _ in maps() if self.layer(table) is not None]

    def put_away(self) -> None:
        self._own.put_away(LINES_TABLE, GATES_TABLE, is_out_of_date=True)
        group = self.group()
        if group is not None and not group.children() and not layers_are_held():
            group.parent().removeChildNode(group)

    def update(self, folder: Path) -> None:
        group = self.group() or self._project.layerTreeRoot().insertGroup(0, "")
        group.setCustomProperty(_GROUP, True)
        for table, name, _ in maps():
            new = open_layer(folder / MAP_FILE, table)
            if not new.featureCount():
                self._own.put_away(table, is_out_of_date=True)
                continue
            position = 0 if table == GATES_TABLE else -1
            own = self._own.find(table) or self._own.add(table, new, group, position)
            if own.record.is_put_away:
                own.switch(True)
            own.update(folder / MAP_FILE, table, "", name, None)

    def show(self, scenario: str, is_charged: Mapping[str, bool]) -> None:
        """Show the scenario's map. `is_charged` has every toll system, in order."""
        if (group := self.group()) is not None:
            if group.customProperty(_GROUP_NAME, group.name()) == group.name():
                group.setName(tr("Scenario: {name}").format(name=scenario))
                group.setCustomProperty(_GROUP_NAME, group.name())
            group.setItemVisibilityChecked(True)
            group.setExpanded(True)
        for table, _, renderer in maps():
            if (own := self._own.find(table)) is not None and not own.record.is_put_away:
                present = own.layer.uniqueValues(own.layer.fields().indexOf("kind"))
                own.set_look(Look(renderer(is_charged, present), rules_go_by_filter=True))

    def hide(self) -> None:
        if (group := self.group()) is not None:
            group.setItemVisibilityChecked(False)
            group.setExpanded(False)

    def gate_at(self, point: QgsPointXY, canvas: Any, kind: str) -> Snap | None:
        if (layer := self.layer(GATES_TABLE)) is None:
            return None
        to_map = canvas.mapSettings().layerToMapCoordinates
        gates = [
            Snap(to_map(layer, gate.geometry().asPoint()), gate["gate"])
            for gate in layer.getFeatures(reach_around(point, canvas, layer))
            if gate["kind"] == kind
        ]
        return nearest_snap(point, canvas, gates)


def _lines_renderer(
    is_charged: Mapping[str, bool], present: set[str] | None
) -> QgsRuleBasedRenderer:
    """Style the lines. `present` are the kinds that the layer has, if that is known."""
    rules, outlines = [], []
    for position, (system, charges) in enumerate(is_charged.items()):
        colour = system_colour(position) if charges else _FREE
        label = system if charges else tr("{system} (free)").format(system=system)
        rows = expression_filter(system=system, kind=kinds.TOLLED)
        rules.append(new_rule(_line(colour, 0.9 if charges else 0.5, 4), rows, label))
        outlines.append(f"WHEN {expression_filter(system=system)} THEN '{system_colour(position)}'")
    outline = _line(_FREE, 0.6, 2, dashes=(2.5, 1.2))
    outline.symbolLayer(1).setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyStrokeColor,
        QgsProperty.fromExpression(f"CASE {' '.join(outlines)} END"),
    )
    closed = _line(CLOSED_ROAD, 0.7, 6, dashes=(1.2, 1.0))
    closed.symbolLayer(1).setOffset(0.4)  # or the two directions would fill each other's gaps
    for kind, label, symbol in (
        (kinds.CORDON, tr("Cordon outline"), outline),
        (NEW, tr("New road"), _band(NEW_ROAD)),
        (kinds.CHANGED, tr("Changed road"), _band(_CHANGED)),
        (CLOSED, tr("Closed road"), closed),
        (kinds.TURN, tr("Banned or delayed turn"), _arrow(MORE)),
        (kinds.FINDING, tr("Needs attention"), _line(HIGHLIGHT, 1.2, 8)),
    ):
        if present is None or kind in present:
            rules.append(new_rule(symbol, expression_filter(kind=kind), label))
    return renderer_of(rules)


def _gates_renderer(
    is_charged: Mapping[str, bool], present: set[str] | None
) -> QgsRuleBasedRenderer:
    rules = []
    colours = " ".join(
        f"WHEN {expression_filter(system=system)} THEN '{system_colour(at) if charges else _FREE}'"
        for at, (system, charges) in enumerate(is_charged.items())
    )
    by_system = QgsProperty.fromExpression(f"CASE {colours} END")
    fill, stroke = (
        QgsSymbolLayer.Property.PropertyFillColor,
        QgsSymbolLayer.Property.PropertyStrokeColor,
    )
    # An entry is a dot, and an exit a ring that can lie round it.
    for kind, label, shape, size_mm, plain, coloured in (
        (kinds.EXIT, tr("Exit"), "circle", 2.2, ("white", "#333333"), stroke),
        (kinds.ENTRY, tr("Entry"), "circle", 1.5, ("#333333", "white"), fill),
        (kinds.CROSSING, tr("Cordon crossing"), "diamond", 2.8, ("#333333", "white"), fill),
    ):
        keys = {"name": shape, "size": str(size_mm), "outline_width": "0.25"}
        symbol = QgsMarkerSymbol.createSimple(keys | dict(zip(("color", "outline_color"), plain)))
        symbol.symbolLayer(0).setDataDefinedProperty(coloured, by_system)
        symbol.symbolLayer(0).setRenderingPass(int(kind != kinds.EXIT))
        if present is None or kind in present:
            rules.append(new_rule(symbol, expression_filter(kind=kind), label))
    return renderer_of(rules)


def _line(colour: str, width_mm: float, level: int, dashes: Any = None) -> QgsLineSymbol:
    """Make a line with a white edge, so that it stands clear of the results beneath it."""
    edge = QgsSimpleLineSymbolLayer(QColor("white"), width_mm + 0.7)
    line = QgsSimpleLineSymbolLayer(QColor(colour), width_mm)
    edge.setRenderingPass(level - 1)
    line.setRenderingPass(level)
    if dashes:
        line.setUseCustomDashPattern(True)
        line.setCustomDashVector(list(dashes))
        line.setPenCapStyle(Qt.PenCapStyle.FlatCap)
    symbol = QgsLineSymbol()
    symbol.changeSymbolLayer(0, edge)
    symbol.appendSymbolLayer(line)
    return symbol


def _band(colour: str) -> QgsLineSymbol:
    """Make a band wide enough to show on both sides of a toll system's line."""
    return QgsLineSymbol.createSimple({"color": colour, "width": "3", "capstyle": "round"})


def _arrow(colour: str) -> QgsLineSymbol:
    symbol, head = (
        _line(colour, 0.8, 8),
        QgsMarkerLineSymbolLayer.create({"placement": "lastvertex"}),
    )
    keys = {"name": "filled_arrowhead", "color": colour, "outline_style": "no", "size": "5"}
    head.setSubSymbol(QgsMarkerSymbol.createSimple(keys))
    head.setRenderingPass(8)
    symbol.appendSymbolLayer(head)
    return symbol
