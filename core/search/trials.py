"""Has tariffs solved, remembers their figures, and reports the best so far."""

from __future__ import annotations

import threading
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_COMPLETED, CancelledError, Future, ThreadPoolExecutor, wait
from dataclasses import dataclass, field
from typing import Any, TypeVar

import numpy as np

from ..base.arrays import Floats
from ..base.errors import Cancelled, TollscapeError
from ..base.i18n import tr
from ..base.progress import Monitor, Progress
from ..solving.cluster import Workers
from ..solving.journal import Journal
from .evaluator import Perturbation, Request
from .goals import NOISE, Figures, Goal
from .space import Point, Space

Item = TypeVar("Item")
Answer = TypeVar("Answer")
_TICK_SECONDS = 0.1
_PERTURBATION = 1e-6  # of a variable's range


@dataclass(frozen=True)
class Trial:
    point: Point
    figures: Figures


def trial_json(space: Space, trial: Trial, goal: Goal) -> dict[str, Any]:
    """Write a trial as JSON, for `Progress.best` and the dock. "tariff" is the first system's."""
    keys = space.tariff_keys(trial.point)
    return {
        "tariff": keys["tariff"] if "tariff" in keys else next(iter(keys["tariffs"].values())),
        "tariff_keys": keys,
        "amounts": space.named(trial.point),
        **trial_row(trial, goal),
    }


def trial_row(trial: Trial, goal: Goal) -> dict[str, Any]:
    return {
        "figures": {name: value for name, value in trial.figures.items() if name[0] != "_"},
        "feasible": goal.shortfall(trial.figures) == 0,
        "reason": "; ".join(goal.reasons(trial.figures)),
    }


