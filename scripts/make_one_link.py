"""Write the data of the bundled one-link example: the bottleneck of Yanagisawa and others (1996).

.venv/bin/python scripts/make_one_link.py
"""

from pathlib import Path

import geopandas as gpd
from shapely.geometry import LineString, Point

FOLDER = Path(__file__).resolve().parents[1] / "resources" / "examples" / "one-link"
CRS = "EPSG:6674"
# Slanted, since a map cannot zoom to a line with no height.
HOME, WORK = (-49000, -159000), (-25000, -141000)


def main() -> None:
    link = {"link_id": 1, "from_node": 1, "to_node": 2, "road_type": "expressway"}
    link |= {"direction": 1, "length": 30, "time": 40, "capacity": 960}
    roads = gpd.GeoDataFrame([link], geometry=[LineString([HOME, WORK])], crs=CRS)
    roads.to_file(FOLDER / "roads.shp", encoding="utf-8")
    ids = {"zone_id": [1, 2], "node_id": [1, 2]}
    zones = gpd.GeoDataFrame(ids, geometry=[Point(HOME), Point(WORK)], crs=CRS)
    zones.to_file(FOLDER / "zones.shp", encoding="utf-8")
    (FOLDER / "demand.csv").write_text("origin,destination,trips\n1,2,800\n")


if __name__ == "__main__":
    main()
