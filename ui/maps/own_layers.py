"""The layers that Tollscape makes, which are the user's to style, name, move and print.

Each has a role, such as "links", and is updated in place. Its record lies on its node in the
Layers panel, because QGIS copies and replaces a layer's own properties along with its style. The
layer has the record too, for a script may give it another node.
"""

from __future__ import annotations

import base64
import json
import re
import zlib
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, fields, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRenderer,
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsProject,
    QgsVectorLayer,
)

from ..shell.i18n import tr
from ..shell.workspace import is_in_run_folder, layer_file, layer_table
from . import qml
from .layer_caches import forget_rows, recount_legend
from .layer_uses import remove_unused
from .restyling import Look, Restyling, take_rule_keys, top_rules
from .view import out_of_date, split_flags

# Saved in projects, so these names must stay.
_RECORD, _TABLE = "tollscape/layer", "tollscape/table"
RETAINED = "retained"  # the role of a layer that is no longer updated
_INHERITED = ("rows", "renderer", "column", "pinned", "look_digest", "is_put_away", "fingerprint")


@dataclass(frozen=True)
class Record:
    """What we last gave a layer. Where the layer differs from it, the user has been at work."""

    role: str
    layer_id: str
    name: str = ""
    users_name: str = ""
    rows: str = ""
    renderer: str = ""  # our own, compressed
    column: str = ""
    pinned: list[str] = field(default_factory=list)
    look_digest: str = ""
    is_put_away: bool = False
    fingerprint: str = ""  # of the study, for an answer that is no part of a run


def table_of(layer: QgsMapLayer) -> str:
    """Return the role of a layer of ours; "" for any other, even with a style pasted from ours."""
    if text := layer.customProperty(_RECORD):
        record = _read_record(text, layer)
        return "" if record is None else record.role
    return layer.customProperty(_TABLE) or ""


def open_layer(path: Path, table: str, rows: str = "") -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(_source(path, table, rows), table, "ogr", options)
    layer.setReadOnly(True)
    return layer


def _source(path: Path, table: str, rows: str) -> str:
    return f"{path}|layername={table}" + (f"|subset={rows}" if rows else "")


def _filter_with(rows: str, earlier_rows: str, whole: str) -> str:
    """Put our new part into a layer's filter. The user's part stays, unless it overrules ours."""
    if not (rows or earlier_rows):
        return whole
    if rows and earlier_rows and earlier_rows in whole:
        return whole.replace(earlier_rows, rows, 1)
    if rows and whole.strip() and not qml.columns_in(whole) & set(re.findall(r'"(\w+)"', rows)):
        return f"{rows} AND ({whole})"
    return rows


