"""Changes to a study's JSON form that reach into several of its parts at once."""

from __future__ import annotations

import copy
import re
import unicodedata
from collections.abc import Iterator
from itertools import count
from typing import Any

from ..optimize import AmountName
from ..tariff import AMOUNTS, COMMUTE_KEYS

Document = dict[str, Any]


def road_layers(document: Document) -> list[Document]:
    return [document["network"], *document["network"].get("other_layers", [])]


def add_copy(items: list[Document], position: int, stem: str) -> None:
    """Append a copy of a slot, class or scenario, under a new name."""
    taken = {item["name"] for item in items}
    names = (f"{stem} {number}" for number in range(len(items) + 1, 2 * len(items) + 2))
    name = next(name for name in names if name not in taken)
    items.append({**copy.deepcopy(items[position]), "name": name})


def add_class(document: Document, position: int, stem: str) -> None:
    """The new class is like the one at `position`, but has no trips: a copy would double them."""
    add_copy(document["classes"], position, stem)
    document["classes"][-1]["demand"]["scale"] = 0


def unused_name(items: list[Document], name: str) -> str:
    taken = {item["name"].casefold() for item in items}
    names = (name if number == 1 else f"{name} {number}" for number in count(1))
    return next(name for name in names if name.casefold() not in taken)


def add_slot(document: Document, position: int, stem: str) -> None:
    """The new slot starts with the values, and the tolls, of the one at `position`."""
    for values in _lists_by_slot(document):
        values.append(values[position])
    add_copy(document["slots"], position, stem)


def remove_slot(document: Document, position: int) -> None:
    name = document["slots"][position]["name"]
    for chain in _order_chains(document):
        chain[:] = [slot_name for slot_name in chain if slot_name != name]
    _order_chains(document)[:] = [chain for chain in _order_chains(document) if len(chain) > 1]
    for values in (*_lists_by_slot(document), document["slots"]):
        del values[position]


def rename_slot(document: Document, position: int, name: str) -> None:
    slot = document["slots"][position]
    for chain in _order_chains(document):
        chain[:] = [name if slot_name == slot["name"] else slot_name for slot_name in chain]
    slot["name"] = name


def rename_scenario(document: Document, position: int, name: str) -> None:
    scenario = document["scenarios"][position]
    follow_scenario(document, scenario["name"], name)
    scenario["name"] = name


def follow_scenario(document: Document, old: str, new: str | None) -> None:
    """Wherever the study names it. None: it was removed."""
    places = [(x, key) for x in document["scenarios"] for key in ("based_on", "compare_with")]
    for part, key in (*places, (document.get("optimize", {}), "scenario")):
        if part.get(key) == old:
            del part[key]
            part.update({} if new is None else {key: new})
    if appraised := document.get("investment", {}).get("scenarios"):
        appraised[:] = filter(None, [new if name == old else name for name in appraised])
        if not appraised:  # or it would stop every run
            del document["investment"]


def rename_class(document: Document, position: int, name: str) -> None:
    vehicle_class = document["classes"][position]
    for by_name in list(_mappings_by_class(document)):
        if vehicle_class["name"] in by_name:
            by_name[name] = by_name.pop(vehicle_class["name"])
    _follow_class(document, vehicle_class["name"], name)
    vehicle_class["name"] = name


def remove_class(document: Document, position: int) -> None:
    name = document["classes"].pop(position)["name"]
    for by_name in list(_mappings_by_class(document)):
        by_name.pop(name, None)
    _follow_class(document, name, None)


def use_preset(tariff: Document, preset: Document) -> None:
    """Replace the formula. Keys that no preset sets stay, unless it prices the classes itself."""
    lasting_keys = ["factor", "link_factor", "pairs", "by_link", "rate_field", *COMMUTE_KEYS]
    lasting_keys += ["class_factor"] * ("by_toll_class" not in preset)
    for key in tariff.keys() - lasting_keys:
        del tariff[key]
    tariff.update(copy.deepcopy(preset))


