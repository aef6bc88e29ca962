"""The emission curves of a vehicle class: a preset, and the user's changes to it."""

from __future__ import annotations

from typing import Any

from ....core.study.emissions import (
    COEFFICIENTS,
    POLLUTANTS,
    Curve,
    Emissions,
    default_preset,
    preset_curve,
    preset_titles,
)
from ....core.study.json_form import to_json
from ....core.study.keys import keys_of
from ...shell.i18n import tr
from ...widgets.form import Form, Part, combo, note
from ...widgets.grid import Grid, set_or_drop
from ...widgets.key_rows import add_row, tooltip

_KEYS = ("min_kmh", "max_kmh", "factor")
_EDITED = "edited"


class EmissionRows:
    def __init__(self, form: Form, vehicle_class: Part) -> None:
        self._form, self._class = form, vehicle_class
        rows = form.section(tr("Emissions of the selected class"), collapsed=True)
        self.preset = combo(
            {"": tr("Car or truck, by its PCE"), **preset_titles(), _EDITED: tr("Edited")}
        )
        self.formula = combo(
            {
                "emep": "(A v² + B v + C + D/v) / (E v² + F v + G)",
                "japanese": "A/v + B v + C v² + D",
            }
        )
        self.grid = Grid()
        add_row(rows, keys_of(Emissions)["preset"], self.preset)
        add_row(rows, keys_of(Curve)["form"], self.formula)
        rows.addRow(self.grid)
        rows.addRow(note(tr("The formula times the factor is grams a km, at v km/h.")))
        form.shows(self._show)
        form.on(self.preset.activated, self._choose_preset)
        form.on(self.formula.activated, self._choose_formula)
        form.on(self.grid.edited, self._edit)

    def _curves(self) -> list[dict[str, Any]]:
        emissions, pce = self._class().get("emissions", {}), self._class().get("pce")
        pce = pce if isinstance(pce, (int, float)) else 1
        preset = emissions.get("preset") or default_preset(pce)
        return [emissions.get(name) or to_json(preset_curve(preset, name)) for name in POLLUTANTS]

    def _show(self) -> None:
        emissions, curves = self._class().get("emissions", {}), self._curves()
        preset = _EDITED if emissions.keys() & set(POLLUTANTS) else emissions.get("preset", "")
        self.preset.setCurrentIndex(self.preset.findData(preset))
        self.formula.setCurrentIndex(self.formula.findData(curves[0]["form"]))
        count = max(len(curve["coefficients"]) for curve in curves)
        columns = [
            [*(curve.get(key) for key in _KEYS), *curve["coefficients"], *[None] * count]
            for curve in curves
        ]
        keys = [keys_of(Curve)[name] for name in _KEYS]
        labels = [*(tr(key.label) for key in keys), *"ABCDEFG"[:count]]
        self.grid.fill([tr("CO₂"), tr("NOx")], list(zip(*columns))[: len(labels)], labels)
        self.grid.set_tooltips(rows=map(tooltip, keys))

    def _choose_preset(self, _index: int) -> None:
        name = self.preset.currentData()
        emissions = dict(zip(POLLUTANTS, self._curves())) if name == _EDITED else {"preset": name}
        set_or_drop(self._class(), "emissions", emissions if name else None)
        self._form.refresh()

    def _choose_formula(self, _index: int) -> None:
        form = self.formula.currentData()
        # Another form's numbers mean nothing, and blanks keep the study from running without.
        blank = {"form": form, "coefficients": [None] * len(COEFFICIENTS[form]), "factor": 1}
        curves = [
            curve if curve["form"] == form else {**curve, **blank} for curve in self._curves()
        ]
        if curves != self._curves():
            self._class()["emissions"] = dict(zip(POLLUTANTS, curves))
        self._form.refresh()

    def _edit(self, row: int, column: int) -> None:
        curve, value = self._curves()[column], self.grid.number(row, column)
        index = row - len(_KEYS)
        if index < 0:
            set_or_drop(curve, _KEYS[row], value)
        elif index < len(curve["coefficients"]):
            curve["coefficients"][index] = value
        self._class().setdefault("emissions", {})[POLLUTANTS[column]] = curve
        self.preset.setCurrentIndex(self.preset.findData(_EDITED))
