"""The trips of one slot, on their routes.

A *cell* is the trips of one class, kind of route and OD pair, numbered in that order. A *path* is
a route as one cell uses it. Each cell has a *main* path, its busiest, whose number is the cell's.
The other paths, its *alternatives*, follow those.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...base.compat import NDArray
from .costs import FixedCosts
from .routes import RouteMatrix

# Routes that nobody uses are cleared away once they are this share of all.
_MOST_UNUSED_SHARE = 0.15


@dataclass(frozen=True)
class NewPaths:
    """The paths that a search found, at most one for a cell."""

    routes: RouteMatrix
    cell: Ints
    route: Ints


@dataclass(frozen=True)
class SlotFlows:
    """One slot's paths and flows. Its arrays are never written to, so a warm start holds."""

    shape: tuple[int, int, int]  # classes, kinds and OD pairs
    routes: RouteMatrix
    alternative_cell: Ints
    route: Ints  # [path]
    vehicles: Floats  # [path]
    fixed_min: Floats  # [path]; infinite for the main path of a cell that has no route

    @classmethod
    def empty(cls, shape: tuple[int, int, int], link_count: int, pair_count: int) -> SlotFlows:
        count, routes = int(np.prod(shape)), RouteMatrix.empty_route(link_count, pair_count)
        paths = np.zeros(count, np.intp), np.zeros(count), np.full(count, np.inf)
        return cls(shape, routes, np.empty(0, np.intp), *paths)

    @property
    def cell_count(self) -> int:
        return len(self.route) - len(self.alternative_cell)

    @property
    def alternative_class(self) -> Ints:
        return self.alternative_cell // max(self.shape[1] * self.shape[2], 1)

    @cached_property
    def trips(self) -> Floats:
        return self.by_cell(self.vehicles)

    def by_cell(self, by_path: Floats) -> Floats:
        """Sum the paths' values as `[class, kind, od]`."""
        count = self.cell_count
        sums = by_path[:count] + np.bincount(self.alternative_cell, by_path[count:], count)
        return sums.reshape(self.shape)

    def of_cells(self, by_cell: NDArray[Any]) -> NDArray[Any]:
        """Give each path its cell's value."""
        by_cell = by_cell.ravel()
        return np.concatenate([by_cell, by_cell[self.alternative_cell]])

    def of_classes(self, by_class: NDArray[Any]) -> NDArray[Any]:
        """Give each path its class's value."""
        mains = np.repeat(by_class, self.shape[1] * self.shape[2])
        return np.concatenate([mains, by_class[self.alternative_class]])

    def of_class_routes(self, table: Floats) -> Floats:
        """Give each path its value in `table[class, route]`."""
        offset = self.of_classes(np.arange(self.shape[0], dtype=np.intp) * len(self.routes))
        return table.ravel().take(offset + self.route)

    def by_class_route(self, by_path: Floats) -> Floats:
        """Sum the paths' values as `[class, route]`."""
        classes, count = self.shape[0], len(self.routes)
        offset = self.of_classes(np.arange(classes) * count)
        sums = np.bincount(offset + self.route, by_path, classes * count)
        return sums.astype(float, copy=False).reshape(classes, count)

    def link_pcu(self, vehicles: Floats, pce: Floats) -> Floats:
        """Sum the load on each link from these vehicles on each path."""
        by_route = np.bincount(self.route, vehicles * self.of_classes(pce), len(self.routes))
        return self.routes.loads(by_route.astype(float, copy=False))

    def cost_min(self, time_min: Floats) -> Floats:
        """Return the cost of each path at these link times."""
        return self.routes.sums(time_min).take(self.route) + self.fixed_min

    def least(self, by_path: Floats) -> Floats:
        """Find the least of each cell's paths, as `[class, kind, od]`."""
        count, cell = self.cell_count, self.alternative_cell
        least, values = by_path[:count].copy(), by_path[count:]
        while (is_less := values < least[cell]).any():
            cell, values = cell[is_less], values[is_less]
            least[cell] = values
        return least.reshape(self.shape)

    @cached_property
    def _alternative_share(self) -> Floats:
        trips = self.trips.ravel()[self.alternative_cell]
        return self.vehicles[self.cell_count :] / np.where(trips > 0, trips, 1)

    def mean(self, by_path: Floats) -> Floats:
        """Average over each cell's vehicles, `[class, kind, od]`; with none, take its main path."""
        count, cell = self.cell_count, self.alternative_cell
        excess = self._alternative_share * (by_path[count:] - by_path[cell])
        return (by_path[:count] + np.bincount(cell, excess, count)).reshape(self.shape)

    def spread(self, by_cell: Floats) -> Floats:
        """Spread `by_cell` over the paths, as each cell divides its trips."""
        by_cell, cell = by_cell.ravel(), self.alternative_cell
        alternatives = self._alternative_share * by_cell[cell]
        return np.append(by_cell - np.bincount(cell, alternatives, len(by_cell)), alternatives)

    def with_vehicles(self, vehicles: Floats) -> SlotFlows:
        return replace(self, vehicles=np.maximum(vehicles, 0))

    def with_alternatives(self, cell: Ints, route: Ints, fixed_min: Floats) -> SlotFlows:
        """Add alternatives, which carry nothing yet and come last."""
        return replace(
            self,
            alternative_cell=np.append(self.alternative_cell, cell),
            route=np.append(self.route, route),
            vehicles=np.append(self.vehicles, np.zeros(len(cell))),
            fixed_min=np.append(self.fixed_min, fixed_min),
        )

    def with_paths(self, new: NewPaths, costs: FixedCosts) -> SlotFlows:
        """Add the new paths. In a cell with no trips the new path becomes the main one."""
        routes, position = self.routes.including(new.routes)
        vehicle_class = new.cell // max(self.shape[1] * self.shape[2], 1)
        route = position[new.route]
        fixed_min = costs.of_routes(new.routes)[vehicle_class, new.route]
        is_busy = self.trips.ravel()[new.cell] > 0
        flows = replace(self, routes=routes)
        flows = flows.with_alternatives(new.cell[is_busy], route[is_busy], fixed_min[is_busy])
        idle = new.cell[~is_busy]
        flows.route[idle], flows.fixed_min[idle] = route[~is_busy], fixed_min[~is_busy]
        return flows

    def at_costs(self, costs: FixedCosts) -> SlotFlows:
        """Reprice the flows, and drop the trips of any cell that used a closed link."""
        fixed_min = self.of_class_routes(costs.of_routes(self.routes))
        is_lost = self.by_cell(np.maximum(fixed_min, self.fixed_min)) == np.inf
        is_lost = self.of_cells(is_lost)
        fixed_min[is_lost] = np.inf
        flows = replace(self, vehicles=self.vehicles * ~is_lost, fixed_min=fixed_min)
        return flows.keeping(~is_lost[self.cell_count :])

    def with_busiest_as_main(self) -> SlotFlows:
        on_main = self.vehicles[self.alternative_cell]
        return self.with_other_mains(self.vehicles[self.cell_count :] > on_main)

    def with_other_mains(self, is_candidate: Bools) -> SlotFlows:
        """Swap each cell's main path with the busiest of these alternatives."""
        count, cell = self.cell_count, self.alternative_cell
        if not len(candidates := np.flatnonzero(is_candidate)):
            return self
        candidates = candidates[np.argsort(-self.vehicles[count + candidates], kind="stable")]
        main, first = np.unique(cell[candidates], return_index=True)
        busiest, swapped = count + candidates[first], {}
        for name in ("route", "vehicles", "fixed_min"):
            values = swapped[name] = getattr(self, name).copy()
            values[main], values[busiest] = values[busiest], values[main]
        return replace(self, **swapped)

    def keeping(self, is_kept: Bools) -> SlotFlows:
        """Keep only these of the alternatives."""
        if is_kept.all():
            return self
        count, remaining = self.cell_count, np.flatnonzero(is_kept)
        paths: dict[str, Any] = {
            name: np.append(getattr(self, name)[:count], getattr(self, name)[count:][remaining])
            for name in ("route", "vehicles", "fixed_min")
        }
        return replace(self, alternative_cell=self.alternative_cell[remaining], **paths)

    def without_unused(self) -> SlotFlows:
        flows = self.with_busiest_as_main()
        flows = flows.keeping(flows.vehicles[flows.cell_count :] > 0)
        is_used = np.zeros(len(flows.routes), bool)
        is_used[flows.route] = is_used[0] = True
        if is_used.mean() > 1 - _MOST_UNUSED_SHARE:
            return flows
        routes = flows.routes.take(np.flatnonzero(is_used))
        return replace(flows, routes=routes, route=(np.cumsum(is_used) - 1)[flows.route])
