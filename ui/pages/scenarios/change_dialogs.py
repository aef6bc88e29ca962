"""The questions that change a scenario's roads, turns and trips."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QCheckBox

from ....core.base.errors import InputError
from ....core.study.editing import changes as change_editing
from ....core.study.editing.references import Document, road_layers
from ....core.study.editing.scenarios import lineage, network_steps
from ...document.road_features import SelectedRoads
from ...shell.i18n import tr
from ...widgets.form import combo, side_by_side
from ...widgets.grid import shown_number, typed_number
from .context import Context
from .dialog import EditDialog, number_box, number_in, speed_unit, typed_year

_USUAL_GROWTH_PCT = 20


def field_labels() -> dict[str, str]:
    return {"lanes": tr("Lanes"), "capacity": tr("Capacity"), "speed": tr("Speed")}


class ChangeDialog(EditDialog):
    def __init__(self, context: Context, roads: SelectedRoads) -> None:
        super().__init__(context, tr("Change the selected roads"))
        self._roads, self.boxes, self.ways = self.add_selection(roads), {}, {}
        # Otherwise the lanes change nothing.
        is_per_lane = all(x.get("capacity_per_lane") for x in road_layers(self.document))
        units = {
            "lanes": tr("in each direction"),
            "capacity": tr("PCU/h a lane") if is_per_lane else tr("PCU/h"),
            "speed": speed_unit(self.document),
        }
        for field, label in list(field_labels().items())[not is_per_lane :]:
            self.boxes[field] = number_box(label, None)
            self.boxes[field].setPlaceholderText(tr("unchanged"))
            way = self.ways[field] = combo({"set": units[field], "scale": tr("× the present one")})
            way.setMinimumContentsLength(16)
            way.setCurrentIndex(int(field == "capacity"))
            self.rows.addRow(label, side_by_side(self.boxes[field], way))
        self._scenario_named = self.add_destination()

    def apply(self) -> None:
        change: Document = {}
        for field, box in self.boxes.items():
            if box.text().strip():
                number = number_in(box, is_required=True)
                change.setdefault(self.ways[field].currentData(), {})[field] = number
        if not change:
            raise InputError(tr("Fill in what changes."))
        scenario = self._scenario_named(tr("changed roads"))
        change_editing.add_change(scenario, "change", {"links": self._roads().selection, **change})
        self.context.clear_selection()
        self.context.reveal(scenario, "")


class CloseDialog(EditDialog):
    def __init__(self, context: Context, roads: SelectedRoads) -> None:
        super().__init__(context, tr("Close the selected roads"))
        self._roads = self.add_selection(roads)
        self._scenario_named = self.add_destination()

    def apply(self) -> None:
        scenario = self._scenario_named(tr("closure"))
        change_editing.add_change(scenario, "close", self._roads().selection)
        self.context.clear_selection()
        self.context.reveal(scenario, "")


class TurnDialog(EditDialog):
    def __init__(self, context: Context, nodes: Document) -> None:
        super().__init__(context, tr("Ban a turn"))
        self._nodes = nodes
        self.delay = self.add_number(tr("Or delay it by"), None, tr("min"))
        self.delay.setPlaceholderText(tr("banned"))
        self._scenario_named = self.add_destination()
        line = lineage(self.document, context.scenario())
        # Other scenarios may lack the nodes that a new road makes.
        if not any(step.get("add") for scenario in line for step in network_steps(scenario)):
            self.destination.addItem(tr("Every scenario"), None)

    def apply(self) -> None:
        delay_min = number_in(self.delay)
        row = {**self._nodes, "penalty": "ban" if delay_min is None else delay_min}
        is_for_all = self.destination.currentData() is None
        scenario = None if is_for_all else self._scenario_named(tr("turn ban"))
        change_editing.add_turn(self.document, scenario, row)
        self.context.reveal(scenario or self.context.scenario(), "")


class GrowthDialog(EditDialog):
    def __init__(self, context: Context) -> None:
        super().__init__(context, tr("Grow the demand"))
        self._parent = context.scenario()
        self._baseline = self.document["scenarios"][context.baselines()[context.position()]]
        text = tr('This adds a scenario that is "{name}" with more trips.')
        self.add_note(text.format(name=self._parent["name"]))
        self.growth = self.add_number(tr("Growth"), _USUAL_GROWTH_PCT, "%")
        names = context.draft.names("classes")
        self.vehicle_class = combo({"": tr("All classes"), **dict(zip(names, names))})
        self.rows.addRow(tr("Class"), self.vehicle_class)
        self.year = self.add_number(tr("Year"), None)
        text = tr('Grow "{name}" too, and compare the two').format(name=self._baseline["name"])
        self.grows_baseline = QCheckBox(text)
        self.rows.addRow(self.grows_baseline)
        self.grows_baseline.setChecked(not context.is_baseline())
        self.grows_baseline.setHidden(context.is_baseline())
        self.growth.selectAll()

    def apply(self) -> None:
        growth_pct, year = typed_number(self.growth.text()), typed_year(self.year.text())
        if not (isinstance(growth_pct, float) and -100 < growth_pct < float("inf")):
            raise InputError(tr("Growth: type a percentage above -100."))
        if isinstance(year, str):
            raise InputError(tr("Year: type a whole number, or leave it blank."))
        demand: Document = {"scale": (100 + growth_pct) / 100}
        sign = "+" if growth_pct >= 0 else ""
        ending = f"{sign}{shown_number(growth_pct)}%"
        if name := self.vehicle_class.currentData():
            demand, ending = {"by_class": {name: demand}}, f"{name} {ending}"

        def grown(parent: Document) -> Document:
            name = f"{parent['name']} {year or ending}"
            return change_editing.grown(self.document, parent, name, demand, year)

        baseline = grown(self._baseline) if self.grows_baseline.isChecked() else None
        scenario = grown(self._parent)
        if baseline is not None:
            scenario["compare_with"] = baseline["name"]
        self.context.reveal(scenario, "")
