"""The `tollscape` command: argument parsing and printing only."""

from __future__ import annotations

import argparse
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

from .core.about import VERSION
from .core.errors import TollscapeError
from .core.progress import Monitor, Progress

if TYPE_CHECKING:
    from .core.result import Result

DONE, BAD_INPUT, NOT_CONVERGED, INTERRUPTED = 0, 2, 3, 130
_BAR_WIDTH = 24


def main(argv: Sequence[str] | None = None) -> int:
    arguments = _parser().parse_args(argv)
    for stream in (sys.stdout, sys.stderr):
        # A Japanese name must not stop a run on a console that cannot show it.
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    try:
        return arguments.command(arguments)
    except TollscapeError as error:
        for line in str(error).splitlines():
            print(f"Error: {line}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        print("Stopped. Earlier results are unchanged.", file=sys.stderr)
        return INTERRUPTED


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="tollscape", description="Road toll analysis.")
    parser.add_argument("--version", action="version", version=f"tollscape {VERSION}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    run = commands.add_parser(
        "run",
        help="solve every scenario of a study",
        epilog="Exit status: 0 done, 2 bad input or nothing written, 3 written but not converged.",
    )
    run.add_argument("study", type=Path, metavar="STUDY", help="the study's JSON file")
    run.add_argument("--out", type=Path, required=True, metavar="DIR", help="folder for results")
    run.set_defaults(command=_run)
    return parser


def _run(arguments: argparse.Namespace) -> int:
    # Imported late, so that --help answers at once.
    from .core.io.results import check_destination, save_result
    from .core.run import run_study
    from .core.study.document import load_study

    study = load_study(arguments.study)
    check_destination(study, arguments.out)
    with ProgressBar(sys.stderr) as bar:
        monitor = Monitor(bar.show)
        result = run_study(study, monitor)
        save_result(result, arguments.out, monitor)
    print(_scenario_table(result))
    print(f"Results are in {arguments.out}", flush=True)
    for warning in result.warnings:
        print(f"Warning: {warning}", file=sys.stderr)
    return DONE if result.converged else NOT_CONVERGED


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

    def show(self, progress: Progress) -> None:
        bar = ("#" * round(_BAR_WIDTH * progress.fraction)).ljust(_BAR_WIDTH, ".")
        line = f"[{bar}] {progress.fraction:4.0%} {progress.stage}"
        if self._is_terminal:
            line += "" if progress.gap is None else f", gap {progress.gap:.1e}"
            line = line[: shutil.get_terminal_size().columns - 1]
            if line != self._shown:
                self._stream.write("\r" + line.ljust(len(self._shown)))
                self._stream.flush()
            self._shown = line
        elif progress.stage != self._shown:
            print(line, file=self._stream)
            self._shown = progress.stage


def _scenario_table(result: Result) -> str:
    currency = f" ({result.study.currency})" if result.study.currency else ""
    rows = [
        ["Scenario", "Time (veh min)", f"Revenue{currency}", "Entries", "Surplus (min)", "Gap", ""]
    ]
    for totals in result.scenarios:
        amounts = (totals[key] for key in ("total_time_min", "revenue", "expressway_entries"))
        rows.append(
            [
                totals["name"],
                *(f"{amount:,.0f}" for amount in amounts),
                f"{totals['surplus_change_min']:+,.0f}",
                f"{totals['gap']:.1e}",
                "" if totals["converged"] else "NOT CONVERGED",
            ]
        )
    widths = [max(map(len, column)) for column in zip(*rows)]
    lines = [
        "  ".join([name.ljust(widths[0]), *map(str.rjust, cells, widths[1:])]).rstrip()
        for name, *cells in rows
    ]
    trips = "Trips: {trips_assigned:,.0f} assigned, {trips_intrazonal:,.0f} intrazonal, "
    trips += "{trips_unassigned:,.0f} unassigned"
    return "\n".join([*lines, "", trips.format(**result.scenarios[0])])
