"""What each scenario changes, in sentences and in one chart. The dock shows them too."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ...base.i18n import tr
from ...base.numbers import change_text, number, percent
from ...study.measures import LEAST_SHOWN, Measure, measures
from ...study.study import Study
from . import charts

LEAST_CHANGE_PCT = 0.05
_CHARTED = ("revenue", "expressway_users", "total_time_min", "total_delay_min", "co2_kg", "nox_kg")


def describe_baseline(totals: pd.DataFrame, study: Study, name: str | None = None) -> str:
    """Describe the baseline in a sentence. `totals` is a `totals_table`, here and below."""
    baseline = totals.iloc[0] if name is None else totals.loc[name]
    sentence = tr(
        'In the baseline, "{name}", {trips} trips take {hours} vehicle hours and pay {revenue} '
        "{currency} in tolls."
    ).format(
        name=baseline.name,
        trips=number(baseline["trips_assigned"], 0),
        hours=number(baseline["total_time_min"] / 60),
        revenue=number(baseline["revenue"], 0 if baseline["revenue"] < 1 else None),
        currency=study.currency,
    )
    return " ".join(sentence.split())  # a study may have no currency


def describe_change(totals: pd.DataFrame, name: str, study: Study) -> str:
    scenario, by_key = totals.loc[name], measures(study)
    baseline = totals.loc[scenario["compared_with"]]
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
    if np.isnan(gain):
        sentences.append(tr("No benefit is measured: see the warnings."))
    if moved := scenario.get("trips_priced_off", 0) + scenario.get("trips_induced", 0):
        wording = tr("{priced_off} trips are priced off, and {induced} are induced.")
        counts = {x: number(scenario[f"trips_{x}"], 0) for x in ("priced_off", "induced")}
        if moved >= 0.5:
            sentences.append(wording.format(**counts))
    return " ".join(sentences)


def change_chart(totals: pd.DataFrame, study: Study, names: Sequence[str]) -> charts.Draw | None:
    """Draw a series of bars for each named scenario against its baseline, or None."""
    after, before = totals.loc[names], totals.loc[totals["compared_with"][names]]
    changes = {
        measure.title: list(map(measure.change_pct, after[key], before[key]))
        for key, measure in zip(_CHARTED, map(measures(study).__getitem__, _CHARTED))
        if key in totals
    }
    table = pd.DataFrame(changes).dropna(axis="columns")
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
