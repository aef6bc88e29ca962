"""Marks the text that people read, for Qt's translations."""

from qgis.PyQt.QtCore import QCoreApplication


def tr(text: str) -> str:
    return QCoreApplication.translate("Tollscape", text)
