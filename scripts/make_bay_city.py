"""Generate the bay-city example: an invented city on a bay, with a loop and radial expressways.

    .venv/bin/python scripts/make_bay_city.py

Positions are in kilometres east and north of the centre until they are written.
"""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import geopandas as gpd
import networkx as nx
import numpy as np
import pandas as pd
from scipy.interpolate import splev, splprep
from scipy.spatial import cKDTree
from shapely import wkt
from shapely.affinity import affine_transform
from shapely.geometry import LineString, MultiPoint, Point, Polygon
from shapely.ops import substring, voronoi_diagram

import tollscape
from tollscape.core.study.document import json_text

FOLDER = Path(__file__).resolve().parents[1] / "resources" / "examples" / "bay-city"
CRS, CENTRE_M = "EPSG:6674", (-45_000, -148_000)
GRID_HALF_WIDTH = 24
ZONE_COUNT = 240
TRIPS = 335_000
INTERCHANGE_SPACING_KM = 2.7
CORDON_BLOCKS = 6.5  # from the centre
RING_ROAD = [(-0.4, 9.5), (6.7, 5.9), (9.5, -0.8)]
EXPRESSWAYS = {
    "name": "expressway",
    "links": {"road_types": ["expressway", "ramp"]},
    "remainder": True,
}
TODAYS_TARIFFS = {"expressway": {"preset": "hanshin-2024-etc"}}

Road = dict[str, Any]


def curve(*points: tuple[float, float], closed: bool = False) -> LineString:
    xy = np.array([*points, points[0]] if closed else points, float)
    spline, _ = splprep(xy.T, s=0, per=closed, k=min(3, len(xy) - 1))
    return LineString(np.column_stack(splev(np.linspace(0, 1, 30 * len(xy)), spline)))


BAY = Polygon(curve(
    (-30, -5), (-24, -1.5), (-18, -2.2), (-13, -0.9), (-8.5, -1.6), (-5.4, -3.4), (-3.6, -6.2),
    (-3.4, -9.5), (-5.2, -13), (-6.4, -16.5), (-10, -21), (-13, -28), (-22, -35), (-34, -33),
    (-41, -22), (-38, -11), closed=True,
).coords)  # fmt: skip
RIVER = curve(
    (24, 34),
    (21, 26),
    (15, 21),
    (11, 14.5),
    (6.5, 10.6),
    (3, 6),
    (-2.5, 4.2),
    (-6, 1),
    (-9.2, -2.4),
)
LOOP = curve((0, 2.9), (2.3, 2.1), (2.9, -0.4), (1.7, -2.8), (-1, -2.7), (-2.4, 0.1), closed=True)
RADIALS = {
    "North Route": [(0, 2.9), (-0.9, 6), (-0.3, 10), (-2.4, 15)],
    "River Route": [(2.3, 2.1), (5.6, 4.6), (8.6, 8.4), (12.4, 10.8)],
    "East Route": [(2.9, -0.4), (7, -1.2), (11.5, -0.4), (16, -1.6)],
    "South Route": [(1.7, -2.8), (3.2, -6.2), (5.9, -9.4), (7.2, -13.6)],
    "West Route": [(-2.4, 0.1), (-6.2, 2.6), (-10.4, 3.2), (-15.6, 5.2)],
    "Port Route": [(-1, -2.7), (-2.1, -3.4), (-3, -4.5)],
}
BAYSHORE = [
    (-16.5, -0.6), (-12.6, 0), (-8.6, -2.2), (-5.4, -2.5), (-3, -4.5), (-2.2, -8), (-3, -11.6),
    (-4.2, -15),
]  # fmt: skip
# Centres of employment: east, north, radius and weight.
CENTRES = [(0, 0, 2.6, 9), (-2.5, -6.5, 2, 3), (-11, 2.5, 2, 2.4), (9, -1, 2, 2), (-1, 10, 2, 2)]


def street_position(column: Any, row: Any) -> Any:
    """Where the street grid lies: tight and straight downtown, wide and winding further out."""
    u, v = (8.6 * np.sinh(1.5 * np.asarray(index) / GRID_HALF_WIDTH) for index in (column, row))
    wander = np.clip(np.hypot(u, v) / 12, 0.12, 1.1)
    x = u + 0.13 * v + wander * (0.85 * np.sin(v / 3.4 + u / 9) + 0.2 * np.sin(v / 1.1 + u / 2))
    y = v - 0.10 * u + wander * (0.8 * np.sin(u / 3.9 + 1 - v / 8) + 0.2 * np.sin(u / 1.2 - v / 2))
    return np.stack([x, y], axis=-1)


