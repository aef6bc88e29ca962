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
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)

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
    solved = ["SLOT", "FOLDER", "LINKS", "RAMP_PAIRS", "SUMMARY"]
    expected = {
        "checknetwork": [*study, "FINDINGS"],
        "buildramppairs": [*study, "SCENARIO", "RAMP_PAIRS"],
        "runstudy": [*study, "SCENARIO", *solved],
        "optimize": [*study, "SCHEDULER", *solved, "SEARCH"],
        "compare": ["RESULTS", "SCENARIO", "COMPARED_WITH", "SLOT", "DIFFERENCE"],
        "export": ["RESULTS", "FORMAT", "FOLDER"],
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
    dialog.runAlgorithm()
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
