"""The group of result layers in a QGIS project."""

from __future__ import annotations

import json
from dataclasses import asdict
from datetime import datetime
from pathlib import Path

from qgis.core import QgsLayerTree, QgsLayerTreeGroup, QgsLayerTreeNode, QgsProject, QgsVectorLayer

from ...core.results.difference import difference_path
from ...core.results.folder import SavedResult
from ...core.results.result import rest_on_sketch
from ..shell.i18n import tr
from ..shell.workspace import layer_file
from .credits import show_credits
from .playback import make_playable, set_project_time
from .styles import Styling, roads_renderer
from .view import DIFFERENCE, LINKS, RAMP_PAIRS, View, flagged, has_steps, row_filter

# Saved in projects, so these names must stay.
_VIEW = "tollscape/view"
_TABLE = "tollscape/table"
_STYLED_FOR = "tollscape/styled_for"
_FINGERPRINT = "tollscape/fingerprint"
_ROADS, _RETAINED = "roads", "retained"
MAPS = (LINKS, DIFFERENCE, RAMP_PAIRS)


def table_of(layer: QgsVectorLayer) -> str:
    """Which of Tollscape's own tables the layer shows; "" for any other layer."""
    return layer.customProperty(_TABLE) or ""


def open_layer(path: Path, table: str, name: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(f"{path}|layername={table}", name, "ogr", options)
    layer.setCustomProperty(_TABLE, table)
    layer.setReadOnly(True)
    return layer


class ResultLayers:
    """Holds no reference to a layer: the user may remove any, and the project may be reopened."""

    def __init__(self, project: QgsProject) -> None:
        self._project = project

    def group(self) -> QgsLayerTreeGroup | None:
        pending = [self._project.layerTreeRoot()]
        while pending:
            group = pending.pop()
            if group.customProperty(_VIEW):
                return group
            pending += group.findGroups()
        return None

    def layer(self, table: str) -> QgsVectorLayer | None:
        group = self.group()
        layers = [] if group is None else [node.layer() for node in group.findLayers()]
        return next((x for x in layers if x is not None and table_of(x) == table), None)

    def folder(self) -> Path | None:
        layers = (self.layer(table) for table in (*MAPS, "summary"))
        return next((layer_file(layer).parent for layer in layers if layer is not None), None)

    def view(self) -> View | None:
        group = self.group()
        return None if group is None else View(**json.loads(group.customProperty(_VIEW)))

    def fingerprint(self) -> str:
        """Of the study as it was run; "" for results that the dock did not record it for."""
        group = self.group()
        return "" if group is None else group.customProperty(_FINGERPRINT) or ""

    def set_fingerprint(self, fingerprint: str) -> None:
        if (group := self.group()) is not None:
            group.setCustomProperty(_FINGERPRINT, fingerprint)

    def is_renamed(self, saved: SavedResult) -> bool:
        group, names = self.group(), (_group_name(saved), _group_name(saved, is_stale=True))
        return group is not None and group.name() not in names

    def mark_stale(self, saved: SavedResult, is_stale: bool) -> None:
        if (group := self.group()) is not None and not self.is_renamed(saved):
            group.setName(_group_name(saved, is_stale=is_stale))

    def rename_to_keep(self, saved: SavedResult) -> None:
        if (group := self.group()) is not None:
            name = tr("{name}, kept {time:%Y-%m-%d %H:%M}")
            group.setName(name.format(name=_group_name(saved), time=datetime.now()))

    def release(self) -> None:
        """Hand the group to the user. It is switched off, or it would show through the next."""
        if (group := self.group()) is None:
            return
        for node in group.findLayers():
            if node.layer() is not None and table_of(node.layer()):
                node.layer().setCustomProperty(_TABLE, _RETAINED)
        group.removeCustomProperty(_VIEW)
        group.setItemVisibilityChecked(False)
        group.setExpanded(False)

    def replace(self, saved: SavedResult, view: View) -> None:
        """Put a new result in the place of the old. Layers that the user put there stay."""
        group = self.group()
        if group is None:
            group = self._project.layerTreeRoot().insertGroup(0, "")
            group.setCustomProperty(_VIEW, json.dumps(asdict(view)))
        old = [node.layer() for node in group.findLayers()]
        self._project.removeMapLayers([x.id() for x in old if x is not None and table_of(x)])
        converged = all(totals["converged"] for totals in saved.scenarios)
        group.setName(_group_name(saved))
        group.setItemVisibilityChecked(True)
        comparison = view.comparison(saved)
        files = {
            LINKS: saved.geopackage,
            DIFFERENCE: comparison and difference_path(saved, *comparison),
            RAMP_PAIRS: saved.geopackage,
            "summary": saved.geopackage,
            "departures": has_steps(saved) and saved.geopackage,
            "unassigned": any(x["trips_unassigned"] for x in saved.scenarios) and saved.geopackage,
        }
        names = {
            "summary": flagged(tr("Scenario totals"), converged, rest_on_sketch(saved.scenarios)),
            "departures": tr("Departures by step"),
            "unassigned": tr("Unassigned trips"),
        }
        for table, path in files.items():
            if path:
                layer = open_layer(path, table, names.get(table, table))
                group.addLayer(self._project.addMapLayer(layer, False))
        show_credits(self._project, saved.study)
        if has_steps(saved):
            set_project_time(self._project, saved)
        group.setExpanded(False)  # the panel follows only a change
        group.setExpanded(True)
        self.show(saved, view, switch_map=True)

    def show(self, saved: SavedResult, view: View, *, switch_map: bool = False) -> None:
        """Show a view. The difference map waits until its file has been written."""
        group = self.group()
        if group is None:
            return
        group.setCustomProperty(_VIEW, json.dumps(asdict(view)))
        self._show_roads(group, saved, view)
        slot = {} if view.is_playing else {"slot": view.slot}
        for table in MAPS:
            layer = self.layer(table)
            if layer is None:
                continue
            node = group.findLayer(layer.id())
            if switch_map:
                node.setItemVisibilityChecked(table == view.map)
                node.setExpanded(table == view.map)
            path, rows = saved.geopackage, row_filter(scenario=view.scenario, **slot)
            if table == DIFFERENCE and (comparison := view.comparison(saved)):
                path, rows = difference_path(saved, *comparison), row_filter(**slot)
                if not path.exists():
                    continue
            if layer_file(layer) != path or layer.subsetString() != rows:
                # Not `setSubsetString`: in QGIS 3.22 it puts the file into WAL mode, after
                # which the layers that have it open can no longer count or measure their rows.
                subset = f"|subset={rows}" if rows else ""
                layer.setDataSource(f"{path}|layername={table}{subset}", table, "ogr")
            if has_steps(saved):
                make_playable(layer)
            layer.setName(view.title(table, saved))
            # Only the class changes the style, so a user's style survives the other switches.
            if layer.customProperty(_STYLED_FOR) != view.vehicle_class:
                renderer = Styling(saved, view.vehicle_class).renderer(table)
                headings = [rule.ruleKey() for rule in renderer.rootRule().children()]
                node.setCustomProperty("expandedLegendNodes", headings)
                layer.setRenderer(renderer)
                layer.setCustomProperty(_STYLED_FOR, view.vehicle_class)
            layer.triggerRepaint()

    def _show_roads(self, group: QgsLayerTreeGroup, saved: SavedResult, view: View) -> None:
        """The roads, in thin lines over the ramp pairs, which would otherwise hide them."""
        layer = self.layer(_ROADS)
        if view.map != RAMP_PAIRS and layer is not None:
            self._project.removeMapLayer(layer.id())
        elif view.map == RAMP_PAIRS and layer is None:
            rows = row_filter(scenario=saved.scenarios[0]["name"], slot=view.slot)
            layer = open_layer(saved.geopackage, f"{LINKS}|subset={rows}", tr("Roads"))
            layer.setCustomProperty(_TABLE, _ROADS)
            layer.setRenderer(roads_renderer())
            tables = [table_of(x.layer()) if _is_layer(x) else "" for x in group.children()]
            position = tables.index(RAMP_PAIRS) if RAMP_PAIRS in tables else 0
            group.insertLayer(position, self._project.addMapLayer(layer, False))


def _is_layer(node: QgsLayerTreeNode) -> bool:
    return QgsLayerTree.isLayer(node) and node.layer() is not None


def _group_name(saved: SavedResult, *, is_stale: bool = False) -> str:
    name = tr("{} results").format(saved.study.name or "Tollscape")
    name = flagged(
        name,
        all(totals["converged"] for totals in saved.scenarios),
        rest_on_sketch(saved.scenarios),
    )
    return tr("OUT OF DATE: {}").format(name) if is_stale else name
