"""Makes, grows or maps a study's OD table."""

from __future__ import annotations

from dataclasses import replace

from ...base.account import account_lines, account_title
from ...base.errors import Findings, InputError, listing, suggestion
from ...base.i18n import tr
from ...base.progress import Monitor
from ...io.demand.zone_data import ZoneData, read_zone_data
from ...solving.prepare import baseline_only, prepare
from ...solving.session import Session
from ...study.demand_model import GRAVITY, GROWTH, SKETCH, DemandModel
from ...study.study import Study
from .area import read_area
from .gravity_trips import gravity_table, sketch_table
from .growth import grown_table
from .trip_table import TripTable, study_table, trip_table


def make_trips(study: Study, monitor: Monitor, session: Session | None = None) -> TripTable:
    """Make trips by the study's `demand_model`, or else the method that its zone data allow."""
    model, findings = study.demand_model or DemandModel(), Findings(monitor.tick)
    if model.method == GROWTH:
        return _grow_trips(study, monitor, session)
    area = read_area(study, findings, monitor)
    data, is_met = area.data, True
    has_data = data is not None and data.has("households", "jobs", "origins", "destinations")
    if model.method is None and not has_data and data is not None and data.has("growth"):
        return _grow_trips(study, monitor, session)
    if model.method == SKETCH or not (has_data or model.zone_data or model.method == GRAVITY):
        table = sketch_table(study, area, findings, monitor)
    elif data is not None and has_data:
        _note_columns(data, findings)
        table, is_met = gravity_table(study, area, data, findings, monitor)
    else:
        message = tr(
            'The gravity model needs zone data: "households" and "jobs", or "origins" and '
            '"destinations". Name the columns so, or choose them under "fields". There are: '
            "{listed}."
        )
        headings = [] if data is None else data.table.account.headings
        raise InputError(message.format(listed=listing(headings, 20) or "-"))
    return trip_table(study, area.case, table, findings, converged=is_met)


def sketch_trips(study: Study, monitor: Monitor) -> TripTable:
    """Make trips from the streets alone. The study's OD tables need not exist."""
    model = replace(study.demand_model or DemandModel(), method=SKETCH)
    return make_trips(replace(study, demand_model=model), monitor)


def map_trips(
    study: Study, monitor: Monitor, session: Session | None = None, scenario: str = ""
) -> TripTable:
    """Map the OD tables as they are in a scenario, by default the first."""
    scenarios = {x.name: x for x in study.resolved_scenarios}
    if scenario and scenario not in scenarios:
        message = tr('There is no scenario "{name}". {advice}')
        raise InputError(message.format(name=scenario, advice=suggestion(scenario, scenarios)))
    mapped, findings = study, Findings(monitor.tick)
    if (change := scenarios[scenario or study.scenarios[0].name].demand) is not None:
        classes = [replace(x, demand=change.applied_to(x.demand, x.name)) for x in study.classes]
        first = replace(study.scenarios[0], demand=None)
        mapped = replace(study.with_only(first), classes=tuple(classes))
    case = prepare(baseline_only(mapped), findings, monitor, session)[0].case
    made = trip_table(mapped, case, study_table(mapped, case, monitor), findings)
    return replace(made, study=None, original=study)


def _grow_trips(study: Study, monitor: Monitor, session: Session | None) -> TripTable:
    findings, source = Findings(monitor.tick), (study.demand_model or DemandModel()).zone_data
    first = replace(study.scenarios[0], demand=None)
    today = baseline_only(study.with_only(first))
    case = prepare(today, findings, monitor, session)[0].case
    base = study_table(study, case, monitor)
    table_source = source or (study.zones if study.zones.is_given else None)
    if table_source is None:
        raise InputError(tr("Growth needs zone data with each zone's future totals. Give some."))
    data = read_zone_data(table_source, table_source.fields, set(base.zone_id), findings)
    _note_columns(data, findings)
    monitor.stage(tr("Distributing the trips"), 0.5)
    table, is_met = grown_table(base, data, findings)
    return trip_table(study, case, table, findings, earlier=base, converged=is_met)


def _note_columns(data: ZoneData, findings: Findings) -> None:
    account = {**data.table.account.to_json(), "unread": []}
    findings.note(f"{account_title(account)}. {'. '.join(account_lines(account))}.")
