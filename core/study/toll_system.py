"""Toll systems, as a study states them: what is charged, and not how much."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from ..base.errors import InputError
from ..base.i18n import tr
from .schema import Place, accepts, choice, flag, key, optional, record, text
from .selection import LinkSelection, read_selection
from .sources import TOLLED_TYPES, Source, source

PAIRS, LINKS = "pairs", "links"
INBOUND, BOTH_WAYS, AREA = "inbound", "both", "area"
LINK_CHARGES, CORDON_CHARGES = (PAIRS, LINKS), (INBOUND, BOTH_WAYS, AREA)
# In a study that lists its systems, the revenue of the roads' `toll` field goes by this name.
LINK_TOLLS = "link tolls"


@dataclass(frozen=True)
class TollSystemSpec:
    name: str = key(text)
    links: LinkSelection | None = key(optional(read_selection), None)
    cordon: Source | None = key(optional(source(Source)), None)
    exempt: LinkSelection | None = key(optional(read_selection), None)
    charge: str = key(choice((*LINK_CHARGES, *CORDON_CHARGES)), "")
    # Of its `links`, it takes only those that the other entry-to-exit systems leave.
    remainder: bool | None = key(optional(flag), None)


# That of a study that lists none.
EXPRESSWAY = TollSystemSpec("expressway", LinkSelection(road_types=TOLLED_TYPES), charge=PAIRS)


@accepts(TollSystemSpec)
def read_toll_system(value: Any, place: Place) -> TollSystemSpec:
    system = record(TollSystemSpec)(value, place)
    if (system.links is None) == (system.cordon is None):
        raise InputError(place.says(tr('give either "links" or "cordon".')))
    if system.exempt is not None and system.cordon is None:
        message = tr('only a cordon has "exempt". Leave those links out of "links" instead.')
        raise InputError(place.says(message))
    if system.name.casefold() == LINK_TOLLS or ":" in system.name:
        message = tr('a name may have no colon, and may not be "{reserved}". Rename it.')
        raise InputError(place.says(message.format(reserved=LINK_TOLLS)))
    charges = LINK_CHARGES if system.cordon is None else CORDON_CHARGES
    charge = choice(charges)(system.charge or charges[0], place.at("charge"))
    if system.remainder and charge != PAIRS:
        message = tr('"{key}" needs a toll system whose "charge" is "{charge}". Remove it.')
        raise InputError(place.says(message.format(key="remainder", charge=PAIRS)))
    return replace(system, charge=charge)
