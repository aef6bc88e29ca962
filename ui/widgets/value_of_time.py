"""The note that asks for a missing value of time, or doubts an implausible one."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QLabel

from ...core.study.currency import value_of_time_warning
from .form import Form, alert, tell


def value_of_time_note(form: Form) -> QLabel:
    label, draft = alert(), form.draft

    def show() -> None:
        warnings = [
            value_of_time_warning(vehicle["name"], vehicle["value_of_time"], draft.currency)
            for vehicle in draft.document["classes"]
            if isinstance(vehicle.get("value_of_time"), (int, float))
        ]
        tell(label, "\n".join(filter(None, [*draft.value_of_time_prompts(), *warnings])))

    form.shows(show)
    draft.edited.connect(show)
    return label
