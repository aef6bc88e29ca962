"""What the commands share: exit statuses and the progress bar."""

from __future__ import annotations

import argparse
import shutil
import sys
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import starmap
from typing import TextIO

from ..core.base.i18n import tr
from ..core.base.progress import Progress

DONE, BAD_INPUT, NOT_CONVERGED, INTERRUPTED = 0, 2, 3, 130
_BAR_WIDTH = 24


def usual_statuses() -> str:
    return tr("Exit status: 0 done, 2 bad input or nothing written, 3 written but not converged.")


def add_output_choice(parser: argparse.ArgumentParser, formats: str) -> None:
    parser.add_argument(
        "--tables",
        metavar="NAMES",
        help=tr("the tables to write, such as links,summary; or all, or none"),
    )
    parser.add_argument(
        "--formats",
        metavar="NAMES",
        help=tr("the formats to write them in, out of {formats}").format(formats=formats),
    )


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        print(tr("Warning: {warning}").format(warning=warning), file=sys.stderr)


def aligned(rows: Sequence[Sequence[str]], text_columns: int) -> list[str]:
    """As lines. The columns after the first few are numbers, and keep to the right."""
    widths = [max(map(_width, column)) for column in zip(*rows)]

    def padded(position: int, cell: str) -> str:
        padding = " " * (widths[position] - _width(cell))
        return cell + padding if position < text_columns else padding + cell

    return ["  ".join(starmap(padded, enumerate(row))).rstrip() for row in rows]


def _width(text: str) -> int:
    """A Japanese letter takes two places on a console."""
    return sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in text)


class ProgressBar:
    """One line that redraws itself on a terminal, and a line for each stage in a log."""

    def __init__(self, stream: TextIO) -> None:
        self._stream, self._is_terminal = stream, stream.isatty()
        self._shown = ""

    def __enter__(self) -> ProgressBar:
        return self

    def __exit__(self, *_: object) -> None:
        if self._is_terminal:
            self._stream.write("\r" + " " * _width(self._shown) + "\r")

    def show(self, progress: Progress, remark: str = "") -> None:
        bar = ("#" * round(_BAR_WIDTH * progress.fraction)).ljust(_BAR_WIDTH, ".")
        line = f"[{bar}] {progress.fraction:4.0%} {progress.stage}"
        line += remark and f", {remark}"
        if self._is_terminal:
            line += (
                "" if progress.gap is None else ", " + tr("gap {gap:.1e}").format(gap=progress.gap)
            )
            while _width(line) >= max(shutil.get_terminal_size().columns, 1):
                line = line[:-1]
            if line != self._shown:
                self._stream.write("\r" + line + " " * (_width(self._shown) - _width(line)))
                self._stream.flush()
            self._shown = line
        elif progress.stage + remark != self._shown:
            print(line, file=self._stream)
            self._shown = progress.stage + remark
