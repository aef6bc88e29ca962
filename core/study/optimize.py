"""The `optimize` part of a study: what to search for."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from .schema import Place, anything

if TYPE_CHECKING:
    from .study import Study

Optimize = Any
read_optimize = anything


def optimize_contradictions(study: Study, place: Place) -> Iterator[str]:
    yield from ()
