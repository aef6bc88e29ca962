"""The rules that tie one part of a study to another."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

import numpy as np

from ...base.i18n import tr
from ..commute import clock, minutes, shares_by_minute
from ..names import CLASSES, SCENARIOS, SYSTEMS, slot_count_faults, unknown_names
from ..scenario import Scenario
from ..schema import Place
from ..study import ModelSettings, Study
from ..tariff import COMMUTE_KEYS, Tariff, by_slot
from ..toll_system import EXPRESSWAY, LINKS, PAIRS
from .investment import investment_faults


def contradictions(study: Study, place: Place) -> Iterator[str]:
    yield from _names(study, place)
    yield from _slot_choice(study, place)
    yield from _model(study.model, place.at("model"))
    if study.model.type == "commute":
        yield from _commute(study, place)
    for position, scenario in enumerate(study.scenarios):
        yield from _scenario(scenario, position, study, place.at("scenarios", scenario.name))
    for scenario, reference in zip(study.scenarios, study.baselines.reference):
        if reference is None:
            message = tr("the comparisons run in a circle. Let one of them be a baseline.")
            yield place.at("scenarios", scenario.name, "compare_with").says(message)
    yield from investment_faults(study, place)


def _scenario(scenario: Scenario, position: int, study: Study, place: Place) -> Iterator[str]:
    earlier = [other.name for other in study.scenarios[:position]]
    if scenario.based_on is not None and scenario.based_on not in earlier:
        message = tr('there is no earlier scenario "{name}". Name one that stands above this one.')
        yield place.at("based_on").says(message.format(name=scenario.based_on))
        return
    yield from _references(scenario, study, place)
    first, systems = study.system_names[0], {x.name: x for x in study.toll_systems or [EXPRESSWAY]}
    if scenario.tariff is not None:
        yield from tariff_faults(scenario.tariff, systems[first].charge, study, place)
        if first in scenario.tariffs and scenario.tariff != Tariff():
            message = tr('"tariff" and "tariffs" both price "{system}". Keep one of them.')
            yield place.says(message.format(system=first))
    for name, tariff in scenario.tariffs.items():
        if name in systems:
            yield from tariff_faults(tariff, systems[name].charge, study, place.at("tariffs", name))
    yield from unknown_names(SYSTEMS, scenario.tariffs, systems, place.at("tariffs"))
    if any(tariff.scheme != "fixed" for tariff in scenario.tariffs.values()):
        tariffs = study.resolved_scenarios[position].tariffs
        if sum(tariff.scheme != "fixed" for tariff in tariffs.values()) > 1:
            yield place.says(tr('only one toll system may have a "scheme". Remove the others.'))


def _references(scenario: Scenario, study: Study, place: Place) -> Iterator[str]:
    """Check the names by which a scenario's changes refer to other parts of the study."""
    names = [x.name for x in study.scenarios]
    yield from unknown_names(SCENARIOS, [scenario.compare_with], names, place.at("compare_with"))
    by_class = scenario.demand.by_class if scenario.demand else {}
    yield from unknown_names(CLASSES, by_class, study.class_names, place.at("demand"))
    for name, demand in by_class.items():
        here = place.at("demand", name, "slot_fields")
        yield from slot_count_faults(demand.slot_fields, study.slots, here)
    systems = [added.toll_system for step in scenario.network_steps for added in step.add]
    yield from unknown_names(SYSTEMS, systems, study.system_names, place.at("network"))
    for name in (x.name for x in study.toll_systems if x.cordon is not None and x.name in systems):
        message = tr('"{name}" is a cordon, and charges any road that crosses it. Remove "{key}".')
        yield place.at("network").says(message.format(name=name, key="toll_system"))


def _names(study: Study, place: Place) -> Iterator[str]:
    if not study.classes:
        message = tr('there are no "classes". Add one, with its value of time and OD table.')
        yield place.says(message)
    for part in ("slots", "classes", "toll_systems", "scenarios"):
        # Names become columns and file names, where case does not tell them apart.
        counts = Counter(item.name.casefold() for item in getattr(study, part))
        for name in (name for name, count in counts.items() if count > 1):
            yield place.at(part).says(tr('two are named "{name}". Rename one.').format(name=name))
    if "pcu" in map(str.casefold, study.class_names):
        message = tr('"pcu" stands for all classes in the results. Rename it.')
        yield place.at("classes").says(message)


def _model(model: ModelSettings, place: Place) -> Iterator[str]:
    if model.type == "incremental" and abs(sum(model.shares) - 1) > 1e-3:
        message = tr("the shares add up to {total:g}. Make them add up to 1.")
        yield place.says(message.format(total=sum(model.shares)))
    for road_type, curve in model.delay.items():
        if curve.type != "qv":
            continue
        here, points = place.at("delay", road_type), [(-1.0, 1.0), *curve.points]
        if not curve.points or any(a[0] >= b[0] or a[1] < b[1] for a, b in zip(points, points[1:])):
            message = tr(
                "a QV curve needs points whose volume/capacity rises while their share of the free "
                "speed, at most 1, never does."
            )
            yield here.says(message)
        if model.type == "system_optimum":
            yield here.says(tr("the system optimum needs a smooth curve. Use BPR or Davidson."))


