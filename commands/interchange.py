"""`tollscape example`, `import` and `export`."""

from __future__ import annotations

import argparse
import sys
from dataclasses import fields
from pathlib import Path
from typing import Any

from ..core.base.account import account_lines, account_title
from ..core.base.i18n import tr
from ..core.base.progress import Monitor
from ..core.jobs.examples import copy_example, example_names
from .console import DONE, ProgressBar, add_command, add_folder, finish, run_job


def add_to(commands: Any) -> None:
    example = commands.add_parser("example", help=tr("copy a bundled study, to run or to change"))
    example.add_argument("name", choices=example_names())
    add_folder(example, tr("folder for the study"))
    example.set_defaults(command=_example)

    importer = commands.add_parser(
        "import", help=tr("make a study of an OpenStreetMap, TNTP or GMNS network")
    )
    importer.add_argument(
        "source",
        type=Path,
        metavar="FILE_OR_FOLDER",
        help=tr("a .osm or .osm.pbf file, a TNTP _net file, or a GMNS folder"),
    )
    add_folder(importer, tr("folder for the study"))
    importer.add_argument(
        "--smallest-road",
        metavar="CLASS",
        help=tr("OpenStreetMap: such as tertiary or residential"),
    )
    importer.add_argument(
        "--zones", type=Path, metavar="FILE", help=tr("OpenStreetMap: polygons, in place of a grid")
    )
    importer.add_argument(
        "--cell-km",
        type=float,
        metavar="KM",
        help=tr("OpenStreetMap: the size of the grid's squares"),
    )
    importer.add_argument(
        "--road-defaults",
        type=Path,
        metavar="FILE",
        help=tr("OpenStreetMap: a table of speeds, lanes and capacities by class of road"),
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

    summary = tr("write a study's network and trips as GMNS or TNTP")
    export = add_command(commands, "export", _export, summary, epilog="")
    export.add_argument("--format", choices=("gmns", "tntp"), default="gmns")


def _example(arguments: argparse.Namespace) -> int:
    message = tr("Wrote {value}. Next: tollscape run")
    print(message.format(value=copy_example(arguments.name, arguments.out)))
    return DONE


def _import(arguments: argparse.Namespace) -> int:
    from ..core.jobs.import_study import ImportOptions, import_study

    options = {option.name: getattr(arguments, option.name) for option in fields(ImportOptions)}
    with ProgressBar(sys.stderr) as bar:
        made = import_study(
            arguments.source, arguments.out, ImportOptions(**options), Monitor(bar.show)
        )
    for account in made.readings:
        print(account_title(account), *account_lines(account), sep="\n  ")
    next_step = tr("Wrote {path}. Next: tollscape check").format(path=made.path)
    print(*made.warnings, *made.notes, next_step, sep="\n")
    return DONE


def _export(arguments: argparse.Namespace) -> int:
    from ..core.jobs.export import ExportNetwork

    return finish(run_job(ExportNetwork(arguments.out, arguments.format), arguments.study))
