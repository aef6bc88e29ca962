"""Fits the diversion curve to a survey, and `route_theta` and the values of time to counts."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...appraisal.counts import Counts
from ...base.arrays import Floats, Ints, ratio
from ...base.errors import Findings, InputError
from ...base.i18n import tr
from ...base.progress import Monitor
from ...demand.trips import od_positions
from ...io.tables.groups import EVERY
from ...io.tables.observed import Amounts, matched, read_amounts, required_heading
from ...io.tables.table import open_table
from ...models.case import Case
from ...models.model import Ability, SolveOptions
from ...models.registry import model_of
from ...models.solution import Solution
from ...study.observed import DiversionSource
from ...tolling.charges import Charges
from .likelihood import Estimate, Measurements, Shares, estimate

Solve = Callable[[Case], Solution]
Predictor = Callable[[Solution], Floats]  # the model's prediction of some observations
# In ln a, b, c and d. Each moves a share by about half a point.
_CURVE_STEPS = np.array([0.02, 0.01, 0.01, 0.02])


class TooFewObservationsError(InputError):
    """Too few observations for the parameters in `kinds`, the first to give up first."""

    kinds: tuple[str, ...] = ()


@dataclass(frozen=True)
class Fit:
    case: Case  # with the fitted values
    values: dict[tuple[str, str], tuple[float, float]]  # (key, class) -> value, standard error
    is_settled: bool


@dataclass(frozen=True)
class DiversionSurvey:
    amounts: Amounts  # all the trips
    on_expressway: Floats
    od: Ints


def read_diversion(source: DiversionSource, case: Case, findings: Findings) -> DiversionSurvey:
    table = open_table(source, tr("diversion survey"), findings)
    kinds = {x: required_heading(table, x, source.fields) for x in ("expressway", "surface")}
    tolled, free = (read_amounts(table, kind, {**source.fields, **kinds}, case) for kind in kinds)
    od = od_positions(table, source.fields, case.trips)
    return DiversionSurvey(replace(free, value=free.value + tolled.value), tolled.value, od)


class _Unknowns:
    """ln a, b, c and d; then the logarithms of factors on route_theta and the values of time.

    The values of time keep their proportions, unless every class has counts of its own.
    """

    def __init__(self, case: Case, keys: Collection[str], counts: Counts | None) -> None:
        model, self._case = case.settings, case
        counted = set() if counts is None else set(counts.amounts.vehicle_class) - {EVERY}
        count = len(case.classes)
        factor_of = np.arange(count) if len(counted) == count else np.zeros(count, int)
        self._of_parameter = np.append(np.arange(5), 5 + factor_of)
        kinds = [*["diversion"] * 4, "route_theta", *["value_of_time"] * (factor_of[-1] + 1)]
        self._is_fitted, self._keys = np.isin(kinds, list(keys)), keys
        self._initial, step = np.zeros((2, len(kinds)))
        self._initial[:4] = np.log(model.a), model.b, model.c, model.d
        step[:4], step[4:] = _CURVE_STEPS, model_of(model).calibration_step
        lower_bound = np.full(len(kinds), -np.inf)
        self._min_theta = model.slot_theta if len(case.slots) > 1 else 0.0
        if self._min_theta:
            lower_bound[4] = np.log(self._min_theta / model.route_theta)
        self.start, self.step, self.lower_bound = (
            x[self._is_fitted] for x in (self._initial, step, lower_bound)
        )

    def _all_values(self, fitted: Floats) -> Floats:
        values = self._initial.copy()
        values[self._is_fitted] = fitted
        return values[self._of_parameter]

    def case(self, fitted: Floats) -> Case:
        values, case = self._all_values(fitted), self._case
        model, factors = case.settings, np.exp(values[4:]).tolist()
        if "diversion" in self._keys:
            a, b, c, d = map(float, [np.exp(values[0]), *values[1:4]])
            model = replace(model, a=a, b=b, c=c, d=d)
        if "route_theta" in self._keys:
            model = replace(model, route_theta=max(model.route_theta * factors[0], self._min_theta))
        classes = tuple(
            replace(vehicle_class, value_of_time=vehicle_class.value_of_time * factor)
            for vehicle_class, factor in zip(case.classes, factors[1:])
        )
        return replace(case, classes=classes, settings=model)

    def fit(self, result: Estimate) -> Fit:
        case, errors = self.case(result.value), self._all_values(result.standard_error)
        names = [(key, "") for key in (*"abcd", "route_theta")]
        values = [getattr(case.settings, key) for key, _ in names]
        names += [("value_of_time", name) for name in case.class_names]
        values += case.value_of_time.tolist()
        scales = [values[0], 1, 1, 1, *values[4:]]
        rows = zip(names, values, errors * scales, self._is_fitted[self._of_parameter])
        estimates = {name: (x, error) for name, x, error, is_fitted in rows if is_fitted}
        return Fit(case, estimates, result.is_settled)


def fit_parameters(
    case: Case,
    keys: Collection[str],
    survey: DiversionSurvey | None,
    counts: Counts | None,
    solve: Solve,
    charges: Charges,
    monitor: Monitor,
) -> Fit:
    """Fit all at once, since the curve and the value of time can make up for each other."""
    survey = survey if "diversion" in keys else None
    counts = counts if {"route_theta", "value_of_time"} & set(keys) else None
    unknowns = _Unknowns(case, keys, counts)
    first_solution = solve(unknowns.case(unknowns.start))
    parts: list[tuple[Any, Predictor]] = []
    if survey is not None:
        parts.append(_survey_likelihood(survey, first_solution))
    if counts is not None:
        parameter_count = len(unknowns.start) - (0 if survey is None else len(_CURVE_STEPS))
        _require_enough(counts.amounts, parameter_count, "value_of_time", "route_theta")
        parts.append(_count_likelihood(counts, case))

    def predict(solution: Solution) -> list[Floats]:
        return [predictor(solution) for _, predictor in parts]

    model, latest = model_of(case.settings), {unknowns.start.tobytes(): first_solution}

    def solved(fitted: Floats) -> Solution:
        if (key := fitted.tobytes()) not in latest:
            latest.clear()
            latest[key] = solve(unknowns.case(fitted))
        return latest[key]

    def extrapolate(fitted: Floats, near: Floats) -> list[Floats]:
        solver, start = model.prepare(unknowns.case(fitted), monitor), solved(near).warm_start
        return predict(solver.solve(charges, SolveOptions(is_first_order=True), start=start))

    result = estimate(
        lambda fitted: predict(solved(fitted)),
        [data for data, _ in parts],
        *(unknowns.start, unknowns.step, unknowns.lower_bound),
        predict(first_solution),
        extrapolate if model.can(Ability.EXTRAPOLATION) else None,
    )
    return unknowns.fit(result)


def _survey_likelihood(
    survey: DiversionSurvey, first_solution: Solution
) -> tuple[Shares, Predictor]:
    def shares(solution: Solution, amounts: Amounts) -> Floats:
        travel, od = solution.solved_travel, survey.od[amounts.row]
        return ratio(amounts.pick(travel.tolled_trips, od), amounts.pick(travel.trips, od), 0)

    surveyed, share = survey.amounts, shares(first_solution, survey.amounts)
    reason = tr(
        "the study has no trips between these zones, or they have no choice between a toll-free "
        "route and an expressway."
    )
    is_used = (survey.od[surveyed.row] >= 0) & (share > 0) & (share < 1) & (surveyed.value > 0)
    used = matched(surveyed, is_used, reason)
    _require_enough(used, len(_CURVE_STEPS), "diversion")
    likelihood = Shares(survey.on_expressway[used.row], used.value)
    return likelihood, lambda solution: shares(solution, used)


def _count_likelihood(counts: Counts, case: Case) -> tuple[Measurements, Predictor]:
    def stabilised(vehicles: Floats) -> Floats:
        """Apply Anscombe's transform to the hourly flow. A difference in it is near the GEH."""
        return 2 * np.sqrt(np.maximum(vehicles, 0) / counts.hours(case) + 3 / 8)

    data = Measurements(stabilised(counts.amounts.value))
    return data, lambda solution: stabilised(counts.modelled(solution.link_flow))


def _require_enough(amounts: Amounts, parameter_count: int, *kinds: str) -> None:
    if len(amounts.value) <= parameter_count:
        message = tr(
            "{table} has {count} observations that can be used, too few to fit {parameters} "
            "parameters. Add more."
        )
        name, count = amounts.table.name, len(amounts.value)
        error = TooFewObservationsError(
            message.format(table=name, count=count, parameters=parameter_count)
        )
        error.kinds = kinds
        raise error
