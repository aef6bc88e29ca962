"""The fare of one trip, from a click on its entry and one on its exit."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsPointXY
from qgis.PyQt.QtWidgets import QLabel, QWidget

from ....core.base.errors import Findings, TollscapeError
from ....core.base.progress import Monitor
from ....core.jobs.scenario_map import ENTRY, EXIT, prepare_scenario
from ....core.solving.session import Session
from ....core.study.editing.scenarios import systems_of
from ....core.study.study import Study
from ....core.study.toll_system import PAIRS
from ....core.tolling.trip_fare import Ticket, tickets_between
from ...maps.scenario_tools import TWO_PLACES, Click, Snap
from ...shell.i18n import tr
from ...widgets.form import note, stack, tell
from ...widgets.grid import Grid, shown_number
from .context import Context


class FareBox(QWidget):
    def __init__(self, context: Context, hint: QLabel) -> None:
        super().__init__()
        self._context, self._hint = context, hint
        self.tool = context.tool(TWO_PLACES, hint, self._ask, self._gate_at)
        self.text, self.grid = note(), Grid(read_only=True)
        stack(self, self.text, self.grid)
        self.hide()
        for signal in (context.draft.edited, context.draft.replaced):
            signal.connect(self.hide)

    def start(self) -> None:
        self.hide()
        self.tool.start()
        tell(self._hint, tr("Click an entry (a dot), and then an exit (a ring). Esc cancels."))

    def _gate_at(self, point: QgsPointXY, count: int) -> Snap | None:
        canvas = self._context.iface.mapCanvas()
        return self._context.preview.layers.gate_at(point, canvas, EXIT if count else ENTRY)

    def _ask(self, clicks: list[Click]) -> None:
        position, gates = self._context.position(), [x.snap.target for x in clicks if x.snap]

        def tickets(study: Study, session: Session, monitor: Monitor) -> list[Ticket]:
            prepared = prepare_scenario(study, position, Findings(monitor.tick), monitor, session)
            return tickets_between(prepared.case.layout, prepared.charges, *gates)

        name = self._context.scenario()["name"]
        self._context.preview.ask(tickets, lambda answer: self._show_fare(name, answer))

    def _show_fare(self, scenario: str, tickets: Any) -> None:
        if isinstance(tickets, TollscapeError):
            tell(self._hint, str(tickets))
            return
        draft, unit = self._context.draft, self._context.unit()
        legs = " → ".join(
            f"{x.system} ({x.distance_km / unit.km:.1f} {unit.name})" for x in tickets
        )
        text = tr('In "{scenario}", the trip on {legs} pays, in {currency}:')
        text = text.format(scenario=scenario, legs=legs, currency=draft.currency)
        if any(system.get("charge", PAIRS) != PAIRS for system in systems_of(draft.document)):
            text = f"{tr('Cordons and link tolls on the way are extra.')} {text}"
        self.text.setText(text)
        cells = [
            [_sum_text([ticket.toll[row, slot] for ticket in tickets]) for slot in range(slots)]
            for slots in [len(draft.names("slots"))]
            for row in range(len(draft.names("classes")))
        ]
        self.grid.fill(draft.names("slots"), cells, draft.names("classes"))
        self.show()


def _sum_text(tolls: list[float]) -> str:
    total, *parts = (shown_number(round(float(toll), 2)) for toll in (sum(tolls), *tolls))
    return f"{total} ({' + '.join(parts)})" if len(parts) > 1 else total
