"""How `tollscape demand` makes or grows the OD table. A run does not read these keys."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, ClassVar

from ..base.i18n import tr
from .schema import Place, accepts, choice, key, mapping, number, optional, record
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

    method: str | None = key(optional(choice(METHODS)), None)
    zone_data: ZoneDataSource | None = key(optional(source(ZoneDataSource)), None)
    mean_trip_min: float | None = key(optional(number(above=0)), None)
    trips_per_household: float | None = key(optional(number(above=0)), None)  # in all the slots
    non_home_share: float = key(_share, 0.3)
    homeward_share: float = key(_share, 0.5)  # of the trips that have an end at home
    through_share: float | None = key(optional(_share), None)
    class_shares: Mapping[str, float] = key(mapping(number(least=0)), {})


read_demand_model = record(DemandModel)


def with_keys(model: DemandModel | None, keys: Mapping[str, Any]) -> DemandModel:
    """With the keys that are not None, as a command gives them. Zone data keep their `fields`."""
    model = model or DemandModel()
    given = {name: value for name, value in keys.items() if value is not None}
    read = read_demand_model(given, Place("", Path.cwd()))
    if isinstance(given.get("zone_data"), (str, os.PathLike)) and model.zone_data is not None:
        read = replace(read, zone_data=replace(read.zone_data, fields=model.zone_data.fields))
    return replace(model, **{name: getattr(read, name) for name in given})
