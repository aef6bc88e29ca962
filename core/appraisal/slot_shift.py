"""How each OD pair's trips move between the slots. The table is large, and made on request."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from ..base.arrays import Floats, Ints, Objects, pair_keys, ratio
from ..io.cells import typed_ids
from ..study.study import Study
from .comparison import Comparison


@dataclass(frozen=True)
class SlotTrips:
    zone_id: Objects
    origin: Ints
    destination: Ints
    trips: Floats  # [scenario, od, slot], of all classes
    baseline: Ints  # [scenario]; itself where it has none with the same trips

    @classmethod
    def of(cls, scenarios: Sequence[Comparison]) -> SlotTrips:
        """Collect the trips by slot. Scenarios with other trip tables may have other OD pairs."""
        tables = [comparison.solved.case.trips for comparison in scenarios]
        zones = pd.Index(np.concatenate([table.zone_id for table in tables])).unique()
        codes = [
            pair_keys(position[table.origin], position[table.destination], len(zones))
            for table, position in ((x, zones.get_indexer(x.zone_id)) for x in tables)
        ]
        ods = np.unique(
            np.concatenate(list({id(x.origin): y for x, y in zip(tables, codes)}.values()))
        )
        trips = np.zeros((len(scenarios), len(ods), len(scenarios[0].solved.case.slots)))
        for by_slot, code, comparison in zip(trips, codes, scenarios):
            by_slot[ods.searchsorted(code)] = comparison.sums.by_slot
        names = [comparison.solved.name for comparison in scenarios]
        baseline = [
            names.index((x.baseline if x.has_same_trips else x.solved).name) for x in scenarios
        ]
        origin, destination = np.divmod(ods, len(zones))
        return cls(zones.to_numpy(str), origin, destination, trips, np.array(baseline, np.intp))

    @classmethod
    def read(cls, path: Path) -> SlotTrips:
        with np.load(path, allow_pickle=False) as arrays:
            # Before scenarios could change the trips, all had the first as their baseline.
            usual = {"baseline": np.zeros(len(arrays["trips"]), np.intp)}
            return cls(**{**usual, **arrays})

    def write(self, path: Path) -> None:
        np.savez(path, **vars(self))

    def shift_table(self, study: Study, scenario_names: Sequence[str]) -> pd.DataFrame:
        """Tabulate the shift of each OD pair in each scenario that is not a baseline."""
        is_compared = self.baseline != np.arange(len(self.baseline))
        scenario, od = np.nonzero(self.trips.any(axis=2)[self.baseline] & is_compared[:, None])
        before, after = self.trips[self.baseline[scenario], od], self.trips[scenario, od]
        zone_id = typed_ids(self.zone_id.astype(object))
        columns = {
            "scenario": np.array(scenario_names, object)[scenario],
            "origin": zone_id[self.origin[od]],
            "destination": zone_id[self.destination[od]],
            "trips": before.sum(axis=1),
            "shifted_pct": 50 * np.abs(after - before).sum(axis=1) / before.sum(axis=1),
        }
        for slot, name in enumerate(study.slot_names):
            columns[f"baseline_{name}"] = before[:, slot]
            columns[f"change_pct_{name}"] = 100 * ratio((after - before)[:, slot], before[:, slot])
        return pd.DataFrame(columns)
