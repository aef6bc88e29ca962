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
from ...models.case import Problem
from ...models.commute.model import CommuteModel, totals
from ...models.logit.adjoint import toll_gradient
from ...models.logit.fixed_point import Start
from ...models.logit.model import Balance
from ...models.registry import Solver, solver_for
from ...results.tables import Solved
from ...study.json_form import to_json
from ...study.study import Scenario
from ...study.tariff import Tariff
from ...tolling.charges import Tolls, tolls_of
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
class Setting:
    """All that a worker needs besides the requests."""

    problem: Problem
    baseline: Tolls
    listed: Floats  # the varied tariff's `listed_tolls`

    @property
    def gap(self) -> float:
        study = self.problem.study
        is_tight = (
            study.model.type == "logit" and study.optimize and study.optimize.method == "gradient"
        )
        return min(study.model.target_gap, _GRADIENT_GAP) if is_tight else study.model.target_gap

    @property
    def key(self) -> str:
        """From the numbers themselves, so that it survives a move of the files."""
        problem, study = self.problem, self.problem.study
        classes = [replace(own, demand=type(own.demand)(), constants=None) for own in study.classes]
        parts = (problem.network, problem.trips, problem.slot_choice, self.baseline, self)
        arrays = [x for part in parts for x in vars(part).values() if isinstance(x, np.ndarray)]
        numbers = [hashlib.sha256(x.tobytes()).hexdigest() for x in arrays if x.dtype != object]
        labels = problem.network.road_type.tolist(), problem.network.link_id.tolist()
        baseline = replace(study.scenarios[0].tariff, pairs=None)
        return _digest(
            VERSION, self.gap, study.model, study.slots, classes, baseline, numbers, labels
        )


def _digest(*parts: Any) -> str:
    return hashlib.sha256(json.dumps(to_json(parts), default=str).encode()).hexdigest()[:20]


class Evaluator(ABC):
    def __init__(self, setting: Setting) -> None:
        self._setting, self._problem = setting, setting.problem
        self._baseline: dict[str, float] = {}

    @classmethod
    def of(cls, setting: Setting, monitor: Monitor, session: Session | None = None) -> Evaluator:
        kind = setting.problem.study.model.type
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

    def tolls(self, tariff: Tariff) -> Tolls:
        return tolls_of(self._problem, tariff, self._setting.listed)

    def figures(self, scenario: Scenario, tolls: Tolls) -> dict[str, float]:
        if not self._baseline:
            self._baseline = self._figures(self._problem.study.scenarios[0], self._setting.baseline)
        figures = self._figures(scenario, tolls)
        surplus = self._baseline["cost"] - figures.pop("cost")
        welfare = surplus + figures["revenue"] - self._baseline["revenue"]
        return {**figures, "surplus_change": surplus, "welfare_change": welfare}

    @abstractmethod
    def solve(self, scenario: Scenario, tolls: Tolls) -> Any:
        """In full, for the result's tables."""

    @abstractmethod
    def _figures(self, scenario: Scenario, tolls: Tolls) -> dict[str, float]:
        """With `cost`: the travellers' expected least cost in money, up to a constant."""

    def _slopes(self, request: Request) -> dict[str, list[float]]:
        raise ValueError("Only the logit model has gradients.")


class _Logit(Evaluator):
    """Starts each tariff from the baseline's flows."""

    def __init__(self, setting: Setting, monitor: Monitor, session: Session | None) -> None:
        super().__init__(setting)
        solver, study = solver_for(self._problem, monitor, session), self._problem.study
        self._model, self._segments = solver.model, solver.segments
        solver.solve_all([(study.scenarios[0], setting.baseline, _silent)])  # decides the routes
        self._start: Start | None = None
        self._last: tuple[Tolls, Balance] | None = None
        self._start = self._balance(setting.baseline).onward

    def solve(self, scenario: Scenario, tolls: Tolls) -> Solved:
        found = self._segments.merge(self._model.equilibrium(self._balance(tolls)))
        return Solved(scenario, tolls, found, found.gap <= self._problem.study.model.target_gap)

    def _figures(self, scenario: Scenario, tolls: Tolls) -> dict[str, float]:
        problem, balance = self._segments.problem, self._balance(tolls)
        costs = (
            problem.value_of_time[own.group.classes] @ own.total_cost_min
            for own in balance.loadings
        )
        return {
            "converged": balance.gap <= problem.study.model.target_gap,
            "cost": float(sum(costs)),
            **static_figures(problem, self._model.flows(balance), self._segments.split(tolls)),
        }

    def _slopes(self, request: Request) -> dict[str, list[float]]:
        split, by_class = self._segments.split, self.tolls(request.tariff)
        balance = self._balance(by_class)
        tolls, flows = split(by_class), self._model.flows(balance)
        gradients = [
            toll_gradient(
                self._model, balance, flows, partials(figure, self._segments.problem, flows, tolls)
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

    def _balance(self, tolls: Tolls) -> Balance:
        # A tariff's slopes are asked for right after its figures.
        if self._last is None or not self._last[0].equals(tolls):
            self._last = None
            start = (self._segments.split(tolls), _silent, self._start, self._setting.gap)
            self._last = tolls, self._model.balance(*start)
        return self._last[1]


class _Deterministic(Evaluator):
    """Starts each tariff from nothing, because these solvers keep the paths of the last one."""

    def __init__(self, setting: Setting, monitor: Monitor) -> None:
        super().__init__(setting)
        self._monitor = monitor

    def solve(self, scenario: Scenario, tolls: Tolls) -> Solved:
        return Solver(self._problem, self._monitor).solve(scenario, tolls, _silent)

    def _figures(self, scenario: Scenario, tolls: Tolls) -> dict[str, float]:
        problem, solved = self._problem, self.solve(scenario, tolls)
        cost_min = solved.equilibrium.solved_travel.cost_to_value_min
        return {
            "converged": solved.converged,
            "cost": float((problem.trips.vehicles * cost_min).sum(axis=0) @ problem.value_of_time),
            **static_figures(problem, solved.equilibrium, tolls),
        }


class _Commute(Evaluator):
    def __init__(self, setting: Setting, monitor: Monitor) -> None:
        super().__init__(setting)
        self._model = CommuteModel(self._problem, monitor)
        self._first = self.solve(self._problem.study.scenarios[0], setting.baseline)

    def solve(self, scenario: Scenario, tolls: Tolls) -> Any:
        return self._model.solve(scenario, tolls, _silent)

    def _figures(self, scenario: Scenario, tolls: Tolls) -> dict[str, float]:
        problem, solved = self._problem, self.solve(scenario, tolls)
        found = totals(problem, solved, self._first)
        capacity_pcu = problem.network.capacity_pcu_h * problem.study.model.commute.step_min / 60
        names = ("converged", "total_time_min", "total_delay_min", "revenue", "co2_kg")
        return {
            **{name: found[name] for name in names},
            "cost": -found["surplus_change"],
            **vc_figures(
                problem, problem.flow_pcu(solved.outcome.link_flow) / capacity_pcu[:, None]
            ),
        }


def _silent(_iteration: int, _gap: float) -> None:
    """A search reports its tariffs, not their iterations."""
