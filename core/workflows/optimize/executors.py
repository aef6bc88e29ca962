"""Where a search's tariffs are solved: here, or on a Dask cluster."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any

from ...base.about import VERSION
from ...base.errors import InputError, TollscapeError
from ...base.i18n import tr
from ...base.libraries import remedy
from ...base.progress import Monitor
from .evaluator import Evaluator, Request, SearchContext

_CONNECT_SECONDS, _ASK_SECONDS, _UNSTAFFED_SECONDS = 15, 1, 60
_PREFIX = "tollscape-"  # of a plugin's name, before the id of its client


@dataclass(frozen=True)
class Workers:
    executor: Executor
    answer: Callable[..., dict[str, Any]]
    arguments: tuple[Any, ...]  # that come before the request
    width: int  # how many requests are worth having under way
    check: Callable[[], None] = lambda: None  # raises if waiting has become hopeless

    def submit(self, request: Request) -> Future[dict[str, Any]]:
        return self.executor.submit(self.answer, *self.arguments, request)


class _Inline(Executor):
    """Works on the calling thread: one solve already keeps every core busy."""

    def submit(self, work: Callable[..., Any], /, *arguments: Any, **keys: Any) -> Future[Any]:
        future: Future[Any] = Future()
        future.set_result(work(*arguments, **keys))
        return future


@contextmanager
def workers_for(
    context: SearchContext, evaluator: Evaluator, scheduler: str | None
) -> Iterator[Workers]:
    if scheduler is None:
        yield Workers(_Inline(), evaluator.answer, (), 1)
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
        register(Holder(_Resident(context.portable())), name=name)
        try:
            executor = client.get_executor(pure=False)
            yield Workers(
                executor, _answer_on_worker, (name,), 2 * count, _WorkerWatchdog(client).check
            )
        finally:
            with suppress(Exception):  # the cluster may be gone
                client.unregister_worker_plugin(name)


def _remove_orphans(client: Any) -> None:
    """A search that was killed could not take its network off the workers."""

    def names(dask_scheduler: Any) -> tuple[list[str], list[str]]:
        return list(dask_scheduler.worker_plugins), list(dask_scheduler.clients)

    with suppress(Exception):  # another search may be removing them too
        plugins, clients = client.run_on_scheduler(names)
        for name in plugins:
            if name.startswith(_PREFIX) and name.removeprefix(_PREFIX) not in clients:
                client.unregister_worker_plugin(name)


class _WorkerWatchdog:
    """Dask waits for ever when its last worker has gone."""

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
            message = tr("The cluster has no workers left. Start some, and run the search again.")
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
    """What stays on a worker for the length of a search."""

    _lock = threading.Lock()  # a worker may have several threads, and an evaluator serves one

    def __init__(self, context: SearchContext) -> None:
        self._context = context
        self._evaluator: Evaluator | None = None

    def answer(self, request: Request) -> dict[str, Any]:
        with self._lock:
            self._evaluator = self._evaluator or Evaluator(self._context, Monitor())
            return self._evaluator.answer(request)


def _answer_on_worker(name: str, request: Request) -> dict[str, Any]:
    from distributed import get_worker

    return get_worker().plugins[name].resident.answer(request)
