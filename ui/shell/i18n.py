"""Marks the text that people read, for Qt's translations."""

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ...core.base.i18n import CONTEXT, translation_file, use_language


def tr(text: str) -> str:
    return QCoreApplication.translate(CONTEXT, text)


def install_translator() -> QTranslator:
    """Use QGIS's language, in the core too. The caller must hold on to the translator."""
    language, translator = QgsApplication.locale(), QTranslator()
    use_language(language)
    if translator.load(str(translation_file(language))):
        QCoreApplication.installTranslator(translator)
    return translator
