"""Desire lines and trip ends."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbolLayer,
)

from ...core.jobs.trips import TripAnswer
from ...core.results.map_steps import LESS, MORE
from ...core.results.trip_maps import DESIRE_LINES, TRIP_ENDS
from ..shell.i18n import tr
from .appraisal_layers import AppraisalLayers, AppraisalMap
from .rules import new_rule, renderer_of
from .view import flagged

_WIDEST_MM, _LARGEST_MM = 2.6, 7.0
_LINES_SHOWN = 300  # more would hide the map
_NOTABLE_CHANGE_PCT = 10
_ENDS_COLOUR, _UNCHANGED_COLOUR = "#f2b134", "#dddddd"


def show_trip_maps(layers: AppraisalLayers, answer: TripAnswer) -> None:
    def trip_map(table: str) -> AppraisalMap:
        path, title = answer.layers, trip_title(table, answer)
        renderer = trip_renderer(table, answer)
        return AppraisalMap(
            table, path, table, "", title, lambda _: renderer, rules_go_by_filter=True
        )

    layers.bring_forward(trip_map(DESIRE_LINES), trip_map(TRIP_ENDS))


def trip_title(table: str, answer: TripAnswer) -> str:
    title = tr("Desire lines") if table == DESIRE_LINES else tr("Trip ends")
    return flagged(title, answer.converged, answer.is_sketch)


def trip_renderer(table: str, answer: TripAnswer) -> QgsRuleBasedRenderer:
    renderer = renderer_of(_line_rules(answer) if table == DESIRE_LINES else _end_rules(answer))
    # The thickest lines lie on top, and the largest circles beneath.
    column = '"trips"' if table == DESIRE_LINES else '-"origins"'
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(column)]))
    renderer.setOrderByEnabled(True)
    return renderer


def _line_rules(answer: TripAnswer) -> list[Any]:
    trips_per_mm = float(f"{answer.largest_line / _WIDEST_MM:.2g}") or 1.0
    width = QgsProperty.fromExpression(f'0.05 + "trips" / {trips_per_mm!r}')
    largest = tr("The {count} largest; 1 mm is {trips:,g} trips, both ways together")
    rules = []
    for title, test in (
        (largest.format(count=_LINES_SHOWN, trips=trips_per_mm), f'"rank" <= {_LINES_SHOWN}'),
        (tr("The smaller ones"), f'"rank" > {_LINES_SHOWN}'),
    ):
        symbol = QgsLineSymbol.createSimple({"color": LESS, "width": "1", "capstyle": "round"})
        symbol.setOpacity(0.6)
        key = QgsSymbolLayer.Property.PropertyStrokeWidth
        symbol.symbolLayer(0).setDataDefinedProperty(key, width)
        rules.append(new_rule(symbol, test, title))
    rules[1].setActive(False)
    return rules


def _end_rules(answer: TripAnswer) -> list[Any]:
    ends, largest = '"origins" + "destinations"', answer.largest_ends
    size = QgsProperty.fromExpression(f"0.6 + {_LARGEST_MM} * sqrt(({ends}) / {largest!r})")
    title = tr("Origins and destinations; the largest is {trips:,.0f}").format(trips=largest)
    classes = [(title, "", _ENDS_COLOUR)]
    if answer.has_change:
        limit = _NOTABLE_CHANGE_PCT
        classes = [
            (tr("Up by over {limit}%").format(limit=limit), f'"change_pct" > {limit}', MORE),
            (tr("Little changed"), f'coalesce(abs("change_pct"), 0) <= {limit}', _UNCHANGED_COLOUR),
            (tr("Down by over {limit}%").format(limit=limit), f'"change_pct" < -{limit}', LESS),
        ]
    rules = []
    for title, test, colour in classes:
        outline = {"outline_color": "#444444", "outline_width": "0.1"}
        symbol = QgsMarkerSymbol.createSimple({"color": colour, "size": "3", **outline})
        symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertySize, size)
        symbol.setOpacity(0.85)
        rules.append(new_rule(symbol, test, title))
    return rules
