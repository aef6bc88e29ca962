"""`tollscape report`, `validate`, `calibrate` and `select`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ..core.base.i18n import tr
from ..core.base.progress import Monitor
from .console import (
    DONE,
    NOT_CONVERGED,
    ProgressBar,
    add_output_choice,
    aligned,
    usual_statuses,
    warn,
)


def add_to(commands: Any) -> None:
    def command(name: str, handler: Any, summary: str, study: str = "") -> Any:
        parser = commands.add_parser(name, help=summary, epilog=usual_statuses())
        parser.add_argument(
            "study", type=Path, metavar="STUDY", help=study or tr("the study's JSON file")
        )
        parser.add_argument(
            "--out", type=Path, required=True, metavar="DIR", help=tr("folder to write")
        )
        parser.set_defaults(command=handler)
        return parser

    report = command(
        "report",
        _report,
        tr("write a report as HTML, and its tables as xlsx"),
        tr("the study's JSON file, or the folder of an earlier run"),
    )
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
    # Imported late, so that --help answers at once.
    from ..core.jobs import appraisal_files as files
    from ..core.jobs import appraisal_tasks as tasks

    page, is_saved = str(arguments.out / files.REPORT_PAGE), arguments.study.is_dir()
    study, results = (None, str(arguments.study)) if is_saved else (arguments.study, "")
    choice = {"tables": arguments.tables, "formats": arguments.formats}
    outcome = _run_task(tasks.report_task, study, page=page, results=results, **choice)
    return _finish(outcome, tr("Wrote {listed}").format(listed=", ".join(outcome["files"])))


def _validate(arguments: argparse.Namespace) -> int:
    from ..core.jobs import appraisal_files as files
    from ..core.jobs import appraisal_tasks as tasks

    folder = arguments.out
    outcome = _run_task(
        tasks.validate_task, arguments.study, folder=str(folder), compare=arguments.compare
    )
    survey, (unit, per_km) = outcome.get("survey_fit", []), outcome["distance_unit"]
    for row in survey:
        row.update({key: row[key] and row[key] * per_km for key in row if key.endswith("_km")})
    shared = {"observed": ",.0f", "modelled": ",.0f", "correlation": ".3f", "rmse": ",.1f"}
    _print_table(
        [row for row in outcome.get("count_fit", []) if row["by"] == "all"],
        {"model": "", "counts": ",", **shared, "rmse_pct": ".1f", "geh_under_5_pct": ".1f"},
    )
    _print_table(
        survey,
        {"model": "", "pairs": ",", **shared, "observed_mean_km": ".2f", "modelled_mean_km": ".2f"},
        unit,
    )
    return _finish(
        outcome, tr("Charts and maps are in {value}").format(value=folder / files.VALIDATION_PAGE)
    )


def _calibrate(arguments: argparse.Namespace) -> int:
    from ..core.jobs import appraisal_files as files
    from ..core.jobs import appraisal_tasks as tasks

    study, path = arguments.study, arguments.out / files.FITTED_STUDY
    outcome = _run_task(
        tasks.calibrate_task,
        study,
        path=str(path),
        fit=arguments.fit,
        original=str(study),
        may_replace=False,
    )
    numbers = {"before": ".5g", "after": ".5g", "standard_error": ".2g"}
    parameters = [row for row in outcome["parameters"] if row["parameter"] != "trips"]
    _print_table(parameters, {"parameter": "", "class": "", "slot": "", **numbers})
    words = {
        **{"fitted": tr("Fitted"), "held_out": tr("Held out")},
        **{"before": tr("Before"), "after": tr("After")},
    }
    statistics = {"correlation": ".3f", "rmse_pct": ".1f", "geh_under_5_pct": ".1f"}
    _print_table(
        [
            {**row, "set": words[row["set"]], "table": words[row["table"]]}
            for row in outcome.get("trip_fit", [])
        ],
        {"set": "", "table": "", "counts": ",", **statistics},
    )
    return _finish(
        outcome, "\n".join([*outcome["notes"], tr("The fitted study is {path}").format(path=path)])
    )


def _select(arguments: argparse.Namespace) -> int:
    from ..core.jobs import appraisal_tasks as tasks

    links = [{"link_id": link} for link in arguments.link]
    links += [{"from_node": start, "to_node": end} for start, end in arguments.nodes]
    outcome = _run_task(tasks.select_task, arguments.study, folder=str(arguments.out), links=links)
    _print_table(outcome["totals"], {"scenario": "", "slot": "", "vehicles": ",.1f"})
    return _finish(outcome, tr("The flows and OD pairs are in {out}").format(out=arguments.out))


def _run_task(task: Any, study: Path | None, **options: Any) -> Any:
    from ..core.solving.session import Session
    from ..core.study.document import load_study

    with ProgressBar(sys.stderr) as bar:
        return task(study and load_study(study), Session(), Monitor(bar.show), **options)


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
    return {
        "model": tr("Model"),
        "set": tr("Sites"),
        "table": tr("OD table"),
        "counts": tr("Counts"),
        "pairs": tr("Ramp pairs"),
        "observed": tr("Counted"),
        "modelled": tr("Modelled"),
        "correlation": tr("Correlation"),
        "rmse": tr("RMSE"),
        "rmse_pct": tr("%RMSE"),
        "geh_under_5_pct": tr("GEH under 5") + " (%)",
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


def _finish(outcome: Mapping[str, Any], message: str) -> int:
    print(message, flush=True)
    warn(outcome["warnings"])
    return DONE if outcome["converged"] else NOT_CONVERGED
