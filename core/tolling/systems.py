"""Toll systems on a network: which links each one charges."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Bools, Ints
from ..base.errors import Findings, listing
from ..base.i18n import tr
from ..io.tables.areas import Area, read_area
from ..network.network import NO_SYSTEM, Network
from ..network.selection import check_selection, links_in, require_positions
from ..study.selection import LinkSelection
from ..study.toll_system import AREA, BOTH_WAYS, PAIRS, TollSystemSpec


@dataclass(frozen=True)
class TollSystem:
    name: str
    charge: str
    links: Ints  # of the roads: its own, or for a cordon those that pay for crossing it
    charged_origins: Ints  # nodes of the roads, whose trips pay for starting there


def build_toll_systems(
    specs: Sequence[TollSystemSpec], roads: Network, findings: Findings
) -> tuple[tuple[TollSystem, ...], Network]:
    """Build the systems, and set the roads' `toll_system` to those that charge entry to exit."""
    systems, faults, no_nodes = [], Findings(), np.empty(0, np.intp)
    of_pairs = [spec.name for spec in specs if spec.charge == PAIRS]
    for spec in specs:
        where = tr('Toll system "{name}"').format(name=spec.name)
        with faults.gathering():
            if spec.links is None:
                systems.append(_cordon(spec, roads, where, findings))
                continue
            is_selected = links_in(spec.links, roads, where, findings)
            # A new road that is put in an entry-to-exit system leaves any other.
            is_selected &= ~np.isin(roads.added_to, of_pairs) | (spec.charge != PAIRS)
            links = np.flatnonzero(is_selected | (roads.added_to == spec.name))
            systems.append(TollSystem(spec.name, spec.charge, links, no_nodes))
    faults.raise_faults()
    is_taken = np.zeros(len(roads.tail), bool)
    for spec, system in zip(specs, systems):
        is_taken[system.links] |= system.charge == PAIRS and not spec.remainder
    systems = [
        replace(system, links=_remainder(system.links, is_taken, roads)) if x.remainder else system
        for x, system in zip(specs, systems)
    ]
    return tuple(systems), replace(roads, toll_system=_system_of_links(systems, roads, findings))


def check_toll_systems(
    specs: Sequence[TollSystemSpec], networks: Sequence[Network], findings: Findings
) -> None:
    """Check the systems. One may be empty in some of the scenarios' networks, but not in all."""
    for spec in specs:
        is_added_to = any((network.added_to == spec.name).any() for network in networks)
        where = tr('Toll system "{name}"').format(name=spec.name)
        selection = spec.links or spec.exempt
        with findings.gathering():
            if selection is not None and not (is_added_to or spec.remainder):
                check_selection(selection, networks, where, findings)
            if selection is not None and selection.inside is not None and len(networks) > 1:
                _warn_of_moved_midpoints(selection, networks, where, findings)
            if spec.cordon is not None:
                _check_cordon(spec, networks, where, findings)
    findings.raise_faults()


def _remainder(links: Ints, is_taken: Bools, roads: Network) -> Ints:
    """List the links that are not taken, less the ramps that lead to or from those that are.

    Such a ramp would be a pair of its own, and its users would pay two systems for one road.
    It stays only if it also joins two of the system's own roads.
    """
    is_left = np.isin(np.arange(len(is_taken)), links) & ~is_taken
    is_ramp = is_left & (roads.road_type == "ramp")
    is_passable = ~roads.touches(~is_ramp)

    def reached(start: Bools, near: Ints, far: Ints) -> Bools:
        is_reached, nodes = np.zeros(len(start), bool), far[start]
        while (is_next := is_ramp & ~is_reached & np.isin(near, nodes)).any():
            is_reached |= is_next
            nodes = far[is_next & is_passable[far]]
        return is_reached

    ways = (roads.tail, roads.head), (roads.head, roads.tail)
    serves_others = np.any([reached(is_taken, *way) for way in ways], axis=0)
    joins_two_roads = np.all([reached(is_left & ~is_ramp, *way) for way in ways], axis=0)
    return np.flatnonzero(is_left & (~serves_others | joins_two_roads))


