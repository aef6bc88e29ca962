"""Where tariffs and scenarios are solved: here, or on a Dask cluster."""

from __future__ import annotations

import threading
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, Future, wait
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any

from ..base.about import VERSION
from ..base.errors import InputError, TollscapeError
from ..base.i18n import tr
from ..base.libraries import remedy
from ..base.progress import Monitor

_CONNECT_SECONDS, _ASK_SECONDS, _UNSTAFFED_SECONDS = 15, 1, 60
_TICK_SECONDS = 0.1
_PREFIX = "tollscape-"  # of a plugin's name, before the id of its client


Answer = Callable[[Any], Any]


@dataclass(frozen=True)
class Workers:
    executor: Executor
    answer: Callable[..., Any]
    arguments: tuple[Any, ...]  # that come before the request
    width: int  # how many requests are worth having under way
    check: Callable[[], None] = lambda: None  # raises if waiting has become hopeless

    def submit(self, request: Any) -> Future[Any]:
        return self.executor.submit(self.answer, *self.arguments, request)

    def map(self, requests: Sequence[Any], monitor: Monitor) -> Iterator[Any]:
        """Yield the answers in order. Only a few are worked out ahead, to spare the memory."""
        under_way: deque[Future[Any]] = deque()
        for count, request in enumerate(requests, 1):
            under_way.append(self.submit(request))
            while len(under_way) >= (self.width if count < len(requests) else 1):
                while wait([under_way[0]], _TICK_SECONDS).not_done:
                    monitor.tick()
                    self.check()
                yield under_way.popleft().result()


class _Inline(Executor):
    """Works on the calling thread: one solve already keeps every core busy."""

    def submit(self, work: Callable[..., Any], /, *arguments: Any, **keys: Any) -> Future[Any]:
        future: Future[Any] = Future()
        future.set_result(work(*arguments, **keys))
        return future


@contextmanager
def workers_for(
    answer: Answer, start_worker: Callable[[Any], Answer], context: Any, scheduler: str | None
) -> Iterator[Workers]:
    """Provide the workers that answer requests.

    With no `scheduler`, `answer` serves each request here. Otherwise `context` is sent once to
    each worker, where `start_worker(context)` gives the function that serves them.
    """
    if scheduler is None:
        yield Workers(_Inline(), answer, (), 1)
        return
    try:
        import distributed
    except ImportError as error:
        raise InputError(f"{tr('A cluster needs Dask.')} {remedy(['distributed'])}") from error
    try:
        client = distributed.Client(scheduler, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        message = tr("No Dask scheduler answers at {address} ({error}). Check the address.")
        raise InputError(message.format(address=scheduler, error=error)) from error

    class Holder(distributed.WorkerPlugin):
        """The scheduler hands it to each worker once, also to one that joins later."""

        def __init__(self, resident: _Resident) -> None:
            self.resident = resident

    with client:
        name, count = _PREFIX + client.id, _checked_worker_count(client)
        _remove_orphans(client)
        register = getattr(client, "register_plugin", None) or client.register_worker_plugin
        register(Holder(_Resident(start_worker, context)), name=name)
        try:
            executor = client.get_executor(pure=False)
            yield Workers(
                executor, _answer_on_worker, (name,), 2 * count, _WorkerWatchdog(client).check
            )
        finally:
            with suppress(Exception):  # the cluster may be gone
                client.unregister_worker_plugin(name)


def _remove_orphans(client: Any) -> None:
    """Take off the workers the networks that killed jobs have left there."""

    def names(dask_scheduler: Any) -> tuple[list[str], list[str]]:
        return list(dask_scheduler.worker_plugins), list(dask_scheduler.clients)

    with suppress(Exception):  # another job may be removing them too
        plugins, clients = client.run_on_scheduler(names)
        for name in plugins:
            if name.startswith(_PREFIX) and name.removeprefix(_PREFIX) not in clients:
                client.unregister_worker_plugin(name)


class _WorkerWatchdog:
    """A check for workers, since Dask waits for ever when its last one has gone."""

    def __init__(self, client: Any) -> None:
        self._client = client
        self._asked_at = self._staffed_at = time.monotonic()

    def check(self) -> None:
        if (now := time.monotonic()) < self._asked_at + _ASK_SECONDS:
            return
        self._asked_at = now
        with suppress(Exception):  # a lost scheduler counts as no workers
            if self._client.nthreads():
                self._staffed_at = now
        if now > self._staffed_at + _UNSTAFFED_SECONDS:
            message = tr("The cluster has no workers left. Start some, and try again.")
            raise TollscapeError(message)


def _checked_worker_count(client: Any) -> int:
    def installed() -> str:  # local, so that it reaches a worker that lacks the package
        try:
            return __import__("tollscape").__version__
        except ImportError:
            return "none"

    versions = client.run(installed)
    for address in (address for address, version in versions.items() if version != VERSION):
        message = tr("The Dask worker {address} needs Tollscape {version}. Install it there.")
        raise InputError(message.format(address=address, version=VERSION))
    if not versions:
        raise InputError(tr("The Dask cluster has no workers. Start one with: dask worker ADDRESS"))
    return len(versions)


class _Resident:
    """What stays on a worker for the length of a job."""

    _lock = threading.Lock()  # a worker may have several threads, and a solver serves one

    def __init__(self, start: Callable[[Any], Answer], context: Any) -> None:
        self._start, self._context = start, context
        self._answer: Answer | None = None

    def answer(self, request: Any) -> Any:
        with self._lock:
            self._answer = self._answer or self._start(self._context)
            return self._answer(request)


def _answer_on_worker(name: str, request: Any) -> Any:
    from distributed import get_worker

    return get_worker().plugins[name].resident.answer(request)
