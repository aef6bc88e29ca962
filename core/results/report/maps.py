"""The report's maps of traffic, of who gains and pays, and of emissions."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...appraisal.indicators import ratio
from ...base.i18n import tr
from ...base.progress import Monitor
from ..figures import money
from ..map_steps import Steps, round_down
from ..result import Result
from .atlas import Atlas
from .comparison import MOST_DRAWN, busiest_slot
from .markup import Html, figure, number, percent, remark, side_by_side, table

_CONGESTION = Steps((0.8, 0.9, 1.0), ("#7db4dc", "#f5cf3d", "#e8731c", "#96102e"))
_MORE, _LESS = "#d0202e", "#2166ac"
_THINNEST_PT, _WIDEST_PT, _LEAST_CHANGE_SHARE = 0.15, 2.2, 0.02
_LEAST_FLOW = 0.5


class ResultMaps:
    def __init__(self, result: Result, monitor: Monitor) -> None:
        self._result, self._slot = result, busiest_slot(result)
        self._names = [totals["name"] for totals in result.scenarios][:MOST_DRAWN]
        links = result.links[result.links["slot"] == self._slot]
        self._links = [links[links["scenario"] == name] for name in self._names]
        roads = self._links[0]
        self._is_road = (roads["road_type"] != "connector").to_numpy()
        self.atlas = Atlas(roads, roads["flow_pcu"], result.study.network.drives_on, monitor)

    def traffic(self) -> list[Html]:
        if self.atlas.is_empty:
            return []
        flows = np.array([rows["flow_pcu"] for rows in self._links]) * self._is_road
        vc, widest = self._links[0]["vc"].to_numpy(), max(flows[0].max(), 1)
        width_pt = (_THINNEST_PT + _WIDEST_PT * flows[0] / widest) * (flows[0] >= _LEAST_FLOW)
        image = self.atlas.links(_CONGESTION.colours_of(vc), width_pt, vc)
        note = tr("Traffic over capacity: above 1, a road is overloaded. Wider lines carry more.")
        title = tr("{name}: congestion").format(name=self._names[0])
        figures = [figure(title, image, _CONGESTION.legend(), note)]
        changes = flows[1:] - flows[0]
        largest = max(np.abs(changes).max(initial=0), 1)
        least = max(round_down(_LEAST_CHANGE_SHARE * largest), 1)
        for name, change in zip(self._names[1:], changes):
            size = np.abs(change)
            width_pt = (_THINNEST_PT + _WIDEST_PT * size / largest) * (size >= least)
            note = tr(
                "The widest line is a change of {most} car units; under {least:g} is not drawn."
            )
            figures.append(
                figure(
                    tr("{name}: change in traffic").format(name=name),
                    self.atlas.links(np.where(change > 0, _MORE, _LESS), width_pt, size),
                    [(_LESS, tr("Less traffic")), (_MORE, tr("More traffic"))],
                    note.format(most=number(size.max(), 0), least=least),
                )
            )
        scope = tr('These maps are of the busiest slot, "{slot}".').format(slot=self._slot)
        cropped = tr("Outlying roads are beyond their edges.") * self.atlas.is_cropped
        return [
            remark(f"{scope} {cropped}"),
            side_by_side(*figures),
            side_by_side(*self._emissions()),
        ]

    def _emissions(self) -> list[Html]:
        links, figures = self._links[0], []
        for column, title in (
            ("co2_kg", tr("{name}: CO₂, in kg for each km of road")),
            ("nox_kg", tr("{name}: NOx, in kg for each km of road")),
        ):
            amount = ratio(links[column].to_numpy(), links["length_km"].to_numpy(), 0)
            steps = Steps.skewed(amount[self._is_road])
            rank = np.searchsorted(steps.limits, amount, "right")
            image = self.atlas.links(
                steps.colours_of(amount), np.where(amount > 0, 0.25 + 0.2 * rank, 0), amount
            )
            figures.append(figure(title.format(name=self._names[0]), image, steps.legend()))
        return figures

    def winners(self) -> list[Html]:
        zones, currency = self._result.tables["zone_effects"], money(self._result.study)
        if not (zones["trips"] > 0).any():
            return []
        zones = zones[(zones["trips"] > 0) & zones["scenario"].isin(self._names)]
        zones = zones.sort_values("trips", ascending=False, kind="stable")  # small dots on top
        others = zones[zones["scenario"] != self._names[0]]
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
            effects, is_baseline = zones[zones["scenario"] == name], name == self._names[0]
            size_pt = np.clip(
                90 * np.sqrt((effects["trips"] / effects["trips"].sum()).to_numpy()), 1.6, 9
            )
            drawn = [
                figure(
                    title.format(name=name, currency=currency),
                    self.atlas.places(effects.geometry, steps.colours_of(effects[column]), size_pt),
                    steps.legend(),
                )
                for column, title, steps in ([] if self.atlas.is_empty else maps[: 2 - is_baseline])
            ]
            figures.append(drawn)
            if not is_baseline:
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
