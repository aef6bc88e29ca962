"""The published search on the ring-radial network."""

import json

from builders import CASES

RING = CASES / "ring-radial"
TABLES = {"network": RING / "links.csv", "demand": RING / "demand.csv"}
BASES = ["base early", "base peak", "base late"]
LUO = {
    "method": "grid",
    "variables": {"base": {"levels": [0, 300, 500, 700, 900]}},
    "constraints": {"order": [["early", "peak"], ["late", "peak"]]},
}


def ring(**optimize):
    document = json.loads((RING / "optimize.json").read_text())
    document["network"]["path"] = str(TABLES["network"])
    for vehicle_class in document["classes"]:
        vehicle_class["demand"]["path"] = str(TABLES["demand"])
    return {**document, "optimize": {**document["optimize"], **optimize}}


def best(result, columns=BASES):
    return result.tables["search"].loc[0, columns].tolist()
