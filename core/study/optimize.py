"""The `optimize` part of a study: what to search for, among which tariffs, within which limits."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import astuple, dataclass
from typing import Any, ClassVar, NamedTuple, Union

from . import units
from .commute import minutes, read_clock
from .keys import Key, record
from .measures import Scope, objectives
from .names import (
    CLASSES,
    REMOVED,
    SCENARIOS,
    SLOTS,
    SYSTEMS,
    Edit,
    by_name,
    name_in,
    names_in,
    one_a_slot,
    referring,
)
from .schema import Place, accepts, choice, flag, mapping, number, optional, sequence, text
from .selection import LinkSelection, read_selection

OBJECTIVES = tuple(objectives())
REVENUES = tuple(name for name, (_, x) in objectives().items() if x.is_by_system)
PRESENT_VALUES = tuple(name for name, (x, _) in objectives().items() if x.scope is Scope.INVESTMENT)
METHODS = ("gradient", "grid")
BY_SLOT = ("base", "per_km", "min", "max", "tax", "factor", "link_factor", "class_factor", "bands")
TIMES = ("window_start", "window_end")
COMMUTE_ONLY = (*TIMES, "outside_factor", "per_wait_min")
# An amount, or a time of day.
Value = Union[float, str]


class AmountName(NamedTuple):
    """An amount's name, "system:amount.class". A part that is left out is ""."""

    system: str
    amount: str
    class_name: str

    @classmethod
    def of(cls, name: str) -> AmountName:
        system, colon, rest = name.partition(":")
        if not colon or ("." in system and system.partition(".")[0] in BY_SLOT):
            system, rest = "", name  # any colon is in the name of a class
        amount, _, class_name = rest.partition(".")
        return cls(system.strip(), amount.strip(), class_name)

    def __str__(self) -> str:
        return ":".join(filter(None, [self.system, ".".join(filter(None, self[1:]))]))


@accepts(choice(OBJECTIVES), {"type": "string", "pattern": f"^[^:]+:({'|'.join(REVENUES)})$"})
def _objective(value: Any, place: Place) -> str:
    system, _, name = text(value, place).rpartition(":")
    return str(
        AmountName(system.strip(), choice(REVENUES if system else OBJECTIVES)(name, place), "")
    )


def _follow_amount(name: str, edit: Edit) -> str:
    """Follow an edit into "system:amount.class". A part that was removed is left out."""
    system, amount, class_name = old = AmountName.of(name)
    parts = edit.followed(SYSTEMS, system), amount, edit.followed(CLASSES, class_name)
    new = AmountName(*("" if part is REMOVED else part for part in parts))
    return name if new == old else str(new)


def _follow_variables(variables: dict[str, Any], edit: Edit) -> dict[str, Any]:
    """Follow an edit into the names of variables. Those of a removed system or class go."""
    followed = {}
    for name, bounds in variables.items():
        system, _, class_name = AmountName.of(name)
        if edit.part == SYSTEMS:
            system = system or edit.names[0]
        if REMOVED not in (edit.followed(SYSTEMS, system), edit.followed(CLASSES, class_name)):
            followed[_follow_amount(name, edit)] = bounds
    return followed


_named_objective = referring(_objective, [SYSTEMS], _follow_amount)
_amount_name = referring(text, [SYSTEMS, CLASSES], _follow_amount)


@accepts(number(least=0), read_clock)
def _value(value: Any, place: Place) -> Value:
    is_time = isinstance(value, str) and bool({":", "："} & set(value))
    return read_clock(value, place) if is_time else number(least=0)(value, place)


@accepts(_value, sequence(_value))
def _bound(value: Any, place: Place) -> Value | tuple[Value, ...]:
    return (sequence(_value) if isinstance(value, (list, tuple)) else _value)(value, place)


def as_number(value: Value) -> float:
    return float(minutes(value) if isinstance(value, str) else value)


