"""What a user does to a layer with QGIS's own controls, and what they then see."""

from actions import pause, wait_until
from qgis.core import (
    QgsExpressionContextUtils,
    QgsFeature,
    QgsGraduatedSymbolRenderer,
    QgsLayoutItemMap,
    QgsLineSymbol,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsRenderContext,
    QgsRendererRange,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QSize, QTimer
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QApplication, QDialog, QDialogButtonBox
from qgis.utils import iface

GREEN = "#00ff00"


def render(layer, centre=(-40000, -160000), half_width_m=11000):
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(600, 600))
    settings.setOutputDpi(300)
    settings.setExtent(QgsRectangle.fromCenterAndSize(QgsPointXY(*centre), *[2 * half_width_m] * 2))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


def colours(layer):
    """The colour that the style gives each feature, by link id."""
    context, renderer, found = QgsRenderContext(), layer.renderer().clone(), {}
    context.expressionContext().appendScopes(
        QgsExpressionContextUtils.globalProjectLayerScopes(layer)
    )
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        (symbol,) = renderer.symbolsForFeature(feature, context)
        top = symbol.symbolLayer(symbol.symbolLayerCount() - 1)
        found[feature["link_id"]] = (feature, top.color().name(), symbol.symbolLayerCount())
    renderer.stopRender(context)
    return found


def node_of(layer):
    return QgsProject.instance().layerTreeRoot().findLayer(layer.id())


def legend(layer):
    """Each symbol's label and colour."""
    items = [x for x in layer.renderer().legendSymbolItems() if x.symbol()]
    return [(x.label(), _top(x.symbol()).color().name()) for x in items]


def recolour(layer, label=None, colour=GREEN):
    """The classes with that label, or else all."""
    renderer = layer.renderer().clone()
    for item in renderer.legendSymbolItems():
        if item.symbol() and label in (None, item.label()):
            symbol = item.symbol().clone()
            _top(symbol).setColor(QColor(colour))
            renderer.setLegendSymbolItem(item.ruleKey(), symbol)
    layer.setRenderer(renderer)
    layer.triggerRepaint()


def _top(symbol):
    return symbol.symbolLayer(symbol.symbolLayerCount() - 1)


def label_with(layer, expression):
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.isExpression = expression, expression not in layer.fields().names()
    labels.placement = QgsPalLayerSettings.Placement.Line
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def put_in_layout(layer, name="Mine"):
    """Returns the layout's map, which is locked to the layer."""
    layout = QgsPrintLayout(QgsProject.instance())
    layout.initializeDefaults()
    layout.setName(name)
    frame = QgsLayoutItemMap(layout)
    frame.setLayers([layer])
    frame.setKeepLayerSet(True)
    layout.addLayoutItem(frame)
    assert QgsProject.instance().layoutManager().addLayout(layout)
    return frame


def open_properties(layer):
    iface.showLayerProperties(layer)


def open_symbol(layer):
    """A double click on the first symbol of its legend."""
    view, node = iface.layerTreeView(), node_of(layer)
    model = view.layerTreeModel()
    item = next(x for x in model.layerLegendNodes(node) if hasattr(x, "symbol") and x.symbol())
    index = view.model().mapFromSource(model.legendNode2index(item))
    view.scrollTo(index)
    view.setCurrentIndex(index)
    view.doubleClicked.emit(index)  # QTest's double click misses in some versions of Qt


def with_dialog(open_dialog, meanwhile, button="Ok"):
    """Open one of QGIS's dialogs, call `meanwhile`, and close it. Returns the dialog's class."""
    outcome, earlier = [], set(_dialogs())

    def act():
        dialog = next((x for x in _dialogs() if x not in earlier), None)
        if dialog is None:
            return
        timer.stop()
        try:
            meanwhile()
            outcome.append(dialog.metaObject().className())
        except BaseException as error:  # it must not be raised inside QGIS's event loop
            outcome.append(error)
        standard = getattr(QDialogButtonBox.StandardButton, button)
        boxes = [x for x in dialog.findChildren(QDialogButtonBox) if x.window() is dialog]
        next(x.button(standard) for x in boxes if x.isVisible() and x.button(standard)).click()

    timer = QTimer()
    timer.timeout.connect(act)
    timer.start(20)
    open_dialog()
    for _ in range(100):  # some versions do not wait for the dialog
        if not outcome:
            pause()
    timer.stop()
    assert outcome, "no dialog opened"
    if isinstance(outcome[0], BaseException):
        raise outcome[0]
    pause(120)
    return outcome[0]


def _dialogs():
    return [x for x in QApplication.topLevelWidgets() if isinstance(x, QDialog) and x.isVisible()]


def save_project(path=None):
    if path is not None:
        QgsProject.instance().setFileName(str(path))
    iface.actionSaveProject().trigger()
    assert not QgsProject.instance().isDirty()
    pause()


def reopen_project(path=None):
    assert iface.addProject(str(path or QgsProject.instance().fileName()))
    pause()


def links_of(dock):
    return dock.runner.layers.layer("links")


def double_trips(dock):
    for vehicle in dock.draft.document["classes"]:
        vehicle["demand"]["scale"] *= 2


def graduated(field):
    ranges = [
        QgsRendererRange(low, high, QgsLineSymbol.createSimple({"color": colour, "width": "1"}), "")
        for low, high, colour in ((0, 300, GREEN), (300, 10**6, "#ff00ff"))
    ]
    return QgsGraduatedSymbolRenderer(field, ranges)


def show_scenario_map(dock):
    dock.tabs.setCurrentIndex(2)
    pause()
    wait_until(lambda: dock.scenarios.preview.is_settled)
    return dock.scenarios.preview.layers.layer("toll_lines")


def join(layer, field, other, other_field):
    link = QgsVectorLayerJoinInfo()
    link.setJoinLayer(other)
    link.setJoinFieldName(other_field)
    link.setTargetFieldName(field)
    link.setPrefix("other_")
    link.setUsingMemoryCache(True)
    assert layer.addJoin(link)


def table_of_links(links):
    """A user's own table, with a number for each link."""
    table = QgsVectorLayer("None?field=id:string&field=lanes:integer", "mine", "memory")
    for link in links.getFeatures():
        row = QgsFeature(table.fields())
        row.setAttributes([str(link["link_id"]), 2])
        table.dataProvider().addFeature(row)
    return QgsProject.instance().addMapLayer(table)
