"""Scenarios in a study's JSON form: what they inherit, and adding and removing them."""

from __future__ import annotations

import copy
from pathlib import Path
from typing import Any

from ...base.errors import InputError
from ..keys import record
from ..schema import Place
from ..study import Study
from ..toll_system import EXPRESSWAY
from .references import Document, follow_scenario, unused_name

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


def network_steps(scenario: Document) -> list[Document]:
    """Those that the scenario itself gives, in order."""
    return list(filter(None, [*scenario.get("earlier_network", []), scenario.get("network")]))


def year_of(document: Document, scenario: Document) -> Any:
    return next((x["year"] for x in lineage(document, scenario) if "year" in x), None)


def baseline_positions(document: Document) -> list[int]:
    """That of each scenario's baseline. Faults elsewhere in the study do not matter here."""
    keys = ("name", "based_on", "demand", "compare_with")
    outline = {
        "classes": [{"name": x["name"], "value_of_time": 1} for x in document["classes"]],
        "scenarios": [{key: x[key] for key in keys if key in x} for x in document["scenarios"]],
    }
    try:
        return record(Study)(outline, Place("", Path())).baselines.compared_with
    except InputError:
        return [0] * len(document["scenarios"])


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
    if steps := network_steps(parent):
        scenario["earlier_network"] = [*steps, *scenario.get("earlier_network", [])]
    if "demand" in parent:
        names = [vehicle["name"] for vehicle in document["classes"]]
        scenario["demand"] = _composed(parent["demand"], scenario.get("demand", {}), names)
    del scenario["based_on"]
    scenario.update({k: parent[k] for k in ("based_on", "year") if k in parent.keys() - scenario})


def _composed(first: Document, second: Document, class_names: list[str]) -> Document:
    """One change of demand that does what the two do in turn."""
    if not (first.get("by_class") or second.get("by_class")):
        return {"scale": first.get("scale", 1) * second.get("scale", 1)}
    by_class = {}
    for name in class_names:
        earlier, later = (x.get("by_class", {}).get(name, {}) for x in (first, second))
        scale = earlier.get("scale", 1) * first.get("scale", 1) * later.get("scale", 1)
        by_class[name] = later if later.keys() & {"path", "rows"} else {**earlier, "scale": scale}
    return {**second, "by_class": by_class}
