"""Tucson's first scenario: 2 classes x 3 slots, to a gap of 1e-6. Prints one line of JSON."""

import json
import resource
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np

from tollscape.core.io.results import save_result
from tollscape.core.progress import Monitor
from tollscape.core.run import run_study
from tollscape.core.study.document import load_study


def main(folder: Path) -> None:
    study = load_study(folder / "study.json")
    ticks = [time.perf_counter()]
    monitor = Monitor(lambda _: ticks.append(time.perf_counter()))
    result = run_study(replace(study, scenarios=study.scenarios[:1]), monitor)
    solved = time.perf_counter()
    with tempfile.TemporaryDirectory() as out:
        save_result(result, Path(out), monitor)
    figures = {
        "seconds": solved - ticks[0],
        "writing_seconds": time.perf_counter() - solved,
        "gap": result.scenarios[0]["gap"],
        "iterations": result.scenarios[0]["iterations"],
        "peak_gb": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e9,
        "longest_wait_seconds": np.diff(ticks).max(),
    }
    print(json.dumps(figures))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
