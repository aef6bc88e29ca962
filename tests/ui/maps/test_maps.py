"""What the result layers show, judged by their pixels, and their exports."""

import pandas as pd
import pytest
from actions import answer_file_dialog, click, finish, layer_names, message, pick, run
from builders import CASES
from layer_actions import colours, render
from qgis.core import (
    QgsVectorLayer,
)

from tollscape.ui.maps import styles

EXPECTED = pd.read_csv(
    CASES / "ring-radial/two-class.expected.csv", index_col=[0, 2, 3, 1]
).flow.sort_index()


def test_colour_follows_volume_over_capacity_and_expressways_are_cased(solved):
    solved.draft.document["classes"][0]["demand"]["scale"] = 1.5
    run(solved)
    seen = set()
    for slot in ("early", "peak", "late"):
        pick(solved.results.slot, slot)
        for link, colour, symbol_layers in colours(solved.runner.layers.layer("links")).values():
            steps = [styles.BLUE, styles.YELLOW, styles.ORANGE, styles.DARK_RED]
            wanted = steps[sum(link["vc"] > limit for limit in (0.8, 0.9, 1.0))]
            assert colour == (wanted if link["flow_pcu"] >= 0.5 else styles.GREY)
            assert symbol_layers == 1 + (link["road_type"] != "arterial")
            seen.add(colour)
    assert len(seen) >= 4


@pytest.mark.parametrize("side", ["left", "right"])
def test_directions_lie_side_by_side_with_width_by_flow(solved, side):
    solved.draft.document["network"]["drives_on"] = side
    solved.draft.document["network"]["fields"] = {}
    solved.demand.demand.layer().setSubsetString("origin = '14'")  # outbound only
    run(solved)
    links = solved.runner.layers.layer("links")
    # The radial from node 30 runs south-east to the ring, so its left is to the north-east.
    image = render(links, (-47500, -152500), 500)
    painted = [x for x in range(600) if image.pixelColor(x, 300).name() != "#ffffff"]
    east, west = max(painted) - 300, 300 - min(painted)
    busy, empty = (east, west) if side == "left" else (west, east)
    assert busy > 3 * empty > 0


def test_one_control_switches_scenario_slot_and_class(solved):
    folder, before = solved.runner.saved.folder, render(solved.runner.layers.layer("links"))
    pick(solved.results.scenario, "Low tolls")
    pick(solved.results.slot, "early")
    pick(solved.results.vehicle_class, "large")
    links = solved.runner.layers.layer("links")
    assert links.name() == "Congestion: Low tolls, early, large"
    flows = {feature["link_id"]: feature["flow_large"] for feature in links.getFeatures()}
    assert flows == pytest.approx(EXPECTED["least-time", "early", "large"].to_dict(), abs=0.01)
    assert render(links) != before
    assert solved.runner.saved.folder == folder


def test_the_difference_map_compares_any_two_scenarios(solved):
    pick(solved.results.map, "Difference between scenarios")
    pick(solved.results.scenario, "Early discount")
    pick(solved.results.compared_with, "Low tolls")
    pick(solved.results.vehicle_class, "small")
    finish(solved)
    assert layer_names()[1] == "Change: Early discount − Low tolls, peak, small"
    wanted = EXPECTED["least-time-90", "peak", "small"] - EXPECTED["least-time", "peak", "small"]
    for link_id, (link, colour, _) in colours(solved.runner.layers.layer("difference")).items():
        assert link["change_small"] == pytest.approx(wanted[link_id], abs=0.02)
        if abs(wanted[link_id]) > 50:
            assert colour == (styles.MORE if wanted[link_id] > 0 else styles.LESS)


@pytest.mark.parametrize("name", ['it\'s 50% \\ "off" | ../a', "ピーク料金"])
def test_any_name_can_be_shown_and_exported(solved, name, tmp_path):
    solved.draft.document["scenarios"][0]["name"] = name
    solved.draft.document["slots"][1]["name"] = name
    run(solved)
    links = solved.runner.layers.layer("links")
    assert links.featureCount() == 112
    solved.runner.export("geopackage", tmp_path / "a.gpkg")
    finish(solved)
    assert render(QgsVectorLayer(f"{tmp_path}/a.gpkg|layername=links", "", "ogr")) == render(links)


def test_exports_open_with_the_same_look(solved, tmp_path):
    pick(solved.results.scenario, "Low tolls")
    pick(solved.results.vehicle_class, "large")
    for kind, target in (("shapefile", ""), ("geopackage", "all"), ("csv", "")):
        answer_file_dialog(tmp_path / target)
        click(solved.results.export_buttons[kind])
        finish(solved)
        assert message().startswith("Exported")
    for table in ("links", "difference", "ramp_pairs"):
        shapefile = tmp_path / f"{table}_Low-tolls_peak.shp"
        assert all(shapefile.with_suffix(end).exists() for end in (".prj", ".cpg", ".qml"))
        on_the_map = render(solved.runner.layers.layer(table))
        assert on_the_map != render(solved.runner.layers.layer(table), (0, 0))  # not blank
        for source in (str(shapefile), f"{tmp_path}/all.gpkg|layername={table}"):
            assert render(QgsVectorLayer(source, "", "ogr")) == on_the_map, source
    assert len(pd.read_csv(tmp_path / "links.csv")) == 3 * 3 * 112
