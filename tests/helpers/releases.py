"""What each release wrote, and how a later version is compared with it.

Never write a release's folder anew: it stands for the scripts, models, studies and projects that
users have on their disks. A later version may write more, but never take a name out.
"""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import geopandas as gpd
import pandas as pd

RELEASES = {
    "0.1.0": Path(__file__).parents[1] / "format_1",
    "0.2.0": Path(__file__).parents[1] / "release_0_2",
}


def read(path):
    return json.loads(path.read_bytes())


def released(part):
    """One part of each `interface.json`, by release and name."""
    return {
        (release, name): record
        for release, folder in RELEASES.items()
        for name, record in read(folder / "interface.json").get(part, {}).items()
    }


def saved_files(pattern):
    return [path for folder in RELEASES.values() for path in sorted(folder.glob(pattern))]


def short_name(path):
    return path.relative_to(Path(__file__).parents[1]).as_posix()


def key_paths(value, prefix=""):
    if isinstance(value, list):
        return {path for item in value for path in key_paths(item, prefix)}
    if isinstance(value, dict):
        below = (key_paths(item, f"{prefix}{key}.") for key, item in value.items())
        return {prefix + key for key in value}.union(*below)
    return set()


def contents(folder):
    """The columns or keys of each file, and of each table of a GeoPackage."""
    names = {}
    for path in sorted(folder.iterdir()):
        if path.suffix == ".jsonl":  # a journal, which is private
            continue
        names[path.name] = []
        if path.suffix == ".csv":
            names[path.name] = list(pd.read_csv(path, nrows=0).columns)
        elif path.name == "summary.json":
            names[path.name] = sorted(key_paths(read(path)))
        elif path.suffix == ".json":
            names[path.name] = sorted(read(path))
        elif path.suffix == ".shp":
            names[path.name] = list(gpd.read_file(path).columns)
        elif path.suffix == ".gpkg":
            with closing(sqlite3.connect(path)) as database:
                for (table,) in database.execute("SELECT table_name FROM gpkg_contents").fetchall():
                    rows = database.execute("SELECT name FROM pragma_table_info(?)", [table])
                    names[f"{path.name}/{table}"] = [name for (name,) in rows]
    return names


def lost(then, now):
    gone = [name for name in then if name not in now]
    return gone + [f"{n}: {key}" for n in then if n in now for key in then[n] if key not in now[n]]
