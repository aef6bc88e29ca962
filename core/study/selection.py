"""A choice of links, as a study states it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, ClassVar

from ..base.errors import InputError, listing
from ..base.i18n import tr
from .keys import Key, record
from .schema import Place, accepts, choice, optional, sequence, text
from .sources import ROAD_TYPES, Source, source


@accepts({"type": ["string", "number", "boolean"]})
def read_cell(value: Any, place: Place) -> Any:
    if not isinstance(value, (str, int, float)):
        raise place.rejects(value, tr("a number or some text"))
    return value


@dataclass(frozen=True)
class LinkSelection:
    """A link must meet every key that is given."""

    sparse: ClassVar[bool] = True

    ids: tuple[Any, ...] | None = Key("Link ids", optional(sequence(read_cell)), None).means(
        "Selects these `link_id`s, with all their pieces and directions."
    )
    field: str | None = Key("Field", optional(text), None).means(
        "A column, by its name in your layer. It goes with `values`."
    )
    values: tuple[Any, ...] | None = Key("Values", optional(sequence(read_cell)), None).means(
        "Selects the links whose `field` holds one of these."
    )
    road_types: tuple[str, ...] | None = Key(
        "Road types", optional(sequence(choice(ROAD_TYPES))), None
    ).means("Selects the links of these of our road types.")
    inside: Source | None = Key("Inside", optional(source(Source)), None).means(
        "Selects the links whose midpoint lies in a polygon source."
    )


@accepts(LinkSelection)
def read_selection(value: Any, place: Place) -> LinkSelection:
    selection = record(LinkSelection)(value, place)
    if (selection.field is None) != (selection.values is None):
        raise InputError(place.says(tr('"field" and "values" go together. Give both.')))
    if selection == LinkSelection():
        message = tr('say which links: by "ids", "field" and "values", "road_types" or "inside".')
        raise InputError(place.says(message))
    return selection


def criteria_in_words(selection: Mapping[str, Any], most: int) -> list[str]:
    """Word each of a selection's keys but `inside`, listing at `most` so many ids or values."""
    ids, values, road_types = map(selection.get, ("ids", "values", "road_types"))
    words = [tr("links {ids}").format(ids=listing(ids, most))] if ids else []
    words += [f"{selection['field']} = {listing(values, most)}"] if values else []
    return [*words, listing(road_types)] if road_types else words
