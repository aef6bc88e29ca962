"""`tollscape run`."""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING, Any

from ..core.base.i18n import tr
from ..core.base.numbers import NO_VALUE
from ..core.study.measures import Measure, headline_measures, measures
from .console import add_command, add_output_choice, aligned, finish, run_job

if TYPE_CHECKING:
    from ..core.results.result import Totals


def add_to(commands: Any) -> None:
    run = add_command(commands, "run", _run, tr("solve every scenario of a study"))
    run.add_argument(
        "--skims", choices=("csv", "omx"), help=tr("also write time, distance and toll skims")
    )
    add_solving_options(run)


def add_solving_options(parser: argparse.ArgumentParser) -> None:
    summary = tr("solve on the Dask cluster there, such as tcp://host:8786")
    parser.add_argument("--scheduler", metavar="ADDRESS", help=summary)
    add_output_choice(parser, "csv,gpkg")


def solving_options(arguments: argparse.Namespace) -> dict[str, Any]:
    options = {name: getattr(arguments, name) for name in ("tables", "formats", "scheduler")}
    return {"folder": arguments.out, "journal": arguments.out, **options}


def _run(arguments: argparse.Namespace) -> int:
    from ..core.jobs.run import Run

    answer = run_job(Run(**solving_options(arguments), skims=arguments.skims), arguments.study)
    return finish(
        answer, scenario_table(answer), tr("Results are in {out}").format(out=arguments.out)
    )


def scenario_table(result: Totals) -> str:
    from ..core.demand.trips import sketch_warning
    from ..core.results.investment_words import answer_in_words

    columns = headline_measures(result.scenarios[0], result.study)
    columns.insert(-1, measures(result.study)["expressway_entries"])
    rows = [
        [tr("Scenario"), *(measure.title for measure in columns), tr("Gap")],
        ["", *(measure.unit and f"({measure.unit})" for measure in columns), ""],
        *(
            [totals["name"], *(_cell(x, totals[x.key]) for x in columns), f"{totals['gap']:.1e}"]
            for totals in result.scenarios
        ),
    ]
    baselines = [totals["compared_with"] for totals in result.scenarios]
    marks = ["" if totals["converged"] else tr("NOT CONVERGED") for totals in result.scenarios]
    if set(baselines) != {result.scenarios[0]["name"]}:
        rows = [[*row, name] for row, name in zip(rows, [tr("Baseline"), "", *baselines])]
    rows = [[*row, mark] for row, mark in zip(rows, ["", "", *marks])]
    trips = tr(
        "Trips: {trips_assigned:,.0f} assigned, {trips_intrazonal:,.0f} intrazonal, "
        "{trips_unassigned:,.0f} unassigned."
    )
    lines = [sketch_warning()] if result.is_sketch else []
    lines += [
        *aligned(rows, 1),
        *_revenue_by_system(result),
        "",
        trips.format(**result.scenarios[0]),
    ]
    return "\n".join([*lines, *answer_in_words(result.investment, result.study)])


def _revenue_by_system(result: Totals) -> list[str]:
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
