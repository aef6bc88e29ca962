"""Solves one tariff. An answer never depends on the tariffs solved before it.

That is what lets a cluster give the local table, and a resumed search the uninterrupted one.
"""

from __future__ import annotations

import hashlib
import json
from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...base.about import VERSION
from ...base.arrays import Floats
from ...base.progress import Monitor
from ...models.case import Case
from ...models.commute.model import CommuteModel, totals
from ...models.logit.adjoint import toll_gradient
from ...models.logit.fixed_point import Start
from ...models.logit.model import LogitFixedPoint
from ...models.registry import Solver, solver_for
from ...results.tables import Solved
from ...study.json_form import to_json
from ...study.study import Scenario
from ...study.tariff import Tariff
from ...tolling.charges import Charges, tolls_of
from ..session import Session
from .figures import partials, static_figures, vc_figures

# A search by gradients compares tariffs that differ far less than a run's usual gap.
_GRADIENT_GAP = 1e-9


@dataclass(frozen=True)
class Request:
    """For the figures of a tariff, or else for their slopes towards some nudged tariffs."""

    tariff: Tariff
    slopes_of: tuple[str, ...] = ()
    nudged: tuple[Tariff, ...] = ()

    @property
    def key(self) -> str:
        return _digest(
            [replace(own, pairs=None) for own in (self.tariff, *self.nudged)], self.slopes_of
        )


@dataclass(frozen=True)
class SearchContext:
    """All that a worker needs besides the requests."""

    case: Case
    baseline: Charges
    listed: Floats  # the varied tariff's `listed_tolls`

    @property
    def gap(self) -> float:
        study = self.case.study
        is_tight = (
            study.model.type == "logit" and study.optimize and study.optimize.method == "gradient"
        )
        return min(study.model.target_gap, _GRADIENT_GAP) if is_tight else study.model.target_gap

    @property
    def key(self) -> str:
        """From the numbers themselves, so that it survives a move of the files."""
        case, study = self.case, self.case.study
        classes = [replace(own, demand=type(own.demand)(), constants=None) for own in study.classes]
        parts = (case.network, case.trips, case.slot_choice, self.baseline, self)
        arrays = [x for part in parts for x in vars(part).values() if isinstance(x, np.ndarray)]
        numbers = [hashlib.sha256(x.tobytes()).hexdigest() for x in arrays if x.dtype != object]
        labels = case.network.road_type.tolist(), case.network.link_id.tolist()
        baseline = replace(study.scenarios[0].tariff, pairs=None)
        return _digest(
            VERSION, self.gap, study.model, study.slots, classes, baseline, numbers, labels
        )


def _digest(*parts: Any) -> str:
    return hashlib.sha256(json.dumps(to_json(parts), default=str).encode()).hexdigest()[:20]


class Evaluator(ABC):
    def __init__(self, setting: SearchContext) -> None:
        self._setting, self._case = setting, setting.case
        self._baseline: dict[str, float] = {}

    @classmethod
    def of(
        cls, setting: SearchContext, monitor: Monitor, session: Session | None = None
    ) -> Evaluator:
        kind = setting.case.study.model.type
        if kind == "commute":
            return _Commute(setting, monitor)
        return (
            _Logit(setting, monitor, session)
            if kind == "logit"
            else _Deterministic(setting, monitor)
        )

    def answer(self, request: Request) -> dict[str, Any]:
        if request.slopes_of:
            return self._slopes(request)
        return self.figures(Scenario("", request.tariff), self.tolls(request.tariff))

    def tolls(self, tariff: Tariff) -> Charges:
        return tolls_of(self._case, tariff, self._setting.listed)

    def figures(self, scenario: Scenario, tolls: Charges) -> dict[str, float]:
        if not self._baseline:
            self._baseline = self._figures(self._case.study.scenarios[0], self._setting.baseline)
        figures = self._figures(scenario, tolls)
        surplus = self._baseline["cost"] - figures.pop("cost")
        welfare = surplus + figures["revenue"] - self._baseline["revenue"]
        return {**figures, "surplus_change": surplus, "welfare_change": welfare}

    @abstractmethod
    def solve(self, scenario: Scenario, tolls: Charges) -> Any:
        """In full, for the result's tables."""

    @abstractmethod
    def _figures(self, scenario: Scenario, tolls: Charges) -> dict[str, float]:
        """With `cost`: the travellers' expected least cost in money, up to a constant."""

    def _slopes(self, request: Request) -> dict[str, list[float]]:
        raise ValueError("Only the logit model has gradients.")


