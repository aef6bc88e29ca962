"""The Optimise tab: starts the searches, and turns their results into scenarios."""

from __future__ import annotations

import copy
import html
from dataclasses import dataclass, field
from itertools import product

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QLineEdit, QScrollArea, QWidget

from ....core.base.errors import InputError
from ....core.base.numbers import price_text
from ....core.base.progress import Progress
from ....core.jobs.optimize import BEST, FRONTIER, SWEEP, SearchTolls
from ....core.results.figures import gain_in_words
from ....core.search.goals import Goal
from ....core.search.trials import Search
from ....core.study.editing.editor import all_names, put_answer, with_present_names
from ....core.study.editing.references import (
    PENDING_INVESTMENT,
    Document,
    put_scenario,
)
from ....core.study.editing.scenarios import lineage
from ....core.study.editing.search import repriced
from ....core.study.measures import Measure, measures
from ....core.study.names import SCENARIOS
from ....core.study.optimize import REVENUES, Optimize
from ....core.study.study import Study
from ...document.distance_unit import scaled
from ...shell.i18n import tr
from ...widgets.comparison import ComparisonTable
from ...widgets.form import combo, fill_combo, note, side_by_side, stack
from ...widgets.grid import Grid, shown_number
from ...widgets.key_rows import KeyRows
from ..services import DockServices
from .search_form import SearchForm
from .tradeoff_chart import TradeOffChart
from .variable_grid import amount_unit

_NO_EFFECT = ("name", "scenarios", "optimize", "observed", PENDING_INVESTMENT)


@dataclass(frozen=True)
class _Question:
    """A search as it was asked for. The form and the study may change while it runs."""

    part: str = BEST
    figure: str = ""  # of the objective
    x_figure: str = ""  # on a frontier
    x_label: str = ""
    measures: dict[str, Measure] = field(default_factory=dict)
    names: dict[str, list[str]] = field(default_factory=dict)  # of the study's parts


