"""Tollscape's entry in the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ...core.base.about import RESOURCES, VERSION
from . import appraisal, inspecting, interchange, reading, solving, trips


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "tollscape"

    def name(self) -> str:
        return "Tollscape"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(str(RESOURCES / "icons" / "tollscape.svg"))

    def loadAlgorithms(self) -> None:
        for module in (appraisal, inspecting, interchange, reading, solving, trips):
            for kind in vars(module).values():
                if isinstance(kind, type) and hasattr(kind, "about"):
                    self.addAlgorithm(kind())
