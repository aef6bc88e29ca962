"""time_run.py STUDY: times its first scenario from tables, and again after a change of tolls.

Prints one line of JSON. The first time includes importing numba and loading its cached kernels.
"""

import json
import re
import sys
import time
from dataclasses import replace
from pathlib import Path

import numpy as np

from tollscape.core.base.errors import Findings
from tollscape.core.base.progress import Monitor
from tollscape.core.io.tables.table import open_table
from tollscape.core.jobs.run import run_study
from tollscape.core.solving.session import Session
from tollscape.core.study.document import load_study


def in_memory(study):
    """The study with its files read as they are: a CSV file's cells are still text."""
    tables = {}

    def loaded(source):
        if source.path and source.path not in tables:
            tables[source.path] = open_table(source, "table", Findings()).frame
        return replace(source, path=None, table=tables.get(source.path))

    classes = tuple(replace(vehicle, demand=loaded(vehicle.demand)) for vehicle in study.classes)
    return replace(study, network=loaded(study.network), zones=loaded(study.zones), classes=classes)


def timed(study, scenario, session):
    ticks = [time.perf_counter()]
    monitor = Monitor(lambda _: ticks.append(time.perf_counter()))
    totals = run_study(replace(study, scenarios=(scenario,)), monitor, session).scenarios[0]
    ticks.append(time.perf_counter())
    return {
        "seconds": ticks[-1] - ticks[0],
        "longest_wait_seconds": np.diff(ticks).max(),
        **{key: totals[key] for key in ("gap", "iterations", "trips_assigned", "route_set_gap")},
    }


def main(path):
    study, session = in_memory(load_study(Path(path))), Session()
    first, *changed = (timed(study, scenario, session) for scenario in study.scenarios[:2])
    # Not getrusage, whose peak starts at that of the parent process.
    peak_kb = re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]
    peak_gb = int(peak_kb) * 1024 / 1e9
    print(json.dumps({**first, "changed": changed, "peak_gb": peak_gb}))


if __name__ == "__main__":
    main(*sys.argv[1:])
