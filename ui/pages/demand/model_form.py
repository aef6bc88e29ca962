"""The choice of model, its parameters and the delay curves."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QLineEdit

from ....core.study.editing.references import Document
from ....core.study.json_form import to_json
from ....core.study.keys import MODELS
from ....core.study.sources import ROAD_TYPES
from ....core.study.study import DelayCurve
from ...document.draft import NEW_GAP, Draft
from ...shell.i18n import tr
from ...widgets.commute_forms import DEFAULTS, MorningForm
from ...widgets.form import Form, combo, note, road_type_labels, side_by_side
from ...widgets.grid import Grid, RowButtons, set_or_drop, shown_number, typed_number

_CURVE_MODELS = ("diversion", "incremental")
_EXACT = ("equilibrium", "diversion", "system_optimum")
_STATIC = tuple(model for model in MODELS if model != "commute")
_ITERATED = tuple(model for model in MODELS if model != "incremental")
_DEFAULT_QV_POINTS = ((0.5, 1.0), (1.0, 0.5), (1.5, 0.1))


class ModelForm(Form):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.column.setContentsMargins(0, 0, 0, 0)
        names = (
            tr("Logit (stochastic equilibrium)"),
            tr("User equilibrium"),
            tr("Diversion curve, in equilibrium"),
            tr("Incremental (not an equilibrium)"),
            tr("System optimum (ignores tolls)"),
            tr("Commute (departure times and queues)"),
        )
        self.type = self.choice_box(self._model, "type", dict(zip(MODELS, names)))
        self.on(self.type.activated, self._use_default_gap)
        self.section(tr("Model")).addRow(self.type)
        self._only_for: list[tuple[Any, Any, tuple[str, ...]]] = []
        self.morning = MorningForm(draft)
        self.column.addWidget(self.morning)
        self.shows(self.morning.refresh)
        self._add_parameters()
        self._add_delay_curves()
        self.shows(self._show_what_applies)

    def _model(self) -> Document:
        return self.draft.document["model"]

    def _use_default_gap(self, _index: int) -> None:
        # The models measure their gaps differently.
        set_or_drop(self._model(), "gap", NEW_GAP if self.type.currentData() in _EXACT else None)
        self.draft.restructured.emit()  # the other tabs show what the model asks for

    def _add_parameters(self) -> None:
        rows = self._parameter_rows = self.section(tr("Model parameters"), collapsed=True)
        rows.parentWidget().collapsedStateChanged.connect(self.refresh)
        boxes, min_per_distance = {}, self.distance_label(tr("min/{unit}"))
        scales = {"distance_min_per_km": lambda: 1 / self.draft.distance_unit.km}
        for label, key, unit, models in (
            (tr("Route θ"), "route_theta", tr("per min"), ("logit",)),
            (tr("Slot θ (0 fixes slots)"), "slot_theta", tr("per min"), _STATIC),
            (tr("Entries a trip"), "max_entries", tr("at most"), ("logit",)),
            (tr("Curve a"), "a", tr("θ = a × km^b"), _CURVE_MODELS),
            (tr("Curve b"), "b", tr("θ is per min"), _CURVE_MODELS),
            (tr("Curve c"), "c", tr("ψ = c × ln km + d"), _CURVE_MODELS),
            (tr("Curve d"), "d", "", _CURVE_MODELS),
            (tr("Leaving early, β"), "beta", tr("per min"), ("commute",)),
            (tr("Being late, γ"), "gamma", tr("if certain"), ("commute",)),
            (tr("Driving"), "driving_beta", tr("per min, on top of β"), ("commute",)),
            (tr("Spread of time"), "time_cv", tr("× the time"), ("commute",)),
            (tr("Route scale"), "route_scale", tr("1 or more"), ("commute",)),
            (tr("Routes an OD pair"), "max_routes", tr("at most"), ("commute",)),
            (tr("Cost of distance"), "distance_min_per_km", min_per_distance, MODELS),
            (tr("Target gap"), "gap", tr("relative"), _ITERATED),
            (tr("Iterations"), "max_iterations", tr("at most"), _ITERATED),
        ):
            boxes[key] = self.number_box(self._model, key, scales.get(key, lambda: 1.0))
            boxes[key].setPlaceholderText(DEFAULTS.get(key, ""))
            self._add_row(rows, label, side_by_side(boxes[key], unit), models)
        self.shows(lambda: boxes["gap"].setPlaceholderText(shown_number(self.draft.target_gap)))
        references = {"auto": tr("Congested, if need be"), "free_flow": tr("Free flow")}
        reference = self.choice_box(self._model, "reference", references)
        self._add_row(rows, tr("Routes from times"), reference, ("logit",))

        shares = QLineEdit()
        self.shows(lambda: shares.setText(" ".join(map(shown_number, self._model()["shares"]))))
        self.on(
            shares.textEdited,
            lambda text: self._model().update(shares=list(map(typed_number, text.split()))),
        )
        self._add_row(
            rows, tr("Shares loaded"), side_by_side(shares, tr("sum 1")), ("incremental",)
        )

    def _add_row(self, rows: Any, label: str, widget: Any, models: tuple[str, ...]) -> None:
        rows.addRow(label, widget)
        self._only_for.append((rows.labelForField(widget), widget, models))

    def _show_what_applies(self) -> None:
        is_open = not self._parameter_rows.parentWidget().isCollapsed()
        for *widgets, models in self._only_for:
            for widget in widgets:
                widget.setVisible(is_open and self._model()["type"] in models)

    def _curve(self) -> Document:
        """The selected road type's curve. Until it is changed, it is not part of the study."""
        return self._model().get("delay", {}).get(self.road_type.currentData(), {"type": "bpr"})

    def _add_delay_curves(self) -> None:
        rows = self.section(tr("Delay curves"), collapsed=True)
        rows.parentWidget().collapsedStateChanged.connect(self.refresh)
        self.road_type = combo({kind: road_type_labels()[kind] for kind in ROAD_TYPES})
        self.curve = combo({"bpr": tr("BPR"), "davidson": tr("Davidson"), "qv": tr("QV")})
        self.road_type.setMinimumContentsLength(10)
        self.points, buttons = Grid(), RowButtons(self._add_point, self._remove_point)
        parts = {
            "bpr": [note(tr("Alpha and beta are on the Network tab."))],
            "davidson": [side_by_side(self.number_box(self._curve, "j"), tr("J"))],
            "qv": [self.points, buttons],
        }
        rows.addRow(self.road_type, self.curve)
        for widget in (widget for widgets in parts.values() for widget in widgets):
            rows.addRow(widget)

        def show() -> None:
            curve = self._curve()
            rows.parentWidget().setVisible(self._model()["type"] in _STATIC)
            self.curve.setCurrentIndex(self.curve.findData(curve["type"]))
            self.points.fill([tr("Volume/capacity"), tr("Speed (× free)")], curve.get("points", []))
            buttons.remove.setEnabled(self.points.rowCount() > 1)
            for kind, widgets in parts.items():
                for widget in widgets:
                    widget.setVisible(
                        kind == curve["type"] and not rows.parentWidget().isCollapsed()
                    )

        self.shows(show)
        self.road_type.currentIndexChanged.connect(self.refresh)
        self.on(self.curve.activated, self._pick_curve)
        self.on(self.points.edited, self._edit_point)

    def _pick_curve(self, _index: int) -> None:
        kind = self.curve.currentData()
        defaults = to_json(DelayCurve(kind, points=_DEFAULT_QV_POINTS if kind == "qv" else ()))
        curves = self._model().setdefault("delay", {})
        curves[self.road_type.currentData()] = {**defaults, **self._curve(), "type": kind}
        self.refresh()

    def _edit_point(self, row: int, column: int) -> None:
        self._curve()["points"][row][column] = self.points.number(row, column)

    def _add_point(self) -> None:
        points, row = self._curve()["points"], self.points.selected_row()
        points.insert(row, list(points[row]))
        self.draft.restructure()

    def _remove_point(self) -> None:
        del self._curve()["points"][self.points.selected_row()]
        self.draft.restructure()
