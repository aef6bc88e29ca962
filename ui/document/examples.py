"""The bundled examples' names, in the user's language."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ..shell.i18n import tr


def with_translated_names(study: Study) -> Study:
    """Translate an example's names, but not classes and slots, which its tables refer to."""
    names = {
        "Bay city": tr("Bay city"),
        "Distance bands": tr("Distance bands"),
        "Per kilometre": tr("Per kilometre"),
        "Peak pricing": tr("Peak pricing"),
        "Bay city: a cordon": tr("Bay city: a cordon"),
        "Today": tr("Today"),
        "Cordon": tr("Cordon"),
        "Cordon in the peak": tr("Cordon in the peak"),
        "Bay city: a planned toll road": tr("Bay city: a planned toll road"),
        "Toll road": tr("Toll road"),
        "2045 with the toll road": tr("2045 with the toll road"),
        "Ring and radials": tr("Ring and radials"),
        "Flat 700": tr("Flat 700"),
        "Low tolls": tr("Low tolls"),
        "Early discount": tr("Early discount"),
        "One link": tr("One link"),
        "No toll": tr("No toll"),
        "Fixed window": tr("Fixed window"),
        "Waiting time": tr("Waiting time"),
        "Lateness": tr("Lateness"),
        "System optimal": tr("System optimal"),
    }
    search = study.optimize
    if search is not None and search.scenario in names:
        search = replace(search, scenario=names[search.scenario])

    def translated(scenario: Scenario) -> Scenario:
        keys = ("name", "based_on", "compare_with")
        named: dict[str, Any] = {key: getattr(scenario, key) for key in keys}
        named = {key: names.get(name, name) for key, name in named.items()}
        return replace(scenario, **named)

    scenarios = tuple(map(translated, study.scenarios))
    name = names.get(study.name, study.name)
    if (investment := study.investment) is not None:
        investment = replace(
            investment, scenarios=tuple(names.get(x, x) for x in investment.scenarios)
        )
    return replace(study, name=name, scenarios=scenarios, optimize=search, investment=investment)
