"""Where a QGIS project keeps its study. Saved projects depend on these names.

QGIS 3 cannot read the entries that QGIS 4 writes, so the study also stands among the properties of
the layer tree's root. QGIS has written those before it asks a plugin, and does not always read
them back, so they are reached in the project's XML.
"""

from __future__ import annotations

from qgis.core import QgsObjectCustomProperties, QgsProject
from qgis.PyQt.QtXml import QDomDocument, QDomElement

PROJECT_ENTRY = ("tollscape", "study")
_ROOT_PROPERTY = "tollscape/study_entry"


def read_entry(project: QgsProject) -> str:
    """Read the project's study; empty if it has none."""
    return project.readEntry(*PROJECT_ENTRY)[0]


def write_entry(project: QgsProject, entry: str, document: QDomDocument | None = None) -> None:
    """Write the study into the project. `document` is its XML, while it is being saved."""
    if entry:
        project.writeEntry(*PROJECT_ENTRY, entry)
    elif read_entry(project):
        project.removeEntry(*PROJECT_ENTRY)
    if document is not None:
        properties = _root_properties(document)
        if entry:
            properties.setValue(_ROOT_PROPERTY, entry)
        else:
            properties.remove(_ROOT_PROPERTY)
        properties.writeXml(_tree_root(document), document)


def recover_entry(project: QgsProject, document: QDomDocument) -> None:
    """Restore a missing entry as a project is read. An earlier version updates only the entry."""
    if not read_entry(project):
        write_entry(project, _root_properties(document).value(_ROOT_PROPERTY) or "")


def _tree_root(document: QDomDocument) -> QDomElement:
    return document.documentElement().firstChildElement("layer-tree-group")


def _root_properties(document: QDomDocument) -> QgsObjectCustomProperties:
    properties = QgsObjectCustomProperties()
    properties.readXml(_tree_root(document))
    return properties
