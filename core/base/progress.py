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
_MOST_THREADS = 4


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
        self._leader: Monitor | None = None
        self._threads: list[ThreadPoolExecutor] = []

    def follow(self, other: Monitor) -> None:
        """From now on tell `other`. A model that outlives its run keeps one monitor this way."""
        self._leader, self._threads = other, other._threads

    def close(self) -> None:
        """End the threads now, and not when the last reference to the monitor goes."""
        while self._threads:
            self._threads.pop().shutdown()

    def report(self, progress: Progress) -> None:
        if self._leader is not None:
            self._leader.report(progress)
            return
        # A scenario that is solved twice must not move the bar backwards.
        fraction = max(float(progress.fraction), self._latest.fraction)
        self._latest = replace(progress, fraction=fraction, best=progress.best or self._latest.best)
        self.tick()

    def stage(self, text: str, fraction: float = 0.0) -> None:
        self.report(Progress(fraction, text))

    def tick(self) -> None:
        """Give the callback a chance to cancel."""
        if self._leader is not None:
            self._leader.tick()
        elif self._callback is not None:
            self._callback(self._latest)

    def map(self, work: Callable[[Item], Answer], items: Sequence[Item]) -> list[Answer]:
        """Work on the items in threads, of which the calling one is the first and ticks.

        Item `i` goes to thread `i % thread_count()`, which takes its items in order.
        """
        self.tick()
        count = thread_count()
        # They last as long as the monitor: a new thread starts on a busy core as often as not.
        self._threads += [ThreadPoolExecutor(1) for _ in range(count - 1 - len(self._threads))]
        pending = {
            position: self._threads[position % count - 1].submit(work, item)
            for position, item in enumerate(items)
            if position % count
        }
        try:
            answers = {}
            for position in [*range(0, len(items), count), *pending]:
                own = pending.get(position)
                answers[position] = work(items[position]) if own is None else own.result()
                self.tick()
            return [answers[position] for position in range(len(items))]
        finally:
            wait([own for own in pending.values() if not own.cancel()])

    def add_up(
        self, add: Callable[[Item, Floats], None], items: Sequence[Item], shape: tuple[int, ...]
    ) -> Floats:
        """Each thread adds into a sum of its own, so that the same run gives the same digits."""
        from .arrays import aligned  # not earlier: QGIS imports this module at every start

        sums = [aligned(shape) for _ in range(min(thread_count(), max(len(items), 1)))]
        # Not `zeros`: its pages would fault twice, when first read and when first written.
        self.map(lambda part: part.fill(0.0), sums)
        self.map(lambda job: add(*job), list(zip(items, cycle(sums))))
        for part in sums[1:]:
            sums[0] += part
        return sums[0]


def thread_count() -> int:
    wanted = os.environ.get(THREADS_VARIABLE, "")
    if not wanted:
        usable = os.sched_getaffinity(0) if hasattr(os, "sched_getaffinity") else ()
        return min(len(usable) or os.cpu_count() or 1, _MOST_THREADS)
    if not wanted.isdecimal() or not int(wanted):
        message = tr('{variable} is "{value}". Set it to a number of threads, or unset it.')
        raise InputError(message.format(variable=THREADS_VARIABLE, value=wanted))
    return int(wanted)
