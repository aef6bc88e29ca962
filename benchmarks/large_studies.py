"""Studies larger than Tucson, with its classes, slots, model and first tariff."""

import json
from dataclasses import replace

import numpy as np
import pandas as pd

from tollscape.core.io.interchange.imported import save_imported
from tollscape.core.io.interchange.tntp import import_tntp
from tollscape.core.study.document import load_study, study_text

_FEET_PER_KM = 3280.84


def tucson(data, folder, *, slot_copies=1, class_copies=1):
    """Each slot and class is repeated, at the same load on the roads."""
    study = load_study(data / "tucson" / "study.json")
    slots = [
        replace(s, name=f"{s.name} {n}", constant_min=s.constant_min + n)
        for n in range(slot_copies)
        for s in study.slots
    ]
    classes = [
        replace(
            vehicle,
            name=f"{vehicle.name} {n}" if n else vehicle.name,
            value_of_time=vehicle.value_of_time * (1 + n / 20),
            demand=replace(vehicle.demand, scale=vehicle.demand.scale * slot_copies / class_copies),
        )
        for n in range(class_copies)
        for vehicle in study.classes
    ]
    study = replace(
        study, slots=tuple(slots), classes=tuple(classes), scenarios=study.scenarios[:1]
    )
    (folder / "tucson.json").write_text(study_text(study, folder), encoding="utf-8")
    return folder / "tucson.json"


def chicago_regional(data, folder):
    """Every zone sends 500 trips an hour, to all the others by gravity."""
    path = save_imported(
        import_tntp(data / "tntp" / "ChicagoRegional_net.tntp", None, None, None), folder
    )
    zones = pd.read_csv(data / "tntp" / "ChicagoRegional_node.tntp", sep=r"\s+").iloc[:1790]
    trips = 500 * _gravity(zones[["X", "Y"]].to_numpy() / _FEET_PER_KM)
    pd.DataFrame(trips, zones.node, zones.node).to_csv(folder / "demand.csv", float_format="%.4g")
    document = json.loads(path.read_text())
    document["network"]["road_types"] = {"arterial": [1], "expressway": [2], "connector": [3]}
    return _write(document, data, folder)


def grid_city(data, folder, size):
    """40 km square, with six expressways. Links and zones each grow as the root of `size`.

    Size 1 is like Tucson: 12,000 links, 1,000 zones, and trips between 15% of their pairs.
    """
    rng, side = np.random.default_rng(0), round(48 * size**0.25)
    node, km = np.arange(side * side).reshape(side, side), 40 / side
    rows = [
        (a, b, "arterial", km, 45, 1600)
        for grid in (node, node.T)
        for a, b in zip(grid[:, :-1].flat, grid[:, 1:].flat)
    ]
    for number, line in enumerate(
        grid[side * quarter // 4] for grid in (node, node.T) for quarter in (1, 2, 3)
    ):
        ramp_feet = line[np.linspace(0, side - 1, 23).round().astype(int)]
        above = 1_000_000 * (1 + number) + ramp_feet
        rows += [(a, b, "expressway", 40 / 22, 90, 6000) for a, b in zip(above, above[1:])]
        rows += [(a, b, "ramp", 0.4, 40, 2000) for a, b in zip(ramp_feet, above)]
    homes = rng.choice(node.size, round(1000 * size**0.5), replace=False)
    rows += [(9_000_000 + home, home, "connector", 0.2, 30, 9000) for home in homes]
    columns = ["from_node", "to_node", "road_type", "length", "speed", "capacity"]
    links = pd.DataFrame(rows, columns=columns).assign(direction=0)
    links["speed"] = links["speed"] * rng.uniform(0.8, 1.2, len(links))
    links.to_csv(folder / "links.csv", index=False)
    trips = _gravity(km * np.column_stack(np.divmod(homes, side))) * (
        rng.random((len(homes),) * 2) < 0.15
    )
    origin, destination = np.nonzero(trips)
    ends = {"origin": 9_000_000 + homes[origin], "destination": 9_000_000 + homes[destination]}
    demand = pd.DataFrame(
        {**ends, "trips": trips[origin, destination] * 230_000 * size**0.25 / trips.sum()}
    )
    demand.to_csv(folder / "demand.csv", index=False, float_format="%.4g")
    return _write({"network": {"path": "links.csv"}}, data, folder), 2 * len(links) * len(homes)


def _gravity(xy_km):
    weight = np.exp(-np.linalg.norm(xy_km[:, None] - xy_km, axis=2) / 6)
    return weight / weight.sum(axis=1, keepdims=True)


def _write(document, data, folder):
    tucson_keys = json.loads((data / "tucson" / "study.json").read_text())
    tucson_keys["scenarios"][0]["tariff"]["link_factor"] = 0
    document.update(
        {key: tucson_keys[key] for key in ("slots", "classes", "model")},
        scenarios=tucson_keys["scenarios"][:1],
    )
    (folder / "large.json").write_text(json.dumps(document))
    return folder / "large.json"
