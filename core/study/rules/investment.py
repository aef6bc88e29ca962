"""The rules that tie an investment to the rest of its study."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from ...base.errors import listing
from ...base.i18n import tr
from ..currency import currency_code
from ..investment import Investment, unit_value_presets
from ..names import CLASSES, SCENARIOS, SYSTEMS, slot_count_faults, unknown_names
from ..schema import Place
from ..study import Study


def investment_faults(study: Study, place: Place) -> Iterator[str]:
    if (investment := study.investment) is None:
        return
    place = place.at("investment")
    yield from _model_years(study, investment, place.at("scenarios"))
    yield from _years(study, investment, place)
    yield from _valuation(study, investment, place)
    operators = study.revenue_names
    yield from unknown_names(SYSTEMS, [investment.operator], operators, place.at("operator"))
    if investment.risk is not None and not investment.risk.ranges:
        message = tr(
            'nothing is uncertain. Give "value_of_time", "demand", "elasticity" or "cost".'
        )
        yield place.at("risk").says(message)


def _model_years(study: Study, investment: Investment, place: Place) -> Iterator[str]:
    scenarios, baselines = study.resolved_scenarios, study.baselines
    position, years = {scenario.name: at for at, scenario in enumerate(scenarios)}, []
    yield from unknown_names(SCENARIOS, investment.scenarios, position, place)
    for name in (name for name in investment.scenarios if name in position):
        index, other = position[name], baselines.compared_with[position[name]]
        scenario, baseline = scenarios[index], scenarios[other]
        if index == other:
            message = tr(
                '"{name}" is a baseline. List only scenarios with the project, and give each a '
                "scenario above it that has the same trips and no project."
            )
        elif baselines.demand[index] != baselines.demand[other]:
            message = tr(
                '"{name}" has other trips than its baseline "{baseline}", so they do not pair. '
                "Compare it with a scenario that has the same demand."
            )
        elif scenario.year is None and len(investment.scenarios) > 1:
            message = tr('"{name}" has no "year". Give each model year its own.')
        elif baseline.year not in (None, scenario.year) and scenario.year is not None:
            message = tr(
                '"{name}" is of {year}, but its baseline "{baseline}" is of {baseline_year}, so '
                'they do not pair. Name a baseline of the same year in "compare_with".'
            )
        else:
            years.append(scenario.year)
            continue
        names = {"name": name, "baseline": baseline.name}
        yield place.says(message.format(**names, year=scenario.year, baseline_year=baseline.year))
    for year in (year for year, count in Counter(years).items() if count > 1):
        message = tr("two are of {year}. List one scenario for each model year.")
        yield place.says(message.format(year=year))


def _years(study: Study, investment: Investment, place: Place) -> Iterator[str]:
    if late := [year for year in investment.capital if int(year) > investment.last_year]:
        message = tr("{years} is after the last year, {last}. Move the amount, or add years.")
        yield place.at("capital").says(
            message.format(years=listing(late), last=investment.last_year)
        )
    if len(investment.ramp_up) > investment.years:
        yield place.at("ramp_up").says(tr("it has more factors than there are years. Shorten it."))
    factors, here = investment.periods_a_year, place.at("periods_a_year")
    yield from slot_count_faults(factors, study.slots, here)
    if investment.has_slot_factors and study.model.type == "commute":
        yield here.says(tr("the commute model takes one number, for the whole morning."))


def _valuation(study: Study, investment: Investment, place: Place) -> Iterator[str]:
    for key in ("running_costs", "vehicle_types"):
        named = getattr(investment, key)
        yield from unknown_names(CLASSES, named, study.class_names, place.at(key))
    if investment.preset is not None:
        currency = unit_value_presets()[investment.preset]["currency"]
        if currency_code(study.currency) != currency:
            message = tr(
                "its values are in {currency}. Set the study's currency to that, or give values "
                "of your own."
            )
            yield place.at("preset").says(message.format(currency=currency))
        return
    if investment.vehicle_types:
        yield place.says(tr('"vehicle_types" needs a "preset". Choose one, or remove it.'))
    missing = [name for name in study.class_names if name not in investment.running_costs]
    if investment.running_costs and missing:
        message = tr("there is no curve for {classes}. Give every class one.")
        yield place.at("running_costs").says(message.format(classes=listing(missing)))
