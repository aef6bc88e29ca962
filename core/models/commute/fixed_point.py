"""Finds the equilibrium: the inflows that cause the queues which commuters expect.

Successive averages are slow where queues are long, and can oscillate. So block Gauss-Seidel sweeps
over the batches get near, and Anderson acceleration (Anderson, 1965) finishes.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...base.arrays import Floats, Ints, widened
from ..model import IterationReport
from .charges import StepCharges
from .loading import Loader

# Single precision is twice as fast, and good for gaps down to this.
_SINGLE_PRECISION_GAP = 1e-4
_FEWEST_BATCHES = 4
_SWEEP_SHARE, _LEAST_SWEEP_SHARE = 0.45, 0.1
_MIXED_SHARE, _HISTORY_LENGTH, _MAX_STALLED = 0.3, 15, 40
_PLAIN_STEPS, _LEAST_MIXED_SHARE = 6, 0.01
# A toll worth so much utility would empty any step that can be avoided.
MOST_PRICE = 40.0
# The utility that a toll takes away for each unit of volume/capacity over 1.
_STIFFNESS = 8.0


@dataclass(frozen=True)
class Iterate:
    """A state and its gap. It has a row of PCU inflows by link, and then one by priced link."""

    state: Floats
    gap: float


class FixedPoint:
    """One solve. At the `priced` links it also finds the tolls that hold inflow to capacity.

    Those tolls are multipliers of an augmented Lagrangian (Hestenes, 1969): a step's toll is its
    multiplier plus the overload. The state holds them times capacity, to weigh like flows.
    """

    def __init__(
        self, loader: Loader, charges: StepCharges, priced: Ints, report: IterationReport
    ) -> None:
        model = loader.case.settings
        self._loader, self._charges, self._priced, self._report = loader, charges, priced, report
        self._target_gap, self._max_iterations = model.target_gap, model.max_iterations
        self._dtype: Any = np.float32 if self._target_gap >= _SINGLE_PRECISION_GAP else float
        self._link_count = len(loader.capacity_pcu)
        # Just under capacity, so that what the gap leaves over forms no queue.
        self._limit_pcu = loader.capacity_pcu[priced, None] * (1 - 3 * min(self._target_gap, 0.01))
        self.iterations = 0
        self.by_batch: list[Floats] = []

    def solve(self, by_batch: list[Floats]) -> Iterate:
        """Find the equilibrium, from each batch's earlier inflows in `by_batch` if it has any."""
        state = np.zeros((self._link_count + len(self._priced), 1), self._dtype)
        if len(self._loader.batches) >= _FEWEST_BATCHES:
            self.by_batch = list(by_batch)
            state = self._sweep(state)
        return self._anderson(state)

    def expected(self, state: Floats) -> tuple[Floats, StepCharges]:
        """Return the waits and the charges that a state stands for."""
        wait = self._loader.waits(state[: self._link_count])
        if not len(self._priced):
            return wait, self._charges
        price = np.zeros((self._link_count, state.shape[1]))
        price[self._priced] = _STIFFNESS * self._prices(state) / self._limit_pcu
        return wait, replace(self._charges, link_price=price)

    def _prices(self, state: Floats) -> Floats:
        inflow, limit = np.maximum(state[self._priced], 0), self._limit_pcu
        overload = 2 * limit * (inflow - limit) / (inflow + limit)
        return np.clip(state[self._link_count :] + overload, 0, MOST_PRICE / _STIFFNESS * limit)

    def _sweep(self, state: Floats) -> Floats:
        """Let one batch after another react to the queues that the others have just left.

        A new order in each sweep keeps them from oscillating. The first loads incrementally.
        """
        loader, links, order = self._loader, self._link_count, np.random.default_rng(0)
        is_loaded = bool(self.by_batch)
        parts = self.by_batch = self.by_batch or [state[:links]] * len(loader.batches)
        state = widened(state, max(part.shape[1] for part in parts))
        for part in parts:
            state[:links, : part.shape[1]] += part
        share, gaps = _SWEEP_SHARE, [np.inf] * 2
        while self.iterations < self._max_iterations - 1 and share >= _LEAST_SWEEP_SHARE:
            residual = np.zeros_like(state)
            for batch in order.permutation(len(parts)).tolist():
                inflow = loader.inflow_pcu(*self.expected(state), self._dtype, [batch])
                if inflow.shape[1] > state.shape[1]:
                    state, residual = (widened(x, inflow.shape[1]) for x in (state, residual))
                part = widened(parts[batch], state.shape[1])
                change = -part
                change[:, : inflow.shape[1]] += inflow
                residual[:links] += change
                change *= share if is_loaded else 1
                state[:links] += change
                parts[batch] = np.add(part, change, out=part)
                repricing = (self._prices(state) - state[links:]) / len(parts)
                residual[links:] += repricing
                state[links:] += share * repricing
            is_loaded = True
            gaps.append(self._report_gap(residual, state))
            if gaps[-1] <= self._target_gap:
                break
            if gaps[-1] > (1 - share / 4) * gaps[-3]:
                share, gaps = 0.75 * share, [np.inf] * 2
        return state

    def _anderson(self, state: Floats) -> Iterate:
        """Iterate by Anderson's method. On a stall, restart from the best with shorter steps."""
        best, share, stalled = Iterate(state, np.inf), _MIXED_SHARE, 0
        plain_until = _PLAIN_STEPS
        moves: list[Floats] = []
        residuals: list[Floats] = []
        while self.iterations < self._max_iterations and share >= _LEAST_MIXED_SHARE:
            inflow = self._loader.inflow_pcu(*self.expected(state), self._dtype)
            if inflow.shape[1] > state.shape[1]:
                state = widened(state, inflow.shape[1])
                moves, residuals = (
                    [widened(x, state.shape[1]) for x in xs] for xs in (moves, residuals)
                )
            target_state = np.vstack([widened(inflow, state.shape[1]), self._prices(state)])
            residual = (target_state - state).astype(state.dtype)
            gap = self._report_gap(residual, target_state)
            stalled = 0 if gap < 0.95 * best.gap else stalled + 1
            best = Iterate(state, gap) if gap < best.gap else best
            if gap <= self._target_gap:
                break
            if stalled > _MAX_STALLED:
                state, share = best.state, share / 2
                plain_steps = round(_PLAIN_STEPS / share)
                stalled, plain_until = -plain_steps, self.iterations + plain_steps
                continue
            # Far from the answer, old residuals mislead: plain steps go first.
            depth = _HISTORY_LENGTH if self.iterations > plain_until else 1
            moves = [*moves, state + share * residual][-depth:]
            residuals = [*residuals, residual][-depth:]
            state = np.maximum(np.tensordot(_mixing_weights(residuals), moves, 1), 0)
        return best

    def _report_gap(self, residual: Floats, state: Floats) -> float:
        """Report the misplaced share of inflow, or of capacity in tolled steps if larger."""
        links, limit_pcu = self._link_count, self._limit_pcu
        tolled_pcu = max((limit_pcu * (state[links:] > 1e-3 * limit_pcu)).sum(), limit_pcu.sum())
        parts = (residual[:links], state[:links].sum(dtype=float)), (residual[links:], tolled_pcu)
        gap = max(float(np.abs(error).sum(dtype=float) / (total or 1)) for error, total in parts)
        self.iterations += 1
        self._report(self.iterations, gap)
        return gap


def _mixing_weights(residuals: list[Floats]) -> Floats:
    """Find the weights, adding up to 1, whose mix of the residuals is smallest."""
    flat = np.reshape(residuals, (len(residuals), -1))
    products = (flat @ flat.T).astype(float)
    damping = max(100 * np.finfo(flat.dtype).eps, 1e-9) * np.diag(products.diagonal())
    weights = np.linalg.solve(products + damping, np.ones(len(flat)))
    return (weights / weights.sum()).astype(flat.dtype)
