"""Where layers, runs and opened examples are on disk."""

from __future__ import annotations

import shutil
import uuid
from datetime import datetime
from itertools import count
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProject,
    QgsProviderRegistry,
)

from ...core.base.about import VERSION
from ...core.jobs.examples import copy_example
from ...core.results.result_folder import STUDY_FILE


def layer_file(layer: QgsMapLayer) -> Path:
    return Path(_source_parts(layer).get("path") or "")


def layer_table(layer: QgsMapLayer) -> str:
    """Name the layer's table, in a file that holds several."""
    return _source_parts(layer).get("layerName") or ""


def _source_parts(layer: QgsMapLayer) -> dict[str, str]:
    return QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())


def _profile_folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "tollscape"


def numba_folder() -> Path:
    return _profile_folder() / "numba"


def journal_folder() -> Path:
    return _profile_folder() / "searches"


def example_study(name: str) -> Path:
    """Copy a bundled example to where the user may edit it and an upgrade will not remove it."""
    return copy_example(name, _profile_folder() / "examples" / VERSION / name, keeps_changes=True)


def is_example(layer: QgsMapLayer) -> bool:
    return (_profile_folder() / "examples").resolve() in layer_file(layer).resolve().parents


def unused_folder(home: Path, name: str) -> Path:
    """Name a folder in `home` that does not exist yet."""
    folders = (home / (name if number == 1 else f"{name}-{number}") for number in count(1))
    return next(folder for folder in folders if not folder.exists())


def is_in_run_folder(layer: QgsMapLayer) -> bool:
    """Tell whether the layer's file lies with a run's results, or in a folder of `RunFolders`."""
    folder = layer_file(layer).parent
    return folder.parent.name.endswith("runs") or (folder / STUDY_FILE).is_file()


class RunFolders:
    """Each run gets a new folder, because Windows locks a GeoPackage that is on the map.

    A run is deleted when nothing can need it any more: no layer shows it, no project was
    saved while one did, and the user did not ask to keep it.
    """

    def __init__(self, project: QgsProject) -> None:
        self._project = project
        self._disposable: set[Path] = set()
        self._kept: set[Path] = set()  # some are adopted only later

    def new(self) -> Path:
        file = Path(self._project.absoluteFilePath())
        home = file.with_name(f"{file.stem}-runs") if file.is_file() else _profile_folder() / "runs"
        return home / f"{datetime.now():%Y-%m-%d-%H%M%S}-{uuid.uuid4().hex[:4]}"

    def adopt(self, folder: Path) -> None:
        self._disposable.add(folder)

    def keep(self, folder: Path) -> None:
        self._kept.add(folder)

    def keep_shown(self) -> None:
        self._kept |= self._shown()

    def keep_shown_in(self, group: QgsLayerTreeGroup) -> None:
        layers = (node.layer() for node in group.findLayers())
        self._kept |= {layer_file(layer).parent for layer in layers if layer is not None}

    def tidy(self) -> None:
        for folder in self._disposable - self._kept - self._shown():
            shutil.rmtree(folder, ignore_errors=True)
        # A folder that was still locked gets another try next time.
        self._disposable = {folder for folder in self._disposable if folder.exists()}

    def _shown(self) -> set[Path]:
        return {layer_file(layer).parent for layer in self._project.mapLayers().values()}