def city_outline() -> Polygon:
    angle = np.linspace(0, 2 * np.pi, 180, endpoint=False)
    radius = (
        16.6 + 1.3 * np.cos(2 * angle) + 0.8 * np.sin(5 * angle + 0.4) + 0.5 * np.sin(9 * angle)
    )
    return Polygon(np.column_stack([radius * np.cos(angle), radius * np.sin(angle)]))


def road(line: LineString, name: str, kind: str, lanes: int, speed: int, per_lane: int) -> Road:
    return {
        "NAME": name,
        "ROAD_TYPE": kind,
        "DIRECTION": int(kind == "Ramp"),
        "LANES": lanes,
        "SPEED_KMH": speed,
        "CAPACITY": lanes * per_lane,
        "geometry": line,
    }


def streets(land: Polygon, rng: np.random.Generator) -> list[Road]:
    graph, indices = nx.Graph(), range(-GRID_HALF_WIDTH, GRID_HALF_WIDTH + 1)
    along = np.linspace(0, 1, 5)
    for column in indices:
        for row in indices:
            for east, north, number in ((1, 0, row), (0, 1, column)):
                line = LineString(street_position(column + east * along, row + north * along))
                is_main, out_km = number % 3 == 0, line.distance(Point(0, 0))
                is_missing = line.crosses(RIVER) or rng.random() < 0.04 + out_km / 50
                if not land.contains(line) or (is_missing and not is_main):
                    continue
                speed = int(np.clip(17 + 0.6 * out_km, 18, 26)) + 4 * is_main
                lanes = 1 + is_main + (is_main and out_km < 5)
                name = f"{'Street' if east else 'Avenue'} {number + GRID_HALF_WIDTH + 1}"
                street = road(line, name, "Arterial" if is_main else "Collector", lanes, speed, 700)
                graph.add_edge((column, row), (column + east, row + north), road=street)
    connected = graph.subgraph(max(nx.connected_components(graph), key=len))
    return [street for *ends, street in graph.edges(data="road") if ends[0] in connected]


def ramps(at: Point, junction: Any, name: str) -> list[Road]:
    """An on-ramp and an off-ramp that bow out to either side."""
    top, foot = np.array(at.coords[0]), np.array(junction)
    bow = 0.22 * (top - foot)[::-1] * (1, -1)
    t = np.linspace(0, 1, 9)[:, None]
    on = (1 - t) * foot + t * top + 4 * t * (1 - t) * bow
    off = (1 - t) * top + t * foot - 4 * t * (1 - t) * bow
    return [road(LineString(xy), f"{name} ramp", "Ramp", 1, 40, 1600) for xy in (on, off)]


def expressways(arterial_nodes: Any) -> list[Road]:
    routes = {name: curve(*points) for name, points in RADIALS.items()}
    routes |= {"Loop": LOOP, "Bayshore Route": curve(*BAYSHORE)}
    joints = [Point(xy) for points in RADIALS.values() for xy in (points[0], points[-1])]
    nearest, feet, roads = cKDTree(arterial_nodes), set(), []
    for name, route in routes.items():
        stops = {route.project(p): p for p in joints if route.distance(p) < 0.02}
        count = max(1, round(route.length / INTERCHANGE_SPACING_KM))
        places = (np.arange(count) + 0.5) / count * route.length
        if name != "Loop":
            ends = [0, route.length] if name == "Bayshore Route" else [route.length]
            places = [*places, *ends * (name != "Port Route")]
        for place in places:
            top = stops.setdefault(place, route.interpolate(place))
            distances, candidates = nearest.query(top.coords[0], 6)
            foot = next(i for d, i in zip(distances, candidates) if d > 0.2 and i not in feet)
            feet.add(foot)
            roads += ramps(top, arterial_nodes[foot], name)
        if name == "Loop":
            stops[0] = stops[route.length] = Point(route.coords[0])
        order = sorted(stops)
        for start, end in zip(order, order[1:]):
            if end - start > 0.01:
                inner = substring(route, start, end).coords[1:-1]
                line = LineString([stops[start].coords[0], *inner, stops[end].coords[0]])
                lanes, speed = (3, 60) if name == "Loop" else (2, 80)
                roads.append(road(line, name, "Expressway", lanes, speed, 1800))
    return roads


