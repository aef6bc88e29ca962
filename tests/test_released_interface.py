"""A program written against each release, which every later version must run.

It uses the public names alone. A release's `interface.json` lists what it took and what it wrote.
"""

import inspect
import json
import re
import shutil
import subprocess
import sys
from contextlib import redirect_stdout
from functools import cache
from io import StringIO
from pathlib import Path

import geopandas as gpd
import pandas as pd
import pytest
from osm_extracts import tolled_town_xml
from releases import RELEASES, contents, key_paths, lost, read, released
from shapely.geometry import box

import tollscape
from tollscape.cli import main

SAVED = RELEASES["0.1.0"]
TOWN = RELEASES["0.2.0"] / "town"
STATIC, COMMUTE = SAVED / "static" / "study.json", SAVED / "commute" / "study.json"
TABLES = {
    "survey.csv": "entry,exit,trips\n1,2,1000\n",
    "slots.csv": "origin,destination,slot,trips\n1,2,early,800\n1,2,peak,1200\n",
    "stranded.csv": "origin,destination,trips\n1,2,2000\n2,1,7\n",
    "t_net.tntp": "<NUMBER OF ZONES> 2\n<FIRST THRU NODE> 1\n<NUMBER OF LINKS> 2\n"
    "<END OF METADATA>\n1 2 100 1 10 0 4 0 0 1 ;\n1 2 100 2 5 0 4 0 10 1 ;\n",
    "t_trips.tntp": "<TOTAL OD FLOW> 10\n<END OF METADATA>\nOrigin 1\n 2 : 10.0;\n",
    "growth.csv": "zone_id,growth\n1,1.1\n3,1.2\n4,1\n5,1.1\n6,1\n",
    "speeds.csv": "highway,speed_kmh\nresidential,33\n",
    "city.osm": tolled_town_xml(),
}
# Each is followed by `--out` and its key.
COMMANDS = {
    "run": "run observed.json --skims csv",
    "run-omx": "run study.json --skims omx",
    "run-commute": "run commute/study.json",
    "check": "check stranded.json",
    "optimize": "optimize study.json",
    "optimize-commute": "optimize commute/search.json",
    "report": "report study.json",
    "report-results": "report run",
    "select": "select study.json --link 3 --link 1 --nodes 1 11 --nodes 12 2",
    "validate": "validate observed.json --compare equilibrium --compare study.json",
    "calibrate": "calibrate observed.json --fit slots --fit value_of_time",
    "calibrate-theta": "calibrate observed.json --fit route_theta",
    "calibrate-diversion": "calibrate diversion.json --fit diversion",
    "example-bay-city": "example bay-city",
    "example-ring-radial": "example ring-radial",
    "example-one-link": "example one-link",
    "export": "export study.json --format gmns",
    "import-gmns": "import export --length-unit km",
    "import-tntp": "import t_net.tntp --length-unit mi --distance-factor 2 --toll-factor 0.1",
    # Since 0.2.0.
    "run-town": "run town/study.json --skims csv",
    "run-risk": "run risk.json",
    "run-less": "run study.json --tables links,slot_shift --formats csv",
    "optimize-town": "optimize town/study.json --tables all --formats gpkg",
    "optimize-points": "optimize points.json",
    "report-town": "report run-town --tables all --formats xlsx,csv",
    "select-town": "select town/today.json --link 8",
    "validate-town": "validate town/today.json",
    "calibrate-trips": "calibrate town/today.json --fit trips",
    "demand-gravity": "demand town/today.json --method gravity --mean-trip-min 13",
    "demand-growth": "demand town/today.json --method growth --zone-data growth.csv",
    "demand-sketch": "demand town/today.json --method sketch",
    "demand-map": "demand town/today.json --map",
    "demand-map-scenario": "demand town/study.json --map 2045",
    "export-turns": "export town/today.json --format gmns",
    "export-tntp": "export town/today.json --format tntp",
    "import-turns": "import export-turns",
    "import-osm": "import city.osm --smallest-road residential --cell-km 0.4",
    "import-osm-zones": "import city.osm --zones districts.gpkg --road-defaults speeds.csv",
}


