"""Write the ring-radial reference case as the shapefiles of the bundled example.

.venv/bin/python scripts/make_ring_radial.py
"""

import shutil
from pathlib import Path

import geopandas as gpd
import pandas as pd
from shapely.geometry import Point

ROOT = Path(__file__).resolve().parents[1]
CASE = ROOT / "tests" / "cases" / "ring-radial"
FOLDER = ROOT / "resources" / "examples" / "ring-radial"
CRS = "EPSG:6674"


def main() -> None:
    links = pd.read_csv(CASE / "links.csv")
    roads = gpd.GeoDataFrame(links, geometry=gpd.GeoSeries.from_wkt(links.pop("WKT")), crs=CRS)
    roads.to_file(FOLDER / "roads.shp", encoding="utf-8")
    place = {node: Point(line.coords[0]) for node, line in zip(roads.from_node, roads.geometry)}
    ids = sorted(set(pd.read_csv(CASE / "demand.csv").origin))
    zones = gpd.GeoDataFrame({"zone_id": ids, "node_id": ids}, geometry=[place[i] for i in ids])
    zones.set_crs(CRS).to_file(FOLDER / "zones.shp", encoding="utf-8")
    shutil.copyfile(CASE / "demand.csv", FOLDER / "demand.csv")


if __name__ == "__main__":
    main()