class OwnLayer:
    """Not to be kept beyond the call that found it: the user may remove the layer."""

    def __init__(self, project: QgsProject, node: QgsLayerTreeLayer, record: Record) -> None:
        self._project, self.node, self.layer, self.record = project, node, node.layer(), record

    def note(self, **changes: Any) -> None:
        self.record = replace(self.record, **changes)
        text = json.dumps(asdict(self.record))
        for holder, key, value in (
            (self.node, _RECORD, text),
            (self.layer, _RECORD, text),
            (self.layer, _TABLE, self.record.role),
        ):
            if holder.customProperty(key) != value:  # or QGIS would take the project for changed
                holder.setCustomProperty(key, value)

    def update(self, path: Path, table: str, rows: str, title: str, look: Look | None) -> None:
        self.point_at(path, table, rows)
        self.set_title(title)
        if look is not None:
            self.set_look(look)
        self.note(is_put_away=False)

    def switch(self, is_on: bool) -> None:
        self.node.setItemVisibilityChecked(is_on)
        self.node.setExpanded(is_on)

    def set_title(self, title: str) -> None:
        """Name the layer. A user's name stays, behind any warning that the title begins with."""
        (flags, ours), users = split_flags(title), self._users_name()
        users = "" if users == ours else users
        self.layer.setName(flags + (users or ours))
        self.note(name=self.layer.name(), users_name=users)

    def set_flags(self, flags: str) -> None:
        """Replace the warnings that the name begins with."""
        users = self._users_name()
        self.layer.setName(flags + split_flags(self.layer.name())[1])
        self.note(name=self.layer.name(), users_name=users)

    def mark_stale(self, is_stale: bool) -> None:
        flags = split_flags(self.layer.name())[0].removeprefix(out_of_date(""))
        self.set_flags(out_of_date(flags) if is_stale else flags)

    def _users_name(self) -> str:
        if self.layer.name() == self.record.name:
            return self.record.users_name
        return split_flags(self.layer.name())[1].strip()

    def point_at(self, path: Path, table: str, rows: str) -> None:
        layer, users = self.layer, self.layer.subsetString()
        whole = _filter_with(rows, self.record.rows, users)
        if layer.isValid() and layer_file(layer) == path and users == whole:
            return
        shape, name = layer.geometryType(), layer.name()
        layer.removeSelection()  # its numbers would be those of other rows
        # Not `setSubsetString`: in QGIS 3.22 it puts the file into WAL mode, after which the
        # layers that have it open can no longer count or measure their rows.
        layer.setDataSource(_source(path, table, whole), name, "ogr")
        if whole != rows and not (layer.isValid() and layer.subsetString()):
            layer.setDataSource(_source(path, table, rows), name, "ogr")
        layer.setReadOnly(True)
        self.note(rows=rows, renderer=self.record.renderer if shape == layer.geometryType() else "")
        forget_rows(layer)
        recount_legend(self._project, self.node)
        layer.triggerRepaint()

    def set_look(self, look: Look) -> None:
        """Give the layer our style, or bring the user's up to date."""
        layer, old, new = self.layer, self._our_renderer(), qml.renderer_text(look.renderer)
        if old and qml.digest(old) == qml.digest(new):
            return
        was_plain, pinned = self._is_plain(), list[str]()
        renderer = look.renderer
        if old:
            earlier = Look(qml.renderer_from(old), self.record.column)
            restyling = Restyling(earlier, look, self.record.pinned)
            is_ours = qml.digest(qml.renderer_text(layer.renderer())) == qml.digest(old)
            take_rule_keys(look, layer.renderer() if is_ours else earlier.renderer)
            if not is_ours:
                renderer = restyling.of(layer.renderer())
            self._restyle_other_styles(restyling)
            pinned = restyling.pinned
        self._draw_with(renderer.clone())
        self.remember_look(look, is_plain=was_plain or not old, pinned=pinned)

    def remember_look(self, look: Look, *, is_plain: bool, pinned: Sequence[str] = ()) -> None:
        packed = zlib.compress(qml.renderer_text(look.renderer).encode())
        self.note(
            renderer=base64.b64encode(packed).decode(),
            column=look.column,
            pinned=sorted(set(pinned)),
            look_digest=self._look_digest() if is_plain else "",
        )

    def _restyle_other_styles(self, restyling: Restyling) -> None:
        """Restyle those under the layer's *Styles* menu, which map themes use."""
        styles = self.layer.styleManager()
        for name in set(styles.styles()) - {styles.currentStyle()}:
            text = qml.with_renderer(styles.style(name).xmlData(), restyling.of)
            styles.removeStyle(name)
            styles.addStyle(name, QgsMapLayerStyle(text))

    def _draw_with(self, renderer: QgsFeatureRenderer) -> None:
        # A group of rules is folded in the Layers panel unless its key is listed.
        self.node.setCustomProperty(
            "expandedLegendNodes", [x.ruleKey() for x in top_rules(renderer)]
        )
        self.layer.setRenderer(renderer)
        recount_legend(self._project, self.node)
        self.layer.triggerRepaint()

    def reset_style(self) -> str | None:
        """Reset the style, and return the name under which the user's is kept, if any."""
        if not self.record.renderer or self._is_plain():
            return None
        styles, number = self.layer.styleManager(), 1
        while (name := tr("Before reset {number}").format(number=number)) in styles.styles():
            number += 1
        styles.addStyleFromLayer(name)
        renderer = qml.renderer_from(self._our_renderer())
        qml.apply_style(self.layer, qml.plain_style(self.layer), qml.LOOK)
        self.layer.setLabeling(None)
        self._draw_with(renderer)
        self.note(look_digest=self._look_digest())
        return name

    def _our_renderer(self) -> str:
        packed = base64.b64decode(self.record.renderer)
        return zlib.decompress(packed).decode() if packed else ""

    def _look_digest(self) -> str:
        return qml.digest(qml.style_of(self.layer, qml.LOOK))

    def _is_plain(self) -> bool:
        return not self.layer.isSpatial() or self._look_digest() == self.record.look_digest

    def put_away(self, *, is_out_of_date: bool = False) -> None:
        """Remove the layer, unless the user has made something of it: then switch it off."""
        has_styles = len(self.layer.styleManager().styles()) > 1
        is_untouched = self._is_plain() and not (has_styles or self._users_name())
        if is_untouched and remove_unused(self._project, [self.layer]):
            return
        if is_out_of_date:
            self.mark_stale(True)
        self.note(is_put_away=True)
        self.switch(False)


