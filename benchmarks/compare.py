"""Times Tollscape and its peers in turn, each in a new process. Use run.sh."""

import json
import os
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np

from tollscape.core.errors import Findings
from tollscape.core.interchange.imported import save_imported
from tollscape.core.interchange.tntp import import_tntp
from tollscape.core.progress import Monitor
from tollscape.core.run import prepare
from tollscape.core.study.document import load_study, study_text
from tollscape.core.study.study import Model, Scenario, Slot

HERE = Path(__file__).parent
# The network, the gap, our kernels, and the peers.
EQUILIBRIA = [
    ("chicago", 1e-6, "numba", ["pytraf", "aequilibrae"]),
    ("chicago", 1e-10, "numba", ["pytraf"]),
    ("tucson", 1e-5, "numba", ["pytraf", "aequilibrae"]),
    ("tucson", 1e-8, "numba", ["pytraf"]),
    ("chicago", 1e-4, "numpy", ["aequilibrae"]),
    ("tucson", 1e-4, "numpy", ["aequilibrae"]),
]


def measure(label, python, script, *arguments, kernels="numpy"):
    command = [python, HERE / script, *map(str, arguments)]
    environment = {**os.environ, "TOLLSCAPE_KERNELS": kernels}
    done = subprocess.run(command, capture_output=True, text=True, check=False, env=environment)
    if done.returncode:
        sys.exit(done.stderr)
    run = json.loads(done.stdout.splitlines()[-1])
    line = "  {0:18}{seconds:7.2f} s, gap {gap:.1e} after {iterations} iterations"
    print(line.format(label, **run), flush=True)
    return run


def plain_studies(data, folder):
    """One class, one slot and no tolls: what every tool can solve."""
    tucson = load_study(data / "tucson" / "study.json")
    car = replace(tucson.classes[0], demand=replace(tucson.classes[0].demand, scale=1.5))
    tucson = replace(tucson, classes=(car,), slots=(Slot("hour"),), scenarios=(Scenario("free"),))
    chicago = import_tntp(data / "tntp" / "ChicagoSketch_net.tntp", None, None, None)
    return {"tucson": tucson, "chicago": load_study(save_imported(chicago, folder))}


def write_for_peers(study, path):
    problem, _ = prepare(study, Findings(), Monitor())
    network, trips = problem.network, problem.trips
    np.savez(
        path,
        **{name: getattr(network, name) for name in ("tail", "head", "alpha", "beta")},
        time=network.free_time_min,
        capacity=network.capacity_pcu_h,
        closed=problem.closed_nodes,
        zones=trips.zone_node,
        origin=trips.zone_node[trips.origin],
        destination=trips.zone_node[trips.destination],
        trips=trips.vehicles[:, 0],
    )


def logit(data, folder, peers):
    print("Tucson: our logit, 2 classes x 3 slots to 1e-6, against bfw to 1e-4 (T)")
    peer = measure("aequilibrae", peers, "time_peer.py", "aequilibrae", folder / "tucson.npz", 1e-4)
    ours = measure(
        "files to result",
        sys.executable,
        "time_tollscape.py",
        data / "tucson" / "study.json",
        "whole",
    )
    print(
        f"  {ours['seconds'] / peer['seconds']:.2f} T; writing adds "
        f"{ours['writing_seconds'] / peer['seconds']:.2f} T; peak {ours['peak_gb']:.2f} GB; "
        f"longest wait for a chance to cancel {ours['longest_wait_seconds']:.2f} s"
    )


def equilibria(studies, folder, peers):
    for name, gap, kernels, tools in EQUILIBRIA:
        print(f"{name.title()}: equilibrium to {gap:g}")
        study = replace(studies[name], model=Model(type="equilibrium", gap=gap))
        (folder / "timed.json").write_text(study_text(study, folder), encoding="utf-8")
        ours = measure(
            f"ours, {kernels}",
            sys.executable,
            "time_tollscape.py",
            folder / "timed.json",
            "solver",
            kernels=kernels,
        )
        for tool in tools:
            peer = measure(tool, peers, "time_peer.py", tool, folder / f"{name}.npz", gap)
            print(f"  {peer['seconds'] / ours['seconds']:.2f} times as fast as {tool}")


def main(data, peers, part="all"):
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        studies = plain_studies(Path(data), folder)
        for name, study in studies.items():
            write_for_peers(study, folder / f"{name}.npz")
        if part in ("all", "logit"):
            logit(Path(data), folder, peers)
        if part in ("all", "equilibrium"):
            equilibria(studies, folder, peers)


if __name__ == "__main__":
    main(*sys.argv[1:])
