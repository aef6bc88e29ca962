"""The questions that make toll systems: of selected roads, of a field's values, or of a cordon."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox

from ....core.base.errors import InputError
from ....core.io.cells import heading_key, reading_order
from ....core.models.model import Ability
from ....core.study.editing import systems as system_editing
from ....core.study.editing.references import Document, unused_name
from ....core.study.editing.scenarios import is_charged, set_tariff, systems_of, tariff_of
from ....core.study.keys import keys_of
from ....core.study.sources import TOLLED_TYPES
from ....core.study.study import VehicleClass
from ....core.study.tariff import Tariff
from ....core.study.toll_system import (
    AREA,
    BOTH_WAYS,
    INBOUND,
    LINK_CHARGES,
    LINKS,
    PAIRS,
    TollSystemSpec,
)
from ...document.road_features import SelectedRoads, study_roads, value_counts
from ...shell.i18n import tr
from ...widgets.form import combo, fill_combo, note, tell
from ...widgets.grid import Grid, typed_number
from ...widgets.key_rows import add_row, heading
from .context import Context
from .dialog import EditDialog, checked_number, typed_tariff

_MOST_VALUES = 300
_LIKELY_HEADINGS = (
    "operator",
    "事業者",
    "管理者",
    "owner",
    "system",
    "ref",
    "route",
    "name",
    "路線",
)
_NAME, _BASE, _RATE = range(3)


def charge_labels(*, of_cordon: bool) -> dict[str, str]:
    if of_cordon:
        return {
            INBOUND: tr("On entering"),
            BOTH_WAYS: tr("On entering and leaving"),
            AREA: tr("On entering, or starting inside"),
        }
    return {PAIRS: tr("From entry to exit"), LINKS: tr("On each link driven")}


class _RoadSystemDialog(EditDialog):
    """Makes systems of roads, which may be split off the expressways that are tolled so far."""

    def add_ending(self) -> None:
        self.charge = combo(charge_labels(of_cordon=False))
        add_row(self.rows, keys_of(TollSystemSpec)["charge"], self.charge)
        self._scenario_named = self.add_destination()
        self.frees_others = QCheckBox(tr("There, the other expressways are free"))
        self._split_note = note()
        self.rows.addRow(self.frees_others)
        self.rows.addRow(self._split_note)
        self.charge.currentIndexChanged.connect(self.show_split)

    def has_motorways(self) -> bool:
        raise NotImplementedError

    def show_split(self) -> None:
        document, general = self.document, system_editing.general_system(self.document)
        tariffs = [tariff_of(document, x, general) for x in document["scenarios"] if general]
        self.frees_others.setVisible(bool(tariffs) and is_charged(tariffs[self.context.position()]))
        text = tr(
            'These roads leave the system "{general}", in every scenario, and keep its tariff '
            "until you give another. A trip on both systems pays each one's base."
        )
        is_told = self._splits_general() and any(map(is_charged, tariffs))
        tell(self._split_note, text.format(general=general) if is_told else "")

    def _splits_general(self) -> bool:
        return self.has_motorways() and self.charge.currentData() == PAIRS

    def add_systems(self, systems: list[tuple[str, Document, Document]]) -> None:
        """Add systems, each a name, a selection and a tariff, which may be empty."""
        document, splits = self.document, self._splits_general()
        scenario, charge, names = self.context.scenario(), self.charge.currentData(), []
        for name, links, _ in systems:
            system = {"name": name, "links": links, "charge": charge}
            names.append(system_editing.add_system(document, system, splits_general=splits))
        if self.frees_others.isChecked() or any(tariff for *_, tariff in systems):
            scenario = self._scenario_named(" + ".join(names[:3]))
        for name, (*_, tariff) in zip(names, systems):
            if tariff:
                set_tariff(document, scenario, name, tariff)
        if self.frees_others.isChecked():
            set_tariff(document, scenario, system_editing.general_system(document) or "", {})
        self.context.reveal(scenario, names[0])


class SelectionDialog(_RoadSystemDialog):
    def __init__(self, context: Context, roads: SelectedRoads) -> None:
        super().__init__(context, tr("Toll the selected roads"))
        self._roads = self.add_selection(roads)
        self.name = self.add_text(
            tr("Name"), unused_name(systems_of(self.document), tr("corridor"))
        )
        self._tariff = self.add_toll()
        self.add_ending()
        self.charge.setCurrentIndex(LINK_CHARGES.index(PAIRS if roads.has_motorways else LINKS))
        self.show_split()
        self.base.setFocus()

    def has_motorways(self) -> bool:
        return self._roads().has_motorways

    def apply(self) -> None:
        name = self.name.text().strip() or tr("corridor")
        self.add_systems([(name, self._roads().selection, self._tariff())])
        self.context.clear_selection()


class FieldDialog(_RoadSystemDialog):
    def __init__(self, context: Context) -> None:
        layers = study_roads(context.draft)
        super().__init__(context, tr("Toll roads by a field"))
        names = list(dict.fromkeys(x for roads in layers for x in roads.layer.fields().names()))
        likely = (x for word in _LIKELY_HEADINGS for x in names if word in heading_key(x))
        self.field, self.values = combo({}), Grid(text_columns=1)
        fill_combo(self.field, {name: name for name in names}, next(likely, None))
        self.only_motorways = QCheckBox(tr("Only expressways and ramps"))
        self.only_motorways.setChecked(True)
        self._values: list[str] = []
        self._advice = note()
        self.rows.addRow(tr("Field"), self.field)
        for widget in (self.only_motorways, self.values, self._advice):
            self.rows.addRow(widget)
        self.add_ending()
        self.field.currentIndexChanged.connect(self._list_values)
        self.only_motorways.toggled.connect(self._list_values)
        self.values.cellChanged.connect(self._tick)
        self._list_values()

    def has_motorways(self) -> bool:
        if self.only_motorways.isChecked():
            return True
        counts = value_counts(self.context.draft, self.field.currentData(), only_motorways=True)
        return any(counts[self._values[row]] for row in self._ticked())

    def _list_values(self) -> None:
        draft, is_narrowed = self.context.draft, self.only_motorways.isChecked()
        counts = value_counts(draft, self.field.currentData() or "", only_motorways=is_narrowed)
        self._values = sorted(
            (value for value, _ in counts.most_common(_MOST_VALUES)), key=reading_order
        )
        amounts = (keys_of(Tariff)[name] for name in ("base", "per_km"))
        headings = [tr("Toll system"), *(heading(x, draft, self.context.unit()) for x in amounts)]
        was_blocked = self.values.blockSignals(True)
        labels = [f"{value} ({counts[value]:,})" for value in self._values]
        self.values.fill(headings, [[value, None, None] for value in self._values], labels)
        for row in range(len(self._values)):
            self.values.item(row, _NAME).setCheckState(Qt.CheckState.Unchecked)
        self.values.blockSignals(was_blocked)
        advice = tr("Tick a value, or type its toll. Values with the same name make one system.")
        if len(counts) > _MOST_VALUES:
            advice += " " + tr("Only the {count} commonest are listed.").format(count=_MOST_VALUES)
        self._advice.setText(advice if counts else tr("None of these roads has a value there."))
        self.show_split()

    def _tick(self, row: int, column: int) -> None:
        if column != _NAME and self.values.text(row, column):
            self.values.item(row, _NAME).setCheckState(Qt.CheckState.Checked)
        self.show_split()

    def _ticked(self) -> list[int]:
        states = (self.values.item(row, _NAME).checkState() for row in range(len(self._values)))
        return [row for row, state in enumerate(states) if state == Qt.CheckState.Checked]

    def apply(self) -> None:
        systems: dict[str, tuple[str, Document, Document]] = {}
        narrowing = {"road_types": list(TOLLED_TYPES)} if self.only_motorways.isChecked() else {}
        for row in self._ticked():
            name = self.values.text(row, _NAME) or self._values[row]
            links = {"field": self.field.currentData(), "values": [], **narrowing}
            _, links, tariff = systems.setdefault(name, (name, links, {}))
            links["values"].append(self._values[row])
            base, rate = (checked_number(self.values.number(row, x), name) for x in (_BASE, _RATE))
            typed = typed_tariff(base, rate, self.context.unit().km)
            if tariff and typed and typed != tariff:
                message = tr('"{name}" has two different tolls. Keep one, or use two names.')
                raise InputError(message.format(name=name))
            tariff.update(typed)
        if not systems:
            raise InputError(tr("Tick at least one value."))
        self.add_systems(list(systems.values()))


class CordonDialog(EditDialog):
    def __init__(self, context: Context, area: Document) -> None:
        super().__init__(context, tr("New cordon"))
        self._area = area
        self.name = self.add_text(tr("Name"), unused_name(systems_of(self.document), tr("cordon")))
        self._tariff = self.add_toll(has_distance=False)
        self.charge = combo(charge_labels(of_cordon=True))
        add_row(self.rows, keys_of(TollSystemSpec)["charge"], self.charge)
        self.exempts = QCheckBox(tr("Passing through on an expressway is free"))
        self.rows.addRow(self.exempts)
        self.elasticity = self.add_number(tr("Elasticity"), None, tr("of trips to their cost"))
        self.elasticity.setToolTip(tr(keys_of(VehicleClass)["elasticity"].help))
        self.elasticity.setPlaceholderText(tr("unchanged"))
        self.elasticity.setEnabled(context.draft.can(Ability.ELASTIC_DEMAND))
        self.add_note(tr("Such as -0.3, for every class. At 0, no charge puts anyone off a trip."))
        self._scenario_named = self.add_destination()
        self.base.setFocus()

    def apply(self) -> None:
        tariff, name = self._tariff(), self.name.text().strip() or tr("cordon")
        if (elasticity := typed_number(self.elasticity.text())) is not None:
            if isinstance(elasticity, str) or elasticity > 0:
                raise InputError(tr("Elasticity: type 0, or a number below it such as -0.3."))
            for vehicle in self.document["classes"]:
                vehicle["elasticity"] = elasticity
        system = {"name": name, "cordon": self._area, "charge": self.charge.currentData()}
        system |= {"exempt": {"road_types": ["expressway"]}} if self.exempts.isChecked() else {}
        name = system_editing.add_system(self.document, system)
        scenario = self._scenario_named(name)
        set_tariff(self.document, scenario, name, tariff)
        system_editing.suggest_search(self.document, scenario, name)
        self.context.reveal(scenario, name)