class Trials:
    """The tariffs solved so far. Several searches may share it, each on a separate thread."""

    def __init__(
        self, space: Space, goal: Goal, workers: Workers, journal: Journal, monitor: Monitor
    ) -> None:
        self.space, self._goal = space, goal
        self._workers, self._journal, self._monitor = workers, journal, monitor
        self.tried: dict[Point, Figures] = {}  # the tariffs that could be charged as they are
        self.visited: dict[Point, Figures] = {}  # the unrounded ones too
        self._goal_for: Callable[[float], Goal] | None = None
        self._max_revenue = 0.0
        self._best: tuple[bool, Trial] | None = None
        self._best_json: dict[str, Any] | None = None
        self._stage, self._share, self._expected, self._count = "", (0.0, 0.0), 1, 0
        self._lock, self._stop = threading.Lock(), threading.Event()
        self._main_thread = threading.get_ident()

    def judge_by(self, goal: Goal) -> None:
        self._goal_for = None
        self._rank_by(goal)

    def _rank_by(self, goal: Goal) -> None:
        self._goal, self._best = goal, None
        if self.tried:
            self._show(self.best(goal), True)

    def judge_by_revenue(self, goal_for: Callable[[float], Goal]) -> None:
        """Let the goal follow the greatest revenue so far, until `judge_by`."""
        self._goal_for = goal_for

    def begin(self, stage: str, share: tuple[float, float], expected: int) -> None:
        """Begin a stage with its `share` of the progress bar, and the `expected` tariffs."""
        self._stage, self._share, self._expected, self._count = stage, share, expected, 0
        self._tick()

    def best(self, goal: Goal) -> Trial:
        return self.ranked(goal)[0]

    def ranked(self, goal: Goal) -> list[Trial]:
        """List the trials, best first. A further toll point must gain more than rounding noise."""

        def rank(point: Point) -> tuple[float, float, Point]:
            shortfall, cost = goal.rank(self.tried[point])
            count = len(self.space.tolled_links(point)) if self.space.toll_points else 0
            return shortfall, cost + NOISE * abs(cost) * count, point

        return [Trial(point, self.tried[point]) for point in sorted(self.tried, key=rank)]

    def figures(self, points: Sequence[Point], *, is_smooth: bool = False) -> list[Figures]:
        space = self.space

        def remember(position: int, figures: Figures) -> None:
            point = points[position]
            if not space.has_too_many_tolls(point):
                self._remember(Trial(point, figures), not (is_smooth and space.is_rounded))

        return self.answers(
            [Request(space.tariffs(x, is_smooth=is_smooth)) for x in points], remember
        )

    def gradients(self, point: Point, names: Sequence[str]) -> Floats:
        """Find smooth figures' gradients `[figure, variable]`, for each variable's whole range."""
        space, perturbations = self.space, []
        for group in space.groups:
            perturbed = np.array(point)
            perturbed[group.positions] += _PERTURBATION * space.span[group.positions]
            perturbations.append(
                Perturbation(space.tariffs(perturbed.tolist(), is_smooth=True), group.link_system)
            )
        request = Request(space.tariffs(point, is_smooth=True), tuple(names), tuple(perturbations))
        changes, gradients = self.answers([request])[0], np.empty((len(names), len(point)))
        positions = np.concatenate([group.positions for group in space.groups])
        gradients[:, positions] = [changes[name] for name in names]
        return gradients / _PERTURBATION

    def answers(
        self, requests: Sequence[Request], on_answer: Callable[[int, Any], None] = lambda *_: None
    ) -> list[Any]:
        keys, known = [request.key for request in requests], self._journal.answers
        waiting, running = list(range(len(keys)))[::-1], dict[Future[Any], int]()
        try:
            while waiting or running:
                self._tick()
                if waiting and keys[waiting[-1]] in known:
                    finished = [waiting.pop()]
                elif waiting and len(running) < self._workers.width:
                    position = waiting.pop()
                    running[self._workers.submit(requests[position])] = position
                    continue
                else:
                    done = wait(running, _TICK_SECONDS, FIRST_COMPLETED).done
                    self._workers.check()
                    finished = [self._record(keys, running.pop(future), future) for future in done]
                with self._lock:
                    for position in finished:
                        self._count += not requests[position].gradients_of
                        on_answer(position, known[keys[position]])
        finally:
            for future in running:
                future.cancel()
        self._tick()
        return [known[key] for key in keys]

    def in_parallel(self, search: Callable[[Item], Answer], items: Sequence[Item]) -> list[Answer]:
        """Run independent searches, side by side if there are workers for that."""
        if self._workers.width == 1 or threading.get_ident() != self._main_thread:
            return [search(item) for item in items]
        with ThreadPoolExecutor(self._workers.width) as threads:
            futures = [threads.submit(search, item) for item in items]
            try:
                while (pending := wait(futures, _TICK_SECONDS)).not_done:
                    self._tick()
                    for future in pending.done:
                        future.result()
                return [future.result() for future in futures]
            except BaseException:
                self._stop.set()
                raise

    def _record(self, keys: list[str], position: int, future: Future[Any]) -> int:
        try:
            answer = future.result()
        except TollscapeError:
            raise
        except (Exception, CancelledError) as error:  # only a cluster's futures fail here
            message = tr("The cluster failed ({error}). Run the search again to resume it.")
            raise TollscapeError(message.format(error=repr(error))) from error
        with self._lock:
            self._journal.add(keys[position], answer)
        return position

    def _remember(self, trial: Trial, is_exact: bool) -> None:
        if is_exact:
            self.tried[trial.point] = trial.figures
        self.visited[trial.point] = trial.figures
        if self._goal_for and trial.figures["revenue"] > self._max_revenue:
            self._max_revenue = trial.figures["revenue"]
            self._rank_by(self._goal_for(self._max_revenue))
        # Until a rounded tariff has been solved, an unrounded one is better than none.
        rank = (not is_exact, self._goal.rank(trial.figures))
        if self._best is None or rank < (not self._best[0], self._goal.rank(self._best[1].figures)):
            self._show(trial, is_exact)

    def _show(self, trial: Trial, is_exact: bool) -> None:
        self._best, shown = (is_exact, trial), trial_json(self.space, trial, self._goal)
        if not is_exact:
            shown["reason"] = "; ".join(filter(None, [shown["reason"], tr("not yet rounded")]))
        self._best_json = shown

    def _tick(self) -> None:
        if self._stop.is_set():
            raise Cancelled
        if threading.get_ident() == self._main_thread:
            start, end = self._share
            fraction = start + (end - start) * min(self._count / self._expected, 1)
            self._monitor.report(
                Progress(fraction, self._stage, iteration=self._count, best=self._best_json)
            )


@dataclass
class Search:
    """What a search found. Each tariff is as `trial_json` gives it."""

    baseline: dict[str, float]
    best: dict[str, Any] | None = None
    tables: dict[str, list[dict[str, Any]]] = field(default_factory=dict)