def command(*words):
    return main([str(word) for word in words])


def lost_from(name, folder):
    """What the folder lacks of all that any release wrote for the command."""
    records = [then for (_, key), then in released("commands").items() if key == name]
    assert records
    return [gone for then in records for gone in lost(then, contents(folder))]


def frames(result):
    """The columns or keys of each part of a `Result`."""
    names = ("summary", "links", "ramp_pairs", "unassigned", "skims", "slot_shift")
    parts = {name: getattr(result, name) for name in names}
    parts |= {f"tables/{name}": table for name, table in result.tables.items()}
    columns = {name: list(part.columns) for name, part in parts.items() if part is not None}
    names = ("scenarios", "readings", "investment")
    return {**{name: sorted(key_paths(getattr(result, name))) for name in names}, **columns}


def trip_frames(trips):
    """The columns of each part of a `TripTable`."""
    parts = {name: getattr(trips, name) for name in ("table", "desire_lines", "trip_ends")}
    parts |= {f"tables/{name}": table for name, table in trips.tables.items()}
    return {name: list(part.columns) for name, part in parts.items()}


def kind_of(name):
    value = getattr(tollscape, name)
    return "class" if inspect.isclass(value) else "function" if callable(value) else "value"


def signature(name):
    """Each argument's kind, and its default if it has one."""
    return {
        key: [
            argument.kind.name,
            *([] if argument.default is argument.empty else [argument.default]),
        ]
        for key, argument in inspect.signature(getattr(tollscape, name)).parameters.items()
    }


def flags(name):
    """The flags that a command's help names, and the choices that it lists."""
    with redirect_stdout(StringIO()) as shown, pytest.raises(SystemExit):
        command(name, "--help")
    choices = ",".join(re.findall(r"\{(\S+)\}", shown.getvalue()))
    return {*re.findall(r"--\w[\w-]*\w", shown.getvalue()), *filter(None, choices.split(","))}


def write_corridors(folder):
    """Eight separate pairs of routes, and a survey of them that fixes the diversion curve."""
    links = ["link_id,from_node,to_node,road_type,length,speed,capacity,WKT"]
    trips, survey = ["origin,destination,trips"], ["origin,destination,expressway,surface"]
    for i, km in enumerate((6, 9, 12, 15, 20, 25, 30, 40)):
        a, b, on, off = (10 * i + n for n in (1, 2, 3, 4))
        y, speed = 1000 * i, (25, 40, 32)[i % 3]
        place = {a: f"0 {y}", b: f"{km}000 {y}", on: f"0 {y + 300}", off: f"{km}000 {y + 300}"}
        for start, end, road in (
            (a, b, f"arterial,{km},{speed}"),
            (a, on, "ramp,0.3,40"),
            (on, off, f"expressway,{km},80"),
            (off, b, "ramp,0.3,40"),
        ):
            line = f"LINESTRING ({place[start]}, {place[end]})"
            links.append(f'{len(links)},{start},{end},{road},9000,"{line}"')
        ratio = (km * 0.75 + 0.9 + 6) / (km * 60 / speed)
        users = round(1000 * (1 - 0.4 * km**-0.5) / (1 + 0.3 * km**0.2 * ratio**4))
        trips.append(f"{a},{b},1000")
        survey.append(f"{a},{b},{users},{1000 - users}")
    for name, lines in (("corridors", links), ("corridor-trips", trips), ("diversion", survey)):
        (folder / f"{name}.csv").write_text("\n".join(lines) + "\n")


