"""Adding toll systems to a study's JSON form."""

from __future__ import annotations

import copy

from ..json_form import to_json
from ..optimize import AmountName
from ..tariff import PLACE_KEYS
from ..toll_system import EXPRESSWAY, LINK_TOLLS, PAIRS
from .references import Document, unused_name
from .scenarios import set_tariff, stated_tariff, system_names
from .search import suggested_range


def list_systems(document: Document) -> list[Document]:
    """Write out the study's systems and return them. Unlisted expressways would be free."""
    if not document.get("toll_systems"):
        document["toll_systems"] = [{**to_json(EXPRESSWAY), "remainder": True}]
    first = system_names(document)[0]
    for scenario in document["scenarios"]:
        set_tariff(document, scenario, first, stated_tariff(document, scenario, first))
    return document["toll_systems"]


def general_system(document: Document) -> str | None:
    """Return the system that holds all expressways, unless another system claims them."""
    if not document.get("toll_systems"):
        return EXPRESSWAY.name
    return next((x["name"] for x in document["toll_systems"] if _is_general(x)), None)


def _is_general(system: Document) -> bool:
    links = system.get("links", {})
    is_by_type = list(links) == ["road_types"] and "expressway" in links["road_types"]
    return is_by_type and system.get("charge", PAIRS) == PAIRS


def add_system(document: Document, system: Document, *, splits_general: bool = False) -> str:
    """Add a system and return its name. One split off the general system gets its tariffs."""
    systems, general = list_systems(document), general_system(document)
    name = unused_name([*systems, {"name": LINK_TOLLS}], system["name"].replace(":", " "))
    for other in filter(_is_general, systems):
        other["remainder"] = True
    systems.append({**system, "name": name})
    for scenario in document["scenarios"] if general and splits_general else []:
        if (tariff := stated_tariff(document, scenario, general or "")) is not None:
            shared = {key: value for key, value in tariff.items() if key not in PLACE_KEYS}
            set_tariff(document, scenario, name, copy.deepcopy(shared))
    return name


def suggest_search(document: Document, scenario: Document, system: str) -> None:
    """Have the search vary the system's charge, unless it has been set up for something else."""
    if not document.get("optimize", {}).get("variables"):
        tariff = stated_tariff(document, scenario, system) or {}
        if bounds := suggested_range(document, tariff, "base"):
            variables = {str(AmountName(system, "base", "")): bounds}
            search = document.setdefault("optimize", {})
            # Where trips answer to price, the least total time is always at the highest charge.
            search.update(scenario=scenario["name"], objective="welfare", variables=variables)
