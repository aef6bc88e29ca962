"""What each scenario changes, in sentences and in one chart. The dock shows them too."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ...base.i18n import tr
from ...study.study import Study
from ..figures import LEAST_SHOWN, Measure, measures
from . import charts
from .markup import change_text, number, percent

LEAST_CHANGE_PCT = 0.05
_CHARTED = ("revenue", "expressway_users", "total_time_min", "total_delay_min", "co2_kg", "nox_kg")


def describe_baseline(totals: pd.DataFrame, study: Study) -> str:
    """`totals` is a `totals_table`, here and below."""
    baseline = totals.iloc[0]
    return tr(
        'In the baseline, "{name}", {trips} trips take {hours} vehicle hours and pay {revenue} '
        "{currency} in tolls."
    ).format(
        name=baseline.name,
        trips=number(baseline["trips_assigned"], 0),
        hours=number(baseline["total_time_min"] / 60),
        revenue=number(baseline["revenue"], 0 if baseline["revenue"] < 1 else None),
        currency=study.currency,
    )


def describe_change(totals: pd.DataFrame, name: str, study: Study) -> str:
    baseline, scenario, by_key = totals.iloc[0], totals.loc[name], measures(study)
    by_key["revenue"] = replace(by_key["revenue"], unit=study.currency)  # "500 money" is no English
    sentences = [
        _movement(by_key[key], scenario[key], baseline[key], *wordings)
        for key, *wordings in _wordings()
    ]
    if abs(gain := scenario["surplus_change"]) > LEAST_SHOWN * scenario["trips_assigned"]:
        wording = (
            tr("Counting tolls and time, travellers gain {amount} {currency} a trip on average.")
            if gain > 0
            else tr(
                "Counting tolls and time, travellers lose {amount} {currency} a trip on average."
            )
        )
        amount = number(abs(gain) / scenario["trips_assigned"])
        sentences.append(wording.format(amount=amount, currency=study.currency))
    return " ".join(sentences)


def change_chart(totals: pd.DataFrame, study: Study) -> charts.Draw | None:
    """A series of bars for each scenario but the baseline; None if there is nothing to compare."""
    changes = {
        measure.title: [measure.change_pct(value, totals[key].iloc[0]) for value in totals[key]]
        for key, measure in zip(_CHARTED, map(measures(study).__getitem__, _CHARTED))
        if key in totals
    }
    table = pd.DataFrame(changes).iloc[1:].dropna(axis="columns")
    if table.empty:
        return None
    return charts.bars(list(table), table.to_numpy(), tr("Change (%)"), change_text)


def _wordings() -> list[tuple[str, str, str, str]]:
    return [
        (
            "revenue",
            *(tr("Revenue rises by {by}."), tr("Revenue falls by {by}.")),
            tr("Revenue barely changes."),
        ),
        (
            "expressway_users",
            *(tr("Expressway use rises by {by}."), tr("Expressway use falls by {by}.")),
            tr("Expressway use barely changes."),
        ),
        (
            "total_time_min",
            *(tr("Travel time rises by {by}."), tr("Travel time falls by {by}.")),
            tr("Travel time barely changes."),
        ),
        (
            "co2_kg",
            *(tr("CO₂ rises by {by}."), tr("CO₂ falls by {by}.")),
            tr("CO₂ barely changes."),
        ),
    ]


def _movement(
    measure: Measure, value: float, baseline: float, rises: str, falls: str, stays: str
) -> str:
    if np.isnan(change := measure.change_pct(value, baseline)):
        added = (value - baseline) * measure.scale
        wording = stays if abs(added) < measure.least else rises if added > 0 else falls
        return wording.format(by=f"{number(abs(added), measure.decimals)} {measure.unit}".strip())
    wording = stays if abs(change) < LEAST_CHANGE_PCT else rises if change > 0 else falls
    return wording.format(by=percent(abs(change)))
