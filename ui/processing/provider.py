"""Tollscape's entry in the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ...core.base.about import RESOURCES, VERSION
from .appraisal import Calibrate, SelectLink, Validate
from .inspecting import BuildRampPairs, CheckNetwork, MapScenario
from .interchange import ExportNetwork, ImportNetwork, ImportOsm, Skims
from .reading import Compare, Export
from .solving import Optimize, RunStudy
from .trips import FitTrips, MakeTrips, MapTrips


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
        for kind in (
            CheckNetwork,
            MapScenario,
            BuildRampPairs,
            RunStudy,
            Optimize,
            Compare,
            SelectLink,
            Validate,
            Calibrate,
            MakeTrips,
            FitTrips,
            MapTrips,
            Export,
            ImportOsm,
            ImportNetwork,
            ExportNetwork,
            Skims,
        ):
            self.addAlgorithm(kind())
