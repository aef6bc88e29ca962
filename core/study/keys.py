"""A key of a study: its rule, and what the dock, the schema and the manual say about it.

    hours: float = Key("Length", number(above=0), 1.0, HOURS).means("Multiplies the capacity.")

Its texts are English literals, which `scripts/texts.py` finds. Whoever shows one translates it.
What it refers to is part of its rule: see `names.py`.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from .schema import Place, Reader, accepts, keyed, optional
from .units import Unit

MODELS = ("logit", "equilibrium", "diversion", "incremental", "system_optimum", "commute")
LOGIT, COMMUTE = ("logit",), ("commute",)
REQUIRED: Any = object()  # in place of a default


def all_but(*models: str) -> tuple[str, ...]:
    return tuple(model for model in MODELS if model not in models)


STATIC = all_but("commute")


@dataclass(frozen=True, eq=False)
class Key:
    """Describes and reads the JSON key that has the name of its dataclass field."""

    label: str
    schema: Reader
    default: Any = REQUIRED
    unit: Unit | None = None  # None if it holds no numbers
    models: tuple[str, ...] = MODELS  # that read it
    is_inherited: bool = False  # by a scenario that gives none, from the one that it is based on
    help: str = ""
    if_blank: Any = None  # what applies without it, where `default` does not say

    def __call__(self, value: Any, place: Place) -> Any:
        return self.schema(value, place)

    def means(self, text: str, if_blank: Any = None) -> Any:
        """Give the key its help, and make it a dataclass field."""
        metadata = {"key": replace(self, help=text, if_blank=if_blank)}
        if self.default is REQUIRED:
            return dataclasses.field(metadata=metadata)
        is_hashed = not isinstance(self.default, dict)
        return dataclasses.field(
            default_factory=lambda: self.default, hash=is_hashed, metadata=metadata
        )

    @property
    def types(self) -> set[str]:
        """Return the JSON types that it takes, such as "number" and "array"."""
        shapes = (x for x in alternatives(self) if isinstance(x, Mapping))
        return {x["type"] for x in shapes if isinstance(x.get("type"), str)}

    def limits(self, size: float = 1.0) -> str:
        """Return the limits of its number, such as "> 0, ≤ 0.5", in a unit of that size."""
        signs = {"minimum": "≥", "exclusiveMinimum": ">", "maximum": "≤", "exclusiveMaximum": "<"}
        shapes = [x for x in alternatives(self) if isinstance(x, Mapping)]
        return ", ".join(
            f"{sign} {shape[name] / size:.10g}"
            for shape in shapes
            for name, sign in signs.items()
            if name in shape
        )


def keys_of(kind: Any) -> dict[str, Key]:
    return {x.name: x.metadata["key"] for x in dataclasses.fields(kind) if x.metadata}


def optional_key(kind: Any, name: str) -> Any:
    """Return a field like one of `kind`, but which is None unless it is given."""
    key = keys_of(kind)[name]
    return replace(key, schema=optional(key.schema), default=None).means(key.help)


def keys_reader(kind: Any) -> Reader:
    """Return a reader that gives the keys of `kind` as a dict."""
    keys = keys_of(kind)
    return keyed(keys, [name for name, key in keys.items() if key.default is REQUIRED])


def record(kind: Callable[..., Any]) -> Reader:
    read = keys_reader(kind)
    return accepts(kind)(lambda value, place: kind(**read(value, place)))


def alternatives(form: Any) -> Iterator[Any]:
    """Yield a reader and all that it `accepts`: other readers, dataclasses and JSON Schemas."""
    yield form
    if isinstance(form, Mapping):
        for alternative in form.get("anyOf", []):
            yield from alternatives(alternative)
    elif not isinstance(form, type):  # a reader, or a function that gives one not yet defined
        yield from alternatives(form.schema if hasattr(form, "schema") else form())
