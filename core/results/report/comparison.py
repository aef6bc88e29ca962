"""The scenarios side by side: in words, in tables and in charts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import batches
from ...base.i18n import tr
from ...study.study import Study
from ..result import Result
from . import charts
from .markup import (
    NO_VALUE,
    Html,
    bullets,
    change_text,
    figure,
    joined,
    number,
    percent,
    remark,
    side_by_side,
    table,
    tag,
)

MOST_DRAWN = len(charts.COLOURS)  # scenarios
_COLUMNS_PER_TABLE, _LARGEST_SHIFTS = 4, 8
_LEAST_CHANGE_PCT, _SHARE_NOT_DRAWN = 0.05, 0.002
_LEAST_SHOWN, _LARGEST_RATIO = 5e-4, 100


@dataclass(frozen=True)
class Measure:
    key: str
    title: str
    unit: str
    scale: float = 1.0
    is_change: bool = False  # already against the baseline
    decimals: int | None = None
    least: float = _LEAST_SHOWN  # in its unit; anything less is as good as nothing

    @property
    def heading(self) -> Html:
        return joined(self.title, " ", tag("small", self.unit))

    def change_pct(self, value: float, baseline: float) -> float:
        """NaN against a baseline so near nothing that a percentage would only mislead."""
        is_negligible = abs(baseline) < max(self.least / self.scale, abs(value) / _LARGEST_RATIO)
        return np.nan if is_negligible else 100 * (value / baseline - 1)


def money(study: Study) -> str:
    return study.currency or tr("money")


def measures(study: Study) -> dict[str, Measure]:
    vehicles, hours = tr("vehicles"), tr("vehicle hours")
    listed = [
        Measure("trips", tr("Trips"), vehicles, decimals=0, least=1),
        Measure("expressway_users", tr("Expressway users"), vehicles, decimals=0, least=1),
        Measure("expressway_entries", tr("Expressway entries"), vehicles, decimals=0, least=1),
        Measure("mean_expressway_km", tr("Mean distance on the expressway"), tr("km")),
        Measure("total_time_min", tr("Travel time"), hours, 1 / 60),
        Measure("total_distance_km", tr("Distance driven"), tr("vehicle km")),
        Measure("revenue", tr("Toll revenue"), money(study), least=1),
        Measure("time_benefit", tr("Time benefit"), money(study), is_change=True),
        Measure("surplus_change", tr("Travellers' net gain"), money(study), is_change=True),
        Measure("welfare_change", tr("Net gain plus added revenue"), money(study), is_change=True),
        Measure("co2_kg", tr("CO₂"), tr("tonnes"), 1e-3),
        Measure("nox_kg", tr("NOx"), tr("kg")),
    ]
    return {measure.key: measure for measure in listed}


def road_titles() -> dict[str, str]:
    return {
        "expressway": tr("Expressways"),
        "ramp": tr("Ramps"),
        "arterial": tr("Surface roads"),
        "connector": tr("Zone connectors"),
    }


def _totals(scenarios: Sequence[Mapping[str, Any]]) -> pd.DataFrame:
    totals = pd.DataFrame(scenarios).set_index("name")
    added = totals["revenue"] - totals["revenue"].iloc[0]
    return totals.assign(welfare_change=totals["surplus_change"] + added)


def comparison_rows(
    scenarios: Sequence[Mapping[str, Any]], study: Study
) -> list[tuple[Measure, list[float]]]:
    """Each measure with its value in each scenario, in its own unit."""
    totals = _totals(scenarios)
    shown = [measure for key, measure in measures(study).items() if key in totals]
    return [(measure, list(totals[measure.key] * measure.scale)) for measure in shown]


def comparison_sheet(result: Result) -> pd.DataFrame:
    rows = comparison_rows(result.scenarios, result.study)
    headings = [tr("Indicator"), tr("Unit"), *(totals["name"] for totals in result.scenarios)]
    return pd.DataFrame([[x.title, x.unit, *values] for x, values in rows], columns=headings)


def in_brief(result: Result) -> list[Html]:
    totals, currency = _totals(result.scenarios), result.study.currency
    baseline, by_key = totals.iloc[0], measures(result.study)
    by_key["revenue"] = replace(by_key["revenue"], unit=currency)  # "500 money" is no English
    opening = tr(
        'In the baseline, "{name}", {trips} trips take {hours} vehicle hours and pay {revenue} '
        "{currency} in tolls. All figures are for the {period:g}-hour period that the study covers."
    ).format(
        name=baseline.name,
        trips=number(baseline["trips_assigned"], 0),
        hours=number(baseline["total_time_min"] / 60),
        revenue=number(baseline["revenue"], 0 if baseline["revenue"] < 1 else None),
        currency=currency,
        period=sum(slot.hours for slot in result.study.slots),
    )
    items = []
    for name, scenario in totals.iloc[1 : MOST_DRAWN + 1].iterrows():
        sentences = [
            _change_sentence(by_key[key], scenario[key], baseline[key], *wordings)
            for key, *wordings in _wordings()
        ]
        if abs(gain := scenario["surplus_change"]) > _LEAST_SHOWN * scenario["trips_assigned"]:
            wording = (
                tr(
                    "Counting tolls and time, travellers gain {amount} {currency} "
                    "a trip on average."
                )
                if gain > 0
                else tr(
                    "Counting tolls and time, travellers lose {amount} {currency} "
                    "a trip on average."
                )
            )
            amount = number(abs(gain) / scenario["trips_assigned"])
            sentences.append(wording.format(amount=amount, currency=currency))
        items.append(joined(tag("b", name), ": ", " ".join(sentences)))
    more = tr("The comparison below has all {count} scenarios.").format(count=len(totals))
    return [tag("p", opening), bullets(items), *[remark(more)] * (len(totals) > MOST_DRAWN + 1)]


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


def _change_sentence(
    measure: Measure, value: float, baseline: float, rises: str, falls: str, stays: str
) -> str:
    if np.isnan(change := measure.change_pct(value, baseline)):
        added = (value - baseline) * measure.scale
        wording = stays if abs(added) < measure.least else rises if added > 0 else falls
        return wording.format(by=f"{number(abs(added), measure.decimals)} {measure.unit}".strip())
    wording = stays if abs(change) < _LEAST_CHANGE_PCT else rises if change > 0 else falls
    return wording.format(by=percent(abs(change)))


def comparison(result: Result) -> list[Html]:
    totals, by_key = _totals(result.scenarios), measures(result.study)
    shown = [measure for key, measure in by_key.items() if key in totals]
    rows = [(measure.heading, measure, totals[measure.key].to_numpy()) for measure in shown]
    note = tr("Percentages, benefits and gains are against the baseline, which comes first.")
    return [
        *_by_scenario(tr("Their effects"), list(totals.index), rows),
        remark(note if len(totals) > 1 else ""),
        side_by_side(*_figures(result, totals.iloc[:MOST_DRAWN], by_key)),
    ]


def _by_scenario(caption: str, names: Sequence[str], rows: Sequence[Any]) -> list[Html]:
    """Each row is a heading, or a title with a measure and its values."""

    def cell(measure: Measure, values: Any, index: int) -> Html:
        value, is_compared = values[index] * measure.scale, index > 0 and not measure.is_change
        text = (
            number(value, measure.decimals, signed=measure.is_change)
            if index or not measure.is_change
            else NO_VALUE
        )
        change = change_text(measure.change_pct(values[index], values[0])) if is_compared else ""
        return joined(text, tag("small", change) if index else "")

    tables = []
    for batch in batches(max(len(names) - 1, 1), _COLUMNS_PER_TABLE - 1):
        shown = [0, *range(len(names))[1:][batch]]
        body = [
            [row]
            if isinstance(row, str)
            else [row[0], *(cell(row[1], row[2], index) for index in shown)]
            for row in rows
            if isinstance(row, str) or len(names) > 1 or not row[1].is_change
        ]
        others = (tag("span", names[index], kind="compared") for index in shown[1:])
        tables.append(table(caption, ["", names[0], *others], body))
    return tables


def _figures(result: Result, totals: pd.DataFrame, by_key: Mapping[str, Measure]) -> list[Html]:
    study, names = result.study, list(totals.index)
    legend, figures = [(charts.colour(index), name) for index, name in enumerate(names)], []
    keys = ("revenue", "expressway_users", "total_time_min", "co2_kg", "nox_kg")
    changes = (
        pd.DataFrame(
            {
                by_key[key].title: [
                    by_key[key].change_pct(x, totals[key].iloc[0]) for x in totals[key]
                ]
                for key in keys
            }
        )
        .iloc[1:]
        .dropna(axis="columns")
    )
    if not changes.empty:
        draw = charts.bars(list(changes), changes.to_numpy(), tr("Change (%)"), change_text)
        figures.append(figure(tr("Change from the baseline"), charts.svg(draw), legend[1:]))
    if len(study.slots) > 1:
        draw = charts.bars(study.slot_names, list(totals["trips_by_slot"]), tr("Trips"))
        figures.append(figure(tr("When people travel"), charts.svg(draw), legend))
    if len(result.ramp_pairs):
        slot, vehicle_class = busiest_slot(result), study.class_names[0]
        pairs = result.ramp_pairs[result.ramp_pairs["slot"] == slot].sort_values("distance_km")
        tolls = [pairs[pairs["scenario"] == name] for name in names]
        draw = charts.lines(
            [(rows["distance_km"], rows[f"toll_{vehicle_class}"]) for rows in tolls],
            tr("Distance on the expressway (km)"),
            tr("Toll ({currency})").format(currency=money(study)),
        )
        title = tr("The toll by distance ({vehicle_class}, {slot})")
        title = title.format(vehicle_class=vehicle_class, slot=slot)
        figures.append(figure(title, charts.svg(draw), legend))
    if len(bands := result.tables["expressway_distances"]):
        entries = bands.groupby(["scenario", "from_km", "to_km"])["expressway_entries"].sum()
        series = [entries[name].reset_index().to_numpy().T for name in names]
        beyond = np.sum(series, axis=0)[2, ::-1].cumsum()[::-1]
        is_drawn = beyond >= _SHARE_NOT_DRAWN * beyond[0]
        draw = charts.lines(
            [((low + high)[is_drawn] / 2, flow[is_drawn]) for low, high, flow in series],
            tr("Distance on the expressway (km)"),
            tr("Entries in each {km:g} km band").format(km=series[0][1, 0]),
        )
        figures.append(figure(tr("How far people go on the expressway"), charts.svg(draw), legend))
    return figures


def busiest_slot(result: Result) -> str:
    trips = result.scenarios[0]["trips_by_slot"]
    return result.study.slot_names[
        int(np.argmax(np.divide(trips, [x.hours for x in result.study.slots])))
    ]


def breakdowns(result: Result, shift: pd.DataFrame | None) -> list[Html]:
    study, by_key, names = result.study, measures(result.study), list(result.summary.index)

    def by(caption: str, source: str, column: str, titles: Mapping[Any, str], *keys: str) -> Any:
        sums = result.tables[source].groupby([column, "scenario"])[list(keys)].sum()
        used = {x: title for x, title in titles.items() if sums.loc[x].to_numpy().any()}
        rows: list[Any] = []
        for key in keys:
            rows += [by_key[key].heading] * (
                len(keys) > 1 and (len(names) > 1 or not by_key[key].is_change)
            )
            rows += [(t, by_key[key], sums.loc[x, key][names].to_numpy()) for x, t in used.items()]
        tables = _by_scenario(caption, names, rows)
        return tables if len(used) > 1 else []

    classes, slots = (dict(zip(labels, labels)) for labels in (study.class_names, study.slot_names))
    counts = {n: str(n) for n in sorted(set(result.tables["trips_by_entries"]["entries"]))}
    shared = ("expressway_users", "revenue", "total_time_min")
    on_roads = ("total_distance_km", "total_time_min", "co2_kg", "nox_kg")
    return [
        *by(tr("By vehicle class"), "indicators", "class", classes, *shared, "surplus_change"),
        *by(tr("By time slot"), "indicators", "slot", slots, "trips", *shared),
        *by(tr("By road type"), "indicators_by_road", "road_type", road_titles(), *on_roads),
        *by(
            tr("Trips by the number of times that they enter the expressway"),
            *("trips_by_entries", "entries", counts, "trips"),
        ),
        *([] if shift is None else _largest_shifts(shift, study)),
    ]


def _largest_shifts(shift: pd.DataFrame, study: Study) -> list[Html]:
    rows: list[Any] = []
    moved = shift.assign(moved=shift["trips"] * shift["shifted_pct"] / 100)
    columns = ["origin", "destination", "trips", *(f"change_pct_{x}" for x in study.slot_names)]
    for name, pairs in list(moved.groupby("scenario", sort=False))[: MOST_DRAWN - 1]:
        if 100 * pairs["moved"].sum() < _LEAST_CHANGE_PCT * pairs["trips"].sum():
            continue
        title = tr("{name}: {share} of all trips change slot")
        rows.append(
            [
                title.format(
                    name=name, share=percent(100 * pairs["moved"].sum() / pairs["trips"].sum())
                )
            ]
        )
        for start, end, trips, *changes in pairs.nlargest(_LARGEST_SHIFTS, "moved")[
            columns
        ].itertuples(False):
            rows.append([start, end, number(trips), *(percent(x, signed=True) for x in changes)])
    headings = [tr("From zone"), tr("To zone"), tr("Trips"), *study.slot_names]
    caption = tr("The journeys on which most trips change slot, and the change in each slot")
    return [table(caption, headings, rows, 2)] * bool(rows)
