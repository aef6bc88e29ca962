"""Reaches every table source in a study, wherever it stands."""

from __future__ import annotations

import dataclasses
import json
from collections.abc import Callable, Mapping
from typing import Any

from .json_form import to_json
from .sources import Row, Source


def each_source(value: Any, change: Callable[[Source], Source]) -> Any:
    if dataclasses.is_dataclass(value) and not isinstance(value, type):
        names = [field.name for field in dataclasses.fields(value) if field.metadata]
        value = dataclasses.replace(
            value, **{n: each_source(getattr(value, n), change) for n in names}
        )
        return change(value) if isinstance(value, Source) else value
    if isinstance(value, Mapping) and not isinstance(value, Row):
        return {name: each_source(item, change) for name, item in value.items()}
    if isinstance(value, tuple):
        return tuple(each_source(item, change) for item in value)
    return value


def sources_in(value: Any) -> list[Source]:
    sources: list[Source] = []

    def note(source: Source) -> Source:
        sources.append(source)
        return source

    each_source(value, note)
    return sources


def identity_of(value: Any) -> str:
    """Return a text that is equal for parts that say the same, of the same tables in memory."""
    return json.dumps([to_json(value), [id(source.table) for source in sources_in(value)]])
