"""A study: the network, the travellers, the model and the toll scenarios."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields, replace
from pathlib import Path
from typing import Any

from ..base.i18n import tr
from .changes import DemandChange
from .commute import Commute, WorkStart, read_clock, read_disutility, read_work_start
from .demand_model import DemandModel, read_demand_model
from .emissions import Emissions, read_emissions
from .investment import Investment, read_investment
from .observed import Observed, read_observed
from .optimize import Optimize, read_optimize
from .outputs import Outputs
from .scenario import Baselines, Scenario, read_scenario, resolved
from .schema import (
    Place,
    accepts,
    anything,
    choice,
    flag,
    key,
    keyed,
    number,
    optional,
    pair_of,
    record,
    sequence,
    text,
)
from .sources import (
    ROAD_TYPES,
    ConstantSource,
    DemandSource,
    NetworkSource,
    Source,
    ZoneSource,
    source,
)
from .tariff import TOLL_CLASSES, Tariff
from .toll_system import EXPRESSWAY, TollSystemSpec, read_toll_system
from .walk import identity_of, sources_in

FORMAT = 1
MODELS = ("logit", "equilibrium", "diversion", "incremental", "system_optimum", "commute")
_AUTOMATIC_SEGMENTS = 10
_DEFAULT_GAPS = {"logit": 1e-6, "commute": 1e-3}


@dataclass(frozen=True)
class Slot:
    name: str = key(text)
    hours: float = key(number(above=0), 1.0)
    constant_min: float = key(number(), 0.0)
    share: float | None = key(optional(number(least=0)), None)


@dataclass(frozen=True)
class VehicleClass:
    name: str = key(text)
    value_of_time: float = key(number(above=0))
    pce: float = key(number(above=0), 1.0)
    toll_class: str | None = key(optional(choice(TOLL_CLASSES)), None)
    value_of_time_sigma: float = key(number(least=0), 0.0)  # of its logarithm
    segments: int | None = key(optional(number(least=1, whole=True)), None)  # None: automatic
    demand: DemandSource = key(source(DemandSource), DemandSource())
    elasticity: float = key(number(most=0), 0.0)  # of its trips to their cost, at the baseline
    # These replace the slots' own values for this class; `constants` does so by OD pair.
    constant_min: tuple[float, ...] | None = key(optional(sequence(number())), None)
    shares: tuple[float, ...] | None = key(optional(sequence(number(least=0))), None)
    constants: Source | None = key(optional(source(ConstantSource)), None)
    emissions: Emissions | None = key(optional(read_emissions), None)
    work_start: WorkStart | None = key(optional(read_work_start), None)  # replaces the model's

    @property
    def segment_count(self) -> int:
        """A small study gets more automatic segments than this."""
        return (self.segments or _AUTOMATIC_SEGMENTS) if self.value_of_time_sigma else 1


@accepts(pair_of(number(least=0), number(above=0)))
def _qv_point(value: Any, place: Place) -> tuple[float, float]:
    if not isinstance(value, (list, tuple)) or len(value) != 2:
        raise place.rejects(
            value, tr("volume/capacity and a share of the free speed, such as [1, 0.4]")
        )
    return number(least=0)(value[0], place), number(above=0)(value[1], place)


@dataclass(frozen=True)
class DelayCurve:
    """BPR takes its numbers from the links; `j` is Davidson's, and `points` are QV's."""

    type: str = key(choice(("bpr", "davidson", "qv")))
    j: float = key(number(least=0), 0.25)
    points: tuple[tuple[float, float], ...] = key(sequence(_qv_point, may_be_empty=True), ())


@dataclass(frozen=True)
class ModelSettings:
    """Each model reads its own keys, so that changing `type` alone changes the model."""

    type: str = key(choice(MODELS), "logit")
    gap: float | None = key(optional(number(above=0)), None)
    max_iterations: int = key(number(least=1, whole=True), 1000)
    slot_theta: float = key(number(least=0), 0.01)
    slot_size: bool = key(flag, False)  # whether a slot's appeal is in proportion to its hours
    distance_min_per_km: float = key(number(least=0), 0.0)
    delay: Mapping[str, DelayCurve] = key(keyed(dict.fromkeys(ROAD_TYPES, record(DelayCurve))), {})
    route_theta: float = key(number(above=0), 0.5)
    reference: str = key(choice(("auto", "free_flow")), "auto")
    max_entries: int = key(number(least=1, whole=True), 2)
    # The diversion curve estimated for the Keihanshin region.
    a: float = key(number(above=0), 0.161)
    b: float = key(number(), -0.331)
    c: float = key(number(), -1.04)
    d: float = key(number(), 5.117)
    shares: tuple[float, ...] = key(sequence(number(above=0)), (0.3, 0.2, 0.2, 0.2, 0.1))
    # Read these through `commute`. They are None here so that other studies do not list them.
    start: str | None = key(optional(read_clock), None)
    end: str | None = key(optional(read_clock), None)
    step_min: int | None = key(optional(number(least=1, whole=True)), None)
    work_start: WorkStart | None = key(optional(read_work_start), None)
    beta: float | None = key(optional(read_disutility), None)
    gamma: float | None = key(optional(read_disutility), None)
    time_cv: float | None = key(optional(number(above=0)), None)
    driving_beta: float | None = key(optional(read_disutility), None)
    route_scale: float | None = key(optional(number(least=1)), None)
    max_routes: int | None = key(optional(number(least=2, whole=True)), None)

    @property
    def commute(self) -> Commute:
        values = {x.name: getattr(self, x.name) for x in fields(Commute)}
        return Commute(**{name: value for name, value in values.items() if value is not None})

    @property
    def target_gap(self) -> float:
        return self.gap or _DEFAULT_GAPS.get(self.type, 1e-4)


@accepts(ModelSettings)
def _model(value: Any, place: Place) -> ModelSettings:
    """A commute study is saved with its defaults, so that it keeps its meaning."""
    model = record(ModelSettings)(value, place)
    return replace(model, **asdict(model.commute)) if model.type == "commute" else model


@accepts({"type": ["string", "integer", "null"]})
def _label(value: Any, place: Place) -> str:
    return text(value, place) if value else ""


@dataclass(frozen=True)
class Study:
    format: int = key(number(least=1, whole=True), FORMAT)
    name: str = key(_label, "")
    currency: str = key(_label, "")
    network: NetworkSource = key(source(NetworkSource), NetworkSource())
    zones: ZoneSource = key(source(ZoneSource), ZoneSource())
    slots: tuple[Slot, ...] = key(sequence(record(Slot)), (Slot("hour"),))
    classes: tuple[VehicleClass, ...] = key(sequence(record(VehicleClass)), ())
    model: ModelSettings = key(_model, ModelSettings())
    toll_systems: tuple[TollSystemSpec, ...] = key(
        sequence(read_toll_system, may_be_empty=True), ()
    )
    scenarios: tuple[Scenario, ...] = key(
        sequence(read_scenario), (Scenario("base", tariff=Tariff()),)
    )
    optimize: Optimize | None = key(optional(read_optimize), None)
    investment: Investment | None = key(optional(read_investment), None)
    observed: Observed | None = key(optional(read_observed), None)
    credits: tuple[str, ...] = key(sequence(text, may_be_empty=True), ())  # for maps and reports
    demand_model: DemandModel | None = key(optional(read_demand_model), None)
    outputs: Outputs | None = key(optional(record(Outputs)), None)
    provenance: Any = key(anything, None)
    # Not a key: scenarios with other roads were left out, and tolls may name those roads.
    omits_roads: bool = False
    file: Path | None = field(default=None, compare=False)  # not a key: it was read from there

    @property
    def class_names(self) -> list[str]:
        return [vehicle_class.name for vehicle_class in self.classes]

    @property
    def segment_count(self) -> int:
        return sum(vehicle_class.segment_count for vehicle_class in self.classes)

    @property
    def slot_names(self) -> list[str]:
        return [slot.name for slot in self.slots]

    @property
    def system_names(self) -> list[str]:
        return [system.name for system in self.toll_systems or [EXPRESSWAY]]

    @property
    def resolved_scenarios(self) -> list[Scenario]:
        return resolved(self.scenarios, self.system_names, self.class_names)

    def with_only(self, scenario: Scenario) -> Study:
        omits_roads = self.omits_roads or any(x.network_steps for x in self.scenarios[1:])
        return replace(self, scenarios=(scenario,), omits_roads=omits_roads)

    @property
    def baselines(self) -> Baselines:
        scenarios = self.resolved_scenarios
        return Baselines.of(scenarios, list(map(self.demand_identity, scenarios)))

    def classes_in(self, scenario: Scenario) -> tuple[VehicleClass, ...]:
        """With the trip tables of a resolved scenario."""
        change = scenario.demand or DemandChange()
        return tuple(replace(c, demand=change.applied_to(c.demand, c.name)) for c in self.classes)

    def demand_identity(self, scenario: Scenario) -> str:
        return identity_of(tuple(c.demand for c in self.classes_in(scenario)))

    def files(self) -> list[Source]:
        """Every table that the study reads."""
        return [source for source in sources_in(self) if source.is_given]
