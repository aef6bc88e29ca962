"""Makes, grows or maps the OD table."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..base.progress import Monitor
from ..estimation.trips.generate import make_trips, map_trips
from ..estimation.trips.trip_table import FILES, MAP_FILES, TRIP_LAYERS, TripTable
from ..io.saving.study_file import STUDY_NAME, StudyFile
from ..solving.session import Session
from ..study.study import Study
from .job import Answer, Job


@dataclass(frozen=True)
class TripAnswer(Answer):
    layers: Path
    trips: float
    largest_line: float
    largest_ends: float
    has_change: bool

    @classmethod
    def of(cls, made: TripTable, target: StudyFile, kept: list[str]) -> TripAnswer:
        ends = made.trip_ends
        return cls(
            *(made.findings, made.notes + kept, made.converged),
            layers=target.beside(TRIP_LAYERS),
            trips=float(ends["origins"].sum()),
            largest_line=float(made.desire_lines["trips"].to_numpy().max(initial=0)),
            largest_ends=float((ends["origins"] + ends["destinations"]).max()),
            has_change="change_pct" in ends,
        )


@dataclass(frozen=True)
class MakeTrips(Job[TripAnswer]):
    """Make the trips as the study's `demand_model` says, and write the study that uses them."""

    path: Path
    may_replace: bool = False  # the user was asked about that file

    def run(self, study: Study, session: Session, monitor: Monitor) -> TripAnswer:
        target = StudyFile(self.path, study, self.may_replace)
        target.check(FILES)
        made = make_trips(study, monitor, session)
        return TripAnswer.of(made, target, made.save_as(target, monitor))


@dataclass(frozen=True)
class MapTrips(Job[TripAnswer]):
    """Write the desire lines and trip ends of a scenario, by default the first."""

    folder: Path
    scenario: str = ""

    def run(self, study: Study, session: Session, monitor: Monitor) -> TripAnswer:
        target = StudyFile(self.folder / STUDY_NAME, study)
        target.check(MAP_FILES, with_study=False)
        made = map_trips(study, monitor, session, self.scenario)
        return TripAnswer.of(made, target, made.save_as(target, monitor))
