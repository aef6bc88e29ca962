"""Fits the OD table to the counts, and tests it on count sites that are held out."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...appraisal.counts import Counts, read_counts
from ...base.arrays import Floats
from ...base.errors import Findings, InputError
from ...base.i18n import tr
from ...base.progress import Monitor
from ...demand.furness import divided
from ...demand.od_table import ODTable
from ...io.tables.groups import EVERY
from ...models.case import Case
from ...models.model import Ability, SolveOptions
from ...models.solution import RouteShares, Solution
from ...solving.prepare import PreparedScenario, baseline_only, prepare, require
from ...solving.scenarios import solve_scenarios
from ...solving.session import Session
from ...study.sources import DemandSource
from ...study.study import Study
from . import fit_tables
from .count_sites import held_out, sites_of
from .spiess import CountFit
from .trip_table import TripTable, study_table, trip_table

_HELD_OUT_SHARE, _PRIOR_WEIGHT = 0.2, 0.2
_MOST_ROUNDS, _LEAST_GAIN = 8, 0.02


@dataclass(frozen=True)
class _Round:
    ratio: Floats
    objective: float
    traffic: fit_tables.Traffic


def fit_trips(study: Study, monitor: Monitor, session: Session | None = None) -> TripTable:
    """Fit the trips in rounds: adjust them on an equilibrium's routes, then solve it anew."""
    require(study, Ability.APPRAISAL)
    if study.observed is None or (source := study.observed.counts) is None:
        reason = tr('Give "counts" among the observations.')
        raise InputError(
            tr('"{name}" cannot be fitted. {reason}').format(name="trips", reason=reason)
        )
    change = study.scenarios[0].demand
    if change and any(change.applied_to(DemandSource(), x).is_given for x in study.class_names):
        raise InputError(
            tr("The first scenario has OD tables of its own. Give them to the classes to fit them.")
        )
    findings = Findings(monitor.tick)
    (baseline,) = prepare(baseline_only(study), findings, monitor, session)
    case, counts = baseline.case, read_counts(source, baseline.case, findings)
    site = sites_of(counts, case.roads)
    if not site.any():
        raise InputError(
            tr("Fitting trips needs counts at two or more sites, since some are held out.")
        )
    is_held_out = held_out(counts, site, source.hold_out or _HELD_OUT_SHARE)
    fitted_counts = replace(counts, amounts=counts.amounts.where(~is_held_out))
    prior = _prior_trips(case, fitted_counts, findings)
    fit = CountFit(fitted_counts, prior, source.prior_weight or _PRIOR_WEIGHT)
    before, after = _first_and_best_rounds(baseline, fit, monitor)

    monitor.stage(tr("Making the tables"), 0.92)
    earlier = study_table(study, case, monitor)
    converged = before.traffic.converged and after.traffic.converged
    if not converged:
        findings.warn(
            "not-converged", tr("Not every equilibrium converged. Allow more iterations.")
        )
    tables = fit_tables.tables(case, counts, site, is_held_out, before.traffic, after.traffic)
    table = _adjusted_table(earlier, case, after.ratio)
    made = trip_table(study, case, table, findings, earlier=earlier, converged=converged)
    fit_tables.describe(tables, made.trip_ends, study, findings)
    return replace(made, tables=tables, notes=findings.notes, findings=findings.warned)


def _prior_trips(case: Case, counts: Counts, findings: Findings) -> Floats:
    """Group the trips as `[od, class or 1, slot or 1]`, as far as the counts tell them apart."""
    amounts, trips = counts.amounts, case.trips.vehicles[:, :, None]
    if len(case.slots) > 1 and (amounts.slot != EVERY).any():
        if case.slot_choice.theta == 0:
            trips = trips * case.slot_choice.fixed_shares
            findings.note(tr("Each slot's trips were fitted to its counts."))
        else:
            text = tr(
                "Trips choose their slot, so only their totals were fitted. Set slot_theta to 0 to "
                "fit each slot to its counts."
            )
            findings.warn("model-limit", text)
    if len(case.classes) > 1 and (amounts.vehicle_class != EVERY).any():
        findings.note(tr("Each class's trips were fitted to its counts."))
        return trips
    return trips.sum(axis=1, keepdims=True)


def _first_and_best_rounds(
    baseline: PreparedScenario, fit: CountFit, monitor: Monitor
) -> tuple[_Round, _Round]:
    quiet, ratio = monitor.silent(), np.ones_like(fit.prior)
    rounds: list[_Round] = []
    while True:
        stage = tr("Fitting trips: equilibrium {count}").format(count=len(rounds) + 1)
        monitor.stage(stage, 0.05 + 0.85 * len(rounds) / (len(rounds) + 2))
        case = _with_ratio(baseline.case, ratio)
        solution, shares = _solve(replace(baseline, case=case), quiet)
        objective = fit.objective(ratio, fit.counts.modelled(solution.link_flow))
        least = min((x.objective for x in rounds), default=np.inf)
        rounds.append(_Round(ratio, objective, fit_tables.Traffic.of(case, solution, shares)))
        if len(rounds) > _MOST_ROUNDS or objective >= (1 - _LEAST_GAIN) * least:
            return rounds[0], min(rounds, key=lambda x: x.objective)
        ratio = fit.adjusted(ratio, shares, solution.link_flow, monitor.tick)
        del solution, shares  # first, so that two sets of routes are never in memory together


def _solve(prepared: PreparedScenario, monitor: Monitor) -> tuple[Solution, RouteShares]:
    """Solve from a cold start, so that a run of the fitted study gives the same figures."""
    options = SolveOptions(with_route_shares=True)
    solution = solve_scenarios([prepared], monitor, options=options)[0].solution
    if solution.route_shares is None:
        message = tr("The {model} model cannot fit trips. Choose another.")
        raise InputError(message.format(model=prepared.case.settings.type))
    return solution, solution.route_shares


def _with_ratio(case: Case, ratio: Floats) -> Case:
    choice, by_class = case.slot_choice, ratio[:, :, 0]
    if ratio.shape[2] > 1:
        weighted = choice.fixed_shares * ratio
        by_class = weighted.sum(axis=2)
        choice = replace(choice, fixed_shares=divided(weighted, by_class[:, :, None]))
    trips = replace(case.trips, vehicles=case.trips.vehicles * by_class)
    return replace(case, trips=trips, slot_choice=choice)


def _adjusted_table(table: ODTable, case: Case, ratio: Floats) -> ODTable:
    """Multiply the table by `ratio`. Unassigned trips, such as intrazonal ones, stay the same."""
    od = case.trips.position_of(table.zone_id[table.origin], table.zone_id[table.destination])
    trips, is_by_slot = table.trips, table.is_by_slot
    if ratio.shape[2] > 1:
        shares = case.slot_choice.fixed_shares  # one row serves all pairs where none differs
        split = trips[:, :, :1] * shares[od if len(shares) > 1 else [0]]
        trips, is_by_slot = np.where(is_by_slot[:, None], trips, split), np.ones_like(is_by_slot)
    factor = np.where(od[:, None, None] < 0, 1, ratio[od])
    return replace(table, trips=trips * factor, is_by_slot=is_by_slot)
