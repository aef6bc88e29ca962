"""A short name for a value, the same in every process and on every machine."""

from __future__ import annotations

import hashlib
import json
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any

import numpy as np

_SQLITE_HEADER_BYTES = 100


def digest_of(*parts: Any) -> str:
    """Digest JSON values, arrays and dataclasses. Fields that are not compared do not count."""
    return hashlib.sha256(json.dumps(parts, default=_json_form).encode()).hexdigest()[:20]


def file_digest(path: Path, start: int = 0) -> str:
    """Take the SHA-256 of a file from a byte on."""
    digest = hashlib.sha256()
    with path.open("rb") as file:
        file.seek(start)
        while block := file.read(2**20):
            digest.update(block)
    return digest.hexdigest()


def content_digest(path: Path) -> str:
    """Digest what a file holds. SQLite rewrites its header when QGIS merely opens a GeoPackage."""
    return file_digest(path, _SQLITE_HEADER_BYTES if path.suffix.lower() == ".gpkg" else 0)


def _json_form(value: Any) -> Any:
    if is_dataclass(value):
        return [getattr(value, field.name) for field in fields(value) if field.compare]
    if not isinstance(value, np.ndarray):
        return str(value)
    if value.dtype == object:
        return value.tolist()
    return value.shape, hashlib.sha256(value.tobytes()).hexdigest()
