"""`tollscape example`, `import` and `export`."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import Any

from ..core.base.account import account_lines, account_title
from ..core.base.i18n import tr
from ..core.base.progress import Monitor
from ..core.workflows.examples import copy_example, example_names
from .console import DONE


def add_to(commands: Any) -> None:
    example = commands.add_parser("example", help=tr("copy a bundled study, to run or to change"))
    example.add_argument("name", choices=example_names())
    example.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help=tr("folder for the study")
    )
    example.set_defaults(command=_example)

    importer = commands.add_parser("import", help=tr("make a study of a TNTP or GMNS network"))
    importer.add_argument(
        "source", type=Path, metavar="FILE_OR_FOLDER", help=tr("a TNTP _net file, or a GMNS folder")
    )
    importer.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help=tr("folder for the study")
    )
    importer.add_argument(
        "--length-unit", choices=("km", "m", "mi", "ft"), help=tr("in place of what the files say")
    )
    importer.add_argument(
        "--distance-factor", type=float, help=tr("TNTP: minutes for each unit of length")
    )
    importer.add_argument(
        "--toll-factor", type=float, help=tr("TNTP: minutes for each unit of toll")
    )
    importer.set_defaults(command=_import)

    export = commands.add_parser("export", help=tr("write a study's network and trips as GMNS"))
    export.add_argument("study", type=Path, metavar="STUDY", help=tr("the study's JSON file"))
    export.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help=tr("folder for the tables")
    )
    export.add_argument("--format", choices=("gmns",), default="gmns")
    export.set_defaults(command=_export)


def _example(arguments: argparse.Namespace) -> int:
    print(
        tr("Wrote {value}. Next: tollscape run").format(
            value=copy_example(arguments.name, arguments.out)
        )
    )
    return DONE


def _import(arguments: argparse.Namespace) -> int:
    from ..core.io.interchange.gmns import import_gmns
    from ..core.io.interchange.imported import save_imported
    from ..core.io.interchange.tntp import import_tntp

    source, unit = arguments.source, arguments.length_unit
    if source.is_dir():
        imported = import_gmns(source, unit)
    else:
        imported = import_tntp(source, unit, arguments.distance_factor, arguments.toll_factor)
    path = save_imported(imported, arguments.out)
    for account in imported.findings.readings():
        print(account_title(account), *account_lines(account), sep="\n  ")
    print(*imported.notes, tr("Wrote {path}. Next: tollscape check").format(path=path), sep="\n")
    return DONE


def _export(arguments: argparse.Namespace) -> int:
    from ..core.base.errors import Findings
    from ..core.study.document import load_study
    from ..core.workflows.export_gmns import export_gmns
    from ..core.workflows.prepare import prepare

    study = load_study(arguments.study)
    case = prepare(study, Findings(), Monitor())[0].case
    export_gmns(study, case, arguments.out, Monitor())
    print(tr("Wrote the GMNS tables to {out}").format(out=arguments.out))
    if case.trips.intrazonal:
        print(
            tr("They leave out the {intrazonal:,.1f} intrazonal trips.").format(
                intrazonal=case.trips.intrazonal
            )
        )
    return DONE
