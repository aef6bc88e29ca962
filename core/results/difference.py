"""The change in link flows from one scenario to another."""

from __future__ import annotations

from pathlib import Path

import geopandas as gpd
import pandas as pd

from ..base.progress import Monitor
from ..io.geopackage import read_features, write_geopackage
from ..io.staging import staged
from .folder import SavedResult

DIFFERENCE_TABLE = "difference"
_COPIED = (
    "scenario",
    "link_id",
    "from_node",
    "to_node",
    "slot",
    "start_time",
    "end_time",
    "road_type",
    "link_key",
    "geometry",
)


def difference(links: gpd.GeoDataFrame, scenario: str, compared_with: str) -> gpd.GeoDataFrame:
    """A row for each directed link and slot; `change_*` is `scenario` minus `compared_with`."""
    after, before = (_by_key(links, name) for name in (scenario, compared_with))
    # A link that only one scenario has carries nothing in the other.
    table = pd.concat([after, before[~before.index.isin(after.index)]])
    changes = {
        f"change_{column.removeprefix('flow_')}": after[column].sub(before[column], fill_value=0)
        for column in after.filter(regex="^flow_|^(co2|nox)_kg$").columns
    }
    converged = after["converged"].all() and before["converged"].all()
    table = table[[name for name in _COPIED if name in table]].assign(
        scenario=scenario, compared_with=compared_with, **changes, converged=converged
    )
    return table.reset_index(drop=True)


def _by_key(links: gpd.GeoDataFrame, scenario: str) -> gpd.GeoDataFrame:
    """Results of format 1 have no `link_key`; their parallel links are told apart by order."""
    rows = links[links["scenario"] == scenario]
    names = ["link_key"] if "link_key" in rows else ["link_id", "from_node", "to_node"]
    keys = [rows[name] for name in (*names, "slot")]
    return rows.set_index([*keys, rows.groupby(keys, dropna=False).cumcount()])


def difference_path(saved: SavedResult, scenario: str, compared_with: str) -> Path:
    names = [totals["name"] for totals in saved.scenarios]
    numbers = (names.index(name) + 1 for name in (scenario, compared_with))
    return saved.folder / "difference-{}-{}.gpkg".format(*numbers)


def save_difference(
    saved: SavedResult,
    scenario: str,
    compared_with: str,
    monitor: Monitor,
    folder: Path | None = None,
) -> Path:
    """By default into the result's own folder."""
    links = read_features(saved.geopackage, "links", monitor, [scenario, compared_with])
    tables = {DIFFERENCE_TABLE: difference(links, scenario, compared_with)}
    path = (folder or saved.folder) / difference_path(saved, scenario, compared_with).name
    with staged(path.parent) as stage:
        write_geopackage(stage / path.name, tables, monitor)
    return path
