"""The exceptions that users meet, and helpers for wording them."""

from __future__ import annotations

import difflib
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from .account import Account
from .findings import Code, ErrorCode, Finding
from .i18n import tr


class TollscapeError(Exception):
    """A failure whose message is written for the user."""


class InputError(TollscapeError):
    """The study or its data cannot be used. `problems` holds one message a fault."""

    def __init__(self, *problems: str) -> None:
        super().__init__("\n".join(problems))
        self.problems = problems


class OutputError(TollscapeError):
    """Files could not be written. What was there before is unchanged."""


class Cancelled(TollscapeError):
    """Raised by a progress callback to stop the work."""


class Findings:
    """Gathers faults, so that the user hears of them all at once, and warnings.

    Every reader is handed one, so it also carries `tick`, the chance to cancel.
    """

    def __init__(self, tick: Callable[[], None] = lambda: None) -> None:
        self.tick = tick
        self.problems: list[str] = []
        self.warned: list[Finding] = []
        self.notes: list[str] = []  # what was done for the user, and needs no action
        self.faulty_rows: dict[str, Any] = {}  # a `Table` for each message, to map its rows
        self.placed_faults: dict[str, Finding] = {}  # by text
        self.accounts: list[Account] = []  # of each table that was opened

    def fault(self, message: str) -> None:
        if message not in self.problems:
            self.problems.append(message)

    def warn(self, code: Code, text: str, lines: Sequence[Any] = ()) -> None:
        self.add([Finding(code, text, lines)])

    def add(self, warnings: Iterable[Finding]) -> None:
        self.warned = list(dict.fromkeys([*self.warned, *warnings]))

    @property
    def warnings(self) -> list[str]:
        return [finding.text for finding in self.warned]

    def placed_error(self, code: ErrorCode, text: str, lines: Sequence[Any]) -> InputError:
        """Make the error for a fault that a check can draw on the map."""
        self.placed_faults[text] = Finding(code, text, lines)
        return InputError(text)

    def note(self, message: str) -> None:
        if message not in self.notes:
            self.notes.append(message)

    def readings(self) -> list[dict[str, Any]]:
        """Return the accounts in JSON form; a table that was read twice alike stands once."""
        accounts = [account.to_json() for account in self.accounts]
        return [account for at, account in enumerate(accounts) if account not in accounts[:at]]

    @contextmanager
    def gathering(self) -> Iterator[None]:
        """Note an `InputError` from the block and carry on after it."""
        try:
            yield
        except InputError as error:
            for problem in error.problems:
                self.fault(problem)

    def raise_faults(self) -> None:
        if self.problems:
            raise InputError(*self.problems)


def listing(items: Sequence[object], most: int = 5) -> str:
    """List the first few items, and say how many more there are."""
    shown = ", ".join(str(item) for item in items[:most])
    return (
        shown
        if len(items) <= most
        else tr("{shown} and {value:,} more").format(shown=shown, value=len(items) - most)
    )


def pair_listing(pairs: Sequence[Sequence[object]], most: int = 5) -> str:
    """List the first few pairs of an origin and a destination."""
    text = tr("{origin} to {destination}")
    return listing([text.format(origin=a, destination=b) for a, b in pairs], most)


def named_rows(kind: str, labels: Sequence[object]) -> str:
    """Name rows, as in "lines 3, 4". `kind` tells what the rows of a table are to its user."""
    singular, plural = {
        "line": (tr("line {label}"), tr("lines {label}")),
        "row": (tr("row {label}"), tr("rows {label}")),
        "cell": (tr("cell {label}"), tr("cells {label}")),
        "feature": (tr("feature {label}"), tr("features {label}")),
    }[kind]
    return (plural if len(labels) > 1 else singular).format(label=listing(labels))


def suggestion(word: str, known: Iterable[object]) -> str:
    """Write a sentence that offers the known name nearest to `word`, or else all of them."""
    names = {str(name).lower(): str(name) for name in known}
    nearest = difflib.get_close_matches(word.lower(), names, n=1, cutoff=0.6)
    if nearest:
        return tr('Did you mean "{names}"?').format(names=names[nearest[0]])
    return tr("Use one of: {listed}.").format(listed=listing(list(names.values()), 20))
