"""Which columns of an OD table hold a class's trips, and which name each row's class and slot."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from ...base.account import BY_VALUES, CHOSEN, SAME_NAME
from ...base.arrays import Ints
from ...base.errors import InputError, listing
from ...base.i18n import tr
from ...study.study import Study, VehicleClass
from ..cells import clean_text, heading_key, is_number
from ..tables.amount_columns import amount_column, holds_amounts
from ..tables.groups import EVERY, by_label, group_column, is_lone_hour, labels_in
from ..tables.table import Fields, Table
from ..vocabulary import candidates, is_total, means

OTHER, TOTAL = -2, -3  # a row of a class or slot that is not asked for, and a row of sums
_STEMS = ("trips", "volume", "demand", "flow", "交通量", "台数", "トリップ数")
_ALL = {"all", "allday", "daily", "全車", "全車種", "終日", "全日"}
_GROUP_WORDS = re.compile(
    r"(?<![a-z])(cars?|autos?|trucks?|hgvs?|lgvs?|vans?|bus(es)?|lorry|lorries|heavy|light|sov|hov"
    r"|am|pm|ip|md|peak|offpeak|night)(?![a-z])|乗用|貨物|大型|中型|小型|普通|バス|朝|昼|夕|夜"
)


def row_groups(
    table: Table, kind: str, names: Sequence[str], needed: Sequence[str], fields: Fields
) -> Ints:
    """Find each row's "class" or "slot" among the names, or `EVERY`, `OTHER` or `TOTAL`.

    `needed` are the names whose trips come from this table.
    """
    heading = table.find(kind, fields, loosely=False)
    if heading is None and kind not in fields:
        heading = _by_values(table, kind, names)
    if heading is None:
        return np.full(len(table.frame), EVERY)
    codes, cells = pd.factorize(table.ids(heading))
    known = by_label(names)
    groups = np.array([known.get(cell.casefold(), OTHER) for cell in cells], np.intp)
    is_sum = np.array([is_total(cell) or heading_key(cell) in _ALL for cell in cells], bool)
    if not is_sum.all():
        groups[is_sum & (groups == OTHER)] = TOTAL
    unknown = listing([f'"{cell}"' for cell in cells[groups == OTHER]])
    absent = [name for name in needed if names.index(name) not in groups]
    words = {"name": table.name, "heading": heading, "kind": kind, "listed": unknown}
    remedy = tr(
        'Use the study\'s names ({names}) in it, or set "{kind}" to null under "fields".'
    ).format(names=listing(names, 12), kind=kind)
    if (groups < 0).all() and (kind == "slot" or len(needed) == 1 or len(cells) == 1):
        if (groups == OTHER).sum() > 1 or len(needed) > 1:
            text = tr(
                '{name}: the column "{heading}" holds {listed}, which is no {kind} of the study, '
                "so its rows were added up as if it were not there."
            )
            table.findings.warn("doubtful-reading", f"{text.format(**words)} {remedy}")
        return np.where(groups == TOTAL, TOTAL, EVERY)[codes]
    if absent and (kind == "class" or unknown):
        text = tr('{name}: the column "{heading}" has no row for the {kind} {absent}.')
        raise InputError(f"{text.format(**words, absent=listing(absent))} {remedy}")
    if absent:
        text = tr('{name}: the column "{heading}" has no row for the {kind} {absent}.')
        table.findings.warn("missing-data", text.format(**words, absent=listing(absent)))
    table.fault((cells == "")[codes], tr('"{heading}" is blank. Fill it in.').format(**words))
    message = tr("the study has no such {kind}, so these trips are left out.")
    table.warn(
        "rows-left-out",
        ((groups == OTHER) & (cells != ""))[codes],
        message.format(kind=kind),
        heading,
    )
    return groups[codes]


def _by_values(table: Table, kind: str, names: Sequence[str]) -> Any:
    known = {label for label in by_label(names) if not is_number(label)}
    for heading in table.unread():
        labels = labels_in(table, heading)
        if labels & known and (labels <= known or means(heading, kind)):
            table.account.take(kind, heading, BY_VALUES)
            return heading
    return None


def named_columns(table: Table, vehicle_class: VehicleClass, study: Study) -> list[Any]:
    """Find the class's column, or its column for each slot: as chosen, or by the class's name."""
    name, slots, demand = vehicle_class.name, study.slot_names, vehicle_class.demand
    if demand.slot_fields:
        columns = [table.required(s, {s: f}) for s, f in zip(slots, demand.slot_fields)]
    elif demand.fields.get("trips"):
        columns = [table.required("trips", demand.fields)]
    else:
        columns = _for_each_slot(table, slots, name) or [group_column(table, _STEMS, name)]
        return [] if None in columns else _taken(table, columns, name, slots, SAME_NAME)
    return _taken(table, columns, name, slots, CHOSEN)


def common_columns(table: Table, study: Study, class_name: str, is_exclusive: bool) -> list[Any]:
    """Find the trips of the classes that have no column: one column, or one for each slot.

    `is_exclusive` if the rows are told apart by class, or only one class reads the table.
    """
    slots = study.slot_names
    numeric = [heading for heading in table.unread() if holds_amounts(table, heading)]
    by_slot = [] if is_lone_hour(slots) else _for_each_slot(table, slots)
    is_plain = bool(by_slot) or table.column("trips") is not None
    has_class_column = any(
        group_column(table, _STEMS, name, slot) is not None
        for name in study.class_names
        for slot in ("", slots[0])
    )
    # A guess would give each class the same column, or the total.
    if has_class_column or not (is_exclusive or is_plain or len(numeric) < 2):
        message = tr(
            '{name} has no column for class "{class_name}". Name one so, or choose its trips '
            "field from: {listed}."
        )
        listed = listing(numeric or list(table.frame.columns), 20)
        raise InputError(message.format(name=table.name, class_name=class_name, listed=listed))
    if by_slot:
        return _taken(table, by_slot, "", slots, SAME_NAME)
    return [amount_column(table, "trips", {})]


def _for_each_slot(table: Table, slots: Sequence[str], *class_name: str) -> list[Any]:
    columns = [group_column(table, _STEMS, *class_name, slot) for slot in slots]
    absent = [slot for slot, heading in zip(slots, columns) if heading is None]
    has_total = group_column(table, _STEMS, *class_name or ["trips"]) is not None
    if 0 < len(absent) < len(slots) and not has_total:
        message = tr(
            "{name} has a column for some slots, but none for {listed}. Add it, or choose the "
            'columns with "slot_fields".'
        )
        raise InputError(message.format(name=table.name, listed=listing(absent)))
    return [] if absent else columns


def _taken(table: Table, columns: list[Any], name: str, slots: list[str], why: str) -> list[Any]:
    for heading, slot in zip(columns, slots if len(columns) > 1 else [""]):
        table.account.take(" ".join(filter(None, ["trips", name, slot])), heading, why)
    return columns


def warn_of_unread(table: Table, study: Study, classes: Sequence[VehicleClass]) -> None:
    """Warn of columns that may split or weight the trips. A choice in `fields` settles it."""
    fields, unread = classes[0].demand.fields, table.unread()
    doubtful = [
        heading
        for kind, names in (("class", study.class_names), ("slot", study.slot_names))
        if kind not in fields and kind not in table.account.columns
        for heading in unread
        if (means(heading, kind) or (len(names) > 1 and _names_only(table, heading, names)))
        and len(labels_in(table, heading)) > 1
    ]
    if not all(c.demand.fields.get("trips") or c.demand.slot_fields for c in classes):
        doubtful += candidates(unread, "weight")
        is_whole = "trips" in table.account.columns and len(classes) == len(study.slots) == 1
        doubtful += [
            heading
            for heading in ([] if is_whole else unread)
            if _GROUP_WORDS.search(clean_text(heading).casefold()) and holds_amounts(table, heading)
        ]
    if doubtful:
        message = tr(
            "{name}: these columns are not read, though they may split or weight the trips: "
            '{listed}. Name them after the study\'s classes and slots, or choose "trips", '
            '"class" and "slot" under "fields".'
        )
        listed = listing([f'"{heading}"' for heading in dict.fromkeys(doubtful)], 12)
        table.findings.warn("unread-data", message.format(name=table.name, listed=listed))


def _names_only(table: Table, heading: Any, names: Sequence[str]) -> bool:
    return labels_in(table, heading).issubset(by_label(names))
