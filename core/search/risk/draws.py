"""The effects of every draw: solved, or interpolated between solves with a measured error."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...appraisal.investment.cash_flow import CashFlow
from ...appraisal.investment.interpolation import farthest_first, interpolated, term_count
from ...base.arrays import Floats
from ...base.digest import digest_of
from ...base.i18n import tr
from ...base.progress import Monitor
from ...solving.cluster import Workers
from ...solving.journal import Journal
from ...study.investment import Investment, Risk
from .draw_solver import Draw

CHECKED = ("npv", "financial_npv", "revenue")
_SPARE_SOLVES, _SOLVES_PER_CHECK = 6, 6
_ROUNDING = 1e-7  # of a figure


@dataclass(frozen=True)
class Draws:
    """The draws to appraise. `points` has the tornado's rows, and then one for each draw."""

    investment: Investment
    risk: Risk
    model_years: Sequence[int]  # of the investment's scenarios
    points: pd.DataFrame
    workers: Workers
    journal: Journal
    monitor: Monitor

    def appraised(self) -> tuple[pd.DataFrame, int, dict[str, float] | None]:
        """Return the points with their totals, the count of solves, and the interpolation's error.

        The draws that lie farthest from those solved are solved next. Each batch is first
        predicted from the earlier ones, and is the last if the largest error is within the
        tolerance. So the error is measured out of sample. It is a measurement, not a bound.
        """
        # Costs move no traffic, so points that differ only in them share a solve.
        traffic = self.points.drop(columns="cost", errors="ignore")
        keys = [tuple(row) for row in traffic.to_numpy().tolist()]
        place_of = {key: place for place, key in enumerate(dict.fromkeys(keys))}
        place = np.array([place_of[key] for key in keys])
        requests = [dict(zip(traffic.columns, key)) for key in place_of]
        axes = _scaled(np.array(list(place_of), float))
        tornado_count = place[: -self.risk.draws].max() + 1
        order = [*range(tornado_count), *farthest_first(axes, tornado_count)]
        count = term_count(axes.shape[1]) + _SPARE_SOLVES if self.risk.tolerance else len(order)
        names, effects, converged = self._solved([requests[at] for at in order[:count]], 0)
        error = None
        while len(effects) < len(order):
            done, batch = len(effects), order[len(effects) :][:_SOLVES_PER_CHECK]
            predicted = self._totals(names, _filled(axes, order, effects)[place])
            _, more, have_converged = self._solved([requests[at] for at in batch], done)
            effects, converged = np.vstack([effects, more]), [*converged, *have_converged]
            totals = self._totals(names, _filled(axes, order, effects)[place])
            error = (totals - predicted)[np.isin(place, batch)].abs().max()
            if self._is_tolerable(error, totals):
                break
        is_solved = np.isin(place, order[: len(effects)])
        # An interpolated draw rests on all the solves.
        has_converged = np.full(len(order), all(converged))
        has_converged[order[: len(effects)]] = converged
        totals = self._totals(names, _filled(axes, order, effects)[place])
        table = pd.concat([self.points, totals], axis=1)
        table = table.assign(solved=is_solved, converged=has_converged[place])
        return table, len(effects), None if error is None or is_solved.all() else dict(error)

    def _is_tolerable(self, error: pd.Series, totals: pd.DataFrame) -> bool:
        figures = totals[list(CHECKED)].iloc[-self.risk.draws :]
        spread = figures.quantile(0.9) - figures.quantile(0.1)
        allowed = self.risk.tolerance * spread + _ROUNDING * figures.abs().max()
        return not (error[list(CHECKED)] > allowed).any()  # a withheld figure has no error

    def _solved(self, requests: Sequence[Draw], done: int) -> tuple[list[str], Floats, list[bool]]:
        """Solve draws for the effects' names, `[request, scenario and effect]`, and convergence."""
        keys, known = list(map(digest_of, requests)), self.journal.answers
        missing = {key: request for key, request in zip(keys, requests) if key not in known}
        answers = self.workers.map(list(missing.values()), self.monitor)
        for count, key in enumerate(keys, done + 1):
            usual_count = max(done + len(keys), 24)
            stage = tr("Testing the risk: solve {count}").format(count=count)
            self.monitor.stage(stage, 0.15 + 0.75 * (count - 1) / usual_count)
            if key in missing:
                self.journal.add(key, next(answers))
        names = list(known[keys[0]]["effects"][0])
        rows = [[year[x] for year in known[key]["effects"] for x in names] for key in keys]
        return names, np.array(rows), [known[key]["converged"] for key in keys]

    def _totals(self, names: Sequence[str], effects: Floats) -> pd.DataFrame:
        rows, cost_factors = [], self.points.get("cost", np.ones(len(effects)))
        for of_point, cost_factor in zip(effects, cost_factors):
            self.monitor.tick()
            by_year = zip(self.model_years, of_point.reshape(len(self.model_years), -1))
            named = {year: dict(zip(names, amounts)) for year, amounts in by_year}
            rows.append(CashFlow.of(self.investment, named, cost_factor).totals)
        return pd.DataFrame(rows, self.points.index)


def _scaled(points: Floats) -> Floats:
    """Scale the points from the first, by each axis's span. An axis without one is dropped."""
    span = np.ptp(points, axis=0)
    return (points - points[0])[:, span > 0] / span[span > 0]


def _filled(axes: Floats, order: Sequence[int], effects: Floats) -> Floats:
    """Interpolate the effects at all the places, from those that come first in `order`."""
    solved, others = list(order[: len(effects)]), list(order[len(effects) :])
    filled = np.empty((len(order), effects.shape[1]))
    filled[solved] = effects
    if others:
        filled[others] = interpolated(axes[solved], effects, axes[others])
    return filled
