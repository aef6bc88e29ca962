"""The study's JSON Schema, and files of format 1, which every later version must open.

Never write `format_1/` anew: it stands for what users have on their disks.
"""

import json
import shutil
from pathlib import Path

import jsonschema
import pandas as pd
import pytest
from builders import CASES

import tollscape
from tollscape.cli import main
from tollscape.core.base.about import RESOURCES
from tollscape.core.base.progress import Monitor
from tollscape.core.results.folder import open_result
from tollscape.core.study.document import load_study, parse_study, study_text
from tollscape.core.study.json_schema import json_schema

SAVED = Path(__file__).parents[2] / "format_1"
SCHEMA = json.loads((RESOURCES / "study.schema.json").read_bytes())
STUDIES = [
    path
    for path in [
        *CASES.glob("*/*.json"),
        *RESOURCES.glob("examples/*/*.json"),
        *SAVED.rglob("study*.json"),
    ]
    if "expected" not in path.name
]


def test_the_schema_file_is_that_of_the_readers():
    jsonschema.Draft7Validator.check_schema(SCHEMA)
    assert json_schema() == SCHEMA, "run scripts/make_schema.py"


@pytest.mark.parametrize("path", STUDIES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_studies_fit_the_schema_as_typed_and_as_saved(path):
    validator, study = jsonschema.Draft7Validator(SCHEMA), load_study(path)
    saved = json.loads(study_text(study, path.parent))
    for document in (json.loads(path.read_bytes()), {"$schema": "study.schema.json", **saved}):
        validator.validate(document)
        assert parse_study(document, path.parent) == study


@pytest.mark.parametrize(
    "fault",
    [
        {"nework": {}},
        {"format": 2},
        {"classes": [{"name": "car"}]},
        {"classes": [{"name": "car", "value_of_time": 0}]},
        {"model": {"type": "probit"}},
        {"model": {"type": "commute", "start": "25:00"}},
        {"scenarios": [{"name": "a", "tariff": {"base": -1}}]},
        {"scenarios": [{"name": "a", "tariff": {"bands": [[6]]}}]},
        {"scenarios": [{"name": "a", "tariff": {"by_class": {"car": {"bass": 1}}}}]},
        {"optimize": {"variables": {"base": {"least": 0}}}},
        {"network": {"units": {"length": "furlong"}}},
    ],
)
def test_the_schema_and_the_reader_refuse_the_same(fault):
    document = {"classes": [{"name": "car", "value_of_time": 50}], **fault}
    assert not jsonschema.Draft7Validator(SCHEMA).is_valid(document)
    with pytest.raises(tollscape.InputError):
        parse_study(document, Path())


@pytest.mark.parametrize("kind", ["static", "commute"])
def test_a_saved_result_opens_whole_and_its_study_gives_it_again(kind):
    folder = SAVED / kind / "result"
    summary, saved = (
        json.loads((folder / "summary.json").read_bytes()),
        open_result(folder).load(Monitor()),
    )
    for name, table in {
        "links": saved.links,
        "ramp_pairs": saved.ramp_pairs,
        **saved.tables,
    }.items():
        written = pd.read_csv(folder / f"{name}.csv").select_dtypes("float").dropna(axis=1)
        assert table[written.columns].to_numpy() == pytest.approx(written.to_numpy())
    assert list(saved.tables) == summary["tables"]
    assert saved.links.geometry.length.min() > 0

    again = tollscape.run(folder / "study-as-run.json")
    for then, now in zip(summary["scenarios"], again.scenarios):
        assert then.keys() <= now.keys()
        for key in ("total_time_min", "revenue", "co2_kg", "trips_assigned"):
            assert now[key] == pytest.approx(then[key], rel=1e-5)
    assert set(saved.links.columns) <= set(again.links.columns)


def test_a_saved_study_is_searched_and_a_saved_result_reported(tmp_path):
    shutil.copytree(SAVED / "static", tmp_path, dirs_exist_ok=True)
    then = json.loads((tmp_path / "result" / "summary.json").read_bytes())["scenarios"][1]
    assert tollscape.optimize(tmp_path / "study.json").scenarios[1]["tariff"] == then["tariff"]
    assert main(["report", str(tmp_path / "result"), "--out", str(tmp_path / "report")]) == 0
    assert "optimum" in (tmp_path / "report" / "report.html").read_text(encoding="utf-8")


def test_an_example_is_copied_but_never_over_other_files(tmp_path, capsys):
    assert main(["example", "one-link", "--out", str(tmp_path)]) == 0
    assert load_study(tmp_path / "study.json").network.path.is_file()
    (tmp_path / "study.json").write_text("{}")
    assert main(["example", "one-link", "--out", str(tmp_path)]) == 2
    assert (tmp_path / "study.json").read_text() == "{}"
    assert "Choose another folder" in capsys.readouterr().err
