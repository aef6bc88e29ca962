"""Checks a readable network for likely mistakes, link by link."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Bools, Floats, Ints, components, pair_keys
from ..base.errors import listing
from ..base.findings import Code, Finding
from ..base.i18n import tr
from ..study.sources import KM_PER_UNIT
from .earth import space_m
from .network import Network

_SPEEDS_KMH = (3, 160)
# A layer whose lengths are typically off by more than this is in another unit.
_UNIT_FACTOR = 1.4
_LINK_FACTOR, _LINK_SLACK_KM = 2.0, 0.2
_NEAR_MISS_M = 10
_U_TURN_COSINE = -0.7  # 135 degrees


def link_findings(network: Network, zone_nodes: Ints) -> Iterator[Finding]:
    is_zone = np.isin(np.arange(network.node_count), zone_nodes)
    yield from _islands(network)
    yield from _near_misses(network, is_zone)
    yield from _dead_ends(network, is_zone)
    yield from _wrong_way_ramps(network)
    is_on_expressway = network.touches(network.road_type == "expressway")
    yield from about_links(
        network,
        ~network.is_motorway & (is_on_expressway[network.tail] | is_on_expressway[network.head]),
        "no-ramp",
        tr(
            "this surface road touches the expressway with no ramp, so traffic can enter or "
            "leave there. Unless the expressway ends there, add a ramp or part the two."
        ),
    )
    yield from measure_findings(network)


def measure_findings(network: Network) -> list[Finding]:
    """Check lengths and speeds. A wrong unit stands alone, as it makes every link look wrong."""
    return list(unit_errors(network)) or list(_measures(network))


def about_links(
    network: Network, links: Bools, code: Code, message: str, *values: Floats
) -> Iterator[Finding]:
    """Yield one finding for each feature; `values` fill the message's blanks."""
    seen = set()
    for link in np.flatnonzero(links):
        layer, row = network.layer_name[link], network.row_name[link]
        link_id = network.link_id[link]
        place = tr("{layer}, {row} (id {link_id})").format(layer=layer, row=row, link_id=link_id)
        if place not in seen:
            seen.add(place)
            text = message.format(*(column[link] for column in values))
            yield Finding(code, f"{place}: {text}", _lines(network, np.array([link])))


def _lines(network: Network, links: Ints) -> list[Floats]:
    return [line for line in network.lines[links] if line is not None]


def unit_errors(network: Network) -> Iterator[Finding]:
    is_comparable = (network.length_km > 0) & (network.drawn_km > 0)
    for name in dict.fromkeys(network.layer_name[is_comparable]):
        links = np.flatnonzero(is_comparable & (network.layer_name == name))
        ratio = float(np.median(network.length_km[links] / network.drawn_km[links]))
        if 1 / _UNIT_FACTOR < ratio < _UNIT_FACTOR:
            continue
        true_km = network.km_per_length_unit[links[0]] / ratio
        unit = min(KM_PER_UNIT, key=lambda unit: abs(np.log(KM_PER_UNIT[unit] / true_km)))
        remedy = (
            tr('The lengths look like {unit}: set the length unit to "{unit}".').format(unit=unit)
            if 0.8 < KM_PER_UNIT[unit] / true_km < 1.25
            else tr("Check the length unit and the layer's CRS.")
        )
        cause = tr(
            "lengths are typically {ratio:,.4g} times those of the geometry, a likely unit error."
        ).format(ratio=ratio)
        yield Finding("length-unit", f"{name}: {cause} {remedy}")  # drawn, it would cover the map


def _measures(network: Network) -> Iterator[Finding]:
    stated, drawn = network.length_km, network.drawn_km
    is_road = (network.road_type != "connector") & (stated > 0)
    longer, shorter = np.maximum(stated, drawn), np.minimum(stated, drawn)
    yield from about_links(
        network,
        is_road & (longer > _LINK_FACTOR * shorter + _LINK_SLACK_KM),
        "length",
        tr("the length is {:.2f} km, but the line measures {:.2f} km. Correct one of them."),
        stated,
        drawn,
    )
    is_timed = is_road & (network.free_time_min > 0)
    speed = 60 * stated / np.where(is_timed, network.free_time_min, 1)
    yield from about_links(
        network,
        is_timed & ((speed < _SPEEDS_KMH[0]) | (speed > _SPEEDS_KMH[1])),
        "speed",
        tr(
            "the free speed comes to {:,.1f} km/h. Check its speed, time and length, and "
            "their units."
        ),
        speed,
    )