def write_inputs(folder):
    shutil.copytree(STATIC.parent, folder, dirs_exist_ok=True)
    shutil.copytree(COMMUTE.parent, folder / "commute")
    shutil.copytree(TOWN, folder / "town")
    halves = [box(west, 0.999, west + 0.004, 1.008) for west in (8.9995, 9.0035)]
    districts = gpd.GeoDataFrame({"zone_id": ["west", "east"]}, geometry=halves, crs=4326)
    districts.to_file(folder / "districts.gpkg", driver="GPKG")
    for name, text in TABLES.items():
        (folder / name).write_text(text)
    write_corridors(folder)
    study = read(STATIC)
    car = {"name": "car", "value_of_time": 50, "demand": "demand.csv"}
    observed = {"counts": "counts.csv", "ramp_survey": "survey.csv", "slot_trips": "slots.csv"}
    plain = {"network": study["network"], "classes": [car]}
    tolled = [{"name": "toll", "tariff": {"base": 300}}]
    search = {"method": "grid", "variables": {"base": {"levels": [0, 400]}}}
    town = {key: part for key, part in read(TOWN / "study.json").items() if key != "optimize"}
    del town["investment"]
    wider = {
        "name": "wider",
        "network": {"change": [{"links": {"ids": [3]}, "set": {"speed": 99}}]},
    }
    risk = dict.fromkeys(("value_of_time", "demand", "cost"), (0.9, 1, 1.1))
    risk |= {"elasticity": [-0.3, -0.2, -0.1], "draws": 10, "seed": 2, "tolerance": 0}
    investment = {"scenarios": ["wider"], "opens": 2030, "periods_a_year": 900, "risk": risk}
    by_link = {"base": {"min": 0, "max": 500, "by_link": True}}
    studies = {
        "town/today": {
            **town,
            "toll_systems": town["toll_systems"][:1],
            "scenarios": town["scenarios"][:1],
        },
        "risk": {
            **plain,
            "scenarios": [{"name": "today"}, wider],
            "investment": {**investment, "capital": {"2029": 1e8}, "preset": "mlit-2025"},
            "currency": "JPY",
        },
        "points": {
            **plain,
            "toll_systems": [{"name": "roads", "links": {"ids": [1, 3]}, "charge": "links"}],
            "optimize": {"variables": by_link, "toll_points": 1, "starts": 1},
        },
        "observed": {**study, "observed": observed, "scenarios": study["scenarios"] + tolled},
        "stranded": {**plain, "classes": [{**car, "demand": "stranded.csv"}]},
        "diversion": {
            "network": {**study["network"], "path": "corridors.csv"},
            "classes": [{**car, "demand": "corridor-trips.csv"}],
            "model": {"type": "diversion"},
            "scenarios": tolled,
            "observed": {"diversion": "diversion.csv"},
        },
        "unsettled": {**study, "model": {"type": "logit", "gap": 1e-300, "max_iterations": 1}},
        "infeasible": {**plain, "optimize": {**search, "constraints": {"min_revenue": 1e12}}},
        "commute/search": {**read(COMMUTE), "optimize": {**search, "objective": "total_delay"}},
    }
    for name, document in studies.items():
        (folder / f"{name}.json").write_text(json.dumps(document))


@cache
def solve(name):
    if name == "optimize":
        return tollscape.optimize("study.json")
    if name == "commute":
        return tollscape.run("commute/study.json")
    if name == "town":
        return tollscape.run("town/study.json")
    return tollscape.run("observed.json", skims=True)


def trips_of(name):
    return getattr(tollscape, name)("town/today.json")


@pytest.fixture(scope="module", autouse=True)
def home(tmp_path_factory):
    """The working folder, with the studies in it."""
    folder = tmp_path_factory.mktemp("released")
    write_inputs(folder)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TOLLSCAPE_KERNELS", "numpy")  # compiling takes longer than these studies
        patch.chdir(folder)
        yield folder


@pytest.fixture(scope="module")
def statuses(home):
    return {name: command(*line.split(), "--out", name) for name, line in COMMANDS.items()}


