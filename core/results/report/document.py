"""The sections of each report, in the order in which a board would ask for them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import date
from html import escape
from typing import Any

import numpy as np
import pandas as pd

from ...base.about import VERSION
from ...base.findings import Finding
from ...base.i18n import tr
from ...base.progress import Monitor
from ...demand.trips import sketch_warning
from ...study.credits import credits_of
from ...study.study import Study
from ..result import Result, marked_as_sketch
from . import comparison, inputs
from .agreement import agreement, verdicts
from .commute import commute_section
from .investment import answer, investment_section, risk_section
from .map_renderer import MapRenderer
from .maps import ResultMaps
from .markup import Html, bullets, joined, page, tag
from .search import search_section
from .tariffs import scenario_tolls, system_takings


def result_report(result: Result, shift: pd.DataFrame | None, monitor: Monitor) -> str:
    maps, study = ResultMaps(result, monitor), result.study
    notes = verdicts(result.tables)
    if "count_fit" not in result.tables:
        notes.append(tr("The baseline has not been checked against traffic counts in this report."))
    brief, lead = [*comparison.in_brief(result), tag("p", " ".join(notes))], answer(result)
    (lead or brief)[:0] = _alert(result.converged)
    sections = [
        (tr("Is it worth building?"), lead),
        (tr("In brief"), brief),
        (tr("Warnings"), _warnings(result.warnings)),
        (tr("Costs and benefits"), investment_section(result)),
        (tr("How sure is it?"), risk_section(result)),
        (
            tr("The scenarios"),
            [*scenario_tolls(result), *comparison.comparison(result), *system_takings(result)],
        ),
        (tr("The changes to the roads"), maps.road_works()),
        (tr("By departure time"), commute_section(result)),
        (tr("The search"), search_section(result)),
        (tr("Traffic and emissions"), maps.traffic()),
        (tr("Who gains and who pays"), maps.winners()),
        (tr("In detail"), comparison.breakdowns(result, shift)),
        (
            tr("Agreement with today's traffic"),
            agreement(result.tables, maps.renderer, result.study),
        ),
        (tr("Inputs"), inputs.inputs(result)),
        (tr("Convergence"), inputs.convergence(result)),
        (tr("Terms"), inputs.terms()),
    ]
    byline = tr("Toll appraisal, made with Tollscape {version} on {date}")
    return _page(study, byline, sections, result.is_sketch)


def validation_report(
    tables: Mapping[str, pd.DataFrame],
    findings: Sequence[Finding],
    studies: Mapping[str, Study],
    roads: pd.DataFrame,
    monitor: Monitor,
) -> str:
    study, codes = next(iter(studies.values())), {finding.code for finding in findings}
    renderer = MapRenderer(roads, np.ones(len(roads)), study, monitor)
    models = [
        joined(tag("b", name), ": ", inputs.model_in_words(compared))
        for name, compared in studies.items()
    ]
    brief = [*_alert("not-converged" not in codes), *(tag("p", x) for x in verdicts(tables))]
    sections = [
        (tr("In brief"), brief),
        (tr("Warnings"), _warnings([finding.text for finding in findings])),
        (tr("Agreement with today's traffic"), agreement(tables, renderer, study)),
        (tr("The models"), [bullets(models)]),
    ]
    byline = tr("Validation of the baseline, made with Tollscape {version} on {date}")
    return _page(study, byline, sections, "sketch-trips" in codes)


def _page(study: Study, byline: str, sections: list[Any], is_sketch: bool) -> str:
    """Write the page. It names sketch trips on top and in each figure, which may be copied out."""
    if is_sketch:
        opening = next(parts for _, parts in sections if parts)
        opening.insert(0, tag("p", tag("b", sketch_warning()), kind="alert"))
    title = marked_as_sketch(study.name or tr("Toll study"), is_sketch)
    caption = "<figcaption>" + escape(marked_as_sketch("", is_sketch))
    return page(title, _byline(byline, study), sections).replace("<figcaption>", caption)


def _byline(text: str, study: Study) -> str:
    made = text.format(version=VERSION, date=date.today().isoformat())
    return " · ".join([made, *credits_of(study)])


def _alert(converged: bool) -> list[Html]:
    text = tr("Not every calculation converged. Do not rely on these figures: see the warnings.")
    return [] if converged else [tag("p", tag("b", text), kind="alert")]


def _warnings(warnings: Sequence[str]) -> list[Html]:
    return [bullets(warnings, "alert") if warnings else tag("p", tr("There were none."))]
