"""The links that a selection of the study means."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from ..base.arrays import Bools, Floats, Objects, objects
from ..base.errors import Findings, InputError, listing, suggestion
from ..base.i18n import tr
from ..io.cells import heading_key, id_text
from ..io.tables.areas import read_area
from ..study.selection import LinkSelection
from .network import Network


def select_links(selection: LinkSelection, roads: Network, where: str, findings: Findings) -> Bools:
    """Mark the selected directed links. `where` names the selection in messages."""
    check_selection(selection, [roads], where, findings)
    return links_in(selection, roads, where, findings)


def links_in(selection: LinkSelection, roads: Network, where: str, findings: Findings) -> Bools:
    """Mark the selected links, which may be none, as in a scenario that lacks a planned road."""
    is_selected = np.ones(len(roads.tail), bool)
    if selection.ids is not None:
        is_selected &= pd.Index(_ids(roads)).isin(list(map(id_text, selection.ids)))
    if selection.field is not None:
        named = [id_text(value).casefold() for value in selection.values or ()]
        is_selected &= pd.Index(_cells(selection.field, roads)).str.casefold().isin(named)
    if selection.road_types is not None:
        is_selected &= np.isin(roads.road_type, selection.road_types)
    if selection.inside is not None:
        area = read_area(selection.inside, tr("area of a selection"), roads.crs, findings)
        require_positions(roads, where)
        middles = np.array([_midpoint(roads, link) for link in np.flatnonzero(is_selected)])
        is_selected[is_selected] = area.contains(middles.reshape(-1, 2))
    return is_selected


def check_selection(
    selection: LinkSelection, networks: Sequence[Network], where: str, findings: Findings
) -> None:
    """Refuse what names nothing in any of the networks, which are those of a study's scenarios."""
    roads = networks[0]
    if selection.ids is not None:
        known = {link_id for network in networks for link_id in _ids(network)}
        if unknown := sorted(set(map(id_text, selection.ids)) - known):
            message = tr("{where}: {roads} has no open link with the id {ids}. Correct the list.")
            raise InputError(message.format(where=where, roads=roads.name, ids=listing(unknown)))
    if selection.field is not None:
        _check_values(selection.field, selection.values or (), networks, where, findings)
    if not any(links_in(selection, network, where, findings).any() for network in networks):
        message = tr(
            "{where} selects no link of {roads}. A link must meet all its keys: check each of "
            "them, and the coordinate system of any area."
        ).format(where=where, roads=roads.name)
        area = selection.inside and read_area(selection.inside, "", roads.crs, Findings())
        raise findings.placed_error("empty-selection", message, area.outlines() if area else [])


def link_column(name: str, roads: Network, where: str) -> pd.Series:
    """Read a column of the road layers, by the user's own name, for each directed link."""
    headings = list(roads.attributes.columns)
    if not (matches := _headings(name, roads)):
        message = tr('{where}: {roads} has no column "{name}". {advice}')
        advice = suggestion(name, headings)
        raise InputError(message.format(where=where, roads=roads.name, name=name, advice=advice))
    # Layers may spell one heading differently, and then each fills its own rows.
    column = roads.attributes[matches[0]]
    for heading in matches[1:]:
        column = column.where(column.notna(), roads.attributes[heading])
    return column.iloc[roads.feature]


def require_positions(roads: Network, where: str) -> None:
    if (is_unplaced := np.isnan(roads.node_xy[:, 0]) & roads.touches(roads.tail >= 0)).any():
        message = tr(
            "{where} needs to know where the roads are, and nodes {nodes} of {roads} have no "
            "position. Give the links a geometry, or give a table of nodes."
        )
        nodes = listing(list(roads.node_id[is_unplaced]))
        raise InputError(message.format(where=where, nodes=nodes, roads=roads.name))


def _check_values(
    name: str, values: Sequence[Any], networks: Sequence[Network], where: str, findings: Findings
) -> None:
    link_column(name, max(networks, key=lambda network: len(_headings(name, network))), where)
    cells = {cell.casefold(): cell for network in networks for cell in set(_cells(name, network))}
    if absent := [value for value in values if id_text(value).casefold() not in cells]:
        message = tr('{where}: no link has {values} in the column "{name}". {advice}').format(
            where=where,
            values=listing([f'"{value}"' for value in absent]),
            name=name,
            advice=suggestion(str(absent[0]), sorted(filter(None, cells.values()))),
        )
        if len(absent) == len(values):
            raise findings.placed_error("empty-selection", message, [])
        findings.warn("no-effect", message)


def _ids(roads: Network) -> list[str]:
    return list(map(id_text, roads.link_id))


def _headings(name: str, roads: Network) -> list[Any]:
    return [x for x in roads.attributes.columns if heading_key(x) == heading_key(name)]


def _cells(name: str, roads: Network) -> Objects:
    """Read a column as text, for each directed link; all blank if there is no such column."""
    if not _headings(name, roads):
        return np.full(len(roads.tail), "", object)
    codes, distinct = pd.factorize(link_column(name, roads, "").to_numpy(object))
    return objects([*map(id_text, distinct.tolist()), ""])[codes]


def _midpoint(roads: Network, link: int) -> Floats:
    xy = roads.line_of(link)
    along = np.append(0, np.cumsum(np.hypot(*np.diff(xy, axis=0).T)))
    return np.array([np.interp(along[-1] / 2, along, axis) for axis in xy.T])
