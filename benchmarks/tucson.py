"""Times Tollscape and AequilibraE on Tucson in turn, each in a new process. Use run.sh."""

from __future__ import annotations

import json
import statistics
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).parent


def measure(python: str, script: str, folder: str) -> dict[str, float]:
    done = subprocess.run(
        [python, HERE / script, folder], capture_output=True, text=True, check=False
    )
    if done.returncode:
        sys.exit(done.stderr)
    return json.loads(done.stdout.splitlines()[-1])


def main(folder: str, peer_python: str, repeats: str) -> None:
    runs = [
        (
            measure(peer_python, "time_aequilibrae.py", folder),
            measure(sys.executable, "time_tollscape.py", folder),
        )
        for _ in range(int(repeats))
    ]
    peer, ours = (
        {key: statistics.median(run[key] for run in side) for key in side[0]} for side in zip(*runs)
    )
    print(f"Medians of {repeats} runs")
    for name, run in (("AequilibraE bfw (T)", peer), ("Tollscape, files to result", ours)):
        print(
            f"{name:28}{run['seconds']:6.1f} s  {run['seconds'] / peer['seconds']:.2f} T  "
            f"gap {run['gap']:.1e} after {run['iterations']:.0f} iterations"
        )
    print(f"Writing the results adds {ours['writing_seconds'] / peer['seconds']:.2f} T")
    print(f"Peak memory {ours['peak_gb']:.2f} GB")
    print(f"Longest wait for a chance to cancel {ours['longest_wait_seconds']:.2f} s")


if __name__ == "__main__":
    main(*sys.argv[1:])