@pytest.mark.parametrize(("release", "name"), released("commands"))
def test_a_command_writes_its_released_files_columns_and_keys(release, name, statuses):
    assert statuses[name] == 0
    assert lost(released("commands")[release, name], contents(Path(name))) == []


@pytest.mark.parametrize(("release", "name"), released("flags"))
def test_a_command_has_its_released_flags_and_choices(release, name):
    assert set(released("flags")[release, name]) <= flags(name)


@pytest.mark.parametrize(("release", "name"), released("signatures"))
def test_a_function_or_class_takes_its_released_arguments(release, name):
    then, now = released("signatures")[release, name], signature(name)
    assert then.items() <= now.items()
    by_position = [key for key, (kind, *_) in then.items() if kind == "POSITIONAL_OR_KEYWORD"]
    assert list(now)[: len(by_position)] == by_position
    for kind, *default in (now[key] for key in now.keys() - then.keys()):
        assert default or kind.startswith("VAR_")


@pytest.mark.parametrize(("release", "name"), released("trips"))
def test_a_trip_table_has_its_released_columns_and_is_saved(release, name, tmp_path):
    trips, then = trips_of(name), released("trips")[release, name]
    assert isinstance(trips, tollscape.TripTable)
    assert trips.converged and not trips.is_sketch
    assert all(isinstance(text, str) for text in trips.notes + trips.warnings)
    assert all(isinstance(x, gpd.GeoDataFrame) for x in (trips.desire_lines, trips.trip_ends))
    assert lost(then["frames"], trip_frames(trips)) == []
    tollscape.save(trips, tmp_path)
    assert lost(then["files"], contents(tmp_path)) == []
    assert trips.study is None if name == "map_trips" else tollscape.run(trips.study).converged


@pytest.mark.parametrize(
    ("source", "options", "like"),
    [
        ("city.osm", {"smallest_road": "residential", "cell_km": 0.4}, "import-osm"),
        (
            "city.osm",
            {"zones": "districts.gpkg", "road_defaults": "speeds.csv"},
            "import-osm-zones",
        ),
        (
            "t_net.tntp",
            {"length_unit": "mi", "distance_factor": 2, "toll_factor": 0.1},
            "import-tntp",
        ),
    ],
)
def test_import_study_writes_what_the_command_does(source, options, like, tmp_path):
    made = tollscape.import_study(source, str(tmp_path), **options)
    assert isinstance(made, tollscape.ImportedStudy) and made.path == tmp_path / "study.json"
    assert all(isinstance(part, list) for part in (made.warnings, made.notes, made.readings))
    assert lost_from(like, tmp_path) == []


@pytest.mark.parametrize(("kind", "like"), [("gmns", "export-turns"), ("tntp", "export-tntp")])
def test_export_study_writes_what_the_command_does(kind, like, tmp_path):
    notes = tollscape.export_study("town/today.json", str(tmp_path), format=kind)
    assert notes and all(isinstance(text, str) for text in notes)
    assert lost_from(like, tmp_path) == []


@pytest.mark.parametrize(("release", "name"), released("results"))
def test_a_result_has_its_released_tables_columns_and_keys(release, name):
    result = solve(name)
    assert result.is_sketch is False
    assert isinstance(result, tollscape.Result) and result.converged is True
    assert isinstance(result.links, gpd.GeoDataFrame)
    assert isinstance(result.ramp_pairs, gpd.GeoDataFrame)
    assert list(result.summary.index) == [totals["name"] for totals in result.scenarios]
    assert lost(released("results")[release, name], frames(result)) == []


def test_omx_skims_keep_their_names(statuses):
    h5py = pytest.importorskip("h5py")
    with h5py.File("run-omx/skims.omx") as file:
        assert list(file["lookup/zone_id"]) == [1, 2]
        for measure in ("time_min", "distance_km", "toll"):
            assert file[f"data/{measure}_today_car_peak"].shape == (2, 2)


