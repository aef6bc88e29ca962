"""Tariffs to charges, on one network."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ..base.arrays import Floats, Ints, or_else
from ..base.errors import InputError, listing
from ..base.i18n import tr
from ..base.progress import Monitor
from ..io.cells import id_text, parse_number
from ..io.tables.pair_values import PairValues
from ..network.selection import link_column
from ..study.sources import Source
from ..study.study import VehicleClass
from ..study.tariff import COMMUTE_KEYS, Tariff, by_slot
from ..study.toll_system import LINKS, PAIRS
from .charges import Charges, SystemCharges
from .fares import fares, link_toll_factors, tax_shares
from .gates import listed_tolls
from .layout import TollLayout


@dataclass(frozen=True)
class Pricing:
    layout: TollLayout
    classes: tuple[VehicleClass, ...]
    slot_count: int
    # By system and table: `toll[its named pair, class, slot]`, NaN where the formula applies.
    listed: dict[tuple[int, Source], Floats] = field(default_factory=dict)
    _km: dict[tuple[int, str | None], Floats] = field(default_factory=dict)

    def charges(self, tariffs: Mapping[str, Tariff]) -> Charges:
        """Price one tariff for every system. The first also prices the roads' `toll` field."""
        layout, parts = self.layout, []
        toll_classes = {c.name: c.toll_class for c in self.classes}
        by_system = [tariffs[x.name].with_toll_classes(toll_classes) for x in layout.systems]
        for index, tariff in enumerate(by_system):
            system = layout.systems[index]
            if system.charge == PAIRS:
                places = np.flatnonzero(layout.pairs.system == index)
                named = layout.pairs_of(index).searchsorted(layout.pairs.named_pair[places])
                toll, user_share = self._pair_fares(index, tariff)[named], np.ones(len(places))
            else:
                places, user_share = layout.link_passages(system)
                toll = self._link_fares(index, tariff) * user_share[:, None, None]
            tax = self._by_class(lambda name, t=tariff: tax_shares(t, name, self.slot_count))
            on_pairs, timing = system.charge == PAIRS, self._timing(tariff)
            parts.append(
                SystemCharges(system.name, on_pairs, places, toll, user_share, tax, timing)
            )
        if layout.roads.toll.any():
            parts.append(self._field_charges(by_system[0]))
        return Charges(tuple(parts), len(layout.pairs.entry), len(layout.network.tail))

    def read_table(
        self, index: int, source: Source, rows: PairValues, may_lack_pairs: bool
    ) -> None:
        """Take in pair tolls for the system at `index`. The table may list other systems' too."""
        if (index, source) not in self.listed:
            layout, shape = self.layout, (len(self.classes), self.slot_count)
            priced = layout.pairs_of(index)
            self.listed[index, source] = listed_tolls(
                rows, layout.roads, layout.named_pairs, priced, shape, may_lack_pairs
            )

    def charged_km(self, index: int, rate_field: str | None) -> Floats:
        """Measure each named pair of the system, or the whole line of each link that it charges."""
        if (index, rate_field) not in self._km:
            layout, system = self.layout, self.layout.systems[index]
            link_km = layout.roads.length_km * self._rates(system.links, rate_field, system.name)
            if system.charge == LINKS:
                km = (link_km / layout.roads.line_share)[system.links]
            elif system.charge != PAIRS:
                km = np.zeros(len(layout.link_passages(system)[0]))
            elif rate_field is None:
                km = layout.named_pairs.distance_km[layout.pairs_of(index)]
            else:
                km = layout.least_sums(link_km, Monitor())[layout.pairs_of(index)]
            self._km[index, rate_field] = km
        return self._km[index, rate_field]

    def _pair_fares(self, index: int, tariff: Tariff) -> Floats:
        by_class = []
        for class_index, vehicle_class in enumerate(self.classes):
            class_tariff = tariff.for_class(vehicle_class.name)
            km = self.charged_km(index, class_tariff.rate_field)
            toll = fares(tariff, vehicle_class.name, km, self.slot_count)
            if class_tariff.pairs is not None:
                listed = self.listed[index, class_tariff.pairs][:, class_index]
                toll = or_else(listed, toll)
            by_class.append(toll)
        return np.stack(by_class, axis=1)

    def _link_fares(self, index: int, tariff: Tariff) -> Floats:
        def of_class(name: str) -> Floats:
            class_tariff, given = tariff.for_class(name), None
            if class_tariff.by_link:
                amounts = [by_slot(x, self.slot_count) for x in class_tariff.by_link.values()]
                named = pd.Index(map(id_text, class_tariff.by_link))
                row = named.get_indexer(self.layout.link_ids(self.layout.systems[index]))
                given = np.array([*amounts, by_slot(np.nan, self.slot_count)])[row]
            km = self.charged_km(index, class_tariff.rate_field)
            return fares(tariff, name, km, self.slot_count, given)

        return self._by_class(of_class).swapaxes(0, 1)

    def _field_charges(self, tariff: Tariff) -> SystemCharges:
        roads, name = self.layout.roads, self.layout.link_toll_system
        links = np.flatnonzero(roads.toll)
        factor = self._by_class(lambda name: link_toll_factors(tariff, name, self.slot_count))
        toll, share = np.multiply.outer(roads.toll[links], factor), roads.line_share[links]
        return SystemCharges(name, False, links, toll, share, 0 * factor, self._timing(tariff))

    def _rates(self, links: Ints, rate_field: str | None, system_name: str) -> Floats:
        """Read what multiplies each link's kilometres; 1 where the column is blank."""
        roads, rates = self.layout.roads, np.ones(len(self.layout.roads.tail))
        if rate_field is None:
            return rates
        where = tr('Toll system "{name}"').format(name=system_name)
        cells = link_column(rate_field, roads, where).to_numpy(object)[links]
        values = [
            parse_number(x.replace(",", ".") if isinstance(x, str) else x, ".") for x in cells
        ]
        if faulty := [link for link, x in zip(links, values) if x is None or x < 0 or np.isinf(x)]:
            message = tr(
                '{where}: "{field}" must be a number of 0 or more. Correct {rows} of {roads}.'
            )
            rows = listing(list(dict.fromkeys(roads.row_name[faulty])))
            raise InputError(
                message.format(where=where, field=rate_field, rows=rows, roads=roads.name)
            )
        rates[links] = np.nan_to_num(np.array(values, float), nan=1.0)
        return rates

    def _by_class(self, of_class: Callable[..., Floats]) -> Floats:
        return np.array([of_class(vehicle_class.name) for vehicle_class in self.classes])

    def _timing(self, tariff: Tariff) -> tuple[Tariff, ...]:
        by_class = (tariff.for_class(vehicle_class.name) for vehicle_class in self.classes)
        return tuple(Tariff(**{key: getattr(x, key) for key in COMMUTE_KEYS}) for x in by_class)
