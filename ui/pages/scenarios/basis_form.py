"""The folded section of a scenario: what it is based on, its baseline and its year."""

from __future__ import annotations

from ....core.study.editing.scenarios import year_of
from ....core.study.scenario import Scenario
from ...shell.i18n import tr
from ...widgets.form import Form, combo, fill_combo
from ...widgets.grid import set_or_drop, shown_number
from ...widgets.key_rows import KeyRows
from .context import Context
from .dialog import number_box, typed_year


class BasisForm(Form):
    def __init__(self, context: Context) -> None:
        super().__init__(context.draft)
        self._context = context
        rows = self.section(tr("Basis, baseline and year"), collapsed=True)
        self.based_on, self.compare_with = combo({}), combo({})
        keys = KeyRows(self, rows, Scenario, context.scenario)
        keys.add("based_on", self.based_on)
        keys.add("compare_with", self.compare_with)
        self.year = keys.add("year", number_box(tr("Year"), None))
        self.shows(self._show)
        for box, key in ((self.based_on, "based_on"), (self.compare_with, "compare_with")):
            self.on(box.activated, lambda _, box=box, key=key: self._edit(key, box.currentData()))
        self.on(self.year.textEdited, lambda text: self._edit("year", typed_year(text)))

    def _show(self) -> None:
        scenario, names = self._context.scenario(), self.draft.names("scenarios")
        earlier = {name: name for name in names[: self._context.position()]}
        fill_combo(self.based_on, {None: tr("Nothing"), **earlier}, scenario.get("based_on"))
        usual, choices = tr("The first scenario with the same trips"), dict(zip(names, names))
        fill_combo(self.compare_with, {None: usual, **choices}, scenario.get("compare_with"))
        if typed_year(self.year.text()) != scenario.get("year"):
            self.year.setText(shown_number(scenario.get("year")))
        self.year.setPlaceholderText(shown_number(year_of(self.draft.document, scenario)))

    def _edit(self, key: str, value: object) -> None:
        set_or_drop(self._context.scenario(), key, value)
        self.draft.restructured.emit()
