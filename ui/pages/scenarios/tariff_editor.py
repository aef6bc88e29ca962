"""Which tariff the forms edit, for which class, and in which unit of distance."""

from __future__ import annotations

from collections.abc import Callable

from ....core.study.editing.references import Document
from ....core.study.editing.scenarios import editable_tariff, tariff_of
from ....core.study.tariff import DISTANCE_KEYS
from ...document.distance_unit import DistanceUnit, distance_units, usual_unit
from ...document.draft import Draft
from ...widgets.form import Form, Part, combo
from .amount_grid import AmountGrid


class TariffEditor(Form):
    def __init__(self, draft: Draft, scenario: Part, system: Part) -> None:
        super().__init__(draft)
        self._scenario, self.system = scenario, system
        self._chosen_unit = ""
        self.applies_to = combo({})

    @property
    def unit(self) -> DistanceUnit:
        return distance_units()[self._chosen_unit or usual_unit(self.draft.document)]

    def tariff(self) -> Document:
        """While it is only shown, an inherited tariff stays inherited."""
        find = tariff_of if self._is_refreshing else editable_tariff
        return find(self.draft.document, self._scenario(), self.system()["name"])

    def edited_tariff(self) -> Document:
        """The keys being edited: the whole tariff's, or the exceptions of one class."""
        tariff, (key, _, name) = self.tariff(), (self.applies_to.currentData() or "").partition(":")
        if name and self._is_refreshing:
            return tariff.get(key, {}).get(name, {})
        return tariff.setdefault(key, {}).setdefault(name, {}) if name else tariff

    def amount_reader(self, grid: AmountGrid) -> Callable[[int, int], None]:
        return lambda row, _column: grid.read_row(row, self.edited_tariff(), self.tariff())

    def has_distance(self) -> bool:
        """What is set for a cordon stays in sight, so that it can be cleared."""
        return "cordon" not in self.system() or any(map(self.tariff().get, DISTANCE_KEYS))