def _commute(study: Study, place: Place) -> Iterator[str]:
    commute, here = study.model.commute, place.at("model")
    if commute.beta == 0:
        yield here.at("beta").says(tr("it must be below 0, such as -0.05."))
    first_min, last_min = minutes(commute.start), minutes(commute.end)
    if last_min <= first_min or (last_min - first_min) % commute.step_min:
        message = tr(
            "end ({end}) must come a whole number of {step}-minute steps after start ({start}). "
            "Correct one of them."
        )
        yield here.says(message.format(start=commute.start, end=commute.end, step=commute.step_min))
    for vehicle_class in study.classes:
        where = place.at("classes", vehicle_class.name) if vehicle_class.work_start else here
        earliest_min = min(shares_by_minute(vehicle_class.work_start or commute.work_start))
        if earliest_min <= first_min:
            yield where.at("work_start").says(
                tr(
                    "work starts at {time}, but nobody can leave before {start}. Start the "
                    "model's period earlier."
                ).format(time=clock(earliest_min), start=commute.start)
            )


def _timing(tariff: Tariff, model: ModelSettings, place: Place) -> Iterator[str]:
    if model.type != "commute":
        for name in COMMUTE_KEYS:
            if getattr(tariff, name) != getattr(Tariff(), name):
                message = tr('only the commute model reads "{key}". Remove it, or use that model.')
                yield place.says(message.format(key=name))
        return
    if tariff.window:
        first_min, last_min = map(minutes, tariff.window)
        if not any(first_min <= time <= last_min for time in model.commute.departures_min):
            message = tr("no departure step begins from {first} to {last}. Move or widen it.")
            yield place.at("window").says(
                message.format(first=tariff.window[0], last=tariff.window[1])
            )
    elif tariff.outside_factor:
        yield place.says(tr('"outside_factor" needs a "window". Give one, or remove it.'))
    if tariff.bottlenecks and tariff.scheme == "fixed":
        yield place.says(tr('a fixed toll has no "bottlenecks". Remove them, or choose a scheme.'))
    if tariff.per_wait_min is not None and tariff.scheme != "waiting_time":
        yield place.says(tr('"per_wait_min" needs the scheme "waiting_time". Set it.'))


def _slot_choice(study: Study, place: Place) -> Iterator[str]:
    model, slot_count = study.model, len(study.slots)
    if model.type == "logit" and slot_count > 1 and model.slot_theta > model.route_theta:
        yield place.at("model").says(
            tr(
                "slot_theta ({slot_theta:g}) may not exceed route_theta ({route_theta:g}). "
                "Lower slot_theta."
            ).format(slot_theta=model.slot_theta, route_theta=model.route_theta)
        )
    slot_shares = [slot.share for slot in study.slots if slot.share is not None]
    if slot_shares:
        yield from _shares(tuple(slot_shares), study, place.at("slots", "share"))
    for vehicle_class in study.classes:
        here = place.at("classes", vehicle_class.name)
        if vehicle_class.shares is not None:
            yield from _shares(vehicle_class.shares, study, here.at("shares"))
        fields, constants = vehicle_class.demand.slot_fields, vehicle_class.constant_min
        yield from slot_count_faults(fields, study.slots, here.at("slot_fields"))
        yield from slot_count_faults(constants, study.slots, here.at("constant_min"))


def _shares(shares: tuple[float, ...], study: Study, place: Place) -> Iterator[str]:
    yield from slot_count_faults(shares, study.slots, place)
    if abs(sum(shares) - 1) > 1e-3:
        message = tr("the shares add up to {total:g}. Make them add up to 1.")
        yield place.says(message.format(total=sum(shares)))
    if study.model.slot_theta > 0 and len(study.slots) > 1:
        yield place.says(tr("shares fix the slots. Set slot_theta to 0, or remove the shares."))


def tariff_faults(tariff: Tariff, charge: str, study: Study, place: Place) -> Iterator[str]:
    """Yield the faults of a tariff, for a toll system with that `charge`."""
    by_class = tariff.with_toll_classes({c.name: c.toll_class for c in study.classes})
    variants = [by_class.for_class(name) for name in study.class_names]
    for key, needed in (("pairs", PAIRS), ("by_link", LINKS)):
        if charge != needed and any(getattr(variant, key) for variant in variants):
            message = tr('"{key}" needs a toll system whose "charge" is "{charge}". Remove it.')
            yield place.says(message.format(key=key, charge=needed))
    named = [*tariff.by_class, *(name for variant in variants for name in variant.class_factor)]
    yield from unknown_names(CLASSES, named, study.class_names, place)
    slot_count = len(study.slots)
    for variant in variants:
        yield from _timing(variant, study.model, place)
        miscounted = [
            message
            for name, amount in variant.amounts().items()
            for message in slot_count_faults(amount, study.slots, place.at(name))
        ]
        yield from miscounted
        if not miscounted and any(
            by_slot(variant.min, slot_count) > by_slot(variant.max, slot_count, np.inf)
        ):
            yield place.says(tr("the floor (min) is above the cap (max). Correct one of them."))
