"""Scenarios in a study's JSON form: their tariffs, and what they inherit."""

from __future__ import annotations

import copy
from typing import Any

from ..json_form import to_json
from ..keys import keys_of
from ..scenario import Scenario
from ..tariff import NON_PRESET_KEYS, PRICE_KEYS
from ..toll_system import EXPRESSWAY
from .outline import readable
from .references import Document, unused_name

ROAD_CHANGES = ("add", "change", "close")


def systems_of(document: Document) -> list[Document]:
    return document.get("toll_systems") or [{"name": EXPRESSWAY.name, "charge": EXPRESSWAY.charge}]


def system_names(document: Document) -> list[str]:
    return [system["name"] for system in systems_of(document)]


def lineage(document: Document, scenario: Document) -> list[Document]:
    """Return the scenario, then the one that it is based on, and so on."""
    line = [scenario]
    for earlier in reversed(document["scenarios"]):
        if earlier["name"] == line[-1].get("based_on"):
            line.append(earlier)
    return line


def network_steps(scenario: Document) -> list[Document]:
    """Return the changes to the roads that the scenario itself gives, in order."""
    return list(filter(None, [*scenario.get("earlier_network", []), scenario.get("network")]))


def year_of(document: Document, scenario: Document) -> Any:
    return _in_force(document, scenario).year


def stated_tariff(document: Document, scenario: Document, system: str) -> Document | None:
    """Return the tariff that the scenario itself gives the system."""
    is_first = system == system_names(document)[0]
    return scenario.get("tariffs", {}).get(system, scenario.get("tariff") if is_first else None)


def tariff_of(document: Document, scenario: Document, system: str) -> Document:
    """Return the tariff in force, to read. It may be that of a scenario that it is based on."""
    return _in_force(document, scenario).tariffs.get(system, {})


def editable_tariff(document: Document, scenario: Document, system: str) -> Document:
    """Return the tariff to edit. An inherited one is copied, to leave its scenario alone."""
    if (tariff := stated_tariff(document, scenario, system)) is None:
        tariff = copy.deepcopy(tariff_of(document, scenario, system))
        set_tariff(document, scenario, system, tariff)
    return tariff


def set_tariff(
    document: Document, scenario: Document, system: str, tariff: Document | None
) -> None:
    """Give the system a tariff. An empty one is free, and None inherits."""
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
    has_price = any(variant.get(key) for variant in (tariff, *variants) for key in PRICE_KEYS)
    return has_price or tariff.get("scheme", "fixed") != "fixed"


def add_variant(document: Document, parent: Document, name: str) -> Document:
    """Add a scenario that is like `parent` in everything."""
    scenario = {"name": unused_name(document["scenarios"], name), "based_on": parent["name"]}
    document["scenarios"].append(scenario)
    return scenario


def use_preset(tariff: Document, preset: Document) -> None:
    """Replace the formula. Keys that no preset sets stay, unless it prices the classes itself."""
    lasting = NON_PRESET_KEYS if "by_toll_class" in preset else (*NON_PRESET_KEYS, "class_factor")
    for key in tariff.keys() - lasting:
        del tariff[key]
    tariff.update(copy.deepcopy(preset))


def hand_down(document: Document, parent: Document) -> None:
    """Write what `parent` gives into the scenarios that are based on it."""
    first, class_names = system_names(document)[0], [x["name"] for x in document["classes"]]
    for scenario in document["scenarios"]:
        if scenario.get("based_on") == parent["name"]:
            heir = _unchecked(scenario).inheriting(_unchecked(parent), first, class_names)
            scenario.clear()
            scenario.update(to_json(heir))
            set_tariff(document, scenario, first, stated_tariff(document, scenario, first))


def _in_force(document: Document, scenario: Document) -> Any:
    """Return the scenario, unchecked, with all that it inherits but its trips."""
    inherited = Scenario("")
    for each in reversed(lineage(document, scenario)):
        own = _unchecked({**each, "demand": None})
        inherited = own.inheriting(inherited, system_names(document)[0], [])
    return inherited


def _unchecked(scenario: Document) -> Scenario:
    """Read only its demand. Inheriting just passes the other keys on, and they may be mistyped."""
    keys = {name: value for name, value in scenario.items() if name in keys_of(Scenario)}
    keys["demand"] = readable(Scenario, scenario, "demand").get("demand")
    return Scenario(**keys)
