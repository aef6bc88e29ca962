"""Progress and cancellation: one callback, which may raise `Cancelled`."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass, replace
from itertools import cycle
from typing import TYPE_CHECKING, Any, TypeVar

from .errors import InputError
from .i18n import tr

if TYPE_CHECKING:
    from .arrays import Floats

Item = TypeVar("Item")
Answer = TypeVar("Answer")

THREADS_VARIABLE = "TOLLSCAPE_THREADS"
# The sweeps are bound by memory traffic, so more threads than this gain little.
_MAX_THREADS = 4


@dataclass(frozen=True)
class Progress:
    """Where a run is. `scenario`, `iteration` and `gap` are set while one is being solved.

    In a search, `iteration` counts the stage's tariffs, and `best` describes the best so far.
    """

    fraction: float
    stage: str
    scenario: str | None = None
    iteration: int | None = None
    gap: float | None = None
    best: dict[str, Any] | None = None


class Monitor:
    """Calls the user's callback often enough that cancelling takes under a second."""

    def __init__(self, callback: Callable[[Progress], object] | None = None) -> None:
        self._callback = callback
        self._latest = Progress(0.0, "")
        self._forward_to: Monitor | None = None
        self._threads: list[ThreadPoolExecutor] = []

    def follow(self, other: Monitor) -> None:
        """Forward all reports to `other`, so that a cached solver reports to the current run."""
        self._forward_to, self._threads = other, other._threads

    def silent(self) -> Monitor:
        """Make a monitor that can be cancelled, for work whose progress would mislead."""
        return Monitor(lambda _: self.tick())

    def close(self) -> None:
        """End the threads now, and not when the last reference to the monitor goes."""
        while self._threads:
            self._threads.pop().shutdown()

    def report(self, progress: Progress) -> None:
        if self._forward_to is not None:
            self._forward_to.report(progress)
            return
        # A scenario that is solved twice must not move the bar backwards.
        fraction = max(float(progress.fraction), self._latest.fraction)
        self._latest = replace(progress, fraction=fraction, best=progress.best or self._latest.best)
        self.tick()

    def stage(self, text: str, fraction: float = 0.0) -> None:
        self.report(Progress(fraction, text))

    def tick(self) -> None:
        """Give the callback a chance to cancel."""
        if self._forward_to is not None:
            self._forward_to.tick()
        elif self._callback is not None:
            self._callback(self._latest)

    def map(self, work: Callable[[Item], Answer], items: Sequence[Item]) -> list[Answer]:
        """Work on the items in threads, of which the calling one is the first and ticks.

        Item `i` goes to thread `i % thread_count()`, which takes its items in order.
        """
        self.tick()
        count = thread_count()
        # The threads last as long as the monitor, because a new one often starts on a busy core.
        self._threads += [ThreadPoolExecutor(1) for _ in range(count - 1 - len(self._threads))]
        pending = {
            position: self._threads[position % count - 1].submit(work, item)
            for position, item in enumerate(items)
            if position % count
        }
        try:
            answers = {}
            for position in [*range(0, len(items), count), *pending]:
                future = pending.get(position)
                answers[position] = work(items[position]) if future is None else future.result()
                self.tick()
            return [answers[position] for position in range(len(items))]
        finally:
            wait([future for future in pending.values() if not future.cancel()])

    def add_up(
        self, add: Callable[[Item, Floats], None], items: Sequence[Item], shape: tuple[int, ...]
    ) -> Floats:
        """Sum over the items, each thread in its own array, so that every run rounds alike."""
        from .arrays import aligned  # not earlier: QGIS imports this module at every start

        sums = [aligned(shape) for _ in range(min(thread_count(), max(len(items), 1)))]
        # Not `zeros`: its pages would fault twice, when first read and when first written.
        self.map(lambda part: part.fill(0.0), sums)
        self.map(lambda job: add(*job), list(zip(items, cycle(sums))))
        for part in sums[1:]:
            sums[0] += part
        return sums[0]


def thread_count() -> int:
    setting = os.environ.get(THREADS_VARIABLE, "")
    if not setting:
        usable_cores = os.sched_getaffinity(0) if hasattr(os, "sched_getaffinity") else ()
        return min(len(usable_cores) or os.cpu_count() or 1, _MAX_THREADS)
    if not setting.isdecimal() or not int(setting):
        message = tr('{variable} is "{value}". Set it to a number of threads, or unset it.')
        raise InputError(message.format(variable=THREADS_VARIABLE, value=setting))
    return int(setting)
