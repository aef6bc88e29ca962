"""How a file was read: the column for each role and why, the units, the rows skipped, the sums."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from .i18n import tr

# Why a column was taken for a role.
CHOSEN, SAME_NAME, USUAL_NAME, BY_VALUES = "fields", "name", "usual_name", "values"


@dataclass
class Account:
    """A reader fills it in as it goes. Its texts are in the language of the run."""

    name: str
    role: str  # such as "zone table"
    rows: int = 0  # between the header and any footnotes
    headings: list[str] = field(default_factory=list)
    columns: dict[str, tuple[str, str]] = field(default_factory=dict)  # role: heading, why
    units: dict[str, str] = field(default_factory=dict)  # by role
    skipped: dict[str, int] = field(default_factory=dict)  # rows, by reason
    totals: dict[str, float] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)  # whole sentences

    def take(self, role: str, heading: object, why: str) -> None:
        self.columns[role] = str(heading), why

    def remark(self, sentence: str) -> None:
        if sentence not in self.remarks:
            self.remarks.append(sentence)

    @property
    def unread(self) -> list[str]:
        taken = {heading for heading, _ in self.columns.values()}
        return [heading for heading in self.headings if heading not in taken]

    def to_json(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "role": self.role,
            "rows": self.rows,
            "columns": [
                {"role": role, "heading": heading, "why": why}
                for role, (heading, why) in self.columns.items()
            ],
            "unread": self.unread,
            "units": dict(self.units),
            "skipped": dict(self.skipped),
            "totals": {name: float(total) for name, total in self.totals.items()},
            "remarks": list(self.remarks),
        }


def account_title(account: Mapping[str, Any]) -> str:
    """Write the title of an account that is in its JSON form."""
    return tr("{name} ({role}), rows: {rows:,}").format(**account)


def account_lines(account: Mapping[str, Any]) -> list[str]:
    """Write an account that is in its JSON form as plain text."""
    reasons = {
        CHOSEN: tr("chosen in the study"),
        SAME_NAME: tr("by its name"),
        USUAL_NAME: tr("a usual name for it"),
        BY_VALUES: tr("by its values"),
    }
    lines = list(account["remarks"])
    lines += [f'{c["role"]}: "{c["heading"]}" ({reasons[c["why"]]})' for c in account["columns"]]
    parts = {
        tr("Units: {listed}"): [f"{role} {unit}" for role, unit in account["units"].items()],
        tr("Columns not read: {listed}"): account["unread"],
        tr("Rows skipped: {listed}"): [f"{n:,} ({why})" for why, n in account["skipped"].items()],
        tr("Totals: {listed}"): [
            f"{name} {total:,.2f}".rstrip("0").rstrip(".")
            for name, total in account["totals"].items()
        ],
    }
    return lines + [text.format(listed="; ".join(items)) for text, items in parts.items() if items]
