"""Fits a study to its observations, and writes the fitted study."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..base.progress import Monitor
from ..estimation.calibration.calibration import PARAMETERS, calibrate
from ..estimation.trips import trip_table
from ..estimation.trips.fit_tables import COUNT_FIT, TRIP_LENGTHS
from ..io.saving.study_file import StudyFile
from ..solving.session import Session
from ..study.measures import distance_unit
from ..study.observed import TRIPS
from ..study.study import Study
from .job import Answer, Job, Rows, rows_of
from .trips import TripAnswer


@dataclass(frozen=True)
class TripFit:
    maps: TripAnswer
    count_fit: Rows
    trip_lengths: Rows
    distance_unit: tuple[str, float]


@dataclass(frozen=True)
class CalibrationAnswer(Answer):
    parameters: Rows
    trip_fit: TripFit | None


@dataclass(frozen=True)
class Calibrate(Job[CalibrationAnswer]):
    path: Path
    fit: Sequence[str] = ()
    may_replace: bool = False  # the user was asked about that file

    def run(self, study: Study, session: Session, monitor: Monitor) -> CalibrationAnswer:
        target = StudyFile(self.path, study, self.may_replace)
        target.check([f"{PARAMETERS}.csv", *(trip_table.FILES if TRIPS in self.fit else ())])
        fitted, trip_fit = calibrate(study, monitor, session, self.fit), None
        notes = fitted.notes + fitted.save_as(target, monitor)
        if (made := fitted.trips) is not None:
            counts, lengths = (rows_of(made.tables[name]) for name in (COUNT_FIT, TRIP_LENGTHS))
            maps = TripAnswer.of(made, target, [])
            trip_fit = TripFit(maps, counts, lengths, distance_unit(study.network))
        parameters = rows_of(fitted.parameters)
        return CalibrationAnswer(fitted.findings, notes, fitted.converged, parameters, trip_fit)
