"""time_peer.py TOOL PROBLEM.npz GAP: times a peer's solver alone. Prints one line of JSON."""

import json
import os
import sys
import time

import numpy as np
import pandas as pd

THREADS = 2


def pytraf_solver(data, gap):
    import pytraf

    names = {"from_node": "tail", "to_node": "head", "free_flow_time": "time", "b": "alpha"}
    links = {"capacity": data["capacity"], "power": data["beta"]}
    links |= {theirs: data[ours] for theirs, ours in names.items()}
    network = pytraf.Network.from_tables(links, is_centroid=data["closed"], allow_u_turns=True)
    trips = {"origin": data["origin"], "destination": data["destination"], "flow": data["trips"]}
    demand = pytraf.Demand.from_table(network, trips)

    def solve():
        result = network.assign(demand, gap=gap, max_iter=5000, threads=THREADS)
        return result.relative_gap, result.iterations

    return solve


def aequilibrae_solver(data, gap):
    os.environ["AEQ_SHOW_PROGRESS"] = "FALSE"
    from aequilibrae.matrix import AequilibraeMatrix
    from aequilibrae.paths import Graph, TrafficAssignment, TrafficClass

    graph, zones = Graph(), np.unique(data["zones"])
    links = {name: data[name] for name in ("capacity", "alpha", "beta")}
    links |= {"a_node": data["tail"] + 1, "b_node": data["head"] + 1, "direction": 1}
    links["link_id"] = np.arange(1, len(data["tail"]) + 1)
    links["time"] = np.maximum(data["time"], 1e-9)  # it refuses a time of 0
    graph.network = pd.DataFrame(links)
    graph.prepare_graph(zones + 1)
    graph.set_graph("time")
    graph.set_blocked_centroid_flows(bool(data["closed"].any()))

    matrix = AequilibraeMatrix()
    matrix.create_empty(zones=len(zones), matrix_names=["trips"], memory_only=True)
    matrix.index[:] = zones + 1
    matrix.matrix["trips"][:] = 0
    cells = tuple(np.searchsorted(zones, data[end]) for end in ("origin", "destination"))
    np.add.at(matrix.matrix["trips"], cells, data["trips"])
    matrix.computational_view(["trips"])

    assignment = TrafficAssignment()
    assignment.set_classes([TrafficClass("car", graph, matrix)])
    assignment.set_vdf("BPR")
    assignment.set_vdf_parameters({"alpha": "alpha", "beta": "beta"})
    assignment.set_capacity_field("capacity")
    assignment.set_time_field("time")
    assignment.set_algorithm("bfw")
    assignment.set_cores(THREADS)
    assignment.max_iter, assignment.rgap_target = 5000, gap

    def solve():
        assignment.execute()
        return assignment.assignment.rgap, assignment.assignment.iter

    return solve


def main(tool, path, gap):
    build = {"pytraf": pytraf_solver, "aequilibrae": aequilibrae_solver}[tool]
    solve = build(dict(np.load(path)), float(gap))
    started = time.perf_counter()
    reached, iterations = solve()
    seconds = time.perf_counter() - started
    print(json.dumps({"seconds": seconds, "gap": float(reached), "iterations": iterations}))


if __name__ == "__main__":
    main(*sys.argv[1:])
