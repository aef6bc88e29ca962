"""Makes the rules of a rule-based style in the one way that cannot corrupt QGIS's memory.

QGIS does not tell Python when it deletes a rule that Python constructed, and Python writes to the
rule when it lets go of it. A clone is constructed by QGIS, and Python never writes to that.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import QgsRuleBasedRenderer, QgsSymbol

Rule: Any = QgsRuleBasedRenderer.Rule


def new_rule(symbol: QgsSymbol | None, condition: str = "", label: str = "") -> Rule:
    """Make a rule with a copy of the symbol."""
    return Rule(symbol and symbol.clone(), 0, 0, condition, label).clone()


def renderer_of(rules: Iterable[Rule]) -> QgsRuleBasedRenderer:
    root = new_rule(None)
    for rule in rules:
        root.appendChild(rule)
    return QgsRuleBasedRenderer(root)
