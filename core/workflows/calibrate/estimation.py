"""Maximum likelihood through the whole model, by Fisher scoring.

Each prediction is an equilibrium, so congestion's answer to a parameter is part of its estimate
and of its standard error.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import xlogy

from ...base.arrays import Floats

_MOST_ROUNDS, _HALVINGS = 40, 6
# Done when a step is this part of a standard error, or of the step that measures the slopes.
_SETTLED_ERRORS, _SETTLED_STEPS = 0.05, 1e-3
_LONGEST_MOVE_STEPS = 50
# Slopes are costly, and serve until the estimate has moved this far from where they were taken.
_STALE_STEPS, _CLOSE_STEPS = 5, 0.25
# A step that is this small and will not shrink is the solver's noise.
_NOISE_ERRORS, _NOISE_STEPS = 0.5, 0.1
_LEAST_SHARE, _LEAST_INFORMATION, _LEVEL_LOSS = 1e-9, 1e-10, 1e-4


@dataclass(frozen=True)
class Shares:
    """Of `total` trips, `chosen` took an option: a binomial likelihood."""

    chosen: Floats
    total: Floats

    @property
    def observed(self) -> Floats:
        return self.chosen / self.total

    def weight(self, share: Floats) -> Floats:
        share = np.clip(share, _LEAST_SHARE, 1 - _LEAST_SHARE)
        return self.total / (share * (1 - share))

    def loss(self, share: Floats) -> float:
        share = np.clip(share, _LEAST_SHARE, 1 - _LEAST_SHARE)
        return -2 * (xlogy(self.chosen, share) + xlogy(self.total - self.chosen, 1 - share)).sum()


@dataclass(frozen=True)
class Measurements:
    """Values whose chance errors have a variance of 1: least squares."""

    observed: Floats

    def weight(self, predicted: Floats) -> Floats:
        return np.ones_like(predicted)

    def loss(self, predicted: Floats) -> float:
        return float(((predicted - self.observed) ** 2).sum())


@dataclass(frozen=True)
class Estimate:
    value: Floats
    standard_error: Floats  # infinite where the observations say nothing of a parameter
    is_settled: bool


def estimate(
    predict: Callable[[Floats], list[Floats]],
    surveys: Sequence[Shares | Measurements],
    start: Floats,
    step: Floats,
    least: Floats,
    predicted: list[Floats],
) -> Estimate:
    """`predicted` is `predict(start)`, with an array for each survey. `step` is a small change
    that stands out from the solver's noise.
    """
    value, slopes_at, is_settled, last_steps = start, None, False, np.inf
    observed = np.concatenate([survey.observed for survey in surveys])

    def loss(parts: list[Floats]) -> float:
        return sum(own.loss(part) / by for own, part, by in zip(surveys, parts, dispersions))

    for _ in range(_MOST_ROUNDS):
        now = np.concatenate(predicted)
        if slopes_at is None or np.abs((value - slopes_at) / step).max() > _STALE_STEPS:
            changes = [np.concatenate(predict(value + change)) - now for change in np.diag(step)]
            slopes, slopes_at = np.column_stack(changes), value  # for one step of each
        weights = [survey.weight(part) for survey, part in zip(surveys, predicted)]
        scatters = [
            (own * (survey.observed - part) ** 2).sum() / max(len(part) - len(value), 1)
            for own, survey, part in zip(weights, surveys, predicted)
        ]
        # A survey that scatters more than chance allows holds less than its numbers claim.
        dispersions = np.maximum(scatters, 1)
        weight = np.concatenate([own / by for own, by in zip(weights, dispersions)])
        information = slopes.T @ (weight[:, None] * slopes)
        score = slopes.T @ (weight * (observed - now))
        is_free = (value > least) | (score > 0)
        free = information * np.outer(is_free, is_free), score * is_free
        move = _move(*free, np.inf)
        errors, steps = np.sqrt(max(move @ information @ move, 0)), np.abs(move).max()
        is_small = errors < _SETTLED_ERRORS * min(max(scatters), 1) ** 0.5 or steps < _SETTLED_STEPS
        is_crawling = steps > last_steps / 2
        is_noise = is_crawling and errors < _NOISE_ERRORS and steps < _NOISE_STEPS
        # The verdict and the standard errors need slopes from close by.
        is_close = np.abs((value - slopes_at) / step).max() < _CLOSE_STEPS
        if (is_small or is_noise) and is_close:
            is_settled = True
            break
        if is_small or (is_crawling and slopes_at is not value):
            slopes_at, last_steps = None, np.inf
            continue
        last_steps = steps
        for halving in range(_HALVINGS):
            reach = min(steps, _LONGEST_MOVE_STEPS) / 2**halving
            trial = np.maximum(value + step * _move(*free, reach), least)
            # Where nothing changes until a route tips over, a level move is progress too.
            if loss(tried := predict(trial)) <= loss(predicted) + _LEVEL_LOSS * (errors > 1):
                value, predicted = trial, tried
                break
        else:
            if is_close:
                # Only the solver's noise, or a kink, is left, if the step was a small one.
                is_settled = bool(errors < 1 or steps < 1)
                break
            slopes_at = None
    inverse, is_known = _inverse(information)
    return Estimate(value, np.where(is_known, step * np.sqrt(np.diag(inverse)), np.inf), is_settled)


def _move(information: Floats, score: Floats, reach: float) -> Floats:
    """Levenberg and Marquardt's: a shorter move gives up the least certain directions first."""
    move, damping = _inverse(information)[0] @ score, _LEAST_INFORMATION * information.max()
    while np.abs(move).max() > reach:
        damping *= 1.3
        move = np.linalg.solve(information + damping * np.eye(len(score)), score)
    return move


def _inverse(information: Floats) -> tuple[Floats, Floats]:
    """The pseudo-inverse, and whether each parameter is told apart from the others."""
    strength, axes = np.linalg.eigh(information)
    is_seen = strength > _LEAST_INFORMATION * strength.max(initial=1.0)
    inverse = axes[:, is_seen] / strength[is_seen] @ axes[:, is_seen].T
    return inverse, (axes[:, ~is_seen] ** 2).sum(axis=1) < 1e-6
