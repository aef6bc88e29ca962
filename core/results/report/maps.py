"""The report's maps of traffic, of who gains and pays, and of emissions."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import grouped, ratio
from ...base.i18n import tr
from ...base.numbers import number, percent
from ...base.progress import Monitor
from ...study.measures import distance_unit, money, one_distance_unit
from ..difference import difference
from ..figures import totals_table
from ..link_tables import CLOSED, NEW
from ..map_steps import CLOSED_ROAD, CONGESTION, LEAST_FLOW, LESS, MORE, Steps, round_down
from ..result import Result
from .comparison import MOST_DRAWN, busiest_slot
from .map_renderer import MapRenderer
from .markup import Html, figure, remark, side_by_side, table

_THINNEST_PT, _WIDEST_PT, _LEAST_CHANGE_SHARE = 0.15, 2.2, 0.02
_NEW, _CHANGED_PT = "#1b7837", 1.0
_ALTERED, _ALTERED_COLOUR, _DESIGN = "altered", "#7b3294", ["capacity_pcu_h", "free_time_min"]


class ResultMaps:
    def __init__(self, result: Result, monitor: Monitor) -> None:
        self._result, self._slot = result, busiest_slot(result)
        self._names = [totals["name"] for totals in result.scenarios][:MOST_DRAWN]
        baselines = totals_table(result.scenarios)["compared_with"][self._names]
        self._baselines = {
            name: baseline for name, baseline in baselines.items() if name != baseline
        }
        links = result.links[result.links["slot"] == self._slot]
        if "link_key" not in links:  # saved before a scenario could change the roads
            links = links.assign(link_key=links.groupby("scenario").cumcount())
        self._links, drawn = links, links[links["scenario"].isin([*self._names, *baselines])]
        # Every map has the links of all the scenarios, and gives no width to those it lacks.
        self._roads = drawn.drop_duplicates("link_key")
        self._is_road = (self._roads["road_type"] != "connector").to_numpy()
        self._first = self._on_roads(links[links["scenario"] == self._names[0]])
        self.renderer = MapRenderer(self._roads, self._first["flow_pcu"], result.study, monitor)

    def _on_roads(self, rows: pd.DataFrame) -> pd.DataFrame:
        """Put the rows in the order of the map's roads. A number that a road lacks is 0."""
        values = pd.DataFrame(rows.drop(columns="geometry")).set_index("link_key")
        zeros = dict.fromkeys(values.select_dtypes("number"), 0)
        return values.reindex(self._roads["link_key"]).fillna(zeros)

    def traffic(self) -> list[Html]:
        if self.renderer.is_empty:
            return []
        flow, vc = self._first["flow_pcu"].to_numpy() * self._is_road, self._first["vc"].to_numpy()
        width_pt = (_THINNEST_PT + _WIDEST_PT * flow / max(flow.max(), 1)) * (flow >= LEAST_FLOW)
        image = self.renderer.links(CONGESTION.colours_of(vc), width_pt, vc)
        note = tr("Traffic over capacity: above 1, a road is overloaded. Wider lines carry more.")
        title = tr("{name}: congestion").format(name=self._names[0])
        figures = [figure(title, image, CONGESTION.legend(), note)]
        figures += self._changes()
        scope = tr('These maps are of the busiest slot, "{slot}".').format(slot=self._slot)
        cropped = tr("Outlying roads are beyond their edges.") if self.renderer.is_cropped else ""
        return [
            remark(f"{scope} {cropped}"),
            side_by_side(*figures),
            side_by_side(*self._emissions()),
        ]

    def road_works(self) -> list[Html]:
        """Map each scenario whose roads differ from its baseline's, unless one is alike."""
        kinds = [*_new_and_closed(), (_ALTERED, _ALTERED_COLOUR, tr("Other capacity or speed"))]
        all_works = (tuple(self._works(*compared)) for compared in self._baselines.items())
        figures = []
        for works, names in grouped(all_works, self._baselines).items():
            status = np.array(works)
            legend = [(colour, title) for kind, colour, title in kinds if kind in works]
            if legend and not self.renderer.is_empty:
                colours = np.select([status == x[0] for x in kinds], [x[1] for x in kinds], "none")
                width_pt = _WIDEST_PT * (status != "")
                image = self.renderer.links(colours, width_pt, width_pt)
                figures.append(figure(" / ".join(names), image, legend))
        return [side_by_side(*figures)]

    def _works(self, name: str, baseline: str) -> Any:
        """Tell what the scenario does to each of the roads: `NEW`, `CLOSED`, `_ALTERED` or ""."""
        status = self._on_roads(difference(self._links, name, baseline))["status"].to_numpy()
        after, before = (
            self._on_roads(self._links[self._links["scenario"] == x])[_DESIGN].to_numpy(float)
            for x in (name, baseline)
        )
        is_altered = after.any(axis=1) & before.any(axis=1) & ~np.isclose(after, before).all(axis=1)
        return np.where(np.isin(status, [NEW, CLOSED]), status, np.where(is_altered, _ALTERED, ""))

    def _changes(self) -> Iterator[Html]:
        tables = [
            self._on_roads(difference(self._links, *names)) for names in self._baselines.items()
        ]
        changes = [links["change_pcu"].to_numpy() * self._is_road for links in tables]
        largest = max(np.abs(changes).max(initial=0), 1)
        least = max(round_down(_LEAST_CHANGE_SHARE * largest), 1)
        note = tr("The widest line is a change of {most} car units; under {least:g} is not drawn.")
        for (name, baseline), links, change in zip(self._baselines.items(), tables, changes):
            size, colours = np.abs(change), np.where(change > 0, MORE, LESS)
            width_pt = (_THINNEST_PT + _WIDEST_PT * size / largest) * (size >= least)
            legend = [(LESS, tr("Less traffic")), (MORE, tr("More traffic"))]
            for status, colour, title in _new_and_closed():
                if (rows := (links["status"] == status).to_numpy()).any():
                    colours[rows], width_pt[rows] = colour, np.maximum(width_pt[rows], _CHANGED_PT)
                    legend.append((colour, title))
            message = tr("{name}: change in traffic from {baseline}")
            yield figure(
                message.format(name=name, baseline=baseline),
                self.renderer.links(colours, width_pt, size),
                legend,
                note.format(most=number(size.max(), 0), least=least),
            )

    def _emissions(self) -> list[Html]:
        links, figures = self._first, []
        network = self._result.study.network
        unit, length = one_distance_unit(network), links["length_km"] * distance_unit(network)[1]
        for column, title in (
            ("co2_kg", tr("{name}: CO₂, in kg for each {unit} of road")),
            ("nox_kg", tr("{name}: NOx, in kg for each {unit} of road")),
        ):
            amount = ratio(links[column].to_numpy(), length.to_numpy(), 0)
            steps = Steps.skewed(amount[self._is_road])
            rank = np.searchsorted(steps.limits, amount, "right")
            image = self.renderer.links(
                steps.colours_of(amount), np.where(amount > 0, 0.25 + 0.2 * rank, 0), amount
            )
            figures.append(
                figure(title.format(name=self._names[0], unit=unit), image, steps.legend())
            )
        return figures

    def winners(self) -> list[Html]:
        if "zone_effects" not in self._result.tables:
            return []
        zones, currency = self._result.tables["zone_effects"], money(self._result.study)
        if not (zones["trips"] > 0).any():
            return []
        zones = zones[(zones["trips"] > 0) & zones["scenario"].isin(self._names)]
        zones = zones.sort_values("trips", ascending=False, kind="stable")  # small dots on top
        others = zones[zones["scenario"].isin(list(self._baselines))]
        gain = tr("{name}: net gain a trip ({currency})")
        maps = [
            (
                "toll_per_trip",
                tr("{name}: toll paid a trip ({currency})"),
                Steps.from_zero(zones["toll_per_trip"]),
            ),
            ("surplus_per_trip", gain, Steps.around_zero(others["surplus_per_trip"])),
        ]
        figures, rows = [], []
        for name in self._names:
            effects = zones[zones["scenario"] == name]
            has_gain = name in self._baselines and effects["surplus_per_trip"].notna().any()
            size_pt = np.clip(
                90 * np.sqrt((effects["trips"] / effects["trips"].sum()).to_numpy()), 1.6, 9
            )
            drawn = [
                figure(
                    title.format(name=name, currency=currency),
                    self.renderer.places(
                        effects.geometry, steps.colours_of(effects[column]), size_pt
                    ),
                    steps.legend(),
                )
                for column, title, steps in ([] if self.renderer.is_empty else maps[: 1 + has_gain])
            ]
            figures.append(drawn)
            if has_gain:
                rows.append([name, *_spread(effects)])
        headings = [
            *("", tr("Trips from zones that gain"), tr("Trips from zones that lose")),
            *(tr("Best-off zone"), tr("Worst-off zone")),
        ]
        caption = tr("Net gain a trip, in {currency}").format(currency=currency)
        note = tr(
            "Each trip belongs to the zone where it starts, and means are over all trips, whether "
            "or not they pay. A net gain counts tolls and time together; below 0 it is a loss."
        )
        return [
            table(caption, headings, rows) if rows else Html(),
            remark(note),
            side_by_side(*(image for drawn in figures[1:] or figures for image in drawn)),
        ]


def _new_and_closed() -> list[tuple[str, str, str]]:
    """List the status, the colour and the title of new and of closed roads."""
    return [(NEW, _NEW, tr("New road")), (CLOSED, CLOSED_ROAD, tr("Closed road"))]


def _spread(zones: Any) -> list[str]:
    gain, trips = zones["surplus_per_trip"], zones["trips"]
    cells = [
        percent(100 * trips[rows].sum() / trips.sum(), 0) for rows in (gain > 1e-6, gain < -1e-6)
    ]
    extreme = tr("{amount} (zone {zone})")
    for row in (gain.idxmax(), gain.idxmin()):
        cells.append(
            extreme.format(amount=number(gain[row], signed=True), zone=zones["zone_id"][row])
        )
    return cells
