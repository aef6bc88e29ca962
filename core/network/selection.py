"""The links that a selection of the study means."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

from ..base.arrays import Bools, Floats, objects
from ..base.errors import Findings, InputError, listing, suggestion
from ..base.i18n import tr
from ..io.areas import read_area
from ..io.cells import heading_key, id_text
from ..study.selection import LinkSelection
from .network import Network

EMPTY_SELECTION = "empty-selection"


def select_links(selection: LinkSelection, roads: Network, where: str, findings: Findings) -> Bools:
    """Whether each directed link is selected. `where` names the selection in messages."""
    is_selected, outlines = np.ones(len(roads.tail), bool), []
    if selection.ids is not None:
        is_selected &= links_with_ids(selection.ids, roads, where)
    if selection.field is not None and selection.values is not None:
        is_selected &= _with_values(selection.field, selection.values, roads, where, findings)
    if selection.road_types is not None:
        is_selected &= np.isin(roads.road_type, selection.road_types)
    if selection.inside is not None:
        area = read_area(selection.inside, tr("area of a selection"), roads.crs, findings)
        require_positions(roads, where)
        middles = np.array([_midpoint(roads, link) for link in np.flatnonzero(is_selected)])
        is_selected[is_selected], outlines = area.contains(middles.reshape(-1, 2)), area.outlines()
    if not is_selected.any():
        message = tr(
            "{where} selects no link of {roads}. A link must meet all its keys: check each of "
            "them, and the coordinate system of any area."
        ).format(where=where, roads=roads.name)
        findings.locate(message, EMPTY_SELECTION, outlines)
        raise InputError(message)
    return is_selected


def links_with_ids(ids: Any, roads: Network, where: str) -> Bools:
    link_ids, named = pd.Index(map(id_text, roads.link_id)), list(map(id_text, ids))
    if unknown := sorted(set(named) - set(link_ids)):
        message = tr("{where}: {roads} has no open link with the id {ids}. Correct the list.")
        raise InputError(message.format(where=where, roads=roads.name, ids=listing(unknown)))
    return link_ids.isin(named)


def link_column(name: str, roads: Network, where: str) -> pd.Series:
    """A column of the road layers, by the user's own name, with a cell for each directed link."""
    headings = list(roads.attributes.columns)
    matches = [h for h in headings if heading_key(h) == heading_key(name)]
    if not matches:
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


def _with_values(name: str, values: Any, roads: Network, where: str, findings: Findings) -> Bools:
    codes, distinct = pd.factorize(link_column(name, roads, where).to_numpy(object))
    cells = objects([*(id_text(cell).casefold() for cell in distinct.tolist()), ""])
    named = {id_text(value).casefold(): value for value in values}
    if absent := [
        value for text, value in named.items() if text not in set(cells[np.unique(codes)])
    ]:
        message = tr('{where}: no link has {values} in the column "{name}". {advice}').format(
            where=where,
            values=listing([f'"{value}"' for value in absent]),
            name=name,
            advice=suggestion(str(absent[0]), filter(None, map(id_text, distinct.tolist()))),
        )
        if len(absent) == len(named):
            findings.locate(message, EMPTY_SELECTION, [])
            raise InputError(message)
        findings.warn(message)
    return np.isin(cells, list(named))[codes]


def _midpoint(roads: Network, link: int) -> Floats:
    xy = roads.line_of(link)
    along = np.append(0, np.cumsum(np.hypot(*np.diff(xy, axis=0).T)))
    return np.array([np.interp(along[-1] / 2, along, axis) for axis in xy.T])