@pytest.mark.parametrize(
    ("line", "status", "file"),
    [
        ("check study.json", 0, None),
        ("export study.json --out default-format", 0, "default-format/link.csv"),
        ("calibrate diversion.json --out all-fitted", 0, "all-fitted/study.json"),
        ("check absent.json", 2, None),
        ("run absent.json --out absent", 2, None),
        ("run study.json --out demand.csv/below", 2, None),
        ("run unsettled.json --out unsettled", 3, "unsettled/summary.json"),
        ("optimize infeasible.json --out infeasible", 3, "infeasible/search.csv"),
    ],
)
def test_exit_statuses(line, status, file):
    assert command(*line.split()) == status
    assert file is None or Path(file).is_file()


@pytest.mark.parametrize(
    ("factors", "link"),
    [("", 2), ("--distance-factor 6", 1), ("--toll-factor 1", 1), ("--toll-factor 0.1", 2)],
)
def test_the_factors_of_an_import_decide_the_route(factors, link, tmp_path):
    assert command("import", "t_net.tntp", "--out", tmp_path, *factors.split()) == 0
    links = tollscape.run(tmp_path / "study.json").links
    assert list(links.link_id[links.flow_car > 5]) == [link]


def test_the_installed_command_tells_its_version_and_passes_on_its_status():
    program = Path(sys.executable).with_name("tollscape")
    told = subprocess.run([program, "--version"], capture_output=True, text=True)
    assert (told.returncode, told.stdout) == (0, f"tollscape {tollscape.__version__}\n")
    assert re.match(r"\d+\.\d+\.\d+", tollscape.__version__)
    for words, status in ((["--help"], 0), (["run"], 2), (["check", "absent.json"], 2)):
        assert subprocess.run([program, *words], capture_output=True).returncode == status


def test_the_public_names_stay():
    errors = {"Cancelled", "InputError", "OutputError", "TollscapeError"}
    others = {"Progress", "Result", "Session", "__version__", "optimize", "report", "run", "save"}
    assert errors | others <= set(tollscape.__all__)
    for (_, name), kind in released("names").items():
        assert name in tollscape.__all__ and kind_of(name) == kind
    assert all(issubclass(getattr(tollscape, name), tollscape.TollscapeError) for name in errors)


@pytest.mark.parametrize("function", ["run", "optimize"])
@pytest.mark.parametrize("form", ["frames", "by class", "paths", "text"])
def test_tables_replace_those_of_the_study(function, form, tmp_path):
    roads = pd.read_csv("links.csv")
    roads = gpd.GeoDataFrame(roads, geometry=gpd.GeoSeries.from_wkt(roads.pop("WKT")), crs=6674)
    roads["link_id"] += 100
    zones = gpd.GeoDataFrame(
        {"zone_id": [1, 2]}, geometry=gpd.points_from_xy([0, 15000], [0, 0]), crs=6674
    )
    demand = pd.DataFrame({"origin": [1, 2], "destination": [2, 1], "trips": [500, 7]})
    given = {"network": roads, "zones": zones, "demand": demand}
    if form == "by class":
        given["demand"] = {"car": demand}
    elif form != "frames":
        paths = dict(zip(given, (tmp_path / n for n in ("roads.gpkg", "zones.gpkg", "od.csv"))))
        roads.to_file(paths["network"], driver="GPKG")
        zones.to_file(paths["zones"], driver="GPKG")
        demand.to_csv(paths["demand"], index=False)
        given = {key: str(path) if form == "text" else path for key, path in paths.items()}
    study = {
        "network": {"defaults": {"direction": 1}},
        "zones": {"path": "absent.shp"},
        "classes": [{"name": "car", "value_of_time": 50}],
        "optimize": {"method": "grid", "variables": {"base": {"levels": [0, 400]}}},
    }
    result = getattr(tollscape, function)(study=study, **given)
    assert {"101", "102", "103", "104"} <= set(result.links.link_id.astype(str))
    assert result.scenarios[0]["trips_assigned"] == pytest.approx(500)
    assert list(result.unassigned.trips) == [7]
    assert result.warnings and all(isinstance(text, str) for text in result.warnings)
    assert result.skims is None and result.slot_shift is None


