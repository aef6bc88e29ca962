"""An OD table by the gravity model, from zone data or, as a sketch, from the streets."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...base.arrays import Bools, Floats
from ...base.errors import Findings, InputError, listing, suggestion
from ...base.i18n import tr
from ...base.progress import Monitor
from ...demand import gravity, sketch
from ...demand.furness import divided
from ...demand.gravity import TripEnds, ZoneCosts
from ...demand.od_table import ODTable
from ...io.demand.zone_data import ZoneData
from ...study.demand_model import DemandModel
from ...study.study import Study
from . import trip_ends
from .area import StudyArea, zone_costs
from .externals import Externals, describe_externals, external_traffic, whole_counts

# Volume/capacity on the busiest roads with everyone on the quickest route, before any avoids them.
_SKETCH_LOAD_INSIDE, _SKETCH_LOAD = 0.8, 1.1
_LEAST_TRIPS = 1e-4  # of a sketch's OD pair


@dataclass(frozen=True)
class Distribution:
    """The steps that both methods share. Tables are `trips[origin, destination]`, by class."""

    costs: list[ZoneCosts]
    class_shares: Floats
    externals: Externals
    monitor: Monitor

    def crossing(self) -> tuple[list[Floats], TripEnds]:
        """Return the trips that pass through, and the external zones' ends that are left."""
        externals, tick = self.externals, self.monitor.tick
        ends = TripEnds(*(externals.through_share * [externals.inbound, externals.outbound]))
        tables = [
            gravity.through_trips(ends.scaled(share), costs, tick)
            for share, costs in zip(self.class_shares, self.costs)
        ]
        total = np.sum(tables, axis=0)
        left = externals.inbound - total.sum(axis=1), externals.outbound - total.sum(axis=0)
        return tables, TripEnds(*np.maximum(left, 0))

    def tables(self, groups: list[TripEnds], decay: float) -> list[Floats]:
        is_external, tick = self.externals.is_external, self.monitor.tick
        return [
            gravity.distribute([x.scaled(share) for x in groups], costs, is_external, decay, tick)
            for share, costs in zip(self.class_shares, self.costs)
        ]

    def decay(
        self, groups: list[TripEnds], model: DemandModel, say: Callable[[str], None]
    ) -> float:
        """Choose the decay per minute. `say` is told if it is a guess."""
        self.monitor.stage(tr("Distributing the trips"), 0.5)

        def mean_min_at(decay: float) -> float:
            tables = self.tables(groups, decay)
            return gravity.mean_time_min(tables, self.costs, self.externals.is_external)

        if model.mean_trip_min is not None:
            return gravity.fit_decay(mean_min_at, model.mean_trip_min)
        text = tr(
            "The decay of {decay:g} a minute is a guess, and gives a mean trip of {mean:.1f} "
            'minutes at free flow. Set "mean_trip_min" from a local survey.'
        )
        decay = gravity.USUAL_DECAY_PER_MIN
        say(text.format(decay=decay, mean=mean_min_at(decay)))
        return decay

    def is_cut_off(self) -> Bools:
        """Mark the zones inside that no route leaves, or none reaches."""
        has_route = np.any([costs.has_route for costs in self.costs], axis=0)
        return ~self.externals.is_external & ~(has_route.any(axis=0) & has_route.any(axis=1))


def gravity_table(
    study: Study, area: StudyArea, data: ZoneData, findings: Findings, monitor: Monitor
) -> tuple[ODTable, bool]:
    """Make the table, and tell whether it has the trip ends that the data ask for."""
    model, zone_id = study.demand_model or DemandModel(), area.case.trips.zone_id
    steps = _distribution(study, area, _externals(study, area, data, findings), findings, monitor)
    is_external, (crossing, external) = steps.externals.is_external, steps.crossing()
    if data.has("origins", "destinations"):
        origins, destinations = (
            trip_ends.inside_amounts(data, field, zone_id, is_external) + getattr(external, field)
            for field in ("origins", "destinations")
        )
        groups = [trip_ends.with_equal_totals(origins, destinations, ~is_external, findings)]
    else:
        is_cut_off = steps.is_cut_off()
        _warn_of_cut_off(area, is_cut_off, findings)
        ends = trip_ends.land_use_ends(area, data, is_external | is_cut_off, model, findings)
        groups = trip_ends.land_use_groups(*ends, external, model)
    decay = steps.decay(groups, model, partial(findings.warn, "assumed-value"))
    tables = steps.tables(groups, decay)
    total = np.sum(tables, axis=0)
    made = TripEnds(total.sum(axis=1), total.sum(axis=0))
    target = TripEnds(*np.sum([(x.origins, x.destinations) for x in groups], axis=0))
    text = tr(
        "Gravity model: the decay is {decay:.4g} a minute, and the mean trip between zones inside "
        "takes {mean:.1f} minutes at free flow."
    )
    mean_min = gravity.mean_time_min(tables, steps.costs, is_external)
    findings.note(text.format(decay=decay, mean=mean_min))
    if is_external.any():
        text = tr(
            '{trips:,.0f} trips pass through from edge to edge. "through_share" sets how many.'
        )
        findings.note(text.format(trips=np.sum(crossing)))
    table = ODTable.of_matrices(zone_id, list(map(np.add, tables, crossing)), is_sketch=False)
    return table, trip_ends.check_ends(made, target, zone_id, findings)


