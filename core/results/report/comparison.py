"""The scenarios side by side: in words, in tables and in charts."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import Ints, batches
from ...base.i18n import tr
from ...base.numbers import NO_VALUE, change_text, number, percent
from ...models.registry import model_of
from ...study.measures import Measure, distance_unit, measures, money
from ...study.study import Study
from ..figures import compared_names, totals_table
from ..result import Result
from . import charts
from .markup import Html, bullets, figure, joined, remark, side_by_side, table, tag
from .outcome import LEAST_CHANGE_PCT, change_chart, describe_baseline, describe_change

MOST_DRAWN = len(charts.COLOURS)  # scenarios
_COLUMNS_PER_TABLE, _LARGEST_SHIFTS = 4, 8
_SHARE_NOT_DRAWN = 0.002


def _heading(measure: Measure) -> Html:
    return joined(measure.title, " ", tag("small", measure.unit))


def road_titles() -> dict[str, str]:
    return {
        "expressway": tr("Expressways"),
        "ramp": tr("Ramps"),
        "arterial": tr("Surface roads"),
        "connector": tr("Zone connectors"),
    }


def comparison_sheet(result: Result) -> pd.DataFrame:
    totals = totals_table(result.scenarios)
    rows = [
        [measure.title, measure.unit, *(totals[key] * measure.scale)]
        for key, measure in measures(result.study).items()
        if key in totals
    ]
    return pd.DataFrame(rows, columns=[tr("Indicator"), tr("Unit"), *totals.index])


def in_brief(result: Result) -> list[Html]:
    totals, study = totals_table(result.scenarios), result.study
    period = tr("All figures are for the {period:g}-hour period that the study covers.")
    period = period.format(period=model_of(study.model).slot_hours(study.model, study.slots).sum())
    opening = tag("p", f"{describe_baseline(totals, study)} {period}")
    has_one_baseline = (totals["compared_with"] == totals.index[0]).all()

    def sentence(name: str, baseline: str) -> Html:
        if name == baseline:
            return joined(describe_baseline(totals, study, name))
        against = tr("{name} against {baseline}:").format(name=name, baseline=baseline)
        lead = f"{name}:" if has_one_baseline else against
        return joined(tag("b", lead), " ", describe_change(totals, name, study))

    items = [
        sentence(name, baseline)
        for name, baseline in totals["compared_with"].iloc[: MOST_DRAWN + 1].items()
        if not name == baseline == totals.index[0]
    ]
    more = tr("The comparison below has all {count} scenarios.").format(count=len(totals))
    return [opening, bullets(items), *([remark(more)] if len(totals) > MOST_DRAWN + 1 else [])]


def comparison(result: Result) -> list[Html]:
    totals, by_key = totals_table(result.scenarios), measures(result.study)
    shown = [measure for key, measure in by_key.items() if key in totals]
    rows = [(_heading(measure), measure, totals[measure.key].to_numpy()) for measure in shown]
    note = tr("Percentages, benefits and gains are against the baseline, which comes first.")
    return [
        *_by_scenario(tr("Their effects"), totals, rows),
        remark(note if len(totals) > 1 else ""),
        side_by_side(*_figures(result, totals)),
    ]


def _by_scenario(caption: str, totals: pd.DataFrame, rows: Sequence[Any]) -> list[Html]:
    """Tabulate by scenario. Each row is a heading, or a title with a measure and its values."""
    names, baseline_of = list(totals.index), totals.index.get_indexer(totals["compared_with"])

    def cell(measure: Measure, values: Any, index: int, baseline: int) -> Html:
        is_compared = index != baseline
        text = measure.text(values[index]) if is_compared or not measure.is_change else NO_VALUE
        change = change_text(measure.change_pct(values[index], values[baseline]))
        return joined(
            text, tag("small", "" if measure.is_change else change) if is_compared else ""
        )

    tables = []
    for shown in _column_groups(baseline_of):
        body = [
            [row]
            if isinstance(row, str)
            else [row[0], *(cell(row[1], row[2], index, shown[0]) for index in shown)]
            for row in rows
            if isinstance(row, str) or len(shown) > 1 or not row[1].is_change
        ]
        others = (tag("span", names[index], kind="compared") for index in shown[1:])
        tables.append(table(caption, ["", names[shown[0]], *others], body))
    return tables


def _column_groups(baseline_of: Ints) -> Iterator[list[int]]:
    """Yield a baseline's position, with those of a few scenarios that are compared with it."""
    for baseline in np.unique(baseline_of).tolist():
        others = [x for x in np.flatnonzero(baseline_of == baseline).tolist() if x != baseline]
        for batch in batches(max(len(others), 1), _COLUMNS_PER_TABLE - 1):
            yield [baseline, *others[batch]]


