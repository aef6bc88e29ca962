"""The speed, lanes and capacity of each class of road, where the tags do not give them."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...base.errors import Findings, listing
from ...base.i18n import tr
from ...study.sources import Source
from ..tables.table import open_table
from .tags import HIGHWAYS, Highway

# What may be chosen as the smallest class. Each takes its links, and all before it.
ROAD_CLASSES = (
    *("trunk", "primary", "secondary", "tertiary"),
    *("unclassified", "residential", "living_street", "service"),
)
COLUMNS = ("speed_kmh", "lanes", "capacity_per_lane")  # the figures of a `Highway`, in order


def rank(highway: str) -> int:
    """Return 0 for a motorway, and more for each smaller class."""
    main_class = "unclassified" if highway == "road" else highway.removesuffix("_link")
    return ("motorway", *ROAD_CLASSES).index(main_class)


def defaults_table(highways: dict[str, Highway]) -> pd.DataFrame:
    """Return the classes' figures in the form that `read_road_defaults` reads."""
    rows = [(name, *map(float, highway[1:])) for name, highway in highways.items()]
    return pd.DataFrame(rows, columns=["highway", *COLUMNS])


def read_road_defaults(source: Source | None, findings: Findings) -> dict[str, Highway]:
    """Return the classes of road, with the figures that the user's table fills in."""
    if source is None:
        return HIGHWAYS
    table = open_table(source, tr("table of road defaults"), findings)
    heading = table.required("highway")
    table.take("highway", heading, {})
    highway = pd.Index(table.ids(heading)).str.casefold()
    message = tr("this is no class of road. Use one of: {listed}.")
    table.fault(~highway.isin(HIGHWAYS), message.format(listed=listing([*HIGHWAYS], 20)), heading)
    table.fault(highway.duplicated(), tr("the row repeats another. Keep one."))
    given = {}
    for name in COLUMNS:
        if (column := table.column(name)) is not None:
            table.take(name, column, {})
            given[name] = table.numbers(column)
            is_wrong = (given[name] <= 0) | np.isinf(given[name])
            table.fault(is_wrong, tr("the value must be above 0. Correct it."), column)
    if table.unread() or not given:
        message = tr("{name} must have these columns, or some of them, and no others: {listed}.")
        findings.fault(message.format(name=table.name, listed=listing(["highway", *COLUMNS])))
    findings.raise_faults()
    defaults = defaults_table(HIGHWAYS).set_index("highway")
    defaults.update(pd.DataFrame(given, highway))
    return {name: Highway(HIGHWAYS[name].road_type, *row) for name, *row in defaults.itertuples()}
