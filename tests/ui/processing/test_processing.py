"""The algorithms, from scripts, the toolbox's dialog, a model and batch mode."""

import json
import shutil

import processing
import pytest
from actions import add_layer, click, layer_names, pause, screenshot, wait_until
from builders import CASES
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)

from tollscape.core.io.saving.job_folder import MANIFEST

RING = CASES.parents[1] / "resources" / "examples" / "ring-radial"
STUDY = str(RING / "study.json")
EXPECTED = json.loads((CASES / "ring-radial/two-class.expected.json").read_text())["scenarios"]
TEMPORARY = "TEMPORARY_OUTPUT"
pytestmark = pytest.mark.usefixtures("dock")


@pytest.fixture(autouse=True)
def in_this_process(request, monkeypatch):
    """Starting the child takes longer than solving so small a study. One test has it."""
    if "dialog" not in request.node.name:
        monkeypatch.setenv("TOLLSCAPE_KERNELS", "numpy")


def run(name, **values):
    return processing.run(f"tollscape:{name}", values)


def labels(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def test_the_ids_parameters_and_outputs_stay_and_have_help():
    study = ["STUDY", "ROADS", "ZONES", "DEMAND"]
    solved = [
        "SLOT",
        "TABLES",
        "FORMATS",
        "FOLDER",
        "LINKS",
        "RAMP_PAIRS",
        "SUMMARY",
        "TOLL_SYSTEMS",
        "CASH_FLOW",
    ]
    expected = {
        "mapscenario": [*study, "SCENARIO", "LINES", "GATES"],
        "checknetwork": [*study, "FINDINGS"],
        "buildramppairs": [*study, "SCENARIO", "RAMP_PAIRS"],
        "runstudy": [*study, "SCENARIO", *solved],
        "optimize": [*study, "SCHEDULER", *solved, "SEARCH"],
        "compare": ["RESULTS", "SCENARIO", "COMPARED_WITH", "SLOT", "DIFFERENCE"],
        "maketrips": [
            *study,
            "ZONE_DATA",
            "METHOD",
            "MEAN_TRIP_MIN",
            "FOLDER",
            "DESIRE_LINES",
            "TRIP_ENDS",
        ],
        "fittrips": [*study, "COUNTS", "FOLDER", "DESIRE_LINES", "TRIP_ENDS"],
        "maptrips": [*study, "SCENARIO", "DESIRE_LINES", "TRIP_ENDS"],
        "export": ["RESULTS", "FORMAT", "FOLDER", "TABLES"],
        "importosm": [
            "EXTRACT",
            "EXTENT",
            "SERVER",
            "SMALLEST_ROAD",
            "ZONES",
            "ROAD_DEFAULTS",
            "CELL_KM",
            "FOLDER",
        ],
        "importnetwork": [
            "TNTP",
            "GMNS",
            "LENGTH_UNIT",
            "DISTANCE_FACTOR",
            "TOLL_FACTOR",
            "FOLDER",
        ],
        "validate": [*study, "COUNTS", "COMPARE", "FOLDER", "COUNT_COMPARISON"],
        "calibrate": [*study, "COUNTS", "FIT", "FOLDER"],
        "selectlink": [
            *(*study, "LINKS", "NODES", "SCENARIO", "SLOT"),
            *("FOLDER", "SELECTED_LINKS", "SELECTED_ODS"),
        ],
        "exportnetwork": [*study, "FORMAT", "FOLDER"],
        "skims": [*study, "FORMAT", "FOLDER"],
    }
    algorithms = QgsApplication.processingRegistry().providerById("tollscape").algorithms()
    assert {a.name(): [p.name() for p in a.parameterDefinitions()] for a in algorithms} == expected
    assert all(len(own.shortHelpString()) > 100 for own in algorithms)


def test_the_dialog_runs_in_the_background_and_loads_styled_layers():
    dialog = processing.createAlgorithmDialog(
        "tollscape:runstudy", {"STUDY": STUDY, "SCENARIO": "Low tolls"}
    )
    dialog.show()
    screenshot("processing-dialog", dialog)
    click(dialog.runButton())
    wait_until(lambda: len(layer_names()) == 2)
    pause()
    assert dialog.results()["REVENUE"] == pytest.approx(EXPECTED[1]["revenue"], rel=1e-6)
    (links,) = QgsProject.instance().mapLayersByName("Congestion: Low tolls, peak")
    assert (links.featureCount(), "Over 1.0" in labels(links)) == (112, True)
    dialog.close()


def test_check_and_ramp_pairs_read_the_layer_given():
    roads = add_layer(RING / "roads.shp")
    assert run("checknetwork", STUDY=STUDY)["ERRORS"] == 0
    pairs = run("buildramppairs", STUDY=STUDY, SCENARIO="Low tolls", RAMP_PAIRS=TEMPORARY)
    rows = list(pairs["RAMP_PAIRS"].getFeatures())
    assert len(rows) == pairs["COUNT"] == 56
    assert {(row["toll_small_early"], row["toll_large_peak"]) for row in rows} == {(0, 600)}

    roads.startEditing()
    roads.changeAttributeValue(7, roads.fields().indexOf("capacity"), -5)
    loaded = processing.runAndLoadResults(
        "tollscape:checknetwork", {"STUDY": STUDY, "ROADS": roads, "FINDINGS": TEMPORARY}
    )
    with pytest.raises(QgsProcessingException, match='Layer "roads", feature 7'):
        run("runstudy", STUDY=STUDY, ROADS=roads, FOLDER=TEMPORARY)
    roads.rollBack()
    findings = QgsProject.instance().mapLayer(loaded["FINDINGS"])
    assert (loaded["ERRORS"], findings.featureCount(), labels(findings)[0]) == (1, 1, "Error")


def test_optimize(tmp_path):
    shutil.copytree(CASES / "ring-radial", tmp_path / "in")
    found = run(
        "optimize",
        STUDY=str(tmp_path / "in/optimize.json"),
        FOLDER=str(tmp_path / "out"),
        SEARCH=TEMPORARY,
    )
    assert found["FEASIBLE"] and found["REVENUE"] >= 40e6 and found["TOTAL_TIME_MIN"] <= 2_665_600
    assert next(found["SEARCH"].getFeatures())["base peak"] == pytest.approx(633, abs=2)


def test_fewer_tables_are_written_and_the_layers_are_still_filled(tmp_path):
    folder, export = str(tmp_path / "run"), {"FORMAT": 2, "FOLDER": str(tmp_path / "export")}
    layers = {"LINKS": TEMPORARY, "SUMMARY": TEMPORARY}
    outputs = run("runstudy", STUDY=STUDY, FOLDER=folder, TABLES="links", FORMATS="gpkg", **layers)
    assert outputs["FOLDER"] == folder and outputs["SUMMARY"].featureCount() == len(EXPECTED)
    files = {path.name for path in (tmp_path / "run").iterdir()} - {MANIFEST}
    assert files == {"summary.json", "study-as-run.json", "results.gpkg"}
    change = run("compare", RESULTS=folder, DIFFERENCE=TEMPORARY)["DIFFERENCE"]
    assert change.featureCount() == outputs["LINKS"].featureCount() > 0
    with pytest.raises(QgsProcessingException, match="this needs: ramp_pairs, unassigned"):
        run("export", RESULTS=folder, **export)
    run("runstudy", STUDY=STUDY, FOLDER=folder, FORMATS="gpkg")
    run("export", RESULTS=folder, TABLES="indicators", **export)
    assert {path.name for path in (tmp_path / "export").iterdir()} == {"indicators.csv", MANIFEST}


def test_a_model_chains_run_compare_and_export(tmp_path):
    model, source = QgsProcessingModelAlgorithm("chain"), QgsProcessingModelChildParameterSource
    results = source.fromChildOutput("run", "FOLDER")
    for name, algorithm, values in [
        ("run", "runstudy", {"STUDY": STUDY}),
        ("compare", "compare", {"RESULTS": results, "SCENARIO": "Low tolls", "SLOT": "late"}),
        *[
            (
                f"export{n}",
                "export",
                {"RESULTS": results, "FORMAT": n, "FOLDER": str(tmp_path / str(n))},
            )
            for n in range(4)
        ],
    ]:
        child = QgsProcessingModelChildAlgorithm(f"tollscape:{algorithm}")
        child.setChildId(name)
        for key, value in values.items():
            child.addParameterSources(
                key, [value if value is results else source.fromStaticValue(value)]
            )
        if name == "compare":
            output = QgsProcessingModelOutput("change")
            output.setChildId(name)
            output.setChildOutputName("DIFFERENCE")
            child.setModelOutputs({"change": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    (destination,) = model.destinationParameterDefinitions()
    processing.run(model, {destination.name(): str(tmp_path / "change.shp")})

    change = QgsVectorLayer(str(tmp_path / "change.shp"), "change", "ogr")
    assert change.featureCount() == 112
    assert "More traffic" in labels(change)
    assert change.renderer().usedAttributes(QgsRenderContext()) <= set(change.fields().names())
    for pattern in ("0/results.gpkg", "1/*.qml", "2/links.csv", "3/report.html", "3/*.xlsx"):
        assert list(tmp_path.glob(pattern)), pattern


def test_batch_mode(tmp_path):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("tollscape:runstudy")
    dialog = BatchAlgorithmDialog(algorithm)
    panel = dialog.mainWidget()
    panel.addRow()
    for row, scenario in enumerate(["Flat 700", "Low tolls"]):
        values = {"STUDY": STUDY, "SCENARIO": scenario}
        for wrapper in filter(None, panel.wrappers[row]):
            if (name := wrapper.parameterDefinition().name()) in values:
                wrapper.setParameterValue(values[name], QgsProcessingContext())
        for name, file in (
            ("FOLDER", "out"),
            ("LINKS", "links.gpkg"),
            ("SUMMARY", "totals.csv"),
            ("RAMP_PAIRS", "pairs.gpkg"),
        ):
            panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column[name]).setValue(
                str(tmp_path / f"{row}-{file}")
            )
    dialog.show()  # a hidden one deletes itself when a row ends
    dialog.runAlgorithm()
    # Later versions of QGIS run the rows as tasks, which must not outlive their dialog.
    wait_until(lambda: (tmp_path / "1-links.gpkg").exists() and dialog.runButton().isEnabled())
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
    dialog.close()
    for row, scenario in enumerate(["Flat 700", "Low tolls"]):
        links = QgsVectorLayer(str(tmp_path / f"{row}-links.gpkg"), "", "ogr")
        assert {feature["scenario"] for feature in links.getFeatures()} == {scenario}


def test_cancelling_writes_nothing(tmp_path):
    class Impatient(QgsProcessingFeedback):
        def setProgressText(self, text):
            if text.startswith("Solving"):
                self.cancel()

    values = {"STUDY": STUDY, "FOLDER": str(tmp_path)}
    assert processing.run("tollscape:runstudy", values, feedback=Impatient()) == {}
    assert list(tmp_path.iterdir()) == []


class Log(QgsProcessingFeedback):
    text = ""

    def setProgressText(self, text):
        self.text += text

    def pushInfo(self, text):
        self.text += text


def refused(message, name, **values):
    log = Log()
    with pytest.raises(QgsProcessingException, match=message):
        processing.run(f"tollscape:{name}", values, feedback=log)
    assert "Reading the data" not in log.text


def contents(folder):
    return {file: file.read_bytes() for file in folder.rglob("*") if file.is_file()}


@pytest.fixture
def ring(tmp_path):
    """A copy that is quick to solve."""
    folder = shutil.copytree(RING, tmp_path / "ring")
    document = json.loads((folder / "study.json").read_text())
    document["model"]["gap"] = 1e-2
    (folder / "study.json").write_text(json.dumps(document))
    return folder


def test_no_output_replaces_an_input_a_result_or_another_output(ring):
    study, out, both = str(ring / "study.json"), ring / "out", str(ring / "both.gpkg")
    tables = {
        name: f"ogr:dbname='{both}' table=\"{name}\" (geom)" for name in ("LINKS", "RAMP_PAIRS")
    }
    run("runstudy", STUDY=study, FOLDER=str(out), **tables)
    assert QgsVectorLayer(f"{both}|layername=LINKS").featureCount() == 112
    shutil.copy(ring / "demand.csv", ring / "links.csv")
    filtered = QgsVectorLayer(str(ring / "links.csv"))
    filtered.setSubsetString("origin = '1'")
    before, new = contents(ring), ring / "new"
    for message, values in [
        ("roads.shp is an input", {"LINKS": str(ring / "roads.shp")}),
        ("roads.dbf is an input", {"SUMMARY": str(ring / "roads.dbf")}),
        ("demand.csv is an input", {"SUMMARY": str(out / ".." / "demand.csv")}),
        ("links.csv is an input", {"DEMAND": str(ring / "links.csv"), "FOLDER": str(ring)}),
        ("links.csv is an input", {"DEMAND": filtered, "FOLDER": str(ring)}),
        ("links.csv is an input", {"DEMAND": filtered, "LINKS": str(ring / "links.csv")}),
        ("part of a folder of results", {"LINKS": str(new / "links.csv")}),
        ("part of a folder of results", {"LINKS": str(new / "results")}),
        ("part of a folder of results", {"SUMMARY": str(out / "indicators.csv")}),
        ("both be written", {"LINKS": both, "SUMMARY": both}),
        ("both be written", {"LINKS": tables["LINKS"], "SUMMARY": both}),
        ("both be written", dict.fromkeys(tables, tables["LINKS"])),
    ]:
        for name in ("runstudy", "optimize"):
            refused(message, name, **{"STUDY": study, "FOLDER": str(new), **values})
    refused("part of a", "optimize", STUDY=study, FOLDER=str(new), SEARCH=str(new / "search.csv"))
    refused("part of a", "compare", RESULTS=str(out), DIFFERENCE=str(out / "results.gpkg"))
    refused("is an input", "compare", RESULTS=str(out), DIFFERENCE=str(ring / "roads.shp"))
    refused("is an input", "checknetwork", STUDY=study, FINDINGS=str(ring / "zones.shp"))
    refused("is an input", "buildramppairs", STUDY=study, RAMP_PAIRS=str(ring / "roads.shp"))
    assert contents(ring) == before


def test_a_mistyped_slot_is_refused_before_the_run():
    for name in ("runstudy", "optimize"):
        refused('Did you mean "peak"', name, STUDY=STUDY, SLOT="paek", FOLDER=TEMPORARY)
    commute = str(RING.parent / "one-link/study.json")
    refused('there is no "08:01"', "runstudy", STUDY=commute, SLOT="08:01", FOLDER=TEMPORARY)


def test_one_od_table_does_not_stand_in_for_several(ring):
    document = json.loads((ring / "study.json").read_text())
    document["classes"][1]["demand"] = {"path": "trucks.csv"}
    (ring / "study.json").write_text(json.dumps(document))
    values = {"STUDY": str(ring / "study.json"), "DEMAND": str(ring / "demand.csv")}
    refused("do not all read the same one", "runstudy", FOLDER=TEMPORARY, **values)


def test_an_od_file_is_read_as_the_study_would_read_it(ring):
    def trips(demand):
        values = {"STUDY": str(ring / "study.json"), "FOLDER": TEMPORARY, "SUMMARY": TEMPORARY}
        summary = run("runstudy", DEMAND=demand, **values)["SUMMARY"]
        return next(summary.getFeatures())["trips_assigned"]

    (ring / "matrix.csv").write_text(",1,3\n1,0,20\n3,5,0\n")
    (ring / "jis.csv").write_text("発ゾーン,着ゾーン,トリップ数\n1,3,20\n3,1,7\n", "cp932")
    assert [trips(str(ring / x)) for x in ("matrix.csv", "jis.csv")] == pytest.approx([25, 27])
    (ring / "marks.csv").write_text("origin;destination;trips\n1;3;1,625\n3;1;2,500\n")
    for limit in (-1, 1):
        with pytest.raises(QgsProcessingException, match="decimal mark or a thousands"):
            trips(QgsProcessingFeatureSourceDefinition(str(ring / "marks.csv"), False, limit))
    demand = add_layer(ring / "demand.csv")
    demand.selectByIds([next(demand.getFeatures()).id()])
    assert trips(QgsProcessingFeatureSourceDefinition(demand.id(), True)) == pytest.approx(1600)


def test_a_shapefile_has_readable_fields_its_encoding_and_a_style_that_fits(ring):
    study = ring / "study.json"
    text = study.read_text().replace("small", "小型乗用車").replace("large", "小型貨物車")
    study.write_text(text.replace("Flat 700", "現況"), "utf-8")
    files, log = {x: str(ring / f"{x}.shp") for x in ("LINKS", "RAMP_PAIRS")}, Log()
    values = {"STUDY": str(study), "FOLDER": TEMPORARY, **files}
    processing.run("tollscape:runstudy", values, feedback=log)
    run("buildramppairs", STUDY=str(study), RAMP_PAIRS=str(ring / "tolls.shp"))
    assert "f_2 = flow_小型貨物車" in log.text
    assert next(QgsVectorLayer(files["LINKS"]).getFeatures())["scenario"] == "現況"
    for name in (*files, "tolls"):
        layer = QgsVectorLayer(str(ring / f"{name}.shp"))
        fields, used = layer.fields().names(), layer.renderer().usedAttributes(QgsRenderContext())
        assert all(map(str.isascii, fields)) and used and used <= set(fields)
        assert (ring / f"{name}.cpg").read_text().strip() == "UTF-8"


def test_toll_systems_are_mapped_and_their_revenue_is_given():
    study = str(CASES / "region" / "cordon.json")
    layers = run("mapscenario", STUDY=study, SCENARIO="inbound", LINES=TEMPORARY, GATES=TEMPORARY)
    crossings = [x["system"] for x in layers["GATES"].getFeatures() if x["kind"] == "crossing"]
    assert crossings.count("both ways") == 2 * crossings.count("inbound") > 0
    assert {x["kind"] for x in layers["LINES"].getFeatures()} == {"tolled", "cordon", "finding"}
    ran = run("runstudy", STUDY=study, SCENARIO="area", FOLDER=TEMPORARY, TOLL_SYSTEMS=TEMPORARY)
    revenues = [x["revenue"] for x in ran["TOLL_SYSTEMS"].getFeatures() if x["scenario"] == "area"]
    assert len(revenues) == 4 and sum(revenues) == pytest.approx(ran["REVENUE"])
