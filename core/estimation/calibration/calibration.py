"""Fits a study's parameters to its observations, under the baseline's tolls."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...appraisal.counts import read_counts
from ...base.errors import Findings, InputError, listing, suggestion
from ...base.findings import Finding, WithFindings
from ...base.i18n import tr
from ...base.progress import Monitor
from ...io.formats.csv_output import write_csv
from ...io.saving.study_file import STUDY_NAME, StudyFile
from ...models.case import Case
from ...models.model import Ability
from ...models.registry import model_of
from ...models.solution import Solution
from ...solving.prepare import baseline_only, prepare, require
from ...solving.scenarios import solve_scenarios
from ...solving.session import Session
from ...study.observed import FITS, TRIPS, Observed
from ...study.sources import Source
from ...study.study import Study
from ..trips.fit_tables import TRIP_LENGTHS
from ..trips.fitting import fit_trips
from ..trips.trip_table import TripTable
from .parameters import Fit, TooFewObservationsError, fit_parameters, read_diversion
from .slot_constants import SlotFit, fit_slot_constants, read_slot_trips, with_fixed_slots

PARAMETERS = "calibration"  # the name of their file
_COLUMNS = ["parameter", "class", "slot", "before", "after", "standard_error"]
_SOLVES_TO_HALF_WAY = 10


@dataclass(frozen=True, eq=False)
class Calibration(WithFindings):
    """A study that was fitted to its observations.

    Attributes:
        parameters: `parameter`, `class`, `slot`, `before`, `after` and `standard_error`.
        notes: how closely the slots are reproduced.
        findings: what to know before using the fitted study, the most harmful first.
        warnings: their texts.
        converged: whether every fit settled, on equilibria that reached their gap.
        study: the fitted study, for `run`.
        trips: the fitted OD table, if that was asked for.
    """

    parameters: pd.DataFrame
    notes: list[str]
    findings: list[Finding]
    converged: bool
    study: Study
    original: Study  # not public
    trips: TripTable | None = None

    def save(self, folder: Path, monitor: Monitor) -> list[str]:
        """Write the fitted study in `folder`, and return notes on the files kept. Not public."""
        return self.save_as(StudyFile(folder / STUDY_NAME, self.original), monitor)

    def save_as(self, target: StudyFile, monitor: Monitor) -> list[str]:
        """Write the fitted study, and its parameters beside it. Not public."""
        if self.trips is not None:
            return self.trips.save_as(target, monitor, **{PARAMETERS: self.parameters})
        monitor.stage(tr("Writing the fitted study"), 0.97)
        notes: list[str] = []
        with target.staged(self.study, notes, monitor) as stage:
            write_csv(self.parameters, stage / target.beside(f"{PARAMETERS}.csv").name, monitor)
        return notes


def calibrate(
    study: Study, monitor: Monitor, session: Session | None = None, fit: Sequence[str] = ()
) -> Calibration:
    """Fit what `fit` names, or else every parameter that the model and the observations allow.

    The trips are fitted only if they are named. They come last, at the other fitted values.
    """
    if TRIPS not in fit:
        return _calibrate_parameters(study, monitor, session, fit)
    first = Calibration(pd.DataFrame(), [], [], True, study, study)
    if others := [name for name in fit if name != TRIPS]:
        first = _calibrate_parameters(study, monitor.silent(), session, others)
    made = fit_trips(first.study, monitor, session)
    findings, notes = first.findings + made.findings, first.notes + made.notes
    if {"route_theta", "value_of_time"} & set(others):
        text = tr("The other parameters were fitted to all the counts, those held out included.")
        findings.append(Finding("poor-fit", text))
    before, after = made.tables[TRIP_LENGTHS][["trips_before", "trips_after"]].sum()
    rows = [*first.parameters.itertuples(index=False), (TRIPS, "", "", before, after, np.nan)]
    made = replace(made, findings=findings, notes=notes, original=study)
    parameters, converged = pd.DataFrame(rows, columns=_COLUMNS), first.converged and made.converged
    return Calibration(parameters, notes, findings, converged, made.study or study, study, made)


def _calibrate_parameters(
    study: Study, monitor: Monitor, session: Session | None, fit: Sequence[str]
) -> Calibration:
    require(study, Ability.APPRAISAL)
    findings, observed = Findings(monitor.tick), study.observed or Observed()
    (baseline,) = prepare(baseline_only(study), findings, monitor, session)
    case = baseline.case
    keys = _parameters_to_fit(fit, case, observed)
    if "slots" in keys:  # the fitted constants settle both of these
        settled = "pooled-slots", "slot-length"
        findings.warned = [x for x in findings.warned if x.code not in settled]
    converged: list[bool] = []

    def solve(trial: Case) -> Solution:
        count = len(converged) + 1
        stage = tr("Calibrating: equilibrium {count}").format(count=count)
        monitor.stage(stage, 0.95 * count / (count + _SOLVES_TO_HALF_WAY))
        silent_monitor = monitor.silent()
        solution = solve_scenarios([replace(baseline, case=trial)], silent_monitor)[0].solution
        converged.append(solution.converged)
        return solution

    survey = counts = slots = parameters = None
    if "diversion" in keys and observed.diversion is not None:
        survey = read_diversion(observed.diversion, case, findings)
    if keys & {"route_theta", "value_of_time"} and observed.counts is not None:
        counts = read_counts(observed.counts, case, findings)
    if "slots" in keys:
        by_slot = read_slot_trips(observed.slot_trips, case, findings)
        slots = fit_slot_constants(case, by_slot, solve)
    while parameters is None and keys != {"slots"}:
        # Where the slots were observed, trips stay in them while the rest is fitted.
        held_case = case if slots is None else with_fixed_slots(case, slots.shares)
        try:
            parameters = fit_parameters(
                held_case, keys, survey, counts, solve, baseline.charges, monitor
            )
        except TooFewObservationsError as error:
            if fit or len(keys) == 1:
                raise
            keys.remove(name := next(kind for kind in error.kinds if kind in keys))
            findings.warn(
                "poor-fit", tr('"{name}" was not fitted. {reason}').format(name=name, reason=error)
            )
            continue
        case = replace(case, classes=parameters.case.classes, settings=parameters.case.settings)
        slots = slots and fit_slot_constants(case, by_slot, solve)

    classes = tuple(
        replace(vehicle_class, value_of_time=value)
        for vehicle_class, value in zip(study.classes, case.value_of_time.tolist())
    )
    fitted = replace(study, classes=classes, model=case.settings, provenance=None)
    rows = [] if parameters is None else _parameter_rows(parameters, study, findings)
    if slots is not None:
        fitted = _with_constants(fitted, slots, findings)
        rows += _constant_rows(study, fitted)
    is_settled = all(part is None or part.is_settled for part in (parameters, slots))
    if not is_settled:
        text = tr(
            "The calibration did not settle: the study holds the best values that were found. Ask "
            "for a smaller gap, fit fewer parameters, or check the observations."
        )
        findings.warn("not-converged", text)
    if not all(converged):
        message = tr("{count} of the {all} equilibria did not converge. Allow more iterations.")
        findings.warn(
            "not-converged", message.format(count=converged.count(False), all=len(converged))
        )
    return Calibration(
        pd.DataFrame(rows, columns=_COLUMNS),
        [] if slots is None else _slot_notes(slots),
        findings.warned,
        is_settled and all(converged),
        fitted,
        study,
    )


def _obstacles(case: Case, observed: Observed) -> dict[str, str]:
    """Say why each kind of parameter cannot be fitted; "" where it can."""
    model = model_of(case.settings)
    counts = "" if observed.counts else tr('Give "counts" among the observations.')
    reasons = dict.fromkeys(FITS, "")
    if len(case.slots) < 2 or case.settings.slot_theta == 0:
        reasons["slots"] = tr("Trips choose no slot. Give two or more, and a slot_theta above 0.")
    elif observed.slot_trips is None and not case.trips.slot_shares:
        reasons["slots"] = tr(
            'Give "slot_trips" among the observations, or OD tables with a column for each slot.'
        )
    if "diversion" not in model.parameters:
        reasons["diversion"] = tr("Only the diversion and incremental models have the curve.")
    elif observed.diversion is None:
        reasons["diversion"] = tr('Give "diversion" among the observations.')
    reasons["route_theta"] = (
        counts if "route_theta" in model.parameters else tr("Only the logit model has it.")
    )
    is_optimum = not model.can(Ability.TOLL_RESPONSE)
    reasons["value_of_time"] = tr("The system optimum ignores tolls.") if is_optimum else counts
    return reasons


def _parameters_to_fit(fit: Sequence[str], case: Case, observed: Observed) -> set[str]:
    for name in fit:
        if name not in FITS:
            message = tr('"{name}" cannot be fitted. {suggestion}')
            raise InputError(message.format(name=name, suggestion=suggestion(name, (*FITS, TRIPS))))
    obstacles = _obstacles(case, observed)
    keys = list(fit) or [name for name in FITS if not obstacles[name]] or FITS
    message = tr('"{name}" cannot be fitted. {reason}')
    if faults := [message.format(name=x, reason=obstacles[x]) for x in keys if obstacles[x]]:
        raise InputError(*faults)
    return set(keys)


def _parameter_rows(fit: Fit, study: Study, findings: Findings) -> list[tuple[Any, ...]]:
    rows, imprecise = [], []
    for (key, class_name), (value, error) in fit.values.items():
        settings = study.classes[study.class_names.index(class_name)] if class_name else study.model
        rows.append((key, class_name, "", getattr(settings, key), value, error))
        # b, c and d may well be near 0, so a large error says nothing of them unless infinite.
        if np.isinf(error) or (key not in "bcd" and error > value / 2):
            imprecise.append(key)
    if imprecise:
        message = tr(
            "The observations say little or nothing of {parameters}: see the standard errors. Add "
            "some from where routes compete, or keep the earlier values."
        )
        findings.warn(
            "poor-fit", message.format(parameters=listing(list(dict.fromkeys(imprecise))))
        )
    return rows


def _with_constants(study: Study, slots: SlotFit, findings: Findings) -> Study:
    classes = list(study.classes)
    for index in np.flatnonzero(slots.is_observed.any(axis=0)):
        vehicle_class = classes[index]
        if vehicle_class.constants is not None:
            message = tr('The table of slot constants of class "{name}" is replaced as a whole.')
            findings.warn("rows-left-out", message.format(name=vehicle_class.name))
        classes[index] = replace(
            vehicle_class,
            constant_min=slots.class_constants(index),
            constants=Source(table=slots.table(index)),
        )
    return replace(study, classes=tuple(classes))


def _constant_rows(study: Study, fitted: Study) -> list[tuple[Any, ...]]:
    slot_constants = [slot.constant_min for slot in study.slots]
    return [
        ("constant_min", after.name, *values, np.nan)
        for before, after in zip(study.classes, fitted.classes)
        if after.constants is not before.constants
        for values in zip(
            study.slot_names, before.constant_min or slot_constants, after.constant_min or ()
        )
    ]


def _slot_notes(slots: SlotFit) -> list[str]:
    vehicles = slots.case.trips.vehicles
    notes = [
        tr(
            "{pairs:,} OD pairs, with {share:.1%} of the trips, have constants of their own. No "
            "slot's share differs from the observed one by more than {error:.1e}. Other pairs take "
            "their class's constants."
        ).format(
            pairs=int(slots.is_observed.any(axis=1).sum()),
            share=vehicles[slots.is_observed].sum() / vehicles.sum(),
            error=slots.largest_error,
        )
    ]
    if slots.empty_cells:
        message = tr(
            "In {count:,} cases a pair had no trips in a slot, and no toll will move any there. If "
            "the table is from a sample, set smoothing_trips."
        )
        notes.append(message.format(count=slots.empty_cells))
    return notes
