"""The routes that the logit model chooses among."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Bools, Floats, Ints, add_by, aligned, batches, padded
from ...base.progress import Monitor, thread_count
from .paths import Paths


@dataclass(frozen=True)
class RouteSet:
    """The routes of the classes that may use the same links.

    Links make up legs. The routes of the OD pairs `ods` are made of *items*: a surface leg, or a
    ramp pair as a route's first, second or later entry.
    """

    classes: Ints
    is_open: Bools  # [link]
    ods: Ints
    legs: list[Paths]
    routes: list[Paths]
    item_leg: Ints
    pair_items: slice  # the last ones
    item_pair: Ints  # [pair item]
    earlier_entries: Ints  # [pair item]
    toll_free_leg: Ints  # [od]; -1 where there is none
    is_compiled: bool

    def widened(self, by_column: Floats) -> Floats:
        """Pad the array to as many columns as the graphs sweep."""
        return padded(by_column) if self.is_compiled else by_column

    def copy_to_items(self, by_leg: Floats, class_count: int, monitor: Monitor) -> Floats:
        """Copy `value[leg, slot]` to `value[item, class and slot]`, widened."""
        slots = np.tile(np.arange(by_leg.shape[1]), class_count)
        if not self.is_compiled:
            return by_leg.take(slots, axis=1).take(self.item_leg, axis=0)
        from .sweep_kernels import copy_to_items

        slots = padded(slots[None])[0].astype(np.intp)
        out = aligned((len(self.item_leg), len(slots)))
        parts = batches(len(out), 1 + len(out) // thread_count())
        monitor.map(
            lambda rows: copy_to_items(by_leg, self.item_leg[rows], slots, out[rows]), parts
        )
        return out

    def add_to_legs(self, by_item: Floats, class_weight: Floats, slot_count: int) -> Floats:
        """Sum a widened `flow[item, class and slot]` into the weighted `flow[leg, slot]`."""
        shape = sum(len(graph.targets) for graph in self.legs), slot_count
        if self.is_compiled:
            from .sweep_kernels import add_to_legs

            add_to_legs(by_item, self.item_leg, class_weight, out := np.full(shape, 0.0))
            return out
        by_class = by_item.reshape(len(by_item), len(class_weight), slot_count)
        return add_by(self.item_leg, np.einsum("ics,c->is", by_class, class_weight), shape[0])
