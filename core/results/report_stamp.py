"""Stamps a report with a digest of its result, so that a later run can tell it is outdated."""

from __future__ import annotations

import contextlib
import glob
import hashlib
import json
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ..io.saving.staging import is_held, refuse_held_files
from ..study.document import json_text

REPORT_PAGE = "report.html"
Scenarios = Sequence[Mapping[str, Any]]


def stamped(html: str, scenarios: Scenarios, stem: str, beside: Iterable[Path]) -> str:
    """The page with a last line that names the result, and the files that belong with it."""
    files = {file.name.removeprefix(stem): _digest(file.read_bytes()) for file in beside}
    note = json.dumps({"result": _result_digest(scenarios), "files": files})
    return "\n".join([html, f"<!-- tollscape {note} -->", ""])


def outdated_report(page: Path, scenarios: Scenarios | None = None) -> list[str]:
    """Patterns for the report's files, unless it is about `scenarios`.

    A page that Tollscape did not write is the user's, and so is a table changed since.
    """
    # A program may keep others from even reading the page, and then nobody can tell whose it is.
    if not _can_be_read(page):
        refuse_held_files(page.parent, [glob.escape(page.name)], ())
    with contextlib.suppress(OSError, ValueError, KeyError, TypeError, AttributeError):
        match = re.search(rb"\n<!-- tollscape (.*) -->\s*\Z", page.read_bytes())
        note = json.loads(match[1] if match else "")
        if scenarios is None or note["result"] != _result_digest(scenarios):
            tables = {
                page.with_name(page.stem + end): digest for end, digest in note["files"].items()
            }
            unedited = [file for file, digest in tables.items() if _seems_unedited(file, digest)]
            return [glob.escape(file.name) for file in (page, *unedited)]
    return []


def _can_be_read(file: Path) -> bool:
    try:
        file.open("rb").close()
    except OSError:
        return False
    return True


def _seems_unedited(file: Path, digest: str) -> bool:
    try:
        return file.is_file() and _digest(file.read_bytes()) == digest
    except PermissionError:
        # If a program holds it, the user is asked to close it, and then it can be compared.
        return is_held(file)


def _result_digest(scenarios: Scenarios) -> str:
    return _digest(json_text(scenarios).encode())


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
