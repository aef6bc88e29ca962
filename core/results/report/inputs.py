"""The report's account of what went in, and of how far each scenario converged."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from ...base.account import account_lines, account_title
from ...base.i18n import tr
from ...base.numbers import NO_VALUE, number, percent
from ...models.model import Ability
from ...models.registry import model_of
from ...study.emissions import Emissions, default_preset, preset_titles
from ...study.measures import distance_unit, money, one_distance_unit
from ...study.study import Study, VehicleClass
from ..result import Result
from .comparison import road_titles
from .markup import Html, bullets, joined, remark, table, tag

_CHECKSUM_DIGITS = 16


def model_in_words(study: Study) -> str:
    settings = study.model
    sentences = model_of(settings).describe(settings)
    if len(study.slots) > 1 and not model_of(settings).can(Ability.TIME_STEPS):
        sentence = tr(
            "Trips also choose their time slot, with a sensitivity of {theta:.4g} a minute."
        )
        sentences.append(
            sentence.format(theta=settings.slot_theta)
            if settings.slot_theta
            else tr("Trips keep their time slots.")
        )
        if settings.slot_size and settings.slot_theta:
            sentences.append(tr("At equal cost, a slot draws trips in proportion to its hours."))
    if settings.distance_min_per_km:
        cost_min = settings.distance_min_per_km / distance_unit(study.network)[1]
        sentence = tr("Each {unit} costs {cost:.4g} minutes more.")
        sentences.append(sentence.format(unit=one_distance_unit(study.network), cost=cost_min))
    if elastic := [f"{x.name} {x.elasticity:g}" for x in study.classes if x.elasticity]:
        sentence = tr("Trips answer to their cost, with these elasticities: {elasticities}.")
        return " ".join([*sentences, sentence.format(elasticities="; ".join(elastic))])
    return " ".join([*sentences, tr("The number of trips between two zones is fixed.")])


def inputs(result: Result) -> list[Html]:
    study, baseline = result.study, result.scenarios[0]
    links = result.links[result.links["scenario"] == baseline["name"]]
    links = links[links["slot"] == links["slot"].iloc[0]]
    unit, per_km = distance_unit(study.network)
    roads = [
        [title, f"{len(of_type):,}", number(of_type["length_km"].sum() * per_km)]
        for kind, title in road_titles().items()
        if len(of_type := links[links["road_type"] == kind])
    ]
    trips = tr(
        "{trips_assigned:,.0f} trips are on the roads. {trips_intrazonal:,.0f} more stay within "
        "their zone and {trips_unassigned:,.0f} have no route; those are in no figure here."
    )
    value = tr("Value of time ({currency} a minute)").format(currency=money(study))
    classes = [
        [
            c.name,
            _emissions(c),
            f"{c.value_of_time:,.4g}",
            f"{c.pce:g}",
            f"{c.demand.scale:g}",
            _constants(c, study),
        ]
        for c in study.classes
    ]
    headings = [
        *(tr("Class"), tr("Emission curves"), value, tr("Car units a vehicle")),
        *(tr("Trip table multiplied by"), tr("Dislike of each slot (minutes)")),
    ]
    slots = ", ".join(
        tr("{name} ({hours:g} h)").format(name=name, hours=hours)
        for name, hours in zip(
            study.slot_names, model_of(study.model).slot_hours(study.model, study.slots)
        )
    )
    return [
        bullets(
            [
                model_in_words(study),
                tr("The time slots are {slots}.").format(slots=slots),
                trips.format(**baseline),
            ]
        ),
        table(tr("Vehicle classes"), headings, classes, 2),
        table(tr("The network, with each direction counted"), ["", tr("Links"), unit], roads),
        *_files(study),
        *_readings(result),
    ]


def _constants(vehicle_class: VehicleClass, study: Study) -> str:
    if vehicle_class.constants is not None:
        return tr("By OD pair")
    values = vehicle_class.constant_min or [slot.constant_min for slot in study.slots]
    return " / ".join(f"{x:.3g}" for x in values) if study.model.slot_theta else NO_VALUE


def _emissions(vehicle_class: VehicleClass) -> str:
    emissions = vehicle_class.emissions or Emissions()
    if emissions.co2 or emissions.nox:
        return tr("The study's own")
    return preset_titles()[emissions.preset or default_preset(vehicle_class.pce)]


def _files(study: Study) -> list[Html]:
    listed = study.provenance.get("inputs", []) if isinstance(study.provenance, Mapping) else []
    rows = [[Path(x["path"]).name, tag("code", x["sha256"][:_CHECKSUM_DIGITS])] for x in listed]
    headings = [tr("File"), tr("Start of its SHA-256 checksum")]
    return [table(tr("Input files"), headings, rows, 2)] if rows else []


def _readings(result: Result) -> list[Html]:
    rows = [[account_title(x), bullets(account_lines(x))] for x in result.readings]
    return [table(tr("How the tables were read"), ["", ""], rows, 2)] if rows else []


def convergence(result: Result) -> list[Html]:
    settings, model = result.study.model, model_of(result.study.model)
    has_route_set, has_gap = model.can(Ability.ROUTE_SET), model.can(Ability.EQUILIBRIUM)
    headings = [tr("Scenario"), tr("Converged"), tr("Gap"), tr("Iterations")]
    if has_route_set:
        headings.append(tr("Route-set gap"))
    converged_label = tr("Yes") if has_gap else tr("Not an equilibrium")
    rows = [
        [
            scenario["name"],
            converged_label if scenario["converged"] else tag("b", tr("No")),
            f"{scenario['gap']:.1e}",
            f"{scenario['iterations']:,}",
            *([percent(100 * scenario["route_set_gap"], 2)] if has_route_set else []),
        ]
        for scenario in result.scenarios
    ]
    route_set = tr(
        "The route-set gap says how much dearer the routes on offer are than the "
        "best in the network."
    )
    notes = [
        tr("The gap says how far traffic is from a balance between choices and congestion."),
        tr("The study asks for {gap:.0e} or less.").format(gap=settings.target_gap)
        if has_gap
        else "",
        route_set if has_route_set else "",
    ]
    return [table("", headings, rows, 2), remark(" ".join(notes))]


def terms() -> list[Html]:
    meanings = {
        tr("Expressway users and entries"): tr(
            "A user is a trip that enters the expressway at least once. Each time is an entry, and "
            "mean distance is the charged distance of an entry."
        ),
        tr("Time benefit"): tr(
            "The travel time saved, at each traveller's value of time. It ignores tolls."
        ),
        tr("Travellers' net gain"): tr(
            "The change in consumer surplus: what travellers gain or lose in time, tolls and "
            "choice of route and slot, as money. It includes the time benefit, so do not add them."
        ),
        tr("Net gain plus added revenue"): tr(
            "The gain to travellers and operator together, before any costs of "
            "collection or pollution."
        ),
        tr("Car units"): tr(
            "Passenger car units (PCU): vehicles weighted by the road space that they take."
        ),
        tr("CO₂ and NOx"): tr(
            "Exhaust of warm engines at each road's mean speed. The preset curves are from the "
            "EMEP/EEA guidebook. Another choice of curve can reverse the sign of a change in NOx."
        ),
    }
    return [bullets(joined(tag("b", term), ": ", meaning) for term, meaning in meanings.items())]
