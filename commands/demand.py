"""`tollscape demand`."""

from __future__ import annotations

import argparse
import sys
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..core.base.i18n import tr
from ..core.base.progress import Monitor
from .console import DONE, NOT_CONVERGED, ProgressBar, usual_statuses, warn


def add_to(commands: Any) -> None:
    parser = commands.add_parser(
        "demand",
        help=tr("make, grow or map the OD table, and write the study that uses it"),
        epilog=usual_statuses(),
    )
    add = parser.add_argument
    add("study", type=Path, metavar="STUDY", help=tr("the study's JSON file"))
    add("--out", type=Path, required=True, metavar="DIR", help=tr("folder to write"))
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
    parser.set_defaults(command=_demand)


def _demand(arguments: argparse.Namespace) -> int:
    # Imported late, so that --help answers at once.
    from ..core.io.saving.study_file import STUDY_NAME
    from ..core.jobs import trips as tasks
    from ..core.solving.session import Session
    from ..core.study.demand_model import with_keys
    from ..core.study.document import load_study

    study, path = load_study(arguments.study), arguments.out / STUDY_NAME
    keys = {name: getattr(arguments, name) for name in ("method", "zone_data", "mean_trip_min")}
    study = replace(study, demand_model=with_keys(study.demand_model, keys))
    with ProgressBar(sys.stderr) as bar:
        job = study, Session(), Monitor(bar.show)
        if arguments.map is None:
            original = str(arguments.study)
            outcome = tasks.make_task(*job, path=str(path), original=original, may_replace=False)
            outcome["notes"].append(tr("The study that uses them is {path}").format(path=path))
        else:
            outcome = tasks.map_task(*job, folder=str(arguments.out), scenario=arguments.map)
    layers = tr("Desire lines and trip ends are in {path}").format(path=outcome["layers"])
    print(*outcome["notes"], layers, sep="\n", flush=True)
    warn(outcome["warnings"])
    return DONE if outcome["converged"] else NOT_CONVERGED
