"""Brings a style that the user has changed up to date with new data.

Our own style depends on the data: its widths have a scale, its rules read one class's flow, and
its legend states limits. What differs between our earlier style and our new one is changed in the
user's too, wherever they left it as it was. All else stays theirs.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from qgis.core import QgsFeatureRenderer, QgsRuleBasedRenderer, QgsSymbol

from .qml import columns_in, renderer_from, renderer_text, rewritten, with_columns

Rule = QgsRuleBasedRenderer.Rule


@dataclass(frozen=True)
class Look:
    """Our own style for a layer."""

    renderer: QgsFeatureRenderer
    column: str = ""  # of the class on show, such as "flow_truck"
    # Otherwise a rule is known by its place, and its filter may hold limits that change.
    rules_go_by_filter: bool = False


class Restyling:
    """`pinned` are the user's expressions that name a class for its own sake, and keep it."""

    def __init__(self, old: Look, new: Look, pinned: list[str]) -> None:
        self._old, self._new, self._was_pinned = old, new, pinned
        self.pinned: list[str] = []
        old_rules, new_rules = _rules_by_identity(old, new), _rules_by_identity(new, new)
        self._gone = [rule for key, rule in old_rules.items() if key not in new_rules]
        self._added = [rule for key, rule in new_rules.items() if key not in old_rules]
        pairs = [(rule, new_rules[key]) for key, rule in old_rules.items() if key in new_rules]
        self._labels = {was.label(): now.label() for was, now in pairs if was.label()}
        self._expressions = {
            old_text: new_text
            for was, now in pairs
            for old_text, new_text in zip(_expressions(was), _expressions(now))
            if old_text
        }

    def of(self, users: QgsFeatureRenderer) -> QgsFeatureRenderer:
        """A copy of the user's renderer that fits the new data."""
        renderer, gone = users.clone(), {rule.filterExpression() for rule in self._gone}
        for rule in top_rules(renderer):
            if rule.filterExpression() in gone:
                rule.setActive(False)  # it may be wanted again
        renderer = renderer_from(rewritten(renderer_text(renderer), self._rewrite))
        present = {rule.filterExpression(): rule for rule in top_rules(renderer)}
        for rule in self._added if isinstance(renderer, QgsRuleBasedRenderer) else []:
            if (earlier := present.get(rule.filterExpression())) is not None:
                earlier.setActive(True)
            else:
                renderer.rootRule().appendChild(rule.clone())
        return renderer

    def _rewrite(self, text: str, is_label: bool) -> str:
        if is_label:
            return self._labels.get(text, text)
        if text in self._expressions or not self._old.column:
            return self._expressions.get(text, text)
        measure = "".join(self._old.column.partition("_")[:2])
        others = (name for name in columns_in(text) - {text} or {text} if name != self._old.column)
        if text in self._was_pinned or any(name.startswith(measure) for name in others):
            self.pinned.append(text)
            return text
        if self._old.column == self._new.column:
            return text
        return with_columns(text, {self._old.column: self._new.column})


def top_rules(renderer: QgsFeatureRenderer) -> list[QgsRuleBasedRenderer.Rule]:
    return renderer.rootRule().children() if isinstance(renderer, QgsRuleBasedRenderer) else []


def _rules_by_identity(look: Look, new: Look) -> dict[object, QgsRuleBasedRenderer.Rule]:
    rules = [rule for top in top_rules(look.renderer) for rule in (top, *top.descendants())]
    if new.rules_go_by_filter:
        return {rule.filterExpression(): rule for rule in rules}
    return dict(enumerate(rules))


def _expressions(rule: QgsRuleBasedRenderer.Rule) -> list[str]:
    return [rule.filterExpression(), *symbol_expressions(rule.symbol())]


def symbol_expressions(symbol: QgsSymbol | None) -> Iterator[str]:
    if symbol is None:
        return
    for position in range(symbol.symbolLayerCount()):
        properties = symbol.symbolLayer(position).dataDefinedProperties()
        for key in sorted(properties.propertyKeys()):
            if properties.isActive(key):
                yield properties.property(key).asExpression()
