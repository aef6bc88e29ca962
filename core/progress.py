"""Progress and cancellation: one callback, which may raise `Cancelled`."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from typing import TypeVar

Item = TypeVar("Item")
Answer = TypeVar("Answer")

# The sweeps are bound by memory traffic, so more threads than this gain nothing.
_MOST_THREADS = 4


@dataclass(frozen=True)
class Progress:
    """Where a run is. `scenario`, `iteration` and `gap` are set while one is being solved."""

    fraction: float
    stage: str
    scenario: str | None = None
    iteration: int | None = None
    gap: float | None = None


class Monitor:
    """Calls the user's callback often enough that cancelling takes under a second."""

    def __init__(self, callback: Callable[[Progress], object] | None = None) -> None:
        self._callback = callback
        self._latest = Progress(0.0, "")

    def report(self, progress: Progress) -> None:
        # A scenario that is solved twice must not move the bar backwards.
        self._latest = replace(progress, fraction=max(progress.fraction, self._latest.fraction))
        self.tick()

    def stage(self, text: str, fraction: float = 0.0) -> None:
        self.report(Progress(fraction, text))

    def tick(self) -> None:
        """Give the callback a chance to cancel."""
        if self._callback is not None:
            self._callback(self._latest)

    def map(self, work: Callable[[Item], Answer], items: Sequence[Item]) -> list[Answer]:
        """Work on the items in threads, ticking on the calling thread after each."""
        self.tick()
        if len(items) < 2:
            return [work(item) for item in items]
        pool = ThreadPoolExecutor(min(os.cpu_count() or 1, _MOST_THREADS))
        try:
            answers = []
            for answer in pool.map(work, items):
                answers.append(answer)
                self.tick()
            return answers
        finally:
            pool.shutdown(cancel_futures=True)
