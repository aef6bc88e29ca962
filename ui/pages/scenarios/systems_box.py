"""The toll systems, each with its tariff in the chosen scenario, and the ways to make one."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QMenu, QToolButton

from ....core.study.editing import editor, scenarios
from ....core.study.editing import systems as system_editing
from ....core.study.editing.references import Document
from ....core.study.editing.scenarios import is_charged
from ....core.study.names import SYSTEMS
from ....core.study.tariff import preset_titles, presets
from ....core.study.toll_system import LINK_TOLLS, PAIRS
from ...document.distance_unit import DistanceUnit
from ...document.road_features import area_source, polygon_source, study_roads
from ...maps.scenario_layers import system_colour
from ...maps.scenario_tools import OUTLINE, Click
from ...shell.i18n import tr
from ...widgets.form import Form, alert, tell
from ...widgets.grid import Grid, shown_number
from .context import Context, button_grid, lock_column
from .fare_box import FareBox
from .system_dialogs import CordonDialog, FieldDialog, SelectionDialog, charge_labels


class SystemsBox(Form):
    def __init__(self, context: Context) -> None:
        super().__init__(context.draft)
        self._context = context
        self.grid, self.hint, self.findings = Grid(text_columns=2), alert(), alert()
        self.grid.setToolTip(tr("Toll systems belong to the study. Each scenario prices them."))
        self.cordon_tool = context.tool(OUTLINE, self.hint, self._add_cordon)
        self.fare = FareBox(context, self.hint)
        self.selection_button, self.field_button, self.cordon_button, self.fare_button = (
            context.button(*parts)
            for parts in (
                (
                    "/mActionSelectRectangle.svg",
                    tr("Toll the selected roads"),
                    self._from_selection,
                ),
                ("/mActionOpenTable.svg", tr("Toll roads by a field"), self._from_field),
                ("/mActionCapturePolygon.svg", tr("Draw a cordon"), self._draw_cordon),
                ("/mActionIdentify.svg", tr("Show a trip's fare"), self.fare.start),
            )
        )
        self.presets, self.menu = QMenu(self), QMenu(self)
        for name, title in preset_titles().items():
            self._add_action(self.presets, title, self._use_preset, presets()[name]["tariff"])
        self.menu.aboutToShow.connect(self._fill_menu)
        menu_buttons = []
        for text, menu in ((tr("Use a preset"), self.presets), (tr("This system"), self.menu)):
            menu_buttons.append(button := context.button("", text, lambda: None))
            button.setMenu(menu)
            button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        buttons = self.selection_button, self.field_button, self.cordon_button, self.fare_button
        rows = self.section(tr("Tolls"))
        for widget in (button_grid(*buttons), self.hint, self.fare, self.findings, self.grid):
            rows.addRow(widget)
        rows.addRow(button_grid(*menu_buttons))
        for widget in (self.hint, self.findings):
            widget.hide()
        self.shows(self._show)
        self.on(self.grid.edited, self._rename)
        context.draft.edited.connect(self.refresh)
        context.preview.reported.connect(lambda texts: tell(self.findings, "\n\n".join(texts)))

    def system(self) -> Document:
        systems = scenarios.systems_of(self.draft.document)
        return systems[min(max(self.grid.currentRow(), 0), len(systems) - 1)]

    def stop_tools(self) -> None:
        for tool in (self.cordon_tool, self.fare.tool):
            tool.stop()
        self.hint.hide()

    def _show(self) -> None:
        document, scenario, rows = self.draft.document, self._context.scenario(), []
        for name in scenarios.system_names(document):
            text = _tariff_text(scenarios.tariff_of(document, scenario, name), self._context.unit())
            for source in scenarios.lineage(document, scenario):
                if scenarios.stated_tariff(document, source, name) is not None:
                    inherited = tr('{change}, as in "{name}"')
                    is_its = source is scenario
                    text = text if is_its else inherited.format(change=text, name=source["name"])
                    break
            rows.append([name, text])
        heading = tr("Tariff ({currency})").format(currency=self.draft.currency)
        self.grid.fill([tr("Toll system"), heading], rows)
        was_blocked = self.grid.blockSignals(True)
        for row in range(len(rows)):
            colour = QColor(system_colour(row))
            self.grid.item(row, 0).setData(Qt.ItemDataRole.DecorationRole, colour)
        lock_column(self.grid, 1)
        if self.grid.currentRow() < 0:
            self.grid.setCurrentCell(0, 0)
        self.grid.blockSignals(was_blocked)

    def _add_action(self, menu: QMenu, text: str, act: Any, *arguments: Any) -> Any:
        def edit() -> None:
            act(*arguments)
            self.draft.restructure()

        action = menu.addAction(text)
        action.triggered.connect(self._context.guarded(edit))
        return action

    def _fill_menu(self) -> None:
        document, scenario, system = self.draft.document, self._context.scenario(), self.system()
        menu, priced = self.menu, (document, scenario, system["name"])
        menu.clear()
        self._add_action(
            menu, tr("Make it free in this scenario"), scenarios.set_tariff, *priced, {}
        )
        if parent := scenario.get("based_on"):
            text = tr('Use its tariff in "{name}"').format(name=parent)
            self._add_action(menu, text, scenarios.set_tariff, *priced, None)
        menu.addSeparator()
        for charge, label in charge_labels(of_cordon="cordon" in system).items():
            action = self._add_action(menu, f"{tr('Charged')}: {label}", self._charge_by, charge)
            action.setCheckable(True)
            action.setChecked(charge == system.get("charge"))
        menu.addSeparator()
        row = self.grid.selected_row()
        text = tr("Remove it from the study")
        action = self._add_action(menu, text, editor.remove, document, SYSTEMS, row)
        action.setEnabled(self.grid.rowCount() > 1)

    def _charge_by(self, charge: str) -> None:
        system_editing.list_systems(self.draft.document)
        system = self.system()
        if charge != PAIRS:
            system.pop("remainder", None)
        system["charge"] = charge

    def _use_preset(self, preset: Document) -> None:
        priced = self.draft.document, self._context.scenario(), self.system()["name"]
        scenarios.use_preset(scenarios.editable_tariff(*priced), preset)

    def _rename(self, row: int, _column: int) -> None:
        name, taken = self.grid.text(row, 0), scenarios.system_names(self.draft.document)
        others = map(str.casefold, [*taken[:row], *taken[row + 1 :], LINK_TOLLS, ""])
        if name != taken[row] and ":" not in name and name.casefold() not in others:
            editor.rename(self.draft.document, SYSTEMS, row, name)
        self.draft.restructured.emit()

    def _from_selection(self) -> None:
        if (roads := self._context.selected_roads(self.hint)) is not None:
            SelectionDialog(self._context, roads).open()

    def _from_field(self) -> None:
        FieldDialog(self._context).open()

    def _draw_cordon(self) -> None:
        roads, layer = study_roads(self.draft)[0].layer, self._context.iface.activeLayer()
        is_polygons = isinstance(layer, QgsVectorLayer) and (
            layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
        )
        if is_polygons and layer.selectedFeatureCount():
            polygons = [feature.geometry() for feature in layer.selectedFeatures()]
            dialog = CordonDialog(
                self._context, area_source(polygons, layer.crs(), roads, self.draft)
            )
            text = tr('Its outline is that of the selected polygons of "{layer}".')
            dialog.add_note(text.format(layer=layer.name()))
            dialog.accepted.connect(layer.removeSelection)
            dialog.open()
            return
        self.cordon_tool.start()
        text = tr("Click its corners, and double-click the last; or drag a box. Esc cancels.")
        tell(self.hint, text)

    def _add_cordon(self, clicks: list[Click]) -> None:
        crs = self._context.iface.mapCanvas().mapSettings().destinationCrs()
        area = polygon_source([click.point for click in clicks], crs, self.draft)
        CordonDialog(self._context, area).open()


def _tariff_text(tariff: Document, unit: DistanceUnit) -> str:
    """Put a tariff in a few words."""
    if not is_charged(tariff):
        return tr("Free")
    parts = [_span(tariff["base"])] if tariff.get("base") else []
    parts += [f"{_span(tariff['per_km'], unit.km)}/{unit.name}"] if tariff.get("per_km") else []
    parts += [_span([price for _, price in tariff["bands"]])] if tariff.get("bands") else []
    return " + ".join(parts) or tr("Tolled")


def _span(amount: Any, times: float = 1) -> str:
    """Return the least and greatest of a number, or of lists by band and slot."""
    pending, numbers = [amount], []
    while pending:
        item = pending.pop()
        pending += item if isinstance(item, list) else []
        numbers += [float(f"{item * times:.5g}")] if isinstance(item, (int, float)) else []
    ends = dict.fromkeys([min(numbers), max(numbers)] if numbers else ["?"])
    return "–".join(map(shown_number, ends))