def zones(nodes: Any, land: Polygon, rng: np.random.Generator) -> list[Polygon]:
    """Areas with about equally many junctions, so smaller downtown."""
    seeds = nodes[rng.choice(len(nodes), ZONE_COUNT, replace=False)]
    for _ in range(8):
        seeds = pd.DataFrame(nodes).groupby(cKDTree(seeds).query(nodes)[1]).mean().to_numpy()
    cells = voronoi_diagram(MultiPoint([tuple(xy) for xy in seeds]), envelope=land).geoms
    areas = [cell.intersection(land).simplify(0.02) for cell in cells]
    return sorted(areas, key=lambda area: area.centroid.distance(Point(0, 0)))


def morning_trips(areas: list[Polygon], rng: np.random.Generator) -> pd.DataFrame:
    """A gravity model from homes to jobs, with a third of the trips going the other way."""
    xy = np.array([area.centroid.coords[0] for area in areas])
    homes = rng.lognormal(0, 0.25, len(xy)) * (0.5 + np.clip(np.hypot(*xy.T) / 9, 0, 1))
    pull = sum(w * np.exp(-((xy - (x, y)) ** 2).sum(1) / (2 * r * r)) for x, y, r, w in CENTRES)
    jobs = rng.lognormal(0, 0.25, len(xy)) * (3 + pull)
    weight = jobs * np.exp(-np.linalg.norm(xy[:, None] - xy, axis=2) / 14)
    to_work = homes[:, None] * weight / weight.sum(axis=1, keepdims=True)
    mean = 2 * to_work + to_work.T
    trips = rng.poisson(TRIPS * mean / mean.sum())
    origin, destination = np.nonzero(trips)
    return pd.DataFrame(
        {"origin": origin + 1, "destination": destination + 1, "trips": trips[origin, destination]}
    )


def write(table: gpd.GeoDataFrame, name: str) -> None:
    table.geometry = table.geometry.affine_transform([1000, 0, 0, 1000, *CENTRE_M])
    table.set_crs(CRS).to_file(FOLDER / name, encoding="utf-8")


def junctions(roads: list[Road]) -> Any:
    return np.unique([r["geometry"].coords[end] for r in roads for end in (0, -1)], axis=0)


def write_observations() -> None:
    """Counts and a ramp survey, simulated with noise from travellers unlike the example's."""
    rng, study = np.random.default_rng(2024), json.loads((FOLDER / "study.json").read_text())
    observed = {"counts": "counts.csv", "ramp_survey": "ramp-survey.csv"}
    text = (
        (FOLDER / "study.json").read_text().replace("Bay city", "Bay city, with simulated counts")
    )
    with_observed = f'  "observed": {json.dumps(observed)},\n  "scenarios"'
    (FOLDER / "with-counts.json").write_text(text.replace('  "scenarios"', with_observed))
    study["model"]["route_theta"], study["scenarios"] = 0.35, study["scenarios"][:1]
    for vehicle_class in study["classes"]:
        vehicle_class["value_of_time"] *= 1.2
    files = {"network": "roads.shp", "zones": "zones.shp", "demand": "demand.csv"}
    result = tollscape.run(study, **{role: FOLDER / name for role, name in files.items()})
    links, pairs = (
        table.assign(vehicles=table["flow_car"] + table["flow_truck"])
        for table in (result.links, result.ramp_pairs)
    )
    flows = links.pivot_table("vehicles", "link_id", "slot", "sum")[["early", "peak", "late"]]
    sites = flows.sample(150, weights=flows["peak"], random_state=rng).sort_index()
    sites[:] = rng.poisson(sites * rng.lognormal(0, 0.06, (len(sites), 1)))
    sites.astype(int).to_csv(FOLDER / observed["counts"])
    survey = pairs.groupby(["entry", "exit"])["vehicles"].sum()
    survey = pd.Series(rng.poisson(survey), survey.index, name="trips")
    survey[survey > 0].to_csv(FOLDER / observed["ramp_survey"])


def wkt_in_metres(shape: Any) -> str:
    return wkt.dumps(affine_transform(shape, [1000, 0, 0, 1000, *CENTRE_M]), rounding_precision=2)


def write_study(file: str, name: str, **keys: Any) -> None:
    """The example's data with other scenarios, under user equilibrium and elastic demand."""
    study = json.loads((FOLDER / "study.json").read_text())
    del study["scenarios"]
    study |= {"name": name, "model": {"type": "equilibrium", "slot_theta": 0.03, "gap": 1e-4}}
    for vehicle, toll_class in zip(study["classes"], ("ordinary", "large")):
        vehicle |= {"toll_class": toll_class, "elasticity": -0.3}
    (FOLDER / file).write_text(json_text(study | keys))


