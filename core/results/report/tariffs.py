"""The report's account of each scenario's tolls, and of what each toll system takes."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from ...base.errors import listing
from ...base.i18n import tr
from ...base.numbers import number, price_text
from ...study.json_form import to_json
from ...study.measures import distance_unit, measures, one_distance_unit
from ...study.scenario import Scenario
from ...study.study import Study
from ...study.toll_system import AREA, BOTH_WAYS, EXPRESSWAY, INBOUND, LINKS, PAIRS
from ..result import Result
from .changes import changes_in_words
from .markup import Html, table, tag


def scenario_tolls(result: Result) -> list[Html]:
    study = result.study
    # A result saved before toll systems does not say, but what it took on links shows it.
    on_roads = result.tables.get("indicators_by_road", {"link_revenue": ()})["link_revenue"]
    has_toll_field = result.scenarios[0].get("has_link_tolls", any(on_roads))
    rows = [
        [
            tag("b", scenario.name),
            " ".join(
                [
                    *(list(_tolls(scenario, study, has_toll_field)) or [tr("No tolls.")]),
                    *changes_in_words(scenario),
                ]
            ),
        ]
        for scenario in study.resolved_scenarios
    ]
    caption = tr("The tolls, in {currency}").format(currency=study.currency)
    return [table(caption if study.currency else tr("The tolls"), ["", ""], rows, 2)]


def system_takings(result: Result) -> list[Html]:
    takings = result.tables.get("toll_systems")
    if takings is None or not (result.study.toll_systems or takings["tax"].any()):
        return []
    figures = {
        "users": tr("Users"),
        "revenue": measures()["revenue"].title,
        "tax": tr("Tax"),
        "net_revenue": measures()["net_revenue"].title,
    }
    rows = [
        [row["scenario"], row["system"], *(number(row[name]) for name in figures)]
        for row in takings.to_dict("records")
    ]
    return [
        table(tr("By toll system"), [tr("Scenario"), tr("Toll system"), *figures.values()], rows, 2)
    ]


def _tolls(scenario: Scenario, study: Study, has_toll_field: bool) -> Iterator[str]:
    toll_classes = {c.name: c.toll_class for c in study.classes}
    for system in study.toll_systems or [EXPRESSWAY]:
        tariff = to_json(scenario.tariffs[system.name].with_toll_classes(toll_classes))
        rules = " ".join(tariff_sentences(tariff, system.charge, study))
        if study.toll_systems:
            yield tr("{system}: {rules}").format(system=system.name, rules=rules or tr("Free."))
        elif rules:
            yield rules
    if has_toll_field and scenario.first_tariff.link_factor != 0:
        yield tr("Links charge what the roads' toll field says.")


def tariff_sentences(tariff: Mapping[str, Any], charge: str, study: Study) -> Iterator[str]:
    """Yield a sentence for each key, in the order in which they apply."""
    (units, per_km), unit = distance_unit(study.network), one_distance_unit(study.network)

    def amount(value: Any, scale: float = 1) -> str:
        if not isinstance(value, list):
            return price_text(value * scale)
        by_slot = (f"{amount(part, scale)} ({name})" for part, name in zip(value, study.slot_names))
        return " / ".join(by_slot)

    def sentence_for(key: str, sentence: str, scale: float = 1) -> list[str]:
        value = tariff.get(key)
        return (
            []
            if value is None
            else [sentence.format(amount=amount(value, scale), unit=unit, units=units)]
        )

    base = {
        PAIRS: tr("{amount} an entry."),
        LINKS: tr("{amount} a link."),
        INBOUND: tr("{amount} to enter the cordon."),
        BOTH_WAYS: tr("{amount} to enter or leave the cordon."),
        AREA: tr("{amount} to enter the area or to start in it."),
    }
    yield from sentence_for("base", base[charge])
    yield from sentence_for("per_km", tr("{amount} a {unit}."), 1 / per_km)
    yield from sentence_for("km_factor", tr("The rate a {unit} is multiplied by {amount}."))
    for limit_km, share in tariff.get("taper", []):
        message = tr("Beyond {distance} {units}, {share:.0%} of that.")
        yield message.format(distance=amount(limit_km, per_km), units=units, share=share)
    if tariff.get("rate_field"):
        message = tr('Each {unit} counts as the field "{field}" says.')
        yield message.format(unit=unit, field=tariff["rate_field"])
    yield from sentence_for("km_step", tr("Distance is rounded to {amount} {units}."), per_km)
    if tariff.get("bands"):
        within, beyond = tr("{amount} up to {distance} {units}"), tr("{amount} beyond")
        bands = [
            (beyond if km is None else within).format(
                amount=amount(x), distance=amount(km or 0, per_km), units=units
            )
            for km, x in tariff["bands"]
        ]
        yield tr("By distance: {bands}.").format(bands="; ".join(bands))
    if tariff.get("by_link"):
        amounts = [f"{link_id}: {amount(x)}" for link_id, x in tariff["by_link"].items()]
        yield tr("By link: {amounts}.").format(amounts=listing(amounts, 20))
    yield from sentence_for("tax", tr("Tax of {amount}% is added."), 100)
    yield from sentence_for("round_to", tr("Rounded to {amount}."))
    if tariff.get("round_down_above"):
        limit, step = map(amount, tariff["round_down_above"])
        yield tr("Over {limit}, rounded down to {step}.").format(limit=limit, step=step)
    yield from sentence_for("min", tr("At least {amount}."))
    yield from sentence_for("max", tr("At most {amount}."))
    yield from sentence_for("factor", tr("Multiplied by {amount}."))
    for name, factor in tariff.get("class_factor", {}).items():
        message = tr('Class "{name}" pays {amount} times that.')
        yield message.format(name=name, amount=amount(factor))
    yield from sentence_for("round_final", tr("Then rounded to {amount}."))
    yield from sentence_for("link_factor", tr("Link tolls are multiplied by {amount}."))
    if tariff.get("window"):
        first, last = tariff["window"]
        message = tr("That is for departures from {first} to {last}; others pay {share:g}% of it.")
        yield message.format(first=first, last=last, share=100 * tariff.get("outside_factor", 0))
    if tariff.get("scheme", "fixed") != "fixed":
        yield tr('The toll varies with the time, by the scheme "{scheme}".').format(**tariff)
    yield from sentence_for("per_wait_min", tr("A minute of delay costs {amount}."))
    if tariff.get("pairs"):
        name = Path(tariff["pairs"].get("path", "")).name or tr("the study")
        yield tr("The ramp pairs listed in {file} have tolls of their own.").format(file=name)
    for name, class_tariff in tariff.get("by_class", {}).items():
        if rules := " ".join(tariff_sentences(class_tariff, charge, study)):
            yield tr('For class "{name}": {rules}').format(name=name, rules=rules)
