"""Solves every scenario of a `commute` study."""

from __future__ import annotations

from ...progress import Monitor
from ...result import Result
from ..problem import Problem, Report
from ..tolls import Tolls


def run_commute(
    problem: Problem, tolls: list[Tolls], reports: list[Report], monitor: Monitor
) -> Result:
    raise NotImplementedError
