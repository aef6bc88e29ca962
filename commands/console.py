"""What the commands share: their arguments, running a job, exit statuses and the progress bar."""

from __future__ import annotations

import argparse
import shutil
import sys
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from itertools import starmap
from pathlib import Path
from typing import TYPE_CHECKING, Any, TextIO

from ..core.base.i18n import tr
from ..core.base.progress import Monitor, Progress

if TYPE_CHECKING:
    from ..core.jobs.job import Answer, AnyAnswer, Job
    from ..core.jobs.run import RunAnswer
    from ..core.study.study import Study

DONE, BAD_INPUT, NOT_CONVERGED, INTERRUPTED = 0, 2, 3, 130
_BAR_WIDTH = 24


def add_command(
    commands: Any,
    name: str,
    handler: Callable[[argparse.Namespace], int],
    summary: str,
    **texts: str,
) -> argparse.ArgumentParser:
    """Add a command that takes a study and a folder. `texts` replace the help's usual ones."""
    usual = tr("Exit status: 0 done, 2 bad input or nothing written, 3 written but not converged.")
    study = texts.pop("study", tr("the study's JSON file"))
    parser = commands.add_parser(name, help=summary, **{"epilog": usual, **texts})
    parser.add_argument("study", type=Path, metavar="STUDY", help=study)
    add_folder(parser, tr("folder to write"))
    parser.set_defaults(command=handler)
    return parser


def add_folder(parser: argparse.ArgumentParser, summary: str) -> None:
    parser.add_argument("--out", type=Path, required=True, metavar="DIR", help=summary)


def run_job(job: Job[AnyAnswer], study: Study | Path) -> AnyAnswer:
    """Run a job under a progress bar. The core is imported late, so that --help answers at once."""
    from ..core.solving.session import Session
    from ..core.study.given import given_study

    with ProgressBar(sys.stderr) as bar:
        return job.run(given_study(study), Session(), Monitor(bar.show))


def finish(answer: Answer | RunAnswer, *lines: str) -> int:
    """Print a job's notes, some last lines and its warnings. Returns the exit status."""
    print(*answer.notes, *lines, sep="\n", flush=True)
    warn(answer.warnings)
    return DONE if answer.converged else NOT_CONVERGED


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
    """Lay rows out as lines. The columns after the first few are numbers, and keep to the right."""
    widths = [max(map(_width, column)) for column in zip(*rows)]

    def padded(position: int, cell: str) -> str:
        padding = " " * (widths[position] - _width(cell))
        return cell + padding if position < text_columns else padding + cell

    return ["  ".join(starmap(padded, enumerate(row))).rstrip() for row in rows]


def _width(text: str) -> int:
    """Count a text's places on a console, where a Japanese letter takes two."""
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