def _system_of_links(systems: Sequence[TollSystem], roads: Network, findings: Findings) -> Ints:
    system_of = np.full(len(roads.tail), NO_SYSTEM, np.intp)
    for index, system in enumerate(systems):
        if system.charge != PAIRS:
            continue
        if len(shared := system.links[system_of[system.links] != NO_SYSTEM]):
            message = tr(
                'Toll systems "{first}" and "{second}" share links {links} of {roads}. A link may '
                "lie in one entry-to-exit system only: take them out of one, or charge it by "
                '"links".'
            ).format(
                first=systems[system_of[shared[0]]].name,
                second=system.name,
                links=_ids(roads, shared),
                roads=roads.name,
            )
            raise findings.placed_error("overlapping-systems", message, roads.drawn(shared))
        system_of[system.links] = index
    return system_of


def _cordon(spec: TollSystemSpec, roads: Network, where: str, findings: Findings) -> TollSystem:
    area = read_area(spec.cordon, tr("cordon"), roads.crs, findings)
    require_positions(roads, where)
    is_inside, is_exempt = area.contains(roads.node_xy), np.zeros(len(roads.tail), bool)
    if spec.exempt is not None:
        is_exempt = links_in(spec.exempt, roads, where, findings)
    _warn_of_free_crossings(area, roads, is_inside, is_exempt, where, findings)
    is_inside &= ~roads.touches(is_exempt)
    is_charged = is_inside[roads.head] & ~is_inside[roads.tail]
    if spec.charge == BOTH_WAYS:
        is_charged = is_inside[roads.head] != is_inside[roads.tail]
    origins = np.flatnonzero(is_inside & (spec.charge == AREA))
    return TollSystem(spec.name, spec.charge, np.flatnonzero(is_charged), origins)


def _check_cordon(
    spec: TollSystemSpec, networks: Sequence[Network], where: str, findings: Findings
) -> None:
    cordons = (_cordon(spec, roads, where, Findings()) for roads in networks)
    if not any(len(cordon.links) or len(cordon.charged_origins) for cordon in cordons):
        area = read_area(spec.cordon, tr("cordon"), networks[0].crs, Findings())
        message = tr(
            "{where}: no road crosses the cordon {area} from a node outside to a node inside. "
            "Check its place and its coordinate system."
        ).format(where=where, area=area.name)
        raise findings.placed_error("empty-selection", message, area.outlines())


def _warn_of_moved_midpoints(
    selection: LinkSelection, networks: Sequence[Network], where: str, findings: Findings
) -> None:
    """Warn where a new road cuts a link, and a piece's midpoint crosses the area's edge."""
    area, uncut = LinkSelection(inside=selection.inside), networks[0]
    inside_keys = uncut.link_key[links_in(area, uncut, where, Findings())]
    for roads in networks[1:]:
        cut = np.isin(roads.uncut_key, uncut.link_key) & (roads.uncut_key != roads.link_key)
        pieces = roads.with_links(np.flatnonzero(cut))
        is_moved = links_in(area, pieces, where, Findings()) != np.isin(
            pieces.uncut_key, inside_keys
        )
        is_moved &= links_in(replace(selection, inside=None), pieces, where, Findings())
        if len(moved := np.flatnonzero(is_moved)):
            message = tr(
                "{where}: a new road cuts links {links}, and some of their pieces fall on the "
                "other side of the area's edge. So that scenario tolls other stretches. Select "
                "the links by their ids or by a field instead."
            ).format(where=where, links=_ids(pieces, moved))
            findings.warn("doubtful-toll", message)


def _warn_of_free_crossings(
    area: Area, roads: Network, is_inside: Bools, is_exempt: Bools, where: str, findings: Findings
) -> None:
    outside = np.flatnonzero(~is_inside[roads.tail] & ~is_inside[roads.head] & ~is_exempt)
    if len(passing := outside[area.is_entered_by([roads.line_of(link) for link in outside])]):
        message = tr(
            "{where}: links {links} pass through the cordon without a node inside it, so they pay "
            "nothing. Split them inside it, redraw it, or list them as exempt."
        ).format(where=where, links=_ids(roads, passing))
        findings.warn("uncharged-crossing", message, roads.drawn(passing))


def _ids(roads: Network, links: Ints) -> str:
    return listing(list(dict.fromkeys(roads.link_id[links])))
