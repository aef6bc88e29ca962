"""The Optimise tab's rows for the constraints and for redemption."""

from __future__ import annotations

import copy
import re
from collections.abc import Callable
from pathlib import Path

from qgis.PyQt.QtWidgets import QLineEdit

from ....core.base.errors import InputError
from ....core.study.editing.references import Document
from ....core.study.keys import record
from ....core.study.optimize import Constraints, Redemption, RevenueFloors
from ....core.study.schema import Place
from ...document.road_features import selected_roads
from ...shell.i18n import tr
from ...widgets.form import Form, Part, combo, fill_combo, note
from ...widgets.grid import set_or_drop
from ...widgets.key_rows import KeyRows, show_row


class ConstraintRows:
    """The constraints of a search.

    Args:
        part: gives the part of `optimize` under some keys.
        toll_systems: gives those that may have floors of their own.
        guarded: makes an action show its errors as messages.
    """

    def __init__(
        self,
        form: Form,
        part: Callable[..., Part],
        toll_systems: Callable[[], list[str]],
        guarded: Callable[..., Callable[..., None]],
    ) -> None:
        self._form, self._part, self._toll_systems = form, part, toll_systems
        limits = self._limits = part("constraints")
        rows = self._rows = form.section(tr("Constraints"))
        self.toll_system, self.watched, self.order = combo({}), combo({}), QLineEdit()
        self._selections: list[Document | None] = []  # behind the choices of `watched`
        form.shows(self._show)
        floors = KeyRows(form, rows, RevenueFloors, self._floors())
        keys = self._keys = KeyRows(form, rows, Constraints, limits)
        rows.addRow(tr("Revenue of"), self.toll_system)
        self.min_revenue = floors.add("min_revenue")
        self.min_net_revenue = floors.add("min_net_revenue")
        self.min_revenue_share = keys.add("min_revenue_share")
        self.repaid_by = keys.add("repaid_by")
        self.max_vc = keys.add("max_vc")
        keys.add("max_vc_links", self.watched)
        keys.add("order", self.order)
        self.repaid_by.editingFinished.connect(form.refresh)
        self.toll_system.activated.connect(form.refresh)
        form.on(self.watched.activated, lambda position: guarded(self._watch, position)())
        form.on(self.order.textEdited, lambda text: set_or_drop(limits(), "order", _chains(text)))
        self._add_redemption()

    def _floors(self, *keys: str) -> Part:
        """Return the floors of the toll system on show, or of all together."""

        def find() -> Document:
            system = self.toll_system.currentData()
            return self._part("constraints", *(["by_system", system] if system else []), *keys)()

        return find

    def _show(self) -> None:
        limits, draft, toll_systems = self._limits(), self._form.draft, self._toll_systems()
        # A floor on a system that is not on show must not go unnoticed.
        has_floor = {name: any(x.values()) for name, x in limits.get("by_system", {}).items()}
        labels = {
            x: tr("{} (has a floor)").format(x) if has_floor.get(x) else x for x in toll_systems
        }
        shown = (
            self.toll_system.currentData()
            if self.toll_system.count() > 1
            else next(iter(has_floor), "")
        )
        fill_combo(self.toll_system, {"": tr("All toll systems"), **labels}, shown)
        show_row(self._rows, self.toll_system, bool(toll_systems))
        self._keys.show_row("min_revenue_share", not self.toll_system.currentData())
        self._keys.show_row("repaid_by", "investment" in draft.document or "repaid_by" in limits)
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
        keys = KeyRows(form, rows, Redemption, self._floors("redemption"))
        self.redemption, self.owed = {name: keys.add(name) for name in keys.keys}, note()
        for box in self.redemption.values():
            box.textChanged.connect(self._show_owed)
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


def _chains(text: str) -> list[list[str]]:
    chains = [re.split(r"<=|≤|≦|<", chain) for chain in re.split(r"[;；]", text) if chain.strip()]
    return [[name.strip() for name in chain if name.strip()] or ["?"] for chain in chains]
