"""A whole OD table, with its intrazonal trips, as it is made, changed and written."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..base.arrays import Bools, Floats, Ints, Objects
from ..io.cells import typed_ids
from ..io.demand.od_tables import SKETCH_HEADING, DemandTable

_DECIMALS = 6


@dataclass(frozen=True)
class ODTable:
    zone_id: Objects
    origin: Ints  # zone; the pairs are sorted
    destination: Ints
    trips: Floats  # [od, class, slot]; a class that is not `is_by_slot` has all in the first
    is_by_slot: Bools  # [class]
    is_sketch: bool

    @classmethod
    def of_matrices(cls, zone_id: Objects, by_class: Sequence[Floats], is_sketch: bool) -> ODTable:
        origin, destination = np.nonzero(np.sum(by_class, axis=0))
        trips = np.column_stack([matrix[origin, destination] for matrix in by_class])[:, :, None]
        return cls(zone_id, origin, destination, trips, np.zeros(len(by_class), bool), is_sketch)

    @classmethod
    def of_tables(
        cls, zone_id: Objects, tables: Sequence[DemandTable], scales: Sequence[float]
    ) -> ODTable:
        """Join the classes' tables into one, each times its scale."""
        zones = pd.Index(zone_id)
        codes = [
            zones.get_indexer(x.origin) * len(zones) + zones.get_indexer(x.destination)
            for x in tables
        ]
        pairs, widths = np.unique(np.concatenate(codes)), [x.trips.shape[1] for x in tables]
        trips = np.zeros((len(pairs), len(tables), max(widths)))
        for index, (code, table, scale) in enumerate(zip(codes, tables, scales)):
            od = np.searchsorted(pairs, code)
            for slot, amounts in enumerate(table.trips.T):
                trips[:, index, slot] = scale * np.bincount(od, amounts, len(pairs))
        origin, destination = np.divmod(pairs, len(zones))
        is_sketch = any(table.is_sketch for table in tables)
        return cls(zone_id, origin, destination, trips, np.array(widths) > 1, is_sketch)

    @property
    def totals(self) -> Floats:
        """The trips of each OD pair."""
        return self.trips.sum(axis=(1, 2))

    @property
    def origins(self) -> Floats:
        return np.bincount(self.origin, self.totals, len(self.zone_id)).astype(float)

    @property
    def destinations(self) -> Floats:
        return np.bincount(self.destination, self.totals, len(self.zone_id)).astype(float)

    def frame(
        self, classes: Sequence[int], class_names: Sequence[str], slot_names: Sequence[str]
    ) -> pd.DataFrame:
        """List the cells with trips of these classes, which are all by slot or all not."""
        trips = self.trips[:, classes].round(_DECIMALS)
        has_row = trips > 0
        has_row[0, :, : None if self.is_by_slot[classes[0]] else 1] = True  # none may be absent
        od, member, slot = np.nonzero(has_row)
        zone_id = typed_ids(self.zone_id)
        columns = {"origin": zone_id[self.origin[od]], "destination": zone_id[self.destination[od]]}
        if len(class_names) > 1:
            columns["class"] = np.array(class_names, object)[classes][member]
        if self.is_by_slot[classes[0]]:
            columns["slot"] = np.array(slot_names, object)[slot]
        return pd.DataFrame(
            {**columns, SKETCH_HEADING if self.is_sketch else "trips": trips[has_row]}
        )
