"""What the rest of the code may ask of a model and of its solver."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import ClassVar

import numpy as np
import pandas as pd

from ..base.arrays import Floats, Ints
from ..base.errors import InputError
from ..base.findings import Finding
from ..base.i18n import tr
from ..base.progress import Monitor
from ..study.study import ModelSettings, Slot
from ..tolling.charges import Charges
from .case import Case
from .memory import StudySize
from .solution import OfferedRoutes, Solution, WarmStart

# Told the iteration and its gap.
IterationReport = Callable[[int, float], None]


class Ability(Enum):
    EQUILIBRIUM = auto()  # it iterates to a gap
    TOLL_RESPONSE = auto()  # its drivers choose with the tolls in mind
    GRADIENTS = auto()
    EXTRAPOLATION = auto()  # it heeds `SolveOptions.is_first_order`
    ELASTIC_DEMAND = auto()
    SMOOTH = auto()  # its traffic answers to tolls without kinks or flat regions
    ROUTE_SET = auto()  # its drivers choose among routes that were found beforehand
    TIME_STEPS = auto()  # its periods are steps of the clock, and not the slots
    APPRAISAL = auto()  # it gives `Travel`, which indicators, reports and calibration need
    SELECT_LINK = auto()
    SKIMS = auto()


STATIC_ABILITIES = frozenset({Ability.APPRAISAL, Ability.SELECT_LINK, Ability.SKIMS})


@dataclass(frozen=True)
class SolveOptions:
    report: IterationReport = field(default=lambda _iteration, _gap: None)
    selected_links: Ints | None = None
    gap: float | None = None  # to reach, in place of the settings' own
    is_trial: bool = False  # of a search: totals are enough, and `gradient` may follow
    is_first_order: bool = False  # extrapolate the flows from `start`, a like case's equilibrium
    # A vehicle counts once if it passes any selected link, and not once for each that it passes.
    counts_once: bool = False
    with_route_shares: bool = False
    routes: OfferedRoutes | None = None  # from `Model.grow_routes`; by default the baseline's


@dataclass(frozen=True)
class Partials:
    """A figure's derivatives by what it is worked out from, each with the others held."""

    link_flow: Floats | float = 0.0  # [link, class, slot]
    pair_flow: Floats | float = 0.0  # [ramp pair, class, slot]
    time_min: Floats | float = 0.0  # [link, slot]
    total_cost: float = 0.0  # by `Solution.total_cost`


@dataclass(frozen=True)
class ChargeGradient:
    """A figure's derivatives by each toll, with the traffic back in equilibrium."""

    pair: Floats  # [ramp pair, class, slot]
    link: Floats  # [link, class, slot]

    def change(self, charges: Charges, perturbed: Charges) -> float:
        on_pairs = (self.pair * (perturbed.pair - charges.pair)).sum()
        return float(on_pairs + (self.link * (perturbed.link - charges.link)).sum())


@dataclass(frozen=True)
class Periods:
    names: list[str]
    columns: dict[str, list[str]] = field(default_factory=dict)  # further ones that date a row


class Solver(ABC):
    """Solves one case at any charges. It remembers nothing from one solve to the next."""

    @abstractmethod
    def solve(
        self,
        charges: Charges,
        options: SolveOptions,
        *,
        baseline: Solution | None = None,
        start: WarmStart = None,
    ) -> Solution:
        """Solve the case at these charges.

        Args:
            baseline: what the answer will be compared with; None if it is itself a baseline. It may
                shape the answer, as by lending its route set.
            start: the `warm_start` of a like solution. It changes the answer only within the gap.
        """

    def gradient(self, trial: Solution, partials: Partials) -> ChargeGradient:
        raise NotImplementedError("This model has no gradients.")


class Model(ABC):
    """A new model is a subclass in a folder of its own, and a line in `registry.py`."""

    abilities: ClassVar[frozenset[Ability]]
    # Those of `observed.FITS` that only some models have.
    parameters: ClassVar[frozenset[str]] = frozenset()
    # Calibration's step in a parameter's logarithm. The less smooth the model, the wider.
    calibration_step: ClassVar[float] = 0.04
    table_names: ClassVar[tuple[str, ...]] = ()  # the keys of `tables`

    def can(self, ability: Ability) -> bool:
        return ability in self.abilities

    @abstractmethod
    def prepare(self, case: Case, monitor: Monitor) -> Solver: ...

    def describe(self, settings: ModelSettings) -> list[str]:
        """Describe the model in sentences for the report."""
        return [tr("The model is {name}.").format(name=settings.type)]

    def memory_bytes(self, size: StudySize) -> float:
        """Estimate the solver's peak of memory."""
        return size.path_bytes

    def check(self, case: Case, charges: Charges, scenario_name: str) -> None:
        """Raise an `InputError` for what cannot be solved, before any time is spent."""
        if case.is_elastic.any() and not self.can(Ability.ELASTIC_DEMAND):
            message = tr(
                "The {model} model has no elastic demand. Set each class's elasticity to 0, or "
                "choose another model."
            )
            raise InputError(message.format(model=case.settings.type))

    def grow_routes(self, solutions: Sequence[Solution]) -> OfferedRoutes | None:
        """Return the routes on which to solve them all again, with the missing ones added.

        None if none are missing or none can be added, which is so after a bounded number of rounds.
        """
        return None

    def periods(self, case: Case, count: int) -> Periods:
        return Periods(case.slot_names)

    def slot_hours(self, settings: ModelSettings, slots: Sequence[Slot]) -> Floats:
        """Return how long each slot lasts in this model."""
        return np.array([slot.hours for slot in slots])

    def by_slot(self, case: Case, flow: Floats) -> Floats:
        """Sum `flow[item, class, period]` into `[item, class, slot]`."""
        return flow

    def tables(self, case: Case, solutions: Mapping[str, Solution]) -> dict[str, pd.DataFrame]:
        """Make the model's own tables. `solutions` are by scenario name, the baseline first."""
        return {}

    def warnings(self, case: Case, solutions: Mapping[str, Solution]) -> Iterator[Finding]:
        for name, solution in solutions.items():
            if not solution.converged:
                text = tr(
                    'Scenario "{name}" did not converge: its gap is {gap:.1e} after {iterations} '
                    "iterations, not {target_gap:g}. Do not rely on its figures. Allow more "
                    "iterations, or look for links far over capacity."
                )
                yield Finding(
                    "not-converged",
                    text.format(
                        name=name,
                        gap=solution.gap,
                        iterations=solution.iterations,
                        target_gap=case.settings.target_gap,
                    ),
                )
