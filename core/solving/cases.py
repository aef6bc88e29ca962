"""Builds each scenario's case, sharing between them all that their changes leave alone."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..base.errors import Findings
from ..base.i18n import tr
from ..base.limits import check_memory
from ..base.progress import Monitor
from ..demand.slot_choice import SlotChoice, build_slot_choice
from ..demand.trips import Trips, build_trips, closed_nodes
from ..io.inputs import Inputs, with_demand_of
from ..models.case import Case
from ..models.memory import StudySize
from ..models.registry import model_of
from ..network.changes import RoadPlan
from ..network.delay import build_delay
from ..network.turns import turns_on
from ..study.rules.advice import setting_warnings
from ..study.scenario import Scenario
from ..study.sources import DemandSource
from ..study.study import Study
from ..study.walk import identity_of
from ..tolling.layout import build_toll_layout, warn_if_nothing_is_tolled
from ..tolling.systems import check_toll_systems

_Demand = tuple[Trips, SlotChoice]


class CaseBuilder:
    """Holds what no scenario changes. A session keeps it from one run to the next."""

    def __init__(
        self, study: Study, inputs: Inputs, plan: RoadPlan, findings: Findings, monitor: Monitor
    ) -> None:
        self._inputs, self._plan, self._shapes = inputs, plan, dict[str, Any]()
        self._demand = self._demand_from(study, inputs, findings)
        self.size = StudySize(study, plan.network, self._demand[0])
        needed_bytes = model_of(study.model).memory_bytes(self.size) + self.size.result_bytes
        check_memory(needed_bytes, tr("This study"))
        findings.add(setting_warnings(study))
        self.unchanged = self._case(study, plan, self._demand, findings, monitor)

    def cases(self, study: Study, findings: Findings, monitor: Monitor) -> list[Case]:
        """Build each scenario's case. Those with the same roads and trips get the same one."""
        plans = {identity_of(()): self._plan}
        demands = {study.demand_identity(Scenario("")): self._demand}
        by_changes = {(identity_of(()), study.demand_identity(Scenario(""))): self.unchanged}
        cases = []
        for scenario in study.resolved_scenarios:
            monitor.tick()
            roads, trips = identity_of(scenario.network_steps), study.demand_identity(scenario)
            if trips not in demands:
                variant = replace(study, classes=study.classes_in(scenario))
                inputs = with_demand_of(variant, study, self._inputs, findings)
                demands[trips] = self._demand_from(variant, inputs, findings)
            if (roads, trips) not in by_changes:
                plan = self._plan_of(scenario, study, plans, findings)
                by_changes[roads, trips] = self._case(
                    study, plan, demands[trips], findings, monitor
                )
            cases.append(by_changes[roads, trips])
        if not study.omits_roads:
            check_toll_systems(study.toll_systems, [x.network for x in plans.values()], findings)
        if not study.toll_systems:
            warn_if_nothing_is_tolled([x.layout for x in by_changes.values()], findings)
        # The OD tables as read are far larger than the trips, and are seldom needed again.
        self._inputs = replace(self._inputs, demand=[])
        return cases

    def _plan_of(
        self, scenario: Scenario, study: Study, plans: dict[str, RoadPlan], findings: Findings
    ) -> RoadPlan:
        plan, steps = self._plan, scenario.network_steps
        for count, step in enumerate(steps, 1):
            if (key := identity_of(steps[:count])) not in plans:
                plans[key] = plan.changed(step, study, scenario.name, findings)
                findings.raise_faults()
            plan = plans[key]
        return plan

    def _demand_from(self, study: Study, inputs: Inputs, findings: Findings) -> _Demand:
        """Build the trips. Zones attach to the study's own roads, so no scenario moves them."""
        trips = build_trips(study, inputs, self._plan.network, findings)
        return trips, build_slot_choice(study, inputs, trips, findings)

    def _case(
        self, study: Study, plan: RoadPlan, demand: _Demand, findings: Findings, monitor: Monitor
    ) -> Case:
        (trips, slot_choice), roads = demand, plan.open_roads
        layout = build_toll_layout(
            study.toll_systems,
            roads,
            trips.zone_node,
            closed_nodes(roads, trips, findings),
            turns_on(roads, plan.turns),
            findings,
            monitor,
        )
        return Case(
            layout=layout,
            trips=replace(trips, zone_node=layout.zone_node),
            classes=tuple(replace(c, demand=DemandSource(), constants=None) for c in study.classes),
            slots=study.slots,
            settings=study.model,
            delay=build_delay(study, layout.network),
            slot_choice=slot_choice,
            is_new_road=~np.isin(roads.uncut_key, self._plan.network.uncut_key),
            closed_roads=plan.closed_roads(self._plan.network),
            _shapes=self._shapes,
        )
