"""Turn restrictions, by the OSM wiki's page Relation:restriction, as banned pairs of links.

A restriction through ways bans a sequence of three links or more. The links within it get a twin
for the traffic that has driven the sequence so far, so that pairs can express it. The twins are
the states of an Aho-Corasick automaton: Villeneuve and Desaulniers (2005), "The shortest path
problem with forbidden paths".
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import product

import numpy as np
import pandas as pd

from ...base.arrays import Bools, grouped, objects
from ...base.errors import Findings, listing
from ...base.i18n import tr
from .extract import Restriction
from .segments import Nodes, Segments

# A directed link: twice its row among the roads, plus 1 if it runs against the line.
Arc = int
Path = tuple[Arc, ...]

_CAR_KEYS = (
    "restriction:motorcar",
    "restriction:motor_vehicle",
    "restriction:vehicle",
    "restriction",
)
_RULE = re.compile(r"(no|only)_((left|right|u)_turn|straight_on)|no_(entry|exit)")
# Older forms of `restriction:conditional`, which stand beside a plain `restriction`.
_TIME_KEYS = frozenset({"hour_on", "hour_off", "day_on", "day_off", "date_on", "date_off", "time"})
_MOST_VIA_LINKS = 50


def restricted_nodes(
    restrictions: list[Restriction], nodes: Nodes, segments: Segments, ways: pd.DataFrame
) -> Bools:
    """Mark the nodes where roads must end, for the restrictions to be stated."""
    vias = [m for x in restrictions if _rule(x) for m in x.members if m.role == "via"]
    is_restricted = np.isin(nodes.id, [via.id for via in vias if via.kind == "node"])
    is_via = ways.id.isin([via.id for via in vias if via.kind == "way"]).to_numpy()
    via_ways = segments.only(is_via[segments.way])
    ends = pd.DataFrame(
        {"way": np.tile(via_ways.way, 2), "node": np.append(via_ways.tail, via_ways.head)}
    )
    is_restricted[ends.drop_duplicates(keep=False).node] = True
    return is_restricted


class Arcs:
    """This indexes the directed links of a table of roads."""

    def __init__(self, roads: pd.DataFrame) -> None:
        ends = roads[["tail", "head"]].to_numpy(np.intp)
        self.tail, self.head = ends.ravel(), ends[:, ::-1].ravel()
        is_open = np.column_stack([np.ones(len(roads), bool), roads.is_two_way.astype(bool)])
        self.open = np.flatnonzero(is_open)
        self._way_ids = roads.way_ids.to_numpy()
        self.by_tail = self.open[np.argsort(self.tail[self.open], kind="stable")]
        self._by_head = self.open[np.argsort(self.head[self.open], kind="stable")]
        self.sorted_tails, self._sorted_heads = self.tail[self.by_tail], self.head[self._by_head]

    def leaving(self, node: int) -> list[Arc]:
        return self.by_tail[slice(*self.sorted_tails.searchsorted([node, node + 1]))].tolist()

    def arriving(self, node: int) -> list[Arc]:
        return self._by_head[slice(*self._sorted_heads.searchsorted([node, node + 1]))].tolist()

    @cached_property
    def all_way_ids(self) -> set[int]:
        return {way for ids in self._way_ids for way in ids}

    def way_ids(self, arc: Arc) -> list[int]:
        """Return the ids of the arc's ways, in the order of travel."""
        return self._way_ids[arc // 2][:: -1 if arc % 2 else 1]


def banned_paths(
    restrictions: list[Restriction],
    roads: pd.DataFrame,
    nodes: Nodes,
    known_ways: set[int],
    findings: Findings,
) -> set[Path]:
    """Return the banned runs of arcs. `known_ways` has all the extract's roads, kept or not."""
    arcs, banned, outcomes = Arcs(roads), set[Path](), defaultdict(list)
    named = {m.id for x in restrictions for m in x.members if m.role == "from"}
    arcs_of_way = defaultdict(list)
    for arc in arcs.open.tolist() if named else ():
        if (way := arcs.way_ids(arc)[-1]) in named:
            arcs_of_way[way].append(arc)
    for restriction in restrictions:
        findings.tick()
        try:
            paths = list(_paths(restriction, arcs, arcs_of_way, nodes, known_ways))
            outcome = "applied" if paths else "needless"
            banned.update(paths)
        except _Unclear:
            outcome = "unclear"
        is_timed = any(
            key.endswith(":conditional") or key in _TIME_KEYS for key in restriction.tags
        )
        if is_timed and outcome != "applied":
            outcome = "conditional"
        outcomes[outcome].append(restriction.id)
    _report(outcomes, len(restrictions), findings)
    return banned


class _Unclear(Exception):
    """The relation's tags or members do not name one manoeuvre."""


def _rule(restriction: Restriction) -> str:
    """Return the restriction's value for cars, or "" if it has none that holds all day."""
    tags = restriction.tags
    if not _TIME_KEYS.isdisjoint(tags):
        return ""
    excepted = re.split(r"\s*[;,]\s*", tags.get("except", ""))
    is_for_others = tags["type"] not in _CAR_KEYS
    if is_for_others or {"motorcar", "motor_vehicle"}.intersection(excepted):
        return ""
    rule = next((tags[key] for key in _CAR_KEYS if key in tags), "")
    return "" if rule.endswith("_on_red") or rule == "none" else rule


def _paths(
    restriction: Restriction,
    arcs: Arcs,
    arcs_of_way: dict[int, list[Arc]],
    nodes: Nodes,
    known_ways: set[int],
) -> Iterator[Path]:
    if not (rule := _rule(restriction)):
        return
    from_ways, to_ways, via_ways, via_nodes = (
        [member.id for member in restriction.members if (member.role, member.kind) == role_and_kind]
        for role_and_kind in (("from", "way"), ("to", "way"), ("via", "way"), ("via", "node"))
    )
    if (
        not (_RULE.fullmatch(rule) and from_ways and to_ways)
        or len(via_nodes) + bool(via_ways) != 1
    ):
        raise _Unclear
    if not known_ways.issuperset(via_ways) or known_ways.isdisjoint(to_ways):
        return
    is_only = rule.startswith("only")
    for from_way in from_ways:
        starts = arcs_of_way.get(from_way, [])
        if via_nodes:
            via = nodes.position_of(via_nodes[0])
            approaches: list[Path] = [(arc,) for arc in starts if arcs.head[arc] == via]
        else:
            approaches = [path for arc in starts for path in _through((arc,), via_ways, arcs)]
        turns = [
            (*path, arc)
            for path in approaches
            for arc in arcs.leaving(arcs.head[path[-1]])
            if arcs.way_ids(arc)[0] in to_ways
            and (
                from_way not in to_ways or not via_nodes or (arc == path[0] ^ 1) == ("_u_" in rule)
            )
        ]
        if len(turns) > len(to_ways) or (len(approaches) > 1 and is_only and not turns):
            raise _Unclear  # a way runs through the junction, where it should end
        if is_only and approaches and not turns and arcs.all_way_ids & set(to_ways):
            raise _Unclear  # its one way on cannot be driven from here, so it would ban them all
        if not is_only:
            yield from turns
            continue
        for path in [turn[:-1] for turn in turns] or approaches:
            for size in range(1, len(path) + 1):
                for arc in arcs.leaving(arcs.head[path[size - 1]]):
                    step = (*path[:size], arc)
                    if step != path[: size + 1] and step not in turns:
                        yield step


def _through(start: Path, via_ways: list[int], arcs: Arcs) -> Iterator[Path]:
    """Yield the paths on from `start` that drive all the via ways end to end, in any order."""
    pending = [start]
    for _ in range(_MOST_VIA_LINKS**2):
        if not pending:
            return
        path = pending.pop()
        driven = Counter(arc // 2 for arc in path)
        onward = [
            arc
            for arc in arcs.leaving(arcs.head[path[-1]])
            if arcs.way_ids(arc)[0] in via_ways and arc // 2 not in driven
        ]
        pending += [(*path, arc) for arc in onward]
        if not onward and {arcs.way_ids(arc)[0] for arc in path[1:]} == set(via_ways):
            yield path
    raise _Unclear


def _report(outcomes: dict[str, list[int]], count: int, findings: Findings) -> None:
    if not count:
        findings.note(tr("The extract has no turn restrictions, so every turn is allowed."))
        return
    message = tr(
        "Turn restrictions: {applied:,} of {count:,} were applied. Another {needless:,} are for "
        "other vehicles, or on roads that are not in the study."
    )
    counts = {outcome: len(outcomes[outcome]) for outcome in ("applied", "needless")}
    findings.note(message.format(count=count, **counts))
    for outcome, cause in (
        ("conditional", tr("they hold only at some times")),
        ("unclear", tr("their tags or members do not name one turn")),
    ):
        if ids := outcomes[outcome]:
            message = tr(
                "{count:,} turn restrictions were not applied, because {cause}: relations {ids}. "
                "Add those that matter to the table of turns."
            )
            findings.warn(
                "unread-data", message.format(count=len(ids), cause=cause, ids=listing(ids))
            )


def as_banned_pairs(
    roads: pd.DataFrame, banned: set[Path]
) -> tuple[pd.DataFrame, list[tuple[Arc, Arc]]]:
    """Return the roads with the twins that longer paths need, and the pairs to ban among them."""
    arcs = Arcs(roads)
    prefixes = sorted({path[:size] for path in banned for size in range(2, len(path))})
    twin_of = {prefix: 2 * (len(roads) + index) for index, prefix in enumerate(prefixes)}
    twins_of_arc = grouped((prefix[-1] for prefix in prefixes), prefixes)

    def states(plain_arcs: list[Arc]) -> list[Path]:
        return [state for arc in plain_arcs for state in [(arc,), *twins_of_arc.get(arc, ())]]

    def is_allowed(before: Path, after: Path) -> bool:
        driven = (*before, after[-1])
        suffixes = [driven[start:] for start in range(len(driven))]
        return banned.isdisjoint(suffixes) and after == next(
            suffix for suffix in suffixes if suffix in twin_of or len(suffix) == 1
        )

    pairs = [
        (twin_of.get(before, before[0]), twin_of.get(after, after[0]))
        for node in sorted({int(arcs.head[arc]) for path in banned for arc in path[:-1]})
        for before, after in product(states(arcs.arriving(node)), states(arcs.leaving(node)))
        if not is_allowed(before, after)
    ]
    twins = one_way_roads(roads, [prefix[-1] for prefix in prefixes]).assign(is_twin=True)
    return pd.concat([roads.assign(is_twin=False), twins], ignore_index=True), pairs


def one_way_roads(roads: pd.DataFrame, chosen: list[Arc]) -> pd.DataFrame:
    """Make a road of its own for each arc, drawn in the direction of travel."""
    rows, is_backward = roads.iloc[[arc // 2 for arc in chosen]], np.array(chosen, np.intp) % 2 == 1
    opposites = {"tail": "head", "head": "tail", "speed_ab": "speed_ba", "lanes_ab": "lanes_ba"}
    columns = {a: np.where(is_backward, rows[b], rows[a]) for a, b in opposites.items()}
    for name in ("line", "way_ids"):
        columns[name] = objects(
            [x[::-1] if back else x for x, back in zip(rows[name], is_backward)]
        )
    return rows.assign(is_two_way=False, **columns)
