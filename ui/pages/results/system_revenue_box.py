"""What each toll system takes in one scenario."""

from __future__ import annotations

from pathlib import Path

import pandas as pd
from qgis.PyQt.QtWidgets import QWidget

from ....core.base.numbers import number
from ....core.base.progress import Monitor
from ....core.results.saved import SavedResult
from ....core.study.measures import measures, money
from ...maps.view import View
from ...shell.i18n import tr
from ...widgets.form import note, stack
from ...widgets.grid import FittedGrid

_TABLE = "toll_systems"


class SystemRevenueBox(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.title, self.grid = note(), FittedGrid()
        self.grid.setToolTip(
            tr("A vehicle is a user once for each entry, crossing or tolled link.")
        )
        self._folder, self._table = Path(), pd.DataFrame()
        stack(self, self.title, self.grid)

    def show_result(self, saved: SavedResult, view: View) -> None:
        """Show the scenario that the outcome above describes. One untaxed system needs none."""
        is_needed = saved.study.toll_systems or any(x.get("tax") for x in saved.scenarios)
        self.setVisible(bool(is_needed) and _TABLE in saved.tables)
        if self.isHidden():
            return
        if saved.folder != self._folder:
            self._folder, self._table = saved.folder, saved.table(_TABLE, Monitor())
        name = view.against_baseline(saved) or view.scenario
        rows = self._table[self._table["scenario"] == name].set_index("system")
        rows = rows[["users", "revenue", "tax"]]
        currency = money(saved.study)
        self.title.setText(tr('By toll system, in "{name}":').format(name=name))
        self.grid.fill(
            [
                tr("Users"),
                f"{measures()['revenue'].title}\n({currency})",
                f"{tr('Of which tax')}\n({currency})",
            ],
            [[number(value, 0) for value in row] for row in rows.to_numpy()],
            list(rows.index),
        )
