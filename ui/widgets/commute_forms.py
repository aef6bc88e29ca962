"""What only the `commute` model asks for: the morning, and when and how a tariff charges."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QLineEdit

from ...core.models.model import Ability
from ...core.study.commute import SCHEMES, typed_work_start, work_start_text
from ...core.study.editing.references import Document
from ...core.study.study import ModelSettings
from ...core.study.tariff import COMMUTE_KEYS, Tariff
from ..document.draft import Draft
from ..shell.i18n import tr
from .form import Form, Part, side_by_side
from .grid import Grid, set_or_drop
from .key_rows import KeyRows, default_text, tooltip


class CommuteForm(Form):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        rows = self.section(tr("Morning"))
        keys = KeyRows(self, rows, ModelSettings, self._model)
        self.boxes = {name: keys.box(name) for name in ("start", "end")}
        rows.addRow(tr("Departures"), _from_to(self.boxes["start"], self.boxes["end"]))
        self.boxes["step_min"] = keys.add("step_min")
        self.work_starts, self._work_start = Grid(text_columns=1), keys.keys["work_start"]
        advice = tr("One time, such as 09:00, or times and shares, such as 08:30 0.4; 09:00 0.6")
        self.work_starts.setToolTip(tooltip(self._work_start, advice))
        rows.addRow(self.work_starts)
        self.shows(self._show)
        self.on(self.work_starts.edited, self._edit_work_start)

    def _model(self) -> Document:
        return self.draft.document["model"]

    def _holders(self) -> list[Document]:
        return [self._model(), *self.draft.document["classes"]]

    def _show(self) -> None:
        self.setVisible(self.draft.can(Ability.TIME_STEPS))
        cells = [work_start_text(holder.get("work_start", "")) for holder in self._holders()]
        cells[0] = cells[0] or self._work_start.if_blank
        labels = [tr("All classes"), *self.draft.names("classes")]
        self.work_starts.fill([tr(self._work_start.label)], [[cell] for cell in cells], labels)

    def _edit_work_start(self, row: int, _column: int) -> None:
        typed = typed_work_start(self.work_starts.text(row, 0))
        set_or_drop(self._holders()[row], "work_start", typed)


class TimingForm(Form):
    """Edits a tariff's timing. `edited_tariff` is all of it, or the overrides of one class."""

    def __init__(self, draft: Draft, tariff: Part, edited_tariff: Part) -> None:
        super().__init__(draft)
        self._tariff, self._edited_tariff = tariff, edited_tariff
        rows = self.section(tr("Peak pricing"))
        of_class = self._of_class = KeyRows(self, rows, Tariff, edited_tariff)
        of_all = self._of_all = KeyRows(self, rows, Tariff, tariff)
        self.window_boxes = [QLineEdit(), QLineEdit()]
        for box in self.window_boxes:
            box.setPlaceholderText(tr("hh:mm"))
            self.on(box.textEdited, self._edit_window)
        of_class.add("window", _from_to(*self.window_boxes))
        of_class.add("outside_factor", hint=tr("× the toll"))
        names = (
            tr("Nothing"),
            tr("Waiting-time toll"),
            tr("Lateness toll"),
            tr("System-optimal toll"),
        )
        self.scheme = of_all.add_choice("scheme", dict(zip(SCHEMES, names)))
        self.bottlenecks, key = QLineEdit(), of_all.keys["bottlenecks"]
        self.bottlenecks.setPlaceholderText(default_text(key))
        self.bottlenecks.setToolTip(tooltip(key, tr("Link ids, with commas between them.")))
        of_all.add("bottlenecks", self.bottlenecks)
        of_class.add("per_wait_min")
        self.shows(self._show)
        self.on(self.bottlenecks.textEdited, self._edit_bottlenecks)
        self.on(self.scheme.activated, self._drop_what_does_not_apply)

    def _variants(self) -> list[Document]:
        return [self._tariff(), *self._tariff().get("by_class", {}).values()]

    def _show(self) -> None:
        # Under another model, what is set stays in sight so that it can be cleared.
        is_set = any(
            variant.get(key, "fixed") != "fixed"
            for variant in self._variants()
            for key in COMMUTE_KEYS
        )
        self.setVisible(is_set or self.draft.can(Ability.TIME_STEPS))
        for box, text in zip(self.window_boxes, self._edited_tariff().get("window", ("", ""))):
            box.setText(text)
        self.bottlenecks.setText(", ".join(map(str, self._tariff().get("bottlenecks", []))))
        scheme = self.scheme.currentData()
        self._of_all.show_row("bottlenecks", scheme != "fixed")
        self._of_class.show_row("per_wait_min", scheme == "waiting_time")

    def _edit_window(self, _text: str) -> None:
        times = [box.text().strip() for box in self.window_boxes]
        set_or_drop(self._edited_tariff(), "window", times if any(times) else None)

    def _edit_bottlenecks(self, text: str) -> None:
        ids = [part.strip() for part in text.replace("、", ",").split(",")]
        set_or_drop(self._tariff(), "bottlenecks", list(filter(None, ids)))

    def _drop_what_does_not_apply(self, _index: int) -> None:
        if self.scheme.currentData() == "fixed":
            self._tariff().pop("bottlenecks", None)
        if self.scheme.currentData() != "waiting_time":
            for variant in self._variants():
                variant.pop("per_wait_min", None)
        self.refresh()


def _from_to(first: QLineEdit, last: QLineEdit) -> Any:
    row = side_by_side(first, "–", last)
    row.layout().setStretch(2, 1)
    return row
