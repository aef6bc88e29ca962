"""What validation, calibration and selection ask of a study."""

from __future__ import annotations

from dataclasses import replace

from ..base.errors import InputError
from ..base.i18n import tr
from ..study.study import Study

STATIC_MODELS = ("logit", "equilibrium", "diversion", "incremental", "system_optimum")


def baseline_only(study: Study) -> Study:
    return replace(study, scenarios=study.scenarios[:1], optimize=None)


def require_static(study: Study) -> None:
    if study.model.type not in STATIC_MODELS:
        message = tr('This needs a static model, and "{model}" is not one. Choose another.')
        raise InputError(message.format(model=study.model.type))


def require_reportable(study: Study) -> None:
    if study.model.type not in STATIC_MODELS:
        message = tr(
            'A report needs a static model, and "{model}" is not one. Use the tables and maps of '
            "its results instead: they export as CSV, a GeoPackage or shapefiles."
        )
        raise InputError(message.format(model=study.model.type))
