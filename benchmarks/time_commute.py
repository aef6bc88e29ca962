"""Time the commute model on a study of another model, with NumPy alone.

.venv/bin/python benchmarks/time_commute.py STUDY ['{"max_routes": 5}']
"""

import json
import os
import sys
import time
from pathlib import Path

os.environ["TOLLSCAPE_KERNELS"] = "numpy"

from tollscape.core.base.progress import Monitor
from tollscape.core.jobs.run import run_study
from tollscape.core.study.document import parse_study


def main(path, keys="{}"):
    document = json.loads(Path(path).read_text(encoding="utf-8"))
    document["model"] = {"type": "commute", **json.loads(keys)}
    study, stages = parse_study(document, Path(path).resolve().parent), {}
    # A stage ends at its last report.
    monitor = Monitor(lambda progress: stages.update({progress.stage: time.process_time()}))
    started = time.process_time()
    result = run_study(study, monitor)
    for stage, ended in {**stages, "Done": time.process_time()}.items():
        print(f"{ended - started:6.1f} s of CPU  {stage}")
    print(result.summary[["converged", "gap", "iterations", "total_delay_min", "route_set_gap"]])


if __name__ == "__main__":
    main(*sys.argv[1:])
