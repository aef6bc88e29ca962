"""What the algorithms share. QGIS loads them at every start, so the core is imported late."""

from __future__ import annotations

import html
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputFile,
    QgsProcessingOutputNumber,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ..shell.compat import FOLDER_BEHAVIOUR, LINE_SOURCE, REAL_NUMBER, TABLE_SOURCE
from ..shell.i18n import tr
from ..shell.libraries import missing_libraries


class About:
    """An algorithm's id, title and paragraphs of help. The texts are translated when shown."""

    def __init__(self, name: str, label: str, *paragraphs: str) -> None:
        self.name, self.label, self.paragraphs = name, label, paragraphs


class Algorithm(QgsProcessingAlgorithm):
    """A subclass gives `about`, `initAlgorithm` and `work`."""

    about: About

    def name(self) -> str:
        return self.about.name

    def displayName(self) -> str:
        return tr(self.about.label)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def tags(self) -> list[str]:
        return tr("toll,road,traffic,assignment,transport").split(",")

    def shortHelpString(self) -> str:
        paragraphs = list(map(tr, self.about.paragraphs))
        study_help = tr(
            "The study file holds the fields, classes, slots, model and tariffs; Save in the "
            "Tollscape dock writes one. A layer chosen here replaces the study's own, and needs "
            "the same fields."
        )
        if self.parameterDefinition("STUDY") is not None:
            paragraphs.append(study_help)
        return "\n".join(html.escape(text, quote=False) for text in paragraphs)

    def work(self, call: Any) -> dict[str, Any]:
        raise NotImplementedError

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        if advice := missing_libraries():
            raise QgsProcessingException(advice)
        from ...core.base.errors import Cancelled
        from ..shell.task import explained
        from .call import Call

        try:
            return self.work(Call(self, parameters, context, feedback))
        except Cancelled:
            return {}
        except QgsProcessingException:
            raise
        except Exception as error:
            raise QgsProcessingException(str(explained(error))) from None

    def add_study(self) -> None:
        self.addParameter(QgsProcessingParameterFile("STUDY", tr("Study file"), extension="json"))
        self.add_layer("ROADS", tr("Roads, in place of the study's"), LINE_SOURCE)
        self.add_layer("ZONES", tr("Zones, in place of the study's"))
        self.add_layer("DEMAND", tr("OD table, in place of the study's"))

    def add_layer(self, name: str, label: str, kind: Any = TABLE_SOURCE) -> None:
        self.addParameter(QgsProcessingParameterFeatureSource(name, label, [kind], optional=True))

    def add_folder(self, label: str) -> None:
        self.addParameter(QgsProcessingParameterFolderDestination("FOLDER", label))

    def add_new_study(self) -> None:
        self.add_folder(tr("Folder for the new study"))
        self.addOutput(QgsProcessingOutputFile("NEW_STUDY", tr("The new study")))

    def add_results(self) -> None:
        self.addParameter(
            QgsProcessingParameterFile("RESULTS", tr("Folder of results"), FOLDER_BEHAVIOUR)
        )

    def add_name(self, name: str, label: str) -> None:
        self.addParameter(QgsProcessingParameterString(name, label, optional=True))

    def add_number(self, name: str, label: str) -> None:
        self.addParameter(
            QgsProcessingParameterNumber(name, label, REAL_NUMBER, optional=True, minValue=0)
        )

    def add_choice(self, name: str, label: str, choices: list[str]) -> None:
        """Add a choice, by default the first. Scripts choose by number, so the order must stay."""
        self.addParameter(QgsProcessingParameterEnum(name, label, choices, defaultValue=0))

    def add_scenario(self) -> None:
        self.add_name("SCENARIO", tr("Scenario (blank: the baseline)"))

    def add_slot(self) -> None:
        self.add_name("SLOT", tr("Slot to map (blank: the busiest)"))

    def add_counts(self) -> None:
        self.add_layer("COUNTS", tr("Counts, in place of the study's"))

    def add_tables(self) -> None:
        self.add_name("TABLES", tr("Tables to write, such as links,summary"))

    def add_sink(
        self, name: str, label: str, kind: Any = LINE_SOURCE, *, is_default: bool = True
    ) -> None:
        self.addParameter(
            QgsProcessingParameterFeatureSink(
                name, label, kind, optional=True, createByDefault=is_default
            )
        )

    def add_figure(self, name: str, label: str) -> None:
        self.addOutput(QgsProcessingOutputNumber(name, label))

    def add_converged(self) -> None:
        self.addOutput(QgsProcessingOutputBoolean("CONVERGED", tr("Converged")))
