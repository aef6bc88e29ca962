"""Which part of a result the maps show."""

from __future__ import annotations

from dataclasses import dataclass, replace

from qgis.core import QgsExpression

from ...core.models.model import Ability
from ...core.models.registry import model_of
from ...core.results.result import marked_as_sketch
from ...core.results.saved import SavedResult
from ...core.study.commute import minutes
from ..shell.i18n import tr

ALL_CLASSES = "pcu"
LINKS, DIFFERENCE, RAMP_PAIRS = "links", "difference", "ramp_pairs"


@dataclass(frozen=True)
class View:
    scenario: str
    slot: str
    vehicle_class: str
    compared_with: str
    map: str = LINKS
    is_playing: bool = False  # the temporal controller picks the step, and not `slot`

    @classmethod
    def first(cls, saved: SavedResult, earlier: View | None = None) -> View:
        """View the baseline in its busiest slot, or what still applies of an earlier view."""
        baseline, study = saved.scenarios[0], saved.study
        busiest = max(zip(baseline["trips_by_slot"], study.slot_names), key=lambda x: x[0])[1]
        busiest = baseline.get("busiest_step", busiest)
        view = cls(baseline["name"], busiest, ALL_CLASSES, baseline["name"])
        if earlier is None:
            return view.of_scenario(saved, view.scenario)
        names = list(baselines(saved))
        view = cls(
            view.scenario,
            earlier.slot if earlier.slot in slot_names(saved) else busiest,
            earlier.vehicle_class if earlier.vehicle_class in study.class_names else ALL_CLASSES,
            view.compared_with,
            LINKS if earlier.map == DIFFERENCE and len(names) < 2 else earlier.map,
            earlier.is_playing and has_steps(saved),
        )
        return view.of_scenario(saved, earlier.scenario if earlier.scenario in names else names[0])

    def of_scenario(self, saved: SavedResult, name: str) -> View:
        """View that scenario, against its own baseline."""
        return replace(self, scenario=name, compared_with=baselines(saved)[name])

    def comparison(self, saved: SavedResult) -> tuple[str, str] | None:
        """Name the two scenarios of the difference map: never one against itself."""
        if self.scenario != self.compared_with:
            return self.scenario, self.compared_with
        first, *others = baseline_of = baselines(saved)
        compared = (x for x in baseline_of if x != self.scenario == baseline_of[x])
        if (name := next(compared, None)) is not None:
            return name, self.scenario
        return (others[0] if self.scenario == first else self.scenario, first) if others else None

    def against_baseline(self, saved: SavedResult) -> str | None:
        """Name the scenario on the map or, for a baseline, the first that is compared with it."""
        baseline_of = {name: other for name, other in baselines(saved).items() if name != other}
        compared = (name for name, other in baseline_of.items() if other == self.scenario)
        return self.scenario if self.scenario in baseline_of else next(compared, None)

    def title(self, table: str, saved: SavedResult) -> str:
        scenarios = (self.comparison(saved) if table == DIFFERENCE else None) or (self.scenario,)
        kind = {LINKS: tr("Congestion"), DIFFERENCE: tr("Change"), RAMP_PAIRS: tr("Ramp pairs")}
        parts = [" − ".join(scenarios)]
        parts += [] if self.is_playing else [self.slot]
        parts += [] if self.vehicle_class == ALL_CLASSES else [self.vehicle_class]
        converged = all(s["converged"] for s in saved.scenarios if s["name"] in scenarios)
        parts += [] if _can(saved, Ability.EQUILIBRIUM) else [tr("not an equilibrium")]
        return flagged(f"{kind[table]}: {', '.join(parts)}", converged, saved.is_sketch)


def baselines(saved: SavedResult) -> dict[str, str]:
    """Give each scenario's baseline. In results that were saved without them, it is the first."""
    first = saved.scenarios[0]["name"]
    return {totals["name"]: totals.get("compared_with", first) for totals in saved.scenarios}


def has_steps(saved: SavedResult) -> bool:
    return _can(saved, Ability.TIME_STEPS)


def _can(saved: SavedResult, ability: Ability) -> bool:
    return model_of(saved.study.model).can(ability)


def slot_names(saved: SavedResult) -> list[str]:
    """List the values in the `slot` column of the links."""
    if not has_steps(saved):
        return saved.study.slot_names
    commute = saved.study.model.commute
    last_min = max(minutes(totals["last_step"]) for totals in saved.scenarios)
    return commute.step_names((last_min - minutes(commute.start)) // commute.step_min + 1)


def flagged(title: str, converged: bool, is_sketch: bool = False) -> str:
    title = marked_as_sketch(title, is_sketch)
    # In front, where a narrow panel cannot cut it off.
    return title if converged else tr("NOT CONVERGED: {}").format(title)


def flagged_for(saved: SavedResult, title: str) -> str:
    """Flag the title of what rests on all the scenarios."""
    converged = all(totals["converged"] for totals in saved.scenarios)
    return flagged(title, converged, saved.is_sketch)


def out_of_date(title: str) -> str:
    return tr("OUT OF DATE: {}").format(title)


def split_flags(title: str) -> tuple[str, str]:
    """Split a title into the warnings that it begins with, and the rest."""
    rest = title
    for flag in (out_of_date(""), flagged("", False), flagged("", True, True)):
        rest = rest.removeprefix(flag)
    return title[: len(title) - len(rest)], rest


def row_filter(**values: str) -> str:
    """Write a layer filter in SQL. Style rules need `expression_filter`, which quotes otherwise."""
    return " AND ".join(
        "\"{}\" = '{}'".format(column, value.replace("'", "''")) for column, value in values.items()
    )


def expression_filter(**values: str) -> str:
    return " AND ".join(
        f'"{column}" = {QgsExpression.quotedString(value)}' for column, value in values.items()
    )
