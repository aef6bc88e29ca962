"""Styles as QML text: taken from layers, given to them, compared and rewritten."""

from __future__ import annotations

import hashlib
import html
import re
from collections.abc import Callable, Mapping
from typing import Any

from qgis.core import (
    QgsDiagramLayerSettings,
    QgsExpression,
    QgsFeatureRenderer,
    QgsMapLayer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsReadWriteContext,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtXml import QDomDocument

from .rules import new_rule

_Category = QgsMapLayer.StyleCategory
LOOK = _Category.Symbology | _Category.Labeling | _Category.Diagrams | _Category.Rendering
# Labels may read virtual fields. Custom properties stay out: they say whose layer it is.
WHOLE_STYLE = LOOK | _Category.Fields | _Category.MapTips | _Category.Legend

_TAG, _ATTRIBUTE = re.compile(r"<[^<>\s]+(?:[^\">]|\"[^\"]*\")*>"), re.compile(r'(\w+)="([^"]*)"')
_ORDER = re.compile(r"(<orderByClause[^>]*>)([^<]*)")
_UUID = re.compile(r"\{[0-9a-f-]{36}\}")
# Of an expression: a text, a quoted column, or a word, which may be a column.
_TOKEN = re.compile(r"""'(?:[^'\\]|\\.)*'|"((?:[^"]|"")*)"|(?<![@$\w])(\w+)""")


def style_of(layer: QgsVectorLayer, categories: Any = WHOLE_STYLE) -> str:
    document = QDomDocument()
    layer.exportNamedStyle(document, QgsReadWriteContext(), categories)
    return document.toString()


def apply_style(layer: QgsVectorLayer, qml: str, categories: Any = WHOLE_STYLE) -> None:
    layer.importNamedStyle(_document(qml), categories)


def qml_of(renderer: QgsFeatureRenderer, shape: str = "LineString") -> str:
    layer = _blank_layer(shape)
    layer.setRenderer(renderer)
    return style_of(layer, _Category.Symbology)


def plain_style(layer: QgsVectorLayer) -> str:
    """Return the style of a new layer of the same kind."""
    return style_of(_blank_layer(QgsWkbTypes.displayString(layer.wkbType())), LOOK)


def with_renderer(qml: str, change: Callable[[QgsFeatureRenderer], QgsFeatureRenderer]) -> str:
    document, context = _document(qml), QgsReadWriteContext()
    root = document.documentElement()
    element = root.firstChildElement("renderer-v2")
    if (renderer := QgsFeatureRenderer.load(element, context)) is not None:
        root.replaceChild(change(renderer).save(document, context), element)
    return document.toString()


def renderer_text(renderer: QgsFeatureRenderer) -> str:
    document = QDomDocument()
    document.appendChild(renderer.save(document, QgsReadWriteContext()))
    return document.toString()


def renderer_from(text: str) -> QgsFeatureRenderer:
    return QgsFeatureRenderer.load(_document(text).documentElement(), QgsReadWriteContext())


def digest(qml: str) -> str:
    """Digest a style, ignoring Qt's order of attributes and QGIS's random keys for rules."""
    tags = (sorted(_ATTRIBUTE.findall(tag)) for tag in _TAG.findall(_UUID.sub("", qml)))
    return hashlib.sha256(
        repr([*tags, *(order for _, order in _ORDER.findall(qml))]).encode()
    ).hexdigest()


def rewritten(qml: str, rewrite: Callable[[str, bool], str]) -> str:
    """Replace each value. `rewrite` is also told whether the value is a legend's label."""

    def value(text: str, is_label: bool) -> str:
        old = html.unescape(text)
        new = rewrite(old, is_label)
        return text if new == old else html.escape(new).replace("\n", "&#xa;")

    def tag(found: re.Match[str]) -> str:
        return _ATTRIBUTE.sub(lambda x: f'{x[1]}="{value(x[2], x[1] == "label")}"', found[0])

    return _ORDER.sub(lambda x: x[1] + value(x[2], False), _TAG.sub(tag, qml))


def columns_in(expression: str) -> set[str]:
    """Find all that may be a column's name. QGIS stores a plain field's with no quotes."""
    return {expression, *map(_column, _TOKEN.finditer(expression))}


def columns_read(qml: str) -> set[str]:
    """Find all that may be the name of a column which a style reads."""
    values = (
        x for tag in _TAG.findall(qml) for key, x in _ATTRIBUTE.findall(tag) if key != "label"
    )
    texts = (*values, *(order for _, order in _ORDER.findall(qml)))
    return {name for text in set(texts) for name in columns_in(html.unescape(text))}


def with_columns(expression: str, new_names: Mapping[str, str]) -> str:
    def token(found: re.Match[str]) -> str:
        name = new_names.get(_column(found))
        return found[0] if name is None else QgsExpression.quotedColumnRef(name)

    return new_names.get(expression) or _TOKEN.sub(token, expression)


def with_field_names(qml: str, new_names: Mapping[str, str]) -> str:
    """Adapt a style to a copy of its layer whose fields have other names, as a shapefile's do."""
    changed = {old: new for old, new in new_names.items() if old != new}
    return rewritten(qml, lambda text, is_label: text if is_label else with_columns(text, changed))


def for_rows(qml: str, rows: str, title: str) -> str:
    """Make a style of lines draw and label only the rows that an expression picks."""
    layer = _blank_layer("LineString")
    apply_style(layer, qml)
    if (rules := QgsRuleBasedRenderer.convertFromRenderer(layer.renderer())) is not None:
        parent = new_rule(None, rows, title)
        while rules.rootRule().children():
            parent.appendChild(rules.rootRule().takeChildAt(0))
        rules.rootRule().appendChild(parent)
        layer.setRenderer(rules)
    if (labeling := layer.labeling()) is not None:
        for provider in labeling.subProviders():
            labels = QgsPalLayerSettings(labeling.settings(provider))
            _show_only(labels, QgsPalLayerSettings.Property.Show, rows)
            labeling.setSettings(labels, provider)
    if layer.diagramLayerSettings() is not None:
        diagrams = QgsDiagramLayerSettings(layer.diagramLayerSettings())
        _show_only(diagrams, QgsDiagramLayerSettings.Property.Show, rows)
        layer.setDiagramLayerSettings(diagrams)
    return style_of(layer)


def _show_only(settings: Any, key: Any, rows: str) -> None:
    properties = settings.dataDefinedProperties()
    if properties.isActive(key):
        rows = f"({rows}) AND ({properties.property(key).asExpression()})"
    properties.setProperty(key, QgsProperty.fromExpression(rows))
    settings.setDataDefinedProperties(properties)


def _column(token: re.Match[str]) -> str:
    return (token[1] or token[2] or "").replace('""', '"')


def _document(text: str) -> QDomDocument:
    document = QDomDocument()
    document.setContent(text)
    return document


def _blank_layer(shape: str) -> QgsVectorLayer:
    return QgsVectorLayer(f"{shape}?crs=EPSG:4326", "", "memory")
