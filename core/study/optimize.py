"""The `optimize` part of a study: what to search for, among which tariffs, within which limits."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import astuple, dataclass
from typing import Any, ClassVar, NamedTuple, Union

from .commute import minutes, read_clock
from .measures import Scope, objectives
from .schema import (
    Place,
    accepts,
    choice,
    flag,
    key,
    mapping,
    number,
    optional,
    record,
    sequence,
    text,
)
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
    """Written "system:amount.class". A part that is left out is ""."""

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

    min: Value | tuple[Value, ...] | None = key(optional(_bound), None)
    max: Value | tuple[Value, ...] | None = key(optional(_bound), None)
    step: float | None = key(optional(number(above=0)), None)
    levels: tuple[Value, ...] = key(sequence(_value, may_be_empty=True), ())
    by_slot: bool = key(flag, True)
    by_class: bool = key(flag, False)
    by_link: bool = key(flag, False)


@accepts(
    {
        "type": "object",
        "properties": {"class_factor": {"anyOf": [Range, mapping(record(Range))]}},
        "additionalProperties": Range,
    }
)
def _variables(value: Any, place: Place) -> dict[str, Range]:
    """As in a tariff, `class_factor` may hold its classes: that means "class_factor.NAME"."""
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
    """A search needs all five, or none."""

    cost_per_km: float | None = key(optional(number(least=0)), None)
    route_km: float | None = key(optional(number(least=0)), None)
    interest: float | None = key(optional(number(least=0)), None)  # a year, such as 0.04
    years: float | None = key(optional(number(above=0)), None)
    share_of_day: float | None = key(optional(number(above=0)), None)

    @property
    def revenue(self) -> float | None:
        """What the modelled hours must earn each day, after tax, to repay the road."""
        if None in astuple(self):
            return None
        cost_per_km, route_km, rate, years, share_of_day = astuple(self)
        annuity = rate / (1 - (1 + rate) ** -years) if rate > 1e-12 else 1 / years
        return cost_per_km * route_km * annuity / 365 * share_of_day


@dataclass(frozen=True)
class RevenueFloors:
    sparse: ClassVar[bool] = True

    min_revenue: float | None = key(optional(number(least=0)), None)
    min_net_revenue: float | None = key(optional(number(least=0)), None)
    redemption: Redemption | None = key(optional(record(Redemption)), None)


@dataclass(frozen=True)
class Constraints(RevenueFloors):
    """Its own floors are on all toll systems together."""

    min_revenue_share: float | None = key(optional(number(least=0)), None)
    by_system: Mapping[str, RevenueFloors] = key(mapping(record(RevenueFloors)), {})
    repaid_by: int | None = key(optional(number(whole=True)), None)  # a year of the investment
    max_vc: float | None = key(optional(number(above=0)), None)
    max_vc_links: LinkSelection | None = key(optional(read_selection), None)
    # Lists of slots, each from the cheapest to the dearest.
    order: tuple[tuple[str, ...], ...] = key(sequence(sequence(text), may_be_empty=True), ())


@dataclass(frozen=True)
class Frontier:
    against: str | None = key(optional(_objective), None)
    points: int = key(number(least=2, whole=True), 9)


@dataclass(frozen=True)
class Sweep:
    amount: str = key(text, "base")
    min: Value | None = key(optional(_value), None)
    max: Value | None = key(optional(_value), None)
    points: int = key(number(least=2, whole=True), 11)


@dataclass(frozen=True)
class Optimize:
    objective: str = key(_objective, "total_time")
    method: str = key(choice(METHODS), "gradient")
    scenario: str | None = key(optional(text), None)  # whose tariff is varied
    variables: Mapping[str, Range] = key(_variables, {})
    toll_points: int | None = key(optional(number(least=1, whole=True)), None)
    constraints: Constraints = key(record(Constraints), Constraints())
    starts: int = key(number(least=1, whole=True), 3)
    max_iterations: int = key(number(least=1, whole=True), 100)
    frontier: Frontier | None = key(optional(record(Frontier)), None)
    sweep: Sweep | None = key(optional(record(Sweep)), None)

    @property
    def second_objective(self) -> str:
        default = "total_time" if self.objective.endswith("revenue") else "revenue"
        return (self.frontier and self.frontier.against) or default

    @property
    def uses_investment(self) -> bool:
        objectives = {self.objective, self.frontier and self.frontier.against}
        return bool(objectives & set(PRESENT_VALUES)) or self.constraints.repaid_by is not None


read_optimize = record(Optimize)
