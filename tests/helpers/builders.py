"""Small studies made in memory."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import tollscape

CASES = Path(__file__).parents[1] / "cases"
SHARED_DATA = Path(__file__).resolve().parents[3] / "shared" / "data"
needs_shared_data = pytest.mark.skipif(
    not SHARED_DATA.is_dir(), reason="the real networks are not in ../shared/data"
)


def roads(*rows, **columns):
    """A link table from (from, to, road type, km, minutes). Uncongested unless told otherwise."""
    table = pd.DataFrame(rows, columns=["from_node", "to_node", "road_type", "length", "time"])
    return table.assign(**{"direction": 1, "capacity": 1000.0, "alpha": 0.0, **columns})


def trips(*rows):
    return pd.DataFrame(rows, columns=["origin", "destination", "trips"])


def study(tariff=None, model=None, **keys):
    return {
        "zones": {"through": True},
        "classes": [{"name": "car", "value_of_time": 50}],
        "model": {"route_theta": 0.5, "gap": 1e-10, "reference": "free_flow", **(model or {})},
        "scenarios": [{"name": "base", "tariff": tariff or {}}],
        **keys,
    }


def two_routes(**columns):
    """From 1 to 2: 30 minutes on the surface, or 20 on 15 km of expressway."""
    return roads(
        (1, 2, "arterial", 16, 30),
        (1, 11, "ramp", 0, 0),
        (11, 12, "expressway", 15, 20),
        (12, 2, "ramp", 0, 0),
        **columns,
    )


def problems_of(*arguments, **tables):
    with pytest.raises(tollscape.InputError) as caught:
        tollscape.run(*arguments, **tables)
    return caught.value.problems


def random_study(seed):
    """A small town with one-way streets, ties, parallel and closed links, and expressway stubs."""
    rng = np.random.default_rng(seed)
    count, rows = int(rng.integers(6, 10)), []
    whole_minutes = rng.random() < 0.5  # makes ties common

    def add(a, b, kind, low, high, both=0.85):
        for tail, head in [(a, b), (b, a)][: 1 + (rng.random() < both)]:
            time = rng.uniform(low, high)
            rows.append(
                (tail, head, kind, rng.uniform(1, 7), round(time, 0 if whole_minutes else 3))
            )

    for node in range(1, count):
        add(node, node + 1, "arterial", 5, 12)
    for _ in range(4):
        node = int(rng.integers(1, count - 1))
        add(node, node + int(rng.integers(1, 3)), "arterial", 6, 22)
    # An upper node is either the surface node itself, or joined to it by a ramp.
    upper = {node: node if rng.random() < 0.2 else 100 + node for node in range(1, count + 1)}
    for node, above in upper.items():
        if node < count and rng.random() < 0.7:
            add(above, upper[node + 1], "expressway", 1, 5)
        if above != node and rng.random() < 0.85:
            add(*rng.permutation([node, above]), "ramp", 0.6, 1.4)
        if rng.random() < 0.1:
            add(node, upper[int(rng.integers(1, count + 1))], "ramp", 1, 4)
    through = bool(rng.random() < 0.5)
    zones = [int(node) for node in rng.choice(np.arange(1, count + 1), 4, replace=False)]
    for position in range(0 if through else 3):
        add(200 + position, zones[position], "connector", 1, 2, both=1)
        zones[position] = 200 + position
    size = len(rows)
    links = roads(
        *rows,
        link_id=np.arange(size),
        capacity=rng.uniform(300, 900, size),
        alpha=rng.choice([0, 0.15, 0.48], size),
        beta=rng.choice([1, 2.82, 4], size),
        toll=np.where(rng.random(size) < 0.1 * rng.integers(2), 120.0, 0),
        closed_to=np.where(rng.random(size) < 0.08 * rng.integers(2), "truck", ""),
    )
    demand = trips(*[(o, d, rng.uniform(0, 250)) for o in zones for d in zones])
    tariff = {"bands": [[5, 80], [12, 150], [None, 200]], "per_km": 3, "class_factor": {"truck": 2}}
    document = study(
        model={
            "route_theta": float(rng.choice([0.1, 0.5, 2])),
            "slot_theta": 0.03,
            "max_entries": int(rng.integers(1, 4)),
            "distance_min_per_km": float(rng.choice([0, 0.2])),
        },
        zones={"through": through},
        slots=[{"name": "a", "hours": 1}, {"name": "b", "hours": 0.5, "constant_min": 15}],
        classes=[
            {"name": "car", "value_of_time": 50, "demand": {"scale": 1}},
            {"name": "truck", "value_of_time": 80, "pce": 2.5, "demand": {"scale": 0.3}},
        ],
        scenarios=[
            {"name": "base", "tariff": tariff},
            {"name": "peak", "tariff": {**tariff, "factor": [1.5, 0.5], "link_factor": [2, 1]}},
        ],
    )
    return document, links, demand
