"""Marks the core's messages for translation."""

from __future__ import annotations


def tr(text: str) -> str:
    """Give it a literal, and fill in its named fields afterwards with `format`."""
    return text
