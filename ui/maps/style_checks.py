"""Finds where a user's style or filter shows something other than the layer's name says."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from qgis.core import (
    QgsExpression,
    QgsFeatureRequest,
    QgsGraduatedSymbolRenderer,
    QgsRenderContext,
    QgsVectorLayer,
)

from ..document.input_layers import virtual_fields
from ..shell.i18n import tr
from . import qml
from .own_layers import OwnLayer
from .restyling import symbol_expressions, top_rules

_ROUNDING = 1e-9  # a project stores a class's limits with fewer digits than the data have


def style_warnings(own: OwnLayer, class_names: Collection[str]) -> Iterator[str]:
    """Word each way in which the map may mislead."""
    layer, shown = own.layer, own.record.column
    if own.record.rows not in layer.subsetString():
        yield tr("Your filter has replaced the one that picks the scenario and the slot on show.")
    read = _columns_drawn(layer)
    if lacking := sorted(x for x in read if x.isidentifier() and layer.fields().lookupField(x) < 0):
        message = tr("Your style reads {columns}, which this map lacks. Change or reset the style.")
        yield message.format(columns=", ".join(lacking))
    class_columns = {f"{shown.partition('_')[0]}_{name}" for name in class_names}
    if shown not in read and (others := sorted(read & class_columns)):
        message = tr("Your style draws {columns}, which is not the class on show.")
        yield message.format(columns=", ".join(others))
    rules = top_rules(layer.renderer())
    if any("1 mm" in x.label() and not any(symbol_expressions(x.symbol())) for x in rules):
        yield tr("The legend states a scale of widths that your symbol lacks. Edit its label.")
    if count := _count_outside_classes(layer):
        message = tr(
            "Features that lie outside your style's classes, and are not drawn: {count:,}."
        )
        yield message.format(count=count)


def _columns_drawn(layer: QgsVectorLayer) -> set[str]:
    """List the columns, and whole expressions, that the rules which are switched on read."""
    renderer = layer.renderer().clone()
    for position, rule in reversed(list(enumerate(top_rules(renderer)))):
        if not rule.active():
            renderer.rootRule().removeChildAt(position)
    return set(renderer.usedAttributes(QgsRenderContext()))


def _count_outside_classes(layer: QgsVectorLayer) -> int:
    renderer = layer.renderer()
    if not isinstance(renderer, QgsGraduatedSymbolRenderer) or not (classes := renderer.ranges()):
        return 0
    value = renderer.classAttribute()
    if value in layer.fields().names():
        value = QgsExpression.quotedColumnRef(value)
    low, high = min(x.lowerValue() for x in classes), max(x.upperValue() for x in classes)
    slack = _ROUNDING * max(abs(low), abs(high))
    outside = f"({value}) < {low - slack!r} OR ({value}) > {high + slack!r}"
    request = QgsFeatureRequest().setFilterExpression(outside).setNoAttributes()
    return sum(1 for _ in layer.getFeatures(request))


def joined_fields_read(layer: QgsVectorLayer) -> list[str]:
    """List the fields of other layers that the style reads, itself or through a virtual field."""
    own_storage = layer.auxiliaryLayer()
    read = qml.columns_read(qml.style_of(layer, qml.LOOK))
    for name, expression in reversed(virtual_fields(layer).items()):  # it may read an earlier one
        if name in read:
            read |= qml.columns_in(expression)
    joined = {
        join.prefixedFieldName(field)
        for join in layer.vectorJoins()
        if join.joinLayer() not in (None, own_storage)
        for field in join.joinLayer().fields()
    }
    return sorted((read & joined) - set(layer.dataProvider().fields().names()))
