"""time_equilibrium.py STUDY: times the solver alone, as for the peers, after a first solve that
loads any compiled kernels. Prints one line of JSON.
"""

import json
import sys
import time
from pathlib import Path

from tollscape.core.base.engine import uses_numba
from tollscape.core.base.errors import Findings
from tollscape.core.base.progress import Monitor
from tollscape.core.solving.prepare import prepare
from tollscape.core.solving.scenarios import solve_scenarios
from tollscape.core.study.document import load_study


def solver(study):
    if uses_numba():
        solve_scenarios(prepare(study, Findings(), Monitor()), Monitor())
    scenarios = prepare(study, Findings(), Monitor())
    started = time.perf_counter()
    solution = solve_scenarios(scenarios, Monitor())[0].solution
    seconds = time.perf_counter() - started
    return {"seconds": seconds, "gap": solution.gap, "iterations": solution.iterations}


if __name__ == "__main__":
    print(json.dumps(solver(load_study(Path(sys.argv[1])))))