def write_cordon_study() -> None:
    """The cordon runs between two streets of the grid, just outside the loop."""
    along, edge = (
        np.arange(-CORDON_BLOCKS, CORDON_BLOCKS),
        np.full(int(2 * CORDON_BLOCKS), CORDON_BLOCKS),
    )
    columns, rows = np.hstack([[along, -edge], [edge, along], [-along, edge], [-edge, -along]])
    outline = Polygon(street_position(columns, rows)).simplify(0.02)
    cordon = {"crs": CRS, "rows": [{"WKT": wkt_in_metres(outline)}]}
    write_study(
        "cordon.json",
        "Bay city: a cordon",
        toll_systems=[
            EXPRESSWAYS,
            {"name": "centre", "cordon": cordon, "exempt": {"road_types": ["expressway"]}},
        ],
        scenarios=[
            {"name": "Today", "tariffs": TODAYS_TARIFFS},
            {"name": "Cordon", "based_on": "Today", "tariffs": {"centre": {"base": 300}}},
            {
                "name": "Cordon in the peak",
                "based_on": "Today",
                "tariffs": {"centre": {"base": [0, 500, 200]}},
            },
        ],
    )


def write_toll_road_study() -> None:
    """A quarter of an outer ring, from interchange to interchange of three radials."""
    roads = gpd.read_file(FOLDER / "roads.shp")
    ends = junctions(roads[roads["ROAD_TYPE"] == "Expressway"].to_dict("records"))
    nearest = cKDTree(ends).query(1000 * np.array(RING_ROAD) + CENTRE_M)[1]
    stops = (ends[nearest] - CENTRE_M) / 1000
    line, rows = curve(*stops), []
    for start, end in zip(stops, stops[1:]):
        between = substring(line, *(line.project(Point(xy)) for xy in (start, end)))
        stretch = LineString([start, *between.simplify(0.02).coords[1:-1], end])
        row = road(stretch, "Outer Ring", "Expressway", 2, 80, 1800)
        row["WKT"] = wkt_in_metres(row.pop("geometry"))
        rows.append(row)
    with_road = {
        "network": {"add": [{"crs": CRS, "rows": rows}]},
        "tariffs": {"outer ring": {"per_km": 25, "tax": 0.1, "class_factor": {"truck": 1.65}}},
    }
    write_study(
        "toll-road.json",
        "Bay city: a planned toll road",
        toll_systems=[
            EXPRESSWAYS,
            {"name": "outer ring", "links": {"field": "NAME", "values": ["Outer Ring"]}},
        ],
        scenarios=[
            {"name": "Today", "tariffs": TODAYS_TARIFFS, "year": 2030},
            {"name": "Toll road", "based_on": "Today", **with_road},
            {"name": "2045", "based_on": "Today", "year": 2045, "demand": {"scale": 1.15}},
            {
                "name": "2045 with the toll road",
                "based_on": "Toll road",
                "year": 2045,
                "demand": {"scale": 1.15},
            },
        ],
        investment={
            "scenarios": ["Toll road", "2045 with the toll road"],
            "opens": 2030,
            "years": 40,
            "base_year": 2026,
            "discount_rate": 0.04,
            "periods_a_year": 900,
            "capital": {"2027": 10 * 10**9, "2028": 15 * 10**9, "2029": 15 * 10**9},
            "yearly_cost": 300 * 10**6,
            "collection_share": 0.05,
            "ramp_up": [0.7, 0.85],
        },
    )


def main() -> None:
    rng, land = np.random.default_rng(2012), city_outline().difference(BAY)
    surface = streets(land, rng)
    arterial_nodes = junctions([r for r in surface if r["ROAD_TYPE"] == "Arterial"])
    roads = gpd.GeoDataFrame(surface + expressways(arterial_nodes))
    roads.insert(0, "LINK_ID", np.arange(1, len(roads) + 1))
    areas = zones(junctions(surface), land, rng)
    FOLDER.mkdir(exist_ok=True)
    write(roads, "roads.shp")
    write(gpd.GeoDataFrame({"ZONE_ID": np.arange(1, len(areas) + 1)}, geometry=areas), "zones.shp")
    water = [BAY.union(RIVER.buffer(0.16)).simplify(0.005)]
    write(gpd.GeoDataFrame({"NAME": ["Bay and river"]}, geometry=water), "water.shp")
    morning_trips(areas, rng).to_csv(FOLDER / "demand.csv", index=False)
    write_observations()
    write_cordon_study()
    write_toll_road_study()


if __name__ == "__main__":
    main()
