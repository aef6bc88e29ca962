"""Asks what to import from OpenStreetMap."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayerProxyModel
from qgis.gui import QgsFileWidget, QgsMapLayerComboBox
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFormLayout,
    QLineEdit,
    QRadioButton,
    QWidget,
)

from ...core.base.errors import InputError
from ...core.io.osm.overpass import area_km2, roads_query
from ...core.io.osm.road_classes import ROAD_CLASSES
from ...core.study.credits import OPENSTREETMAP
from ..shell.compat import set_layer_filters
from ..shell.i18n import tr
from ..shell.overpass import box_in_degrees, overpass_address
from ..shell.workspace import unused_folder
from ..widgets.form import alert, combo, note, tell
from ..widgets.wheel import guard_wheel

_WIDTH_IN_DIGITS = 76


class OsmDialog(QDialog):
    def __init__(self, parent: QWidget, canvas: Any, home: Path) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("New study from OpenStreetMap"))
        self.box = box_in_degrees(canvas.extent(), canvas.mapSettings().destinationCrs())
        self.from_file = QRadioButton(tr("An extract"))
        self.from_server = QRadioButton(tr("The map's extent, from"))
        self.extract = _file_box(home, "OpenStreetMap (*.osm *.pbf *.osm.gz *.osm.bz2)")
        self.address = QLineEdit(overpass_address())
        self.address.setToolTip(tr("The address of an Overpass server"))
        self.smallest_road = combo({None: tr("To suit the size"), **{x: x for x in ROAD_CLASSES}})
        self.zones = QgsMapLayerComboBox()
        set_layer_filters(self.zones, QgsMapLayerProxyModel.Filter.PolygonLayer)
        self.zones.setAllowEmptyLayer(True, tr("A grid"))
        self.zones.setLayer(None)
        self.cell_km = QDoubleSpinBox()
        self.cell_km.setSingleStep(0.25)
        self.cell_km.setSuffix(" km")
        self.cell_km.setSpecialValueText(tr("To suit the size"))
        self.road_defaults = _file_box(home, "CSV (*.csv)")
        self.road_defaults.lineEdit().setPlaceholderText(
            tr("Optional: an edited road_defaults.csv")
        )
        self.folder = _file_box(home, "")
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.setFilePath(str(unused_folder(home, "openstreetmap-study")))
        self.folder.setToolTip(tr("If it has files already, the study gets a new folder in it."))
        self.extent_note, self.problem = note(), alert()
        standard = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        self.ok_button = buttons.button(standard.Ok)
        self.ok_button.setText(tr("Import"))

        rows = QFormLayout(self)
        rows.addRow(self.from_file, self.extract)
        rows.addRow(self.from_server, self.address)
        rows.addRow("", self.extent_note)
        rows.addRow(tr("Smallest class of road"), self.smallest_road)
        rows.addRow(tr("Zones"), self.zones)
        rows.addRow(tr("Size of the grid's squares"), self.cell_km)
        rows.addRow(tr("Default speeds and capacities"), self.road_defaults)
        rows.addRow(tr("Folder for the study"), self.folder)
        remark = tr("The study gets sketch trips. Its tolls are 0 until you set their prices.")
        for widget in (note(f"{remark}\n{OPENSTREETMAP}"), self.problem, buttons):
            rows.addRow(widget)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * _WIDTH_IN_DIGITS)
        guard_wheel(self)

        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.from_file.setChecked(True)
        changes = self.extract.fileChanged, self.folder.fileChanged, self.zones.layerChanged
        for signal in (self.from_file.toggled, *changes):
            signal.connect(self._refresh)
        self._refresh()

    def _refresh(self, *_: object) -> None:
        fetches, problem = self.from_server.isChecked(), ""
        if fetches:
            try:
                roads_query(self.box)
            except InputError as error:
                problem = str(error)
        self.extract.setEnabled(not fetches)
        self.address.setEnabled(fetches)
        self.cell_km.setEnabled(self.zones.currentLayer() is None)
        size = tr("The map shows {area:,.0f} km².").format(area=area_km2(self.box))
        self.extent_note.setText(size if fetches and not problem else "")
        tell(self.problem, problem)
        has_source = not problem if fetches else bool(self.extract.filePath())
        self.ok_button.setEnabled(has_source and bool(self.folder.filePath()))


def _file_box(home: Path, name_filter: str) -> QgsFileWidget:
    box = QgsFileWidget()
    box.setDefaultRoot(str(home))
    box.setFilter(name_filter)
    return box
