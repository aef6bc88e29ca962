"""`tollscape check`."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import Any

from ..core.base.account import account_lines, account_title
from ..core.base.i18n import tr
from ..core.base.progress import Monitor
from .console import BAD_INPUT, DONE

_FINDINGS_SHOWN = 5


def add_to(commands: Any) -> None:
    check = commands.add_parser(
        "check",
        help=tr("report on a study's inputs, solving nothing"),
        epilog=tr("Exit status: 0 the study can run, 2 it cannot."),
    )
    check.add_argument("study", type=Path, metavar="STUDY", help=tr("the study's JSON file"))
    check.add_argument(
        "--out", type=Path, metavar="DIR", help=tr("folder for a table and a layer of all findings")
    )
    check.set_defaults(command=_check)


def _check(arguments: argparse.Namespace) -> int:
    from ..core.base.findings import ERROR, NOTE, WARNING
    from ..core.jobs.check import check_study
    from ..core.study.document import load_study

    report = check_study(load_study(arguments.study), Monitor())
    for account in report.readings:
        print(account_title(account), *account_lines(account), sep="\n  ")
    groups: dict[tuple[str, str], list[str]] = {}
    for finding in report.findings:
        groups.setdefault((finding.severity, finding.kind), []).append(finding.text)
    titles = {ERROR: tr("Error"), WARNING: tr("Warning"), NOTE: tr("Note")}
    for (severity, kind), messages in groups.items():
        shown = messages if kind == "input" else messages[:_FINDINGS_SHOWN]
        print(f"{titles[severity]}: {kind} ({len(messages):,})", *shown, sep="\n  ")
        if len(shown) < len(messages):
            message = tr("and {value:,} more; --out lists them all")
            print(" ", message.format(value=len(messages) - len(shown)))
    print(tr("The study cannot run.") if report.has_errors else tr("The study can run."))
    if arguments.out:
        for note in report.save(arguments.out, Monitor()):
            print(note)
    return BAD_INPUT if report.has_errors else DONE
