"""How well the baseline reproduces the counts and the ramp survey."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ..base.arrays import Floats, Ints, ratio
from ..base.errors import Findings
from ..base.i18n import tr
from ..io.cells import typed_ids
from ..io.tables.groups import EVERY
from ..io.tables.observed import Amounts, matched, read_amounts
from ..io.tables.pair_values import gate_names
from ..io.tables.table import open_table
from ..models.case import Case
from ..models.registry import model_of
from ..models.solution import Solution
from ..study.observed import Observed, RampSurveySource
from ..tolling.gates import find_pairs, no_such_pair
from .counts import Counts, read_counts
from .indicators import distance_bands

GOOD_GEH, FAIR_GEH = 5, 10
_SCALE_WARNING_RATIO = 1.8


@dataclass(frozen=True)
class RampSurvey:
    amounts: Amounts
    pair: Ints  # of each entry


@dataclass(frozen=True)
class Observations:
    case: Case
    counts: Counts | None
    survey: RampSurvey | None

    @classmethod
    def read(cls, observed: Observed, case: Case, findings: Findings) -> Observations:
        counts, survey = observed.counts, observed.ramp_survey
        return cls(
            case,
            None if counts is None else read_counts(counts, case, findings),
            None if survey is None else _read_survey(survey, case, findings),
        )

    def tables(self, solution: Solution, model: str, findings: Findings) -> dict[str, pd.DataFrame]:
        """Tabulate the fit. Each table starts with `model`, so that several can be joined."""
        tables: dict[str, pd.DataFrame] = {}
        link_flow, pair_flow = (
            model_of(self.case.settings).by_slot(self.case, flow)
            for flow in (solution.link_flow, solution.pair_flow)
        )
        if self.counts is not None:
            rows = _count_table(self.counts, self.case, link_flow)
            tables |= {"count_comparison": rows, "count_fit": _count_fit(rows)}
        if self.survey is not None:
            tables |= _survey_tables(
                self.survey, self.case, self.case.layout.by_named_pair(pair_flow)
            )
        for name, observation in (("count_fit", self.counts), ("survey_fit", self.survey)):
            if observation is not None:
                _warn_of_scale(
                    tables[name].iloc[0], observation.amounts.table.name, model, findings
                )
        for table in tables.values():
            table.insert(0, "model", model)
            table["converged"] = solution.converged
        return tables


def _warn_of_scale(fit: pd.Series, table_name: str, model: str, findings: Findings) -> None:
    modelled, observed = fit["modelled"], fit["observed"]
    if max(modelled, observed) > _SCALE_WARNING_RATIO * min(modelled, observed):
        message = tr(
            '{table} adds up to {observed:,.0f} vehicles, and "{model}" gives {modelled:,.0f}. '
            "Check its period, directions and scale: a row with no slot is of all the slots."
        )
        text = message.format(table=table_name, model=model, observed=observed, modelled=modelled)
        findings.warn("totals-differ", text)


def can_validate(observed: Observed | None) -> bool:
    return observed is not None and (observed.counts or observed.ramp_survey) is not None


def geh(modelled: Any, observed: Any) -> Floats:
    """Work out the GEH (UK Department for Transport, TAG unit M3.1) of vehicles an hour."""
    return np.sqrt(ratio(2 * (modelled - observed) ** 2, modelled + observed, 0))


def fit_statistics(modelled: Floats, observed: Floats) -> dict[str, float]:
    rmse = np.sqrt(np.mean((modelled - observed) ** 2))
    varies = np.ptp(modelled) > 0 and np.ptp(observed) > 0
    return {
        "observed": float(observed.sum()),
        "modelled": float(modelled.sum()),
        "correlation": float(np.corrcoef(modelled, observed)[0, 1]) if varies else np.nan,
        "rmse": float(rmse),
        "rmse_pct": float(100 * ratio(rmse, observed.mean())),
    }


def _count_table(counts: Counts, case: Case, link_flow: Floats) -> gpd.GeoDataFrame:
    network, amounts = case.roads, counts.amounts
    link = np.array([counts.links[row][0] for row in amounts.row])
    modelled, hours = counts.modelled(link_flow), counts.hours(case)
    columns = {
        "row": amounts.table.frame.index[amounts.row].astype(str),
        "link_id": typed_ids(network.link_id)[link],
        "from_node": typed_ids(network.node_id)[network.tail[link]],
        "to_node": typed_ids(network.node_id)[network.head[link]],
        "directions": [len(set(network.tail[counts.links[row]])) for row in amounts.row],
        "road_type": network.road_type[link],
        "count_class": np.array([*case.class_names, ""], object)[amounts.vehicle_class],
        "count_slot": np.array([*case.slot_names, ""], object)[amounts.slot],
        "observed": amounts.value,
        "modelled": modelled,
        "geh": geh(modelled / hours, amounts.value / hours),
    }
    return gpd.GeoDataFrame(columns, geometry=case.link_shapes.take(link))


def _count_fit(counts: pd.DataFrame) -> pd.DataFrame:
    groups = [("all", "", counts)]
    for column in ("road_type", "count_slot", "count_class"):
        if counts[column].nunique() > 1:
            by_value = counts[counts[column] != ""].groupby(column, sort=False)
            groups += [(column.removeprefix("count_"), value, rows) for value, rows in by_value]
    return pd.DataFrame(
        {
            "by": by,
            "group": value,
            "counts": len(rows),
            **fit_statistics(rows["modelled"].to_numpy(), rows["observed"].to_numpy()),
            "geh_under_5_pct": 100 * (rows["geh"] < GOOD_GEH).mean(),
            "geh_under_10_pct": 100 * (rows["geh"] < FAIR_GEH).mean(),
        }
        for by, value, rows in groups
    )


def _read_survey(source: RampSurveySource, case: Case, findings: Findings) -> RampSurvey:
    table, pairs = open_table(source, tr("ramp survey"), findings), case.layout.named_pairs
    amounts = read_amounts(table, "trips", source.fields, case)
    ends = [gate_names(table, end, source.fields) for end in ("entry", "exit")]
    findings.raise_faults()
    pair = find_pairs(table, ends, case.roads, pairs)
    amounts = matched(amounts, pair[amounts.row] >= 0, no_such_pair())
    for position in (amounts.vehicle_class, amounts.slot):
        table.fault(
            amounts.rows((position == EVERY) & (position != EVERY).any()),
            tr(
                "other rows name a class or slot that is blank here. Fill it in, or remove the row."
            ),
        )
    findings.raise_faults()
    if missing_count := len(set(pairs.entry) - set(pairs.entry[pair[amounts.row]])):
        message = tr(
            "{table} has no rows for {count} of the network's entries, so the model's trips from "
            "those are left out of the comparison. Add a row of 0 trips to include an entry."
        )
        findings.warn("missing-data", message.format(table=table.name, count=missing_count))
    return RampSurvey(replace(amounts, value=amounts.value * source.scale), pair[amounts.row])


def _survey_tables(survey: RampSurvey, case: Case, pair_flow: Floats) -> dict[str, pd.DataFrame]:
    """Compare with the survey, which is taken to cover its entries, classes and slots in full."""
    pairs, amounts = case.layout.named_pairs, survey.amounts
    is_covered = np.zeros((len(pairs.entries), *pair_flow.shape[1:]), bool)
    for entry, *class_and_slot in set(
        zip(pairs.entry[survey.pair], amounts.vehicle_class, amounts.slot)
    ):
        is_covered[(entry, *(slice(None) if at == EVERY else at for at in class_and_slot))] = True
    is_surveyed = is_covered.any(axis=(1, 2))[pairs.entry]
    modelled = (pair_flow * is_covered[pairs.entry]).sum(axis=(1, 2))[is_surveyed]
    observed = np.bincount(survey.pair, amounts.value, len(pairs.entry))[is_surveyed]
    distance_km = pairs.distance_km[is_surveyed]
    band, limits_km = distance_bands(distance_km)
    flows = {"observed": observed, "modelled": modelled}
    by_band = {name: np.bincount(band, flow) for name, flow in flows.items()}
    shares = [ratio(flow, flow.sum()) for flow in by_band.values()]
    fit = {
        "pairs": len(observed),
        **fit_statistics(modelled, observed),
        **{f"{x}_mean_km": float(ratio(f @ distance_km, f.sum())) for x, f in flows.items()},
        "distance_overlap_pct": 100 * np.minimum(*shares).sum(),
    }
    return {
        "survey_fit": pd.DataFrame([fit]),
        "survey_distances": pd.DataFrame({**limits_km, **by_band}),
    }


def joined(parts: Sequence[Mapping[str, pd.DataFrame]]) -> dict[str, pd.DataFrame]:
    """Stack the tables of several models, one under another."""

    def in_same_crs(table: Any, first: Any) -> pd.DataFrame:
        crs_differs = isinstance(table, gpd.GeoDataFrame) and table.crs != first.crs
        if crs_differs and table.crs is not None and first.crs is not None:
            return table.to_crs(first.crs)
        return table.set_crs(first.crs, allow_override=True) if crs_differs else table

    return {
        name: pd.concat([in_same_crs(part[name], first) for part in parts], ignore_index=True)
        for name, first in parts[0].items()
    }
