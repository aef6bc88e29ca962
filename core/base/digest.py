"""A short name for a value, the same in every process and on every machine."""

from __future__ import annotations

import hashlib
import json
from dataclasses import fields, is_dataclass
from typing import Any

import numpy as np


def digest_of(*parts: Any) -> str:
    """Of JSON values, arrays and dataclasses. Fields that are not compared do not count."""
    return hashlib.sha256(json.dumps(parts, default=_json_form).encode()).hexdigest()[:20]


def _json_form(value: Any) -> Any:
    if is_dataclass(value):
        return [getattr(value, field.name) for field in fields(value) if field.compare]
    if not isinstance(value, np.ndarray):
        return str(value)
    if value.dtype == object:
        return value.tolist()
    return value.shape, hashlib.sha256(value.tobytes()).hexdigest()
