"""The choice of model, its parameters and the delay curves."""

from __future__ import annotations

from ....core.study.editing.references import Document
from ....core.study.json_form import to_json
from ....core.study.keys import MODELS, keys_of
from ....core.study.sources import ROAD_TYPES
from ....core.study.study import DelayCurve, ModelSettings
from ...document.draft import NEW_GAP, Draft
from ...shell.i18n import tr
from ...widgets.commute_forms import CommuteForm
from ...widgets.form import Form, combo, note, road_type_labels, side_by_side
from ...widgets.grid import Grid, RowButtons, set_or_drop, shown_number, shown_spaced, typed_spaced
from ...widgets.key_rows import KeyRows, tooltip

_KEYS = keys_of(ModelSettings)
_EXACT = ("equilibrium", "diversion", "system_optimum")
_PARAMETERS = (
    *("route_theta", "slot_theta", "max_entries", "a", "b", "c", "d"),
    *("beta", "gamma", "driving_beta", "time_cv", "route_scale", "max_routes"),
    *("distance_min_per_km", "gap", "max_iterations"),
)
_DEFAULT_QV_POINTS = ((0.5, 1.0), (1.0, 0.5), (1.5, 0.1))


class ModelForm(Form):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        names = (
            tr("Logit (stochastic equilibrium)"),
            tr("User equilibrium"),
            tr("Diversion curve, in equilibrium"),
            tr("Incremental (not an equilibrium)"),
            tr("System optimum (ignores tolls)"),
            tr("Commute (departure times and queues)"),
        )
        self.type = self.choice_box(self._model, "type", dict(zip(MODELS, names)))
        self.type.setToolTip(tooltip(_KEYS["type"]))
        self.on(self.type.currentIndexChanged, self._use_default_gap)
        self.section(tr("Model")).addRow(self.type)
        self.commute = CommuteForm(draft)
        self.column.addWidget(self.commute)
        self.shows(self.commute.refresh)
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
        rows = self.section(tr("Model parameters"), collapsed=True)
        keys = self._parameters = KeyRows(self, rows, ModelSettings, self._model)
        hints = {
            **dict.fromkeys(("max_entries", "max_routes"), tr("at most")),
            "a": tr("θ = a × km^b"),
            "b": tr("θ is per min"),
            "c": tr("ψ = c × ln km + d"),
            "time_cv": tr("× the time"),
        }
        boxes = {name: keys.add(name, hint=hints.get(name, "")) for name in _PARAMETERS}

        def show_default_gap() -> None:
            usual = ModelSettings(self._model()["type"]).target_gap
            boxes["gap"].setPlaceholderText(shown_number(usual))

        self.shows(show_default_gap)
        references = {"auto": tr("Congested, if need be"), "free_flow": tr("Free flow")}
        keys.add_choice("reference", references)
        keys.add("shares", keys.box("shares", read=typed_spaced, show=shown_spaced), tr("sum 1"))

    def _show_what_applies(self) -> None:
        is_open = not self._parameters.rows.parentWidget().isCollapsed()
        for name in self._parameters.fields:
            self._parameters.show_row(name, is_open and self._model()["type"] in _KEYS[name].models)

    def _curve(self) -> Document:
        """Return the selected road type's curve. Until it is changed, it is not in the study."""
        return self._model().get("delay", {}).get(self.road_type.currentData(), {"type": "bpr"})

    def _add_delay_curves(self) -> None:
        rows = self.section(tr("Delay curves"), collapsed=True)
        self.road_type = combo({kind: road_type_labels()[kind] for kind in ROAD_TYPES})
        self.curve = combo({"bpr": tr("BPR"), "davidson": tr("Davidson"), "qv": tr("QV")})
        self.road_type.setMinimumContentsLength(10)
        self.points, buttons = Grid(), RowButtons(self._add_point, self._remove_point)
        keys = KeyRows(self, rows, DelayCurve, self._curve)
        self.curve.setToolTip(tooltip(keys.keys["type"]))
        parts = {
            "bpr": [note(tr("Alpha and beta are on the Network tab."))],
            "davidson": [side_by_side(keys.box("j"), tr(keys.keys["j"].label))],
            "qv": [self.points, buttons],
        }
        rows.addRow(self.road_type, self.curve)
        for widget in (widget for widgets in parts.values() for widget in widgets):
            rows.addRow(widget)

        def show() -> None:
            curve = self._curve()
            rows.parentWidget().setVisible(self._model()["type"] in _KEYS["delay"].models)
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
