"""The study file: what it rejects, and that it survives being written."""

import json
from pathlib import Path

import pytest
from builders import CASES, problems_of, study

import tollscape
from tollscape.core.base.about import RESOURCES
from tollscape.core.study.document import load_study, study_text


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (
            {"tariff": {"per_kn": 3}},
            'scenarios > base > tariff: unknown key "per_kn". Did you mean "per_km"?',
        ),
        ({"model": {"type": "logt"}}, 'Did you mean "logit"?'),
        ({"tariff": {"base": [1, 2]}}, "base: has 2 values for 1 slots"),
        ({"tariff": {"base": -1}}, "must be a number of 0 or more, but is -1"),
        ({"tariff": {"base": True}}, "must be a number"),
        ({"tariff": {"base": float("nan")}}, "must be a number"),
        ({"tariff": {"min": 5, "max": 4}}, "the floor (min) is above the cap"),
        ({"tariff": {"bands": [[9, 1], [3, 2]]}}, "each limit must be above the one before"),
        ({"tariff": {"class_factor": {"cars": 2}}}, 'no class "cars". Did you mean "car"?'),
        ({"tariff": {"by_class": {"bus": {"base": 1}}}}, 'no class "bus"'),
        ({"slots": [{"name": "a"}, {"name": "A"}]}, 'two are named "a"'),
        ({"slots": [{"name": "a"}, {"name": "b"}], "model": {"slot_theta": 1}}, "may not exceed"),
        (
            {"slots": [{"name": "a", "share": 0.5}, {"name": "b", "share": 0.5}]},
            "Set slot_theta to 0",
        ),
        ({"classes": [{"name": "car"}]}, '"value_of_time" is missing'),
        ({"format": 2}, "newer Tollscape"),
    ],
)
def test_a_faulty_study_is_explained(keys, message):
    assert message in "\n".join(problems_of(study(**keys)))


def test_all_faults_are_reported_at_once():
    assert len(problems_of(study({"bas": 1, "tax": "x"}, {"gap": 0}))) == 3


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('{"name": "a"\n"currency": "b"}', "line 2, column 1"),
        ('{"name": 1, "name": 2}', "stands twice"),
        ("[]", "object"),
    ],
)
def test_a_broken_file_is_named(tmp_path, content, message):
    (tmp_path / "my.json").write_text(content)
    (problem,) = problems_of(tmp_path / "my.json")
    assert problem.startswith("my.json") and message in problem


@pytest.mark.parametrize(
    "path", [CASES / "stepped-toll/study.json", *sorted(RESOURCES.glob("examples/*/study.json"))]
)
def test_a_study_written_elsewhere_reads_back_equal(path, tmp_path):
    original = load_study(path)
    (tmp_path / "copy.json").write_text(study_text(original, tmp_path), encoding="utf-8")
    assert load_study(tmp_path / "copy.json") == original


def test_the_version_is_the_same_for_qgis_and_pip():
    pyproject = (Path(__file__).parents[3] / "pyproject.toml").read_text()
    assert f"version = {json.dumps(tollscape.__version__)}" in pyproject
