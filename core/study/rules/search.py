"""The rules that tie the `optimize` part to the rest of the study."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from ...base.errors import suggestion
from ...base.i18n import tr
from ..measures import objectives
from ..names import CLASSES, SCENARIOS, SLOTS, SYSTEMS, unknown_names
from ..optimize import (
    BY_SLOT,
    COMMUTE_ONLY,
    TIMES,
    AmountName,
    Constraints,
    Optimize,
    Range,
    Redemption,
    RevenueFloors,
    as_number,
)
from ..schema import Place
from ..study import Study
from ..tariff import Tariff
from ..toll_system import LINKS


def varied_position(study: Study) -> int:
    """Return the position of the scenario whose tariffs the search varies."""
    name = study.optimize and study.optimize.scenario
    if study.optimize and study.optimize.uses_investment and study.investment:
        name = name or study.investment.scenarios[0]
    return next((i for i, scenario in enumerate(study.scenarios) if scenario.name == name), 0)


def varied_tariffs(study: Study) -> Mapping[str, Tariff]:
    tariffs = study.resolved_scenarios[varied_position(study)].tariffs
    toll_classes = {c.name: c.toll_class for c in study.classes}
    return {name: tariff.with_toll_classes(toll_classes) for name, tariff in tariffs.items()}


def amount_names(study: Study, tariff: Tariff) -> list[str]:
    """Return the names of the amounts that a search may vary in the tariff."""
    band_count = max(len(tariff.for_class(name).bands) for name in ("", *study.class_names))
    names = [name for name in BY_SLOT if band_count or name != "bands"]
    names += [f"band_{position}" for position in range(1, band_count + 1)]
    return [*names, *COMMUTE_ONLY] if study.model.type == "commute" else names


def search_faults(study: Study, place: Place) -> Iterator[str]:
    """Check a search as it starts, so that an unfinished one never keeps a study from running."""
    search, place = study.optimize, place.at("optimize")
    if search is None or not (search.variables or search.sweep):
        yield place.says(tr('there is nothing to vary. Give "variables" or a "sweep".'))
        return
    names = [scenario.name for scenario in study.scenarios]
    yield from unknown_names(SCENARIOS, [search.scenario], names, place)
    aims = (search.objective, search.second_objective)
    for name, (_, objective) in objectives().items():
        if name in aims and objective.needs_time_steps and study.model.type != "commute":
            message = tr('only the commute model has "{objective}". Use total_time.')
            yield place.says(message.format(objective=name))
    systems = filter(None, (AmountName.of(aim).system for aim in aims))
    yield from unknown_names(SYSTEMS, systems, study.revenue_names, place)
    yield from _toll_point_faults(search, place.at("toll_points"))
    if search.uses_investment:
        yield from _investment_faults(search, study, place)
    if search.frontier and (aims[0] == aims[1] or not search.variables):
        yield place.at("frontier").says(tr("it needs variables, and two different objectives."))
    for name, bounds in search.variables.items():
        yield from _range_faults(name, bounds, study, place.at("variables", name))
        is_stepped = bounds.levels or bounds.step or AmountName.of(name).amount in TIMES
        if search.method == "grid" and not is_stepped:
            yield place.at("variables", name).says(tr('a grid needs "levels" or a "step".'))
    if (sweep := search.sweep) and None in (sweep.min, sweep.max):
        yield place.at("sweep").says(tr('give its "min" and "max".'))
    elif sweep:
        yield from _range_faults(
            sweep.amount, Range(sweep.min, sweep.max), study, place.at("sweep")
        )
    yield from _constraint_faults(search.constraints, study, place.at("constraints"))


def _investment_faults(search: Optimize, study: Study, place: Place) -> Iterator[str]:
    if (investment := study.investment) is None:
        yield place.says(tr('a present value or "repaid_by" needs an "investment". Add one.'))
        return
    scenarios = study.resolved_scenarios
    varied = scenarios[varied_position(study)]
    if varied.name not in investment.scenarios:
        message = tr('"{name}" is not one of the investment\'s scenarios. Vary "{other}".')
        yield place.says(message.format(name=varied.name, other=investment.scenarios[0]))
    elif any(x.tariffs != varied.tariffs for x in scenarios if x.name in investment.scenarios):
        message = tr(
            "the answer is charged in every model year, so give the investment's scenarios the "
            "same tariffs."
        )
        yield place.says(message)
    if (year := search.constraints.repaid_by) is None:
        return
    here = place.at("constraints", "repaid_by")
    is_spent = any(amount for when, amount in investment.capital.items() if int(when) <= year)
    if not investment.opens <= year <= investment.last_year:
        message = tr("give a year in which the project is open, from {opens} to {last}.")
        yield here.says(message.format(opens=investment.opens, last=investment.last_year))
    elif not (is_spent or investment.yearly_cost):
        yield here.says(tr("nothing is spent by then. Give the investment its costs."))


def _range_faults(name: str, bounds: Range, study: Study, place: Place) -> Iterator[str]:
    system, amount, class_name = parts = AmountName.of(name)
    tariff = varied_tariffs(study).get(system or study.system_names[0])
    if tariff is None:
        yield from unknown_names(SYSTEMS, [system], study.system_names, place)
        return
    if amount not in (amounts := amount_names(study, tariff)):
        message = tr('"{name}" is no amount of this tariff.').format(name=amount)
        yield place.says(f"{message} {suggestion(amount, amounts)}")
        return
    if bounds.by_link:
        yield from _by_link_faults(system or study.system_names[0], amount, study, place)
    yield from unknown_names(CLASSES, [class_name or None], study.class_names, place)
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
        needed = int(band[1] or 1)
        banded = [c for c in ("", *study.class_names) if len(tariff.for_class(c).bands) >= needed]
        varied = study.class_names if bounds.by_class and not class_name else [class_name]
        if not set(varied) & set(banded) or (band[1] and not set(varied) <= set(banded)):
            message = tr('only some classes have such a band. Name one, as in "{name}".')
            example = parts._replace(class_name=next(filter(None, banded), ""))
            yield place.says(message.format(name=example))


def _by_link_faults(system: str, amount: str, study: Study, place: Place) -> Iterator[str]:
    if not any(x.name == system and x.charge == LINKS for x in study.toll_systems):
        message = tr('"by_link" needs a toll system with "charge": "links", and "{name}" is none.')
        yield place.says(message.format(name=system))
    elif amount != "base":
        message = tr('only the whole toll goes by link. Name the variable "{name}".')
        yield place.says(message.format(name=f"{system}:base"))


def _toll_point_faults(search: Optimize, place: Place) -> Iterator[str]:
    if search.toll_points is None or not search.variables:
        return
    by_link = [bounds for bounds in search.variables.values() if bounds.by_link]
    if not by_link:
        yield place.says(tr('it chooses among links, so give a variable with "by_link": true.'))
    for bounds in by_link:
        lows = bounds.min if isinstance(bounds.min, tuple) else (bounds.min,)
        if any(lows) or (bounds.levels and all(bounds.levels)):
            yield place.says(tr("a link that is not chosen is free, so let the tolls start at 0."))


def _constraint_faults(limits: Constraints, study: Study, place: Place) -> Iterator[str]:
    ordered = (name for chain in limits.order for name in chain)
    yield from unknown_names(SLOTS, ordered, study.slot_names, place.at("order"))
    if limits.max_vc_links is not None and limits.max_vc is None:
        yield place.at("max_vc_links").says(tr("give {keys} as well.").format(keys="max_vc"))
    yield from _share_faults({"min_revenue_share": limits.min_revenue_share}, place)
    yield from _floor_faults(limits, place)
    yield from unknown_names(SYSTEMS, limits.by_system, study.revenue_names, place.at("by_system"))
    for system, floors in limits.by_system.items():
        yield from _floor_faults(floors, place.at("by_system", system))


def _floor_faults(floors: RevenueFloors, place: Place) -> Iterator[str]:
    terms = floors.redemption or Redemption()
    if terms.revenue is None and terms != Redemption():
        missing = ", ".join(name for name, value in vars(terms).items() if value is None)
        yield place.at("redemption").says(tr("give {keys} as well.").format(keys=missing))
    shares = {"interest": terms.interest, "share_of_day": terms.share_of_day}
    yield from _share_faults(shares, place)


def _share_faults(shares: Mapping[str, float | None], place: Place) -> Iterator[str]:
    for name in (name for name, share in shares.items() if share is not None and share > 1):
        yield place.at(name).says(tr("it is a share, at most 1. Write 4% as 0.04."))
