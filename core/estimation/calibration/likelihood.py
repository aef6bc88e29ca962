"""Maximum likelihood through the whole model, by Fisher scoring (McCullagh and Nelder, 1989).

Each prediction is an equilibrium, so estimates and standard errors allow for congestion.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import xlogy

from ...base.arrays import Floats

_MAX_ROUNDS, _HALVINGS = 40, 6
# Done when a step is this part of a standard error, or of the step that measures the gradients.
_SETTLED_ERRORS, _SETTLED_STEPS = 0.05, 1e-3
_LONGEST_MOVE_STEPS = 50
# Gradients are costly, and serve until the estimate has moved this far from where they were taken.
_STALE_STEPS, _CLOSE_STEPS = 5, 0.25
# A step that is this small and will not shrink is the solver's noise.
_NOISE_ERRORS, _NOISE_STEPS = 0.5, 0.1
_PERTURBATION_STEPS, _FLAT = 1e-3, 1e-7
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
    lower_bound: Floats,
    predicted: list[Floats],
    extrapolate: Callable[[Floats, Floats], list[Floats]] | None = None,
) -> Estimate:
    """Fit the parameters to the surveys, from `start`.

    `predicted` is `predict(start)`, with an array for each survey. `step` is a small change
    that stands out from the solver's noise. `extrapolate(x, near)` is `predict(x)` to first order
    from `near`; it gives the gradients without solving again, for as long as they lead downhill.
    """
    value, gradients_at, is_settled, last_steps = start, None, False, np.inf
    observed = np.concatenate([survey.observed for survey in surveys])

    def loss(parts: list[Floats]) -> float:
        losses = [survey.loss(part) for survey, part in zip(surveys, parts)]
        return float(np.sum(losses / dispersions))

    for _ in range(_MAX_ROUNDS):
        prediction = np.concatenate(predicted)
        if gradients_at is None or np.abs((value - gradients_at) / step).max() > _STALE_STEPS:
            changes = []
            for change in np.diag(step):
                tangent = np.zeros(1)
                if extrapolate is not None:
                    perturbed = extrapolate(value + _PERTURBATION_STEPS * change, value)
                    tangent = (np.concatenate(perturbed) - prediction) / _PERTURBATION_STEPS
                # Until a route switches nothing changes, but a whole step may reach that point.
                is_flat = np.abs(tangent).max() < _FLAT * np.abs(prediction).max()
                changes.append(
                    np.concatenate(predict(value + change)) - prediction if is_flat else tangent
                )
            gradients, gradients_at = np.column_stack(changes), value  # for one step of each
        weights = [survey.weight(part) for survey, part in zip(surveys, predicted)]
        scatters = [
            (weight * (survey.observed - part) ** 2).sum() / max(len(part) - len(value), 1)
            for weight, survey, part in zip(weights, surveys, predicted)
        ]
        # Quasi-likelihood: an overdispersed survey gets less weight.
        dispersions = np.maximum(scatters, 1)
        weight = np.concatenate(list(map(np.divide, weights, dispersions)))
        information = gradients.T @ (weight[:, None] * gradients)
        score = gradients.T @ (weight * (observed - prediction))
        is_free = (value > lower_bound) | (score > 0)
        free = information * np.outer(is_free, is_free), score * is_free
        move = _move(*free, np.inf)
        errors, steps = np.sqrt(max(move @ information @ move, 0)), np.abs(move).max()
        is_small = errors < _SETTLED_ERRORS * min(max(scatters), 1) ** 0.5 or steps < _SETTLED_STEPS
        is_stalling = steps > last_steps / 2
        is_noise = is_stalling and errors < _NOISE_ERRORS and steps < _NOISE_STEPS
        # The convergence test and the standard errors need gradients taken nearby.
        is_close = np.abs((value - gradients_at) / step).max() < _CLOSE_STEPS
        if (is_small or is_noise) and is_close:
            is_settled = True
            break
        if is_small or (is_stalling and gradients_at is not value):
            gradients_at, last_steps = None, np.inf
            continue
        last_steps = steps
        for halving in range(_HALVINGS):
            radius = min(steps, _LONGEST_MOVE_STEPS) / 2**halving
            trial = np.maximum(value + step * _move(*free, radius), lower_bound)
            # The loss is flat until a route switches, so a level move is accepted too.
            at_trial = predict(trial)
            if loss(at_trial) <= loss(predicted) + (_LEVEL_LOSS if errors > 1 else 0):
                value, predicted = trial, at_trial
                break
        else:
            if extrapolate is not None:  # at a kink, a chord is a better guide
                extrapolate = None
            elif is_close:
                # Only the solver's noise, or a kink, is left, if the step was a small one.
                is_settled = bool(errors < 1 or steps < 1)
                break
            gradients_at = None
    inverse, is_identified = _inverse(information)
    standard_error = np.where(is_identified, step * np.sqrt(np.diag(inverse)), np.inf)
    return Estimate(value, standard_error, is_settled)


def _move(information: Floats, score: Floats, radius: float) -> Floats:
    """Find a Levenberg-Marquardt move: a shorter one gives up the least certain directions."""
    move, damping = _inverse(information)[0] @ score, _LEAST_INFORMATION * information.max()
    while np.abs(move).max() > radius:
        damping *= 1.3
        move = np.linalg.solve(information + damping * np.eye(len(score)), score)
    return move


def _inverse(information: Floats) -> tuple[Floats, Floats]:
    """Return the pseudo-inverse, and whether each parameter is told apart from the others."""
    eigenvalues, eigenvectors = np.linalg.eigh(information)
    is_informative = eigenvalues > _LEAST_INFORMATION * eigenvalues.max(initial=1.0)
    basis = eigenvectors[:, is_informative]
    inverse = basis / eigenvalues[is_informative] @ basis.T
    return inverse, (eigenvectors[:, ~is_informative] ** 2).sum(axis=1) < 1e-6
