"""Runs the jobs that reach the child process, one line of JSON each way."""

from __future__ import annotations

import json
import threading
import traceback
from collections.abc import Callable
from dataclasses import asdict
from importlib import import_module
from typing import Any, BinaryIO

from ..base.engine import load_numba
from ..base.errors import Cancelled, InputError, TollscapeError
from ..base.i18n import use_language
from ..base.progress import Monitor, Progress
from ..solving.session import Session
from .wire import Tables, decode, decode_study, encode


def serve(receive: Callable[[], bytes], cancelled: threading.Event, replies: BinaryIO) -> None:
    load_numba()  # a child that cannot is of no use
    session, latest = Session(), None
    tables: Tables = {}

    def send(kind: str, content: Any) -> None:
        replies.write(json.dumps([kind, content]).encode() + b"\n")
        replies.flush()

    def report(progress: Progress) -> None:
        nonlocal latest
        if cancelled.is_set():
            raise Cancelled
        if progress != latest:
            latest = progress
            send("progress", asdict(progress))

    import_module("..jobs.run", __package__)
    send("ready", None)
    while line := receive():
        request = json.loads(line)
        if not request:
            session, tables = Session(), {}
            continue
        latest = None
        use_language(request["language"])
        try:
            job, study = decode(request["job"]), decode_study(request["study"], tables)
            send("answer", encode(job.run(study, session, Monitor(report))))
        except Cancelled:
            return
        except TollscapeError as error:
            problems = error.problems if isinstance(error, InputError) else [str(error)]
            send("error", [type(error).__name__, *problems])
        except MemoryError:
            session = Session()
            send("error", ["MemoryError"])
        except Exception:
            session = Session()
            send("error", ["RuntimeError", traceback.format_exc()])
