"""The scenarios' totals as a table, and a search's gain in words."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from ..base.i18n import tr


def gain_in_words(share: float) -> str:
    if round(share, 3) < 0:
        sentence = tr("It adds to the total time: {share:.1%} of what the system optimum saves.")
        return sentence.format(share=-share)
    sentence = tr("It achieves {share:.1%} of the system optimum's gain in total time.")
    return sentence.format(share=round(share, 3) + 0.0)


def totals_table(scenarios: Sequence[Mapping[str, Any]]) -> pd.DataFrame:
    """Index the totals by name, with what a result of an earlier release lacks filled in."""
    totals = pd.DataFrame(scenarios).set_index("name")
    totals["compared_with"] = totals.get("compared_with", totals.index[0])
    if "welfare_change" not in totals:
        added = totals["revenue"] - totals["revenue"][totals["compared_with"]].to_numpy()
        totals["welfare_change"] = totals["surplus_change"] + added
    return totals


def compared_names(totals: pd.DataFrame) -> list[str]:
    """Name the scenarios of a `totals_table` that are not their own baseline."""
    return list(totals.index[totals.index != totals["compared_with"]])
