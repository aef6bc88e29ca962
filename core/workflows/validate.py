"""Validates one or several models on the same observations."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import geopandas as gpd
import pandas as pd

from ..appraisal.validation import Observations, can_validate, joined
from ..base.errors import Findings, InputError, suggestion
from ..base.i18n import tr
from ..base.progress import Monitor
from ..study.document import load_study
from ..study.rules import contradictions
from ..study.schema import Place
from ..study.study import Study
from .baseline import STATIC_MODELS, baseline_only, require_static
from .run import prepare, solve_scenarios
from .session import Session


@dataclass(frozen=True, eq=False)
class Validation:
    """
    Attributes:
        tables: by name, as docs/validation.md lists them. `model` tells the models apart.
        warnings: what the planner should know before using the figures.
        converged: whether every model reached its gap.
    """

    tables: dict[str, pd.DataFrame]
    warnings: list[str]
    converged: bool
    studies: Mapping[str, Study]  # not public
    roads: pd.DataFrame  # not public: the first model's links, to draw the counts on


def validate(
    study: Study, monitor: Monitor, session: Session | None = None, compare: Sequence[str] = ()
) -> Validation:
    """Each of `compare` is a model's type, or the path of another study."""
    observed = study.observed
    if observed is None or not can_validate(observed):
        raise InputError(
            tr(
                'There is nothing to validate against. Give "counts" or '
                '"ramp_survey" in "observed".'
            )
        )
    studies, findings, prepared = _rivals(study, compare), Findings(monitor.tick), {}
    for name, own in studies.items():  # every fault is found before anything is solved
        case, tolls = prepare(
            baseline_only(own), findings, monitor, session if own is study else None
        )
        prepared[name] = Observations.read(observed, case, findings), tolls
    parts, converged = [], True
    for position, (name, (observations, tolls)) in enumerate(prepared.items()):
        monitor.stage(tr("Solving {name}").format(name=name), 0.1 + 0.8 * position / len(studies))
        quiet = Monitor(lambda _: monitor.tick())
        (solved,) = solve_scenarios(observations.case, tolls, quiet, session)
        parts.append(observations.tables(solved.equilibrium, name, solved.converged, findings))
        if not solved.converged:
            message = tr('"{name}" did not converge: its gap is {gap:.1e}. Allow more iterations.')
            findings.warn(message.format(name=name, gap=solved.equilibrium.gap))
        converged &= solved.converged
    first = next(iter(prepared.values()))[0].case
    roads = gpd.GeoDataFrame({"road_type": first.network.road_type}, geometry=first.link_shapes)
    return Validation(joined(parts), findings.warnings, converged, studies, roads)


def _rivals(study: Study, compare: Sequence[str]) -> dict[str, Study]:
    studies = {study.model.type: study}
    for name in compare:
        if name in STATIC_MODELS:
            # A gap that suits logit may be out of the other solvers' reach, and the reverse.
            other = replace(study, model=replace(study.model, type=name, gap=None))
            if faults := list(contradictions(other, Place(name, Path()))):
                raise InputError(*faults)
            studies.setdefault(name, other)
        elif Path(name).is_file():
            label = "/".join(Path(name).resolve().parts[-2:])
            studies[name if label in studies else label] = load_study(Path(name))
        else:
            message = tr('"{name}" is neither a model nor a study file. {suggestion}')
            raise InputError(message.format(name=name, suggestion=suggestion(name, STATIC_MODELS)))
    for own in studies.values():
        require_static(own)
    return studies
