"""Toll systems, as a study states them: what is charged, and not how much."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from ..base.errors import InputError
from ..base.i18n import tr
from .keys import Key, record
from .schema import Place, accepts, choice, flag, optional, text
from .selection import LinkSelection, read_selection
from .sources import TOLLED_TYPES, Source, source

PAIRS, LINKS = "pairs", "links"
INBOUND, BOTH_WAYS, AREA = "inbound", "both", "area"
LINK_CHARGES, CORDON_CHARGES = (PAIRS, LINKS), (INBOUND, BOTH_WAYS, AREA)
# In a study that lists its systems, the revenue of the roads' `toll` field goes by this name.
LINK_TOLLS = "link tolls"


@dataclass(frozen=True)
class TollSystemSpec:
    name: str = Key("Toll system", text).means("Names the system in tariffs and results.")
    links: LinkSelection | None = Key("Roads", optional(read_selection), None).means(
        "A selection of the links that it charges. Give this or `cordon`."
    )
    cordon: Source | None = Key("Cordon", optional(source(Source)), None).means(
        "A polygon source round the area that it charges."
    )
    exempt: LinkSelection | None = Key("Exempt roads", optional(read_selection), None).means(
        "A selection of links whose nodes count as outside the cordon."
    )
    charge: str = Key("Charged", choice((*LINK_CHARGES, *CORDON_CHARGES)), "").means(
        "Who pays, and where.", if_blank="`pairs`, or `inbound` for a cordon"
    )
    remainder: bool | None = Key("Only what others leave", optional(flag), None).means(
        "Of its links, it takes only those that the other `pairs` systems leave."
    )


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
