"""Runs one of the timing scripts in a new process."""

import json
import os
import subprocess
import sys
from pathlib import Path


def measure(script, *arguments, kernels="numpy", python=sys.executable):
    command = [python, Path(__file__).with_name(script), *map(str, arguments)]
    environment = {**os.environ, "TOLLSCAPE_KERNELS": kernels}
    process = subprocess.run(command, capture_output=True, text=True, check=False, env=environment)
    if process.returncode:
        sys.exit(process.stderr)
    return json.loads(process.stdout.splitlines()[-1])


def show(label, run, unit_seconds=None):
    ratio = f" = {run['seconds'] / unit_seconds:.3f} T" if unit_seconds else ""
    peak = f", peak {run['peak_gb']:.2f} GB" if "peak_gb" in run else ""
    line = "  {0:28}{seconds:7.2f} s{1}, gap {gap:.1e} after {iterations} iterations{2}"
    print(line.format(label, ratio, peak, **run), flush=True)
    return run
