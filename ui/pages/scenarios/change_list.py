"""A scenario's changes to the roads, the turns and the trips, each in a few words."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ....core.study.editing.changes import DRAWN_ROAD
from ....core.study.editing.references import Document
from ....core.study.editing.scenarios import ROAD_CHANGES, lineage, network_steps
from ....core.study.selection import criteria_in_words
from ...shell.i18n import tr
from ...widgets.grid import shown_number
from .change_dialogs import field_labels

# Any more are one entry, as a file is.
_MOST_TURNS_LISTED = 20


class Change(NamedTuple):
    text: str
    remove: Callable[[], object] | None  # None if it is another scenario's


def changes_of(document: Document, scenario: Document) -> list[Change]:
    """Return the scenario's changes, in the order in which they are made."""
    everywhere = tr("{change}, in every scenario")
    changes = [
        Change(everywhere.format(change=text), remove)
        for text, remove in _turns(document["network"])
        if "rows" in document["network"]["turns"]
    ]
    for source in reversed(lineage(document, scenario)):
        for text, remove in _stated(source):
            inherited = tr('{change}, as in "{name}"').format(change=text, name=source["name"])
            changes.append(Change(text, remove) if source is scenario else Change(inherited, None))
    return changes


def _stated(scenario: Document) -> Iterator[Change]:
    for step in network_steps(scenario):
        for kind, describe in zip(ROAD_CHANGES, (_added, _changed, _closed)):
            for position, entry in enumerate(step.get(kind, [])):
                yield Change(describe(entry), partial(_remove, step, kind, position))
        yield from _turns(step)
    if demand := scenario.get("demand"):
        parts = [f"× {shown_number(demand['scale'])}"] if "scale" in demand else []
        for name, change in demand.get("by_class", {}).items():
            scale = f"× {shown_number(change['scale'])}" if change.get("scale", 1) != 1 else ""
            parts.append(" ".join(filter(None, [name, _file(change), scale])))
        text = tr("Trips: {change}").format(change="; ".join(parts))
        yield Change(text, partial(scenario.pop, "demand"))


def _turns(holder: Document) -> Iterator[Change]:
    turns = holder.get("turns") or {}
    rows = turns.get("rows", [])
    if turns and not 0 < len(rows) <= _MOST_TURNS_LISTED:
        text = tr("Turns: {table}").format(table=_file(turns))
        yield Change(text, partial(holder.pop, "turns"))
        return
    for position, row in enumerate(rows):
        nodes = [str(row.get(key, "POINT")) for key in ("from_node", "via_node", "to_node")]
        turn = str(position + 1) if "POINT" in "".join(nodes) else " → ".join(nodes)
        text = tr("Turn {turn}: {penalty} min")
        text = tr("Turn {turn}: banned") if row.get("penalty") == "ban" else text
        last = partial(holder.pop, "turns")
        remove = partial(rows.pop, position) if len(rows) > 1 else last
        yield Change(text.format(turn=turn, penalty=shown_number(row.get("penalty"))), remove)


def _remove(step: Document, kind: str, position: int) -> None:
    del step[kind][position]
    if not step[kind]:
        del step[kind]


def _file(source: Document) -> str:
    return tr("A table in the study") if "rows" in source else Path(source.get("path", "")).name


def _added(road: Document) -> str:
    name = road.get("rows", [{}])[0].get(DRAWN_ROAD) or _file(road)
    return tr("Added: {roads}").format(roads=name)


def _changed(change: Document) -> str:
    parts = [
        f"{field_labels().get(field, field)} {sign} {shown_number(value)}"
        for key, sign in (("set", "="), ("scale", "×"))
        for field, value in change.get(key, {}).items()
    ]
    return f"{', '.join(parts)}: {_links(change['links'])}"


def _closed(selection: Document) -> str:
    return tr("Closed: {roads}").format(roads=_links(selection))


def _links(selection: Document) -> str:
    if "inside" in selection and not selection.keys() & {"ids", "field"}:
        return tr("roads by place")
    return next(iter(criteria_in_words(selection, 3)), "")
