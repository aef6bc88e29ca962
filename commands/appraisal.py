"""`tollscape report`, `validate`, `calibrate` and `select`."""

from __future__ import annotations

import argparse
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from ..core.base.i18n import tr
from ..core.results.count_fit import statistic_titles
from .console import add_command, add_output_choice, aligned, finish, run_job


def add_to(commands: Any) -> None:
    command = partial(add_command, commands)
    summary = tr("write a report as HTML, and its tables as xlsx")
    study = tr("the study's JSON file, or the folder of an earlier run")
    report = command("report", _report, summary, study=study)
    add_output_choice(report, "xlsx,csv")
    command(
        "validate", _validate, tr("compare the baseline with counts and a ramp survey")
    ).add_argument(
        "--compare",
        action="append",
        default=[],
        metavar="OTHER",
        help=tr("a model type, or another study file, to set beside it; may be repeated"),
    )
    command("calibrate", _calibrate, tr("fit parameters, and write the fitted study")).add_argument(
        "--fit",
        action="append",
        default=[],
        metavar="WHAT",
        help=tr(
            "slots, diversion, route_theta, value_of_time or trips; may be repeated. Without it, "
            "all but trips that the observations allow"
        ),
    )
    select = command("select", _select, tr("find the OD pairs and flows that pass a link"))
    select.add_argument(
        "--link", action="append", default=[], metavar="ID", help=tr("a link, in both directions")
    )
    select.add_argument(
        "--nodes",
        action="append",
        default=[],
        nargs=2,
        metavar=("FROM", "TO"),
        help=tr("a link, in one direction. Both options may be repeated"),
    )


def _report(arguments: argparse.Namespace) -> int:
    from ..core.jobs.report import WriteReport
    from ..core.results.result_folder import REPORT_PAGE
    from ..core.results.saved import open_result

    results = arguments.study if arguments.study.is_dir() else None
    job = WriteReport(arguments.out / REPORT_PAGE, results, arguments.tables, arguments.formats)
    answer = run_job(job, arguments.study if results is None else open_result(results).study)
    return finish(answer, tr("Wrote {listed}").format(listed=", ".join(map(str, answer.files))))


def _validate(arguments: argparse.Namespace) -> int:
    from ..core.jobs.validate import PAGE, Validate

    answer = run_job(Validate(arguments.out, arguments.compare), arguments.study)
    survey, (unit, per_km) = answer.survey_fit, answer.distance_unit
    for row in survey:
        row.update({key: row[key] and row[key] * per_km for key in row if key.endswith("_km")})
    shared = {"observed": ",.0f", "modelled": ",.0f", "correlation": ".3f", "rmse": ",.1f"}
    _print_table(
        answer.count_fit,
        {"model": "", "counts": ",", **shared, "rmse_pct": ".1f", "geh_under_5_pct": ".1f"},
    )
    _print_table(
        survey,
        {"model": "", "pairs": ",", **shared, "observed_mean_km": ".2f", "modelled_mean_km": ".2f"},
        unit,
    )
    return finish(answer, tr("Charts and maps are in {value}").format(value=arguments.out / PAGE))


def _calibrate(arguments: argparse.Namespace) -> int:
    from ..core.io.saving.study_file import STUDY_NAME
    from ..core.jobs.calibrate import Calibrate

    path = arguments.out / STUDY_NAME
    answer = run_job(Calibrate(path, arguments.fit), arguments.study)
    numbers = {"before": ".5g", "after": ".5g", "standard_error": ".2g"}
    parameters = [row for row in answer.parameters if row["parameter"] != "trips"]
    _print_table(parameters, {"parameter": "", "class": "", "slot": "", **numbers})
    sets = {"fitted": tr("Fitted"), "held_out": tr("Held out")}
    tables = {"before": tr("Before"), "after": tr("After")}
    statistics = {"correlation": ".3f", "rmse_pct": ".1f", "geh_under_5_pct": ".1f"}
    _print_table(
        [
            {**row, "set": sets[row["set"]], "table": tables[row["table"]]}
            for row in (answer.trip_fit.count_fit if answer.trip_fit else [])
        ],
        {"set": "", "table": "", "counts": ",", **statistics},
    )
    return finish(answer, tr("The fitted study is {path}").format(path=path))


def _select(arguments: argparse.Namespace) -> int:
    from ..core.jobs.select_link import SelectLinks, named_links

    job = SelectLinks(arguments.out, named_links(arguments.link, arguments.nodes))
    answer = run_job(job, arguments.study)
    _print_table(answer.totals, {"scenario": "", "slot": "", "vehicles": ",.1f"})
    return finish(answer, tr("The flows and OD pairs are in {out}").format(out=arguments.out))


def _print_table(
    rows: Sequence[Mapping[str, Any]], formats: Mapping[str, str], unit: str = ""
) -> None:
    cells = [
        ["-" if row[name] is None else format(row[name], form) for name, form in formats.items()]
        for row in rows
    ]
    if rows:
        headings = [_headings()[name].format(unit=unit) for name in formats]
        print(*aligned([headings, *cells], list(formats.values()).count("")), "", sep="\n")


def _headings() -> dict[str, str]:
    statistics = statistic_titles()
    statistics["geh_under_5_pct"] += " (%)"
    return {
        "model": tr("Model"),
        "set": tr("Sites"),
        "table": tr("OD table"),
        "pairs": tr("Ramp pairs"),
        "observed": tr("Counted"),
        "modelled": tr("Modelled"),
        **statistics,
        "observed_mean_km": tr("Mean {unit}, survey"),
        "modelled_mean_km": tr("Mean {unit}, model"),
        "parameter": tr("Parameter"),
        "class": tr("Class"),
        "slot": tr("Slot"),
        "before": tr("Before"),
        "after": tr("After"),
        "standard_error": tr("Standard error"),
        "scenario": tr("Scenario"),
        "vehicles": tr("Vehicles"),
    }
