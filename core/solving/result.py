"""Solved scenarios to a result, with the study's investment."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..appraisal.comparison import comparisons
from ..appraisal.investment.project import cash_flow_of, investment_warnings
from ..appraisal.solved import SolvedScenario
from ..base.about import VERSION
from ..base.errors import Findings
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.inputs import checksums
from ..network.checks import unit_errors
from ..results.result import Result
from ..results.tables import tabulate
from ..study.study import Study
from .scenarios import SOLVING_ENDS


def provenance_of(study: Study) -> dict[str, Any]:
    return {"tollscape": VERSION, "inputs": checksums(study)}


def result_of(
    study: Study, solved: Sequence[SolvedScenario], findings: Findings, monitor: Monitor
) -> Result:
    monitor.stage(tr("Making the tables"), SOLVING_ENDS)
    result = _with_investment(tabulate(study, solved, monitor), solved)
    for roads in {id(x.case): x.case.roads for x in solved}.values():
        findings.add(unit_errors(roads))
    found, readings = result.findings + findings.warned, findings.readings() + result.readings
    return replace(result, findings=found, readings=readings)


def _with_investment(result: Result, solved: Sequence[SolvedScenario]) -> Result:
    if (investment := result.study.investment) is None:
        return result
    compared = [x for x in comparisons(solved) if x.solved.name in investment.scenarios]
    cash_flow = cash_flow_of(investment, compared)
    converged = all(x.converged for x in compared)
    return replace(
        result,
        investment={**cash_flow.summary(), "converged": converged},
        tables={**result.tables, "cash_flow": cash_flow.table().assign(converged=converged)},
        findings=[*result.findings, *investment_warnings(result.study, cash_flow)],
    )
