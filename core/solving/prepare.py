"""Study to cases and charges: everything short of solving."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from ..appraisal.solved import SolvedScenario
from ..base.digest import digest_of
from ..base.errors import Findings, InputError
from ..base.i18n import tr
from ..base.limits import check_memory
from ..base.progress import Monitor
from ..io.inputs import read_all_pair_tolls, read_inputs
from ..io.tables.pair_values import PairValues
from ..models.case import Case
from ..models.model import Ability
from ..models.registry import model_of
from ..models.solution import Solution
from ..network.changes import RoadPlan
from ..study.currency import value_of_time_warning
from ..study.scenario import Scenario
from ..study.sources import Source
from ..study.study import Study
from ..tolling.charges import Charges
from ..tolling.pricing import Pricing
from ..tolling.tariff_checks import checked_charges
from .cases import CaseBuilder
from .session import Session, SessionCache, fingerprint


@dataclass(frozen=True)
class PreparedScenario:
    scenario: Scenario
    case: Case
    pricing: Pricing
    charges: Charges
    compared_with: str  # these two are names of scenarios: see `Baselines`
    reference: str

    @property
    def name(self) -> str:
        return self.scenario.name

    def solved(self, solution: Solution) -> SolvedScenario:
        return SolvedScenario(self.scenario, self.case, self.charges, solution, self.compared_with)


def with_baselines(
    scenarios: Sequence[PreparedScenario], names: Iterable[str]
) -> list[PreparedScenario]:
    """Pick the scenarios of these names, and all that they are compared with, however remotely."""
    by_name, needed, pending = {x.name: x for x in scenarios}, set[str](), list(names)
    while pending:
        if (name := pending.pop()) not in needed:
            needed.add(name)
            pending += [by_name[name].compared_with, by_name[name].reference]
    return [x for x in scenarios if x.name in needed]


def with_cases(
    scenarios: Sequence[PreparedScenario], change: Callable[[Case], Case]
) -> list[PreparedScenario]:
    """Change each scenario's case. Those that shared one still do."""
    cases = {id(x.case): x.case for x in scenarios}
    changed = {key: change(case) for key, case in cases.items()}
    return [replace(x, case=changed[id(x.case)]) for x in scenarios]


def digest_of_scenarios(scenarios: Sequence[PreparedScenario]) -> str:
    """Digest the numbers that their solutions depend on, and not their names or their files."""
    at = {x.name: position for position, x in enumerate(scenarios)}
    return digest_of(
        [(x.case.digest, x.charges.digest, at[x.compared_with], at[x.reference]) for x in scenarios]
    )


def require(study: Study, ability: Ability) -> None:
    if not model_of(study.model).can(ability):
        message = (
            tr("The {model} model makes no skims. Run it without them.")
            if ability is Ability.SKIMS
            else tr('This needs a static model, and "{model}" is not one. Choose another.')
        )
        raise InputError(message.format(model=study.model.type))


def baseline_only(study: Study) -> Study:
    baseline = replace(study.scenarios[0], compare_with=None)
    return replace(study.with_only(baseline), optimize=None, investment=None)


def prepare(
    study: Study, findings: Findings, monitor: Monitor, session: Session | None = None
) -> list[PreparedScenario]:
    """Build each scenario's case and charges. One `InputError` has all the faults of a stage."""
    monitor.stage(tr("Reading the data"))
    cases = _cached_builder(study, findings, monitor, session).cases(study, findings, monitor)
    tables = read_all_pair_tolls(study, findings)
    findings.raise_faults()
    scenarios = priced_scenarios(study, cases, tables, findings)
    findings.raise_faults()
    return scenarios


def priced_scenarios(
    study: Study, cases: Sequence[Case], tables: Mapping[Source, PairValues], findings: Findings
) -> list[PreparedScenario]:
    # Not with the case's warnings, which a session reuses after a change of currency.
    for vehicle in study.classes:
        if warning := value_of_time_warning(vehicle.name, vehicle.value_of_time, study.currency):
            findings.warn("doubtful-value-of-time", warning)
    pricings = {id(case): Pricing(case.layout, case.classes, len(case.slots)) for case in cases}
    layouts = None if study.omits_roads else [pricing.layout for pricing in pricings.values()]
    names, baselines, scenarios = [x.name for x in study.scenarios], study.baselines, []
    for index, (scenario, case) in enumerate(zip(study.resolved_scenarios, cases)):
        with findings.gathering():
            pricing = pricings[id(case)]
            charges = checked_charges(pricing, scenario, tables, layouts, findings)
            model_of(case.settings).check(case, charges, scenario.name)
            baseline, reference = baselines.compared_with[index], baselines.reference[index] or 0
            scenarios.append(
                PreparedScenario(
                    scenario, case, pricing, charges, names[baseline], names[reference]
                )
            )
    return scenarios


def _cached_builder(
    study: Study, findings: Findings, monitor: Monitor, session: Session | None
) -> CaseBuilder:
    if session is None:
        return _read(study, findings, monitor)
    current = fingerprint(study)
    if session.cache is None or session.cache.fingerprint != current:
        session.cache = session.solver = None  # first, so that two networks are never in memory
        builder = _read(study, findings, monitor)
        if not findings.problems:
            session.cache = SessionCache(current, builder, findings.warned[:], findings.accounts[:])
        return builder
    builder = session.cache.builder
    findings.accounts += session.cache.accounts
    findings.add(session.cache.warnings)
    check_memory(replace(builder.size, study=study).result_bytes, tr("This study"))
    return builder


def _read(study: Study, findings: Findings, monitor: Monitor) -> CaseBuilder:
    inputs = read_inputs(study, findings, monitor)
    if findings.problems or inputs.links is None:
        read_all_pair_tolls(study, findings)  # so that its faults come with the others
        raise InputError(*findings.problems)
    monitor.stage(tr("Building the network"), 0.03)
    plan = RoadPlan.of(inputs.links, study, findings)
    monitor.tick()
    return CaseBuilder(study, inputs, plan, findings, monitor)
