"""Scenarios in a study's JSON form: what they inherit, and adding and removing them."""

from __future__ import annotations

import copy

from .editing import Document, follow_scenario, unused_name
from .toll_system import EXPRESSWAY

ROAD_CHANGES = ("add", "change", "close")
_PRICES = ("base", "per_km", "min", "bands", "pairs", "by_link")


def systems_of(document: Document) -> list[Document]:
    return document.get("toll_systems") or [{"name": EXPRESSWAY.name, "charge": EXPRESSWAY.charge}]


def system_names(document: Document) -> list[str]:
    return [system["name"] for system in systems_of(document)]


def lineage(document: Document, scenario: Document) -> list[Document]:
    """The scenario, then the one that it is based on, and so on."""
    line = [scenario]
    for earlier in reversed(document["scenarios"]):
        if earlier["name"] == line[-1].get("based_on"):
            line.append(earlier)
    return line


def stated_tariff(document: Document, scenario: Document, system: str) -> Document | None:
    """The one that the scenario itself gives."""
    is_first = system == system_names(document)[0]
    return scenario.get("tariffs", {}).get(system, scenario.get("tariff") if is_first else None)


def tariff_of(document: Document, scenario: Document, system: str) -> Document:
    """The one in force, to read. It may be that of a scenario that this one is based on."""
    tariffs = (stated_tariff(document, x, system) for x in lineage(document, scenario))
    return next((tariff for tariff in tariffs if tariff is not None), {})


def editable_tariff(document: Document, scenario: Document, system: str) -> Document:
    """An inherited tariff is copied first, so that an edit leaves the other scenario alone."""
    if (tariff := stated_tariff(document, scenario, system)) is None:
        tariff = copy.deepcopy(tariff_of(document, scenario, system))
        set_tariff(document, scenario, system, tariff)
    return tariff


def set_tariff(
    document: Document, scenario: Document, system: str, tariff: Document | None
) -> None:
    """An empty tariff is free, and None inherits."""
    if system == system_names(document)[0]:
        scenario.pop("tariff", None)
    tariffs = scenario.pop("tariffs", {})
    tariffs.pop(system, None)
    if tariff is not None and document.get("toll_systems"):
        tariffs[system] = tariff
    elif tariff is not None:
        scenario["tariff"] = tariff
    scenario.update({"tariffs": tariffs} if tariffs else {})


def is_charged(tariff: Document) -> bool:
    variants = [x for key in ("by_class", "by_toll_class") for x in tariff.get(key, {}).values()]
    has_price = any(variant.get(key) for variant in (tariff, *variants) for key in _PRICES)
    return has_price or tariff.get("scheme", "fixed") != "fixed"


def add_variant(document: Document, parent: Document, name: str) -> Document:
    """A new scenario that is like `parent` in everything."""
    scenario = {"name": unused_name(document["scenarios"], name), "based_on": parent["name"]}
    document["scenarios"].append(scenario)
    return scenario


def remove_scenario(document: Document, position: int) -> None:
    """Those that were based on it keep all that they had from it."""
    removed = document["scenarios"][position]
    for scenario in document["scenarios"]:
        if scenario.get("based_on") == removed["name"]:
            _take_over(document, scenario, copy.deepcopy(removed))
    del document["scenarios"][position]
    follow_scenario(document, removed["name"], None)


def _take_over(document: Document, scenario: Document, parent: Document) -> None:
    for system in system_names(document):
        if stated_tariff(document, scenario, system) is None:
            set_tariff(document, scenario, system, stated_tariff(document, parent, system))
    for kind in ROAD_CHANGES:
        if inherited := parent.get("network", {}).get(kind):
            scenario.setdefault("network", {}).setdefault(kind, [])[:0] = inherited
    del scenario["based_on"]
    scenario.update({k: parent[k] for k in ("based_on", "year") if k in parent.keys() - scenario})
