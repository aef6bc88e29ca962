"""What is kept from one run to the next."""

from __future__ import annotations


class Session:
    """Pass the same one to several runs."""