def _figures(result: Result, totals: pd.DataFrame) -> list[Html]:
    study, names = result.study, list(totals.index[:MOST_DRAWN])
    compared = [name for name in compared_names(totals) if name in names]
    legend, figures = [(charts.colour(index), name) for index, name in enumerate(names)], []
    unit, per_km = distance_unit(study.network)
    distance_label = tr("Distance on the expressway ({unit})").format(unit=unit)
    if draw := change_chart(totals, study, compared):
        key = [(charts.colour(index), name) for index, name in enumerate(compared, 1)]
        figures.append(figure(tr("Change from the baseline"), charts.svg(draw), key))
    if len(study.slots) > 1:
        draw = charts.bars(study.slot_names, list(totals["trips_by_slot"][names]), tr("Trips"))
        figures.append(figure(tr("When people travel"), charts.svg(draw), legend))
    if len(result.ramp_pairs):
        slot, vehicle_class = busiest_slot(result), study.class_names[0]
        pairs = result.ramp_pairs[result.ramp_pairs["slot"] == slot].sort_values("distance_km")
        tolls = [pairs[pairs["scenario"] == name] for name in names]
        draw = charts.lines(
            [(rows["distance_km"] * per_km, rows[f"toll_{vehicle_class}"]) for rows in tolls],
            distance_label,
            tr("Toll ({currency})").format(currency=money(study)),
        )
        title = tr("The toll by distance ({vehicle_class}, {slot})")
        title = title.format(vehicle_class=vehicle_class, slot=slot)
        figures.append(figure(title, charts.svg(draw), legend))
    if len(bands := result.tables.get("expressway_distances", pd.DataFrame())):
        entries = bands.groupby(["scenario", "from_km", "to_km"])["expressway_entries"].sum()
        series = [entries[name].reset_index().to_numpy().T for name in names]
        beyond = np.sum(series, axis=0)[2, ::-1].cumsum()[::-1]
        is_drawn = beyond >= _SHARE_NOT_DRAWN * beyond[0]
        draw = charts.lines(
            [((low + high)[is_drawn] / 2 * per_km, flow[is_drawn]) for low, high, flow in series],
            distance_label,
            tr("Entries in each band of {width:.3g} {unit}").format(
                width=series[0][1, 0] * per_km, unit=unit
            ),
        )
        figures.append(figure(tr("How far people go on the expressway"), charts.svg(draw), legend))
    return figures


def busiest_slot(result: Result) -> str:
    if step := result.scenarios[0].get("busiest_step"):
        return step
    trips = result.scenarios[0]["trips_by_slot"]
    return result.study.slot_names[
        int(np.argmax(np.divide(trips, [x.hours for x in result.study.slots])))
    ]


def breakdowns(result: Result, shift: pd.DataFrame | None) -> list[Html]:
    if "indicators" not in result.tables:
        return []
    study, by_key, names = result.study, measures(result.study), list(result.summary.index)

    def by(caption: str, source: str, column: str, titles: Mapping[Any, str], *keys: str) -> Any:
        sums = result.tables[source].groupby([column, "scenario"])[list(keys)].sum(min_count=1)
        used = {x: title for x, title in titles.items() if sums.loc[x].fillna(0).to_numpy().any()}
        rows: list[Any] = []
        for key in keys:
            if len(keys) > 1 and (len(names) > 1 or not by_key[key].is_change):
                rows.append(_heading(by_key[key]))
            rows += [(t, by_key[key], sums.loc[x, key][names].to_numpy()) for x, t in used.items()]
        tables = _by_scenario(caption, totals_table(result.scenarios), rows)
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
        if 100 * pairs["moved"].sum() < LEAST_CHANGE_PCT * pairs["trips"].sum():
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
    return [table(caption, headings, rows, 2)] if rows else []
