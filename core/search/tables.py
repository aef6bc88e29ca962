"""The tariffs that a search solved, as a table of the result."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

from .goals import Goal
from .space import Space
from .trials import Trial, trial_row

_MAX_AMOUNT_COLUMNS = 1000  # a GeoPackage holds 2,000 columns


def trial_table(
    space: Space, trials: list[Trial], goal: Goal, *, is_ranked: bool, has_systems: bool
) -> pd.DataFrame:
    """Tabulate the trials. A link has a column if some row tolls it, unless too many do."""
    points = np.array([trial.point for trial in trials])
    is_listed = (space.link_of < 0) | points.any(axis=0)
    if is_listed.sum() > _MAX_AMOUNT_COLUMNS:
        is_listed = space.link_of < 0
    columns: dict[str, Any] = {"rank": np.arange(1, len(trials) + 1)} if is_ranked else {}
    if space.links:
        columns["tolled_links"] = [len(space.tolled_links(point)) for point in points]
    for position in np.flatnonzero(is_listed):
        variable = space.variables[position]
        columns[variable.name] = list(map(variable.shown, points[:, position]))
    rows = (trial_row(trial, goal) for trial in trials)
    figures = pd.DataFrame({**row.pop("figures"), **row} for row in rows)
    if not has_systems:  # the one system's revenue is the total
        figures = figures.loc[:, ~figures.columns.str.contains(":")]
    return pd.concat([pd.DataFrame(columns), figures], axis=1)
