"""Reads as much of an unfinished study as a question needs, whatever is wrong elsewhere."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

from ...base.errors import InputError
from ..keys import keys_of
from ..rules.contradictions import tariff_faults
from ..scenario import Scenario
from ..schema import Place
from ..study import ModelSettings, Slot, Study, VehicleClass
from ..tariff import read_tariff
from ..toll_system import PAIRS
from .references import Document

_PLACE = Place("", Path())


def readable(kind: Any, part: Document, *names: str) -> dict[str, Any]:
    """Read the named keys of a part, or else all of them. A faulty key is left out."""
    values, keys = {}, keys_of(kind)
    for name in part.keys() & (names or keys):
        with suppress(InputError):
            values[name] = keys[name](part[name], _PLACE)
    return values


def outline(document: Document, *scenario_keys: str) -> Study:
    """Return the study with its model, the names of its slots and classes, and no tables.

    Its scenarios have the keys that are named, or else all theirs.
    """
    return Study(
        model=ModelSettings(**readable(ModelSettings, document.get("model", {}))),
        slots=tuple(Slot(x["name"]) for x in document.get("slots", [])) or Study().slots,
        classes=tuple(
            VehicleClass(x["name"], value_of_time=1, **readable(VehicleClass, x, "toll_class"))
            for x in document["classes"]
        ),
        scenarios=tuple(
            Scenario(**readable(Scenario, x, *scenario_keys) | {"name": x["name"]})
            for x in document["scenarios"]
        ),
    )


def baseline_positions(document: Document) -> list[int]:
    """Return the position of each scenario's baseline."""
    return outline(document, "based_on", "demand", "compare_with").baselines.compared_with


def tariff_outline(document: Document, name: str, system: Document, tariff: Document) -> Study:
    """Return the outline with one scenario, which has that tariff. Its faults are raised."""
    study, place = outline(document, "name"), _PLACE.at("scenarios", name)
    scenario = Scenario(name, tariff=(read := read_tariff(tariff, place.at("tariff"))))
    if faults := list(tariff_faults(read, system.get("charge", PAIRS), study, place)):
        raise InputError(*faults)
    return study.with_only(scenario)
