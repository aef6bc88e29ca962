"""Scenarios, and what each inherits from the one that it is based on."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from .schema import Place, accepts, key, mapping, optional, record, text
from .tariff import Tariff, read_tariff


@dataclass(frozen=True)
class Scenario:
    name: str = key(text)
    based_on: str | None = key(optional(text), None)
    tariff: Tariff | None = key(optional(read_tariff), None)  # of the first toll system
    tariffs: Mapping[str, Tariff] = key(mapping(read_tariff), {})  # by toll system

    @property
    def first_tariff(self) -> Tariff:
        """Of a resolved scenario."""
        return next(iter(self.tariffs.values()))

    def as_written(self, has_toll_systems: bool) -> Scenario:
        """A resolved scenario in the form that a study would give it."""
        return self if has_toll_systems else replace(self, tariff=self.first_tariff, tariffs={})


@accepts(Scenario)
def read_scenario(value: Any, place: Place) -> Scenario:
    scenario = record(Scenario)(value, place)
    is_priced = scenario.tariff is not None or scenario.tariffs or scenario.based_on
    return scenario if is_priced else replace(scenario, tariff=Tariff())


def resolved(scenarios: Sequence[Scenario], system_names: Sequence[str]) -> list[Scenario]:
    """Each as it would be written without `based_on`, with `tariffs` for every system in order."""
    by_name: dict[str | None, Scenario] = {}
    for scenario in scenarios:
        parent = by_name.get(scenario.based_on, Scenario(""))
        first = {} if scenario.tariff is None else {system_names[0]: scenario.tariff}
        free = dict.fromkeys(system_names, Tariff())
        tariffs = {**free, **parent.tariffs, **first, **scenario.tariffs}
        by_name[scenario.name] = Scenario(scenario.name, tariffs=tariffs)
    return [by_name[scenario.name] for scenario in scenarios]
