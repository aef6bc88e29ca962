"""What a user does in the dock, as clicks and keys where Qt can deliver them."""

import os
import time
from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEventLoop, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QLineEdit, QMessageBox
from qgis.utils import iface


def pause(milliseconds=30):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def wait_until(condition, seconds=200):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "waited too long"
        pause(10)


def finish(dock):
    wait_until(lambda: dock.runner.job is None)
    pause()


def click(button):
    assert button.isEnabled()
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)
    pause()


def run(dock):
    click(dock.run_button)
    finish(dock)


def pick(box, text):
    index = box.findText(text)
    assert index >= 0, [box.itemText(i) for i in range(box.count())]
    box.setCurrentIndex(index)
    box.activated.emit(index)
    pause()


def type_into(grid, row, column, text):
    grid.setCurrentCell(row, column)
    grid.editItem(grid.item(row, column))
    editor = grid.findChildren(QLineEdit)[-1]
    editor.clear()
    QTest.keyClicks(editor, text)
    QTest.keyClick(editor, Qt.Key.Key_Return)
    pause()


def answer_file_dialog(path):
    def answer():
        dialog = QApplication.activeModalWidget()
        if not isinstance(dialog, QFileDialog):
            QTimer.singleShot(20, answer)
            return
        name_box = dialog.findChild(QLineEdit, "fileNameEdit")
        dialog.selectFile(str(path))  # or the file that it opened on stays selected
        name_box.setText(str(path))
        QTest.keyClick(name_box, Qt.Key.Key_Return)

    QTimer.singleShot(20, answer)


def answer_question(button):
    """Press a standard button of the next message box. The list gets the question."""
    questions = []

    def answer():
        box = QApplication.activeModalWidget()
        if not isinstance(box, QMessageBox):
            QTimer.singleShot(20, answer)
            return
        questions.append(box.text())
        box.button(getattr(QMessageBox.StandardButton, button)).click()

    QTimer.singleShot(20, answer)
    return questions


def add_layer(path):
    layer = QgsVectorLayer(str(path), Path(path).stem, "ogr")
    assert layer.isValid()
    QgsProject.instance().addMapLayer(layer)
    pause()
    return layer


def message():
    item = iface.messageBar().currentItem()
    return "" if item is None else item.text()


def layer_names():
    """Without the Scenarios tab's map, which comes in its own time."""
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    return [x.name() for x in nodes if not x.parent().customProperty("tollscape/scenario_map")]


def screenshot(name, widget=None):
    """Kept only if TOLLSCAPE_SCREENSHOTS names a folder."""
    if folder := os.environ.get("TOLLSCAPE_SCREENSHOTS"):
        iface.messageBar().clearWidgets()
        pause(800)
        wait_until(lambda: not iface.mapCanvas().isDrawing())
        pause(300)
        (widget or iface.mainWindow()).grab().save(str(Path(folder) / f"{name}.png"))
