"""Who uses this road: a click on the map, and the flows and OD pairs that pass there."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from qgis.gui import QgsMapToolEmitPoint
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QCheckBox

from ....core.base.errors import InputError
from ....core.jobs.select_link import SelectionAnswer, SelectLinks
from ...maps.appraisal_layers import use_maps
from ...maps.link_picking import links_at
from ...maps.view import LINKS, RAMP_PAIRS
from ...shell.i18n import tr
from ...widgets.form import combo, fill_combo, note, side_by_side
from ...widgets.grid import Grid
from ..services import DockServices
from .form import AppraisalForm

_LEAST_VEHICLES = 0.05


class SelectionForm(AppraisalForm):
    def __init__(self, services: DockServices) -> None:
        super().__init__(services)
        self._canvas = services.iface.mapCanvas()
        self._answer = SelectionAnswer([], [], True, [], {})
        self._answered_links: list[dict[str, Any]] = []
        self._links: list[dict[str, Any]] = []
        self.tool = QgsMapToolEmitPoint(self._canvas)
        self.tool.canvasClicked.connect(lambda point, _: services.guarded(self._pick, point)())
        rows = self.section(tr("Who uses this road"))
        self.pick_button = services.button(
            tr("Pick a link or ramp on the map"), self._start_picking
        )
        self.both_ways = QCheckBox(tr("Both directions"))
        rows.addRow(self.pick_button)
        rows.addRow(self.both_ways)
        rows.addRow(note(tr("Click the side that the traffic is on. Shift-click adds a link.")))
        result_rows = self.answer_section(tr("Its users"))
        self.view, self.total, self.pairs = combo({}), note(), Grid(text_columns=1, read_only=True)
        self.table_button = services.button(tr("All OD pairs"), self._open_pairs)
        self.stale = self.stale_note()
        result_rows.addRow(self.stale)
        result_rows.addRow(tr("Show"), self.view)
        self.grouping = combo(
            {
                "origin": tr("Origin"),
                "destination": tr("Destination"),
                "class": tr("Class"),
                "pair": tr("OD pair"),
            }
        )
        result_rows.addRow(tr("Total by"), self.grouping)
        result_rows.addRow(self.total)
        result_rows.addRow(self.pairs)
        self.export_button = services.button(tr("Export…"), self.save_copy)
        result_rows.addRow(side_by_side(self.table_button, self.export_button))
        self.view.activated.connect(services.guarded(self._show_view))
        self.grouping.activated.connect(self._show_totals)

    def stop_picking(self) -> None:
        self._canvas.unsetMapTool(self.tool)
        self._links = []

    def _roads(self) -> Any:
        layer = self.runner.layers.layer(LINKS)
        if layer is None:
            raise InputError(tr("Run the study first, so that its links are on the map."))
        if self.runner.is_stale:  # its users would not add up to the flows on the map
            raise InputError(tr("Out of date: the study has changed since this run. Press Run."))
        return layer

    def _start_picking(self) -> None:
        self._roads()
        if (view := self.runner.view) is not None and view.map == RAMP_PAIRS:
            self.runner.show(replace(view, map=LINKS))
        self._canvas.setMapTool(self.tool)

    def _pick(self, point: Any) -> None:
        if self.runner.job is not None:
            return
        links = links_at(point, self._canvas, self._roads(), self.side)
        if not links:
            self.services.messages.info(tr("There is no link here. Click closer to one."))
            return
        is_adding = QApplication.keyboardModifiers() & Qt.KeyboardModifier.ShiftModifier
        picked = links if self.both_ways.isChecked() else links[:1]
        self._links = [*self._links, *picked] if is_adding else picked
        job_in = partial(SelectLinks, links=self._links)
        self.start_in_folder(tr("Tollscape link selection"), job_in, self._show)

    def _show(self, answer: SelectionAnswer) -> None:
        self._answer, self._answered_links, view = answer, self._links, self.runner.view
        views = [(row["scenario"], row["slot"]) for row in answer.totals]
        shown = view and (view.scenario, view.slot)
        titles = dict(enumerate(map(", ".join, views)))
        fill_combo(self.view, titles, views.index(shown) if shown in views else 0)
        self._show_view()
        self.announce(answer, tr("The map shows the users of the selected road."))

    def _show_totals(self) -> None:
        row, grouping = self._answer.totals[self.view.currentData()], self.grouping.currentData()
        links = ", ".join("{from_node} → {to_node}".format(**link) for link in self._answered_links)
        text, total = tr("{vehicles:,.0f} vehicles pass {links}."), row["vehicles"]
        self.total.setText(text.format(vehicles=total, links=links))
        groups = [(str(x["name"]), x["vehicles"]) for x in self._answer.groups(grouping, row)]
        if (rest := total - sum(vehicles for _, vehicles in groups)) >= _LEAST_VEHICLES:
            groups.append((tr("All others"), rest))
        self.pairs.fill(
            [self.grouping.currentText(), tr("Vehicles"), tr("Share")],
            [[name, f"{count:,.1f}", f"{count / (total or 1):.1%}"] for name, count in groups],
        )
        self.pairs.parentWidget().layout().invalidate()  # the table's height has changed

    def _show_view(self) -> None:
        if self.folder is None:
            return
        self._show_totals()
        total = self._answer.totals[self.view.currentData()]
        self.layers.bring_forward(*use_maps(self._answer, total, self.folder, self.side))
        self.date_maps()

    def _open_pairs(self) -> None:
        self._show_view()
        for layer in self.layers.maps():
            if "origin" in layer.fields().names():
                self.services.iface.showAttributeTable(layer)
