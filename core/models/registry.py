"""The models, by the `type` that a study gives."""

from __future__ import annotations

from ..study.study import ModelSettings
from .commute.model import CommuteModel
from .deterministic.model import DiversionModel, IncrementalModel, SystemOptimum, UserEquilibrium
from .logit.model import LogitModel
from .model import Model

MODELS: dict[str, Model] = {
    "logit": LogitModel(),
    "equilibrium": UserEquilibrium(),
    "diversion": DiversionModel(),
    "incremental": IncrementalModel(),
    "system_optimum": SystemOptimum(),
    "commute": CommuteModel(),
}


def model_of(settings: ModelSettings) -> Model:
    return MODELS[settings.type]
