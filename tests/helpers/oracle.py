"""The logit model by brute force: it lists every route. It shares no code with the product.

Zero-time links are left out, because the order in which their ends are settled is a convention.
"""

import heapq
import itertools
import math
from collections import Counter, defaultdict, namedtuple
from functools import cached_property

import networkx as nx
import numpy as np
from scipy.optimize import root
from scipy.special import logsumexp, softmax

TIE = 1e-7
# Costs that admit routes: by link, and by (entry, exit). `ods` is None for all OD pairs.
Reference = namedtuple("Reference", "link_min pair_min ods max_entries")


class Oracle:
    def __init__(self, study, links, demand, added_references=()):
        self.study, self.model = study, study["model"]
        self.links = list(links.itertuples(index=False))
        self.demand = {(o, d): q for o, d, q in demand.itertuples(index=False) if o != d}
        zones = {*demand.origin, *demand.destination}
        self.closed = set() if study["zones"]["through"] else zones
        self.tolled = [k for k, x in enumerate(self.links) if x.road_type in ("expressway", "ramp")]
        self.surface = [k for k in range(len(self.links)) if k not in self.tolled]
        self.gates = self._ends(self.tolled) & (self._ends(self.surface) | zones)
        on_expressway = self._ends(
            k for k in self.tolled if self.links[k].road_type == "expressway"
        )
        self.feet = self.gates - on_expressway
        self.distance_min = self.model["distance_min_per_km"] * links.length.to_numpy()
        free_flow, is_charged = links.time.to_numpy() + self.distance_min, links.toll.to_numpy() > 0
        costs = [free_flow, free_flow + 200 * is_charged][: 1 + is_charged.any()]
        self.references = [Reference(cost, {}, None, self.model["max_entries"]) for cost in costs]
        self.references += added_references
        self.km = {
            (entry, node): km
            for entry in self.gates
            for node, km in self._least(self.tolled, entry, links.length.to_numpy()).items()
            if node in self.gates and node != entry
        }

    @cached_property
    def routes(self):
        return [self._routes(c["name"]) for c in self.study["classes"]]

    def _ends(self, ids):
        return {n for k in ids for n in (self.links[k].from_node, self.links[k].to_node)}

    def _graph(self, ids, start, cost):
        barred = self.closed | (self.feet if set(ids) <= set(self.tolled) else set())
        graph = nx.MultiDiGraph()
        graph.add_node(start)
        for k in ids:
            link = self.links[k]
            if link.from_node == start or link.from_node not in barred:
                graph.add_edge(link.from_node, link.to_node, k, weight=cost[k])
        return graph

    def _least(self, ids, start, cost):
        return nx.single_source_dijkstra_path_length(self._graph(ids, start, cost), start)

    def _open(self, ids, name):
        return [k for k in ids if self.links[k].closed_to != name]

    def _paths(self, ids, start, end, cost, least_advance):
        """Each link leads so much further from the start, or else lies on a least-cost path."""
        graph, least = self._graph(ids, start, cost), self._least(ids, start, cost)

        def walk(node, path):
            if node == end:
                yield path
            for _, head, k in graph.out_edges(node, keys=True):
                advance = least[head] - least[node]
                if advance > TIE and (advance > least_advance or advance > cost[k] - 1e-3):
                    yield from walk(head, (*path, k))

        return set(walk(start, ()))

    def _routes(self, name):
        """(origin, destination) -> [(links, ramp pairs)]. A leg is (is it tolled, start, end)."""
        ids = self._open(self.surface, name), self._open(self.tolled, name)
        steps, paths, added = defaultdict(set), defaultdict(set), Counter()
        first = self.references[0].link_min
        for reference in self.references:
            cost, legs = reference.link_min, set()
            for od in reference.ods or self.demand:
                for pair_min in ({}, reference.pair_min):
                    for chain in self._chains(ids, od, cost, pair_min, reference.max_entries):
                        # The routes of one origin share all but their last leg.
                        for position, leg in enumerate(chain):
                            steps[od if position == len(chain) - 1 else od[0], position].add(leg)
                        legs.update(chain)
            for kind, start, end in legs:
                paths[kind, start, end] |= self._paths(ids[kind], start, end, first, TIE)
            changed = [
                (kind, start, end)
                for kind, start, end in legs
                if np.ptp([self._least(ids[kind], start, c)[end] for c in (cost, first)]) > TIE
            ]
            added.update({leg[:2] for leg in changed})
            for kind, start, end in changed:
                advance = 1e-2 if added[kind, start] <= 2 else math.inf
                paths[kind, start, end] |= self._paths(ids[kind], start, end, cost, advance)

        def walk(od, node, chain):
            yield from ([*chain, leg] for leg in steps[od, len(chain)] if leg[1] == node)
            for leg in steps[od[0], len(chain)]:
                if leg[1] == node:
                    yield from walk(od, leg[2], [*chain, leg])

        routes = defaultdict(list)
        for od in self.demand:
            for chain in walk(od, od[0], []):
                for parts in itertools.product(*(paths[leg] for leg in chain)):
                    routes[od].append((list(sum(parts, ())), [leg[1:] for leg in chain[1::2]]))
        return routes

    def _chains(self, ids, od, cost, pair_min, max_entries):
        """The sequences of legs that one reference admits."""
        origin, destination = od

        def extend(way, kind, start, links):
            for end, time in self._least(links, start, cost).items():
                time += pair_min.get((start, end), 0) if kind else 0
                yield end, (way[0] + time, [(*chain, (kind, start, end)) for chain in way[1]])

        ways, best = dict(extend((0, [()]), 0, origin, ids[0])), {}
        for entries in itertools.count():
            if destination in ways and (entries <= max_entries or destination not in best):
                yield from ways[destination][1]
            if not ways:
                return
            best.update({end: time for end, (time, _) in ways.items()})
            at_exits, at_ends = defaultdict(list), defaultdict(list)
            for entry in (ways.keys() & self.gates) - (self.closed - {origin}):
                for end, way in extend(ways[entry], 1, entry, ids[1]):
                    if end in self.gates and end != entry:
                        at_exits[end].append(way)
            for exit_, so_far in self._admit(at_exits, best).items():
                for end, way in extend(so_far, 0, exit_, [] if exit_ in self.closed else ids[0]):
                    at_ends[end].append(way)
            ways = self._admit(at_ends, best)

    def _admit(self, candidates, best):
        admitted = {}
        for end, ways in candidates.items():
            ways = [way for way in ways if way[0] < best.get(end, math.inf) - TIE]
            if ways:
                fastest = min(time for time, _ in ways)
                limit = fastest + 10 / self.model["route_theta"] + TIE
                admitted[end] = (
                    fastest,
                    [r for time, routes in ways if time < limit for r in routes],
                )
        return admitted

    def prices(self, tariff, name):
        """Money by slot: for each ramp pair, and `[link, slot]`."""
        share = tariff["class_factor"].get(name, 1) * np.ones(len(self.study["slots"]))
        pair = {}
        for ends, km in self.km.items():
            band = next(price for limit, price in tariff["bands"] if limit is None or km <= limit)
            pair[ends] = (band + tariff["per_km"] * km) * share * tariff.get("factor", 1)
        return pair, np.outer([x.toll for x in self.links], share * tariff.get("link_factor", 1))

    def solve(self, tariff):
        slots, classes = self.study["slots"], self.study["classes"]
        theta, slot_theta = self.model["route_theta"], self.model["slot_theta"]
        constants = np.array([slot.get("constant_min", 0) for slot in slots])
        t0, capacity, alpha, beta = (
            np.array([[getattr(x, name)] for x in self.links])
            for name in ("time", "capacity", "alpha", "beta")
        )
        capacity = capacity * [slot["hours"] for slot in slots]
        choices = []
        for index, (c, routes) in enumerate(zip(classes, self.routes)):
            pair_toll, link_toll = self.prices(tariff, c["name"])
            for od, listed in routes.items():
                uses = np.array([np.bincount(path, minlength=len(t0)) for path, _ in listed])
                money = uses @ link_toll
                for row, (_, pairs) in enumerate(listed):
                    money[row] += sum(pair_toll[pair] for pair in pairs)
                entries = np.array([len(pairs) for _, pairs in listed])
                choices.append(
                    (index, od, self.demand[od] * c["demand"]["scale"], uses, money, entries)
                )

        def times(pcu):
            return t0 * (1 + alpha * (np.abs(pcu) / capacity) ** beta)

        def load(pcu, total=None):
            link_min = times(pcu) + self.distance_min[:, None]
            flow = np.zeros((len(t0), len(classes), len(slots)))
            for index, od, q, uses, money, entries in choices:
                cost = uses @ link_min + money / classes[index]["value_of_time"]
                slot_cost = constants - logsumexp(-theta * cost, axis=0) / theta
                by_slot = q * softmax(-slot_theta * slot_cost)
                by_route = by_slot * softmax(-theta * cost, axis=0)
                flow[:, index] += uses.T @ by_route
                if total is not None:
                    self._route_flows.append((index, od, uses, money, entries, by_route))
                    total["revenue"] += (by_route * money).sum()
                    total["expressway_entries"] += entries @ by_route.sum(axis=1)
                    total["reentries"] += np.maximum(entries - 1, 0) @ by_route.sum(axis=1)
                    total["trips_assigned"] += q
                    total["cost"] -= q * logsumexp(-slot_theta * slot_cost) / slot_theta
                    total["in_set"] += by_slot @ cost.min(axis=0)
                    total["anywhere"] += by_slot @ self.cheapest(
                        od, classes[index], tariff, link_min
                    )
            return flow, np.einsum("lcs,c->ls", flow, [c.get("pce", 1) for c in classes])

        pcu = np.zeros_like(capacity)
        for step in range(1, 40):
            pcu += (load(pcu)[1] - pcu) / step
        solution = root(lambda x: x - load(x.reshape(pcu.shape))[1].ravel(), pcu.ravel(), tol=1e-13)
        assert np.abs(solution.fun).max() < 1e-7
        total, self._route_flows = defaultdict(float), []
        flow, pcu = load(solution.x.reshape(pcu.shape), total)
        total["total_time_min"] = (flow.sum(axis=1) * times(pcu)).sum()
        total["route_set_gap"] = total["in_set"] / total["anywhere"] - 1
        return flow, total

    def _with_pairs(self, origin, vehicle_class, tariff, link_min):
        """By slot, the surface roads and a virtual link, keyed "pair", for each ramp pair."""
        name, value_of_time = vehicle_class["name"], vehicle_class["value_of_time"]
        pair_toll, link_toll = self.prices(tariff, name)
        for slot, cost in enumerate((link_min + link_toll / value_of_time).T):
            graph = self._graph(self._open(self.surface, name), origin, cost)
            for entry in self.gates - (self.closed - {origin}):
                for end, time in self._least(self._open(self.tolled, name), entry, cost).items():
                    if (entry, end) in pair_toll:
                        toll_min = pair_toll[entry, end][slot] / value_of_time
                        graph.add_edge(entry, end, "pair", weight=time + toll_min)
            yield graph

    def route_flows(self, tariff):
        """At equilibrium: (class, OD pair, `uses[route, link]`, money, entries, flow by slot)."""
        self.solve(tariff)
        return self._route_flows

    def cheapest(self, od, *pricing):
        return [nx.dijkstra_path_length(graph, *od) for graph in self._with_pairs(od[0], *pricing)]

    def cheapest_listed(self, od, vehicle_class, *pricing):
        """`cost[slot, without or with an entry]`, by a search over nodes and gates used.

        A first entry and a last exit make a loop if the ways to and from them meet on empty roads.
        """
        empty_min = [link.time + 1e-6 * link.length for link in self.links]
        streets = self._graph(self._open(self.surface, vehicle_class["name"]), od[0], empty_min)

        def is_loop(entry, exit_):
            ways = nx.dijkstra_path(streets, od[0], entry), nx.dijkstra_path(streets, exit_, od[1])
            return bool(set(ways[0]) & set(ways[1]))

        least = []
        for graph in self._with_pairs(od[0], vehicle_class, *pricing):
            best, order, settled = [math.inf, math.inf], itertools.count(), set()
            pending = [(0.0, next(order), od[0], ())]
            while pending:
                cost, _, node, gates = heapq.heappop(pending)
                if (node, gates) in settled:
                    continue
                settled.add((node, gates))
                if node == od[1] and not (gates and is_loop(*gates)):
                    best[bool(gates)] = min(best[bool(gates)], cost)
                if node in self.closed and len(settled) > 1:
                    continue
                for _, head, key, weight in graph.out_edges(node, keys=True, data="weight"):
                    onward = (gates[0] if gates else node, head) if key == "pair" else gates
                    heapq.heappush(pending, (cost + weight, next(order), head, onward))
            least.append(best)
        return np.array(least)

    def shortest_km(self, od):
        return self._least(range(len(self.links)), od[0], [x.length for x in self.links])[od[1]]
