"""How each OD pair's trips move between the slots. The table is large, and made on request."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields
from pathlib import Path

import numpy as np
import pandas as pd

from ..base.arrays import Floats, Ints, Objects
from ..io.cells import typed_ids
from ..study.study import Study
from .indicators import SolvedScenario, ratio


@dataclass(frozen=True)
class SlotTrips:
    zone_id: Objects
    origin: Ints
    destination: Ints
    trips: Floats  # [scenario, od, slot], of all classes

    @classmethod
    def of(cls, scenarios: Sequence[SolvedScenario]) -> SlotTrips:
        pairs = scenarios[0].case.trips
        trips = np.stack([np.einsum("ocs->os", solved.travel.trips) for solved in scenarios])
        return cls(pairs.zone_id.astype(str), pairs.origin, pairs.destination, trips)

    @classmethod
    def read(cls, path: Path) -> SlotTrips:
        with np.load(path, allow_pickle=False) as arrays:
            return cls(*(arrays[field.name] for field in fields(cls)))

    def write(self, path: Path) -> None:
        np.savez(path, **vars(self))

    def shift_table(self, study: Study, scenario_names: Sequence[str]) -> pd.DataFrame:
        """A row for each OD pair and each scenario after the baseline."""
        routed = np.flatnonzero(self.trips[0].any(axis=1))
        scenario, position = np.indices((len(self.trips) - 1, len(routed))).reshape(2, -1)
        od, zone_id = routed[position], typed_ids(self.zone_id.astype(object))
        before, after = self.trips[0, od], self.trips[scenario + 1, od]
        columns = {
            "scenario": np.array(scenario_names[1:], object)[scenario],
            "origin": zone_id[self.origin[od]],
            "destination": zone_id[self.destination[od]],
            "trips": before.sum(axis=1),
            "shifted_pct": 50 * np.abs(after - before).sum(axis=1) / before.sum(axis=1),
        }
        for slot, name in enumerate(study.slot_names):
            columns[f"baseline_{name}"] = before[:, slot]
            columns[f"change_pct_{name}"] = 100 * ratio((after - before)[:, slot], before[:, slot])
        return pd.DataFrame(columns)
