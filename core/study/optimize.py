"""The `optimize` part of a study: what to search for, among which tariffs, within which limits."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import astuple, dataclass
from typing import TYPE_CHECKING, Any, ClassVar, Union

from ..base.errors import suggestion
from ..base.i18n import tr
from .commute import minutes, read_clock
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
from .tariff import Tariff

if TYPE_CHECKING:
    from .study import Study

OBJECTIVES = ("total_time", "revenue", "surplus", "welfare", "co2", "total_delay")
METHODS = ("gradient", "grid")
BY_SLOT = ("base", "per_km", "min", "max", "tax", "factor", "link_factor", "class_factor", "bands")
TIMES = ("window_start", "window_end")
COMMUTE_ONLY = (*TIMES, "outside_factor", "per_wait_min")
# An amount, or a time of day.
Value = Union[float, str]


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
        """What the modelled hours must earn each day to repay the road."""
        if None in astuple(self):
            return None
        cost_per_km, route_km, rate, years, share_of_day = astuple(self)
        annuity = rate / (1 - (1 + rate) ** -years) if rate > 1e-12 else 1 / years
        return cost_per_km * route_km * annuity / 365 * share_of_day


@dataclass(frozen=True)
class Constraints:
    sparse: ClassVar[bool] = True

    min_revenue: float | None = key(optional(number(least=0)), None)
    min_revenue_share: float | None = key(optional(number(least=0)), None)
    redemption: Redemption | None = key(optional(record(Redemption)), None)
    max_vc: float | None = key(optional(number(above=0)), None)
    # Lists of slots, each from the cheapest to the dearest.
    order: tuple[tuple[str, ...], ...] = key(sequence(sequence(text), may_be_empty=True), ())


@dataclass(frozen=True)
class Frontier:
    against: str | None = key(optional(choice(OBJECTIVES)), None)
    points: int = key(number(least=2, whole=True), 9)


@dataclass(frozen=True)
class Sweep:
    amount: str = key(text, "base")
    min: Value | None = key(optional(_value), None)
    max: Value | None = key(optional(_value), None)
    points: int = key(number(least=2, whole=True), 11)


@dataclass(frozen=True)
class Optimize:
    objective: str = key(choice(OBJECTIVES), "total_time")
    method: str = key(choice(METHODS), "gradient")
    scenario: str | None = key(optional(text), None)  # whose tariff is varied
    variables: Mapping[str, Range] = key(_variables, {})
    constraints: Constraints = key(record(Constraints), Constraints())
    starts: int = key(number(least=1, whole=True), 3)
    max_iterations: int = key(number(least=1, whole=True), 100)
    frontier: Frontier | None = key(optional(record(Frontier)), None)
    sweep: Sweep | None = key(optional(record(Sweep)), None)

    @property
    def second_objective(self) -> str:
        default = "total_time" if self.objective == "revenue" else "revenue"
        return (self.frontier and self.frontier.against) or default


read_optimize = record(Optimize)


def varied_tariff(study: Study) -> Tariff:
    name = study.optimize and study.optimize.scenario
    return next((s for s in study.scenarios if s.name == name), study.scenarios[0]).tariff


def amount_names(study: Study) -> list[str]:
    """Those that this study's search may vary. Any may be followed by a dot and a class."""
    tariff = varied_tariff(study)
    band_count = max(len(tariff.for_class(name).bands) for name in ("", *study.class_names))
    names = [name for name in BY_SLOT if band_count or name != "bands"]
    names += [f"band_{position}" for position in range(1, band_count + 1)]
    return names + list(COMMUTE_ONLY) * (study.model.type == "commute")