def test_a_session_serves_runs_and_searches_and_progress_is_told(tmp_path):
    session, seen = tollscape.Session(), []
    then = read(STATIC.parent / "result" / "summary.json")["scenarios"]
    result = tollscape.run(STATIC, skims=False, progress=seen.append, session=session)
    assert result.summary.revenue["today"] == pytest.approx(then[0]["revenue"], rel=1e-5)
    assert all(isinstance(step, tollscape.Progress) for step in seen)
    assert all(0 <= step.fraction <= 1 and isinstance(step.stage, str) for step in seen)
    assert any(s.scenario == "today" and s.iteration and s.gap is not None for s in seen)

    optimum = tollscape.optimize(
        STATIC, journal=tmp_path, scheduler=None, progress=seen.append, session=session
    )
    assert list(optimum.summary.index) == ["today", "optimum"]
    assert optimum.summary.revenue["optimum"] == pytest.approx(then[1]["revenue"], rel=1e-5)
    best = [step.best for step in seen if step.best][-1]
    assert {"tariff", "amounts", "figures", "feasible", "reason"} <= best.keys()
    assert list(tmp_path.glob("search-*.jsonl"))
    resumed = tollscape.optimize(str(STATIC), journal=str(tmp_path))
    assert resumed.scenarios[1]["tariff"] == optimum.scenarios[1]["tariff"]


def test_a_search_and_a_run_take_a_scheduler(tmp_path):
    distributed = pytest.importorskip("distributed")
    options = {"host": "127.0.0.1", "protocol": "tcp", "dashboard_address": None}
    with distributed.LocalCluster(1, threads_per_worker=1, processes=False, **options) as cluster:
        address = cluster.scheduler_address
        assert tollscape.optimize(STATIC, scheduler=address).scenarios[1]["name"] == "optimum"
        assert command("optimize", STATIC, "--out", tmp_path, "--scheduler", address) == 0
        assert command("run", COMMUTE, "--out", tmp_path / "run", "--scheduler", address) == 0


def test_no_convergence_and_no_feasible_tariff_raise_nothing():
    assert tollscape.run("unsettled.json").converged is False
    assert tollscape.optimize("infeasible.json").scenarios[1]["name"] == "closest"


def test_save_and_report_write_what_the_commands_do(tmp_path):
    result = solve("static")
    tollscape.save(result, str(tmp_path / "by position"))
    tollscape.save(result=result, folder=tmp_path / "by name")
    for name in ("by position", "by name"):
        assert lost_from("run", tmp_path / name) == []
    tollscape.report(result, str(tmp_path / "a.html"))
    tollscape.report(result=result, page=tmp_path / "b.html")
    assert {"a.html", "a.xlsx", "b.html", "b.xlsx"} <= {path.name for path in tmp_path.iterdir()}


def test_each_failure_has_its_exception():
    def stop(progress):
        raise tollscape.Cancelled

    for function in (tollscape.run, tollscape.optimize):
        with pytest.raises(tollscape.Cancelled):
            function(STATIC, progress=stop)
    with pytest.raises(tollscape.InputError) as caught:
        tollscape.run({"nework": {}, "classes": [{"name": "car", "value_of_time": -1}]})
    assert len(caught.value.problems) >= 2
    assert all(problem in str(caught.value) for problem in caught.value.problems)
    with pytest.raises(tollscape.OutputError):
        tollscape.save(tollscape.run(STATIC), "demand.csv/below")
