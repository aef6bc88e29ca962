"""time_tollscape.py STUDY whole|solver: times the first scenario. Prints one line of JSON.

`whole` runs from the files to the result. `solver` times what is timed of the peers, after a first
solve that loads any compiled kernels.
"""

import json
import resource
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np

from tollscape.core.assignment.engine import uses_numba
from tollscape.core.errors import Findings
from tollscape.core.io.results import save_result
from tollscape.core.progress import Monitor
from tollscape.core.run import prepare, run_study, solve_scenarios
from tollscape.core.study.document import load_study


def whole(study):
    ticks = [time.perf_counter()]
    monitor = Monitor(lambda _: ticks.append(time.perf_counter()))
    result = run_study(study, monitor)
    solved = time.perf_counter()
    with tempfile.TemporaryDirectory() as out:
        save_result(result, Path(out), monitor)
    return {
        "seconds": solved - ticks[0],
        "writing_seconds": time.perf_counter() - solved,
        "longest_wait_seconds": np.diff(ticks).max(),
        **{key: result.scenarios[0][key] for key in ("gap", "iterations")},
    }


def solver(study):
    if uses_numba():
        solve_scenarios(*prepare(study, Findings(), Monitor()), Monitor())
    problem, tolls = prepare(study, Findings(), Monitor())
    started = time.perf_counter()
    found = solve_scenarios(problem, tolls, Monitor())[0].equilibrium
    seconds = time.perf_counter() - started
    return {"seconds": seconds, "gap": found.gap, "iterations": found.iterations}


def main(path, scope):
    study = load_study(Path(path))
    figures = {"whole": whole, "solver": solver}[scope](
        replace(study, scenarios=study.scenarios[:1])
    )
    peak_gb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e9
    print(json.dumps({**figures, "peak_gb": peak_gb}))


if __name__ == "__main__":
    main(*sys.argv[1:])
