"""No job changes a file that another study reads."""

import json
import shutil

import pytest
from builders import CASES

import tollscape
from tollscape.core.io.staging import staged

NET = """<NUMBER OF ZONES> 2
<NUMBER OF NODES> 2
<FIRST THRU NODE> 1
<NUMBER OF LINKS> 1
<END OF METADATA>
1 2 1000 1 5 0.15 4 60 0 1 ;
"""
TRIPS = "<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n2 : {trips};\n"


def import_town(tmp_path, folder, trips=100, name="town"):
    (tmp_path / f"{name}_net.tntp").write_text(NET)
    (tmp_path / f"{name}_trips.tntp").write_text(TRIPS.format(trips=trips))
    return tollscape.import_study(tmp_path / f"{name}_net.tntp", folder).path


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def trips_of(study):
    return tollscape.run(study).scenarios[0]["trips_assigned"]


@pytest.mark.parametrize("study_name", ["study.json", "mine.json"])
def test_an_import_leaves_another_study_in_its_folder_alone(tmp_path, study_name):
    folder = shutil.copytree(CASES.parents[1] / "resources/examples/ring-radial", tmp_path / "ring")
    (folder / "study.json").rename(folder / study_name)
    before = contents(folder)
    with pytest.raises(tollscape.InputError, match="Choose a new folder"):
        import_town(tmp_path, folder)
    assert contents(folder) == before


def test_an_edited_study_that_is_imported_again_keeps_its_own_trips(tmp_path):
    study = import_town(tmp_path, tmp_path / "out")
    study.write_text(json.dumps({**json.loads(study.read_bytes()), "currency": "EUR"}))
    import_town(tmp_path, tmp_path / "out", trips=250)
    assert (trips_of(study), trips_of(study.with_name("study-earlier-1.json"))) == (250, 100)


def test_a_script_may_import_one_network_after_another_into_its_folder(tmp_path):
    study = import_town(tmp_path, tmp_path / "out")
    import_town(tmp_path, tmp_path / "out", trips=250, name="village")
    assert (trips_of(study), trips_of(study.with_name("study-earlier-1.json"))) == (250, 100)


def test_a_variant_beside_an_import_allows_only_the_same_tables_again(tmp_path):
    study = import_town(tmp_path, tmp_path / "out")
    variant = shutil.copyfile(study, study.with_name("variant.json"))
    import_town(tmp_path, tmp_path / "out")
    with pytest.raises(tollscape.InputError, match=r"demand\.csv .*variant\.json"):
        import_town(tmp_path, tmp_path / "out", trips=250)
    assert trips_of(variant) == 100


@pytest.mark.parametrize("reference", ["data/od.csv", "data\\od.csv", "./data/../data/od.csv"])
@pytest.mark.parametrize("is_removed", [False, True])
def test_a_study_in_the_folder_above_is_found(tmp_path, reference, is_removed):
    (tmp_path / "data").mkdir()
    (tmp_path / "data/od.csv").write_text("mine")
    (tmp_path / "broken.json").write_text("{")
    study = {"network": {}, "classes": [{"demand": reference}]}
    (tmp_path / "city.json").write_text(json.dumps(study))
    with (
        pytest.raises(tollscape.InputError, match=r"city\.json"),
        staged(tmp_path / "data", outdated=["od.csv"]) as stage,
    ):
        (stage / ("other.csv" if is_removed else "od.csv")).write_text("new")
    assert contents(tmp_path / "data") == {"od.csv": b"mine"}
