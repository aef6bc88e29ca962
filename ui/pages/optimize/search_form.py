"""The study's `optimize` part as a form: the goal and the variables, above the constraints."""

from __future__ import annotations

import re
from collections.abc import Callable
from itertools import product
from typing import Any

from ....core.models.model import Ability
from ....core.study.editing.references import Document
from ....core.study.editing.scenarios import system_names, tariff_of
from ....core.study.editing.search import main_amount, suggested_range
from ....core.study.measures import Scope, objectives
from ....core.study.optimize import PRESENT_VALUES, REVENUES, AmountName, Optimize
from ....core.study.toll_system import INBOUND, LINKS, PAIRS
from ...document.distance_unit import scaled
from ...document.draft import Draft
from ...shell.i18n import tr
from ...widgets.form import Form, Part, combo, fill_combo, note
from ...widgets.key_rows import KeyRows, show_row
from .constraint_rows import ConstraintRows
from .variable_grid import VariableGrid, amount_labels, amount_unit


class SearchForm(Form):
    def __init__(self, draft: Draft, guarded: Callable[..., Callable[..., None]]) -> None:
        super().__init__(draft)
        settings = self.part()
        rows = self._rows = self.section(tr("Search"))
        self.objective, self.scenario, self.system = combo({}), combo({}), combo({})
        self._chosen_system = ""
        methods = {"gradient": tr("Descent from several starts"), "grid": tr("Every pattern")}
        keys, self.variables = KeyRows(self, rows, Optimize, settings), VariableGrid(draft)
        keys.add("objective", self.objective)
        self.method = keys.add_choice("method", methods)
        keys.add("scenario", self.scenario)
        rows.addRow(tr("Toll system"), self.system)
        rows.addRow(self.variables)
        hint = tr(
            "Fill in the amounts to vary. For set levels, type 0; 300; 500 under From, and "
            "clear To."
        )
        rows.addRow(note(hint))
        self.toll_points = keys.add("toll_points")
        self.shows(self._show)
        for box, key in ((self.objective, "objective"), (self.scenario, "scenario")):
            self.on(box.activated, lambda _, b=box, k=key: settings().update({k: b.currentData()}))
        self.scenario.activated.connect(self.refresh)
        self.system.activated.connect(self._choose_system)
        self.on(self.variables.edited, self._read_variable)
        self.limits = ConstraintRows(self, self.part, self.toll_systems, guarded)

    def part(self, *keys: str) -> Part:
        """Return a part of `optimize`. Only an edit makes it, so no study gains one unasked."""

        def find() -> Document:
            part = self.draft.document
            for key in ("optimize", *keys):
                part = part.get(key, {}) if self._is_refreshing else part.setdefault(key, {})
            return part

        return find

    def toll_systems(self) -> list[str]:
        """Return the systems whose revenue may differ from the total, or that the search names."""
        names, settings = system_names(self.draft.document), self._settings()
        objectives = (
            settings.get("objective", ""),
            (settings.get("frontier") or {}).get("against", ""),
        )
        named = [AmountName.of(objective).system for objective in objectives]
        named += settings.get("constraints", {}).get("by_system", {})
        return list(dict.fromkeys(filter(None, names + named if len(names) > 1 else named)))

    def objectives(self) -> dict[str, str]:
        draft, labels, by_system = self.draft, {}, {}
        for name, (measure, objective) in objectives().items():
            lacks_steps = objective.needs_time_steps and not draft.can(Ability.TIME_STEPS)
            lacks_project = measure.scope is Scope.INVESTMENT and "investment" not in draft.document
            if name == self._settings().get("objective") or not (lacks_steps or lacks_project):
                labels[name] = objective.aim
        for system, name in product(self.toll_systems(), REVENUES):
            by_system[f"{system}:{name}"] = f"{system}: {labels[name]}"
        return labels | by_system

    def amounts(self) -> dict[str, str]:
        """Return the amounts of the toll system on show, by their names as variables."""
        system = self.system.currentData()
        is_first = system == system_names(self.draft.document)[0]
        labels = amount_labels(self.draft, self._tariff(system), self._charge(system), is_first)
        return {self._name(system, amount): label for amount, label in labels.items()}

    def suggested_range(self, name: str) -> Document:
        tariff, unit = self._tariff(self._system_of(name)), amount_unit(self.draft, name)
        return suggested_range(self.draft.document, tariff, name, unit)

    def shown_amounts(self, amounts: Document) -> dict[str, Any]:
        """Put a search's amounts, such as "metro:per_km.car", in the form's words and units."""
        shown = {}
        for label, value in amounts.items():
            parts = re.match(r"(?:([^:]*):)?([a-z_]*)\.?(.*)", label, re.DOTALL)
            system, amount, rest = parts.groups("") if parts else ("", "", label)
            charge = self._charge(system or system_names(self.draft.document)[0])
            title = amount_labels(self.draft, {}, charge, True).get(amount)
            words = " ".join(filter(None, [system and f"{system}:", title, rest.strip()]))
            shown[words if title else label] = scaled(value, 1 / amount_unit(self.draft, amount))
        return shown

    def adopt_variables(self) -> None:
        """Put the suggested variable in the study, if it has none."""
        self.part()()["variables"] = self._shown_variables()

    def _settings(self) -> Document:
        return self.draft.document.get("optimize") or {}

    def _varied_name(self) -> str | None:
        """Return the scenario that is named, or the investment's if the search goes by that."""
        settings, investment = self._settings(), self.draft.document.get("investment", {})
        objectives = {settings.get("objective"), (settings.get("frontier") or {}).get("against")}
        is_used = objectives & set(PRESENT_VALUES) or "repaid_by" in settings.get("constraints", {})
        appraised = investment.get("scenarios", []) if is_used else []
        return settings.get("scenario") or next(iter(appraised), None)

    def _tariff(self, system: str, position: int | None = None) -> Document:
        document = self.draft.document
        position = self.scenario.currentIndex() if position is None else position
        return tariff_of(document, document["scenarios"][position], system)

    def _charge(self, name: str) -> str:
        systems = self.draft.document.get("toll_systems", [])
        system: Document = next((system for system in systems if system["name"] == name), {})
        return system.get("charge") or (INBOUND if "cordon" in system else PAIRS)

    def _system_of(self, name: str) -> str:
        return AmountName.of(name).system or system_names(self.draft.document)[0]

    def _name(self, system: str, amount: str) -> str:
        """Name a variable. One of the first system may go without the system's name."""
        is_bare = amount in self._settings().get("variables", {}) and system == self._system_of(
            amount
        )
        return (
            amount
            if is_bare or not self.draft.document.get("toll_systems")
            else f"{system}:{amount}"
        )

    def _likely_system(self) -> str:
        """Return the system with variables, or else one that the scenario reprices, or prices."""
        names = system_names(self.draft.document)
        likely = [self._system_of(name) for name in self._settings().get("variables", {})]
        likely += [name for name in names if self._tariff(name) != self._tariff(name, 0)]
        likely += [name for name in names if self._tariff(name)]
        return next((x for x in [self._chosen_system, *likely] if x in names), names[0])

    def _choose_system(self) -> None:
        self._chosen_system = self.system.currentData()
        self.refresh()

    def _shown_variables(self) -> Document:
        system = self.system.currentData()
        name = self._name(system, main_amount(self._tariff(system)))
        bounds = self.suggested_range(name)
        return self._settings().get("variables") or ({name: bounds} if bounds else {})

    def _show(self) -> None:
        settings, names = self.part()(), self.draft.names("scenarios")
        if settings.get("scenario") not in names:  # it was renamed or removed
            settings.pop("scenario", None)
        fill_combo(self.objective, self.objectives(), settings.get("objective"))
        fill_combo(self.scenario, {name: name for name in names}, self._varied_name())
        systems, variables = system_names(self.draft.document), settings.get("variables", {})
        fill_combo(self.system, {name: name for name in systems}, self._likely_system())
        by_link = [self._name(x, "base") for x in systems if self._charge(x) == LINKS]
        self.variables.show_variables(self.amounts(), self._shown_variables(), by_link)
        has_links = any(bounds.get("by_link") for bounds in variables.values())
        show_row(self._rows, self.system, len(systems) > 1)
        show_row(self._rows, self.toll_points, has_links or "toll_points" in settings)

    def _read_variable(self, row: int, _column: int) -> None:
        self.adopt_variables()
        self.variables.read_row(row, self.part("variables")())
        self.refresh()
