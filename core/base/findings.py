"""What a planner should know before using an answer: records with a code and a severity."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, Union, get_args

ERROR, WARNING, NOTE = "error", "warning", "note"
# Programs rely on the codes, so none may be renamed. docs/outputs.md says what each means.
# Each list has the most harmful first.
ErrorCode = Literal[
    "faulty-input", "empty-selection", "overlapping-systems", "not-converged", "infeasible"
]
# fmt: off
WarningCode = Literal[
    "sketch-trips", "length-unit", "doubtful-unit", "doubtful-value-of-time", "unreachable",
    "missing-routes", "benefit-withheld", "captive-trips", "doubtful-investment", "no-gates",
    "no-effect", "totals-differ", "rows-left-out", "doubtful-direction", "doubtful-reading",
    "unread-data", "repeated-rows", "missing-data", "doubtful-toll", "uncharged-crossing",
    "loose-end", "doubtful-change", "doubtful-zones", "better-tariff", "imprecise-benefit",
    "poor-fit", "few-segments", "pooled-slots", "slot-length", "period-edge", "assumed-value",
    "island", "gap", "dead-end", "wrong-way", "length", "speed", "unstable-ids", "not-validated",
    "repayment", "model-limit", "other",
]
NoteCode = Literal["no-free-route", "ramps-only", "no-ramp", "reading"]
Code = Union[ErrorCode, WarningCode, NoteCode]
SEVERITY_OF = {
    code: severity
    for severity, codes in ((ERROR, ErrorCode), (WARNING, WarningCode), (NOTE, NoteCode))
    for code in get_args(codes)
}
_RANK = {code: rank for rank, code in enumerate(SEVERITY_OF)}
# A check has always called these by name, and every other finding "input".
_ABOUT_A_PLACE = (
    "empty-selection", "overlapping-systems", "length-unit", "unreachable", "no-gates",
    "uncharged-crossing", "loose-end", "island", "gap", "dead-end", "wrong-way", "length", "speed",
    "no-free-route", "ramps-only", "no-ramp",
)
# fmt: on


@dataclass(frozen=True)
class Finding:
    """Something that is wrong or doubtful. `finding["code"]` and `dict(finding)` work too.

    Attributes:
        code: its kind, which is the same in every language and version.
        text: what it is and what to do, in the language of the run.
        severity: "error", "warning" or "note".
    """

    code: Code
    text: str
    # Not public: where it is, in the CRS of the roads. A point is a line of two equal vertices.
    lines: Sequence[Any] = field(default=(), compare=False, repr=False)

    @property
    def severity(self) -> str:
        return SEVERITY_OF[self.code]

    @property
    def kind(self) -> str:
        """Name the group in which a check lists it. Not public."""
        return self.code if self.code in _ABOUT_A_PLACE else "input"

    def __getitem__(self, key: str) -> str:
        return self.to_json()[key]

    def keys(self) -> Iterable[str]:
        return self.to_json().keys()

    def to_json(self) -> dict[str, str]:
        return {"code": self.code, "severity": self.severity, "text": self.text}


def by_harm(findings: Iterable[Finding]) -> list[Finding]:
    """List each finding once, the most harmful first."""
    return sorted(dict.fromkeys(findings), key=lambda finding: _RANK[finding.code])


class WithFindings:
    """The base of a dataclass that has `findings`. It puts the most harmful first."""

    findings: list[Finding]

    def __post_init__(self) -> None:
        object.__setattr__(self, "findings", by_harm(self.findings))

    @property
    def warnings(self) -> list[str]:
        return [finding.text for finding in self.findings if finding.severity != NOTE]

    def has_finding(self, code: Code) -> bool:
        """Tell whether a finding has this code. Not public."""
        return any(finding.code == code for finding in self.findings)
