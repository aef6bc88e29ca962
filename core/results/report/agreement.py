"""The report's account of how well the model reproduces what was observed."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ...appraisal.validation import FAIR_GEH, GOOD_GEH
from ...base.i18n import tr
from ...base.numbers import number, percent
from ...study.measures import measures
from ...study.study import Study
from ..count_fit import statistic_cells, statistic_titles
from ..map_steps import GEH_COLOURS, geh_legend
from . import charts
from .comparison import road_titles
from .map_renderer import MapRenderer
from .markup import Html, figure, remark, side_by_side, table

_USUAL_GOOD_PCT, _WORST_COUNTS = 85, 5


def agreement(
    tables: Mapping[str, pd.DataFrame], renderer: MapRenderer, study: Study
) -> list[Html]:
    parts = []
    if "count_fit" in tables:
        parts += _counts(tables["count_fit"], tables["count_comparison"], renderer)
    if "survey_fit" in tables:
        parts += _survey(tables["survey_fit"], tables["survey_distances"], study)
    return parts


def verdicts(tables: Mapping[str, pd.DataFrame]) -> list[str]:
    sentences = _count_verdicts(tables["count_fit"]) if "count_fit" in tables else []
    return sentences + (_survey_verdicts(tables["survey_fit"]) if "survey_fit" in tables else [])


def _survey_verdicts(fit: pd.DataFrame) -> list[str]:
    verdict = tr(
        "The {model} model gives {modelled} expressway entries, where the ramp survey has "
        "{observed}."
    )
    return [
        verdict.format(
            model=row.model, modelled=number(row.modelled), observed=number(row.observed)
        )
        for row in fit.itertuples()
    ]


def _count_verdicts(fit: pd.DataFrame) -> list[str]:
    verdict = tr(
        "The {model} model comes close to {share} of the {count:,} traffic counts (GEH under "
        "{limit}); {usual}% is a usual target."
    )
    fixed = {"limit": GOOD_GEH, "usual": _USUAL_GOOD_PCT}
    return [
        verdict.format(
            model=row.model, share=percent(row.geh_under_5_pct, 0), count=row.counts, **fixed
        )
        for row in fit[fit["by"] == "all"].itertuples()
    ]


def _fit_row(row: Mapping[str, Any]) -> list[str]:
    titles = {"all": tr("All counts"), "slot": tr("Slot: {name}"), "class": tr("Class: {name}")}
    by, group = row["by"], row["group"]
    title = titles[by].format(name=group) if by in titles else road_titles()[group]
    excess_pct = 100 * (row["modelled"] / row["observed"] - 1) if row["observed"] else None
    how_many, *statistics = statistic_cells(row)
    fair = percent(row["geh_under_10_pct"], 0)
    return [title, how_many, percent(excess_pct, signed=True), *statistics, fair]


def _counts(fit: pd.DataFrame, counts: pd.DataFrame, renderer: MapRenderer) -> list[Html]:
    how_many, *statistics = statistic_titles().values()
    headings = ["", how_many, tr("Difference from counted"), *statistics]
    headings.append(tr("GEH under {limit}").format(limit=FAIR_GEH))
    rows, figures, worst = [], [], []
    for index, (model, sites) in enumerate(counts.groupby("model", sort=False)):
        rows.append([model])
        rows += map(_fit_row, fit[fit["model"] == model].to_dict("records"))
        draw = charts.scatter({model: (sites["observed"], sites["modelled"])}, index)
        note = tr("On the line, the model matches the count.")
        title = tr("{model}: modelled against counted").format(model=model)
        figures.append(figure(title, charts.svg(draw, 4.2), note=note))
        sites = sites.sort_values("geh")  # the worst on top
        if not renderer.is_empty:
            step = np.searchsorted([GOOD_GEH, FAIR_GEH], sites["geh"], "right")
            colours = np.array(GEH_COLOURS)[
                step + (step == 2) * (sites["modelled"] > sites["observed"])
            ]
            image = renderer.places(sites.geometry, colours, 4.5 + step)
            title = tr("{model}: where it fits").format(model=model)
            figures.append(
                figure(title, image, geh_legend(), tr("Each site shows its worst count."))
            )
        worst.append([model])
        for row in sites[::-1].head(_WORST_COUNTS).itertuples():
            group = f"{row.count_class} {row.count_slot}".strip() or tr("All")
            flows = number(row.observed, 0), number(row.modelled, 0), number(row.geh, 1)
            worst.append([row.link_id, road_titles()[row.road_type], group, *flows])
    columns = [
        tr("Link"),
        tr("Road"),
        tr("Class and slot"),
        tr("Counted"),
        tr("Modelled"),
        tr("GEH"),
    ]
    return [
        table(tr("Traffic counts"), headings, rows),
        remark(
            tr(
                "RMSE is the typical error in vehicles, and %RMSE the same as a share of the mean "
                "count. GEH weighs an error in an hourly flow against the size of the flow."
            )
        ),
        side_by_side(*figures),
        table(tr("The counts that fit worst"), columns, worst, 3),
    ]


def _survey(fit: pd.DataFrame, distances: pd.DataFrame, study: Study) -> list[Html]:
    mean = measures(study)["mean_expressway_km"]
    first, models = fit.iloc[0], list(fit["model"])
    rows = [
        [tr("Expressway entries"), *map(number, [first["observed"], *fit["modelled"]])],
        [
            mean.label,
            *(
                number(km * mean.scale)
                for km in (first["observed_mean_km"], *fit["modelled_mean_km"])
            ),
        ],
        [
            tr("Overlap of the distance distributions"),
            "",
            *map(percent, fit["distance_overlap_pct"]),
        ],
        [tr("Correlation over ramp pairs"), "", *(number(x, 3) for x in fit["correlation"])],
        [tr("%RMSE over ramp pairs"), "", *map(percent, fit["rmse_pct"])],
    ]
    legend = [(charts.OBSERVED, tr("Survey"))]
    legend += [(charts.colour(index), model) for index, model in enumerate(models)]
    image = charts.svg(
        charts.distances(distances.to_dict("records"), mean.unit, mean.scale), 2.9, 9.0
    )
    return [
        table(tr("Ramp survey"), ["", tr("Survey"), *models], rows),
        figure(tr("How far people go on the expressway"), image, legend),
    ]