def sketch_table(study: Study, area: StudyArea, findings: Findings, monitor: Monitor) -> ODTable:
    """Make a table from the streets, with no counts, that about fills the busiest roads."""
    model, case = study.demand_model or DemandModel(), area.case
    no_counts = np.full(len(case.roads.tail), np.nan)
    externals = external_traffic(area, area.is_marked_external, no_counts, model.through_share)
    steps = _distribution(study, area, externals, findings, monitor)
    is_cut_off, (crossing, external) = steps.is_cut_off(), steps.crossing()
    _warn_of_cut_off(area, is_cut_off, findings)
    zone_node = case.network.node_in_roads[case.trips.zone_node]
    weight = sketch.street_km(case.roads, zone_node, ~externals.is_external & ~is_cut_off)
    weight = divided(weight, weight.sum())
    decay = steps.decay([TripEnds(weight, weight)], model, lambda _: None)
    inside = np.array(steps.tables([TripEnds(weight, weight)], decay))
    inbound = TripEnds(external.origins, external.origins.sum() * weight)
    outbound = TripEnds(external.destinations.sum() * weight, external.destinations)
    outside = np.add(steps.tables([inbound, outbound], decay), crossing)

    monitor.stage(tr("Scaling the trips to the roads"), 0.7)
    hours = sum(slot.hours for slot in case.slots)
    pcu_h = [np.tensordot(case.pce, tables, 1) / hours for tables in (inside, outside)]
    flows = sketch.all_or_nothing(
        case.network, case.closed_nodes, case.trips.zone_node, pcu_h, monitor
    )
    scale = divided(_SKETCH_LOAD_INSIDE, np.float64(sketch.busy_load(case.roads, flows[0])))
    load = sketch.busy_load(case.roads, scale * flows[0] + flows[1])
    tables = (scale * inside + outside) * _SKETCH_LOAD / max(load, _SKETCH_LOAD)
    tables *= (tables >= _LEAST_TRIPS) & (zone_node[:, None] != zone_node)
    findings.note(
        tr(
            "Sketch trips start and end in proportion to the streets of each zone, and there are "
            "as many as about fill the busiest roads."
        )
    )
    return ODTable.of_matrices(case.trips.zone_id, list(tables), is_sketch=True)


def _distribution(
    study: Study, area: StudyArea, externals: Externals, findings: Findings, monitor: Monitor
) -> Distribution:
    shares = _class_shares(study, findings)
    return Distribution(zone_costs(area.baseline, monitor), shares, externals, monitor)


def _externals(study: Study, area: StudyArea, data: ZoneData, findings: Findings) -> Externals:
    """Find the external zones: those marked, and any unlisted one whose road has a count."""
    case, model = area.case, study.demand_model or DemandModel()
    is_marked = area.is_marked_external
    is_unlisted = (data.row_of(case.trips.zone_id) < 0) & ~is_marked
    link_count = np.full(len(case.roads.tail), np.nan)
    if (is_marked | is_unlisted).any() and study.observed is not None:
        link_count = whole_counts(study.observed.counts, case, findings)
    trial = external_traffic(area, is_unlisted, link_count, None)
    is_counted = is_unlisted & ~trial.is_guessed & (trial.inbound + trial.outbound > 0)
    outcomes = (
        (is_counted, tr("They were taken as external, with the nearest count on their roads.")),
        (is_unlisted & ~is_counted, tr("They get no trips. Add rows, with a count if external.")),
    )
    for zones, outcome in outcomes:
        if zones.any():
            listed = listing(list(case.trips.zone_id[zones]), 20)
            text = tr("{name} has no row for zones {listed}.")
            findings.warn(
                "missing-data", f"{text.format(name=data.table.name, listed=listed)} {outcome}"
            )
    externals = external_traffic(area, is_marked | is_counted, link_count, model.through_share)
    describe_externals(externals, case, findings)
    return externals


def _warn_of_cut_off(area: StudyArea, is_cut_off: Bools, findings: Findings) -> None:
    if is_cut_off.any():
        text = tr("Zones {listed} get no trips: no route leaves them, or none reaches them.")
        message = text.format(listed=listing(list(area.case.trips.zone_id[is_cut_off]), 20))
        findings.warn("unreachable", message)


def _class_shares(study: Study, findings: Findings) -> Floats:
    given, names = (study.demand_model or DemandModel()).class_shares, study.class_names
    for name in given.keys() - set(names):
        message = tr('class_shares: there is no class "{name}". {advice}')
        raise InputError(message.format(name=name, advice=suggestion(name, names)))
    if given and (len(given) < len(names) or not any(given.values())):
        raise InputError(tr("class_shares: give every class a share, and one above 0."))
    scales = {x.name: x.demand.scale for x in study.classes}
    is_one_table = all(
        replace(x.demand, scale=1.0) == replace(study.classes[0].demand, scale=1.0)
        for x in study.classes
    )
    if not given and is_one_table and len(set(scales.values())) > 1:
        given = scales
        findings.note(tr("The classes share the trips as they shared the earlier table."))
    if not given and len(names) > 1:
        text = tr('The trips are split equally between the classes. Set "class_shares".')
        findings.warn("assumed-value", text)
    shares = np.array([given.get(name, 1.0) for name in names])
    return shares / shares.sum()