def _islands(network: Network) -> Iterator[Finding]:
    component = components(network.tail, network.head, network.node_count)[network.tail]
    order = np.argsort(component, kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(component[order])) + 1)
    for links in sorted(groups, key=len, reverse=True)[1:]:
        rows = listing(list(dict.fromkeys(network.row_name[links])))
        message = tr(
            "{layer_name}, {rows}: an island, joined to no other road. Connect it, raise "
            "the snapping tolerance, or remove it."
        ).format(layer_name=network.layer_name[links[0]], rows=rows)
        yield Finding("island", message, _lines(network, links))


def _near_misses(network: Network, is_zone: Bools) -> Iterator[Finding]:
    if np.isnan(network.drawn_km).any():
        return
    is_loose = (network.neighbour_counts(np.ones(len(network.tail), bool)) == 1) & ~is_zone
    position = space_m(network.node_xy, network.crs, network.name, "")
    distance, nearest = (closest[:, 1] for closest in cKDTree(position).query(position, 2))
    is_miss = is_loose & (distance < _NEAR_MISS_M)
    at_head = is_miss[network.head] & (nearest[network.head] != network.tail)
    at_tail = is_miss[network.tail] & (nearest[network.tail] != network.head)
    yield from about_links(
        network,
        at_head | at_tail,
        "gap",
        tr(
            "the road ends {:.1f} m from another without joining it. Move its end, correct "
            "its node id, or raise the snapping tolerance."
        ),
        distance[np.where(at_head, network.head, network.tail)],
    )


def _dead_ends(network: Network, is_zone: Bools) -> Iterator[Finding]:
    def leads_on(start: Ints, end: Ints) -> Bools:
        """Tell whether a link leaves each link's `end` for anywhere but back to its `start`."""
        ways = np.unique(pair_keys(start, end, network.node_count))
        leaving = np.bincount(ways // network.node_count, minlength=network.node_count)
        has_way_back = np.isin(pair_keys(end, start, network.node_count), ways)
        return (leaving[end] > has_way_back) | is_zone[end]

    remedy = tr("It or its neighbour may point the wrong way, or stop short.")
    for is_stuck, cause in (
        (~leads_on(network.tail, network.head), tr("this {} leads nowhere.")),
        (~leads_on(network.head, network.tail), tr("this {} cannot be reached.")),
    ):
        stuck = network.is_motorway & is_stuck
        yield from about_links(network, stuck, "dead-end", f"{cause} {remedy}", network.road_type)


def _wrong_way_ramps(network: Network) -> Iterator[Finding]:
    """Find ramps whose traffic could only join or leave a one-way expressway by a U-turn."""
    is_drawn = np.array([line is not None for line in network.lines])
    mainline = np.flatnonzero((network.road_type == "expressway") & is_drawn)
    is_wrong = np.zeros(len(is_drawn), bool)
    for ramp in np.flatnonzero((network.road_type == "ramp") & is_drawn):
        for end, node in ((0, network.tail[ramp]), (-1, network.head[ramp])):
            flows = [
                _heading(network.lines[link], link_end)
                for link_end, nodes in ((0, network.tail), (-1, network.head))
                for link in mainline[nodes[mainline] == node]
            ]
            ramp_heading = _heading(network.lines[ramp], end)
            # At the expressway's very end a ramp may turn as it likes.
            is_wrong[ramp] |= len(flows) > 1 and all(
                ramp_heading @ flow < _U_TURN_COSINE for flow in flows
            )
    yield from about_links(
        network,
        is_wrong,
        "wrong-way",
        tr("this ramp meets the expressway against its traffic. Check its direction."),
    )


def _heading(line: Floats, end: int) -> Floats:
    step = line[1] - line[0] if end == 0 else line[-1] - line[-2]
    return step / max(float(np.hypot(*step)), 1e-300)
