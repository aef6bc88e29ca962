"""Small studies whose right answers are known, and observations simulated from them."""

import copy
import itertools
import json

import numpy as np
import pandas as pd
from builders import roads, study, trips

from tollscape.core.base.errors import Findings
from tollscape.core.base.progress import Monitor
from tollscape.core.solving.prepare import prepare
from tollscape.core.solving.scenarios import solve_scenarios
from tollscape.core.study.document import load_study

MODELS = ("logit", "equilibrium", "diversion", "incremental", "system_optimum")


def write_study(folder, document, **tables):
    """The study as `study.json`, with each table as a CSV file under its name."""
    folder.mkdir(exist_ok=True)
    document = copy.deepcopy(document)
    for name, table in tables.items():
        table.to_csv(folder / f"{name}.csv", index=False)
        if name == "network":
            document["network"] = {"path": "network.csv", **document.get("network", {})}
        elif name == "demand":
            for vehicle_class in document["classes"]:
                vehicle_class["demand"] = {"path": "demand.csv", **vehicle_class.get("demand", {})}
        else:
            observed = document.setdefault("observed", {})
            observed[name] = {"path": f"{name}.csv", **observed.get(name, {})}
    (folder / "study.json").write_text(json.dumps(document))
    return folder / "study.json"


def solved(path, selected=None):
    scenarios = prepare(load_study(path), Findings(), Monitor())
    return scenarios[0].case, solve_scenarios(
        scenarios, Monitor(), selected_links=None if selected is None else lambda _: selected
    )


def corridor(count=7, **model):
    """A surface road and an expressway side by side, with a ramp at every node."""
    rng, rows = np.random.default_rng(5), []
    for node in range(1, count):
        km = rng.uniform(1.5, 7)
        rows += [(node, node + 1, "arterial", km, km * rng.uniform(1.8, 3.2))]
        rows += [(100 + node, 101 + node, "expressway", km, km * 0.8)]
    rows += [(node, 100 + node, "ramp", 0.3, 1) for node in range(1, count + 1)]
    links = roads(*rows, direction=0, alpha=0.48, capacity=1500.0, link_id=np.arange(len(rows)))
    pairs = itertools.permutations(range(1, count + 1), 2)
    document = study(
        {"base": 150, "per_km": 15},
        {"gap": 1e-9, "slot_theta": 0.05, **model},
        slots=[{"name": "early", "constant_min": 12}, {"name": "peak"}],
    )
    return document, links, trips(*[(*pair, rng.uniform(100, 350)) for pair in pairs])


def od_rows(case, **amounts):
    """A row for each OD pair, class and slot of some arrays `[od, class, slot]`."""
    pairs = case.trips
    od, vehicle_class, slot = np.indices(next(iter(amounts.values())).shape).reshape(3, -1)
    return pd.DataFrame(
        {
            "origin": pairs.zone_id[pairs.origin[od]],
            "destination": pairs.zone_id[pairs.destination[od]],
            "class": np.array(case.class_names)[vehicle_class],
            "slot": np.array(case.slot_names)[slot],
            **{name: values.ravel() for name, values in amounts.items()},
        }
    )
