"""The algorithms that make a study from another format, and write one in it."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingOutputFile,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
)

from ..shell.compat import FOLDER_BEHAVIOUR, UNCHECKED_GEOMETRY
from ..shell.i18n import tr
from .algorithm import Algorithm, study_help

if TYPE_CHECKING:
    from .call import Call


class _Importing(Algorithm):
    def add_number(self, name: str, label: str) -> None:
        self.addParameter(
            QgsProcessingParameterNumber(
                name, label, QgsProcessingParameterNumber.Type.Double, optional=True, minValue=0
            )
        )

    def add_outputs(self) -> None:
        self.add_folder(tr("Folder for the study"))
        self.addOutput(QgsProcessingOutputFile("STUDY", tr("Study file")))

    def make_study(self, call: Call, source: Path, folder: Path, **options: Any) -> dict[str, Any]:
        from ...core.jobs.import_study import ImportOptions, import_study

        study = call.in_background(
            lambda monitor: import_study(source, folder, ImportOptions(**options), monitor)
        )
        call.log(study.notes, study.warnings)
        return {"FOLDER": str(folder), "STUDY": str(study.path)}


class ImportOsm(_Importing):
    id_in_provider = "importosm"

    def displayName(self) -> str:
        return tr("Import OpenStreetMap")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes a study with roads, banned turns, toll systems, zones and sketch trips. "
                "Give an extract, or else an extent to fetch from an Overpass server."
            ),
            tr("The study gets sketch trips. Its tolls are 0 until you set their prices."),
        ]

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.addParameter(QgsProcessingParameterFile("EXTRACT", tr("An extract"), optional=True))
        self.addParameter(
            QgsProcessingParameterExtent("EXTENT", tr("Or an extent to fetch"), optional=True)
        )
        self.add_name("SERVER", tr("The address of an Overpass server"))
        self.add_name(
            "SMALLEST_ROAD", tr("Smallest class of road, such as tertiary or residential")
        )
        self.add_layer("ZONES", tr("Zones, in place of a grid"))
        self.add_layer("ROAD_DEFAULTS", tr("Default speeds and capacities"))
        self.add_number("CELL_KM", tr("Size of the grid's squares (km)"))
        self.add_outputs()

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.base.errors import InputError
        from ..shell.overpass import box_in_degrees, fetch_roads, overpass_address

        folder, extract = call.folder(), call.value("File", "EXTRACT")
        extent = call.value("Extent", "EXTENT")
        if bool(extract) != extent.isNull():
            raise InputError(tr("Give either an extract or an extent."))
        options = {
            "smallest_road": call.value("String", "SMALLEST_ROAD").strip() or None,
            "cell_km": call.value("Double", "CELL_KM") or None,
            "zones": _table(call, "ZONES"),
            "road_defaults": _table(call, "ROAD_DEFAULTS"),
        }
        if not extract:
            crs = call.value("ExtentCrs", "EXTENT")
            box = box_in_degrees(
                extent, crs if crs.isValid() else QgsCoordinateReferenceSystem("EPSG:4326")
            )
            address = call.value("String", "SERVER").strip() or overpass_address()
            extract = call.in_background(
                lambda monitor: fetch_roads(address, box, folder, monitor.stage)
            )
        return self.make_study(call, Path(extract), folder, **options)


def _table(call: Call, name: str) -> Any:
    from ...core.study.sources import Source
    from ..document.snapshots import LayerSnapshot

    if (features := call.value("Source", name)) is None:
        return None
    features.setInvalidGeometryCheck(UNCHECKED_GEOMETRY)
    snapshot = LayerSnapshot.of_source(features, None)
    return Source(table=call.in_background(snapshot.read), label=snapshot.label)


class ImportNetwork(_Importing):
    id_in_provider = "importnetwork"

    def displayName(self) -> str:
        return tr("Import TNTP or GMNS")

    def paragraphs(self) -> list[str]:
        return [
            tr("Makes a study from a TNTP _net file and those beside it, or from a GMNS folder."),
            tr("It writes the roads, zones and trips to the folder, with a study that reads them."),
        ]

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.addParameter(QgsProcessingParameterFile("TNTP", tr("A TNTP _net file"), optional=True))
        self.addParameter(
            QgsProcessingParameterFile(
                "GMNS", tr("Or a GMNS folder"), FOLDER_BEHAVIOUR, optional=True
            )
        )
        self.add_name("LENGTH_UNIT", tr("Length unit: km, m, mi or ft (blank: as the files say)"))
        self.add_number("DISTANCE_FACTOR", tr("TNTP: minutes for each unit of length"))
        self.add_number("TOLL_FACTOR", tr("TNTP: minutes for each unit of toll"))
        self.add_outputs()

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.base.errors import InputError

        sources = [path for name in ("TNTP", "GMNS") if (path := call.value("File", name))]
        if len(sources) != 1:
            raise InputError(tr("Give either a TNTP file or a GMNS folder."))
        factors = {
            name.lower(): call.value("Double", name)
            for name in ("DISTANCE_FACTOR", "TOLL_FACTOR")
            if call.value("String", name)
        }
        folder, unit = call.folder(), call.value("String", "LENGTH_UNIT")
        return self.make_study(call, Path(sources[0]), folder, length_unit=unit or None, **factors)


class _Exporting(Algorithm):
    formats: tuple[str, ...] = ()  # scripts choose by number, so the order must stay

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_study()
        names = [name.upper() for name in self.formats]
        self.addParameter(QgsProcessingParameterEnum("FORMAT", tr("Format"), names, defaultValue=0))
        self.add_folder(tr("Export to a folder"))

    def file_format(self, call: Call) -> str:
        return self.formats[call.value("Enum", "FORMAT")]


class ExportNetwork(_Exporting):
    id_in_provider, formats = "exportnetwork", ("gmns", "tntp")

    def displayName(self) -> str:
        return tr("Export as GMNS or TNTP")

    def paragraphs(self) -> list[str]:
        return [tr("Writes the network and the trips of a study's first scenario."), study_help()]

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.jobs import export

        call.run_here(export.ExportNetwork(call.folder(), self.file_format(call)), call.study())
        return {"FOLDER": call.value("String", "FOLDER")}


class Skims(_Exporting):
    id_in_provider, formats = "skims", ("csv", "omx")

    def displayName(self) -> str:
        return tr("Skims")

    def paragraphs(self) -> list[str]:
        text = tr(
            "Solves a study, and writes the time, distance and toll between all zones for each "
            "scenario, class and slot."
        )
        return [text, study_help()]

    def initAlgorithm(self, _configuration: Any = None) -> None:
        super().initAlgorithm()
        self.addOutput(QgsProcessingOutputFile("SKIMS", tr("Skims")))

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.jobs.export import ExportSkims

        job = ExportSkims(call.folder(), self.file_format(call))
        call.run(job, call.study())
        path = job.folder / f"skims.{job.file_format}"
        return {"FOLDER": call.value("String", "FOLDER"), "SKIMS": str(path)}
