"""time_changes.py STUDY FOLDER PART: what changing Tucson's roads costs under `equilibrium`.

PART is `widening`, `turns` or `memory`. Prints one line of JSON.
"""

import json
import re
import sys
import time
from pathlib import Path

import pandas as pd

import tollscape
from tollscape.core.base.errors import Findings
from tollscape.core.base.progress import Monitor
from tollscape.core.models.model import SolveOptions
from tollscape.core.models.registry import model_of
from tollscape.core.solving.prepare import prepare
from tollscape.core.study.document import load_study


def widened(number, links):
    """Four of the busiest links gain half as much capacity again."""
    ids = links.nlargest(4 * number + 4, "vc").link_id[-4:].tolist()
    change = {"links": {"ids": ids}, "scale": {"capacity": 1.5}}
    return {"name": f"wider {number}", "network": {"change": [change]}}


def bans(links):
    """One turn at every tenth node that has three ways out or more."""
    turns = links.merge(links, left_on="to_node", right_on="from_node", suffixes=("", "_next"))
    turns = turns[turns.from_node != turns.to_node_next]
    junctions = links.from_node.value_counts().loc[lambda count: count > 2].sort_index().index
    banned = turns[turns.to_node.isin(junctions[::10])].groupby("to_node").head(1)
    ends = banned[["from_node", "to_node", "to_node_next"]].to_numpy()
    return pd.DataFrame(ends, columns=["from_node", "via_node", "to_node"]).assign(penalty="ban")


def solving_seconds(path):
    """Of each scenario, the first being the baseline."""
    baseline, seconds = None, []
    for scenario in prepare(load_study(path), Findings(), Monitor()):
        started = time.perf_counter()
        solver = model_of(scenario.case.settings).prepare(scenario.case, Monitor())
        solution = solver.solve(scenario.charges, SolveOptions(), baseline=baseline)
        baseline = baseline or solution
        seconds.append(time.perf_counter() - started)
    return seconds


def peak_gb():
    return int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) * 1024 / 1e9


def main(path, folder, part):
    path, changed = Path(path), Path(folder) / "changed.json"
    document = json.loads(path.read_text())
    links = tollscape.run(path).links  # also loads the kernels
    if part == "turns":
        bans(links).to_csv(Path(folder) / "turns.csv", index=False)
        document["network"]["turns"] = {"path": "turns.csv"}
    else:
        document["scenarios"] += [widened(n, links) for n in range(50 if part == "memory" else 1)]
    changed.write_text(json.dumps(document))
    if part == "memory":
        alone_gb, result = peak_gb(), tollscape.run(changed)
        tables = [result.links, result.ramp_pairs, *result.tables.values()]
        tables_gb = sum(table.memory_usage().sum() for table in tables) / 1e9
        figures = {"alone_gb": alone_gb, "all_gb": peak_gb(), "tables_gb": tables_gb}
    else:
        cold, seconds = solving_seconds(path)[0], solving_seconds(changed)[-1]
        figures = {"cold_seconds": cold, "ratio": seconds / cold}
    print(json.dumps(figures))


if __name__ == "__main__":
    main(*sys.argv[1:])
