"""Takes each OpenStreetMap extract to a solved study, with a charge on every toll system.

python benchmarks/osm_cities.py ../shared/data/osm/*.pbf
"""

import json
import sys
import tempfile
import time
from pathlib import Path

import geopandas as gpd

import tollscape

CHARGE = 4


def flow_against_one_ways(result, folder):
    roads = gpd.read_file(folder / "network.gpkg", layer="roads").set_index("link_id")
    links = result.links.astype({"link_id": int})
    drawn = roads.query("direction == 1")["from_node"].rename("from_node_drawn")
    links = links.join(drawn, on="link_id", how="inner")
    return links.flow_pcu[links.from_node.astype(str) != links.from_node_drawn.astype(str)].sum()


def measure(extract, folder):
    started = time.perf_counter()
    tollscape.import_study(extract, folder)
    imported = time.perf_counter()
    path = folder / "study.json"
    document = json.loads(path.read_text("utf-8"))
    systems = [system["name"] for system in document.get("toll_systems", [])]
    document["scenarios"][0]["tariffs"] = {name: {"base": CHARGE} for name in systems}
    path.write_text(json.dumps(document))
    result = tollscape.run(path)
    solved, totals = time.perf_counter(), result.scenarios[0]
    print(f"{extract.name}: {len(result.links):,} links")
    print(f"  imported in {imported - started:.1f} s, solved in {solved - imported:.1f} s")
    print("  {trips_assigned:,.0f} trips, {trips_unassigned:,.0f} with no route".format(**totals))
    print(f"  {flow_against_one_ways(result, folder):g} PCU against one-way streets")
    for name, revenue in totals["revenue_by_system"].items():
        print(f"  {name}: {revenue / CHARGE:,.0f} paying")


if __name__ == "__main__":
    for name in sys.argv[1:]:
        with tempfile.TemporaryDirectory() as scratch:
            measure(Path(name), Path(scratch))
