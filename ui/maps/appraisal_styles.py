"""How the appraisal's maps are drawn."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ...core.appraisal.validation import FAIR_GEH, GOOD_GEH
from ...core.results.map_steps import LESS, MORE, Steps, geh_legend
from ..shell.i18n import tr
from .rules import new_rule, renderer_of

_WIDEST_MM = 2.6


def steps_renderer(
    value: str, steps: Steps, side: int, layer: QgsVectorLayer
) -> QgsRuleBasedRenderer:
    """Fill or dot zones, and draw links as bands on the `side` that traffic keeps to."""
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
    return _renderer((title, test, symbol(at, colour)) for at, ((colour, title), test) in rules)


def geh_renderer() -> QgsRuleBasedRenderer:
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
    return _renderer(rules)


def use_renderer(widest: float, side: int) -> QgsRuleBasedRenderer:
    """Draw the vehicles that pass the selected links; `side` is 0 for OD pairs' lines."""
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
    return _renderer(rules + ([(tr("Selected"), '"selected"', band(MORE))] if side else []))


def _dot(colour: str, size_mm: float) -> QgsMarkerSymbol:
    outline = {"outline_color": "#444444", "outline_width": "0.1"}
    return QgsMarkerSymbol.createSimple({"color": colour, "size": str(size_mm), **outline})


def _renderer(rules: Iterable[tuple[str, str, Any]]) -> QgsRuleBasedRenderer:
    """Make a renderer in which later rules lie on top."""
    made = []
    for level, (title, condition, symbol) in enumerate(rules):
        for part in range(symbol.symbolLayerCount()):
            symbol.symbolLayer(part).setRenderingPass(level)
        made.append(new_rule(symbol, condition, title))
    return renderer_of(made)
