"""The bundled studies."""

from __future__ import annotations

import shutil
from pathlib import Path

from ..base.about import RESOURCES
from ..base.errors import InputError
from ..base.i18n import tr
from ..io.saving.other_studies import has_same_content
from ..io.saving.staging import staged

_FOLDER = RESOURCES / "examples"


def example_names() -> list[str]:
    return sorted(folder.name for folder in _FOLDER.iterdir())


def copy_example(name: str, folder: Path, *, keeps_changes: bool = False) -> Path:
    """Copy an example, and return its study file. No file is ever replaced."""
    files = list((_FOLDER / name).iterdir())
    for file in [] if keeps_changes else files:
        if (copy := folder / file.name).exists() and not has_same_content(copy, file):
            message = tr("{path} exists, and is not the example's. Choose another folder.")
            raise InputError(message.format(path=copy))
    if missing := [file for file in files if not (folder / file.name).exists()]:
        with staged(folder) as stage:
            for file in missing:
                shutil.copyfile(file, stage / file.name)
    return folder / "study.json"
