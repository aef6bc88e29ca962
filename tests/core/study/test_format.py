"""The study's JSON Schema, and the files of each release, which every later version must open."""

import json
import shutil
from pathlib import Path

import jsonschema
import pandas as pd
import pytest
from builders import CASES
from make_schema import json_schema
from releases import RELEASES, read, released, saved_files, short_name

import tollscape
from tollscape.cli import main
from tollscape.core.base.about import RESOURCES
from tollscape.core.base.progress import Monitor
from tollscape.core.results.saved import open_result
from tollscape.core.study.document import load_study, parse_study, study_text

SCHEMA = json.loads((RESOURCES / "study.schema.json").read_bytes())
STUDIES = [
    path
    for path in [
        *CASES.glob("*/*.json"),
        *RESOURCES.glob("examples/*/*.json"),
        *saved_files("**/study*.json"),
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


@pytest.mark.parametrize("file", saved_files("*/*/summary.json"), ids=short_name)
def test_a_saved_result_opens_whole_and_its_study_gives_it_again(file):
    folder = file.parent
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
    for key in ("npv", "benefit_cost_ratio", "financial_npv") if summary.get("investment") else ():
        assert saved.investment[key] == summary["investment"][key]
        assert again.investment[key] == pytest.approx(saved.investment[key], rel=1e-4)


@pytest.mark.parametrize(
    ("release", "name", "result"), [("0.1.0", "static", "result"), ("0.2.0", "town", "optimum")]
)
def test_a_saved_study_is_searched(release, name, result):
    folder = RELEASES[release] / name
    then = read(folder / result / "summary.json")["scenarios"][1]
    now = tollscape.optimize(folder / "study.json").scenarios[1]
    assert all(now[key] == then[key] for key in then.keys() & {"tariff", "tariffs"})


@pytest.mark.parametrize("file", saved_files("**/summary.json"), ids=short_name)
def test_a_saved_result_is_reported(file, tmp_path):
    top = next(folder for folder in file.parents if folder.parent in RELEASES.values())
    shutil.copytree(top, tmp_path, dirs_exist_ok=True)
    result = tmp_path / file.parent.relative_to(top)
    assert main(["report", str(result), "--out", str(tmp_path / "report")]) == 0
    page = (tmp_path / "report" / "report.html").read_text(encoding="utf-8")
    assert all(totals["name"] in page for totals in read(file)["scenarios"])


@pytest.mark.parametrize(("release", "name"), released("studies"))
def test_a_study_that_was_imported_or_given_trips_runs_to_its_totals(release, name):
    now = tollscape.run(RELEASES[release] / name).scenarios[0]
    for key, then in released("studies")[release, name].items():
        assert now[key] == pytest.approx(then, rel=1e-4), key


def test_an_example_is_copied_but_never_over_other_files(tmp_path, capsys):
    assert main(["example", "one-link", "--out", str(tmp_path)]) == 0
    assert load_study(tmp_path / "study.json").network.path.is_file()
    (tmp_path / "study.json").write_text("{}")
    assert main(["example", "one-link", "--out", str(tmp_path)]) == 2
    assert (tmp_path / "study.json").read_text() == "{}"
    assert "Choose another folder" in capsys.readouterr().err
