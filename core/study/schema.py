"""Readers: the rules by which JSON values are checked and converted."""

from __future__ import annotations

import json
import math
import numbers
import os
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ..base.errors import Findings, InputError, suggestion
from ..base.i18n import tr


@dataclass(frozen=True)
class Place:
    """Where a value stands in the study, and the folder that its paths start from."""

    label: str
    folder: Path
    steps: tuple[str, ...] = ()

    def at(self, *steps: str) -> Place:
        return replace(self, steps=self.steps + steps)

    def says(self, message: str) -> str:
        return ": ".join(part for part in (self.label, " > ".join(self.steps), message) if part)

    def rejects(self, value: object, expected: str) -> InputError:
        shown = (
            tr("empty")
            if value in (None, "")
            else json.dumps(value, default=str, ensure_ascii=False)
        )
        message = tr("must be {wanted}, but is {shown}.")
        return InputError(self.says(message.format(wanted=expected, shown=shown[:60])))


Reader = Callable[[Any, Place], Any]


def accepts(*forms: Any) -> Callable[[Reader], Reader]:
    """Say what a reader takes: JSON Schemas, which may hold other readers."""

    def mark(read: Any) -> Reader:
        read.schema = forms[0] if len(forms) == 1 else {"anyOf": list(forms)}
        return read

    return mark


def pair_of(first: Any, second: Any) -> dict[str, Any]:
    return {"type": "array", "items": [first, second], "minItems": 2, "maxItems": 2}


def number(
    *,
    above: float | None = None,
    least: float | None = None,
    most: float | None = None,
    whole: bool = False,
) -> Reader:
    def expected() -> str:
        kind = tr("a whole number") if whole else tr("a number")
        if above is not None:
            return tr("{kind} above {above:g}").format(kind=kind, above=above)
        if most is not None:
            return tr("{kind} of {most:g} or less").format(kind=kind, most=most)
        return (
            kind
            if least is None
            else tr("{kind} of {least:g} or more").format(kind=kind, least=least)
        )

    limits = {"exclusiveMinimum": above, "minimum": least, "maximum": most}

    @accepts(
        {
            "type": "integer" if whole else "number",
            **{k: v for k, v in limits.items() if v is not None},
        }
    )
    def read(value: Any, place: Place) -> float:
        if (
            isinstance(value, bool)
            or not isinstance(value, numbers.Real)
            or not math.isfinite(value)
            or (above is not None and float(value) <= above)
            or (least is not None and float(value) < least)
            or (most is not None and float(value) > most)
            or (whole and not float(value).is_integer())
        ):
            raise place.rejects(value, expected())
        return int(float(value)) if whole else float(value)

    return read


@accepts({"type": ["string", "integer"], "pattern": r"\S"})
def text(value: Any, place: Place) -> str:
    if isinstance(value, bool) or not isinstance(value, (str, int)) or not str(value).strip():
        raise place.rejects(value, tr("some text"))
    return str(value).strip()


@accepts({"type": "boolean"})
def flag(value: Any, place: Place) -> bool:
    if not isinstance(value, bool):
        raise place.rejects(value, tr("true or false"))
    return value


@accepts(text)
def file_path(value: Any, place: Place) -> Path:
    name = os.fspath(value) if isinstance(value, os.PathLike) else text(value, place)
    # A study written on Windows must open elsewhere.
    return Path(os.path.normpath(place.folder / name.replace("\\", "/")))


@accepts({})
def anything(value: Any, _place: Place) -> Any:
    return value


def choice(options: Collection[str]) -> Reader:
    @accepts({"enum": list(options)})
    def read(value: Any, place: Place) -> str:
        word = text(value, place)
        if word not in options:
            message = tr('"{word}" is not known. {advice}')
            raise InputError(
                place.says(message.format(word=word, advice=suggestion(word, options)))
            )
        return word

    return read


def optional(read: Reader) -> Reader:
    mark = accepts(read, {"type": "null"})
    return mark(lambda value, place: None if value is None else read(value, place))


def sequence(read_item: Reader, *, may_be_empty: bool = False) -> Reader:
    @accepts({"type": "array", "items": read_item, "minItems": int(not may_be_empty)})
    def read(value: Any, place: Place) -> tuple[Any, ...]:
        if not isinstance(value, (list, tuple)) or not (value or may_be_empty):
            raise place.rejects(value, tr("a list with at least one entry"))
        findings, items = Findings(), []
        for position, item in enumerate(value, 1):
            name = item.get("name") if isinstance(item, Mapping) else None
            with findings.gathering():
                items.append(
                    read_item(
                        item,
                        place.at(str(name or tr("entry {position}").format(position=position))),
                    )
                )
        findings.raise_faults()
        return tuple(items)

    return read


def keyed(readers: Mapping[str, Reader], required: Collection[str] = ()) -> Reader:
    """Return a reader of an object with known keys, each with its reader."""
    shape = {"type": "object", "properties": dict(readers), "additionalProperties": False}

    @accepts({**shape, "required": list(required)} if required else shape)
    def read(value: Any, place: Place) -> dict[str, Any]:
        if not isinstance(value, Mapping):
            raise place.rejects(value, tr("an object in braces"))
        findings, values = Findings(), {}
        for name, item in value.items():
            if name not in readers:
                message = tr('unknown key "{name}". {advice}')
                findings.fault(
                    place.says(message.format(name=name, advice=suggestion(str(name), readers)))
                )
                continue
            with findings.gathering():
                values[name] = readers[name](item, place.at(str(name)))
        for name in required:
            if name not in value:
                message = tr('"{name}" is missing. Give it a value.')
                findings.fault(place.says(message.format(name=name)))
        findings.raise_faults()
        return values

    return read


def mapping(read_item: Reader) -> Reader:
    """Return a reader of an object whose keys are names that the user chose."""

    @accepts({"type": "object", "additionalProperties": read_item})
    def read(value: Any, place: Place) -> dict[str, Any]:
        names = value if isinstance(value, Mapping) else ()
        return keyed(dict.fromkeys(names, read_item))(value, place)

    return read
