"""Adds a QGIS project and a PNG map to a folder of results, with no display.

python -m tollscape.ui.maps.headless DIR
"""

from __future__ import annotations

import os
import shutil
import sys
import zipfile
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProject, QgsReferencedRectangle

from ...core.base.errors import TollscapeError
from ...core.base.progress import Monitor
from ...core.io.saving.earlier_files import earlier_name
from ...core.io.saving.staging import staged
from ...core.results.difference import save_difference
from ...core.results.saved import open_result
from ...core.study.credits import credits_of
from ...core.study.measures import is_in_miles
from ..document.draft import Draft
from ..document.project_entry import write_entry
from ..shell.i18n import tr
from .backdrop import add_study_layers
from .layers import ResultLayers
from .picture import map_layout, write_png
from .playback import open_animated, step_range
from .styles import Styling
from .view import LINKS, View, has_steps

PROJECT_FILE, MAP_FILE = "tollscape.qgz", "map.png"


def write_project_and_map(folder: Path) -> None:
    saved, project = open_result(folder), QgsProject.instance()
    study, view = saved.study, View.first(saved)
    project.setFileName(str(folder / PROJECT_FILE))
    draft = Draft(project)
    data_folder = study.network.path.parent if study.network.path else folder
    add_study_layers(project, draft.open(study, None), study.name, data_folder)

    if comparison := view.comparison(saved):
        save_difference(saved, *comparison, Monitor())
    layers = ResultLayers(project)
    layers.update(saved, view)
    links = layers.layer(LINKS)
    if links is None or links.extent().isEmpty():
        raise TollscapeError(tr("The roads have no geometry, so there is nothing to map."))
    project.setCrs(links.crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(links.extent(), links.crs()))
    title = " · ".join(filter(None, [study.name, view.title(LINKS, saved)]))
    note = "\n\n".join([Styling(saved).width_note(LINKS), *saved.warnings])
    layout = map_layout(
        project, links, title, note, credits_of(study), is_in_miles=is_in_miles(study.network)
    )
    project.layoutManager().addLayout(layout)
    with staged(folder) as stage:
        write_png(layout, stage / MAP_FILE)
    if has_steps(saved):
        layers.show(saved, replace(view, is_playing=True))
        layout.referenceMap().setIsTemporal(True)
        layout.referenceMap().setTemporalRange(step_range(saved, view.slot))
        open_animated(project, saved)
    _keep_users_project(folder / PROJECT_FILE)
    _write_project(project, draft)


def _write_project(project: QgsProject, draft: Draft) -> None:
    """Write in place, as its paths are relative. QGIS keeps the old project until it is done."""

    def add_study(document: Any) -> None:
        write_entry(project, draft.to_entry(), document)

    project.writeProject.connect(add_study)
    is_written = project.write()
    project.writeProject.disconnect(add_study)
    if not is_written:
        raise TollscapeError(project.error())


def _keep_users_project(file: Path) -> None:
    """Copy a project that QGIS's window saved (only that notes a canvas), for its layouts."""
    if not zipfile.is_zipfile(file):
        return
    with zipfile.ZipFile(file) as archive:
        texts = [archive.read(name) for name in archive.namelist() if name.endswith(".qgs")]
    if any(b"<mapcanvas" in text for text in texts):
        kept = shutil.copyfile(file, file.with_name(earlier_name(file)))
        print(tr("The earlier {name} is kept as {kept}.").format(name=file.name, kept=kept.name))


def main() -> int:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], False)
    application.initQgis()
    folder = Path(sys.argv[1]).resolve()
    try:
        write_project_and_map(folder)
    except TollscapeError as error:
        print(tr("Error: {error}").format(error=error), file=sys.stderr)
        return 2
    finally:
        QgsProject.instance().clear()
        application.exitQgis()
    message = tr("Open {project} in QGIS, or look at {picture}")
    print(message.format(project=folder / PROJECT_FILE, picture=folder / MAP_FILE))
    return 0


if __name__ == "__main__":
    sys.exit(main())
