"""The menus of New and Save, which take studies from other formats and give them back."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import QFileDialog, QMenu, QToolButton

from ...core.base.progress import Monitor
from ...core.jobs.export import ExportNetwork, ExportSkims
from ...core.jobs.import_study import ImportedStudy, ImportOptions, import_study
from ...core.jobs.job import Answer
from ...core.study.sources import Source
from ..document.snapshots import LayerSnapshot
from ..shell.i18n import tr
from ..shell.overpass import ADDRESS_SETTING, fetch_roads
from ..shell.workspace import unused_folder
from ..widgets.dialogs import ask_export_folder, home_folder, may_replace_study
from .file_bar import FileBar, open_study
from .osm_dialog import OsmDialog
from .services import DockServices


class InterchangeMenus(QObject):
    def __init__(self, files: FileBar, services: DockServices) -> None:
        super().__init__(files)
        self._files, self._draft, self._runner = files, services.draft, services.runner
        self._messages, self._guarded = services.messages, services.guarded
        self._canvas = services.iface.mapCanvas()
        self.imports, self.exports = QMenu(files), QMenu(files)
        for menu, title, act, *arguments in (
            (self.imports, tr("From OpenStreetMap…"), self._ask_osm),
            (self.imports, tr("From TNTP…"), self._ask_tntp),
            (self.imports, tr("From GMNS…"), self._ask_gmns),
            (self.exports, tr("Export as GMNS…"), self._ask_export, ExportNetwork, "gmns"),
            (self.exports, tr("Export as TNTP…"), self._ask_export, ExportNetwork, "tntp"),
            (self.exports, tr("Export skims as CSV…"), self._ask_export, ExportSkims, "csv"),
            (self.exports, tr("Export skims as OMX…"), self._ask_export, ExportSkims, "omx"),
        ):
            menu.addAction(title).triggered.connect(self._guarded(act, *arguments))
        new, _, save = files.actions()[:3]
        for action, menu in ((new, self.imports), (save, self.exports)):
            button = files.widgetForAction(action)
            button.setMenu(menu)
            button.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)

    def _ask_osm(self) -> None:
        dialog = OsmDialog(self._files, self._canvas, home_folder(self._draft))
        dialog.finished.connect(dialog.deleteLater)
        dialog.accepted.connect(self._guarded(self._import_osm, dialog))
        dialog.open()

    def _import_osm(self, dialog: OsmDialog) -> None:
        extract, layer = Path(dialog.extract.filePath()), dialog.zones.currentLayer()
        name = extract.name if dialog.from_file.isChecked() else "openstreetmap"
        folder = _folder_of_its_own(Path(dialog.folder.filePath()), name)
        zones = None if layer is None else LayerSnapshot.of(layer)
        options = ImportOptions(
            smallest_road=dialog.smallest_road.currentData(),
            cell_km=(dialog.cell_km.value() or None) if layer is None else None,
            road_defaults=dialog.road_defaults.filePath() or None,
        )
        if dialog.from_file.isChecked():
            self._import(extract, folder, options, zones)
            return
        address, box = dialog.address.text().strip(), dialog.box
        QgsSettings().setValue(ADDRESS_SETTING, address)
        self._messages.clear()
        self._runner.start(
            tr("Tollscape download"),
            lambda monitor: fetch_roads(address, box, folder, monitor.stage),
            lambda extract: self._import(extract, folder, options, zones),
        )

    def _ask_tntp(self) -> None:
        title, start = tr("Choose the TNTP _net file"), str(home_folder(self._draft))
        self._ask_folder_for(QFileDialog.getOpenFileName(self._files, title, start)[0])

    def _ask_gmns(self) -> None:
        title, start = tr("Choose the GMNS folder"), str(home_folder(self._draft))
        self._ask_folder_for(QFileDialog.getExistingDirectory(self._files, title, start))

    def _ask_folder_for(self, source: str) -> None:
        title, start = tr("Where to put the study's folder"), str(home_folder(self._draft))
        if chosen := source and QFileDialog.getExistingDirectory(self._files, title, start):
            folder = _folder_of_its_own(Path(chosen), Path(source).name)
            self._import(Path(source), folder, ImportOptions(), None)

    def _import(
        self, source: Path, folder: Path, options: ImportOptions, zones: LayerSnapshot | None
    ) -> None:
        def work(monitor: Monitor) -> ImportedStudy:
            table = zones and Source(table=zones.read(monitor), label=zones.label)
            return import_study(source, folder, replace(options, zones=table), monitor)

        self._messages.clear()
        self._runner.start(
            tr("Tollscape import"), work, lambda study: self._guarded(self._open, study)()
        )

    def _open(self, study: ImportedStudy) -> None:
        # Asked only now, for the user may have gone on editing.
        if may_replace_study(self._files, self._draft):
            open_study(self._draft, self._messages, study.path)
        done = tr("Saved {}").format(study.path)
        tell = self._messages.warning if study.warnings else self._messages.info
        tell("\n".join([*study.warnings, done, *study.notes]))

    def _ask_export(self, kind: type[ExportNetwork | ExportSkims], file_format: str) -> None:
        def tell(answer: Answer) -> None:
            self._messages.outcome("\n".join(answer.notes), answer.warnings)

        if folder := ask_export_folder(self._files, self._draft):
            self._runner.start_job(tr("Tollscape export"), kind(folder, file_format), tell)


def _folder_of_its_own(chosen: Path, source_name: str) -> Path:
    """Return the chosen folder if it is empty, or else a new one in it, named after the source."""
    if not chosen.exists() or not any(chosen.iterdir()):
        return chosen
    return unused_folder(chosen, f"{source_name.partition('.')[0]}-study")
