"""The parts of a study that appraisal and calibration read."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from .schema import Place, anything
from .sources import Source

if TYPE_CHECKING:
    from .study import Study

Emissions = Any
Observed = Any
read_emissions = read_observed = anything


def observed_files(study: Study) -> list[Source]:
    return []


def appraisal_contradictions(study: Study, place: Place) -> Iterator[str]:
    yield from ()
