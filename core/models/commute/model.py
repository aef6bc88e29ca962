"""The `commute` model: departure-time choice with point queues (Yanagisawa et al., 1996)."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from datetime import timedelta
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import Floats
from ...base.findings import Finding
from ...base.i18n import tr
from ...base.progress import Monitor
from ...study.commute import DAY, minutes
from ...study.study import ModelSettings, Slot
from ...tolling.charges import Charges
from ..case import Case
from ..memory import StudySize
from ..model import Ability, Model, Periods, Solver
from .charges import bottlenecks, slot_of_steps
from .commuters import shifts_of
from .solver import CommuteSolver
from .warnings import commute_warnings


class CommuteModel(Model):
    abilities = frozenset(
        {Ability.EQUILIBRIUM, Ability.TOLL_RESPONSE, Ability.ROUTE_SET, Ability.TIME_STEPS}
    )
    table_names = ("departures",)

    def prepare(self, case: Case, monitor: Monitor) -> Solver:
        return CommuteSolver(case, monitor)

    def check(self, case: Case, charges: Charges, scenario_name: str) -> None:
        super().check(case, charges, scenario_name)
        bottlenecks(case, charges, scenario_name)

    def memory_bytes(self, size: StudySize) -> float:
        """Estimate the routes, a lateness toll on each, the solver's history and the tables."""
        study, commute, links = size.study, size.study.model.commute, len(size.network.tail)
        steps, routes = commute.step_count, len(size.trips.origin) * commute.max_routes
        rows = (1.5 * links + size.pair_count) * steps * len(study.scenarios)
        shifts = shifts_of(commute, study.classes, len(size.trips.zone_id))
        by_route = 16 * links**0.5 + 8 * steps * len(shifts)
        return routes * by_route + 600 * links * steps + rows * (250 + 50 * len(study.classes))

    def periods(self, case: Case, count: int) -> Periods:
        commute = case.settings.commute
        first = DAY + timedelta(minutes=minutes(commute.start))
        moments = (first + timedelta(minutes=step * commute.step_min) for step in range(count + 1))
        # QGIS compares them as text with its own times, which have milliseconds.
        times = [moment.isoformat(timespec="milliseconds") for moment in moments]
        return Periods(commute.step_names(count), {"start_time": times[:-1], "end_time": times[1:]})

    def slot_hours(self, settings: ModelSettings, slots: Sequence[Slot]) -> Floats:
        """Return the slots' hours. They run on from the start, and the last runs to the end."""
        hours = (minutes(settings.commute.end) - minutes(settings.commute.start)) / 60
        ends = np.minimum(np.cumsum([slot.hours for slot in slots[:-1]]), hours)
        return np.diff([0, *ends, hours])

    def by_slot(self, case: Case, flow: Floats) -> Floats:
        """Sum the steps by slot. Vehicles still under way after the last count in its slot."""
        slot = slot_of_steps(case)
        slot = slot[np.minimum(np.arange(flow.shape[2]), len(slot) - 1)]
        return flow @ (slot[:, None] == np.arange(len(case.slots)))

    def describe(self, settings: ModelSettings) -> list[str]:
        sentence = tr(
            "Commute model: travellers choose a route, and a time to leave between {start} and "
            "{end} in steps of {step} minutes. They weigh time, tolls and the risk of being late, "
            "and queue where traffic exceeds capacity."
        )
        commute = settings.commute
        return [sentence.format(start=commute.start, end=commute.end, step=commute.step_min)]

    def tables(self, case: Case, solutions: Mapping[str, Any]) -> dict[str, pd.DataFrame]:
        periods, tables = self.periods(case, case.settings.commute.step_count), []
        for name, solution in solutions.items():
            sums = solution.outcome.by_step
            trips = np.where(sums["trips"] > 0, sums["trips"], np.nan)
            columns = {
                "scenario": name,
                "slot": periods.names,
                **periods.columns,
                "departures": sums["trips"],
                "capacity": solution.outcome.capacity,
                "time_min": sums["time_min"] / trips,
                "delay_min": sums["delay_min"] / trips,
                "toll": sums["revenue"] / trips,
                **{key: sums[key] for key in ("revenue", "late_arrivals", "disutility")},
            }
            tables.append(pd.DataFrame(columns))
        return {"departures": pd.concat(tables, ignore_index=True)}

    def warnings(self, case: Case, solutions: Mapping[str, Any]) -> Iterator[Finding]:
        return commute_warnings(case, solutions)
