"""time_search.py STUDY MODEL COUNT: the search for 12 amounts on Tucson, against one cold
scenario and against COUNT random tariffs. Prints one line of JSON.
"""

import json
import sys
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
from time_run import in_memory

from tollscape.core.base.errors import Findings
from tollscape.core.base.progress import Monitor
from tollscape.core.jobs.run import run_study
from tollscape.core.search.evaluator import Evaluator, Request, SearchContext
from tollscape.core.search.search import optimize_study
from tollscape.core.search.space import Space
from tollscape.core.solving.prepare import prepare
from tollscape.core.study.document import load_study
from tollscape.core.study.optimize import Constraints, Optimize, Range
from tollscape.core.study.scenario import Scenario
from tollscape.core.study.tariff import Tariff

RANGES = {"base": Range(0, 1.5, by_class=True), "per_km": Range(0, 0.05, by_class=True)}


def timed(work):
    started = time.perf_counter()
    return work(), time.perf_counter() - started


def best_of_random(study, floor, count):
    study = replace(study, optimize=replace(study.optimize, method="grid"))  # at the study's gap
    scenarios = prepare(study, Findings(), Monitor())
    space = Space(study, RANGES)
    context = SearchContext.of(study, scenarios, Findings())
    evaluator, rng = Evaluator(context, Monitor()), np.random.default_rng(0)
    points = space.low + rng.random((count, len(space.low))) * space.span
    outcomes = [evaluator.answer(Request(space.tariffs(point))) for point in points]
    feasible = [outcome["total_time_min"] for outcome in outcomes if outcome["revenue"] >= floor]
    return min(feasible), len(feasible)


def main(path, model, random_count):
    study = in_memory(load_study(Path(path)))
    study = replace(study, scenarios=study.scenarios[:1], model=replace(study.model, type=model))
    run_study(study, Monitor())  # loads the kernels, so that the cold scenario is not flattered
    cold, cold_seconds = timed(lambda: run_study(study, Monitor()))
    floor = cold.scenarios[0]["revenue"]
    optimize = Optimize(
        scenario="start", variables=RANGES, constraints=Constraints(min_revenue=floor), starts=1
    )
    start = Scenario("start", tariff=Tariff(base=0.75, per_km=0.025))
    study = replace(study, scenarios=(*study.scenarios, start), optimize=optimize)
    (result, search), seconds = timed(lambda: optimize_study(study, Monitor()))
    figures = {
        "seconds": seconds,
        "cold_seconds": cold_seconds,
        "tariffs": len(result.tables["search"]),
        "warnings": result.warnings,
        "baseline_time_min": cold.scenarios[0]["total_time_min"],
        **search.best,
    }
    print(json.dumps(figures), file=sys.stderr, flush=True)
    if count := int(random_count):
        figures["random_time_min"], figures["random_feasible"] = best_of_random(study, floor, count)
    print(json.dumps(figures))


if __name__ == "__main__":
    main(*sys.argv[1:])
