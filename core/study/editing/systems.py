"""Adding, renaming and removing the toll systems of a study's JSON form."""

from __future__ import annotations

import copy

from ..json_form import to_json
from ..optimize import AmountName
from ..toll_system import EXPRESSWAY, LINK_TOLLS, PAIRS
from .references import Document, unused_name
from .scenarios import network_steps, set_tariff, stated_tariff, system_names
from .search import suggested_range

# These price particular places, which a part that is split off does not share.
_OF_THE_WHOLE = ("pairs", "link_factor", "scheme", "bottlenecks", "per_wait_min")


def list_systems(document: Document) -> list[Document]:
    """The study's systems, written out: a list without the expressways would make them free."""
    if not document.get("toll_systems"):
        document["toll_systems"] = [{**to_json(EXPRESSWAY), "remainder": True}]
    first = system_names(document)[0]
    for scenario in document["scenarios"]:
        set_tariff(document, scenario, first, stated_tariff(document, scenario, first))
    return document["toll_systems"]


def general_system(document: Document) -> str | None:
    """The one that holds all expressways, unless another system claims them."""
    if not document.get("toll_systems"):
        return EXPRESSWAY.name
    return next((x["name"] for x in document["toll_systems"] if _is_general(x)), None)


def _is_general(system: Document) -> bool:
    links = system.get("links", {})
    is_by_type = list(links) == ["road_types"] and "expressway" in links["road_types"]
    return is_by_type and system.get("charge", PAIRS) == PAIRS


def add_system(document: Document, system: Document, *, splits_general: bool = False) -> str:
    """Returns its name. A part split off the general system starts with that system's tariffs."""
    systems, general = list_systems(document), general_system(document)
    name = unused_name([*systems, {"name": LINK_TOLLS}], system["name"].replace(":", " "))
    for other in filter(_is_general, systems):
        other["remainder"] = True
    systems.append({**system, "name": name})
    for scenario in document["scenarios"] if general and splits_general else []:
        if (tariff := stated_tariff(document, scenario, general or "")) is not None:
            shared = {key: value for key, value in tariff.items() if key not in _OF_THE_WHOLE}
            set_tariff(document, scenario, name, copy.deepcopy(shared))
    return name


def rename_system(document: Document, position: int, name: str) -> None:
    system = list_systems(document)[position]
    for scenario in document["scenarios"]:
        if system["name"] in (tariffs := scenario.get("tariffs", {})):
            tariffs[name] = tariffs.pop(system["name"])
    _follow_system(document, [system["name"]], name)
    system["name"] = name


def remove_system(document: Document, position: int) -> None:
    name = list_systems(document)[position]["name"]
    for scenario in document["scenarios"]:
        set_tariff(document, scenario, name, None)
    # A search's amount that names no system is the first system's.
    _follow_system(document, [name, ""] if position == 0 else [name], None)
    del document["toll_systems"][position]


def suggest_search(document: Document, scenario: Document, system: str) -> None:
    """Have the search vary the system's charge, unless it has been set up for something else."""
    if not document.get("optimize", {}).get("variables"):
        tariff = stated_tariff(document, scenario, system) or {}
        if bounds := suggested_range(document, tariff, "base"):
            variables = {str(AmountName(system, "base", "")): bounds}
            search = document.setdefault("optimize", {})
            # Where trips answer to price, the least total time is always at the highest charge.
            search.update(scenario=scenario["name"], objective="welfare", variables=variables)


def _follow_system(document: Document, old_names: list[str], new: str | None) -> None:
    steps = (step for scenario in document["scenarios"] for step in network_steps(scenario))
    places = [(road, "toll_system") for step in steps for road in step.get("add", [])]
    for part, key in (*places, (document.get("investment", {}), "operator")):
        if part.get(key) == old_names[0]:
            del part[key]
            part.update({} if new is None else {key: new})
    search = document.get("optimize", {})
    variables = search.get("variables", {})
    for name in [name for name in variables if AmountName.of(name).system in old_names]:
        bounds = variables.pop(name)
        if new is not None:
            variables[str(AmountName.of(name)._replace(system=new))] = bounds
    for part, key in (
        (search, "objective"),
        (search.get("frontier") or {}, "against"),
        (search.get("sweep") or {}, "amount"),
    ):
        if (amount := AmountName.of(part.get(key) or "")).system == old_names[0]:
            part[key] = str(amount._replace(system=new or ""))
    floors = search.get("constraints", {}).get("by_system", {})
    if (floor := floors.pop(old_names[0], None)) is not None and new is not None:
        floors[new] = floor
