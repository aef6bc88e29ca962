"""The change in link flows from one scenario to another."""

from __future__ import annotations

from pathlib import Path

import geopandas as gpd

from ..base.progress import Monitor
from ..io.geopackage import read_features, write_geopackage
from ..io.staging import staged
from .folder import SavedResult

DIFFERENCE_TABLE = "difference"
_KEPT = (
    "scenario",
    "link_id",
    "from_node",
    "to_node",
    "slot",
    "start_time",
    "end_time",
    "road_type",
    "geometry",
)


def difference(links: gpd.GeoDataFrame, scenario: str, compared_with: str) -> gpd.GeoDataFrame:
    """A row for each directed link and slot; `change_*` is `scenario` minus `compared_with`."""
    # Rows stand in the same order in every scenario; ids may repeat, so they are no key.
    after, before = (
        links[links["scenario"] == name].reset_index(drop=True)
        for name in (scenario, compared_with)
    )
    table = after[[name for name in _KEPT if name in after]]
    changes = {
        f"change_{column.removeprefix('flow_')}": after[column] - before[column]
        for column in after.filter(regex="^flow_|^(co2|nox)_kg$").columns
    }
    return table.assign(
        compared_with=compared_with,
        **changes,
        converged=after["converged"] & before["converged"],
    )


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
