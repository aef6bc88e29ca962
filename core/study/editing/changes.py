"""A scenario's changes to the roads and the trips, in a study's JSON form."""

from __future__ import annotations

import copy

from ..names import SYSTEMS
from ..sources import TOLLED_TYPES
from .editor import remove
from .references import Document
from .scenarios import add_variant, network_steps, set_tariff
from .systems import add_system, general_system

# The column that names a drawn road, by which its toll system selects it.
DRAWN_ROAD = "drawn_road"
_TURN_COLUMNS = {"from_node", "via_node", "to_node", "penalty"}


def add_change(scenario: Document, kind: str, change: Document) -> None:
    """Append a change to the roads, whose `kind` is "add", "change" or "close"."""
    scenario.setdefault("network", {}).setdefault(kind, []).append(change)


def add_road(document: Document, scenario: Document, road: Document, tariff: Document) -> str:
    """Add a road and return its toll system, or "". If it names none, it gets its own."""
    name, road_type = (road["rows"][0][key] for key in (DRAWN_ROAD, "road_type"))
    # With none, the system of all expressways would toll it.
    needs_system = tariff or (road_type in TOLLED_TYPES and general_system(document))
    if needs_system and "toll_system" not in road:
        links = {"field": DRAWN_ROAD, "values": [name]}
        road["toll_system"] = add_system(
            document, {"name": name, "links": links, "charge": "pairs"}
        )
        set_tariff(document, scenario, road["toll_system"], tariff or None)
    add_change(scenario, "add", road)
    return road.get("toll_system", "")


def drawn_road_names(document: Document) -> list[str]:
    steps = (step for scenario in document["scenarios"] for step in network_steps(scenario))
    rows = (row for step in steps for road in step.get("add", []) for row in road.get("rows", []))
    return [row[DRAWN_ROAD] for row in rows if DRAWN_ROAD in row]


def drop_systems_of_removed_roads(document: Document) -> None:
    """Remove the systems whose drawn road is gone. To select nothing is an error."""
    steps = [step for scenario in document["scenarios"] for step in network_steps(scenario)]
    joined = {road.get("toll_system") for step in steps for road in step.get("add", [])}
    for position, system in reversed(list(enumerate(document.get("toll_systems", [])))):
        if system.get("links", {}).get("field") == DRAWN_ROAD and system["name"] not in joined:
            remove(document, SYSTEMS, position)


def add_turn(document: Document, scenario: Document | None, row: Document) -> None:
    """Add a turn to a scenario, or with None to all of them. A table in a file is left as it is."""
    if scenario is None and not _takes_rows(document["network"].get("turns")):
        for root in (x for x in document["scenarios"] if "based_on" not in x):
            add_turn(document, root, dict(row))
        return
    if scenario is not None and not _takes_rows(scenario.get("network", {}).get("turns")):
        scenario.setdefault("earlier_network", []).append(scenario.pop("network"))
    holder = (document if scenario is None else scenario).setdefault("network", {})
    rows = holder.setdefault("turns", {"rows": []})["rows"]
    rows[:] = [*(x for x in rows if {**x, "penalty": 0} != {**row, "penalty": 0}), row]


def _takes_rows(turns: Document | None) -> bool:
    return turns is None or (
        list(turns) == ["rows"] and all(row.keys() == _TURN_COLUMNS for row in turns["rows"])
    )


def grown(
    document: Document, parent: Document, name: str, demand: Document, year: int | None
) -> Document:
    """Return the scenario that is `parent` with that demand, adding it if there is none."""
    keys = {"based_on": parent["name"], "demand": demand, **({"year": year} if year else {})}
    for scenario in document["scenarios"]:
        if {k: v for k, v in scenario.items() if k not in ("name", "compare_with")} == keys:
            return scenario
    scenario = add_variant(document, parent, name)
    scenario.update(copy.deepcopy(keys))
    return scenario
