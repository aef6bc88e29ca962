"""What kind of road a drawn line is, and how it is tolled."""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsPointXY
from qgis.PyQt.QtWidgets import QCheckBox

from ....core.study.editing import changes as change_editing
from ....core.study.editing.references import Document, unused_name
from ....core.study.editing.scenarios import systems_of
from ....core.study.sources import KMH_PER_UNIT
from ...document.road_features import drawn_source, study_roads
from ...maps.scenario_tools import Click
from ...shell.i18n import tr
from ...widgets.form import alert, combo, road_type_labels
from ...widgets.grid import shown_number
from .context import Context
from .dialog import EditDialog, number_in, speed_unit

# What the boxes start with: lanes in each direction, km/h, and PCU an hour in one lane.
_USUAL = {"expressway": (2, 80, 1800), "arterial": (2, 50, 900), "ramp": (1, 40, 1600)}
_SPEED_STEP = 5


class RoadDialog(EditDialog):
    def __init__(self, context: Context, clicks: list[Click]) -> None:
        super().__init__(context, tr("New road"))
        self._clicks, document = clicks, self.document
        if clicks[0].snap is None or clicks[-1].snap is None:
            self.rows.addRow(
                alert(tr("An end of this line meets no road, so it may carry nothing."))
            )
        taken = [{"name": name} for name in change_editing.drawn_road_names(document)]
        self._taken = [*taken, *systems_of(document)]
        self.name = self.add_text(tr("Name"), unused_name(self._taken, tr("new road")))
        self.road_type = combo({kind: road_type_labels()[kind] for kind in _USUAL})
        self.direction = combo({0: tr("Both ways"), 1: tr("One way, as drawn")})
        self.rows.addRow(tr("Road type"), self.road_type)
        self.rows.addRow(tr("Direction"), self.direction)
        self.lanes = self.add_number(tr("Lanes"), None, tr("in each direction"))
        self.speed = self.add_number(tr("Speed"), None, speed_unit(document))
        self.capacity = self.add_number(tr("Capacity"), None, tr("PCU/h a lane"))
        count = sum(click.snap is not None for click in clicks[1:-1])
        text = tr("Join other roads at the snapped points between its ends ({count})")
        self.joins_between = QCheckBox(text.format(count=count))
        self.rows.addRow(self.joins_between)
        self.joins_between.setHidden(not count)
        names = [system["name"] for system in systems_of(document) if "cordon" not in system]
        self.system = combo(
            {"": tr("Its own; free if the toll is blank"), **dict(zip(names, names))}
        )
        self.rows.addRow(tr("Toll system"), self.system)
        self._tariff = self.add_toll()
        self._scenario_named = self.add_destination()
        self.road_type.currentIndexChanged.connect(self._show_usual)
        self.system.currentIndexChanged.connect(self._show_toll)
        self._show_usual()
        self.base.setFocus()

    def _show_usual(self) -> None:
        lanes, speed_kmh, capacity = _USUAL[self.road_type.currentData()]
        speed = speed_kmh / KMH_PER_UNIT[speed_unit(self.document)]
        values = lanes, _SPEED_STEP * round(speed / _SPEED_STEP), capacity
        for box, value in zip((self.lanes, self.speed, self.capacity), values):
            box.setText(shown_number(value))

    def _show_toll(self) -> None:
        for box in (self.base, self.rate):
            box.setEnabled(not self.system.currentData())

    def apply(self) -> None:
        name = unused_name(self._taken, self.name.text().strip() or tr("new road"))
        boxes = {"lanes": self.lanes, "speed": self.speed, "capacity": self.capacity}
        columns = {
            change_editing.DRAWN_ROAD: name,
            "road_type": self.road_type.currentData(),
            "direction": self.direction.currentData(),
            **{field: number_in(box, is_required=True) for field, box in boxes.items()},
        }
        tariff, network = self._tariff(), self.document["network"]
        rows = [{**columns, "WKT": line} for line in self._stretches()]
        curve = {k: v for k, v in network.get("defaults", {}).items() if k in ("alpha", "beta")}
        road: Document = {
            **drawn_source(rows, study_roads(self.context.draft)[0].layer),
            **{"fields": {}, "road_types": {}, "capacity_per_lane": True, "defaults": curve},
            "units": {"speed": speed_unit(self.document)},
        }
        road |= {"toll_system": self.system.currentData()} if self.system.currentData() else {}
        scenario = self._scenario_named(name)
        self.context.reveal(
            scenario, change_editing.add_road(self.document, scenario, road, tariff)
        )

    def _stretches(self) -> list[str]:
        """Return the line as WKT, from each junction to the next."""
        settings = self.context.iface.mapCanvas().mapSettings()
        layer, last = study_roads(self.context.draft)[0].layer, len(self._clicks) - 1
        lines: list[list[QgsPointXY]] = [[]]
        for position, (point, snap) in enumerate(self._clicks):
            is_joined = snap and (position in (0, last) or self.joins_between.isChecked())
            place = (
                snap.target if snap and is_joined else settings.mapToLayerCoordinates(layer, point)
            )
            lines[-1].append(place)
            lines += [[place]] if is_joined else []
        geometries = (QgsGeometry.fromPolylineXY(line) for line in lines if len(line) > 1)
        return [line.asWkt() for line in geometries if line.length()]
