"""A report's note of what it is about, by which later results know it for an outdated one."""

from __future__ import annotations

import contextlib
import glob
import hashlib
import json
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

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
    with contextlib.suppress(OSError, ValueError, KeyError, TypeError, AttributeError):
        found = re.search(rb"\n<!-- tollscape (.*) -->\s*\Z", page.read_bytes())
        note = json.loads(found[1] if found else "")
        if scenarios is None or note["result"] != _result_digest(scenarios):
            tables = {page.with_name(page.stem + end): own for end, own in note["files"].items()}
            same = [
                x for x, own in tables.items() if x.is_file() and _digest(x.read_bytes()) == own
            ]
            return [glob.escape(file.name) for file in (page, *same)]
    return []


def _result_digest(scenarios: Scenarios) -> str:
    return _digest(json_text(scenarios).encode())


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
