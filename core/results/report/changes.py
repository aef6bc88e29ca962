"""The report's account of how a scenario changes the roads and the trips."""

from __future__ import annotations

from collections.abc import Iterator

from ...base.i18n import tr
from ...study.scenario import Scenario
from ...study.selection import LinkSelection, criteria_in_words
from ...study.sources import Source


def changes_in_words(scenario: Scenario) -> Iterator[str]:
    """Word the changes of a resolved scenario."""
    if scenario.year is not None:
        yield tr("The year is {year}.").format(year=scenario.year)
    for step in scenario.network_steps:
        for added in step.add:
            yield tr("The roads of {table} are added.").format(table=_name(added))
        for change in step.change:
            edits = [f"{name} = {value}" for name, value in change.set.items()]
            edits += [f"{name} × {factor:g}" for name, factor in change.scale.items()]
            message = tr("Changed on {links}: {edits}.")
            yield message.format(links=selection_in_words(change.links), edits=", ".join(edits))
        for selection in step.close:
            yield tr("Closed: {links}.").format(links=selection_in_words(selection))
        if step.turns is not None:
            yield tr("The turns of {table} are banned or slowed.").format(table=_name(step.turns))
    if scenario.demand is not None:
        for name, demand in scenario.demand.by_class.items():
            if demand.is_given:
                message = tr('Class "{name}" has the trips of {table}.')
                yield message.format(name=name, table=_name(demand))
            if demand.scale != 1:
                message = tr('The trips of class "{name}" are multiplied by {scale:.4g}.')
                yield message.format(name=name, scale=demand.scale)
        if scenario.demand.scale != 1:
            yield tr("All trips are multiplied by {scale:.4g}.").format(scale=scenario.demand.scale)


def selection_in_words(selection: LinkSelection) -> str:
    parts = criteria_in_words(vars(selection), 8)
    if selection.inside:
        parts.append(tr("inside {table}").format(table=_name(selection.inside)))
    return "; ".join(parts)


def _name(source: Source) -> str:
    return source.label or (source.path.name if source.path else tr("a table in the study"))