class OptimizePage(QWidget):
    def __init__(self, services: DockServices) -> None:
        super().__init__()
        draft, runner, guarded = services.draft, services.runner, services.guarded
        self._draft, self._runner, self.form = draft, runner, SearchForm(draft, guarded)
        self._guarded = guarded
        self._best: Document | None = None
        self._asked = _Question()
        # A frontier or a sweep, with its points and the baseline's figures.
        self._plotted: tuple[_Question, list[Document], Document] | None = None
        self._searched_inputs = ""  # a digest of what the results on show depend on
        self._last_scenario: Document = {}
        self._varied: Document = {}  # the scenario, as it was when the search began
        self._position = 0  # of that scenario, which may be renamed
        titles = {BEST: tr("Find the best tariff"), FRONTIER: tr("Frontier"), SWEEP: tr("Sweep")}
        self.buttons = {part: services.button(x, self.search, part) for part, x in titles.items()}
        self._add_options()
        self.form.column.addWidget(self.buttons[BEST])
        self.verdict, self.amounts = note(), Grid(read_only=True)
        self.keep_button = services.button(
            tr("Make it a scenario"), lambda: self._map(tr("best so far"), self._best)
        )
        self.comparison = ComparisonTable()
        for widget in (self.verdict, self.amounts, self.comparison, self.keep_button):
            self.form.column.addWidget(widget)
        self._add_tradeoffs()
        stack(self, self.form).addStretch()
        self.chart.chosen.connect(lambda index: guarded(self._map_point, index)())
        draft.replaced.connect(self.clear)
        runner.stale_checked.connect(self._drop_outdated)
        runner.advanced.connect(self._show_progress)
        self.clear()

    def refresh(self) -> None:
        self.form.refresh()

    def clear(self) -> None:
        self._show_best(None, "")
        self._plotted = None
        self._chart_parts.hide()

    def search(self, part: str) -> None:
        self.buttons[part].setFocus()  # ends an edit in progress
        settings = self.form.part()()
        if part == FRONTIER:
            settings.setdefault("frontier", {})["against"] = self.against.currentData()
        if part == SWEEP:
            sweep = settings.setdefault("sweep", {})
            sweep["amount"] = self.swept.currentData()
            for key, bound in self.form.suggested_range(sweep["amount"]).items():
                sweep.setdefault(key, bound)
        else:
            self.form.adopt_variables()
        self._runner.solve(
            tr("Tollscape search"),
            SearchTolls,
            on_answer=lambda x: self._guarded(self._show_answer, x.search or Search({}))(),
            part=part,
            scheduler=self.scheduler.text().strip() or None,
        )
        earlier = self._searched_inputs, self._varied
        self._position = self.form.scenario.currentIndex()
        self._varied = copy.deepcopy(self._draft.document["scenarios"][self._position])
        self._asked = self._question(part)
        self._searched_inputs = self._search_inputs()
        self._show_best(None, "")
        if part != BEST or earlier != (self._searched_inputs, self._varied):
            self.clear()

    def _question(self, part: str) -> _Question:
        by_key = measures(Study(currency=self._draft.currency))
        for system, key in product(self.form.toll_systems(), REVENUES):
            by_key[f"{system}:{key}"] = by_key[key].of_system(system)
        figure = Goal(self.form.objective.currentData()).figure
        x_figure = Goal(self.against.currentData()).figure
        x_label = by_key[x_figure].label if part == FRONTIER else self.swept.currentText()
        return _Question(part, figure, x_figure, x_label, by_key, all_names(self._draft.document))

    def _search_inputs(self) -> str:
        """Digest the data, the constraints, and the varied scenario with all that it rests on."""
        document = self._draft.document
        inputs = {key: value for key, value in document.items() if key not in _NO_EFFECT}
        scenarios = document["scenarios"]
        varied = [x for own in scenarios[self._position :][:1] for x in lineage(document, own)]
        named = {x.get("compare_with") for x in varied}
        baselines = [scenarios[0], *(x for x in scenarios if x["name"] in named)]
        read = [*varied, *(x for baseline in baselines for x in lineage(document, baseline))]
        inputs["constraints"] = document.get("optimize", {}).get("constraints", {})
        inputs["scenarios"] = [{**x, "name": ""} for x in read]
        return self._runner.fingerprinter.digest(inputs)

    def _drop_outdated(self) -> None:
        is_shown = self._runner.job is None and (self._best or self._plotted)
        if is_shown and self._searched_inputs != self._search_inputs():
            self.clear()

    def _scenario_of(self, trial: Document) -> Document:
        found = repriced(self._varied, trial["tariff_keys"])
        if (scenario := with_present_names(found, self._asked.names, self._draft.document)) is None:
            message = tr(
                "The search's answer cannot be made a scenario, because slots, classes, toll "
                "systems or scenarios were added or removed meanwhile. Undo that, and search "
                "again: nothing will be solved twice."
            )
            raise InputError(message)
        return scenario

    def _add_answer(self, best: Document) -> None:
        document, answer = self._draft.document, self._scenario_of(best)
        is_unedited = self._searched_inputs == self._search_inputs()
        put_answer(document, best["name"], answer, self._last_scenario)
        self._last_scenario = answer
        if is_unedited:  # an earlier answer may have been renamed
            self._searched_inputs = self._search_inputs()
        self._draft.restructure()

    def _add_options(self) -> None:
        form, rows = self.form, self.form.section(tr("Effort"), collapsed=True)
        self.scheduler = QLineEdit()
        self.scheduler.setPlaceholderText(tr("blank: on this computer"))
        keys = KeyRows(form, rows, Optimize, form.part())
        keys.add("starts")
        keys.add("max_iterations")
        rows.addRow(tr("Dask scheduler"), self.scheduler)

    def _add_tradeoffs(self) -> None:
        form, rows = self.form, self.form.section(tr("Trade-offs"))
        self.against, self.swept, self.measure = combo({}), combo({}), combo({})
        self.sweep_range = [
            form.number_box(form.part("sweep"), key, self._swept_unit) for key in ("min", "max")
        ]
        for box in self.sweep_range:
            box.setFixedWidth(7 * self.fontMetrics().horizontalAdvance("0"))
        rows.addRow(tr("Against"), side_by_side(self.against, self.buttons[FRONTIER]))
        rows.addRow(tr("Vary"), side_by_side(self.swept, *self.sweep_range, self.buttons[SWEEP]))
        self.chart, self._chart_parts = TradeOffChart(), QWidget()
        self.chart_note = note()
        stack(self._chart_parts, self.measure, self.chart, self.chart_note)
        rows.addRow(self._chart_parts)
        form.shows(self._show_choices)
        form.objective.activated.connect(form.refresh)
        frontier, against = form.part("frontier"), self.against
        form.on(against.activated, lambda _: frontier().update(against=against.currentData()))
        form.on(self.swept.activated, self._choose_swept)
        self.swept.activated.connect(form.refresh)
        self.measure.activated.connect(self._draw)

    def _choose_swept(self, _index: int) -> None:
        sweep = self.form.part("sweep")()
        for key, bound in self.form.suggested_range(self._swept_amount()).items():
            if sweep.get(key) == bound:  # it was suggested, for the last amount
                del sweep[key]
        sweep["amount"] = self.swept.currentData()

    def _swept_amount(self) -> str:
        return self.form.part()().get("sweep", {}).get("amount") or next(iter(self.form.amounts()))

    def _swept_unit(self) -> float:
        return amount_unit(self._draft, self._swept_amount())

    def _show_choices(self) -> None:
        form, amounts = self.form, self.form.amounts()
        others = {k: v for k, v in form.objectives().items() if k != form.objective.currentData()}
        fill_combo(self.against, others, form.part("frontier")().get("against", "revenue"))
        swept = self._swept_amount()
        fill_combo(self.swept, {**amounts, swept: amounts.get(swept) or swept}, swept)
        bounds = form.suggested_range(swept)
        for box, key, hint in zip(self.sweep_range, ("min", "max"), (tr("from"), tr("to"))):
            box.setPlaceholderText(
                shown_number(scaled(bounds.get(key), 1 / self._swept_unit())) or hint
            )

    def _show_progress(self, progress: Progress) -> None:
        if progress.best is not None and progress.best != self._best:
            self._show_best(progress.best, tr("The best so far"))
            self.keep_button.show()

    def _show_best(self, best: Document | None, title: str) -> None:
        was_hidden, self._best = self._best is None, best
        for widget in (self.verdict, self.amounts):
            widget.setVisible(best is not None)
        self.keep_button.hide()
        self.comparison.hide()
        if best is not None:
            text = f"{title}: {self._figures_text(best)}\n{self._varied_note()}"
            self.verdict.setText(text.strip())
            amounts = self.form.shown_amounts(best["amounts"])
            values = [[price_text(value)] for value in amounts.values()]
            self.amounts.fill([tr("Value")], values, list(amounts))
            if was_hidden:
                self._scroll_to(self.amounts)

    def _show_answer(self, answer: Search) -> None:
        asked, varied = self._asked, self._varied_note()
        if best := answer.best:
            title = tr("The best found") if best["feasible"] else tr("The closest found")
            self._show_best(best, title)
            figures, share = best["figures"], best["figures"].get("share_of_optimum_gain")
            lines = [title, best["reason"], "" if share is None else gain_in_words(share)]
            self.verdict.setText("\n".join(filter(None, [*lines, varied])))
            # Where there is no tax, the net revenue would only repeat the row above it.
            shown = [
                measure
                for key, measure in self._asked.measures.items()
                if not key.endswith("net_revenue") or figures["net_revenue"] != figures["revenue"]
            ]
            # Not under the scenario's name: the user may go on to edit that.
            self.comparison.compare(shown, answer.baseline, tr("Found"), figures)
            self.comparison.show()
            self._add_answer(best)
        if points := answer.tables.get(asked.part):
            self._plotted = asked, points, answer.baseline
            labels = {key: x.label for key, x in asked.measures.items() if key in answer.baseline}
            fill_combo(self.measure, labels, asked.figure)
            hint = tr("Click a point to make it a scenario and map it.")
            self.chart_note.setText(f"{varied} {hint}".strip())
            self._chart_parts.show()
            self._draw()
            self._scroll_to(self._chart_parts)

    def _draw(self) -> None:
        if self._plotted is None:
            return
        (asked, points, baseline), figure = self._plotted, self.measure.currentData()

        def in_units(figures: Document, key: str) -> float:
            return figures[key] * asked.measures[key].scale

        across = [next(iter(self.form.shown_amounts(x["amounts"]).values())) for x in points]
        if asked.part == FRONTIER:
            across = [in_units(point["figures"], asked.x_figure) for point in points]
        self.chart.plot(
            [(x, in_units(point["figures"], figure)) for x, point in zip(across, points)],
            [point["feasible"] for point in points],
            [self._tip(point) for point in points],
            (
                in_units(baseline, asked.x_figure) if asked.part == FRONTIER else None,
                in_units(baseline, figure),
            ),
            (asked.x_label, self.measure.currentText()),
        )

    def _map_point(self, index: int) -> None:
        if self._plotted is not None:
            asked, points, _ = self._plotted
            name = tr("frontier {}") if asked.part == FRONTIER else tr("sweep {}")
            self._map(name.format(index + 1), points[index])

    def _map(self, name: str, trial: Document | None) -> None:
        if trial is not None and self._runner.job is None:
            name = put_scenario(self._draft.document, name, self._scenario_of(trial))
            self._draft.restructure()
            self._runner.run(scenario=name)

    def _varied_note(self) -> str:
        note = tr('The search varied "{name}".').format(name=self._varied["name"])
        return note if len(self._asked.names[SCENARIOS]) > 1 else ""

    def _figures_text(self, trial: Document) -> str:
        keys = [self._asked.figure, "total_time_min", "revenue"]
        figures = (
            f"{measure.label} {measure.text(trial['figures'][key])}"
            for key, measure in self._asked.measures.items()
            if key in keys and key in trial["figures"]
        )
        return "\n".join(filter(None, ["; ".join(figures), trial["reason"]]))

    def _tip(self, point: Document) -> str:
        amounts = self.form.shown_amounts(point["amounts"])
        lines = [f"{name}: {price_text(value)}" for name, value in amounts.items()]
        lines += self._figures_text(point).splitlines()
        return f"<p>{'<br>'.join(map(html.escape, lines))}</p>"

    def _scroll_to(self, widget: QWidget) -> None:
        area = self.parent() and self.parent().parent()
        if isinstance(area, QScrollArea):  # once the layout has made room for it
            QTimer.singleShot(50, lambda: area.ensureWidgetVisible(widget))
