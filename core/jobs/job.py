"""What every job is: typed options that can be run on a study, and a typed answer."""

from __future__ import annotations

import json
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

import pandas as pd

from ..base.findings import Finding, WithFindings
from ..base.progress import Monitor
from ..solving.session import Session
from ..study.study import Study

Rows = list[dict[str, Any]]  # a small table, with None for a blank
AnyAnswer = TypeVar("AnyAnswer", covariant=True)


class Job(ABC, Generic[AnyAnswer]):
    """A subclass is a frozen dataclass of options.

    It refuses a destination that it could not write, works out an outcome such as a `Result`, has
    that save itself, and answers with what a front end shows. Options and answer pass to and from
    the child process, so they hold only JSON values, paths, a study and further such dataclasses.
    """

    @abstractmethod
    def run(self, study: Study, session: Session, monitor: Monitor) -> AnyAnswer: ...


@dataclass(frozen=True)
class Answer(WithFindings):
    findings: list[Finding]
    notes: list[str]  # what was done, and which files were kept
    converged: bool

    @property
    def is_sketch(self) -> bool:
        return self.has_finding("sketch-trips")


def rows_of(table: pd.DataFrame) -> Rows:
    plain = pd.DataFrame(table.drop(columns="geometry", errors="ignore"))
    return json.loads(plain.to_json(orient="records", double_precision=15))
