"""The core's messages in the user's language. It reads Qt's translation files without Qt."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from .about import RESOURCES

CONTEXT, VARIABLE = "Tollscape", "TOLLSCAPE_LANGUAGE"
# In a .qm file: the length of its signature, a section's tag, and the tags within that section.
_SIGNATURE_BYTES, _MESSAGES = 16, 0x69
_END, _TRANSLATION, _SOURCE = 1, 3, 6

_language = os.environ.get(VARIABLE, "")


def tr(text: str) -> str:
    """Give it a literal, and fill in its named fields afterwards with `format`."""
    return catalogue(_language).get(text, text)


def use_language(language: str) -> None:
    global _language
    _language = language


def current_language() -> str:
    """Return the language's two-letter code: "en" unless there is a translation."""
    return translation_file(_language).stem[-2:] if catalogue(_language) else "en"


def translation_file(language: str) -> Path:
    """Name the file of a language, which may be given as a whole locale, such as "ja_JP"."""
    return RESOURCES / "i18n" / f"tollscape_{re.sub('[^a-z].*', '', language.lower())}.qm"


@cache
def catalogue(language: str) -> dict[str, str]:
    path, translations = translation_file(language), {}
    if path.is_file():
        sections = dict(_records(path.read_bytes()[_SIGNATURE_BYTES:]))
        for tag, content in _records(sections[_MESSAGES]):
            if tag == _TRANSLATION:
                translation = content.decode("utf-16-be")
            elif tag == _SOURCE:
                translations[content.decode()] = translation
    return translations


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    offset = 0
    while offset < len(data):
        tag, offset = data[offset], offset + 1
        if tag != _END:
            length = max(int.from_bytes(data[offset : offset + 4], "big", signed=True), 0)
            yield tag, data[offset + 4 : offset + 4 + length]
            offset += 4 + length
