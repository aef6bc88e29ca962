"""Brings a style that the user has changed up to date with new data.

Our own style depends on the data: its widths have a scale, its rules read one class's flow, and
its legend states limits. What differs between our earlier style and our new one is changed in the
user's too, wherever they left it as it was. All else stays theirs. A legend must stay true, so
its limits change in all the rules or in none.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from qgis.core import QgsFeatureRenderer, QgsRuleBasedRenderer, QgsSymbol

from .qml import columns_in, renderer_from, renderer_text, rewritten, with_columns
from .rules import Rule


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
        before, after = _rules_by_identity(old.renderer, new), _rules_by_identity(new.renderer, new)
        self._gone = [rule for key, rule in before.items() if key not in after]
        self._added = [rule for key, rule in after.items() if key not in before]
        self._pairs = [(rule, after[key]) for key, rule in before.items() if key in after]

    def of(self, users: QgsFeatureRenderer) -> QgsFeatureRenderer:
        """Copy the user's renderer, and fit it to the new data."""
        gone, added, pairs = self._gone, self._added, self._pairs
        if self._has_own_limits(users):
            gone, added = ([x for x in rules if not _figures(x)] for rules in (gone, added))
            pairs = []
        labels = {was.label(): now.label() for was, now in pairs if was.label()}
        expressions = {
            old_text: new_text
            for was, now in pairs
            for old_text, new_text in zip(_expressions(was), _expressions(now))
            if old_text
        }

        def rewrite(text: str, is_label: bool) -> str:
            if is_label:
                return labels.get(text, text)
            return expressions.get(text) or self._for_new_class(text)

        renderer = users.clone()
        for rule in top_rules(renderer):
            if any(rule.filterExpression() == x.filterExpression() for x in gone):
                rule.setActive(False)  # it may be wanted again
        renderer = renderer_from(rewritten(renderer_text(renderer), rewrite))
        present = {rule.filterExpression(): rule for rule in top_rules(renderer)}
        for rule in added if isinstance(renderer, QgsRuleBasedRenderer) else []:
            if (earlier := present.get(rule.filterExpression())) is not None:
                earlier.setActive(True)
            else:
                renderer.rootRule().appendChild(rule.clone())
        return renderer

    def _has_own_limits(self, users: QgsFeatureRenderer) -> bool:
        """Tell whether our legend's figures change, and the user has edited a rule behind them."""
        if all(_figures(was) == _figures(now) for was, now in self._pairs):
            return False
        return not all(_can_follow(was, now, _all_rules(users)) for was, now in self._pairs)

    def _for_new_class(self, text: str) -> str:
        if not self._old.column:
            return text
        measure = "".join(self._old.column.partition("_")[:2])
        others = (name for name in columns_in(text) - {text} or {text} if name != self._old.column)
        if text in self._was_pinned or any(name.startswith(measure) for name in others):
            self.pinned.append(text)
            return text
        if self._old.column == self._new.column:
            return text
        return with_columns(text, {self._old.column: self._new.column})


def top_rules(renderer: QgsFeatureRenderer) -> list[Rule]:
    return renderer.rootRule().children() if isinstance(renderer, QgsRuleBasedRenderer) else []


def take_rule_keys(look: Look, earlier: QgsFeatureRenderer) -> None:
    """Give each rule the key that it had. Map themes know rules by them."""
    earlier_rules = _rules_by_identity(earlier, look)
    for identity, rule in _rules_by_identity(look.renderer, look).items():
        if identity in earlier_rules:
            rule.setRuleKey(earlier_rules[identity].ruleKey())


def _all_rules(renderer: QgsFeatureRenderer) -> list[Rule]:
    return [rule for top in top_rules(renderer) for rule in (top, *top.descendants())]


def _rules_by_identity(renderer: QgsFeatureRenderer, look: Look) -> dict[object, Rule]:
    if look.rules_go_by_filter:
        return {rule.filterExpression(): rule for rule in _all_rules(renderer)}
    return dict(enumerate(_all_rules(renderer)))


def _figures(rule: Rule) -> list[str]:
    return re.findall(r"\d+", rule.label())


def _can_follow(was: Rule, now: Rule, users: Sequence[Rule]) -> bool:
    """Tell whether the user's copy of a rule would be true to its label after our change."""
    if copies := [x for x in users if x.filterExpression() == was.filterExpression()]:
        is_same = (_figures(was), was.filterExpression()) == (_figures(now), now.filterExpression())
        return is_same or all(x.label() == was.label() or not _figures(x) for x in copies)
    is_labelled = not _figures(was) or any(x.label() == was.label() for x in users)
    return is_labelled and was.filterExpression() == now.filterExpression()


def _expressions(rule: Rule) -> list[str]:
    return [rule.filterExpression(), *symbol_expressions(rule.symbol())]


def symbol_expressions(symbol: QgsSymbol | None) -> Iterator[str]:
    if symbol is None:
        return
    for position in range(symbol.symbolLayerCount()):
        properties = symbol.symbolLayer(position).dataDefinedProperties()
        for key in sorted(properties.propertyKeys()):
            if properties.isActive(key):
                yield properties.property(key).asExpression()
