"""Fills a new study's empty layer pickers from what the project holds."""

from __future__ import annotations

from ...core.io.tables.guess import guess_fields
from ...core.study.sources import DEMAND_FIELDS
from .source_picker import SourcePicker


def choose_likely_layers(roads: SourcePicker, zones: SourcePicker, demand: SourcePicker) -> None:
    lines = [layer for layer in roads.offered() if layer.isSpatial()]
    zone_layers = [
        layer
        for layer in zones.offered()
        if layer.isSpatial()
        and layer not in lines
        and guess_fields(layer.fields().names(), ["zone_id"])
    ]
    zone_layers.sort(
        key=lambda layer: (
            not any(word in layer.name().lower() for word in ("zone", "taz", "ゾーン"))
        )
    )
    tables = [layer for layer in demand.offered() if not layer.isSpatial()]
    tables.sort(key=lambda layer: -len(guess_fields(layer.fields().names(), DEMAND_FIELDS)))
    for picker, layers in ((roads, lines), (zones, zone_layers), (demand, tables)):
        if layers and picker.layer() is None:
            picker.choose(layers[0])
