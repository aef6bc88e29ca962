"""A study to and from its JSON form."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..base.encoding import decode
from ..base.errors import Findings, InputError
from ..base.i18n import tr
from ..base.limits import check_count
from .json_form import to_json
from .keys import record
from .rules.contradictions import contradictions
from .schema import Place
from .study import FORMAT, Study


def load_study(path: Path) -> Study:
    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        names = [name for name, _ in pairs]
        for name in names:
            if names.count(name) > 1:
                message = tr('{name}: the key "{key}" stands twice. Remove one.')
                raise InputError(message.format(name=path.name, key=name))
        return dict(pairs)

    try:
        check_count("bytes", path.stat().st_size, path.name)
        content = decode(path.read_bytes(), None, path.name, Findings())
        document = json.loads(content, object_pairs_hook=without_repeats)
    except OSError as error:
        message = tr("{path} cannot be opened: {strerror}. Check the path.")
        raise InputError(message.format(path=path, strerror=error.strerror)) from error
    except RecursionError as error:
        message = tr("{name} is nested too deeply to be a study.")
        raise InputError(message.format(name=path.name)) from error
    except json.JSONDecodeError as error:
        message = tr(
            "{name}, line {lineno}, column {colno}: not valid JSON ({msg}). Check the "
            "commas, quotes and brackets there."
        )
        text = message.format(name=path.name, lineno=error.lineno, colno=error.colno, msg=error.msg)
        raise InputError(text) from error
    return replace(parse_study(document, path.resolve().parent, path.name), file=path.resolve())


def parse_study(document: Any, folder: Path, label: str = "") -> Study:
    """Check a study's JSON form. Its relative paths start from `folder`."""
    place = Place(label, folder)
    version = document.get("format") if isinstance(document, Mapping) else None
    if isinstance(version, (int, float)) and version > FORMAT:
        message = tr("format {version} is from a newer Tollscape. Upgrade it.")
        raise InputError(place.says(message.format(version=version)))
    if isinstance(document, Mapping):  # "$schema" is for editors
        document = {name: part for name, part in document.items() if name != "$schema"}
    study = record(Study)(document, place)
    check_count("classes × slots", study.segment_count * len(study.slots), label or tr("The study"))
    check_count("scenarios", len(study.scenarios), label or tr("The study"))
    problems = dict.fromkeys(contradictions(study, place))
    if problems:
        raise InputError(*problems)
    return study


def study_text(study: Study, folder: Path) -> str:
    """Return the study as a file in `folder` would hold it."""
    return json_text(to_json(study, folder.resolve()))


def json_text(document: Any) -> str:
    """Return indented JSON in which a list of numbers takes one line."""
    spread = json.dumps(document, indent=2, ensure_ascii=False, default=str)
    numbers = r"\[\n((?:\s*(?:[-+.\deE]+|null),?\n)+)\s*\]"
    return re.sub(numbers, lambda match: f"[{' '.join(match[1].split())}]", spread) + "\n"
