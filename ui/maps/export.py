"""Exports: styles are made on the main thread, and the files in the background."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from pathlib import Path

from qgis.core import QgsVectorLayer

from ...core.base.errors import InputError
from ...core.base.progress import Monitor
from ...core.io.formats.geopackage import Style
from ...core.io.inputs import input_files
from ...core.results.difference import difference
from ...core.results.exports import export_csv, export_geopackage, export_shapefiles
from ...core.results.names import short_field_names
from ...core.results.result import result_tables
from ...core.results.saved import SavedResult
from ...core.study.outputs import chosen_outputs
from ..shell.i18n import tr
from .layers import MAPS
from .qml import for_rows, style_of, with_field_names
from .style_checks import joined_fields_read
from .styles import Styling
from .view import DIFFERENCE, LINKS, View, expression_filter, has_steps

SHAPEFILE, GEOPACKAGE, CSV = "shapefile", "geopackage", "csv"


def exportable_styles(maps: Mapping[str, QgsVectorLayer]) -> tuple[dict[str, str], list[str]]:
    """Take the QML of each table's layer, and word why any is left out."""
    styles, warnings = {}, []
    for table, layer in maps.items():
        if joined := joined_fields_read(layer):
            message = tr(
                "{layer} is exported without your style, which reads joined fields: {names}. To "
                "keep them, export the layer with QGIS's own Save Features As."
            )
            warnings.append(message.format(layer=layer.name(), names=", ".join(joined)))
        else:
            styles[table] = style_of(layer)
    return styles, warnings


def prepare_export(
    kind: str,
    target: Path,
    saved: SavedResult,
    view: View,
    users_styles: Mapping[str, str],
    names: str | None = None,
) -> Callable[[Monitor], list[str]]:
    """Make the work of one export, which returns notes on the files that were there.

    `target` is a file for a GeoPackage, and otherwise a folder. `users_styles` has the QML of the
    tables that are on the map. `names` chooses among the tables. The difference map goes with
    `links`.
    """
    outputs = chosen_outputs(None, names)
    comparison = view.comparison(saved) if outputs.has_table(LINKS) else None
    maps = [
        name for name in MAPS if (comparison if name == DIFFERENCE else outputs.has_table(name))
    ]
    styling = Styling(saved, view.vehicle_class)
    qml = {table: styling.qml(table) for table in maps} | dict(users_styles)
    styles = _named_styles(saved, view, {x: qml[x] for x in maps}) if kind == GEOPACKAGE else []
    # The result's own files are on the map, and must not be replaced under it.
    inputs = [*input_files(saved.study), saved.geopackage]

    def work(monitor: Monitor) -> list[str]:
        result = saved.load(monitor)
        tables = {name: x for name, x in result_tables(result).items() if outputs.has_table(name)}
        if lacking := [name for name in outputs.tables or () if name not in tables]:
            message = tr("The results in {folder} have no such table to export: {names}.")
            raise InputError(message.format(folder=saved.folder, names=", ".join(lacking)))
        if comparison:
            tables[DIFFERENCE] = difference(result.links, *comparison)
        if kind == SHAPEFILE:
            short = {
                name: with_field_names(qml[name], short_field_names(table.columns.drop("geometry")))
                for name, table in tables.items()
                if name in qml and "geometry" in table
            }
            return export_shapefiles(tables, target, short, inputs, monitor)
        if kind == GEOPACKAGE:
            return export_geopackage(tables, target, styles, inputs, monitor)
        return export_csv(tables, target, inputs, monitor)

    return work


def _named_styles(saved: SavedResult, view: View, maps: Mapping[str, str]) -> list[Style]:
    """Make a style for each scenario and slot that draws it alone, as a table holds them all."""
    scenarios = dict.fromkeys([view.scenario, *(totals["name"] for totals in saved.scenarios)])
    slots = dict.fromkeys([view.slot, *([] if has_steps(saved) else saved.study.slot_names)])
    styles = []
    for table, qml in maps.items():
        for scenario in [""] if table == DIFFERENCE else scenarios:
            for slot in slots:
                rows = {"scenario": scenario, "slot": slot} if scenario else {"slot": slot}
                name = ", ".join(rows.values())
                styles.append(Style(table, name, for_rows(qml, expression_filter(**rows), name)))
    return styles
