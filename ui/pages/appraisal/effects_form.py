"""The result's indicators, its maps of zones and emissions, and its report."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from ....core.jobs.report import ReportAnswer, WriteReport
from ....core.jobs.slot_shift import SHIFT_FILE, WriteSlotShift
from ....core.results.figures import totals_table
from ....core.results.map_steps import saved_map, saved_steps
from ....core.results.result_folder import REPORT_PAGE, SLOT_TRIPS_FILE
from ....core.results.saved import SavedResult
from ....core.study.measures import measures, money, one_distance_unit
from ....core.study.outputs import SLOT_SHIFT
from ...maps.appraisal_layers import AppraisalMap
from ...maps.appraisal_styles import steps_renderer
from ...maps.view import LINKS, View, flagged_for, row_filter
from ...shell.i18n import tr
from ...widgets.comparison import ComparisonTable
from ...widgets.dialogs import confirms
from ...widgets.form import combo, fill_combo, note
from ..services import DockServices
from . import form as appraisal_form
from .form import AppraisalForm


class EffectsForm(AppraisalForm):
    def __init__(self, services: DockServices) -> None:
        super().__init__(services)
        self.empty = note(tr("Run the study, with a static model, to see its effects here."))
        self.column.addWidget(self.empty)
        rows = self.section(tr("Maps and tables"))
        self.map, self.scenario, self.slot, self.table = (combo({}) for _ in range(4))
        rows.addRow(tr("Map"), self.map)
        rows.addRow(tr("Scenario"), self.scenario)
        rows.addRow(tr("Slot"), self.slot)
        rows.addRow(tr("Open table"), self.table)
        self.report_button = services.button(tr("Write the report…"), self.write_report)
        self.column.addWidget(self.report_button)
        totals, self.totals = self.section(tr("Indicators, over all slots")), ComparisonTable()
        totals.addRow(self.totals)
        self._parts = [rows.parentWidget(), totals.parentWidget()]
        self._drawn_key: tuple[Any, ...] = ()
        self._covered_map: str | None = None  # the Results tab's
        self.map.activated.connect(services.guarded(self._choose_map))
        self.table.activated.connect(services.guarded(self._open_table))
        for box in (self.scenario, self.slot):
            box.activated.connect(self._choose_view)
        self.runner.shown.connect(services.guarded(self._follow_result))
        self.shows(self._follow_result)

    def forget(self) -> None:
        self._drawn_key, self._covered_map = (), None

    def _map_titles(self) -> dict[str, str]:
        saved = self.runner.saved
        currency = money(saved.study) if saved else ""
        unit = one_distance_unit(saved.study.network) if saved else ""
        return {
            "surplus": tr("Net gain a trip ({currency})").format(currency=currency),
            "toll": tr("Toll paid a trip ({currency})").format(currency=currency),
            "co2": tr("CO₂ (kg a {unit})").format(unit=unit),
            "nox": tr("NOx (kg a {unit})").format(unit=unit),
        }

    def _follow_result(self) -> None:
        saved, view = self.runner.saved, self.runner.view
        is_ready = saved is not None and "indicators" in saved.tables
        self.empty.setVisible(not is_ready)
        self.report_button.setVisible(saved is not None)
        for part in self._parts:
            part.setVisible(is_ready)
        if saved is None or view is None or not is_ready:
            return
        kind = next((kind for kind in self.layers.kinds() if kind in self._map_titles()), "")
        if kind and self._covered_map not in (None, view.map):  # the Results tab chose another
            self.layers.clear()
            kind = ""
        self._covered_map = view.map
        fill_combo(self.map, {"": tr("As on the Results tab"), **self._map_titles()}, kind)
        names = [totals["name"] for totals in saved.scenarios]
        fill_combo(self.scenario, dict(zip(names, names)), view.scenario)
        fill_combo(self.slot, {name: name for name in saved.study.slot_names}, view.slot)
        tables = {
            "": "",
            "indicators": tr("Indicators by class and slot"),
            "indicators_by_road": tr("Indicators by road type"),
            "expressway_distances": tr("Distances on the expressway"),
            "trips_by_entries": tr("Trips by number of entries"),
        }
        if (saved.folder / SLOT_TRIPS_FILE).exists():
            tables[SLOT_SHIFT] = tr("Shift between slots, by OD pair")
        fill_combo(self.table, tables)
        figures, name = totals_table(saved.scenarios), view.against_baseline(saved)
        baseline = figures.loc[figures["compared_with"][name or view.scenario]]
        compared = figures.loc[name].to_dict() if name else None
        shown = measures(saved.study).values()
        self.totals.compare(shown, baseline.to_dict(), name or "", compared, baseline.name)
        if kind and self._drawn_key != (key := (saved.folder, kind, view.scenario, view.slot)):
            self.layers.show(self._effect_map(saved, view, kind))
            self._drawn_key = key

    def _choose_view(self) -> None:
        if (view := self.runner.view) is not None:
            scenario, slot = self.scenario.currentData(), self.slot.currentData()
            self.runner.show(replace(view, scenario=scenario, slot=slot))

    def _choose_map(self) -> None:
        saved, view, kind = self.runner.saved, self.runner.view, self.map.currentData()
        if saved is None or view is None:
            return
        if not kind:
            self.layers.clear()
            self.runner.layers.show(saved, view, switch_map=True)
            return
        self.layers.bring_forward(self._effect_map(saved, view, kind))
        self._drawn_key = saved.folder, kind, view.scenario, view.slot
        # The baseline gains nothing against itself.
        compared = view.against_baseline(saved) or view.scenario
        if kind == "surplus" and compared != view.scenario:
            self.runner.show(view.of_scenario(saved, compared))

    def _effect_map(self, saved: SavedResult, view: View, kind: str) -> AppraisalMap:
        table, value = saved_map(kind, saved.study)
        rows = {"scenario": view.scenario, **({"slot": view.slot} if table == LINKS else {})}
        title = flagged_for(saved, f"{self._map_titles()[kind]}: {', '.join(rows.values())}")
        condition = row_filter(**rows)
        if table == LINKS:
            condition += " AND \"road_type\" <> 'connector'"
        steps = saved_steps(saved.geopackage, kind, saved.study)
        renderer = partial(steps_renderer, value, steps, self.side)
        return AppraisalMap(kind, saved.geopackage, table, condition, title, renderer)

    def _open_table(self) -> None:
        saved, name, title = self.runner.saved, self.table.currentData(), self.table.currentText()
        self.table.setCurrentIndex(0)
        if saved is None or not name:
            return
        path = saved.folder / SHIFT_FILE if name == SLOT_SHIFT else saved.geopackage

        def show(*_: Any) -> None:
            self.services.iface.showAttributeTable(self.layers.add_table(path, name, title))

        if path.exists():
            show()
        else:
            job = WriteSlotShift(saved.folder)
            self.runner.start_job(title, job, self.services.guarded(show), saved.study)

    def write_report(self) -> None:
        saved = self.runner.saved
        page = self.ask_file(tr("Write the report"), REPORT_PAGE, "HTML (*.html)")
        if saved is None or page is None:
            return
        # The dialog has asked about the page alone.
        if (workbook := page.with_suffix(".xlsx")).exists() and not page.exists():
            question = tr("The report's tables will replace {file}. Go on?").format(
                file=workbook.name
            )
            if not confirms(self, question):
                return

        def show(answer: ReportAnswer) -> None:
            files = ", ".join(file.name for file in answer.files)
            message = tr("Wrote {files} in {folder}").format(files=files, folder=page.parent)
            self.services.messages.outcome(message, answer.notes)
            appraisal_form.open_in_browser(page)

        job = WriteReport(page, saved.folder)
        self.runner.start_job(tr("Tollscape report"), job, show, saved.study)
