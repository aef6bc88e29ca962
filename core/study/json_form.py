"""Writes a study, or a part of one, as JSON values."""

from __future__ import annotations

import dataclasses
import os
from collections.abc import Mapping
from dataclasses import MISSING
from pathlib import Path
from typing import Any


def to_json(value: Any, folder: Path | None = None) -> Any:
    """Return the JSON form of a study or a part. Paths are relative to `folder`, if given.

    Numbers and choices are written even where they equal the default, so that a saved study
    keeps its meaning. Only a dataclass marked `sparse` leaves them out.
    """
    if dataclasses.is_dataclass(value):
        sparse = getattr(value, "sparse", False)
        document = {}
        for field in dataclasses.fields(value):
            if not field.metadata:
                continue
            item = getattr(value, field.name)
            is_default = field.default_factory is not MISSING and item == field.default_factory()
            if not (is_default and (sparse or item in (None, "", (), {}))):
                document[field.name] = to_json(item, folder)
        return document
    if isinstance(value, Mapping):
        return {name: to_json(item, folder) for name, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [to_json(item, folder) for item in value]
    if isinstance(value, Path):
        return _relative(value, folder).as_posix()
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return int(value)
    return value


def _relative(path: Path, folder: Path | None) -> Path:
    if folder is None:
        return path
    try:
        return Path(os.path.relpath(path, folder))
    except ValueError:  # on another Windows drive
        return path
