"""No job changes a file that another study reads."""

import json
import shutil
from contextlib import suppress

import geopandas as gpd
import pytest
from builders import CASES

import tollscape
from tollscape.cli import main
from tollscape.core.base.progress import Monitor
from tollscape.core.io.formats.geopackage import write_geopackage
from tollscape.core.io.saving.other_studies import has_same_content
from tollscape.core.io.saving.staging import staged

RING = CASES.parents[1] / "resources/examples/ring-radial"
NET = """<NUMBER OF ZONES> 2
<NUMBER OF NODES> 2
<FIRST THRU NODE> 1
<NUMBER OF LINKS> 1
<END OF METADATA>
1 2 1000 1 5 0.15 4 60 0 1 ;
"""
TRIPS = "<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n2 : {trips};\n"


def import_town(tmp_path, folder, trips=100, name="town", net=NET):
    (tmp_path / f"{name}_net.tntp").write_text(net)
    (tmp_path / f"{name}_trips.tntp").write_text(TRIPS.format(trips=trips))
    return tollscape.import_study(tmp_path / f"{name}_net.tntp", folder).path


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def edit(study, **keys):
    study.write_text(json.dumps({**json.loads(study.read_bytes()), **keys}))


def trips_of(study):
    return tollscape.run(study).scenarios[0]["trips_assigned"]


@pytest.mark.parametrize("study_name", ["study.json", "mine.json"])
def test_an_import_leaves_another_study_in_its_folder_alone(tmp_path, study_name):
    folder = shutil.copytree(RING, tmp_path / "ring")
    (folder / "study.json").rename(folder / study_name)
    before = contents(folder)
    with pytest.raises(tollscape.InputError, match="Choose a new folder"):
        import_town(tmp_path, folder)
    assert contents(folder) == before


@pytest.mark.parametrize("demand", ["demand.csv", "./demand.csv", {"path": "../out/demand.csv"}])
def test_an_edited_study_that_is_imported_again_keeps_its_own_trips(tmp_path, demand):
    study = import_town(tmp_path, tmp_path / "out")
    cars = {"name": "car", "value_of_time": 2, "demand": demand}
    edit(study, name="Mine", classes=[cars], model={"type": "logit"}, scenarios=[{"name": "a"}])
    import_town(tmp_path, tmp_path / "out", trips=250)
    assert (trips_of(study), trips_of(study.with_name("study-earlier-1.json"))) == (250, 100)


def test_a_study_that_was_kept_before_blocks_no_import_and_keeps_its_trips(tmp_path):
    study = import_town(tmp_path, tmp_path / "out")
    edit(study, currency="EUR")
    for trips in (100, 250, 300):
        import_town(tmp_path, tmp_path / "out", trips=trips)
    assert (trips_of(study), trips_of(study.with_name("study-earlier-1.json"))) == (300, 100)


def test_making_trips_again_keeps_the_study_that_was_made_and_edited(tmp_path, capsys):
    def make(minutes):
        words = ["demand", str(RING / "study.json"), "--method", "sketch", "--out", str(tmp_path)]
        assert main([*words, "--mean-trip-min", minutes]) == 0

    make("17")
    edit(tmp_path / "study.json", name="My work")
    mine = tollscape.run(tmp_path / "study.json").scenarios
    make("19")
    assert "study.json is kept as study-earlier-1.json" in capsys.readouterr().out
    kept = tollscape.run(tmp_path / "study-earlier-1.json")
    assert (kept.study.name, kept.scenarios[0]["revenue"]) == ("My work", mine[0]["revenue"])
    assert tollscape.run(tmp_path / "study.json").scenarios[0]["revenue"] != mine[0]["revenue"]
    before = set(contents(tmp_path))
    make("19")
    assert set(contents(tmp_path)) == before


@pytest.mark.parametrize("place", ["city/made", "made"])
def test_an_import_leaves_the_roads_of_a_study_that_was_made_from_it(tmp_path, place):
    study = import_town(tmp_path, tmp_path / "city")
    made = json.loads(study.read_bytes())
    made["network"]["path"] = str(tmp_path / "city/links.csv")
    (tmp_path / place).mkdir()
    (tmp_path / place / "study.json").write_text(json.dumps(made), encoding="utf-16")
    with pytest.raises(tollscape.InputError, match=r"links\.csv .*made"):
        import_town(tmp_path, tmp_path / "city", net=NET.replace("1000", "500"))


@pytest.mark.parametrize("command", ["run", "optimize"])
def test_results_that_would_replace_a_studys_roads_are_refused_first(tmp_path, command, capsys):
    folder = import_town(tmp_path, tmp_path / "town").parent
    before = contents(folder)
    assert main([command, str(RING / "study.json"), "--out", str(folder)]) == 2
    assert "links.csv would be replaced" in capsys.readouterr().err
    assert contents(folder) == before


