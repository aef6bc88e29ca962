"""The answers of a search or a test of risk, on disk, so that it can resume after a crash."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from ..base.errors import OutputError
from ..base.i18n import tr


class Journal:
    """One line of JSON per answer. A resumed job takes the same steps and finds them here."""

    def __init__(self, folder: Path | None, context_key: str, job: str = "search") -> None:
        self._path = None if folder is None else folder / f"{job}-{context_key}.jsonl"
        self.answers: dict[str, dict[str, Any]] = {}
        self._unwritten: list[str] = []
        if self._path is not None:
            with self._as_output_error():
                self._path.parent.mkdir(parents=True, exist_ok=True)
                self._path.touch()
                for line in self._path.read_bytes().splitlines():
                    with suppress(ValueError, TypeError):  # a crash may have cut a line short
                        key, answer = json.loads(line)
                        self.answers[key] = answer

    def add(self, key: str, answer: dict[str, Any]) -> None:
        """Note an answer. While another program holds the file, its line waits for the next."""
        self.answers[key] = answer
        if self._path is None:
            return
        self._unwritten.append("\n" + json.dumps([key, answer]))
        with self._as_output_error():
            try:
                with self._path.open("a", encoding="utf-8") as file:
                    file.writelines(self._unwritten)
                self._unwritten.clear()
            except PermissionError:
                if not os.access(self._path, os.W_OK):  # not held, but protected
                    raise

    @contextmanager
    def _as_output_error(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            message = tr(
                "Could not write the journal {path}: {reason}. Check that the folder can "
                "be written and that the disk has room, then start again to resume."
            )
            raise OutputError(message.format(path=self._path, reason=error.strerror)) from error
