"""The group of result layers in a QGIS project."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import asdict
from datetime import datetime
from pathlib import Path

from qgis.core import QgsLayerTreeGroup, QgsProject, QgsVectorLayer

from ...core.results.difference import difference_path
from ...core.results.saved import SavedResult
from ..shell.i18n import tr
from ..shell.workspace import layer_file
from .credits import show_credits
from .layer_uses import ids_in_use, layouts_with_legends_apart
from .own_layers import RETAINED, OwnLayer, OwnLayers, open_layer
from .playback import set_playable, set_project_time
from .restyling import Look
from .styles import Styling, roads_renderer
from .view import (
    DIFFERENCE,
    LINKS,
    RAMP_PAIRS,
    View,
    flagged_for,
    has_steps,
    out_of_date,
    row_filter,
    split_flags,
)

# Saved in projects, so these names must stay.
_VIEW = "tollscape/view"
_STYLED_FOR = "tollscape/styled_for"  # the class, on a layer that has no record
_FINGERPRINT = "tollscape/fingerprint"
_SET_ASIDE_AS = "tollscape/set_aside_as"  # the group's name when another study was opened
_ROADS = "roads"
MAPS = (LINKS, DIFFERENCE, RAMP_PAIRS)
_TABLES = ("summary", "departures", "unassigned")
_ORDER = (LINKS, DIFFERENCE, _ROADS, RAMP_PAIRS, *_TABLES)  # until the user moves them


class ResultLayers:
    """Holds no reference to a layer: the user may remove any, and the project may be reopened."""

    def __init__(self, project: QgsProject) -> None:
        self._project, self._own = project, OwnLayers(project)

    def group(self) -> QgsLayerTreeGroup | None:
        return self._own.group(_VIEW)

    def layer(self, table: str) -> QgsVectorLayer | None:
        return None if self.group() is None else self._own.layer(table)

    def folder(self) -> Path | None:
        """Return the results' folder; None also where they are those of another study."""
        if (group := self.group()) is None or group.customProperty(_SET_ASIDE_AS):
            return None
        return self._drawn_folder()

    def _drawn_folder(self) -> Path | None:
        layers = (self.layer(table) for table in (*MAPS, "summary"))
        return next((layer_file(layer).parent for layer in layers if layer is not None), None)

    def view(self) -> View | None:
        group = self.group()
        return None if group is None else View(**json.loads(group.customProperty(_VIEW)))

    def maps(self) -> dict[str, QgsVectorLayer]:
        """Return the maps by table."""
        return {table: layer for table in MAPS if (layer := self.layer(table)) is not None}

    def is_needed(self, table: str) -> bool:
        """Tell whether a map is switched on, or is used in a layout, a theme or a join."""
        own = self._own.find(table)
        return own is not None and (
            own.node.isVisible() or own.layer.id() in ids_in_use(self._project)
        )

    def fingerprint(self) -> str:
        """Return the study's fingerprint as it was run; "" if the dock did not record it."""
        group = self.group()
        return "" if group is None else group.customProperty(_FINGERPRINT) or ""

    def set_fingerprint(self, fingerprint: str) -> None:
        if (group := self.group()) is not None:
            group.setCustomProperty(_FINGERPRINT, fingerprint)

    def is_renamed(self, saved: SavedResult | None) -> bool:
        if (group := self.group()) is None:
            return False
        if saved is None:
            return group.customProperty(_SET_ASIDE_AS, group.name()) != group.name()
        return group.name() not in (_group_name(saved), out_of_date(_group_name(saved)))

    def mark_stale(self, saved: SavedResult, is_stale: bool) -> None:
        if (group := self.group()) is not None and not self.is_renamed(saved):
            group.setName(out_of_date(_group_name(saved)) if is_stale else _group_name(saved))
            for own in self._moved_out(group):
                own.mark_stale(is_stale)

    def _moved_out(self, group: QgsLayerTreeGroup) -> list[OwnLayer]:
        """Find the result's layers that the user has taken out of its group."""
        folder = self._drawn_folder()
        outside = (x for x in self._own.all() if group.findLayer(x.layer.id()) is None)
        drawn = (x for x in outside if x.record.role != RETAINED and not x.record.is_put_away)
        return [own for own in drawn if layer_file(own.layer).parent == folder]

    def rename_to_keep(self, saved: SavedResult) -> None:
        if (group := self.group()) is not None:
            name = tr("{name}, kept {time:%Y-%m-%d %H:%M}")
            group.setName(name.format(name=_group_name(saved), time=datetime.now()))

    def set_aside(self, saved: SavedResult) -> None:
        """Switch the results off, as another study's. The next run takes their layers over."""
        if (group := self.group()) is not None:
            self.mark_stale(saved, False)
            group.setCustomProperty(_SET_ASIDE_AS, _group_name(saved))
            for own in self._moved_out(group):
                own.switch(False)
            group.setItemVisibilityChecked(False)
            group.setExpanded(False)

    def release(self) -> list[str]:
        """Hand the group to the user, and begin a new one whose layers have the same styles.

        The old one is switched off, or it would show through the new. Returns warnings.
        """
        if (old := self.group()) is None:
            return []
        new = old.parent().insertGroup(old.parent().children().index(old), "")
        new.setCustomProperty(_VIEW, old.customProperty(_VIEW))
        moved_out = self._moved_out(old)
        inside = [x for x in self._own.all() if old.findLayer(x.layer.id()) is not None]
        kept = [x for x in (*inside, *moved_out) if x.record.role != RETAINED]
        self._own.hand_over(kept, new)
        for own in moved_out:
            own.switch(False)
        old.removeCustomProperty(_VIEW)
        old.setItemVisibilityChecked(False)
        old.setExpanded(False)
        _expand(new)
        message = tr(
            'In the layout "{name}", the legend lists the kept layers and the map draws the new '
            "ones. Update the legend, or lock the map to the kept layers."
        )
        apart = layouts_with_legends_apart(self._project, [x.layer.id() for x in kept])
        return [message.format(name=name) for name in apart]

    def adopt(self, saved: SavedResult, view: View) -> None:
        """Note how the maps of a project were made, if the version that saved it did not."""
        for table in MAPS:
            if (own := self._own.find(table)) is not None and not own.record.renderer:
                title = view.title(table, saved)
                # The first word may be in another language.
                is_ours = own.layer.name().endswith(split_flags(title)[1].partition(": ")[2])
                own.note(name=own.layer.name() if is_ours else title)
                name = own.layer.customProperty(_STYLED_FOR)
                name = name if name in saved.study.class_names else view.vehicle_class
                own.remember_look(Styling(saved, name).look(table), is_plain=False)

    def update(self, saved: SavedResult, view: View) -> None:
        """Show a new result in the layers of the old."""
        group = self.group() or self._new_group(view)
        earlier = self.view() if self.folder() is not None else None
        group.removeCustomProperty(_SET_ASIDE_AS)
        group.setName(_group_name(saved))
        group.setItemVisibilityChecked(True)
        titles = {
            "summary": flagged_for(saved, tr("Scenario totals")),
            "departures": has_steps(saved) and tr("Departures by step"),
            "unassigned": any(x["trips_unassigned"] for x in saved.scenarios)
            and tr("Unassigned trips"),
        }
        for table, title in titles.items():
            if title:
                self._place(table, saved.geopackage, table, "", title)
            else:
                self._own.put_away(table, is_out_of_date=True)
        if view.comparison(saved) is None:
            self._own.put_away(DIFFERENCE, is_out_of_date=True)
        show_credits(self._project, saved.study)
        if has_steps(saved):
            set_project_time(self._project, saved)
        self._show_maps(saved, view, MAPS)
        is_other_map = earlier is None or earlier.map != view.map
        drawn = (own for own in self._own.maps() if layer_file(own.layer).parent == saved.folder)
        if is_other_map or not any(own.node.isVisible() for own in drawn):
            _expand(group)
            self._switch_to(view.map)

    def show(self, saved: SavedResult, view: View, *, switch_map: bool = False) -> None:
        """Show a view. A map that the user has removed returns when it is switched to."""
        if self.group() is None:
            return
        present = [x for x in MAPS if self.layer(x) is not None or (switch_map and x == view.map)]
        self._show_maps(saved, view, present)
        if switch_map:
            self._switch_to(view.map)

    def _show_maps(self, saved: SavedResult, view: View, tables: Sequence[str]) -> None:
        if (group := self.group()) is not None:
            group.setCustomProperty(_VIEW, json.dumps(asdict(view)))
        slot = {} if view.is_playing else {"slot": view.slot}
        for table in tables:
            path, rows = saved.geopackage, row_filter(scenario=view.scenario, **slot)
            if table == DIFFERENCE:
                comparison, rows = view.comparison(saved), row_filter(**slot)
                # It waits until its file has been written.
                if not comparison or not (path := difference_path(saved, *comparison)).exists():
                    continue
            look = Styling(saved, view.vehicle_class).look(table)
            own = self._place(table, path, table, rows, view.title(table, saved), look)
            set_playable(own.layer, has_steps(saved))
        self._show_roads(saved, view)

    def _show_roads(self, saved: SavedResult, view: View) -> None:
        """Draw the roads in thin lines over the ramp pairs, which would otherwise hide them."""
        if view.map != RAMP_PAIRS:
            self._own.put_away(_ROADS)
        if view.map == RAMP_PAIRS or self._own.find(_ROADS) is not None:
            rows = row_filter(scenario=saved.scenarios[0]["name"], slot=view.slot)
            look = Look(roads_renderer())
            own = self._place(_ROADS, saved.geopackage, LINKS, rows, tr("Roads"), look)
            own.node.setItemVisibilityChecked(view.map == RAMP_PAIRS)

    def _switch_to(self, table: str) -> None:
        for own in self._own.all():
            if own.record.role in MAPS:
                own.switch(own.record.role == table)
            if own.record.role == table:  # the user may have moved it to a group that is off
                own.node.setItemVisibilityCheckedParentRecursive(True)

    def _new_group(self, view: View) -> QgsLayerTreeGroup:
        group = self._project.layerTreeRoot().insertGroup(0, "")
        group.setCustomProperty(_VIEW, json.dumps(asdict(view)))
        return group

    def _place(
        self, role: str, path: Path, table: str, rows: str, title: str, look: Look | None = None
    ) -> OwnLayer:
        if (own := self._own.find(role)) is None:
            group, below = (
                self.group() or self._project.layerTreeRoot(),
                _ORDER[_ORDER.index(role) :],
            )
            nodes = [x.node for x in self._own.all() if x.record.role in below]
            position = next((at for at, x in enumerate(group.children()) if x in nodes), -1)
            own = self._own.add(role, open_layer(path, table, rows), group, position)
            own.node.setItemVisibilityChecked(role not in MAPS)
        own.update(path, table, rows, title, look)
        return own


def _expand(group: QgsLayerTreeGroup) -> None:
    group.setExpanded(False)  # the panel follows only a change
    group.setExpanded(True)


def _group_name(saved: SavedResult) -> str:
    return flagged_for(saved, tr("{} results").format(saved.study.name or "Tollscape"))
