"""The rules that tie the `optimize` part to the rest of the study."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ..base.errors import suggestion
from ..base.i18n import tr
from .optimize import BY_SLOT, COMMUTE_ONLY, TIMES, Constraints, Range, Redemption, as_number
from .scenario import Scenario
from .schema import Place
from .study import Study
from .tariff import Tariff


def varied_scenario(study: Study) -> Scenario:
    name, scenarios = study.optimize and study.optimize.scenario, study.resolved_scenarios
    return next((scenario for scenario in scenarios if scenario.name == name), scenarios[0])


def varied_tariff(study: Study) -> Tariff:
    return varied_scenario(study).tariffs[study.system_names[0]]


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
        yield from _range_faults(name, bounds, study, place.at("variables", name))
        is_stepped = bounds.levels or bounds.step or name.partition(".")[0] in TIMES
        if search.method == "grid" and not is_stepped:
            yield place.at("variables", name).says(tr('a grid needs "levels" or a "step".'))
    if (sweep := search.sweep) and None in (sweep.min, sweep.max):
        yield place.at("sweep").says(tr('give its "min" and "max".'))
    elif sweep:
        yield from _range_faults(
            sweep.amount, Range(sweep.min, sweep.max), study, place.at("sweep")
        )
    yield from _constraint_faults(search.constraints, study, place.at("constraints"))


def _range_faults(name: str, bounds: Range, study: Study, place: Place) -> Iterator[str]:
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


def _constraint_faults(limits: Constraints, study: Study, place: Place) -> Iterator[str]:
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