@dataclass(frozen=True)
class Range:
    """The values that an amount may take. A bound may be a list with one value a slot."""

    sparse: ClassVar[bool] = True

    min: Value | tuple[Value, ...] | None = Key(
        "From", optional(one_a_slot(_bound)), None, units.MIXED
    ).means("The lower bound, in the amount's unit: one value, or one for each slot.")
    max: Value | tuple[Value, ...] | None = Key(
        "To", optional(one_a_slot(_bound)), None, units.MIXED
    ).means("The upper bound, in the amount's unit: one value, or one for each slot.")
    step: float | None = Key("Step", optional(number(above=0)), None, units.MIXED).means(
        "Only multiples of this are allowed."
    )
    levels: tuple[Value, ...] = Key(
        "Allowed values", sequence(_value, may_be_empty=True), (), units.MIXED
    ).means("The allowed values, in place of bounds.")
    by_slot: bool = Key("By slot", flag, True).means("One variable for each slot.")
    by_class: bool = Key("By class", flag, False).means(
        "One variable for each class. Class factors still apply on top."
    )
    by_link: bool = Key("By link", flag, False).means(
        "For the `base` of a `links` system: one for each `link_id`, to fill the tariff's "
        "`by_link`."
    )


@accepts(
    {
        "type": "object",
        "properties": {"class_factor": {"anyOf": [Range, mapping(record(Range))]}},
        "additionalProperties": Range,
    }
)
def _variables(value: Any, place: Place) -> dict[str, Range]:
    """Read the variables. A `class_factor` that holds classes means "class_factor.NAME"."""
    nested = value.get("class_factor") if isinstance(value, Mapping) else None
    if (
        nested
        and isinstance(nested, Mapping)
        and all(isinstance(x, Mapping) for x in nested.values())
    ):
        value = {name: bounds for name, bounds in value.items() if bounds is not nested}
        value.update({f"class_factor.{name}": bounds for name, bounds in nested.items()})
    return mapping(record(Range))(value, place)


@dataclass(frozen=True)
class Redemption:
    """The terms on which a road is repaid. A search needs all five, or none."""

    cost_per_km: float | None = Key(
        "Cost", optional(number(least=0)), None, units.MONEY_PER_KM
    ).means("What the road cost to build.")
    route_km: float | None = Key("Route", optional(number(least=0)), None, units.KM).means(
        "The length of the road."
    )
    interest: float | None = Key(
        "Interest a year (4% is 0.04)", optional(number(least=0)), None, units.NUMBER
    ).means("The rate of interest on its cost.")
    years: float | None = Key("Years", optional(number(above=0)), None, units.NUMBER).means(
        "The years in which it is repaid."
    )
    share_of_day: float | None = Key(
        "Share of the day", optional(number(above=0)), None, units.SHARE
    ).means("The share of a day's revenue that the modelled hours earn.")

    @property
    def revenue(self) -> float | None:
        """Return what the modelled hours must earn each day, after tax, to repay the road."""
        if None in astuple(self):
            return None
        cost_per_km, route_km, rate, years, share_of_day = astuple(self)
        annuity = rate / (1 - (1 + rate) ** -years) if rate > 1e-12 else 1 / years
        return cost_per_km * route_km * annuity / 365 * share_of_day


@dataclass(frozen=True)
class RevenueFloors:
    sparse: ClassVar[bool] = True

    min_revenue: float | None = Key(
        "Revenue at least", optional(number(least=0)), None, units.MONEY
    ).means("A floor on all that drivers pay.")
    min_net_revenue: float | None = Key(
        "Net revenue at least", optional(number(least=0)), None, units.MONEY
    ).means("A floor on the revenue after tax.")
    redemption: Redemption | None = Key("Redemption", optional(record(Redemption)), None).means(
        "A floor on the revenue after tax: what repays the road. Give all five of its keys."
    )


