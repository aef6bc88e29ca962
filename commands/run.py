"""`tollscape run`."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..core.base.i18n import tr
from ..core.base.numbers import NO_VALUE
from ..core.base.progress import Monitor
from ..core.study.measures import Measure, headline_measures, measures
from .console import (
    DONE,
    NOT_CONVERGED,
    ProgressBar,
    add_output_choice,
    aligned,
    usual_statuses,
    warn,
)

if TYPE_CHECKING:
    from ..core.results.result import Result


def add_to(commands: Any) -> None:
    run = commands.add_parser(
        "run",
        help=tr("solve every scenario of a study"),
        epilog=usual_statuses(),
    )
    run.add_argument("study", type=Path, metavar="STUDY", help=tr("the study's JSON file"))
    run.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help=tr("folder for results")
    )
    run.add_argument(
        "--skims", choices=("csv", "omx"), help=tr("also write time, distance and toll skims")
    )
    run.add_argument(
        "--scheduler",
        metavar="ADDRESS",
        help=tr("solve on the Dask cluster there, such as tcp://host:8786"),
    )
    add_output_choice(run, "csv,gpkg")
    run.set_defaults(command=_run)


def _run(arguments: argparse.Namespace) -> int:
    # Imported late, so that --help answers at once.
    from ..core.io.formats.omx import require_omx
    from ..core.jobs.run import run_study
    from ..core.results.folder import check_destination, save_result
    from ..core.study.document import load_study
    from ..core.study.outputs import chosen_outputs

    study = load_study(arguments.study)
    outputs = chosen_outputs(study.outputs, arguments.tables, arguments.formats)
    check_destination(study, arguments.out, outputs)
    if arguments.skims == "omx":
        require_omx()
    with ProgressBar(sys.stderr) as bar:
        monitor = Monitor(bar.show)
        result = run_study(
            study,
            monitor,
            with_skims=bool(arguments.skims),
            scheduler=arguments.scheduler,
            journal_folder=arguments.out,
        )
        save_result(result, arguments.out, monitor, arguments.skims or "csv", outputs)
    print(scenario_table(result))
    print(tr("Results are in {out}").format(out=arguments.out), flush=True)
    warn(result.warnings)
    return DONE if result.converged else NOT_CONVERGED


def scenario_table(result: Result) -> str:
    from ..core.demand.trips import sketch_warning
    from ..core.results.investment_words import answer_in_words

    columns = headline_measures(result.scenarios[0], result.study)
    columns.insert(-1, measures(result.study)["expressway_entries"])
    is_mixed = any(x["compared_with"] != result.scenarios[0]["name"] for x in result.scenarios)
    rows = [
        [
            tr("Scenario"),
            *(measure.title for measure in columns),
            tr("Gap"),
            *[tr("Baseline")] * is_mixed,
            "",
        ],
        [
            "",
            *(measure.unit and f"({measure.unit})" for measure in columns),
            "",
            *[""] * is_mixed,
            "",
        ],
    ]
    for totals in result.scenarios:
        rows.append(
            [
                totals["name"],
                *(_cell(x, totals[x.key]) for x in columns),
                f"{totals['gap']:.1e}",
                *[totals["compared_with"]] * is_mixed,
                "" if totals["converged"] else tr("NOT CONVERGED"),
            ]
        )
    trips = tr(
        "Trips: {trips_assigned:,.0f} assigned, {trips_intrazonal:,.0f} intrazonal, "
        "{trips_unassigned:,.0f} unassigned."
    )
    lines = [*aligned(rows, 1), *_revenue_by_system(result)]
    answer = answer_in_words(result.investment, result.study)
    return "\n".join(
        [
            *[sketch_warning()] * result.is_sketch,
            *lines,
            "",
            trips.format(**result.scenarios[0]),
            *answer,
        ]
    )


def _revenue_by_system(result: Result) -> list[str]:
    by_scenario = {totals["name"]: totals["revenue_by_system"] for totals in result.scenarios}
    systems = list(dict.fromkeys(name for revenues in by_scenario.values() for name in revenues))
    revenue = measures(result.study)["revenue"]
    rows = [[revenue.label, *systems]]
    for name, revenues in by_scenario.items():
        rows.append([name, *(_cell(revenue, revenues.get(system, 0)) for system in systems)])
    return ["", *aligned(rows, 1)] if len(systems) > 1 else []


def _cell(measure: Measure, value: float) -> str:
    """Write a figure in ASCII, so that any console can show it."""
    return measure.text(value).replace("−", "-").replace(NO_VALUE, "-")
