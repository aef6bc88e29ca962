"""Sets and scales the fields of some roads, given in the units of their layer."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.errors import InputError, suggestion
from ..base.i18n import tr
from ..io.cells import heading_key, id_text, parse_number
from ..io.roads.links import LinkTable
from ..study.changes import LinkChange
from ..study.sources import LINK_FIELDS, ROAD_TYPES, SIDES, NetworkSource

_FIXED = ("link_id", "from_node", "to_node")
_WORDS = ("road_type", "direction", "closed_to")
_ABOVE_ZERO = ("capacity", "lanes", "speed")


@dataclass(frozen=True)
class LinkEditor:
    """Edits `links` in place, at `rows`. Lengths must have been measured."""

    links: LinkTable
    rows: Ints
    source: NetworkSource
    class_names: Sequence[str]
    where: str  # names the change in messages

    def apply(self, change: LinkChange) -> None:
        edits = [(name, x, False) for name, x in change.set.items()]
        edits += [(name, x, True) for name, x in change.scale.items()]
        # A capacity that is set is for each of the new lanes.
        edits.sort(key=lambda edit: (edit[2], not self.field_of(edit[0]).startswith("lanes")))
        for name, value, is_factor in edits:
            if (field := self.field_of(name)) in _WORDS and not is_factor:
                self._set_words(field, value)
            elif field:
                self._edit_number(field, self._number(name, field, value), is_factor)
            self._edit_column(name, field, value, is_factor)
        is_open, links = self.links.is_open[self.rows], self.links
        has_time = ~np.isnan(links.time_min[self.rows]) | (links.speed_kmh[self.rows] > 0)
        if (is_open & ~(has_time & (links.capacity_pcu_h[self.rows] > 0))).any():
            raise self._fault(
                tr("a direction that it opens has no capacity or speed. Set them too.")
            )

    def field_of(self, name: str) -> str:
        """Find our field that the name stands for; "" for another column of the layer."""
        field = self.links.field_of_heading.get(heading_key(name), name)
        if field in _FIXED:
            message = tr('"{name}" cannot be changed. Close the road, and add another.')
            raise self._fault(message.format(name=name))
        if field not in LINK_FIELDS and not self._headings(name, ""):
            advice = suggestion(name, [*self.links.attributes.columns, *LINK_FIELDS])
            raise self._fault(
                tr('there is no field "{name}". {advice}').format(name=name, advice=advice)
            )
        return field if field in LINK_FIELDS else ""

    def _number(self, name: str, field: str, value: Any) -> float:
        number = parse_number(value, ".")
        if field in _WORDS or number is None or not 0 <= number < np.inf:
            raise self._fault(tr('"{name}" needs a number of 0 or more.').format(name=name))
        if number == 0 and field.startswith(_ABOVE_ZERO):
            message = tr('"{name}" must stay above 0. To close a road, use "close".')
            raise self._fault(message.format(name=name))
        return number

    def _edit_number(self, field: str, number: float, is_factor: bool) -> None:
        links, rows, (measure, _, side) = self.links, self.rows, field.partition("_")
        cells = np.ix_(rows, np.array([SIDES.index(side)] if side else [0, 1]))

        def edited(old: Floats, unit: Any = 1.0) -> Floats:
            return old * number if is_factor else np.broadcast_to(number * unit, old.shape)

        if measure in ("alpha", "beta"):
            getattr(links, measure)[rows] = edited(getattr(links, measure)[rows])
        elif measure == "length":
            links.length_km[rows] = edited(links.length_km[rows], links.km_per_length_unit[rows])
        elif measure == "toll":
            links.toll[cells] = edited(links.toll[cells])
        elif measure == "capacity":
            lanes = np.nan_to_num(links.capacity_lanes[cells], nan=1.0)
            links.capacity_pcu_h[cells] = edited(links.capacity_pcu_h[cells], lanes)
        elif measure == "lanes":
            if np.isnan(lanes := links.capacity_lanes[cells])[links.is_open[cells]].any():
                raise self._fault(
                    tr(
                        'capacity is for all lanes together, so "lanes" changes nothing. '
                        'Change "capacity".'
                    )
                )
            links.capacity_lanes[cells] = edited(lanes)
            links.capacity_pcu_h[cells] *= edited(lanes) / np.where(lanes > 0, lanes, np.nan)
        else:  # either of time and speed decides the other, whichever the layer gives
            self._edit_time(cells, number, is_factor, is_speed=measure == "speed")

    def _edit_time(self, cells: Any, number: float, is_factor: bool, is_speed: bool) -> None:
        links, rows = self.links, self.rows
        if is_factor and number:
            faster = number if is_speed else 1 / number
            links.time_min[cells] /= faster
            links.speed_kmh[cells] *= faster
        elif is_speed:
            links.time_min[cells] = np.nan
            links.speed_kmh[cells] = number * links.kmh_per_speed_unit[rows, None]
        else:
            links.time_min[cells] = number * links.min_per_time_unit[rows, None]

    def _set_words(self, field: str, value: Any) -> None:
        word, links = id_text(value).casefold(), self.links
        if field == "direction":
            sides = {"1": (True, False), "0": (True, True), "-1": (False, True)}
            links.is_open[self.rows] = self._meaning(word, sides)
        elif field == "road_type":
            listed = self.source.road_types.items()
            types = {
                id_text(x).casefold(): kind for kind, xs in listed if kind in ROAD_TYPES for x in xs
            }
            links.road_type[self.rows] = self._meaning(
                word, dict(zip(ROAD_TYPES, ROAD_TYPES)) | types
            )
        else:
            classes = {name.casefold(): index for index, name in enumerate(self.class_names)}
            links.closed[self.rows] = False
            for name in filter(None, re.split(r"\s*[,;|、]\s*", word)):
                links.closed[self.rows, self._meaning(name, classes)] = True

    def _edit_column(self, name: str, field: str, value: Any, is_factor: bool) -> None:
        """Edit the layer's column, so that selections and `rate_field` see the change too."""
        attributes = self.links.attributes
        for heading in self._headings(name, field):
            cells = attributes[heading].to_numpy(object, copy=True)
            if not is_factor:
                cells[self.rows] = value
            elif None not in (numbers := [parse_number(x, ".") for x in cells[self.rows]]):
                cells[self.rows] = scaled = np.array(numbers, float) * value
                if not field and np.isnan(scaled).any():
                    message = tr('"{name}" is blank on some of the links. Set it, then scale it.')
                    raise self._fault(message.format(name=name))
            elif not field:
                raise self._fault(
                    tr('"{name}" holds text, which cannot be scaled.').format(name=name)
                )
            attributes[heading] = cells

    def _headings(self, name: str, field: str) -> list[Any]:
        keys = {heading: heading_key(heading) for heading in self.links.attributes.columns}
        fields = self.links.field_of_heading
        return [
            x for x, key in keys.items() if key == heading_key(name) or fields.get(key) == field
        ]

    def _meaning(self, word: str, meanings: dict[str, Any]) -> Any:
        if word not in meanings:
            message = tr('"{word}" is not known. {advice}')
            raise self._fault(message.format(word=word, advice=suggestion(word, meanings)))
        return meanings[word]

    def _fault(self, message: str) -> InputError:
        return InputError(f"{self.where}: {message}")