def search_faults(study: Study, place: Place) -> Iterator[str]:
    """Checked when a search starts, so that an unfinished one never keeps a study from running."""
    search, place = study.optimize, place.at("optimize")
    if search is None or not (search.variables or search.sweep):
        yield place.says(tr('there is nothing to vary. Give "variables" or a "sweep".'))
        return
    names = [scenario.name for scenario in study.scenarios]
    if search.scenario not in (None, *names):
        yield _unknown(tr('there is no scenario "{name}".'), str(search.scenario), names, place)
    objectives = (search.objective, search.second_objective)
    if "total_delay" in objectives and study.model.type != "commute":
        yield place.says(tr("only the commute model has a total delay. Use total_time."))
    if search.frontier and (objectives[0] == objectives[1] or not search.variables):
        yield place.at("frontier").says(tr("it needs variables, and two different objectives."))
    for name, bounds in search.variables.items():
        yield from _variable(name, bounds, study, place.at("variables", name))
        is_stepped = bounds.levels or bounds.step or name.partition(".")[0] in TIMES
        if search.method == "grid" and not is_stepped:
            yield place.at("variables", name).says(tr('a grid needs "levels" or a "step".'))
    if (sweep := search.sweep) and None in (sweep.min, sweep.max):
        yield place.at("sweep").says(tr('give its "min" and "max".'))
    elif sweep:
        yield from _variable(sweep.amount, Range(sweep.min, sweep.max), study, place.at("sweep"))
    yield from _constraints(search.constraints, study, place.at("constraints"))


def _variable(name: str, bounds: Range, study: Study, place: Place) -> Iterator[str]:
    amount, _, class_name = name.partition(".")
    if amount not in amount_names(study):
        message = tr('"{name}" is no amount of this tariff.')
        yield _unknown(message, amount, amount_names(study), place)
        return
    if class_name and class_name not in study.class_names:
        yield _unknown(tr('there is no class "{name}".'), class_name, study.class_names, place)
    if not bool(bounds.levels) == (bounds.min is None) == (bounds.max is None):
        yield place.says(tr('give either "min" and "max", or "levels".'))
        return
    is_by_slot = bounds.by_slot and amount not in COMMUTE_ONLY
    count = len(study.slots) if is_by_slot else 1
    lows, highs = (x if isinstance(x, tuple) else (x,) * count for x in (bounds.min, bounds.max))
    values = [value for value in (*lows, *highs, *bounds.levels) if value is not None]
    if any(isinstance(value, str) != (amount in TIMES) for value in values):
        yield place.says(tr('a window takes times such as "07:50", and other amounts numbers.'))
    elif len(lows) != count or len(highs) != count:
        yield place.says(tr("a bound must be one value, or one for each slot that is varied."))
    elif any(
        a is not None and b is not None and as_number(a) > as_number(b) for a, b in zip(lows, highs)
    ):
        yield place.says(tr('"min" is above "max". Correct one of them.'))
    if band := re.fullmatch(r"band(?:s|_(\d+))", amount):
        tariff, needed = varied_tariff(study), int(band[1] or 1)
        banded = [c for c in ("", *study.class_names) if len(tariff.for_class(c).bands) >= needed]
        varied = study.class_names if bounds.by_class and not class_name else [class_name]
        if not set(varied) & set(banded) or (band[1] and not set(varied) <= set(banded)):
            message = tr('only some classes have such a band. Name one, as in "{name}".')
            yield place.says(message.format(name=".".join([amount, *filter(None, banded)][:2])))


def _constraints(limits: Constraints, study: Study, place: Place) -> Iterator[str]:
    for name in (name for chain in limits.order for name in chain if name not in study.slot_names):
        yield _unknown(tr('there is no slot "{name}".'), name, study.slot_names, place.at("order"))
    shares = {"min_revenue_share": limits.min_revenue_share}
    if redemption := limits.redemption:
        if redemption.revenue is None and redemption != Redemption():
            missing = ", ".join(name for name, value in vars(redemption).items() if value is None)
            yield place.at("redemption").says(tr("give {keys} as well.").format(keys=missing))
        shares.update(interest=redemption.interest, share_of_day=redemption.share_of_day)
    for name in (name for name, share in shares.items() if share is not None and share > 1):
        yield place.at(name).says(tr("it is a share, at most 1. Write 4% as 0.04."))


def _unknown(message: str, name: str, known: list[str], place: Place) -> str:
    return place.says(f"{message.format(name=name)} {suggestion(name, known)}")
