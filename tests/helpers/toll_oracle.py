"""Least costs under toll systems and turns, by a search over links that knows no ramp pairs."""

import heapq
import itertools

import networkx as nx
import numpy as np
from builders import roads, study, trips

VALUE_OF_TIME = 50


def polygon(west, south, east, north):
    corners = [(west, south), (east, south), (east, north), (west, north), (west, south)]
    return {"rows": [{"WKT": "POLYGON ((" + ", ".join(f"{x} {y}" for x, y in corners) + "))"}]}


def random_region(seed):
    """A street grid under motorways of two operators and of none, which meet at their nodes."""
    rng, rows, size = np.random.default_rng(seed), [], 4
    xy = {1 + y * size + x: (x, y) for x, y in itertools.product(range(size), repeat=2)}

    def add(a, b, kind, low, high, operator=""):
        for tail, head in ((a, b), (b, a)):
            rows.append((tail, head, kind, rng.uniform(2, 6), rng.uniform(low, high), operator))

    grid = [
        (a, b)
        for a, b in itertools.combinations(xy, 2)
        if np.abs(np.subtract(xy[a], xy[b])).sum() == 1
    ]
    operator_at = {}
    for a, b in grid:
        add(a, b, "arterial", 7, 14, "corridor" * (rng.random() < 0.1))
        if rng.random() < 0.55:
            operator = str(rng.choice(["east", "west", ""], p=[0.45, 0.4, 0.15]))
            add(100 + a, 100 + b, "expressway", 1, 3, operator)
            operator_at.update({a: operator, b: operator})
    for node, operator in operator_at.items():
        xy[100 + node] = tuple(np.add(xy[node], 0.1))
        if rng.random() < 0.7:
            add(node, 100 + node, "ramp", 0.3, 0.8, operator)
    links = roads(*(row[:5] for row in rows), operator=[row[5] for row in rows], alpha=0.4, beta=2)
    links["link_id"] = np.arange(1, len(links) + 1)
    links["WKT"] = ["LINESTRING ({} {}, {} {})".format(*xy[a], *xy[b]) for a, b, *_ in rows]
    zones = [1, 4, 6, 11, 13, 16]
    demand = trips(*[(o, d, rng.uniform(20, 200)) for o in zones for d in zones if o != d])

    def of(*operators, **keys):
        return {"links": {"field": "operator", "values": list(operators)}, **keys}

    systems = {
        "east": of("east"),
        "west": of("west"),
        "by km": of("corridor", "east", charge="links"),
        "centre": {
            "cordon": polygon(0.5, 0.5, 2.5, 2.5),
            "charge": ["inbound", "both", "area"][seed % 3],
        },
    }
    tariffs = {
        "east": {"base": 90, "per_km": 11, "max": 230},
        "west": {"base": 60, "per_km": 14, "taper": [[5, 0.6]]},
        "by km": {"base": 5, "per_km": 4},
        "centre": {"base": 130},
    }
    document = study(
        model={"type": "equilibrium"},
        toll_systems=[{"name": name, **keys} for name, keys in systems.items()],
        scenarios=[{"name": "tolled", "tariffs": tariffs}],
    )
    return document, links, demand, xy


def pair_fare(operator, km):
    if operator == "east":
        return min(90 + 11 * km, 230)
    return 60 + 14 * (min(km, 5) + 0.6 * max(km - 5, 0))


class RegionOracle:
    """For `random_region`. `turns` maps (from, via, to) to minutes, infinite for a ban."""

    def __init__(self, document, links, xy, time_min, turns=None):
        self.links, self.turns = list(links.assign(time=time_min).itertuples()), turns or {}
        self.inside = {node for node, (x, y) in xy.items() if 0.5 < x < 2.5 and 0.5 < y < 2.5}
        self.charge = document["toll_systems"][-1]["charge"]
        self.km = {operator: self._distances(operator) for operator in ("east", "west")}

    def least_min(self, origin):
        """By node. A state is the link just driven, and the node where its system was entered."""
        start_min = 130 / VALUE_OF_TIME * (self.charge == "area" and origin in self.inside)
        order, least, settled = itertools.count(), {}, set()
        queue = [(start_min, next(order), None, origin)]
        while queue:
            cost, _, last, entry = heapq.heappop(queue)
            if (last, entry) in settled:
                continue
            settled.add((last, entry))
            node = origin if last is None else last.to_node
            leaving_min = self._leaving_min(last, entry)
            least[node] = min(least.get(node, np.inf), cost + leaving_min)
            for link in (link for link in self.links if link.from_node == node):
                stays = last is not None and self._stays(last, link)
                turn_min = self.turns.get((last and last.from_node, node, link.to_node), 0)
                step_min = link.time + turn_min + self._link_toll(link) / VALUE_OF_TIME
                step_min += 0 if stays else leaving_min
                if np.isfinite(step_min):
                    heapq.heappush(
                        queue, (cost + step_min, next(order), link, entry if stays else node)
                    )
        return least

    def _stays(self, last, link):
        return last.operator == link.operator and link.from_node > 100

    def _leaving_min(self, last, entry):
        if last is None or last.operator not in self.km:
            return 0.0
        if entry == last.to_node:
            return np.inf
        return pair_fare(last.operator, self.km[last.operator][entry, last.to_node]) / VALUE_OF_TIME

    def _link_toll(self, link):
        was_in, is_in = link.from_node in self.inside, link.to_node in self.inside
        crosses = was_in != is_in if self.charge == "both" else is_in and not was_in
        return 130 * crosses + (5 + 4 * link.length) * (link.operator in ("corridor", "east"))

    def _distances(self, operator):
        links, graph = [x for x in self.links if x.operator == operator], nx.DiGraph()
        for link in links:
            graph.add_edge(("from", link.from_node), link, weight=link.length)
            graph.add_edge(link, ("to", link.to_node), weight=0)
        for last, link in itertools.product(links, repeat=2):
            is_open = np.isfinite(self.turns.get((last.from_node, link.from_node, link.to_node), 0))
            if last.to_node == link.from_node and self._stays(last, link) and is_open:
                graph.add_edge(last, link, weight=link.length)
        return {
            (start[1], end[1]): km
            for start, reached in nx.all_pairs_dijkstra_path_length(graph)
            for end, km in reached.items()
            if (start[0], end[0]) == ("from", "to")
        }


def assert_is_equilibrium(result, document, links, demand, xy, turns=None):
    """All that drivers bear equals what the cheapest routes cost, so nobody could do better."""
    totals, time_min = result.scenarios[0], result.links.time_min.to_numpy()
    oracle = RegionOracle(document, links, xy, time_min, turns)
    least = {origin: oracle.least_min(origin) for origin in set(demand.origin)}
    cheapest_min = sum(count * least[o][d] for o, d, count in demand.itertuples(index=False))
    borne_min = totals["total_time_min"] + totals["revenue"] / VALUE_OF_TIME
    assert abs(borne_min / cheapest_min - 1) < 10 * document["model"]["gap"] + 1e-12