def test_a_study_with_a_typo_keeps_its_tables(tmp_path):
    study = import_town(tmp_path, tmp_path / "out")
    broken = study.read_text(encoding="utf-8").replace('"format": 1,', '"format": 1,,')
    study.write_text(broken, encoding="utf-8")
    assert main(["run", str(RING / "study.json"), "--out", str(study.parent)]) == 2
    import_town(tmp_path, tmp_path / "out", trips=250)
    kept = study.with_name("study-earlier-1.json")
    kept.write_text(kept.read_text(encoding="utf-8").replace(",,", ","), encoding="utf-8")
    assert (trips_of(study), trips_of(kept)) == (250, 100)


def test_a_table_of_the_job_that_the_user_gave_to_the_study_is_kept_with_it(tmp_path):
    words = ["demand", str(RING / "study.json"), "--method", "sketch", "--out", str(tmp_path)]
    assert main(words) == 0
    (tmp_path / "trip_ends.csv").write_text("mine")
    edit(tmp_path / "study.json", demand_model={"zone_data": "trip_ends.csv"})
    assert main(words) == 0
    kept = json.loads((tmp_path / "study-earlier-1.json").read_bytes())
    assert (tmp_path / kept["demand_model"]["zone_data"]).read_text() == "mine"


@pytest.mark.parametrize(
    ("kind", "name"), [("gmns", "link.csv"), ("gmns", "movement.csv"), ("tntp", "study_net.tntp")]
)
def test_an_export_keeps_the_files_that_it_changes(tmp_path, kind, name):
    (tmp_path / name).write_text("mine")
    for _ in range(2):
        tollscape.export_study(RING / "study.json", tmp_path, format=kind)
    assert [file.read_text() for file in tmp_path.glob("*-earlier-*")] == ["mine"]


def test_a_second_export_is_imported_with_its_own_trips_and_tells_of_leftovers(tmp_path):
    for trips in (100, 250):
        study = import_town(tmp_path, tmp_path / "town", trips=trips)
        tollscape.export_study(study, tmp_path / "gmns")
    assert (tmp_path / "gmns/demand-earlier-1.csv").exists()
    assert trips_of(tollscape.import_study(tmp_path / "gmns", tmp_path / "back").path) == 250
    cars = json.loads(study.read_bytes())["classes"][0]
    edit(study, classes=[cars, {**cars, "name": "van"}])
    tollscape.export_study(study, tmp_path / "gmns")
    assert trips_of(tollscape.import_study(tmp_path / "gmns", tmp_path / "back").path) == 500
    (tmp_path / "gmns/demand 2040.csv").write_text("mine")
    notes = tollscape.export_study(study, tmp_path / "gmns")
    assert any("also holds demand 2040.csv, which" in note for note in notes)


@pytest.mark.parametrize("option", [["--map"], ["--method", "sketch"]])
def test_the_maps_of_trips_keep_the_users_files_of_their_names(tmp_path, option):
    mine = {"trip_ends.csv": b"zone_id,origins,destinations\n1,2,3\n", "trips.gpkg": b"mine"}
    for name, content in mine.items():
        (tmp_path / name).write_bytes(content)
    for _ in range(2):
        assert main(["demand", str(RING / "study.json"), "--out", str(tmp_path), *option]) == 0
    assert sorted(x.read_bytes() for x in tmp_path.glob("*-earlier-*")) == sorted(mine.values())


def test_a_geopackage_is_the_same_until_its_rows_change(tmp_path):
    roads = gpd.read_file(RING / "roads.shp")
    files = [tmp_path / f"{number}.gpkg" for number in range(3)]
    for file, rows in zip(files, (roads, roads, roads[1:])):
        write_geopackage(file, {"roads": rows}, Monitor())
    assert has_same_content(*files[:2]) and not has_same_content(*files[1:])


def test_odd_files_nearby_stop_nothing(tmp_path):
    study = import_town(tmp_path, tmp_path / "out")
    edit(study, name="\ud800")
    with suppress(OSError):  # Windows may not allow links
        (tmp_path / "loop.json").symlink_to("loop.json")
    assert trips_of(import_town(tmp_path, tmp_path / "out", trips=250)) == 250


def test_a_json_file_that_is_no_study_stops_nothing(tmp_path):
    (tmp_path / "pipeline.json").write_text('{"network": "town", "reads": "out/demand.csv"}')
    import_town(tmp_path, tmp_path / "out")
    assert trips_of(import_town(tmp_path, tmp_path / "out", trips=250)) == 250


def test_an_example_is_refused_where_its_file_cannot_be_read(tmp_path, capsys):
    (tmp_path / "demand.csv").mkdir()
    assert main(["example", "ring-radial", "--out", str(tmp_path)]) == 2
    assert "demand.csv exists" in capsys.readouterr().err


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