class _Logit(Evaluator):
    """Starts each tariff from the baseline's flows."""

    def __init__(self, setting: SearchContext, monitor: Monitor, session: Session | None) -> None:
        super().__init__(setting)
        solver, study = solver_for(self._case, monitor, session), self._case.study
        self._model, self._segments = solver.model, solver.segments
        solver.solve_all([(study.scenarios[0], setting.baseline, _silent)])  # decides the routes
        self._start: Start | None = None
        self._last: tuple[Charges, LogitFixedPoint] | None = None
        self._start = self._balance(setting.baseline).onward

    def solve(self, scenario: Scenario, tolls: Charges) -> Solved:
        found = self._segments.merge(self._model.equilibrium(self._balance(tolls)))
        return Solved(scenario, tolls, found, found.gap <= self._case.study.model.target_gap)

    def _figures(self, scenario: Scenario, tolls: Charges) -> dict[str, float]:
        case, balance = self._segments.case, self._balance(tolls)
        costs = (
            case.value_of_time[own.group.classes] @ own.total_cost_min for own in balance.loadings
        )
        return {
            "converged": balance.gap <= case.study.model.target_gap,
            "cost": float(sum(costs)),
            **static_figures(case, self._model.flows(balance), self._segments.split(tolls)),
        }

    def _slopes(self, request: Request) -> dict[str, list[float]]:
        split, by_class = self._segments.split, self.tolls(request.tariff)
        balance = self._balance(by_class)
        tolls, flows = split(by_class), self._model.flows(balance)
        gradients = [
            toll_gradient(
                self._model, balance, flows, partials(figure, self._segments.case, flows, tolls)
            )
            for figure in request.slopes_of
        ]
        slopes: dict[str, list[float]] = {figure: [] for figure in request.slopes_of}
        for tariff in request.nudged:
            nudged = split(self.tolls(tariff))
            for own, gradient in zip(slopes.values(), gradients):
                by_link = (gradient.link_factor * (nudged.link_factor - tolls.link_factor)).sum()
                own.append(float((gradient.pair * (nudged.pair - tolls.pair)).sum() + by_link))
        return slopes

    def _balance(self, tolls: Charges) -> LogitFixedPoint:
        # A tariff's slopes are asked for right after its figures.
        if self._last is None or not self._last[0].equals(tolls):
            self._last = None
            start = (self._segments.split(tolls), _silent, self._start, self._setting.gap)
            self._last = tolls, self._model.balance(*start)
        return self._last[1]


class _Deterministic(Evaluator):
    """Starts each tariff from nothing, because these solvers keep the paths of the last one."""

    def __init__(self, setting: SearchContext, monitor: Monitor) -> None:
        super().__init__(setting)
        self._monitor = monitor

    def solve(self, scenario: Scenario, tolls: Charges) -> Solved:
        return Solver(self._case, self._monitor).solve(scenario, tolls, _silent)

    def _figures(self, scenario: Scenario, tolls: Charges) -> dict[str, float]:
        case, solved = self._case, self.solve(scenario, tolls)
        cost_min = solved.equilibrium.solved_travel.vot_weighted_cost_min
        return {
            "converged": solved.converged,
            "cost": float((case.trips.vehicles * cost_min).sum(axis=0) @ case.value_of_time),
            **static_figures(case, solved.equilibrium, tolls),
        }


class _Commute(Evaluator):
    def __init__(self, setting: SearchContext, monitor: Monitor) -> None:
        super().__init__(setting)
        self._model = CommuteModel(self._case, monitor)
        self._first = self.solve(self._case.study.scenarios[0], setting.baseline)

    def solve(self, scenario: Scenario, tolls: Charges) -> Any:
        return self._model.solve(scenario, tolls, _silent)

    def _figures(self, scenario: Scenario, tolls: Charges) -> dict[str, float]:
        case, solved = self._case, self.solve(scenario, tolls)
        found = totals(case, solved, self._first)
        capacity_pcu = case.network.capacity_pcu_h * case.study.model.commute.step_min / 60
        names = ("converged", "total_time_min", "total_delay_min", "revenue", "co2_kg")
        return {
            **{name: found[name] for name in names},
            "cost": -found["surplus_change"],
            **vc_figures(case, case.flow_pcu(solved.outcome.link_flow) / capacity_pcu[:, None]),
        }


def _silent(_iteration: int, _gap: float) -> None:
    """A search reports its tariffs, not their iterations."""
