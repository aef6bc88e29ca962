"""Readers of the keys that refer to a slot, class, toll system or scenario.

Each says how its JSON value follows an `Edit`. `editing.references.follow` applies them all.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Sized
from dataclasses import dataclass
from typing import Any

from ..base.errors import suggestion
from ..base.i18n import tr
from .schema import Place, Reader, accepts, mapping, sequence, text

# The parts of a study whose entries have names.
SLOTS, CLASSES, SYSTEMS, SCENARIOS = "slots", "classes", "toll_systems", "scenarios"
REMOVED: Any = object()  # in place of a name, or of a value that cannot stand without it


@dataclass(frozen=True)
class Edit:
    """The entry at `position` among the `names` of a part is renamed, removed or copied."""

    part: str
    names: list[str]
    position: int
    new_name: Any  # or REMOVED
    is_copy: bool = False

    def followed(self, part: str, name: Any) -> Any:
        """Return what becomes of the name of an entry of `part`."""
        is_edited = (part, name) == (self.part, self.names[self.position]) and not self.is_copy
        return self.new_name if is_edited else name


def referring(read: Reader, parts: list[str], follow: Callable[[Any, Edit], Any]) -> Reader:
    """Return `read` as a reader whose value refers to `parts`, and changes by `follow`."""
    marked: Any = accepts(read)(lambda value, place: read(value, place))
    marked.refers_to, marked.follow = parts, follow
    return marked


def unknown_names(
    part: str, names: Iterable[str | None], known: Collection[str], place: Place
) -> Iterator[str]:
    """Yield a fault for each name that is not among the `known` entries of `part`."""
    message = {
        SLOTS: tr('there is no slot "{name}". {advice}'),
        CLASSES: tr('there is no class "{name}". {advice}'),
        SYSTEMS: tr('there is no toll system "{name}". {advice}'),
        SCENARIOS: tr('there is no scenario "{name}". {advice}'),
    }[part]
    for name in names:
        if name is not None and name not in known:
            yield place.says(message.format(name=name, advice=suggestion(name, known)))


def slot_count_faults(value: object, slots: Sized, place: Place) -> Iterator[str]:
    """Yield a fault if the value is a list, but has not one item for each slot."""
    if isinstance(value, tuple) and len(value) != len(slots):
        message = tr("has {count} values for {slots} slots. Give one a slot.")
        yield place.says(message.format(count=len(value), slots=len(slots)))


def name_in(part: str) -> Reader:
    return referring(text, [part], lambda name, edit: edit.followed(part, name))


def names_in(part: str, fewest: int = 1) -> Reader:
    """Return a reader of a list of names, which goes once removals leave under `fewest`."""

    def follow(names: list[str], edit: Edit) -> Any:
        kept = [new for name in names if (new := edit.followed(part, name)) is not REMOVED]
        return REMOVED if len(kept) < min(fewest, len(names)) else kept

    return referring(sequence(text), [part], follow)


def by_name(part: str, read_item: Reader) -> Reader:
    """Return a reader of an object whose keys are names of the entries of `part`."""

    def follow(items: dict[str, Any], edit: Edit) -> dict[str, Any]:
        renamed = {edit.followed(part, name): item for name, item in items.items()}
        return {name: item for name, item in renamed.items() if name is not REMOVED}

    return referring(mapping(read_item), [part], follow)


def one_a_slot(read: Reader, *, are_shares: bool = False) -> Reader:
    """Return `read` as a reader whose value, if it is a list, has an item for each slot."""

    def follow(values: Any, edit: Edit) -> Any:
        if edit.part != SLOTS or not isinstance(values, list) or len(values) != len(edit.names):
            return values
        if edit.is_copy:
            return [*values, values[edit.position]]
        if edit.new_name is not REMOVED:
            return values
        if are_shares:
            return shares_without(values, edit.position)
        return values[: edit.position] + values[edit.position + 1 :]

    return referring(read, [SLOTS], follow)


def shares_without(shares: list[Any], position: int) -> list[Any]:
    """Return the other shares. If all added up to 1, these are scaled to do so too."""
    others = shares[:position] + shares[position + 1 :]
    are_numbers = all(isinstance(share, (int, float)) for share in shares)
    if not (are_numbers and math.isclose(sum(shares), 1, abs_tol=1e-3)):
        return others
    total = sum(others)
    return [round(share / total if total else 1 / len(others), 6) for share in others]
