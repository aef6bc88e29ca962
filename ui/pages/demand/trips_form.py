"""Maps the OD table, or makes one from zone data or from the streets."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayerProxyModel
from qgis.PyQt.QtWidgets import QFormLayout

from ....core.base.errors import InputError
from ....core.io.tables.observed import guess_observed_fields
from ....core.jobs.trips import MakeTrips, MapTrips, TripAnswer
from ....core.study.demand_model import GRAVITY, GROWTH, SKETCH, ZONE_DATA_FIELDS, DemandModel
from ....core.study.editing.references import Document
from ...maps.trip_layers import show_trip_maps
from ...shell.i18n import tr
from ...widgets.dialogs import ask_new_study
from ...widgets.form import note
from ...widgets.grid import Grid, set_or_drop, typed_number
from ...widgets.key_rows import KeyRows
from ...widgets.source_picker import SourcePicker
from ..appraisal.form import AppraisalForm
from ..services import DockServices


class TripsForm(AppraisalForm):
    def __init__(self, services: DockServices) -> None:
        super().__init__(services)
        self.map_button = services.button(tr("Map desire lines and trip ends"), self._map)
        self.column.addWidget(self.map_button)
        rows = self.section(tr("Make or grow the OD table"), collapsed=True)
        self.box = rows.parentWidget()
        methods = {
            None: tr("What the zone data allow"),
            GRAVITY: tr("Gravity model"),
            GROWTH: tr("Growth to future totals"),
            SKETCH: tr("Sketch trips, from the streets"),
        }
        self.zone_data = SourcePicker(
            self,
            lambda: self._model().setdefault("zone_data", {}),
            QgsMapLayerProxyModel.Filter.VectorLayer,
            ZONE_DATA_FIELDS,
            core_guess=_guess_amounts,
        )
        self.make_button = services.button(tr("Make trips into a new study…"), self._make)
        self.more_button, more = self.zone_data.folded_fields(tr("More"))
        self._add_rare_settings(more.layout())
        hint = tr(
            "Households and jobs, trip ends, or growth. If blank, the zone layer's columns are "
            "read; with none of these, you get sketch trips."
        )
        keys = KeyRows(self, rows, DemandModel, self._model)
        self.method = keys.add_choice("method", methods)
        keys.add("zone_data", self.zone_data.row)
        rows.addRow(note(hint))
        self.mean_trip = keys.add("mean_trip_min")
        rows.addRow(more)
        rows.addRow(self.make_button)
        self.notes, self._path = note(), Path()
        self.open_button = services.button(
            tr("Open the new study"), lambda: self.open_written(self._path)
        )
        for widget in (self.notes, self.open_button):
            self.column.addWidget(widget)
            widget.hide()
        # A box that unfolds shows all its rows.
        self.box.collapsedStateChanged.connect(
            lambda is_shut: more.setVisible(self.more_button.isChecked() and not is_shut)
        )
        self.draft.replaced.connect(self.forget)

    def forget(self) -> None:
        super().forget()
        self.notes.hide()
        self.open_button.hide()

    def _model(self) -> Document:
        return self.draft.document.setdefault("demand_model", {})

    def _add_rare_settings(self, rows: QFormLayout) -> None:
        keys = KeyRows(self, rows, DemandModel, self._model)
        for name in ("trips_per_household", "non_home_share", "homeward_share", "through_share"):
            keys.add(name)
        self.class_shares = Grid()
        rows.addRow(self.class_shares)
        self.shows(self._show_class_shares)
        self.on(self.class_shares.edited, self._edit_class_shares)

    def _show_class_shares(self) -> None:
        names, shares = self.draft.names("classes"), self._model().get("class_shares", {})
        self.class_shares.fill([tr("Share")], [[shares.get(name)] for name in names], names)

    def _edit_class_shares(self, *_: Any) -> None:
        names = enumerate(self.draft.names("classes"))
        typed = {name: typed_number(self.class_shares.text(row, 0)) for row, name in names}
        shares = {name: share for name, share in typed.items() if share is not None}
        set_or_drop(self._model(), "class_shares", shares or None)

    def _map(self) -> None:
        self.start_in_folder(tr("Tollscape trips"), MapTrips, self._show_maps)

    def _show_maps(self, answer: TripAnswer) -> None:
        show_trip_maps(self.layers, answer)
        self.announce(answer, " ".join(answer.notes))

    def _make(self) -> None:
        if prompts := self.draft.value_of_time_prompts():
            raise InputError(*prompts)
        self.draft.prepare(needs_demand=False)  # so that a fault is told before the question
        path = ask_new_study(self, tr("Save the new study"), self.draft, "new")
        if path is None or self.runner.job is not None:
            return
        self.layers.clear()  # Windows locks the file of a layer

        def show(answer: TripAnswer) -> None:
            self.services.guarded(self._show_made, answer, path)()

        job = MakeTrips(path, may_replace=True)
        self.runner.start_job(tr("Tollscape trips"), job, show, needs_demand=False)

    def _show_made(self, answer: TripAnswer, path: Path) -> None:
        show_trip_maps(self.layers, answer)
        self._path = path
        self.notes.setText("\n".join(answer.notes))
        self.notes.show()
        self.open_button.show()
        self.announce(answer, tr("The study that uses them is {path}").format(path=path))


def _guess_amounts(headings: Any, fields: Any) -> dict[str, Any]:
    """Guess all but the ids: the core tells those by value, which a guess may contradict."""
    return guess_observed_fields(headings, [field for field in fields if field != "zone_id"])
