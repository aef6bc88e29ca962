"""The algorithms that make a study from another format, and write one in it."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingOutputFile,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFile,
)

from ...core.base.errors import InputError
from ..shell.compat import FOLDER_BEHAVIOUR, UNCHECKED_GEOMETRY
from ..shell.i18n import tr
from .algorithm import About, Algorithm

if TYPE_CHECKING:
    from .call import Call


class _Importing(Algorithm):
    def add_outputs(self) -> None:
        self.add_folder(tr("Folder for the study"))
        self.addOutput(QgsProcessingOutputFile("STUDY", tr("Study file")))

    def make_study(self, call: Call, source: Path, **options: Any) -> dict[str, Any]:
        from ...core.jobs.import_study import ImportOptions, import_study

        folder = call.folder()
        study = call.in_background(
            lambda monitor: import_study(source, folder, ImportOptions(**options), monitor)
        )
        call.log(study.notes, study.warnings)
        return {"FOLDER": str(folder), "STUDY": str(study.path)}


class ImportOsm(_Importing):
    about = About(
        "importosm",
        "Import OpenStreetMap",
        "Makes a study with roads, banned turns, toll systems, zones and sketch trips. "
        "Give an extract, or else an extent to fetch from an Overpass server.",
        "The study gets sketch trips. Its tolls are 0 until you set their prices.",
    )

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
        from ..shell.overpass import box_in_degrees, fetch_roads, overpass_address

        folder, extract = call.folder(), call.value("File", "EXTRACT")
        extent = call.value("Extent", "EXTENT")
        if bool(extract) != extent.isNull():
            raise InputError(tr("Give either an extract or an extent."))
        options = {
            "smallest_road": call.text("SMALLEST_ROAD"),
            "cell_km": call.value("Double", "CELL_KM") or None,
            "zones": _table(call, "ZONES"),
            "road_defaults": _table(call, "ROAD_DEFAULTS"),
        }
        if not extract:
            crs = call.value("ExtentCrs", "EXTENT")
            box = box_in_degrees(
                extent, crs if crs.isValid() else QgsCoordinateReferenceSystem("EPSG:4326")
            )
            address = call.text("SERVER") or overpass_address()
            extract = call.in_background(
                lambda monitor: fetch_roads(address, box, folder, monitor.stage)
            )
        return self.make_study(call, Path(extract), **options)


def _table(call: Call, name: str) -> Any:
    from ...core.study.sources import Source
    from ..document.snapshots import LayerSnapshot

    if (features := call.value("Source", name)) is None:
        return None
    features.setInvalidGeometryCheck(UNCHECKED_GEOMETRY)
    snapshot = LayerSnapshot.of_source(features, None)
    return Source(table=call.in_background(snapshot.read), label=snapshot.label)


class ImportNetwork(_Importing):
    about = About(
        "importnetwork",
        "Import TNTP or GMNS",
        "Makes a study from a TNTP _net file and those beside it, or from a GMNS folder.",
        "It writes the roads, zones and trips to the folder, with a study that reads them.",
    )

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

        sources = [path for name in ("TNTP", "GMNS") if (path := call.value("File", name))]
        if len(sources) != 1:
            raise InputError(tr("Give either a TNTP file or a GMNS folder."))
        factors = {
            name.lower(): call.value("Double", name)
            for name in ("DISTANCE_FACTOR", "TOLL_FACTOR")
            if call.value("String", name)
        }
        return self.make_study(
            call, Path(sources[0]), length_unit=call.text("LENGTH_UNIT"), **factors
        )


class _Exporting(Algorithm):
    formats: tuple[str, ...] = ()

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add_study()
        self.add_choice("FORMAT", tr("Format"), [name.upper() for name in self.formats])
        self.add_folder(tr("Export to a folder"))

    def file_format(self, call: Call) -> str:
        return self.formats[call.value("Enum", "FORMAT")]


class ExportNetwork(_Exporting):
    about = About(
        "exportnetwork",
        "Export as GMNS or TNTP",
        "Writes the network and the trips of a study's first scenario.",
    )
    formats = ("gmns", "tntp")

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.jobs import export

        call.run_here(export.ExportNetwork(call.folder(), self.file_format(call)), call.study())
        return {"FOLDER": call.folder_name}


class Skims(_Exporting):
    about = About(
        "skims",
        "Skims",
        "Solves a study, and writes the time, distance and toll between all zones for each "
        "scenario, class and slot.",
    )
    formats = ("csv", "omx")

    def initAlgorithm(self, _configuration: Any = None) -> None:
        super().initAlgorithm()
        self.addOutput(QgsProcessingOutputFile("SKIMS", tr("Skims")))

    def work(self, call: Call) -> dict[str, Any]:
        from ...core.jobs.export import ExportSkims

        job = ExportSkims(call.folder(), self.file_format(call))
        call.run(job, call.study())
        path = job.folder / f"skims.{job.file_format}"
        return {"FOLDER": call.folder_name, "SKIMS": str(path)}
