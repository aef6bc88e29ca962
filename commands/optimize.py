"""`tollscape optimize`."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import Any

from ..core.base.i18n import tr
from ..core.base.progress import Monitor, Progress
from .console import DONE, INTERRUPTED, NOT_CONVERGED, ProgressBar, add_output_choice, warn
from .run import scenario_table


def add_to(commands: Any) -> None:
    optimize = commands.add_parser(
        "optimize",
        help=tr("search for the best tariff"),
        description=tr("Run the same command again to resume a search that was stopped."),
        epilog=tr("Exit status: 0 done, 2 bad input, 3 no feasible tariff, or not converged."),
    )
    optimize.add_argument("study", type=Path, metavar="STUDY", help=tr("the study's JSON file"))
    optimize.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help=tr("folder for results")
    )
    optimize.add_argument(
        "--scheduler",
        metavar="ADDRESS",
        help=tr("solve on the Dask cluster there, such as tcp://host:8786"),
    )
    add_output_choice(optimize, "csv,gpkg")
    optimize.set_defaults(command=_optimize)


def _optimize(arguments: argparse.Namespace) -> int:
    from ..core.results.figures import gain_in_words
    from ..core.results.folder import check_destination, save_result
    from ..core.search.best_so_far import BestSoFar
    from ..core.search.search import check_search, optimize_study
    from ..core.study.document import load_study
    from ..core.study.outputs import SEARCH_TABLES, chosen_outputs

    study, folder = load_study(arguments.study), arguments.out
    check_search(study, arguments.study.name)
    outputs = chosen_outputs(study.outputs, arguments.tables, arguments.formats)
    check_destination(study, folder, outputs, SEARCH_TABLES)
    best_so_far = BestSoFar(study, folder)
    try:
        with ProgressBar(sys.stderr) as bar:

            def show(progress: Progress) -> None:
                best_so_far.update(progress)
                bar.show(progress, best_so_far.headline)

            monitor = Monitor(show)
            result, search = optimize_study(
                study, monitor, journal_folder=folder, scheduler=arguments.scheduler
            )
            save_result(result, folder, monitor, outputs=outputs)
    except KeyboardInterrupt:
        if best_so_far.best is None:
            raise
        print(tr("Stopped. The best so far:"), *_amounts(best_so_far.best), sep="\n")
        warn([best_so_far.best["reason"]] if best_so_far.best["reason"] else [])
        if failures := best_so_far.save():
            warn(failures)
            print(tr("Run the same command again to resume a search that was stopped."))
        else:
            message = tr("It is in {path}. Run the same command again to resume.")
            print(message.format(path=best_so_far.path))
        return INTERRUPTED
    warn(best_so_far.discard())
    if search.best is not None:
        print(
            tr("The best tariff found:")
            if search.best["feasible"]
            else tr("The closest tariff found:")
        )
        print(*_amounts(search.best), sep="\n")
        if (share := search.best["figures"].get("share_of_optimum_gain")) is not None:
            print(gain_in_words(share))
        print()
    print(scenario_table(result))
    print(tr("Results are in {out}").format(out=folder), flush=True)
    warn(result.warnings)
    is_feasible = search.best is None or search.best["feasible"]
    return DONE if result.converged and is_feasible else NOT_CONVERGED


def _amounts(best: dict[str, Any]) -> list[str]:
    width = max(map(len, best["amounts"]), default=0)
    return [
        f"  {name:{width}}  {value if isinstance(value, str) else format(value, '.6g')}"
        for name, value in best["amounts"].items()
    ] or ["  " + tr("No link is tolled.")]