def put_scenario(document: Document, name: str, keys: Document, *, may_replace: bool = True) -> str:
    """Add a scenario with those keys, or replace its namesake if allowed. Returns its name."""
    scenarios = document["scenarios"]
    for number in count(1):
        new_name = name if number == 1 else f"{name} ({number})"
        namesakes = [s for s in scenarios if s["name"].casefold() == new_name.casefold()]
        if not namesakes:
            scenarios.append({**copy.deepcopy(keys), "name": new_name})
        elif may_replace and namesakes[0] is not scenarios[0]:
            namesakes[0].clear()
            namesakes[0].update(copy.deepcopy(keys), name=new_name)
        elif not is_same_scenario(namesakes[0], keys):
            continue
        break
    return new_name


def is_same_scenario(first: Document, second: Document) -> bool:
    """Apart from their names."""
    return {**first, "name": ""} == {**second, "name": ""}


def typed_work_start(text: str) -> Any:
    """From "09:00" or "08:30 0.4; 09:00 0.6". Other text stays, for the study's check to report."""
    text = unicodedata.normalize("NFKC", text).strip()
    entry = r"(\d+:\d+)[\s=]+(\d*[.,]?\d+)[;,\s]*"
    if not re.fullmatch(f"(?:{entry})+", text):
        return text or None
    return {time: float(share.replace(",", ".")) for time, share in re.findall(entry, text)}


def work_start_text(work_start: Any) -> str:
    if isinstance(work_start, dict):
        return "; ".join(f"{time} {share:g}" for time, share in work_start.items())
    return work_start


def _order_chains(document: Document) -> list[list[str]]:
    return document.get("optimize", {}).get("constraints", {}).get("order", [])


def _follow_class(document: Document, old: str, new: str | None) -> None:
    """In the search, an amount of one class is named "amount.class"."""
    search = document.get("optimize", {})
    variables, sweep = search.get("variables", {}), search.get("sweep") or {}
    for name in [name for name in variables if AmountName.of(name).class_name == old]:
        bounds = variables.pop(name)
        if new is not None:
            variables[str(AmountName.of(name)._replace(class_name=new))] = bounds
    if (swept := AmountName.of(sweep.get("amount", ""))).class_name == old:
        sweep["amount"] = str(swept._replace(class_name=new or ""))


def _tariffs(document: Document) -> Iterator[Document]:
    for scenario in document["scenarios"]:
        for tariff in (scenario.get("tariff") or {}, *scenario.get("tariffs", {}).values()):
            yield tariff
            for key in ("by_class", "by_toll_class"):
                yield from tariff.get(key, {}).values()


def _demand_changes(document: Document) -> list[Document]:
    """For each scenario, its changes by class."""
    return [scenario.get("demand", {}).get("by_class", {}) for scenario in document["scenarios"]]


def _mappings_by_class(document: Document) -> Iterator[Document]:
    for tariff in _tariffs(document):
        yield from (tariff[key] for key in ("class_factor", "by_class") if key in tariff)
    yield from _demand_changes(document)
    yield document.get("demand_model", {}).get("class_shares", {})
    yield from (
        document.get("investment", {}).get(x, {}) for x in ("running_costs", "vehicle_types")
    )


def _lists_by_slot(document: Document) -> list[list[Any]]:
    values = [c.get(key) for c in document["classes"] for key in ("constant_min", "shares")]
    values += [c.get("demand", {}).get("slot_fields") for c in document["classes"]]
    values += [x.get("slot_fields") for part in _demand_changes(document) for x in part.values()]
    values.append(document.get("investment", {}).get("periods_a_year"))
    for tariff in _tariffs(document):
        values += [tariff.get(key) for key in AMOUNTS]
        values += [price for _, price in tariff.get("bands", [])]
        values += [x for key in ("class_factor", "by_link") for x in tariff.get(key, {}).values()]
    for bounds in document.get("optimize", {}).get("variables", {}).values():
        values += [bounds.get("min"), bounds.get("max")] * bounds.get("by_slot", True)
    return [value for value in values if isinstance(value, list)]
