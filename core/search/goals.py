"""What makes one tariff better than another, and what rules one out."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..base.i18n import tr
from ..study.measures import HasUnits, Measure, measures, objectives
from ..study.optimize import AmountName, Constraints

# A solved tariff's figures, each system's revenues, `converged` and `VC_FIGURES`.
Figures = Mapping[str, float]
_OBJECTIVES = {name: (x.key, objective.better) for name, (x, objective) in objectives().items()}
# The fullest watched links, worst first. With the worst alone in view, a search would zigzag.
VC_FIGURES = ("max_vc", *(f"_vc_{rank}" for rank in range(2, 7)))
# Only an answer that rests on missing routes has this figure.
MISSING_ROUTE_TRIPS = "_missing_route_trips"
NOISE = 1e-6  # two figures that differ by a smaller share are as good as equal


@dataclass(frozen=True)
class Limit:
    figure: str
    sign: int  # 1 for a ceiling, -1 for a floor
    bound: float
    name: str = ""  # of the study's constraint; without one it only guides the search
    scale: float = 0.0

    @property
    def slope(self) -> float:
        return self.sign / (self.scale or abs(self.bound) or 1.0)

    def excess(self, figures: Figures) -> float:
        """Measure how far the limit is broken, as a share of its scale; below 0 if it is met."""
        return self.slope * (figures[self.figure] - self.bound)

    def binds(self, figures: Figures) -> bool:
        """Tell whether it is broken, or within 1% of that."""
        return self.excess(figures) > -0.01

    def reason(self, figures: Figures) -> str:
        messages = {
            "revenue": tr(
                "{name}: the revenue is {value:,.0f}, which is {share:.2%} under {bound:,.0f}"
            ),
            "net_revenue": tr(
                "{name}: the revenue is {value:,.0f} after tax, which is {share:.2%} under "
                "{bound:,.0f}"
            ),
            "repaid_share": tr("{name}: the income covers {value:.1%} of the costs by that year"),
            "max_vc": tr(
                "{name}: volume/capacity reaches {value:.3f}, which is {share:.2%} over {bound:g}"
            ),
        }
        message = messages[AmountName.of(self.figure).amount]
        value, share = figures[self.figure], self.excess(figures)
        return message.format(name=self.name, value=value, share=share, bound=self.bound)


@dataclass(frozen=True)
class Goal:
    objective: str
    limits: tuple[Limit, ...] = ()

    @property
    def figure(self) -> str:
        return self.objective if ":" in self.objective else _OBJECTIVES[self.objective][0]

    def measure(self, study: HasUnits) -> Measure:
        system, _, key = self.figure.rpartition(":")
        return measures(study)[key].of_system(system) if system else measures(study)[key]

    @property
    def sign(self) -> int:
        return _OBJECTIVES[AmountName.of(self.objective).amount][1]

    def shortfall(self, figures: Figures) -> float:
        """Sum how far the tariff breaks the limits; 0 if it is feasible."""
        if not figures["converged"] or MISSING_ROUTE_TRIPS in figures:
            return float("inf")
        return sum(max(limit.excess(figures), 0.0) for limit in self.limits)

    def rank(self, figures: Figures) -> tuple[float, float]:
        """Make a key that sorts the best first, and that rounding noise does not decide."""
        cost = self.sign * figures[self.figure]
        return float(f"{self.shortfall(figures):.10g}"), float(f"{cost:.10g}")

    def reasons(self, figures: Figures) -> list[str]:
        named = (limit for limit in self.limits if limit.name)
        broken = [limit.reason(figures) for limit in named if limit.excess(figures) > 0]
        if trips := figures.get(MISSING_ROUTE_TRIPS):
            reason = tr("{trips:,.0f} trips are not offered a cheaper route that they would take")
            broken.append(reason.format(trips=trips))
        return broken + ([] if figures["converged"] else [tr("the model did not converge")])


def is_same(
    first: Figures, second: Figures, names: Sequence[str] = ("revenue", "total_time_min")
) -> bool:
    """Tell whether two tariffs have the same effect, as far as two solves can tell."""
    return all(math.isclose(first[name], second[name], rel_tol=1e-8) for name in names)


def is_clearly_better(goal: Goal, first: Figures, second: Figures, noise: float = NOISE) -> bool:
    """Tell whether the first is better by more than `noise`, which is a share of the figure."""
    shortfall, other_shortfall = goal.shortfall(first), goal.shortfall(second)
    if shortfall or other_shortfall:
        return shortfall < other_shortfall * (1 - noise)
    # A change from the baseline may be near 0, and its error is not.
    size = abs(second[goal.figure]) + (second["revenue"] if goal.figure.endswith("_change") else 0)
    return goal.sign * (second[goal.figure] - first[goal.figure]) > noise * size


def limits_of(constraints: Constraints, max_revenue: float | None) -> tuple[Limit, ...]:
    """List the limits. The floor that is a share applies once the greatest revenue is known."""
    share = constraints.min_revenue_share or 0
    limits = [Limit("revenue", -1, share * (max_revenue or 0), "min_revenue_share")]
    for system, floors in {"": constraints, **constraints.by_system}.items():
        prefix = system and f"{system}:"
        for name, figure, floor in (
            ("min_revenue", "revenue", floors.min_revenue),
            ("min_net_revenue", "net_revenue", floors.min_net_revenue),
            ("redemption", "net_revenue", floors.redemption and floors.redemption.revenue),
        ):
            limits.append(Limit(prefix + figure, -1, floor or 0, prefix + name))
    limits.append(Limit("repaid_share", -1, float(constraints.repaid_by is not None), "repaid_by"))
    limits += [Limit(f, 1, constraints.max_vc or 0, "" if f[0] == "_" else f) for f in VC_FIGURES]
    return tuple(limit for limit in limits if limit.bound)
