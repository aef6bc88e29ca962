"""Scenarios: what each inherits from the one that it is based on, and which is its baseline."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from . import units
from .changes import DemandChange, NetworkChanges
from .keys import Key, keys_of, record
from .names import SCENARIOS, SYSTEMS, by_name, name_in
from .schema import Place, accepts, number, optional, sequence, text
from .sources import DemandSource
from .tariff import Tariff, read_tariff


@dataclass(frozen=True)
class Scenario:
    name: str = Key("Scenario", text).means("Names the scenario in results.")
    based_on: str | None = Key("Based on", optional(name_in(SCENARIOS)), None).means(
        "An earlier scenario, whose tariffs, roads, trips and year it inherits before its own keys."
    )
    tariff: Tariff | None = Key("Tariff", optional(read_tariff), None).means(
        "The tariff of the first toll system."
    )
    tariffs: Mapping[str, Tariff] = Key("Tariffs", by_name(SYSTEMS, read_tariff), {}).means(
        "Toll system → its tariff. A system that is not named is free."
    )
    earlier_network: tuple[NetworkChanges, ...] = Key(
        "Earlier changes", sequence(record(NetworkChanges), may_be_empty=True), ()
    ).means(
        "A list of `network` objects that come first. A search writes it to save a scenario alone."
    )
    network: NetworkChanges | None = Key(
        "The changes to the roads", optional(record(NetworkChanges)), None
    ).means("The roads that it adds, changes and closes, and its turns.")
    demand: DemandChange | None = Key("Demand", optional(record(DemandChange)), None).means(
        "How it changes the trips."
    )
    year: int | None = Key(
        "Year", optional(number(whole=True)), None, units.NUMBER, is_inherited=True
    ).means("The year that it stands for, in an investment.")
    compare_with: str | None = Key("Compared with", optional(name_in(SCENARIOS)), None).means(
        "Its baseline, which may be itself.", if_blank="The first scenario with the same trips"
    )

    @property
    def first_tariff(self) -> Tariff:
        """Return the first toll system's tariff, in a resolved scenario."""
        return next(iter(self.tariffs.values()))

    @property
    def network_steps(self) -> tuple[NetworkChanges, ...]:
        steps = (*self.earlier_network, self.network or NetworkChanges())
        return tuple(step for step in steps if step != NetworkChanges())

    def as_written(self, has_toll_systems: bool) -> Scenario:
        """Return a resolved scenario in the form that a study would give it."""
        return self if has_toll_systems else replace(self, tariff=self.first_tariff, tariffs={})

    def inheriting(
        self, parent: Scenario, first_system: str, class_names: Sequence[str]
    ) -> Scenario:
        """Return it with all that it has from `parent`, and based on what that is based on."""
        inherited = {
            name: getattr(parent, name)
            for name, key in keys_of(Scenario).items()
            if key.is_inherited and getattr(self, name) is None
        }
        return replace(
            self,
            based_on=parent.based_on,
            tariff=None,
            tariffs={**parent._by_system(first_system), **self._by_system(first_system)},
            earlier_network=(*parent.network_steps, *self.earlier_network),
            demand=_composed(parent.demand, self.demand, class_names),
            **inherited,
        )

    def _by_system(self, first_system: str) -> Mapping[str, Tariff]:
        return self.tariffs if self.tariff is None else {first_system: self.tariff, **self.tariffs}


@accepts(Scenario)
def read_scenario(value: Any, place: Place) -> Scenario:
    scenario = record(Scenario)(value, place)
    is_priced = scenario.tariff is not None or scenario.tariffs or scenario.based_on
    return scenario if is_priced else replace(scenario, tariff=Tariff())


def resolved(
    scenarios: Sequence[Scenario], system_names: Sequence[str], class_names: Sequence[str]
) -> list[Scenario]:
    """Return each as it would be without `based_on`, with `tariffs` for every system in order."""
    by_name: dict[str | None, Scenario] = {}
    free = Scenario("", tariffs=dict.fromkeys(system_names, Tariff()))
    for scenario in scenarios:
        parent = by_name.get(scenario.based_on, free)
        by_name[scenario.name] = scenario.inheriting(parent, system_names[0], class_names)
    return [by_name[scenario.name] for scenario in scenarios]


def _composed(
    first: DemandChange | None, second: DemandChange | None, class_names: Sequence[str]
) -> DemandChange | None:
    """Return one change of demand that does what the two do in turn."""
    if first is None or second is None:
        return first or second
    if not (first.by_class or second.by_class):
        return DemandChange(scale=first.scale * second.scale)
    changes = {x: second.applied_to(first.applied_to(DemandSource(), x), x) for x in class_names}
    return DemandChange(by_class=changes)


@dataclass(frozen=True)
class Baselines:
    """Each scenario's baselines, as positions among the scenarios."""

    demand: list[int]  # the first scenario with the same trip tables
    compared_with: list[int]  # against which its changes are measured
    # At the end of its chain of comparisons. It keeps its trip tables as they are, and lends its
    # routes and its flows to the others. It is `None` where the chain is a circle.
    reference: list[int | None]

    @classmethod
    def of(cls, scenarios: Sequence[Scenario], demands: Sequence[Any]) -> Baselines:
        """Find the baselines. `demands` are equal for scenarios with the same trips."""
        position = {scenario.name: index for index, scenario in enumerate(scenarios)}
        demand = [demands.index(tables) for tables in demands]
        named = [position.get(scenario.compare_with or "") for scenario in scenarios]
        # Only a comparison with the same trips says where a scenario's demand curve is anchored.
        links = [
            x if x is not None and demand[x] == demand[at] else None for at, x in enumerate(named)
        ]
        usual: dict[int, int] = {}
        for index, link in enumerate(links):
            if link in (None, index):
                usual.setdefault(demand[index], index)
        parent = [usual.get(demand[at], at) if x is None else x for at, x in enumerate(links)]

        def end_of_chain(index: int) -> int | None:
            for _ in parent:
                if parent[index] == index:
                    return index
                index = parent[index]
            return None

        compared_with = [usual_one if x is None else x for x, usual_one in zip(named, parent)]
        return cls(demand, compared_with, list(map(end_of_chain, range(len(parent)))))
