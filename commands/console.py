"""What the commands share: exit statuses and the progress bar."""

from __future__ import annotations

import shutil
from typing import TextIO

from ..core.progress import Progress

DONE, BAD_INPUT, NOT_CONVERGED, INTERRUPTED = 0, 2, 3, 130
_BAR_WIDTH = 24


class ProgressBar:
    """One line that redraws itself on a terminal, and a line for each stage in a log."""

    def __init__(self, stream: TextIO) -> None:
        self._stream, self._is_terminal = stream, stream.isatty()
        self._shown = ""

    def __enter__(self) -> ProgressBar:
        return self

    def __exit__(self, *_: object) -> None:
        if self._is_terminal:
            self._stream.write("\r" + " " * len(self._shown) + "\r")

    def show(self, progress: Progress, remark: str = "") -> None:
        bar = ("#" * round(_BAR_WIDTH * progress.fraction)).ljust(_BAR_WIDTH, ".")
        line = f"[{bar}] {progress.fraction:4.0%} {progress.stage}"
        line += remark and f", {remark}"
        if self._is_terminal:
            line += "" if progress.gap is None else f", gap {progress.gap:.1e}"
            line = line[: shutil.get_terminal_size().columns - 1]
            if line != self._shown:
                self._stream.write("\r" + line.ljust(len(self._shown)))
                self._stream.flush()
            self._shown = line
        elif progress.stage + remark != self._shown:
            print(line, file=self._stream)
            self._shown = progress.stage + remark
