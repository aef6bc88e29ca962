"""Study to cases and charges: everything short of solving."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

from ..base.errors import Findings, InputError
from ..base.i18n import tr
from ..base.limits import check_memory
from ..base.progress import Monitor
from ..demand.slot_choice import build_slot_choice
from ..demand.trips import build_trips, closed_nodes
from ..io.inputs import Inputs, read_all_pair_tolls, read_inputs
from ..io.pair_values import PairValues
from ..models.case import Case
from ..models.memory import StudySize
from ..models.model import Ability
from ..models.registry import model_of
from ..network.delay import build_delay
from ..network.network import Network, build_network
from ..study.advice import setting_warnings
from ..study.currency import value_of_time_warning
from ..study.scenario import Scenario
from ..study.sources import DemandSource, Source
from ..study.study import Study
from ..tolling.charges import Charges
from ..tolling.layout import build_toll_layout
from ..tolling.pricing import Pricing
from ..tolling.tariff_checks import checked_charges
from .session import Session, SessionCache, fingerprint


@dataclass(frozen=True)
class PreparedScenario:
    scenario: Scenario
    case: Case
    pricing: Pricing
    charges: Charges


def require(study: Study, ability: Ability) -> None:
    if not model_of(study.model).can(ability):
        message = (
            tr("The {model} model makes no skims. Run it without them.")
            if ability is Ability.SKIMS
            else tr('This needs a static model, and "{model}" is not one. Choose another.')
        )
        raise InputError(message.format(model=study.model.type))


def baseline_only(study: Study) -> Study:
    return replace(study, scenarios=study.scenarios[:1], optimize=None)


def prepare(
    study: Study, findings: Findings, monitor: Monitor, session: Session | None = None
) -> list[PreparedScenario]:
    """Raises one `InputError` with all the faults of a stage."""
    monitor.stage(tr("Reading the data"))
    case = _cached_case(study, findings, monitor, session)
    tables = read_all_pair_tolls(study, findings)
    findings.raise_faults()
    scenarios = priced_scenarios(study, case, tables, findings)
    findings.raise_faults()
    return scenarios


def priced_scenarios(
    study: Study, case: Case, tables: Mapping[Source, PairValues], findings: Findings
) -> list[PreparedScenario]:
    # Not with the case's warnings, which a session reuses after a change of currency.
    for vehicle in study.classes:
        if warning := value_of_time_warning(vehicle.name, vehicle.value_of_time, study.currency):
            findings.warn(warning)
    pricing, scenarios = Pricing(case.layout, case.classes, len(case.slots)), []
    for scenario in study.resolved_scenarios:
        with findings.gathering():
            charges = checked_charges(pricing, scenario, tables, findings)
            model_of(case.settings).check(case, charges, scenario.name)
            scenarios.append(PreparedScenario(scenario, case, pricing, charges))
    return scenarios


def build_case(
    study: Study, inputs: Inputs, network: Network, findings: Findings, monitor: Monitor
) -> Case:
    trips = build_trips(study, inputs, network, findings)
    closed, size = closed_nodes(network, trips, findings), StudySize(study, network, trips)
    check_memory(model_of(study.model).memory_bytes(size) + size.result_bytes, tr("This study"))
    layout = build_toll_layout(
        study.toll_systems, network, trips.zone_node, closed, {}, findings, monitor
    )
    for warning in setting_warnings(study):
        findings.warn(warning)
    return Case(
        layout=layout,
        trips=replace(trips, zone_node=layout.zone_node),
        classes=tuple(replace(c, demand=DemandSource(), constants=None) for c in study.classes),
        slots=study.slots,
        settings=study.model,
        delay=build_delay(study, layout.network),
        slot_choice=build_slot_choice(study, inputs, trips, findings),
    )


def _cached_case(
    study: Study, findings: Findings, monitor: Monitor, session: Session | None
) -> Case:
    if session is None:
        return _read_case(study, findings, monitor)
    current = fingerprint(study)
    if session.cache is None or session.cache.fingerprint != current:
        session.cache = session.solver = None  # first, so that two networks are never in memory
        case = _read_case(study, findings, monitor)
        if not findings.problems:
            session.cache = SessionCache(current, case, findings.warnings[:], findings.accounts[:])
        return case
    case = session.cache.case
    findings.accounts += session.cache.accounts
    for warning in session.cache.warnings:
        findings.warn(warning)
    check_memory(StudySize(study, case.roads, case.trips).result_bytes, tr("This study"))
    return case


def _read_case(study: Study, findings: Findings, monitor: Monitor) -> Case:
    inputs = read_inputs(study, findings, monitor)
    if findings.problems or inputs.links is None:
        read_all_pair_tolls(study, findings)  # so that its faults come with the others
        raise InputError(*findings.problems)
    monitor.stage(tr("Building the network"), 0.03)
    network = build_network(inputs.links, study.network, findings)
    monitor.tick()
    return build_case(study, inputs, network, findings, monitor)
