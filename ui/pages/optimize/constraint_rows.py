"""The Optimise tab's rows for the constraints and for redemption."""

from __future__ import annotations

import copy
import re
from collections.abc import Callable
from pathlib import Path

from qgis.PyQt.QtWidgets import QFormLayout, QLineEdit, QWidget

from ....core.base.errors import InputError
from ....core.study.editing.references import Document
from ....core.study.keys import record
from ....core.study.optimize import Redemption
from ....core.study.schema import Place
from ...document.road_features import selected_roads
from ...shell.i18n import tr
from ...widgets.form import Form, Part, combo, fill_combo, note
from ...widgets.grid import set_or_drop


class ConstraintRows:
    """Args:
    part: gives the part of `optimize` under some keys.
    earners: gives the toll systems that may have floors of their own.
    guarded: makes an action show its errors as messages.
    """

    def __init__(
        self,
        form: Form,
        part: Callable[..., Part],
        earners: Callable[[], list[str]],
        guarded: Callable[..., Callable[..., None]],
    ) -> None:
        self._form, self._part, self._earners = form, part, earners
        limits = self._limits = part("constraints")
        rows = self._rows = form.section(tr("Constraints"))
        self.earner, self.watched, self.order = combo({}), combo({}), QLineEdit()
        self._selections: list[Document | None] = []  # behind the choices of `watched`
        self.repaid_by = form.number_box(limits, "repaid_by")
        self.repaid_by.editingFinished.connect(form.refresh)
        form.shows(self._show)
        self.min_revenue = form.number_box(self._floors(), "min_revenue")
        self.min_net_revenue = form.number_box(self._floors(), "min_net_revenue")
        self.min_revenue_share = form.number_box(limits, "min_revenue_share")
        self.max_vc = form.number_box(limits, "max_vc")
        rows.addRow(tr("Revenue of"), self.earner)
        rows.addRow(tr("Revenue at least"), self.min_revenue)
        rows.addRow(tr("… or net of tax"), self.min_net_revenue)
        rows.addRow(tr("… or share of the most (0–1)"), self.min_revenue_share)
        rows.addRow(tr("Repaid by the year"), self.repaid_by)
        rows.addRow(tr("V/c at most"), self.max_vc)
        rows.addRow(tr("… on"), self.watched)
        rows.addRow(tr("Order of slots"), self.order)
        self.earner.activated.connect(form.refresh)
        form.on(self.watched.activated, lambda position: guarded(self._watch, position)())
        form.on(self.order.textEdited, lambda text: set_or_drop(limits(), "order", _chains(text)))
        self._add_redemption()

    def _floors(self, *keys: str) -> Part:
        """Those of the toll system on show, or of all together."""

        def find() -> Document:
            system = self.earner.currentData()
            return self._part("constraints", *(["by_system", system] if system else []), *keys)()

        return find

    def _show(self) -> None:
        limits, draft, earners = self._limits(), self._form.draft, self._earners()
        # A floor on a system that is not on show must not go unnoticed.
        has_floor = {name: any(x.values()) for name, x in limits.get("by_system", {}).items()}
        labels = {x: tr("{} (has a floor)").format(x) if has_floor.get(x) else x for x in earners}
        shown = self.earner.currentData() if self.earner.count() > 1 else next(iter(has_floor), "")
        fill_combo(self.earner, {"": tr("All toll systems"), **labels}, shown)
        show_row(self._rows, self.earner, bool(earners))
        show_row(self._rows, self.min_revenue_share, not self.earner.currentData())
        show_row(
            self._rows, self.repaid_by, "investment" in draft.document or "repaid_by" in limits
        )
        self._show_watched(limits.get("max_vc_links"))
        slots, chains = draft.names("slots"), limits.get("order", [])
        self.order.setPlaceholderText(" <= ".join(slots[:2]) if len(slots) > 1 else "")
        if _chains(self.order.text()) != chains:
            self.order.setText("; ".join(" <= ".join(chain) for chain in chains))

    def _show_watched(self, selection: Document | None) -> None:
        systems = self._form.draft.document.get("toll_systems", [])
        choices: list[tuple[Document | None, str]] = [(None, tr("Expressways and tolled roads"))]
        choices += [(system["links"], system["name"]) for system in systems if "links" in system]
        choices += [({"road_types": ["arterial"]}, tr("All arterial roads"))]
        if selection not in [links for links, _ in choices]:
            choices.append((selection, tr("The roads that were chosen")))
        self._selections = [links for links, _ in choices]
        labels = {position: label for position, (_, label) in enumerate(choices)}
        labels[len(choices)] = tr("The roads selected on the map")
        fill_combo(self.watched, labels, self._selections.index(selection))

    def _watch(self, position: int) -> None:
        try:
            if position < len(self._selections):
                selection = copy.deepcopy(self._selections[position])
            elif roads := selected_roads(self._form.draft):
                selection = roads.selection
            else:
                raise InputError(tr("Select some features of the road layer first."))
            set_or_drop(self._limits(), "max_vc_links", selection)
        finally:
            self._form.refresh()

    def _add_redemption(self) -> None:
        form = self._form
        rows = form.section(tr("Redemption"), collapsed=True)
        self.redemption, self.owed = {}, note()
        units = {
            "cost_per_km": lambda: 1 / form.draft.distance_unit.km,
            "route_km": lambda: form.draft.distance_unit.km,
        }
        for key, label in (
            ("cost_per_km", form.distance_label(tr("Cost per {unit}"))),
            ("route_km", form.distance_label(tr("Route ({unit})"))),
            ("interest", tr("Interest a year (4% is 0.04)")),
            ("years", tr("Years")),
            ("share_of_day", tr("Share of the day (0–1)")),
        ):
            unit = units.get(key, lambda: 1.0)
            self.redemption[key] = form.number_box(self._floors("redemption"), key, unit)
            self.redemption[key].textChanged.connect(self._show_owed)
            rows.addRow(label, self.redemption[key])
        rows.addRow(self.owed)
        form.shows(self._show_owed)

    def _show_owed(self) -> None:
        try:
            owed = record(Redemption)(self._floors("redemption")(), Place("", Path())).revenue
        except InputError:
            owed = None
        message = tr("The modelled hours must earn {amount:,.0f} {currency} a day, net of tax.")
        self.owed.setText(
            tr("Fill in all five to set a floor on the revenue.")
            if owed is None
            else message.format(amount=owed, currency=self._form.draft.currency)
        )


def show_row(rows: QFormLayout, field: QWidget, is_shown: bool) -> None:
    for widget in (field, rows.labelForField(field)):
        widget.setVisible(is_shown)


def _chains(text: str) -> list[list[str]]:
    chains = [re.split(r"<=|≤|≦|<", chain) for chain in re.split(r"[;；]", text) if chain.strip()]
    return [[name.strip() for name in chain if name.strip()] or ["?"] for chain in chains]
