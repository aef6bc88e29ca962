"""The change in link flows from one scenario to another."""

from __future__ import annotations

from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd

from ..base.arrays import Floats, or_else
from ..base.progress import Monitor
from ..io.formats.geopackage import read_features, write_geopackage
from .link_tables import CLOSED, NEW
from .result_folder import ResultFolder
from .saved import SavedResult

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
    """Subtract `compared_with` from `scenario`, as `change_*` for each directed link and slot."""
    after, before = (_by_key(links, name) for name in (scenario, compared_with))
    uncut = [pd.MultiIndex.from_frame(rows[["uncut", "slot"]]) for rows in (after, before)]
    is_new, is_gone = ~uncut[0].isin(uncut[1]), ~uncut[1].isin(uncut[0])
    table = pd.concat([after, before[is_gone]])
    changes = {
        f"change_{column.removeprefix('flow_')}": np.append(
            after[column] - _earlier(column, before, after), -before[column][is_gone]
        )
        for column in after.filter(regex="^flow_|^(co2|nox)_kg$").columns
    }
    converged = after["converged"].all() and before["converged"].all()
    table = table[[name for name in _COPIED if name in table]].assign(
        scenario=scenario,
        compared_with=compared_with,
        **changes,
        converged=converged,
        status=np.append(np.where(is_new, NEW, ""), [CLOSED] * is_gone.sum()).astype(object),
    )
    return table.reset_index(drop=True)


def _by_key(links: gpd.GeoDataFrame, scenario: str) -> gpd.GeoDataFrame:
    """Index the open links. Format 1 has no `link_key`; its parallel links go by their order."""
    rows = links[(links["scenario"] == scenario) & (links.get("status", "") != CLOSED)]
    if "link_key" not in rows:
        names = rows[["link_id", "from_node", "to_node"]]
        names = names.assign(order=rows.groupby([*names, "slot"], dropna=False).cumcount())
        key = pd.util.hash_pandas_object(names, index=False)
    else:
        key = rows["link_key"]
    rows = rows.assign(uncut=rows.get("uncut_key", key))
    return rows.set_index([key.to_numpy(), rows["slot"].to_numpy()])


def _earlier(column: str, before: pd.DataFrame, after: pd.DataFrame) -> Floats:
    """Find the value in `before` of each row of `after`, and 0 for a new link.

    Where a new road cuts a link in only one of them, that is the mean along the whole link.
    """
    same = before[column].reindex(after.index).to_numpy()
    if "uncut_key" not in before or not np.isnan(same).any():
        return np.nan_to_num(same)
    is_amount, km = column.endswith("_kg"), before["length_km"] + 1e-12
    parts = pd.DataFrame({"sum": before[column] * (1 if is_amount else km), "km": km})
    whole = parts.groupby([before["uncut"], before["slot"]]).sum()
    mean = (whole["sum"] / whole["km"]).reindex(pd.MultiIndex.from_frame(after[["uncut", "slot"]]))
    spread = mean.fillna(0).to_numpy() * (after["length_km"].to_numpy() if is_amount else 1)
    return or_else(same, spread)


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
    """Save the difference of two scenarios, by default into the result's own folder."""
    links = read_features(saved.geopackage, "links", monitor, [scenario, compared_with])
    tables = {DIFFERENCE_TABLE: difference(links, scenario, compared_with)}
    path = (folder or saved.folder) / difference_path(saved, scenario, compared_with).name
    with ResultFolder(path.parent).job.staged([]) as stage:
        write_geopackage(stage / path.name, tables, monitor)
    return path
