"""How the result layers are drawn."""

from __future__ import annotations

import math
from dataclasses import dataclass

from qgis.core import (
    QgsExpression,
    QgsFeatureRenderer,
    QgsLineSymbol,
    QgsProperty,
    QgsRenderContext,
    QgsRuleBasedRenderer,
    QgsSimpleLineSymbolLayer,
    QgsSymbolLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...core.results.link_tables import CLOSED, NEW
from ...core.results.map_steps import (
    BLUE,
    CLOSED_ROAD,
    DARK_RED,
    LEAST_FLOW,
    LESS,
    MORE,
    ORANGE,
    YELLOW,
)
from ...core.results.saved import SavedResult
from ..shell.i18n import tr
from .qml import qml_of
from .restyling import Look, symbol_expressions
from .rules import Rule, new_rule, renderer_of
from .view import ALL_CLASSES, DIFFERENCE, LINKS, RAMP_PAIRS, expression_filter, has_steps

GREY, _CASING = "#c4c4c4", "#1c1c1c"
# For what is pointed out, in hues that no map of results uses.
HIGHLIGHT, TEAL, SLATE = "#e6199b", "#00968a", "#4d4d4d"
NEW_ROAD = "#2fd05a"
_PAIR_COLOURS, _PAIR_SHARES = ("#bcb4dc", "#8470bd", "#3f007d"), (0.05, 0.2, 0.4)
_THINNEST_MM, _WIDEST_MM, _CASING_MM, _MEDIAN_MM = 0.16, 2.2, 0.2, 0.1
_LEGEND_MM, _TOP_LEVEL = 1.1, 20
_IS_TOLLED = "\"road_type\" IN ('expressway', 'ramp')"
# Changes are drawn wider than flows, or they would hardly show.
_CHANGE_MAGNIFIED = 4
_LEAST_CHANGE_SHARE = 0.002


@dataclass(frozen=True)
class Styling:
    """Line widths are on one scale for all scenarios and slots, so that maps compare."""

    saved: SavedResult
    vehicle_class: str = ALL_CLASSES

    def widest_flow(self, table: str) -> float:
        """Return the flow, or the change, of a line at full width."""
        largest = self.saved.largest[RAMP_PAIRS if table == RAMP_PAIRS else LINKS]
        flow = max(largest[f"flow_{self.vehicle_class}"], 1.0)
        return flow / _CHANGE_MAGNIFIED if table == DIFFERENCE else flow

    def width_note(self, table: str) -> str:
        unit = tr("PCU") if self.vehicle_class == ALL_CLASSES else tr("vehicles")
        note = tr("A width of 1 mm is {:,.0f} {} in the slot, in one direction.")
        if has_steps(self.saved):
            note = tr("A width of 1 mm is {:,.0f} {} in the step, in one direction.")
        return note.format(float(f"{self.widest_flow(table) / _WIDEST_MM:.2g}"), unit)

    def has_our_widths(self, table: str, renderer: QgsFeatureRenderer) -> bool:
        """Tell whether `width_note` holds for a style that the user may have changed."""
        ours, theirs = (
            {
                text
                for symbol in x.symbols(QgsRenderContext())
                for text in symbol_expressions(symbol)
            }
            for x in (self.renderer(table), renderer)
        )
        return bool(theirs) and theirs <= ours

    def renderer(self, table: str) -> QgsRuleBasedRenderer:
        rules = {LINKS: self._links, DIFFERENCE: self._changes, RAMP_PAIRS: self._pairs}[table]()
        for rule in rules:
            # As in the projects that earlier versions saved, whose rules are known by this.
            rule.setFilterExpression(f"({rule.filterExpression()})")
        return renderer_of(rules)

    def look(self, table: str) -> Look:
        return Look(self.renderer(table), self._column_name(table))

    def qml(self, table: str) -> str:
        return qml_of(self.renderer(table))

    def _column_name(self, table: str) -> str:
        return f"{'change' if table == DIFFERENCE else 'flow'}_{self.vehicle_class}"

    def _column(self, table: str) -> str:
        return QgsExpression.quotedColumnRef(self._column_name(table))

    def _links(self) -> list[Rule]:
        flow = self._column(LINKS)
        width = self._width(flow, LINKS)
        used = f"{flow} >= {LEAST_FLOW}"
        steps = [
            (tr("Unused"), f"{flow} < {LEAST_FLOW}", GREY),
            (tr("Under 0.8"), f'{used} AND "vc" < 0.8', BLUE),
            (tr("0.8 to 0.9"), f'{used} AND "vc" >= 0.8 AND "vc" < 0.9', YELLOW),
            (tr("0.9 to 1.0"), f'{used} AND "vc" >= 0.9 AND "vc" <= 1', ORANGE),
            (tr("Over 1.0"), f'{used} AND "vc" > 1', DARK_RED),
        ]
        headings = tr("Expressway volume/capacity"), tr("Surface volume/capacity")
        if has_steps(self.saved):
            # A queue outlasts the inflow that made it, so volume/capacity would not show it.
            waits = '"delay_min" >= 0.1'
            steps = [
                (tr("Unused"), f"{flow} < {LEAST_FLOW} AND NOT {waits}", GREY),
                (tr("No queue"), f"{used} AND NOT {waits}", BLUE),
                (tr("Under 2 min"), f'{waits} AND "delay_min" < 2', YELLOW),
                (tr("2 to 5 min"), '"delay_min" >= 2 AND "delay_min" <= 5', ORANGE),
                (tr("Over 5 min"), '"delay_min" > 5', DARK_RED),
            ]
            headings = tr("Wait on expressways"), tr("Wait on surface roads")
        tolled = self._group(headings[0], True, steps, width)
        surface = self._group(headings[1], False, steps, width)
        # Connectors are not roads: they have no real capacity, and would only hide the rest.
        surface.setFilterExpression("\"road_type\" = 'arterial'")
        faint = self._symbol("#d9d9d9", str(_THINNEST_MM), 0)
        connectors = new_rule(faint, "\"road_type\" = 'connector'", tr("Zone connectors"))
        return [tolled, surface, connectors, *self._statuses()]

    def _changes(self) -> list[Rule]:
        change = self._column(DIFFERENCE)
        least = max(
            1, round(_LEAST_CHANGE_SHARE * _CHANGE_MAGNIFIED * self.widest_flow(DIFFERENCE))
        )
        steps = [
            (tr("Within ±{}").format(least), f"abs({change}) < {least}", GREY),
            (tr("Less traffic"), f"{change} <= -{least}", LESS),
            (tr("More traffic"), f"{change} >= {least}", MORE),
        ]
        width = self._width(f"abs({change})", DIFFERENCE)
        tolled = self._group(tr("Expressways and ramps"), True, steps, width)
        surface = self._group(tr("Surface roads"), False, steps, width)
        surface.setFilterExpression("\"road_type\" = 'arterial'")
        return [tolled, surface, *self._statuses()]

    def _statuses(self) -> list[Rule]:
        """Mark new and closed roads mid-line, between the two directions' bands."""
        if not any(scenario.network_steps for scenario in self.saved.study.scenarios):
            return []
        rules = []
        for status, label, keys in (
            (NEW, tr("New road"), {"color": NEW_ROAD}),
            (
                CLOSED,
                tr("Closed road"),
                {"color": CLOSED_ROAD, "line_style": "dot", "offset": "0.4"},
            ),
        ):
            symbol = QgsLineSymbol.createSimple({**keys, "width": "0.8"})
            symbol.symbolLayer(0).setRenderingPass(_TOP_LEVEL)
            rules.append(new_rule(symbol, expression_filter(status=status), label))
        return rules

    def _pairs(self) -> list[Rule]:
        flow = self._column(RAMP_PAIRS)
        width, widest = self._width(flow, RAMP_PAIRS), self.widest_flow(RAMP_PAIRS)
        # There are thousands of pairs: the few large ones must lie on top, and the rest recede.
        limits = sorted({max(1, int(float(f"{share * widest:.1g}"))) for share in _PAIR_SHARES})
        rules = []
        for rank, (low, high) in enumerate(zip(limits, [*limits[1:], None])):
            symbol = self._symbol(_PAIR_COLOURS[rank - len(limits)], width, rank)
            symbol.setOpacity(1.0 if high is None else 0.35 + 0.3 * rank)
            condition = f"{flow} >= {low}" + (f" AND {flow} < {high}" if high else "")
            label = (
                tr("Flow {} to {}").format(low, high) if high else tr("Flow {} or more").format(low)
            )
            rules.append(new_rule(symbol, condition, label))
        return rules

    def _width(self, amount: str, table: str) -> str:
        return f"({_THINNEST_MM} + {_WIDEST_MM} * {amount} / {self.widest_flow(table):.6g})"

    def _group(
        self, label: str, is_tolled: bool, steps: list[tuple[str, str, str]], width: str
    ) -> Rule:
        group = new_rule(None, _IS_TOLLED if is_tolled else "", label)
        for rank, (name, condition, colour) in enumerate(steps):
            symbol = self._symbol(
                colour, width, rank + (11 if is_tolled else 1), has_casing=is_tolled
            )
            group.appendChild(new_rule(symbol, condition, name))
        return group

    def _symbol(
        self, colour: str, width: str, level: int, has_casing: bool = False
    ) -> QgsLineSymbol:
        """Make a band on the side of the line that traffic keeps to. High levels lie on top."""
        side = -1 if self.saved.study.network.drives_on == "left" else 1
        offset = f"{side} * ({width} / 2 + {_CASING_MM / 2 if has_casing else _MEDIAN_MM})"

        def band(band_colour: str, extra_mm: float, band_level: int) -> QgsSimpleLineSymbolLayer:
            line = QgsSimpleLineSymbolLayer(QColor(band_colour), _LEGEND_MM + extra_mm)
            line.setPenCapStyle(Qt.PenCapStyle.RoundCap if has_casing else Qt.PenCapStyle.FlatCap)
            line.setPenJoinStyle(Qt.PenJoinStyle.RoundJoin)
            line.setRenderingPass(band_level)
            # The legend has no feature, and draws the plain width instead.
            for key, expression in (
                (QgsSymbolLayer.Property.PropertyStrokeWidth, f"{width} + {extra_mm}"),
                (QgsSymbolLayer.Property.PropertyOffset, offset),
            ):
                line.setDataDefinedProperty(key, QgsProperty.fromExpression(expression))
            return line

        # Built layer by layer: QGIS 3.22 does not take ownership of a list of them.
        symbol = QgsLineSymbol()
        symbol.changeSymbolLayer(0, band(colour, 0, level))
        if has_casing:
            symbol.insertSymbolLayer(0, band(_CASING, 2 * _CASING_MM, 10))
        return symbol


def distance_renderer(longest_km: float, unit: str, per_km: float) -> QgsRuleBasedRenderer:
    """Style ramp pairs with no flows yet by their distance. The short ones lie on top."""
    rules, step = [], max(math.ceil(longest_km * per_km / len(_PAIR_COLOURS)), 1)
    for rank, colour in enumerate(reversed(_PAIR_COLOURS)):
        symbol = QgsLineSymbol.createSimple({"color": colour, "width": str(0.4 - 0.12 * rank)})
        symbol.symbolLayer(0).setRenderingPass(len(_PAIR_COLOURS) - rank)
        low, high = rank * step, (rank + 1) * step
        condition = f'"distance_km" <= {high / per_km}'
        if rank > 0:
            condition += f' AND "distance_km" > {low / per_km}'
        rules.append(new_rule(symbol, condition, f"{low}–{high} {unit}"))
    return renderer_of(rules)


def roads_renderer() -> QgsRuleBasedRenderer:
    """Draw the result's roads in grey, for a map that draws none."""
    rules = []
    for label, condition, colour, width in (
        (tr("Surface roads"), "\"road_type\" = 'arterial'", "#b4b4b4", "0.12"),
        (tr("Expressways and ramps"), _IS_TOLLED, "#3c3c3c", "0.4"),
    ):
        symbol = QgsLineSymbol.createSimple({"color": colour, "width": width})
        rules.append(new_rule(symbol, condition, label))
    return renderer_of(rules)
