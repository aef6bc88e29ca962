"""The signs by which a job knows its files in a folder that a release wrote, with no manifest.

The names here are those of the releases, and never change.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from .job_folder import Written

_UNREADABLE = (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError)
_WITH_RESULTS = ("summary.json", "study-as-run.json", "slot-trips.npz", "skims.csv", "skims.omx")
_TRIP_MAPS = ("trip_ends.csv", "desire_lines.csv", "trips.gpkg")
_MADE_TRIPS = ("trips-notes.txt", "trip_fit.csv", "trip_fit_counts.csv", "trip_lengths.csv")


def results(folder: Path) -> Written:
    """Find a run's files by its summary, which lists the tables."""
    with suppress(*_UNREADABLE):
        summary = json.loads((folder / "summary.json").read_bytes())
        if "largest_flows" in summary:  # another program's summary.json lists nothing of ours
            tables = {"links", "ramp_pairs", "summary", "unassigned", *summary.get("tables", [])}
            tables -= {*summary.get("tables_left_out", [])}
            files = {"csv": [f"{name}.csv" for name in tables], "gpkg": ["results.gpkg"]}
            names = [name for kind in summary.get("formats", files) for name in files[kind]]
            names += difference_maps(folder, len(summary["scenarios"]))
            return _listed([*_WITH_RESULTS, *names])
    return Written({})


def difference_maps(folder: Path, scenario_count: int) -> set[str]:
    """Find the files whose names the dock gives to the maps of so many scenarios."""
    found = (re.fullmatch(r"difference-(\d+)-(\d+)\.gpkg", x.name) for x in folder.glob("*.gpkg"))
    return {x[0] for x in found if x and max(map(int, x.groups())) <= scenario_count}


def report(page: Path) -> Written:
    """Find a report's files by the page's last line, which has a digest of each and its result."""
    with suppress(*_UNREADABLE):
        note = json.loads(re.findall(rb"\n<!-- tollscape (.*) -->\s*\Z", page.read_bytes())[0])
        tables = {page.stem + ending: digest for ending, digest in note["files"].items()}
        return Written({page.name: None, **tables}, note["result"])
    return Written({})


def validation(folder: Path) -> Written:
    """Find the tables beside a validation's page. Its workbook may hold the user's charts."""
    tables = ("count_comparison", "count_fit", "survey_fit", "survey_distances")
    names = ["validation.html", "validation.gpkg", *(f"validation_{x}.csv" for x in tables)]
    return _listed(names if (folder / names[0]).is_file() else [])


def made_study(path: Path, prefix: str) -> Written:
    """Find a study that a calibration or a making of trips wrote, and the maps of its trips."""

    def beside(*names: str) -> list[str]:
        return [prefix + name for name in names]

    def has(name: str, heading: bytes = b"") -> bool:
        return heading in _first_line(path.with_name(prefix + name))

    names = []
    if has("trip_ends.csv", b"zone_id,origins,destinations,intrazonal"):
        names += beside(*_TRIP_MAPS)
    if path.with_name(prefix + "trips-notes.txt").is_file():
        names += [path.name, *beside(*_MADE_TRIPS)]
    if has("calibration.csv", b"parameter,class,slot,before,after"):
        names += [path.name, *beside("calibration.csv")]
    return _listed(names)


def imported_study(path: Path) -> Written:
    """Find an import's study by its file of roads, however it has been edited since."""
    with suppress(*_UNREADABLE):
        if json.loads(path.read_bytes())["network"]["path"] in ("links.csv", "network.gpkg"):
            return _listed([path.name])
    return Written({})


def gmns_export(folder: Path) -> Written:
    """Find an export's files of trips by their headings."""
    files = folder.glob("demand*.csv")
    return _listed(x.name for x in files if _first_line(x) == b"o_zone_id,d_zone_id,volume")


def exported_styles(folder: Path) -> Written:
    """Find an export's styles by their last line, which QGIS drops when it saves one."""
    names = []
    for file in folder.glob("*.qml"):
        with suppress(OSError):
            if b"<!-- Exported by Tollscape -->" in file.read_bytes():
                names.append(file.name)
    return _listed(names)


def _listed(names: Iterable[str]) -> Written:
    return Written(dict.fromkeys(names))


def _first_line(file: Path) -> bytes:
    with suppress(OSError), file.open("rb") as content:
        return content.readline().strip()
    return b""
