"""How `tollscape demand` makes or grows the OD table. A run does not read these keys."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, ClassVar

from ..base.i18n import tr
from . import units
from .keys import Key, record
from .names import CLASSES, by_name
from .schema import Place, accepts, choice, number, optional
from .sources import Source, fields_of, source

GRAVITY, GROWTH, SKETCH = METHODS = ("gravity", "growth", "sketch")
ZONE_AMOUNTS = ("households", "jobs", "origins", "destinations", "growth", "count", "through_share")
ZONE_DATA_FIELDS = ("zone_id", *ZONE_AMOUNTS, "external")


@accepts({"type": "number", "minimum": 0, "maximum": 1})
def _share(value: Any, place: Place) -> float:
    if (share := number(least=0)(value, place)) > 1:
        raise place.rejects(value, tr("a share from 0 to 1"))
    return share


@dataclass(frozen=True)
class ZoneDataSource(Source):
    fields: Mapping[str, str | None] = fields_of(*ZONE_DATA_FIELDS)


@dataclass(frozen=True)
class DemandModel:
    """Where a key is None, the method chooses a value and says which."""

    sparse: ClassVar[bool] = True

    method: str | None = Key("Method", optional(choice(METHODS)), None).means(
        "How the trips are made.", if_blank="What the zone data allow"
    )
    zone_data: ZoneDataSource | None = Key(
        "Zone data", optional(source(ZoneDataSource)), None
    ).means("A table of what each zone holds, by `zone_id`.", if_blank="The zone layer")
    mean_trip_min: float | None = Key(
        "Mean trip", optional(number(above=0)), None, units.MINUTES
    ).means(
        "The mean time at free flow between different zones inside. The decay is fitted to it.",
        if_blank="A decay of 0.1 a minute",
    )
    trips_per_household: float | None = Key(
        "Trips a household", optional(number(above=0)), None, units.NUMBER
    ).means("Vehicle trips over all the slots.", if_blank="0.51 an hour, up to 5.1")
    non_home_share: float = Key("Share with no end at home", _share, 0.3, units.NUMBER).means(
        "The share of the trips that have no end at home."
    )
    homeward_share: float = Key("Share of the rest going home", _share, 0.5, units.NUMBER).means(
        "Of the trips with an end at home, those going home. For a morning, lower it."
    )
    through_share: float | None = Key(
        "Through share at the edge", optional(_share), None, units.NUMBER
    ).means(
        "Of an external zone's traffic, what crosses to another. Also a column.",
        if_blank="0.5 on expressways, else 0.15",
    )
    class_shares: Mapping[str, float] = Key(
        "Share", by_name(CLASSES, number(least=0)), {}, units.NUMBER
    ).means(
        "Class → its share of the trips.", if_blank="Their `scale` of a shared table; else equal"
    )


read_demand_model = record(DemandModel)


def with_keys(model: DemandModel | None, keys: Mapping[str, Any]) -> DemandModel:
    """Return the model with those of `keys` that are not None. Zone data keep their `fields`."""
    model = model or DemandModel()
    given = {name: value for name, value in keys.items() if value is not None}
    read = read_demand_model(given, Place("", Path.cwd()))
    if isinstance(given.get("zone_data"), (str, os.PathLike)) and model.zone_data is not None:
        read = replace(read, zone_data=replace(read.zone_data, fields=model.zone_data.fields))
    return replace(model, **{name: getattr(read, name) for name in given})
