"""Marks the text that people read, for Qt's translations."""

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ...core.base.i18n import CONTEXT, translation_file, use_language


def tr(text: str) -> str:
    return QCoreApplication.translate(CONTEXT, text)


def install_translator() -> QTranslator:
    """Speak QGIS's language, in the core too, for as long as the answer is kept."""
    language, translator = QgsApplication.locale(), QTranslator()
    use_language(language)
    if translator.load(str(translation_file(language))):
        QCoreApplication.installTranslator(translator)
    return translator
