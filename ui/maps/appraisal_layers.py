"""The appraisal's layers. One map shows at a time, in the place of the result's map."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsRuleBasedRenderer, QgsVectorLayer

from ...core.io.formats.geopackage import Style
from ...core.jobs.select_link import LAYERS, SELECTED_LINKS, SELECTED_ODS, SelectionAnswer
from ...core.results.result_folder import GEOPACKAGE_FILE
from ...core.results.saved import SavedResult
from ..shell.i18n import tr
from ..shell.workspace import layer_file, layer_table
from .appraisal_styles import use_renderer
from .layers import MAPS, ResultLayers
from .own_layers import OwnLayer, OwnLayers, open_layer
from .qml import for_rows, style_of
from .restyling import Look
from .view import LINKS, flagged, flagged_for, row_filter

# How roles begin. They are saved in projects, so these names must stay.
_MAP, _TABLE = "appraisal_map", "appraisal_table"


@dataclass(frozen=True)
class AppraisalMap:
    kind: str  # maps of one kind share a layer
    path: Path
    table: str
    rows: str
    title: str
    renderer: Callable[[QgsVectorLayer], QgsRuleBasedRenderer]
    is_checked: bool = True
    rules_go_by_filter: bool = False


class AppraisalLayers:
    def __init__(self, project: QgsProject) -> None:
        self._project, self._own = project, OwnLayers(project)

    def maps(self) -> list[QgsVectorLayer]:
        return [own.layer for own in self._with_role(_MAP) if not own.record.is_put_away]

    def kinds(self) -> list[str]:
        """List the kinds of the maps on show."""
        shown = (own for own in self._with_role(_MAP) if not own.record.is_put_away)
        return [_kind(own) for own in shown]

    def zone_maps(self, saved: SavedResult) -> dict[str, QgsVectorLayer]:
        """Return the map on show, by its table, if it draws the result's zones."""
        drawn = {layer_table(x): x for x in self.maps() if layer_file(x) == saved.geopackage}
        return {table: layer for table, layer in drawn.items() if table != LINKS}

    def stored_styles(self, path: Path) -> list[Style]:
        """Make styles for a copy of a file that is on the map. Each draws the rows on show."""
        return [
            Style(layer_table(x), x.name(), for_rows(style_of(x), x.subsetString(), x.name()))
            for x in self.maps()
            if layer_file(x) == path
        ]

    def set_fingerprint(self, folder: Path, fingerprint: str) -> None:
        """Note which state of the study the maps of the files in a folder are about."""
        for own in self._with_role(_MAP):
            if layer_file(own.layer).parent == folder:
                own.note(fingerprint=fingerprint)

    def mark_stale(self, is_current: Callable[[str], bool]) -> None:
        for own in self._with_role(_MAP):
            if own.record.fingerprint:
                own.mark_stale(not is_current(own.record.fingerprint))

    def clear(self, but: Collection[str] = ()) -> None:
        for own in self._with_role(_MAP):
            if _kind(own) not in but:
                own.put_away()

    def show(self, *maps: AppraisalMap) -> None:
        """Show these in the place of the maps on show. The last lies on top."""
        were_shown = self.kinds()
        self.clear(but=[shown.kind for shown in maps])
        for shown in maps:
            own = self._place(f"{_MAP}/{shown.kind}", shown.path, shown.table, shown.rows, 0)
            own.update(shown.path, shown.table, shown.rows, shown.title, None)
            own.note(fingerprint="")
            own.set_look(Look(shown.renderer(own.layer), "", shown.rules_go_by_filter))
            if shown.kind not in were_shown:
                own.node.setItemVisibilityChecked(shown.is_checked)

    def bring_forward(self, *maps: AppraisalMap) -> None:
        """Show them, with the result's own maps switched off."""
        self.show(*maps)
        checked = {f"{_MAP}/{shown.kind}" for shown in maps if shown.is_checked}
        for own in self._own.all():
            if own.record.role in MAPS:
                own.switch(False)
            elif own.record.role in checked:
                own.node.setItemVisibilityCheckedParentRecursive(True)

    def add_table(self, path: Path, table: str, title: str) -> QgsVectorLayer:
        own = self._place(f"{_TABLE}/{table}", path, table, "", -1)
        own.update(path, table, "", title, None)
        return own.layer

    def follow(self, saved: SavedResult) -> None:
        """Turn the layers of an earlier result's tables to `saved`, and put the others away."""
        tables = (LINKS, *saved.tables) if "indicators" in saved.tables else ()
        for own in (*self._with_role(_MAP), *self._with_role(_TABLE)):
            table, file = layer_table(own.layer), layer_file(own.layer)
            if file.name == GEOPACKAGE_FILE and table in tables:
                own.point_at(saved.geopackage, table, own.record.rows)
                own.set_flags(flagged_for(saved, ""))
            else:
                own.put_away(is_out_of_date=True)

    def _with_role(self, start: str) -> list[OwnLayer]:
        return [own for own in self._own.all() if own.record.role.startswith(start)]

    def _place(self, role: str, path: Path, table: str, rows: str, position: int) -> OwnLayer:
        if (own := self._own.find(role)) is not None:
            return own
        results = ResultLayers(self._project)
        group = results.group() if results.folder() else self._project.layerTreeRoot()
        return self._own.add(role, open_layer(path, table, rows), group, position)


def _kind(own: OwnLayer) -> str:
    return own.record.role.partition("/")[2]


def use_maps(
    answer: SelectionAnswer, total: Mapping[str, Any], folder: Path, side: int
) -> list[AppraisalMap]:
    """Make the maps of who uses a road, in the scenario and slot of one of the answer's totals."""
    view, pairs = {key: total[key] for key in ("scenario", "slot")}, answer.groups("pair", total)

    def use_map(table: str, title: str, widest: float, side: int) -> AppraisalMap:
        title = title.format(view=", ".join(view.values()))
        title, renderer = (
            flagged(title, answer.converged, answer.is_sketch),
            use_renderer(widest, side),
        )
        path, rows = folder / LAYERS, row_filter(**view)
        return AppraisalMap(table, path, table, rows, title, lambda _: renderer, bool(side))

    largest_pair = pairs[0]["vehicles"] if pairs else 1
    largest = max(row["vehicles"] for row in answer.totals)
    return [
        use_map(SELECTED_ODS, tr("Its OD pairs: {view}"), largest_pair, 0),
        use_map(SELECTED_LINKS, tr("Road users: {view}"), largest, side),
    ]
