"""`tollscape optimize`."""

from __future__ import annotations

import argparse
import sys
from typing import Any

from ..core.base.i18n import tr
from ..core.base.progress import Monitor, Progress
from .console import INTERRUPTED, NOT_CONVERGED, ProgressBar, add_command, finish, warn
from .run import add_solving_options, scenario_table, solving_options


def add_to(commands: Any) -> None:
    optimize = add_command(
        *(commands, "optimize", _optimize, tr("search for the best tariff")),
        description=tr("Run the same command again to resume a search that was stopped."),
        epilog=tr("Exit status: 0 done, 2 bad input, 3 no feasible tariff, or not converged."),
    )
    add_solving_options(optimize)


def _optimize(arguments: argparse.Namespace) -> int:
    from ..core.jobs.optimize import SearchTolls
    from ..core.results.figures import gain_in_words
    from ..core.search.best_so_far import BestSoFar
    from ..core.search.search import check_search
    from ..core.solving.session import Session
    from ..core.study.document import load_study

    study, folder = load_study(arguments.study), arguments.out
    check_search(study, arguments.study.name)
    best_so_far = BestSoFar(study, folder)
    try:
        with ProgressBar(sys.stderr) as bar:

            def show(progress: Progress) -> None:
                best_so_far.update(progress)
                bar.show(progress, best_so_far.headline)

            answer = SearchTolls(**solving_options(arguments)).run(study, Session(), Monitor(show))
    except KeyboardInterrupt:
        if best_so_far.best is None:
            raise
        print(tr("Stopped. The best so far:"), *_amounts(best_so_far.best), sep="\n")
        warn([best_so_far.best["reason"]] if best_so_far.best["reason"] else [])
        failures = best_so_far.save()
        print(*best_so_far.notes, sep="\n")
        if failures:
            warn(failures)
            print(tr("Run the same command again to resume a search that was stopped."))
        else:
            message = tr("It is in {path}. Run the same command again to resume.")
            print(message.format(path=best_so_far.path))
        return INTERRUPTED
    warn(best_so_far.discard())
    if best := answer.search and answer.search.best:
        title = (
            tr("The best tariff found:") if best["feasible"] else tr("The closest tariff found:")
        )
        print(title, *_amounts(best), sep="\n")
        if (share := best["figures"].get("share_of_optimum_gain")) is not None:
            print(gain_in_words(share))
        print()
    done = tr("Results are in {out}").format(out=folder)
    status = finish(answer, *best_so_far.notes, scenario_table(answer), done)
    return status if not best or best["feasible"] else NOT_CONVERGED


def _amounts(best: dict[str, Any]) -> list[str]:
    width = max(map(len, best["amounts"]), default=0)
    return [
        f"  {name:{width}}  {value if isinstance(value, str) else format(value, '.6g')}"
        for name, value in best["amounts"].items()
    ] or ["  " + tr("No link is tolled.")]
