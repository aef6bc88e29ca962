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
from ...core.io.staging import is_same_file, refuse_overwriting
from ...core.results.folder import saved_files
from ..shell.i18n import tr

_OGR = "ogr:"


@dataclass(frozen=True)
class Destination:
    path: Path
    table: str = ""  # if there is one, the file's other tables stay

    @classmethod
    def of(cls, value: Any, extension: str, context: Any) -> Destination | None:
        """None for what is not a file. `parameterAsOutputLayer` would also load the layer."""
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
        return any(is_same_file(own, file) for own in with_companions(self.path) for file in files)

    def clashes_with(self, other: Destination) -> bool:
        is_apart = self.table and other.table and self.table.lower() != other.table.lower()
        return not is_apart and self.touches(with_companions(other.path))


def check_destinations(destinations: Mapping[str, Destination], inputs: Collection[Path]) -> None:
    for own in destinations.values():
        refuse_overwriting(with_companions(own.path), inputs)
        refuse_results(destinations, saved_files(own.path.parent))
    for (first, one), (second, other) in combinations(destinations.items(), 2):
        if one.clashes_with(other):
            message = tr("{first} and {second} would both be written to {path}. Give each a file.")
            raise InputError(message.format(first=first, second=second, path=other.path))


def refuse_results(destinations: Mapping[str, Destination], results: Collection[Path]) -> None:
    for name, own in destinations.items():
        if own.touches(results):
            message = tr("{parameter}: {path} is part of a folder of results. Choose another name.")
            raise InputError(message.format(parameter=name, path=own.path))


def with_stated_encoding(value: Any) -> QgsProcessingOutputLayerDefinition:
    """A shapefile in the system's encoding gets no .cpg, and is misread on another system."""
    definition = QgsProcessingOutputLayerDefinition(value)
    if str(definition.createOptions.get("fileEncoding") or "system").lower() == "system":
        definition.createOptions = {**definition.createOptions, "fileEncoding": "UTF-8"}
    return definition
