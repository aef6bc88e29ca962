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
_FINDINGS_SHOWN = 5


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
    run.add_argument(
        "--skims", choices=("csv", "omx"), help="also write time, distance and toll skims"
    )
    run.set_defaults(command=_run)

    check = commands.add_parser(
        "check",
        help="report on a study's inputs, solving nothing",
        epilog="Exit status: 0 the study can run, 2 it cannot.",
    )
    check.add_argument("study", type=Path, metavar="STUDY", help="the study's JSON file")
    check.add_argument(
        "--out", type=Path, metavar="DIR", help="folder for a table and a layer of all findings"
    )
    check.set_defaults(command=_check)

    bring = commands.add_parser("import", help="make a study of a TNTP or GMNS network")
    bring.add_argument(
        "source", type=Path, metavar="FILE_OR_FOLDER", help="a TNTP _net file, or a GMNS folder"
    )
    bring.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help="folder for the study"
    )
    bring.add_argument(
        "--length-unit", choices=("km", "m", "mi", "ft"), help="in place of what the files say"
    )
    bring.add_argument(
        "--distance-factor", type=float, help="TNTP: minutes for each unit of length"
    )
    bring.add_argument("--toll-factor", type=float, help="TNTP: minutes for each unit of toll")
    bring.set_defaults(command=_import)

    export = commands.add_parser("export", help="write a study's network and trips as GMNS")
    export.add_argument("study", type=Path, metavar="STUDY", help="the study's JSON file")
    export.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help="folder for the tables"
    )
    export.add_argument("--format", choices=("gmns",), default="gmns")
    export.set_defaults(command=_export)
    return parser


def _run(arguments: argparse.Namespace) -> int:
    # Imported late, so that --help answers at once.
    from .core.io.omx import require_omx
    from .core.io.results import check_destination, save_result
    from .core.run import run_study
    from .core.study.document import load_study

    study = load_study(arguments.study)
    check_destination(study, arguments.out)
    if arguments.skims == "omx":
        require_omx()
    with ProgressBar(sys.stderr) as bar:
        monitor = Monitor(bar.show)
        result = run_study(study, monitor, with_skims=bool(arguments.skims))
        save_result(result, arguments.out, monitor, arguments.skims or "csv")
    print(_scenario_table(result))
    print(f"Results are in {arguments.out}", flush=True)
    for warning in result.warnings:
        print(f"Warning: {warning}", file=sys.stderr)
    return DONE if result.converged else NOT_CONVERGED


def _check(arguments: argparse.Namespace) -> int:
    from .core.check import check_study, save_report
    from .core.study.document import load_study

    report = check_study(load_study(arguments.study), Monitor())
    groups: dict[tuple[str, str], list[str]] = {}
    for finding in report.findings:
        groups.setdefault((finding.severity, finding.kind), []).append(finding.message)
    for (severity, kind), messages in groups.items():
        shown = messages if kind == "input" else messages[:_FINDINGS_SHOWN]
        print(f"{severity.capitalize()}: {kind} ({len(messages):,})", *shown, sep="\n  ")
        if len(shown) < len(messages):
            print(f"  and {len(messages) - len(shown):,} more; --out lists them all")
    print("The study cannot run." if report.has_errors else "The study can run.")
    if arguments.out:
        save_report(report, arguments.out, Monitor())
    return BAD_INPUT if report.has_errors else DONE


def _import(arguments: argparse.Namespace) -> int:
    from .core.interchange.gmns import import_gmns
    from .core.interchange.imported import save_imported
    from .core.interchange.tntp import import_tntp

    source, unit = arguments.source, arguments.length_unit
    if source.is_dir():
        imported = import_gmns(source, unit)
    else:
        imported = import_tntp(source, unit, arguments.distance_factor, arguments.toll_factor)
    path = save_imported(imported, arguments.out)
    print(*imported.notes, f"Wrote {path}. Next: tollscape check", sep="\n")
    return DONE


def _export(arguments: argparse.Namespace) -> int:
    from .core.errors import Findings
    from .core.interchange.gmns import export_gmns
    from .core.run import prepare
    from .core.study.document import load_study

    problem, _ = prepare(load_study(arguments.study), Findings(), Monitor())
    export_gmns(problem, arguments.out, Monitor())
    print(f"Wrote the GMNS tables to {arguments.out}")
    if problem.trips.intrazonal:
        print(f"They leave out the {problem.trips.intrazonal:,.1f} intrazonal trips.")
    return DONE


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
