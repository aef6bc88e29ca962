"""A study: the network, the travellers, the model and the toll scenarios."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields, replace
from pathlib import Path
from typing import Any

from ..base.i18n import tr
from . import units
from .changes import DemandChange
from .commute import Commute, WorkStart, read_clock, read_disutility, read_work_start
from .demand_model import DemandModel, read_demand_model
from .emissions import Emissions, read_emissions
from .investment import Investment, read_investment
from .keys import COMMUTE, LOGIT, MODELS, STATIC, Key, all_but, record
from .names import one_a_slot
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
    keyed,
    number,
    optional,
    pair_of,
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
from .toll_system import EXPRESSWAY, LINK_TOLLS, TollSystemSpec, read_toll_system
from .walk import identity_of, sources_in

FORMAT = 1
_CURVE_MODELS = ("diversion", "incremental")
_AUTOMATIC_SEGMENTS = 10
_DEFAULT_GAPS = {"logit": 1e-6, "commute": 1e-3}
_slot_shares = one_a_slot(sequence(number(least=0)), are_shares=True)


@dataclass(frozen=True)
class Slot:
    name: str = Key("Slot", text).means("Names the slot in tables and results.")
    hours: float = Key("Length", number(above=0), 1.0, units.HOURS).means(
        "Capacity is multiplied by the hours."
    )
    constant_min: float = Key("Constant", number(), 0.0, units.MINUTES, STATIC).means(
        "How much travellers dislike the slot, in minutes of travel."
    )
    share: float | None = Key(
        "Fixed share", optional(number(least=0)), None, units.SHARE, STATIC
    ).means("A fixed share of the trips. It needs a `slot_theta` of 0.")


@dataclass(frozen=True)
class VehicleClass:
    name: str = Key("Class", text).means("Names the class in tables, tariffs and results.")
    value_of_time: float = Key("Value of time", number(above=0), unit=units.MONEY_PER_MIN).means(
        "What a minute of travel is worth to one vehicle."
    )
    pce: float = Key("PCE", number(above=0), 1.0, units.PCU_PER_VEHICLE).means(
        "The road space that a vehicle takes, in passenger car units."
    )
    toll_class: str | None = Key("Toll class", optional(choice(TOLL_CLASSES)), None).means(
        "Its class in tariffs that have `by_toll_class`, as presets do."
    )
    value_of_time_sigma: float = Key("Value spread", number(least=0), 0.0, units.NUMBER).means(
        "The standard deviation of the value of time's logarithm. 0 for none."
    )
    segments: int | None = Key(
        "Segments", optional(number(least=1, whole=True)), None, units.NUMBER
    ).means("How many groups a spread of the value of time is cut into.", if_blank="Automatic")
    demand: DemandSource = Key("OD table", source(DemandSource), DemandSource()).means(
        "The class's trips over all slots. A run needs it."
    )
    elasticity: float = Key(
        "Elasticity", number(most=0), 0.0, units.NUMBER, all_but("system_optimum", "commute")
    ).means("Of trips to their cost. At -0.3, 10% more cost loses about 3% of them; 0 fixes them.")
    constant_min: tuple[float, ...] | None = Key(
        "Constant", optional(one_a_slot(sequence(number()))), None, units.MINUTES, STATIC
    ).means("A list that replaces the slots' own constants.")
    shares: tuple[float, ...] | None = Key(
        "Share", optional(_slot_shares), None, units.SHARE, STATIC
    ).means("A list that replaces the slots' own shares.")
    constants: Source | None = Key(
        "Constants by OD pair", optional(source(ConstantSource)), None, models=STATIC
    ).means("A table of `origin`, `destination`, `slot` and `constant_min`.")
    emissions: Emissions | None = Key("Emission curves", optional(read_emissions), None).means(
        "A preset's name, or curves of your own.", if_blank="Car or truck, by its PCE"
    )
    work_start: WorkStart | None = Key(
        "Work starts at", optional(read_work_start), None, units.SHARE, COMMUTE
    ).means("A time, or time → share, in place of the model's.")

    @property
    def segment_count(self) -> int:
        """Return its number of segments. A small study gets more automatic ones than this."""
        return (self.segments or _AUTOMATIC_SEGMENTS) if self.value_of_time_sigma else 1


@accepts(pair_of(number(least=0), number(above=0)))
def _qv_point(value: Any, place: Place) -> tuple[float, float]:
    if not isinstance(value, (list, tuple)) or len(value) != 2:
        message = tr("volume/capacity and a share of the free speed, such as [1, 0.4]")
        raise place.rejects(value, message)
    return number(least=0)(value[0], place), number(above=0)(value[1], place)


@dataclass(frozen=True)
class DelayCurve:
    type: str = Key("Curve", choice(("bpr", "davidson", "qv"))).means(
        "How time grows with traffic. BPR takes its numbers from the links."
    )
    j: float = Key("J", number(least=0), 0.25, units.NUMBER).means(
        "The parameter of Davidson's curve."
    )
    points: tuple[tuple[float, float], ...] = Key(
        "Points", sequence(_qv_point, may_be_empty=True), (), units.NUMBER
    ).means(
        "QV's pairs of volume/capacity and share of the free speed, as in `[[0.5, 1], [1, 0.5]]`."
    )


@dataclass(frozen=True)
class ModelSettings:
    """Each model reads its own keys, so that changing `type` alone changes the model."""

    type: str = Key("Model", choice(MODELS), "logit").means(
        "How trips choose their routes. A model ignores the keys of the others."
    )
    gap: float | None = Key(
        "Target gap", optional(number(above=0)), None, units.NUMBER, all_but("incremental")
    ).means("The relative gap to reach.", if_blank="1e-6 for logit, 1e-3 for commute, else 1e-4")
    max_iterations: int = Key(
        "Most iterations", number(least=1, whole=True), 1000, units.NUMBER, all_but("incremental")
    ).means("The solver stops here, even short of its gap.")
    slot_theta: float = Key(
        "Slot θ (0 fixes slots)", number(least=0), 0.01, units.PER_MIN, STATIC
    ).means("How strongly the choice of slot answers to cost.")
    slot_size: bool = Key("Longer slots draw more trips", flag, False, models=STATIC).means(
        "At equal cost, slots draw trips in proportion to their hours. New studies set it."
    )
    distance_min_per_km: float = Key(
        "Cost of distance", number(least=0), 0.0, units.MIN_PER_KM, all_but("system_optimum")
    ).means("What distance adds to the cost of a route.")
    delay: Mapping[str, DelayCurve] = Key(
        "Delay curves", keyed(dict.fromkeys(ROAD_TYPES, record(DelayCurve))), {}, models=STATIC
    ).means('Road type → its curve, such as `{"type": "davidson", "j": 0.25}`.', if_blank="BPR")
    route_theta: float = Key("Route θ", number(above=0), 0.5, units.PER_MIN, LOGIT).means(
        "How strongly the choice of route answers to cost. At least `slot_theta`."
    )
    reference: str = Key(
        "Routes from times", choice(("auto", "free_flow")), "auto", models=LOGIT
    ).means("The times at which the route set is found. `free_flow` never adds congested ones.")
    max_entries: int = Key(
        "Entries a trip", number(least=1, whole=True), 2, units.NUMBER, LOGIT
    ).means("The most entries in one route, unless its OD pair has no other.")
    # The diversion curve estimated for the Keihanshin region.
    a: float = Key("Curve a", number(above=0), 0.161, units.NUMBER, _CURVE_MODELS).means(
        "In the diversion curve, θ = a × km^b, per minute."
    )
    b: float = Key("Curve b", number(), -0.331, units.NUMBER, _CURVE_MODELS).means(
        "In the diversion curve, θ = a × km^b, per minute."
    )
    c: float = Key("Curve c", number(), -1.04, units.NUMBER, _CURVE_MODELS).means(
        "In the diversion curve, ψ = c × ln km + d."
    )
    d: float = Key("Curve d", number(), 5.117, units.NUMBER, _CURVE_MODELS).means(
        "In the diversion curve, ψ = c × ln km + d."
    )
    shares: tuple[float, ...] = Key(
        "Shares loaded",
        sequence(number(above=0)),
        (0.3, 0.2, 0.2, 0.2, 0.1),
        units.SHARE,
        ("incremental",),
    ).means("The parts of the trips that are loaded in turn. They add up to 1.")
    # Read these through `commute`. They are None here so that other studies do not list them.
    start: str | None = Key("First departure", optional(read_clock), None, models=COMMUTE).means(
        "When the first departure step begins.", if_blank=Commute.start
    )
    end: str | None = Key("Last departure", optional(read_clock), None, models=COMMUTE).means(
        "When the last departure step begins.", if_blank=Commute.end
    )
    step_min: int | None = Key(
        "Step", optional(number(least=1, whole=True)), None, units.MINUTES, COMMUTE
    ).means("The length of a departure step.", if_blank=Commute.step_min)
    work_start: WorkStart | None = Key(
        "Work starts at", optional(read_work_start), None, units.SHARE, COMMUTE
    ).means("A time, or time → share. A class may have its own.", if_blank=Commute.work_start)
    beta: float | None = Key(
        "Leaving early, β", optional(read_disutility), None, units.PER_MIN, COMMUTE
    ).means(
        "The utility of each minute from leaving home to the start of work.", if_blank=Commute.beta
    )
    gamma: float | None = Key(
        "Being late, γ", optional(read_disutility), None, units.NUMBER, COMMUTE
    ).means("The utility of being late for certain.", if_blank=Commute.gamma)
    time_cv: float | None = Key(
        "Spread of time", optional(number(above=0)), None, units.FACTOR, COMMUTE
    ).means("The standard deviation of a journey's time, over its mean.", if_blank=Commute.time_cv)
    driving_beta: float | None = Key(
        "Driving", optional(read_disutility), None, units.PER_MIN, COMMUTE
    ).means(
        "The utility of each minute on the road, on top of `beta`.", if_blank=Commute.driving_beta
    )
    route_scale: float | None = Key(
        "Route scale", optional(number(least=1)), None, units.NUMBER, COMMUTE
    ).means("The scale of the route nest, where the step's is 1.", if_blank=Commute.route_scale)
    max_routes: int | None = Key(
        "Routes an OD pair", optional(number(least=2, whole=True)), None, units.NUMBER, COMMUTE
    ).means("The most routes for each OD pair.", if_blank=Commute.max_routes)

    @property
    def commute(self) -> Commute:
        values = {x.name: getattr(self, x.name) for x in fields(Commute)}
        return Commute(**{name: value for name, value in values.items() if value is not None})

    @property
    def target_gap(self) -> float:
        return self.gap or _DEFAULT_GAPS.get(self.type, 1e-4)


@accepts(ModelSettings)
def _model(value: Any, place: Place) -> ModelSettings:
    """Read the model, with the defaults of `commute` filled in so that it keeps its meaning."""
    model = record(ModelSettings)(value, place)
    return replace(model, **asdict(model.commute)) if model.type == "commute" else model


@accepts({"type": ["string", "integer", "null"]})
def _label(value: Any, place: Place) -> str:
    return text(value, place) if value else ""


@dataclass(frozen=True)
class Study:
    format: int = Key("Format", number(least=1, whole=True), FORMAT, units.NUMBER).means(
        "The version of the study's format."
    )
    name: str = Key("Name", _label, "").means("A label for the study.")
    currency: str = Key("Currency", _label, "").means(
        "A label for all its money, such as JPY or USD."
    )
    network: NetworkSource = Key("Roads", source(NetworkSource), NetworkSource()).means(
        "The road layer, with any turns."
    )
    zones: ZoneSource = Key("Zones", source(ZoneSource), ZoneSource()).means(
        "Where trips start and end. Without it, the OD table's zones are node ids."
    )
    slots: tuple[Slot, ...] = Key("Time slots", sequence(record(Slot)), (Slot("hour"),)).means(
        "The periods in which trips travel.", if_blank="One slot of 1 hour"
    )
    classes: tuple[VehicleClass, ...] = Key(
        "Vehicle classes", sequence(record(VehicleClass)), ()
    ).means("Each has its trips, value of time and emissions. A study needs one.")
    model: ModelSettings = Key("Model", _model, ModelSettings()).means(
        "The model and its settings."
    )
    toll_systems: tuple[TollSystemSpec, ...] = Key(
        "Toll systems", sequence(read_toll_system, may_be_empty=True), ()
    ).means("Which roads are charged, and how.", if_blank="All expressways and ramps")
    scenarios: tuple[Scenario, ...] = Key(
        "Scenarios", sequence(read_scenario), (Scenario("base", tariff=Tariff()),)
    ).means("What is compared. The first is the baseline, unless others change the trips.")
    optimize: Optimize | None = Key("Search", optional(read_optimize), None).means(
        "A search for the best tariff."
    )
    investment: Investment | None = Key("Investment", optional(read_investment), None).means(
        "A project's costs, years and risk."
    )
    observed: Observed | None = Key("Observations", optional(read_observed), None).means(
        "Counts and surveys, which the first scenario should reproduce."
    )
    credits: tuple[str, ...] = Key("Credits", sequence(text, may_be_empty=True), ()).means(
        "Texts to show on maps and reports."
    )
    demand_model: DemandModel | None = Key("Demand model", optional(read_demand_model), None).means(
        "How to make an OD table. A run does not read it."
    )
    outputs: Outputs | None = Key("Outputs", optional(record(Outputs)), None).means(
        "The tables and formats that are written.", if_blank="All"
    )
    provenance: Any = Key("Provenance", anything, None).means(
        "A record that is accepted and not used."
    )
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
    def revenue_names(self) -> list[str]:
        """Return the names by which revenue is reported: the toll systems', and link tolls."""
        return [*self.system_names, LINK_TOLLS] if self.toll_systems else self.system_names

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
        """Return the classes with the trip tables of a resolved scenario."""
        change = scenario.demand or DemandChange()
        return tuple(replace(c, demand=change.applied_to(c.demand, c.name)) for c in self.classes)

    def demand_identity(self, scenario: Scenario) -> str:
        return identity_of(tuple(c.demand for c in self.classes_in(scenario)))

    def files(self) -> list[Source]:
        """Return every table that the study reads."""
        return [source for source in sources_in(self) if source.is_given]
