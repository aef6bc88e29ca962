"""Warnings about settings that are allowed, but are likely to mislead."""

from __future__ import annotations

from collections.abc import Iterator

from ...base.findings import Finding
from ...base.i18n import tr
from ..study import Study

_ENOUGH_EQUAL_SEGMENTS = 20


def setting_warnings(study: Study) -> Iterator[Finding]:
    if _ignores_slot_length(study):
        text = tr(
            "The slots differ in hours, but at equal cost a short slot draws as many trips as a "
            "long one. Set slot_size to true in the model, or give the slots constants."
        )
        yield Finding("slot-length", text)
    for vehicle_class in study.classes:
        count = vehicle_class.segments
        if vehicle_class.value_of_time_sigma and count and count < _ENOUGH_EQUAL_SEGMENTS:
            text = tr(
                'Class "{name}" is cut into {count} equal segments, so its top {share:.0%} all get '
                "the same value of time. The traffic and revenue of a high toll may be far off. "
                "Leave segments blank to have them follow the tail of the spread."
            )
            yield Finding(
                "few-segments", text.format(name=vehicle_class.name, count=count, share=1 / count)
            )


def _ignores_slot_length(study: Study) -> bool:
    model = study.model
    has_constants = any(slot.constant_min for slot in study.slots) or all(
        any(c.constant_min or ()) or c.constants is not None for c in study.classes
    )
    chooses_slots = model.type != "commute" and model.slot_theta > 0
    hours_differ = len({slot.hours for slot in study.slots}) > 1
    return chooses_slots and hours_differ and not (model.slot_size or has_constants)
