"""A choice of links, as a study states it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, ClassVar

from ..base.errors import InputError
from ..base.i18n import tr
from .schema import Place, accepts, choice, key, optional, record, sequence, text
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

    ids: tuple[Any, ...] | None = key(optional(sequence(read_cell)), None)
    field: str | None = key(optional(text), None)
    values: tuple[Any, ...] | None = key(optional(sequence(read_cell)), None)
    road_types: tuple[str, ...] | None = key(optional(sequence(choice(ROAD_TYPES))), None)
    inside: Source | None = key(optional(source(Source)), None)  # polygons round the midpoint


@accepts(LinkSelection)
def read_selection(value: Any, place: Place) -> LinkSelection:
    selection = record(LinkSelection)(value, place)
    if (selection.field is None) != (selection.values is None):
        raise InputError(place.says(tr('"field" and "values" go together. Give both.')))
    if selection == LinkSelection():
        message = tr('say which links: by "ids", "field" and "values", "road_types" or "inside".')
        raise InputError(place.says(message))
    return selection
