"""Warnings are records with a code and a severity, and the most harmful come first."""

import json
import re
from pathlib import Path

from builders import study, trips, two_routes
from releases import RELEASES

import tollscape
from tollscape.core.base import i18n
from tollscape.core.base.findings import SEVERITY_OF
from tollscape.core.results.saved import open_result


def troubled():
    """Its OD pair is listed twice, some trips have no route, and it stops before it converges."""
    document = study({"base": 300}, model={"max_iterations": 1})
    demand = trips((1, 2, 900), (1, 2, 900), (2, 1, 5))
    return tollscape.run(document, network=two_routes(alpha=0.9), demand=demand)


def test_the_most_harmful_come_first_and_are_saved_with_their_codes(tmp_path):
    result = troubled()
    assert [(x.code, x.severity) for x in result.findings] == [
        ("not-converged", "error"),
        ("unreachable", "warning"),
        ("repeated-rows", "warning"),
    ]
    assert result.warnings == [x["text"] for x in result.findings]
    tollscape.save(result, tmp_path)
    summary = json.loads((tmp_path / "summary.json").read_bytes())
    assert summary["warnings"] == result.warnings
    assert summary["findings"] == [
        {key: x[key] for key in ("code", "severity", "text")} for x in result.findings
    ]
    assert open_result(tmp_path).findings == result.findings


def test_the_codes_are_the_same_in_japanese(monkeypatch):
    english = troubled()
    monkeypatch.setattr(i18n, "_language", "ja")
    japanese = troubled()
    assert [x.code for x in japanese.findings] == [x.code for x in english.findings]
    assert set(japanese.warnings).isdisjoint(english.warnings)


def test_the_warnings_that_a_release_saved_open_in_their_order():
    files = [file for folder in RELEASES.values() for file in folder.glob("*/*/summary.json")]
    saved = {file.parent: json.loads(file.read_bytes())["warnings"] for file in files}
    assert any(saved.values())
    assert {folder: open_result(folder).warnings for folder in saved} == saved


def test_the_manual_lists_every_code_in_its_order():
    page = (Path(__file__).parents[3] / "docs/outputs.md").read_text(encoding="utf-8")
    rows = page.partition("## Findings")[2].partition("\n## ")[0].splitlines()
    cells = " ".join(row.split("|")[2] for row in rows if row.startswith("|"))
    assert re.findall("`(.+?)`", cells) == list(SEVERITY_OF)
