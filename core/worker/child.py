"""The parent's end of the child process."""

from __future__ import annotations

import contextlib
import json
import queue
import subprocess  # nosec B404
import sys
import tempfile
import threading
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..base.errors import InputError, OutputError, TollscapeError
from ..base.i18n import current_language, tr
from ..base.progress import Monitor, Progress
from ..jobs.job import AnyAnswer, Job
from ..study.study import Study
from .wire import Tables, decode, encode, encode_study

NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)
_TICK_SECONDS, _GRACE_SECONDS = 0.05, 0.6
_START_TIMEOUT_SECONDS = 120  # for its imports, which a virus scanner can slow
_LOG_TAIL_BYTES = 2000
_ERRORS = {kind.__name__: kind for kind in (InputError, OutputError, MemoryError, RuntimeError)}


class ChildLost(Exception):
    """The child could not start, or ended by itself. The message is what it last printed."""

    @property
    def reason(self) -> str:
        return str(self).splitlines()[-1]


class Child:
    def __init__(self, interpreter: Path, monitor: Monitor, packages: Path | None = None) -> None:
        """Start a child that imports from `packages` first, and then from the parent's path."""
        self._sent_tables: Tables = {}
        self._replies: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        with contextlib.ExitStack() as undo:
            try:
                self._log = undo.enter_context(tempfile.TemporaryFile())
                self.process: Any = subprocess.Popen(  # noqa: S603 # nosec B603
                    [interpreter, Path(__file__).with_name("start.py")],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=self._log,
                    creationflags=NO_WINDOW,
                )
            except OSError as error:
                raise ChildLost(f"{interpreter}: {error.strerror}") from error
            self._reader = threading.Thread(target=self._read, daemon=True)
            self._reader.start()
            undo.callback(self.stop)
            path = [str(entry) for entry in [packages, *sys.path] if entry is not None]
            self._send(
                {"python": sys.version_info[:2], "path": path, "grace_seconds": _GRACE_SECONDS}
            )
            self._wait_for_reply(monitor, _START_TIMEOUT_SECONDS)
            undo.pop_all()

    def call(self, job: Job[AnyAnswer], study: Study, monitor: Monitor) -> AnyAnswer:
        """Run a job. Cancelling it, or any other interruption, ends the process."""
        try:
            message = {"job": encode(job), "study": encode_study(study, self._sent_tables)}
            self._send({**message, "language": current_language()})
            kind, content = self._wait_for_reply(monitor, float("inf"))
        except BaseException:
            self.stop()
            raise
        if kind == "error":
            raise _ERRORS.get(content[0], TollscapeError)(*content[1:])
        return decode(content)

    def forget(self) -> None:
        self._sent_tables.clear()
        self._send({})

    @property
    def is_alive(self) -> bool:
        return self.process.poll() is None

    def stop(self) -> None:
        with contextlib.suppress(OSError):
            self.process.stdin.close()
        try:
            self.process.wait(_GRACE_SECONDS)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()
        self._reader.join(_GRACE_SECONDS)
        self._log.close()

    def _send(self, message: Mapping[str, Any]) -> None:
        # If the child has died, the end of its replies will say so.
        with contextlib.suppress(OSError):
            self.process.stdin.write(json.dumps(message, default=str).encode() + b"\n")
            self.process.stdin.flush()

    def _read(self) -> None:
        with self.process.stdout as lines:
            for line in lines:
                # Not what a start-up script printed, nor a message that was cut short.
                if line.startswith(b'["') and line.endswith(b"\n"):
                    self._replies.put(line)
        self._replies.put(b"")

    def _wait_for_reply(self, monitor: Monitor, timeout_seconds: float) -> tuple[str, Any]:
        while timeout_seconds > 0:
            monitor.tick()
            try:
                line = self._replies.get(timeout=_TICK_SECONDS)
            except queue.Empty:
                timeout_seconds -= _TICK_SECONDS
                continue
            if not line:
                break
            kind, content = json.loads(line)
            if kind != "progress":
                return kind, content
            monitor.report(Progress(**content))
        with contextlib.suppress(subprocess.TimeoutExpired):
            self.process.wait(_GRACE_SECONDS)
        self._log.seek(0)
        log_tail = self._log.read()[-_LOG_TAIL_BYTES:].decode(errors="replace").strip()
        message = tr("exit status {returncode}")
        raise ChildLost(log_tail or message.format(returncode=self.process.returncode))
