"""Times Tollscape and its peers in turn, each in a new process. Use run.sh."""

import os
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from functools import cache
from pathlib import Path

import equilibria
import large_studies
import numpy as np
import scaling
from measure import measure, show

from tollscape.core.base.errors import Findings
from tollscape.core.base.progress import Monitor
from tollscape.core.io.interchange.imported import save_imported
from tollscape.core.io.interchange.tntp import import_tntp
from tollscape.core.solving.prepare import prepare
from tollscape.core.study.document import load_study
from tollscape.core.study.scenario import Scenario
from tollscape.core.study.study import Slot

CHART = Path(__file__).parents[1] / "docs" / "images" / "scaling.png"


def plain_studies(data, folder):
    """One class, one slot and no tolls: what every tool can solve."""
    tucson = load_study(data / "tucson" / "study.json")
    car = replace(tucson.classes[0], demand=replace(tucson.classes[0].demand, scale=1.5))
    tucson = replace(tucson, classes=(car,), slots=(Slot("hour"),), scenarios=(Scenario("free"),))
    chicago = import_tntp(data / "tntp" / "ChicagoSketch_net.tntp", None, None, None)
    return {"tucson": tucson, "chicago": load_study(save_imported(chicago, folder))}


def write_for_peers(study, path):
    case = prepare(study, Findings(), Monitor())[0].case
    network, trips = case.network, case.trips
    np.savez(
        path,
        **{name: getattr(network, name) for name in ("tail", "head", "alpha", "beta")},
        time=network.free_time_min,
        capacity=network.capacity_pcu_h,
        closed=case.closed_nodes,
        zones=trips.zone_node,
        origin=trips.zone_node[trips.origin],
        destination=trips.zone_node[trips.destination],
        trips=trips.vehicles[:, 0],
    )


def unit_seconds(folder, peers):
    print("T: AequilibraE's bfw on Tucson, one class and one slot, to 1e-4")
    run = measure("time_peer.py", "aequilibrae", folder / "tucson.npz", 1e-4, python=peers)
    return show("aequilibrae", run)["seconds"]


def logit(data, folder, peers):
    """Three rounds, each timing T again, because a shared machine's speed drifts."""
    path, rounds = data / "tucson" / "study.json", []
    command = [
        Path(sys.executable).with_name("tollscape"),
        "run",
        large_studies.tucson(data, folder),
    ]
    measure("time_run.py", path, kernels="numba")  # fills the cache of kernels
    for _ in range(3):
        unit, seconds = unit_seconds(folder, peers), {}
        for kernels in ("numpy", "numba"):
            run = show(
                f"{kernels}, tables to result", measure("time_run.py", path, kernels=kernels)
            )
            seconds[f"{kernels}, tables to result"] = run["seconds"]
            seconds[f"{kernels}, new tolls"] = run["changed"][0]["seconds"]
            print(f"  longest wait for a chance to cancel: {run['longest_wait_seconds']:.2f} s")
        seconds["the whole command adds"] = (
            _wall_seconds([*command, "--out", folder / "out"]) - run["seconds"]
        )
        seconds["of that, starting Python"] = _wall_seconds(
            [sys.executable, "-c", "import tollscape.api"]
        )
        rounds.append({name: value / unit for name, value in seconds.items()})
    print("Tucson: logit, 2 classes x 3 slots, to 1e-6. The middle round, the best and the worst")
    for name in rounds[0]:
        print(
            "  {0:28}{2:.3f} T ({1:.3f} to {3:.3f})".format(
                name, *sorted(ratios[name] for ratios in rounds)
            )
        )


def _wall_seconds(command):
    started = time.perf_counter()
    subprocess.run(
        command, check=True, capture_output=True, env={**os.environ, "TOLLSCAPE_KERNELS": "numba"}
    )
    return time.perf_counter() - started


def search(data, model, random_count):
    print(f"Tucson, {model}: least time under a revenue floor, 12 amounts, one start")
    run = measure(
        "time_search.py", data / "tucson" / "study.json", model, random_count, kernels="numba"
    )
    lines = (
        "  {seconds:.1f} s = {ratio:.1f} cold scenarios of {cold_seconds:.2f} s",
        "  {tariffs} tariffs, feasible: {feasible} {warnings}",
        "  veh min: baseline {baseline_time_min:,.0f}, found {figures[total_time_min]:,.0f}",
        "  best of 200 random {random_time_min:,.0f} ({random_feasible} were feasible)",
    )
    print(
        "\n".join(lines[: 3 + bool(random_count)]).format(
            ratio=run["seconds"] / run["cold_seconds"], **run
        )
    )


def main(data, peers, *part_names):
    with tempfile.TemporaryDirectory() as scratch:
        data, folder = Path(data), Path(scratch)
        studies = plain_studies(data, folder)
        for name, study in studies.items():
            write_for_peers(study, folder / f"{name}.npz")
        unit = cache(lambda: unit_seconds(folder, peers))
        parts = {
            "logit": lambda: logit(data, folder, peers),
            "search/logit": lambda: search(data, "logit", 200),
            "search/equilibrium": lambda: search(data, "equilibrium", 0),
            "scaling": lambda: scaling.growth(data, folder, unit(), CHART),
            "chicago/logit": lambda: scaling.chicago(data, folder, unit()),
            **equilibria.parts(data, folder, peers, studies, unit),
        }
        for prefix in part_names or [""]:
            if not (chosen := [name for name in parts if name.startswith(prefix)]):
                sys.exit(f"No benchmark begins with {prefix}. There are: {', '.join(parts)}")
            for name in chosen:
                parts[name]()


if __name__ == "__main__":
    main(*sys.argv[1:])
