"""Where an algorithm's layers go, checked first: QGIS replaces a file without a word."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ...core.base.errors import InputError
from ...core.io.inputs import with_companions
from ...core.io.saving.staging import is_same_file, refuse_overwriting
from ...core.results.result_folder import ResultFolder
from ..shell.i18n import tr

_OGR = "ogr:"


@dataclass(frozen=True)
class Destination:
    path: Path
    table: str = ""  # if there is one, the file's other tables stay

    @classmethod
    def of(cls, value: Any, extension: str, context: Any) -> Destination | None:
        """Find an output's file, or None. `parameterAsOutputLayer` would also load the layer."""
        value = getattr(value, "sink", value)
        if isinstance(value, QgsProperty):
            value = value.valueAsString(context.expressionContext())[0]
        if not isinstance(value, str) or value in ("", QgsProcessing.TEMPORARY_OUTPUT):
            return None
        if value.startswith(_OGR):
            uri = QgsDataSourceUri(value.removeprefix(_OGR))
            if uri.database():
                return cls(Path(uri.database()), uri.table())
            value = value.removeprefix(_OGR)
        if value.startswith(("memory:", "postgis:", "postgres:")):
            return None
        path = Path(value.partition("|")[0])
        return cls(path if path.suffix else path.with_name(f"{path.name}.{extension}"))

    @property
    def is_shapefile(self) -> bool:
        return self.path.suffix.lower() == ".shp"

    def touches(self, files: Collection[Path]) -> bool:
        return any(
            is_same_file(part, file) for part in with_companions(self.path) for file in files
        )

    def clashes_with(self, other: Destination) -> bool:
        is_apart = self.table and other.table and self.table.lower() != other.table.lower()
        return not is_apart and self.touches(with_companions(other.path))


def check_destinations(destinations: Mapping[str, Destination], inputs: Collection[Path]) -> None:
    for destination in destinations.values():
        refuse_overwriting(with_companions(destination.path), inputs)
        folder = destination.path.parent
        refuse_results(destinations, [folder / x for x in ResultFolder(folder).file_names()])
    for (first, target), (second, other_target) in combinations(destinations.items(), 2):
        if target.clashes_with(other_target):
            message = tr("{first} and {second} would both be written to {path}. Give each a file.")
            raise InputError(message.format(first=first, second=second, path=other_target.path))


def refuse_results(destinations: Mapping[str, Destination], results: Collection[Path]) -> None:
    for name, destination in destinations.items():
        if destination.touches(results):
            message = tr("{parameter}: {path} is part of a folder of results. Choose another name.")
            raise InputError(message.format(parameter=name, path=destination.path))


def with_stated_encoding(value: Any) -> QgsProcessingOutputLayerDefinition:
    """Ask for UTF-8: a shapefile in the system's encoding gets no .cpg, and is misread abroad."""
    definition = QgsProcessingOutputLayerDefinition(value)
    if str(definition.createOptions.get("fileEncoding") or "system").lower() == "system":
        definition.createOptions = {**definition.createOptions, "fileEncoding": "UTF-8"}
    return definition
