"""Renames, removes and copies the slots, classes, toll systems and scenarios of a study.

`part` is one of those four, by its key in the study. Every key that refers to the entry follows.
"""

from __future__ import annotations

import copy
from itertools import count

from ...base.i18n import tr
from ..names import CLASSES, REMOVED, SCENARIOS, SLOTS, SYSTEMS, Edit, shares_without
from .references import Document, follow, is_same_scenario, unused_name
from .scenarios import hand_down, system_names
from .search import repriced
from .systems import list_systems


def rename(document: Document, part: str, position: int, name: str) -> None:
    entries = _entries(document, part)
    follow(document, Edit(part, _names(entries), position, name))
    entries[position]["name"] = name


def remove(document: Document, part: str, position: int) -> None:
    """Remove an entry. Scenarios that were based on it keep all that they had from it."""
    entries = _entries(document, part)
    if part == SCENARIOS:
        hand_down(document, entries[position])
    follow(document, Edit(part, _names(entries), position, REMOVED))
    if part == SLOTS and all("share" in slot for slot in entries):
        shares = shares_without([slot["share"] for slot in entries], position)
        for slot, share in zip(entries[:position] + entries[position + 1 :], shares):
            slot["share"] = share
    del entries[position]


def add_copy(document: Document, part: str, position: int, stem: str) -> None:
    """Append a copy of an entry, under a new name. A slot's copy has its tolls too."""
    entries = _entries(document, part)
    names = _names(entries)
    name = next(x for number in count(len(names) + 1) if (x := f"{stem} {number}") not in names)
    follow(document, Edit(part, names, position, name, is_copy=True))
    entries.append({**copy.deepcopy(entries[position]), "name": name})
    if part == CLASSES:  # or its trips would count twice
        entries[-1]["demand"]["scale"] = 0


def all_names(document: Document) -> dict[str, list[str]]:
    listed = {part: _names(document[part]) for part in (SLOTS, CLASSES, SCENARIOS)}
    return {**listed, SYSTEMS: system_names(document)}


def with_present_names(
    scenario: Document, earlier_names: dict[str, list[str]], document: Document
) -> Document | None:
    """Rename within a scenario that was made when the study had `earlier_names`.

    Returns None if it needs an entry that has gone, or if there are now other slots.
    """
    outside, present = {SCENARIOS: [copy.deepcopy(scenario)]}, all_names(document)
    if len(present[SLOTS]) != len(earlier_names[SLOTS]):
        return None
    for part, earlier in earlier_names.items():
        names = present[part]
        for position in (at for at, name in enumerate(earlier) if name not in names):
            if len(names) == len(earlier) and names[position] not in earlier:
                follow(outside, Edit(part, earlier, position, names[position]))
            elif _refers_to(outside, part, earlier, position):
                return None
    return outside[SCENARIOS][0]


def put_answer(document: Document, name: str, answer: Document, last_answer: Document) -> None:
    """Add a search's answer. Its namesake gives way, or else stays under another name.

    No scenario changes its position, for the user may be typing in one.
    """
    scenarios = document[SCENARIOS]
    names = [scenario["name"].casefold() for scenario in scenarios]
    position = names.index(name.casefold()) if name.casefold() in names else None
    if position is not None and _gives_way(document, position, answer, last_answer):
        scenarios[position].clear()
        scenarios[position].update(copy.deepcopy(answer), name=name)
        return
    if position is not None:
        earlier = tr("earlier {}").format(scenarios[position]["name"])
        rename(document, SCENARIOS, position, unused_name(scenarios, earlier))
    scenarios.append({**copy.deepcopy(answer), "name": name})


def _gives_way(document: Document, position: int, answer: Document, last_answer: Document) -> bool:
    """Tell whether an earlier answer is unedited and unused, and the new one fits its position."""
    scenarios = document[SCENARIOS]
    earlier = scenarios[position]
    # A scenario's position decides what it may be based on, and what it is compared with.
    fits = earlier is scenarios[-1] or repriced(earlier, {}) == repriced(answer, {})
    is_as_found = any(is_same_scenario(earlier, x) for x in (answer, last_answer))
    is_unused = position > 0 and not _refers_to(document, SCENARIOS, _names(scenarios), position)
    return fits and is_as_found and is_unused


def _refers_to(document: Document, part: str, names: list[str], position: int) -> bool:
    without = copy.deepcopy(document)
    follow(without, Edit(part, names, position, REMOVED))
    return without != document


def _entries(document: Document, part: str) -> list[Document]:
    return list_systems(document) if part == SYSTEMS else document[part]


def _names(entries: list[Document]) -> list[str]:
    return [entry["name"] for entry in entries]
