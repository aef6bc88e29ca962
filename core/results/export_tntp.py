"""Exports a study in the format of Transportation Networks for Research."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.inputs import protected_files
from ..io.saving.job_folder import JobFolder
from ..models.case import Case
from ..study.sources import ROAD_TYPES
from ..study.study import Study

_TRIPS_PER_LINE = 5


def export_tntp(study: Study, case: Case, folder: Path, monitor: Monitor) -> list[str]:
    """Write one class and period, in PCU, km and minutes. Return what the files cannot hold.

    The format has no turns, so the junctions that have them are written split.
    """
    network, trips, is_closed = case.network, case.trips, case.layout.closed_nodes
    is_zone = np.isin(np.arange(network.node_count), trips.zone_node)
    # Zones come first, and the nodes that routes may not pass before the others. A closed node
    # that is no zone has lost its links to the parts of its junction.
    order = np.lexsort([~is_closed, ~is_zone])
    number = np.argsort(order) + 1
    links = pd.DataFrame(
        {
            "init_node": number[network.tail],
            "term_node": number[network.head],
            "capacity": network.capacity_pcu_h * sum(slot.hours for slot in study.slots),
            "length": network.length_km,
            "free_flow_time": network.free_time_min,
            "b": network.alpha,
            "power": network.beta,
            "speed": 0,
            "toll": network.toll,
            "link_type": pd.Index(ROAD_TYPES).get_indexer(network.road_type) + 1,
        }
    )[~network.closed.all(axis=1)]
    x, y = network.node_xy[order].T
    nodes = pd.DataFrame({"node": np.arange(1, len(order) + 1), "x": x, "y": y})
    pcu = pd.Series(trips.vehicles @ [vehicle.pce for vehicle in study.classes])
    pcu = pcu.groupby([number[trips.origin_node], number[trips.destination_node]]).sum()
    zones = f"<NUMBER OF ZONES> {is_zone.sum()}\n"
    net_head = (
        f"{zones}<NUMBER OF NODES> {network.node_count}\n"
        f"<FIRST THRU NODE> {(is_zone & is_closed).sum() + 1}\n<NUMBER OF LINKS> {len(links)}\n"
        f"<DISTANCE FACTOR> {study.model.distance_min_per_km!r}\n"
        f"<TOLL FACTOR> {1 / study.classes[0].value_of_time!r}\n<END OF METADATA>\n\n~"
    )
    trips_head = f"{zones}<TOTAL OD FLOW> {float(pcu.sum())!r}\n<END OF METADATA>\n"
    files = {"net": net_head + _rows(links), "trips": trips_head + "".join(_blocks(pcu, monitor))}
    if np.isfinite(network.node_xy).all():
        files["node"] = _rows(nodes)
    kept: list[str] = []
    with JobFolder(folder, "tntp", protected_files(study)).staged(kept, keeps_all=True) as stage:
        for name, text in files.items():
            (stage / f"study_{name}.tntp").write_text(text, encoding="utf-8")
    omissions = [
        tr(
            "TNTP has one class, one period and numbered nodes. Trips are in PCU, lengths in km, "
            "and capacities for all the slots' hours. Tariffs are left out."
        )
    ]
    if (network.closed.any(axis=1) != network.closed.all(axis=1)).any():
        omissions.append(tr("Roads and turns that are closed to some classes are open to all."))
    if any(curve.type != "bpr" for curve in study.model.delay.values()):
        omissions.append(tr("Every delay curve has become BPR."))
    return [*omissions, *kept]


def _rows(table: pd.DataFrame) -> str:
    lines = table.to_csv(sep="\t", index=False).splitlines()
    return "".join(f"\t{line}\t;\n" for line in lines)


def _blocks(pcu: pd.Series, monitor: Monitor) -> Iterator[str]:
    for origin, row in pcu.groupby(level=0):
        monitor.tick()
        cells = [f"{zone} : {amount!r};" for (_, zone), amount in zip(row.index, row.tolist())]
        yield f"\nOrigin {origin}\n"
        for first in range(0, len(cells), _TRIPS_PER_LINE):
            yield "  ".join(cells[first : first + _TRIPS_PER_LINE]) + "\n"
