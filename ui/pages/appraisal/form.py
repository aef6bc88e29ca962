"""What the parts of the Appraise tab share."""

from __future__ import annotations

import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFormLayout, QLabel, QWidget

from ....core.base.progress import Monitor
from ....core.io.formats.geopackage import add_styles
from ....core.io.saving.job_folder import JobFolder
from ....core.jobs.job import Answer, Job
from ...maps.appraisal_layers import AppraisalLayers
from ...shell.i18n import tr
from ...shell.workspace import layer_file
from ...widgets.dialogs import ask_export_folder, ask_new_file, home_folder, may_replace_study
from ...widgets.form import Form, alert
from ..file_bar import open_study
from ..services import DockServices


class AppraisalForm(Form):
    def __init__(self, services: DockServices) -> None:
        super().__init__(services.draft)
        self.services, self.runner = services, services.runner
        self.layers = AppraisalLayers(services.draft.project)
        self.folder: Path | None = None  # of this form's latest answer
        self._answer_box: QWidget | None = None
        self._asked_of = ""  # the study's fingerprint at that time

    @property
    def side(self) -> int:
        return -1 if self.draft.document["network"].get("drives_on") == "left" else 1

    def answer_section(self, title: str) -> QFormLayout:
        """Add the section that shows from `announce` until `forget`."""
        rows = self.section(title)
        self._answer_box = rows.parentWidget()
        self._answer_box.hide()
        return rows

    def start_in_folder(
        self, description: str, job_in: Callable[[Path], Job[Any]], show: Callable[[Any], None]
    ) -> None:
        folder, fingerprint = self.runner.folders.new(), self.fingerprint()

        def on_success(answer: Any) -> None:
            self.forget()
            self.folder, self._asked_of = folder, fingerprint
            self.services.guarded(show, answer)()
            self.date_maps()

        self.runner.start_job(description, job_in(folder), on_success)

    def fingerprint(self) -> str:
        """Digest all of the study that this form's answer depends on."""
        return self.runner.fingerprinter.current()

    def date_maps(self) -> None:
        """Note on the maps of the latest answer which study they are about. Projects save that."""
        if self.folder is not None:
            self.layers.set_fingerprint(self.folder, self._asked_of)
            self.runner.update_staleness()

    def stale_note(self) -> QLabel:
        """Make the warning over an answer that the study no longer matches."""
        label = alert(tr("Out of date: the study has changed since this was worked out."))
        label.hide()
        self.runner.stale_checked.connect(
            lambda: label.setVisible(
                self.folder is not None and self._asked_of != self.fingerprint()
            )
        )
        return label

    def forget(self) -> None:
        """Drop the latest answer. Its files go as soon as no layer shows them."""
        if self.folder is not None:
            self.runner.folders.adopt(self.folder)
        self.folder = None
        if self._answer_box is not None:
            self._answer_box.hide()

    def announce(self, answer: Answer, message: str) -> None:
        if self._answer_box is not None:
            self._answer_box.show()
        self.services.messages.outcome(message, answer.warnings)

    def ask_file(self, title: str, name: str, name_filter: str) -> Path | None:
        return ask_new_file(self, title, home_folder(self.draft) / name, name_filter)

    def open_written(self, path: Path) -> None:
        """Open a study that the form's job wrote, if it may replace the one that is open."""
        if may_replace_study(self, self.draft):
            open_study(self.draft, self.services.messages, path)
            message = tr("Opened {path}. Press Run to solve it.")
            self.services.messages.success(message.format(path=path))

    def save_copy(self) -> None:
        """Copy the latest answer's files to a folder that the user chooses."""
        chosen = ask_export_folder(self, self.draft)
        if not chosen or self.folder is None:
            return
        inputs = {layer_file(layer) for layer in self.draft.project.mapLayers().values()}
        target, notes = JobFolder(chosen, "copy", [x for x in inputs if x.is_file()]), list[str]()
        with target.staged(notes) as stage:
            for file in self.folder.iterdir():
                if file.suffix in (".csv", ".gpkg", ".html", ".xlsx"):
                    shutil.copyfile(file, stage / file.name)
                    add_styles(stage / file.name, self.layers.stored_styles(file), Monitor())
        self.services.messages.outcome(tr("Exported to {}").format(chosen), notes)


def open_in_browser(page: Path) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(page)))
