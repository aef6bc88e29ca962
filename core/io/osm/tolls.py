"""Toll systems, from the tags `toll` and `operator`."""

from __future__ import annotations

import re
from collections import Counter, defaultdict

import numpy as np
import pandas as pd

from ...base.arrays import Bools, Ints, Objects, components, grouped
from ...base.errors import Findings, listing
from ...base.i18n import tr
from ...study.toll_system import LINK_TOLLS
from .road_classes import rank
from .segments import Nodes, Segments

_UNNAMED = "toll road"


def toll_system_of_ways(
    segments: Segments, nodes: Nodes, ways: pd.DataFrame, is_end: Bools, findings: Findings
) -> Objects:
    """Return each way's system, or "" if it is free. `is_end` marks the nodes at the edge."""
    system = np.full(len(ways), "", object)
    is_tolled = (ways.toll == "yes").to_numpy() & np.isin(np.arange(len(ways)), segments.way)
    if not is_tolled.any():
        return system
    system[is_tolled] = [_system_name(operator) for operator in ways.operator[is_tolled]]
    spelling = {name.casefold(): name for name in sorted(set(system), reverse=True)}
    system[is_tolled] = [spelling[name.casefold()] for name in system[is_tolled]]
    _name_those_without_operator(system, segments.only(is_tolled[segments.way]), nodes, ways)
    is_ramp = (ways.road_type == "ramp").to_numpy()
    # Mappers tag a ramp whose users have paid, or may go on to. Alone, it is no toll road.
    is_stray = is_ramp & (system == _UNNAMED) & (_UNNAMED not in system[~is_ramp])
    system[is_stray] = ""
    # An untagged ramp joins the system that all its users drive, so no free trip comes to pay. A
    # main road joins only as a gap in one: left out, it would end one toll and start another.
    is_candidate = is_stray | ((ways["rank"] <= rank("trunk")) & (ways.toll == "")).to_numpy()
    onward, earlier = _sole_systems(system, is_candidate, segments, is_end)
    joins = is_candidate & (is_ramp | (onward == earlier))
    system[joins] = np.where(onward != "", onward, earlier)[joins]
    if free_ramps := ways.id[is_stray & (system == "")].tolist():
        message = tr(
            "Ways {listed} are ramps tagged as tolled, but with no operator or toll road of their "
            'own, so they are free. If they do charge, give them a "toll".'
        )
        findings.warn("doubtful-toll", message.format(listed=listing(free_ramps)))
    return system


def warn_of_free_toll_points(
    node_ids: list[int], segments: Segments, nodes: Nodes, ways: pd.DataFrame, findings: Findings
) -> None:
    """Warn of booths and gantries on free roads. They do not say what stretch they charge for."""
    is_tolled = (ways.toll_system != "").to_numpy()[segments.way]
    is_alone = np.isin(nodes.id, node_ids)
    is_alone[segments.tail[is_tolled]] = is_alone[segments.head[is_tolled]] = False
    free = np.unique(segments.way[is_alone[segments.tail] | is_alone[segments.head]])
    if len(free):
        message = tr(
            "Ways {listed} have a toll booth or gantry, but are in no toll system, so they are "
            'free. If they do charge, give them a "toll".'
        )
        findings.warn("doubtful-toll", message.format(listed=listing(ways.id.iloc[free].tolist())))


def _system_name(label: str) -> str:
    name = " ".join(label.replace(":", " ").split())
    return _UNNAMED if name.casefold() == LINK_TOLLS else name


def _name_those_without_operator(
    system: Objects, tolled: Segments, nodes: Nodes, ways: pd.DataFrame
) -> None:
    """Give each connected stretch the operator that it meets most, or else its road's name."""
    has_operator = system[tolled.way] != ""
    named, unnamed = tolled.only(has_operator), tolled.only(~has_operator)
    stretch = components(unnamed.tail, unnamed.head, len(nodes.id))
    operators: dict[int, Counter[str]] = defaultdict(Counter)
    for ends in (named.tail, named.head):
        for part, operator in zip(stretch[ends].tolist(), system[named.way]):
            operators[part][operator] += 1
    metres_by_label: dict[int, Counter[str]] = defaultdict(Counter)
    parts, rows = stretch[unnamed.tail].tolist(), ways.iloc[unnamed.way]
    for part, ref, name, metres in zip(parts, rows.ref, rows.name, unnamed.length_m(nodes)):
        route = ref.split(";")[0]
        if label := _system_name(name if name and not re.search(r"[^\d\s]", route) else route):
            metres_by_label[part][label] += round(metres)
    votes = {
        part: operators[part] or metres_by_label[part] or Counter([_UNNAMED]) for part in parts
    }
    system[unnamed.way] = [votes[part].most_common(1)[0][0] for part in parts]


def _sole_systems(
    system: Objects, is_candidate: Bools, segments: Segments, is_end: Bools
) -> list[Objects]:
    """Find by way the one system that a one-way candidate leads to, and comes from; or ""."""
    is_candidate = is_candidate[segments.way] & ~segments.is_two_way
    code, names = pd.factorize(np.append("", system))
    answers = []
    for near, far in ((segments.tail, segments.head), (segments.head, segments.tail)):
        sole = _sole_system(
            near, far, segments.is_two_way, code[1:][segments.way], is_candidate, is_end
        )
        least, most = np.full(len(system), len(names)), np.zeros(len(system), np.intp)
        np.minimum.at(least, segments.way[is_candidate], sole[is_candidate])
        np.maximum.at(most, segments.way[is_candidate], sole[is_candidate])
        answers.append(names[np.where(least == most, most, 0)])
    return answers


def _sole_system(
    near: Ints, far: Ints, is_two_way: Bools, system: Ints, is_candidate: Bools, is_end: Bools
) -> Ints:
    """Find the system that every way on from each candidate's `far` end comes to first, or 0."""
    starts, systems = np.append(near, far[is_two_way]), np.append(system, system[is_two_way])
    is_known = ~np.append(is_candidate, is_candidate[is_two_way]) & np.isin(
        starts, far[is_candidate]
    )
    arriving = grouped(far[is_candidate].tolist(), near[is_candidate].tolist())
    pending = list(zip(starts[is_known].tolist(), systems[is_known].tolist()))
    pending += [(node, 0) for node in np.flatnonzero(is_end).tolist()]
    reached: dict[int, int] = {}
    while pending:  # a node changes twice at most: to a system, and then to 0
        node, code = pending.pop()
        code = code if reached.get(node, code) == code else 0
        if reached.get(node) != code:
            reached[node] = code
            pending += [(start, code) for start in arriving.get(node, ())]
    sole = np.zeros(len(near), np.intp)
    sole[is_candidate] = [reached.get(node, 0) for node in far[is_candidate].tolist()]
    return sole
