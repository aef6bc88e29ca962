"""AequilibraE's bfw on Tucson: one class, one slot, 1.5 x the OD table, no tolls, to 1e-4.

Only `execute` is timed. Prints one line of JSON.
"""

import json
import os
import sys
import time
from pathlib import Path

os.environ["AEQ_SHOW_PROGRESS"] = "FALSE"

import geopandas as gpd
import numpy as np
import pandas as pd
from aequilibrae.matrix import AequilibraeMatrix
from aequilibrae.paths import Graph, TrafficAssignment, TrafficClass


def main(folder: Path) -> None:
    links, zones = (gpd.read_file(folder / f"{name}.shp") for name in ("links", "zones"))
    centroids = np.sort(zones.NODE.to_numpy(np.int64))
    graph = Graph()
    graph.network = pd.DataFrame(
        {
            "link_id": np.arange(1, len(links) + 1),
            "a_node": links.A,
            "b_node": links.B,
            "direction": 1,
            "time": 60 * links.MILES / links.MPH,
            "capacity": (links.LANES * links.LANECAP).astype(float),
        }
    )
    graph.prepare_graph(centroids)
    graph.set_graph("time")
    graph.set_blocked_centroid_flows(True)

    demand, node = pd.read_csv(folder / "demand.csv"), zones.set_index("TAZ").NODE
    cells = tuple(
        np.searchsorted(centroids, node[demand[end]]) for end in ("o_zone_id", "d_zone_id")
    )
    matrix = AequilibraeMatrix()
    matrix.create_empty(zones=len(centroids), matrix_names=["trips"], memory_only=True)
    matrix.index[:] = centroids
    matrix.matrix["trips"][:] = 0
    np.add.at(matrix.matrix["trips"], cells, 1.5 * demand.volume.to_numpy())
    matrix.computational_view(["trips"])

    assignment = TrafficAssignment()
    assignment.set_classes([TrafficClass("car", graph, matrix)])
    assignment.set_vdf("BPR")
    assignment.set_vdf_parameters({"alpha": 0.48, "beta": 2.82})
    assignment.set_capacity_field("capacity")
    assignment.set_time_field("time")
    assignment.set_algorithm("bfw")
    assignment.set_cores(os.cpu_count())
    assignment.max_iter, assignment.rgap_target = 1000, 1e-4
    started = time.perf_counter()
    assignment.execute()
    seconds, solver = time.perf_counter() - started, assignment.assignment
    print(json.dumps({"seconds": seconds, "gap": float(solver.rgap), "iterations": solver.iter}))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