@dataclass(frozen=True)
class Constraints(RevenueFloors):
    """What a search must meet. Its own floors are on all toll systems together."""

    min_revenue_share: float | None = Key(
        "Share of the most revenue", optional(number(least=0)), None, units.SHARE
    ).means(
        "At least this share of the greatest revenue found within the bounds, or by a lone sweep."
    )
    by_system: Mapping[str, RevenueFloors] = Key(
        "By toll system", by_name(SYSTEMS, record(RevenueFloors)), {}
    ).means('Toll system → floors of its own, as in `{"metro": {"min_revenue": 5000000}}`.')
    repaid_by: int | None = Key(
        "Repaid by the year", optional(number(whole=True)), None, units.NUMBER
    ).means("The investment's discounted income covers its costs by this year.")
    max_vc: float | None = Key("V/c at most", optional(number(above=0)), None, units.NUMBER).means(
        "No expressway or other tolled road is over this volume/capacity in any slot."
    )
    max_vc_links: LinkSelection | None = Key("V/c on", optional(read_selection), None).means(
        "The links for `max_vc` to watch instead, such as the streets beside a toll road."
    )
    order: tuple[tuple[str, ...], ...] = Key(
        "Order of slots", sequence(names_in(SLOTS, fewest=2), may_be_empty=True), ()
    ).means(
        "Lists of slots, each from the cheapest to the dearest. It binds every variable by slot."
    )


@dataclass(frozen=True)
class Frontier:
    against: str | None = Key("Against", optional(_named_objective), None).means(
        "The second objective.", if_blank="`revenue`, or `total_time` if that is the objective"
    )
    points: int = Key("Points", number(least=2, whole=True), 9, units.NUMBER).means(
        "How many points the frontier has."
    )


@dataclass(frozen=True)
class Sweep:
    amount: str = Key("Vary", _amount_name, "base").means(
        "The amount that is swept, named as a variable is."
    )
    min: Value | None = Key("From", optional(_value), None, units.MIXED).means(
        "The first value, in the amount's unit."
    )
    max: Value | None = Key("To", optional(_value), None, units.MIXED).means(
        "The last value, in the amount's unit."
    )
    points: int = Key("Points", number(least=2, whole=True), 11, units.NUMBER).means(
        "How many values are tried."
    )


@dataclass(frozen=True)
class Optimize:
    objective: str = Key("Objective", _named_objective, "total_time").means(
        "What the search makes least or greatest."
    )
    method: str = Key("Method", choice(METHODS), "gradient").means(
        "`gradient` descends from several starts, and `grid` tries every pattern."
    )
    scenario: str | None = Key("Varying", optional(name_in(SCENARIOS)), None).means(
        "The scenario whose tariff is varied.", if_blank="The first"
    )
    variables: Mapping[str, Range] = Key(
        "Variables", referring(_variables, [SYSTEMS, CLASSES], _follow_variables), {}
    ).means("The name of an amount → the values that it may take.")
    toll_points: int | None = Key(
        "Links to toll, at most", optional(number(least=1, whole=True)), None, units.NUMBER
    ).means("The most links that may be tolled.", if_blank="Any number")
    constraints: Constraints = Key("Constraints", record(Constraints), Constraints()).means(
        "What the answer must meet."
    )
    starts: int = Key("Starts", number(least=1, whole=True), 3, units.NUMBER).means(
        "Local searches: from the scenario's tariff, and from points spread over the bounds."
    )
    max_iterations: int = Key(
        "Most iterations", number(least=1, whole=True), 100, units.NUMBER
    ).means("Each local search stops here.")
    frontier: Frontier | None = Key("Frontier", optional(record(Frontier)), None).means(
        "A trade-off between two objectives."
    )
    sweep: Sweep | None = Key("Sweep", optional(record(Sweep)), None).means(
        "One amount, tried from its `min` to its `max`."
    )

    @property
    def second_objective(self) -> str:
        default = "total_time" if self.objective.endswith("revenue") else "revenue"
        return (self.frontier and self.frontier.against) or default

    @property
    def uses_investment(self) -> bool:
        objectives = {self.objective, self.frontier and self.frontier.against}
        return bool(objectives & set(PRESENT_VALUES)) or self.constraints.repaid_by is not None


read_optimize = record(Optimize)
