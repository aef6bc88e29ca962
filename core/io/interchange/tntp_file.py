"""The syntax of a TNTP file: metadata, a header in a comment, and rows of numbers."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...base.encoding import decode
from ...base.errors import Findings, InputError
from ...base.i18n import tr
from ...base.limits import check_count
from ..cells import heading_key

# Where spaces alone part the headings, some of them are still several words, and a unit.
_HEADING = re.compile(
    r"(?ix) (?: (?:init|term|tail|head|from|to|start|end)\s+node | free[\s-]+flow\s+time"
    r" | (?:speed\s+limit) | (?:critical|free)\s+speed | link\s+(?:type|id) | node\s+id | [^\s(]+ )"
    r" (?:\s*\(.*?\))?"
)


@dataclass(frozen=True)
class TntpFile:
    name: str
    metadata: dict[str, str]
    headers: list[str]  # the comments and lines of words above the first row, the nearest first
    lines: list[tuple[int, str]]  # each with its number

    @classmethod
    def read(cls, path: Path, findings: Findings, *, is_table: bool = True) -> TntpFile:
        try:
            check_count("bytes", path.stat().st_size, path.name)
            content = decode(path.read_bytes(), None, path.name, findings)
        except OSError as error:
            message = tr("{path} cannot be opened: {strerror}.")
            raise InputError(message.format(path=path, strerror=error.strerror)) from error
        metadata, headers = {}, []
        lines: list[tuple[int, str]] = []
        for number, line in enumerate(map(str.strip, content.splitlines()), 1):
            if match := re.match(r"<(.*?)>(.*)", line):
                metadata[" ".join(match[1].upper().split())] = match[2].strip()
            elif line.startswith(("~", "#")) or (is_table and not lines and line[:1].isalpha()):
                headers += [] if lines else [line]
            elif line.strip("; \t\x1a"):
                lines.append((number, line))
        return cls(path.name, metadata, headers[::-1], lines)

    def number(self, tag: str, default: float | None = None) -> float:
        if tag not in self.metadata and default is not None:
            return default
        with contextlib.suppress(KeyError, ValueError):
            if np.isfinite(value := float(self.metadata[tag].split("~")[0].strip("; \t"))):
                return value
        message = tr("{name} needs a number after <{tag}>. Add it.")
        raise InputError(message.format(name=self.name, tag=tag))

    def numbers(self, line_number: int, text: str, least: int) -> list[float]:
        """Read a line's numbers, which may be infinite or NaN."""
        try:
            values = [float(cell) for cell in re.split(r"[\s;:]+|,\s", text.split("~")[0]) if cell]
        except ValueError:
            values = []
        if len(values) < least:
            message = tr(
                '{name}, line {line_number}: "{text}" should hold {least} numbers or '
                "more. Correct it, or start a comment with ~."
            )
            raise InputError(
                message.format(name=self.name, line_number=line_number, text=text[:50], least=least)
            )
        return values


def split_header(header: str, width: int) -> list[str]:
    """Split out the headings of a table whose rows hold `width` numbers."""
    header = header.strip("~#; \t")
    by_tabs = [heading.strip() for heading in header.split("\t") if heading.strip()]
    return by_tabs if len(by_tabs) == width else _HEADING.findall(header.replace(",", " "))


def role_of(heading: str, names: Mapping[str, tuple[str, ...]]) -> str | None:
    """Find the role among whose `names` the heading is, its unit aside."""
    key = heading_key(re.sub(r"[(\[].*", "", heading))
    key = re.sub(r"(?<=.{3})(perlane|km|miles?|ft|feet|min(utes)?|sec(onds)?|hours?)$", "", key)
    return next((role for role, keys in names.items() if key in keys), None)


def companion(net_path: Path, *kinds: str) -> Path:
    """Name the file like the network's but for one of `kinds`, in any case; it may not exist."""
    match = re.fullmatch(r"(?i)(.*)(?<![a-z])net(?:work)?(?![a-z])(.*)", net_path.stem)
    start, end = (match[1], match[2]) if match else (f"{net_path.stem}_", "")
    stems = [heading_key(start + kind + ending) for ending in (end, "") for kind in kinds]
    suffixes = (net_path.suffix.lower(), ".tntp", ".txt", ".dat")
    files = [
        (stems.index(stem), suffixes.index(file.suffix.lower()), file)
        for file in net_path.parent.iterdir()
        if (stem := heading_key(file.stem)) in stems and file.suffix.lower() in suffixes
    ]
    return min(files)[2] if files else net_path.with_name(start + kinds[0] + end + net_path.suffix)
