"""Validates one or several models on the same observations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import geopandas as gpd

from ..appraisal.validation import Observations, Validation, can_validate, joined
from ..base.errors import Findings, InputError, suggestion
from ..base.i18n import tr
from ..base.progress import Monitor
from ..models.model import Ability
from ..models.registry import MODELS
from ..solving.prepare import baseline_only, prepare
from ..solving.scenarios import solve_scenarios
from ..solving.session import Session
from ..study.document import load_study
from ..study.rules.contradictions import contradictions
from ..study.schema import Place
from ..study.study import Study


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
    studies, findings, prepared = _studies_to_compare(study, compare), Findings(monitor.tick), {}
    for name, compared in studies.items():  # every fault is found before anything is solved
        scenarios = prepare(
            baseline_only(compared), findings, monitor, session if compared is study else None
        )
        prepared[name] = Observations.read(observed, scenarios[0].case, findings), scenarios
    parts, converged = [], True
    for position, (name, (observations, scenarios)) in enumerate(prepared.items()):
        monitor.stage(tr("Solving {name}").format(name=name), 0.1 + 0.8 * position / len(studies))
        silent_monitor = Monitor(lambda _: monitor.tick())
        solution = solve_scenarios(scenarios, silent_monitor, session)[0].solution
        parts.append(observations.tables(solution, name, findings))
        if not solution.converged:
            message = tr('"{name}" did not converge: its gap is {gap:.1e}. Allow more iterations.')
            findings.warn("not-converged", message.format(name=name, gap=solution.gap))
        converged &= solution.converged
    first = next(iter(prepared.values()))[0].case
    roads = gpd.GeoDataFrame({"road_type": first.roads.road_type}, geometry=first.link_shapes)
    return Validation(joined(parts), findings.warned, converged, studies, roads)


def _studies_to_compare(study: Study, compare: Sequence[str]) -> dict[str, Study]:
    studies = {study.model.type: study}
    static_models = [name for name, model in MODELS.items() if model.can(Ability.APPRAISAL)]
    for name in compare:
        if name in static_models:
            # A gap that suits logit may be out of the other solvers' reach, and the reverse.
            variant = replace(study, model=replace(study.model, type=name, gap=None))
            if faults := list(contradictions(variant, Place(name, Path()))):
                raise InputError(*faults)
            studies.setdefault(name, variant)
        elif Path(name).is_file():
            label = "/".join(Path(name).resolve().parts[-2:])
            studies[name if label in studies else label] = load_study(Path(name))
        else:
            message = tr('"{name}" is neither a model nor a study file. {suggestion}')
            raise InputError(message.format(name=name, suggestion=suggestion(name, static_models)))
    return studies
