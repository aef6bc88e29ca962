"""The statistics of a model's fit to traffic counts, as people read them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..base.i18n import tr
from ..base.numbers import number, percent


def statistic_titles() -> dict[str, str]:
    return {
        "counts": tr("Counts"),
        "correlation": tr("Correlation"),
        "rmse": tr("RMSE"),
        "rmse_pct": tr("%RMSE"),
        "geh_under_5_pct": tr("GEH under 5"),
    }


def statistic_cells(row: Mapping[str, Any]) -> list[str]:
    """Format a row of `count_fit`, in the order of `statistic_titles`."""
    errors = number(row["rmse"]), percent(row["rmse_pct"]), percent(row["geh_under_5_pct"], 0)
    return [f"{row['counts']:,}", number(row["correlation"], 3), *errors]