class OwnLayers:
    def __init__(self, project: QgsProject) -> None:
        self._project = project

    def all(self) -> list[OwnLayer]:
        nodes = (x for x in self._project.layerTreeRoot().findLayers() if x.layer() is not None)
        records = ((node, _record_of(node)) for node in nodes)
        return [OwnLayer(self._project, node, record) for node, record in records if record]

    def maps(self) -> list[OwnLayer]:
        """List the layers that we still draw."""
        return [own for own in self.all() if own.layer.isSpatial() and own.record.role != RETAINED]

    def group(self, key: str) -> QgsLayerTreeGroup | None:
        """Find the group with that property, wherever the user has moved it."""
        pending = self._project.layerTreeRoot().findGroups()
        for group in pending:
            if group.customProperty(key):
                return group
            pending += group.findGroups()
        return None

    def find(self, role: str) -> OwnLayer | None:
        return next((own for own in self.all() if own.record.role == role), None)

    def layer(self, role: str) -> QgsVectorLayer | None:
        """Find the layer with that role; None if it has been put away."""
        own = self.find(role)
        return None if own is None or own.record.is_put_away else own.layer

    def put_away(self, *roles: str, is_out_of_date: bool = False) -> None:
        for own in self.all():
            if own.record.role in roles:
                own.put_away(is_out_of_date=is_out_of_date)

    def add(
        self, role: str, layer: QgsVectorLayer, group: QgsLayerTreeGroup, position: int
    ) -> OwnLayer:
        node = group.insertLayer(position, self._project.addMapLayer(layer, False))
        own = OwnLayer(self._project, node, Record(role, layer.id()))
        own.note(name=layer.name(), rows=layer.subsetString())
        return own

    def hand_over(self, kept: Sequence[OwnLayer], group: QgsLayerTreeGroup) -> None:
        """Stop updating some layers. New ones take their roles, styles, filters and joins."""
        heirs = {own.layer.id(): self._add_heir(own, group) for own in kept}
        for own in kept:
            layer = heirs[own.layer.id()].layer
            for join in own.layer.vectorJoins():
                if join.joinLayerId() in heirs:
                    join.setJoinLayer(heirs[join.joinLayerId()].layer)
                if join.joinLayer() is not own.layer.auxiliaryLayer():
                    layer.addJoin(join)
            qml.apply_style(layer, qml.style_of(own.layer))
            old, new = own.layer.styleManager(), layer.styleManager()
            new.renameStyle(new.currentStyle(), old.currentStyle())
            for name in set(old.styles()) - {old.currentStyle()}:
                new.addStyle(name, old.style(name))
            own.note(role=RETAINED)

    def _add_heir(self, own: OwnLayer, group: QgsLayerTreeGroup) -> OwnLayer:
        layer = open_layer(layer_file(own.layer), layer_table(own.layer), own.layer.subsetString())
        layer.setName(own.layer.name())
        heir = self.add(own.record.role, layer, group, -1)
        heir.switch(own.node.itemVisibilityChecked())
        heir.note(**{key: getattr(own.record, key) for key in _INHERITED})
        return heir


def _record_of(node: QgsLayerTreeLayer) -> Record | None:
    layer = node.layer()
    if text := node.customProperty(_RECORD) or layer.customProperty(_RECORD):
        return _read_record(text, layer)
    # Earlier versions noted only the role, which a pasted style may have brought to any layer.
    if table_of(layer) and is_in_run_folder(layer):
        return Record(table_of(layer), layer.id(), layer.name(), rows=layer.subsetString())
    return None


def _read_record(text: str, layer: QgsMapLayer) -> Record | None:
    """Read the layer's record; None for a copy of another layer's."""
    known = {key.name for key in fields(Record)}
    record = Record(**{key: value for key, value in json.loads(text).items() if key in known})
    return record if record.layer_id == layer.id() else None
