"""`tollscape demand`."""

from __future__ import annotations

import argparse
from dataclasses import replace
from typing import Any

from ..core.base.i18n import tr
from .console import add_command, finish, run_job


def add_to(commands: Any) -> None:
    summary = tr("make, grow or map the OD table, and write the study that uses it")
    parser = add_command(commands, "demand", _demand, summary)
    add = parser.add_argument
    add(
        "--zone-data",
        metavar="FILE",
        help=tr("households and jobs, trip ends, or growth by zone; by default the zone layer's"),
    )
    add("--mean-trip-min", type=float, metavar="MIN", help=tr("the mean trip time to reproduce"))
    either = parser.add_mutually_exclusive_group().add_argument
    either(
        "--method",
        choices=("gravity", "growth", "sketch"),
        help=tr("by default, what the zone data allow"),
    )
    either(
        "--map",
        nargs="?",
        const="",
        metavar="SCENARIO",
        help=tr("make no trips: write the desire lines and trip ends of the table as it is"),
    )


def _demand(arguments: argparse.Namespace) -> int:
    from ..core.io.saving.study_file import STUDY_NAME
    from ..core.jobs.trips import MakeTrips, MapTrips
    from ..core.study.demand_model import with_keys
    from ..core.study.document import load_study

    study, path, lines = load_study(arguments.study), arguments.out / STUDY_NAME, []
    keys = {name: getattr(arguments, name) for name in ("method", "zone_data", "mean_trip_min")}
    study = replace(study, demand_model=with_keys(study.demand_model, keys))
    if arguments.map is None:
        answer = run_job(MakeTrips(path), study)
        lines.append(tr("The study that uses them is {path}").format(path=path))
    else:
        answer = run_job(MapTrips(arguments.out, arguments.map), study)
    lines.append(tr("Desire lines and trip ends are in {path}").format(path=answer.layers))
    return finish(answer, *lines)
