"""Tells the encoding of text that does not declare it."""

from __future__ import annotations

import codecs
import re
import struct
from pathlib import Path

from .errors import Findings, InputError
from .i18n import tr

SHIFT_JIS = "cp932"
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_BYTES = 4_000_000
# In Shift-JIS, signs, kana and the common kanji start with a byte up to this one.
_LAST_COMMON_LEAD = 0x98


def decode(data: bytes, encoding: str | None, name: str, findings: Findings) -> str:
    encoding = next((kind for mark, kind in _MARKS if data.startswith(mark)), encoding)
    if encoding is None and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    if encoding is None and is_shift_jis(data):
        encoding = SHIFT_JIS
        findings.note(tr("{name} was read as Shift-JIS.").format(name=name))
    try:
        return data.decode(encoding or "utf-8").rstrip("\x1a")
    except LookupError as error:
        message = tr(
            '{name}: the encoding "{encoding}" is not known. Use one such as utf-8 or cp932.'
        )
        raise InputError(message.format(name=name, encoding=encoding)) from error
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        message = tr(
            "{name}, line {line}: the text is not {value}. Save the file as UTF-8, or set its "
            '"encoding" (cp932 for Shift-JIS, cp1252 for Western European).'
        )
        raise InputError(message.format(name=name, line=line, value=encoding or "UTF-8")) from error


def is_shift_jis(data: bytes) -> bool:
    """Tell Shift-JIS by its everyday Japanese: many code pages decode as it without error."""
    if _is_utf8(data):
        return False
    text = data[:_SAMPLE_BYTES].decode(SHIFT_JIS, errors="replace")
    words = re.findall(r"[^\x00-\x7f]+", text)
    letters = [letter.encode(SHIFT_JIS, errors="replace") for word in words for letter in word]
    common = sum(len(code) == 2 and code[0] <= _LAST_COMMON_LEAD for code in letters)
    return 2 * common > len(letters) and any(len(word) > 1 for word in words)


def shapefile_encoding(path: Path) -> str | None:
    """Guess the encoding of a shapefile's text, where its .cpg file is missing or untrue."""
    table, page = (sibling(path, suffix) for suffix in (".dbf", ".cpg"))
    declared = "" if page is None else page.read_text("ascii", errors="ignore").strip().upper()
    if table is None or declared not in ("", "UTF-8", "UTF8"):
        return None
    with table.open("rb") as file:
        data = file.read(_SAMPLE_BYTES)
    header_size = struct.unpack("<H", data[8:10].ljust(2))[0]
    names = (data[start : start + 11].split(b"\0")[0] for start in range(32, header_size - 1, 32))
    text = b" ".join([*names, data[header_size:]])
    if text.isascii():
        return None
    return "utf-8" if _is_utf8(text) else SHIFT_JIS if is_shift_jis(text) else None


def sibling(path: Path, suffix: str) -> Path | None:
    """Find one of a shapefile's files, whose ending may be in capitals."""
    candidates = (path.with_suffix(ending) for ending in (suffix, suffix.upper()))
    return next((file for file in candidates if file.exists()), None)


def _is_utf8(data: bytes) -> bool:
    # A fixed-width field may end in the middle of a letter, so a few faults prove nothing.
    text = data.decode("utf-8", errors="replace")
    faults = text.count("\ufffd")
    return faults == 0 or len(re.findall(r"[\u0800-\ufffc]", text)) > 4 * faults
