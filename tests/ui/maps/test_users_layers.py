"""Layers belong to the user: what they make of one survives runs and switches."""

import re

import pytest
from actions import (
    click,
    finish,
    layer_names,
    message,
    pick,
    run,
    screenshot,
    wait_until,
)
from layer_actions import (
    GREEN,
    colours,
    double_trips,
    graduated,
    join,
    label_with,
    legend,
    links_of,
    node_of,
    put_in_layout,
    recolour,
    render,
    reopen_project,
    save_project,
    show_scenario_map,
    table_of_links,
)
from qgis.core import (
    QgsLineSymbol,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument
from qgis.utils import iface

from tollscape.ui.maps import styles

PROJECT = QgsProject.instance()


def test_style_labels_name_order_and_layout_survive_runs_switches_and_reopening(solved, tmp_path):
    links, group = links_of(solved), solved.runner.layers.group()
    recolour(links, "Under 0.8")
    label_with(links, "flow_pcu")
    links.setName("For the board")
    links.setOpacity(0.7)
    first = node_of(links)
    group.addChildNode(first.clone())
    group.removeChildNode(first)
    put_in_layout(links)
    layer_id, order = links.id(), group.findLayerIds()

    def is_as_left():
        links = links_of(solved)
        assert (links.id(), links.name(), links.opacity()) == (layer_id, "For the board", 0.7)
        assert dict(legend(links))["Under 0.8"] == GREEN
        assert links.labelsEnabled() and links.labeling().settings().fieldName == "flow_pcu"
        assert solved.runner.layers.group().findLayerIds() == order
        items = PROJECT.layoutManager().layoutByName("Mine").items()
        assert [x.layers() for x in items if hasattr(x, "keepLayerSet")] == [[links]]
        assert str(solved.runner.saved.folder) in links.source() and links.featureCount() == 112
        return True

    double_trips(solved)
    run(solved)
    assert is_as_left()
    for box, choice in (("scenario", "Low tolls"), ("slot", "late"), ("vehicle_class", "large")):
        pick(getattr(solved.results, box), choice)
        assert is_as_left()
    save_project(tmp_path / "city.qgz")
    reopen_project()
    assert is_as_left()
    solved.draft.document["model"]["max_iterations"] = 2
    run(solved)
    assert links_of(solved).name() == "NOT CONVERGED: For the board"
    del solved.draft.document["model"]["max_iterations"]
    run(solved)
    assert is_as_left()


@pytest.mark.parametrize(
    ("table", "title"),
    [
        ("links", "Congestion"),
        ("difference", "Difference between scenarios"),
        ("ramp_pairs", "Ramp pairs"),
    ],
)
def test_a_recoloured_map_takes_the_new_class_scale_and_legend(solved, table, title):
    pick(solved.results.map, title)
    finish(solved)
    layer = solved.runner.layers.layer(table)
    recolour(layer)
    double_trips(solved)
    solved.draft.document["scenarios"][1]["network"] = {"close": [{"ids": [85]}]}
    run(solved)
    pick(solved.results.vehicle_class, "large")
    assert "1 mm" in solved.results.scale.text(), message()
    carried, labels = render(layer), [label for label, _ in legend(layer)]
    click(solved.results.reset_button)
    assert GREEN not in dict(legend(layer)).values()
    assert labels == [label for label, _ in legend(layer)]
    for label in set(labels) - {"New road", "Closed road"}:
        recolour(layer, label)
    assert render(layer) == carried


def test_a_style_of_the_users_own_follows_the_class_but_not_where_it_names_another(solved):
    links = links_of(solved)
    links.setRenderer(graduated("flow_pcu"))
    pick(solved.results.vehicle_class, "large")
    assert links.renderer().classAttribute() == "flow_large"
    assert solved.results.scale.text() == "The widths are those of your own style."
    pick(solved.results.vehicle_class, "All, in PCU")
    links.setRenderer(graduated("flow_large"))
    for name in ("large", "small", "All, in PCU"):
        pick(solved.results.vehicle_class, name)
        assert links.renderer().classAttribute() == "flow_large"


def test_reset_gives_the_first_style_and_keeps_the_users_by_name(solved):
    links = links_of(solved)
    first = render(links)
    recolour(links)
    label_with(links, "vc")
    links.setOpacity(0.5)
    click(solved.results.reset_button)
    assert render(links) == first and "Before reset 1" in message()
    pick(solved.results.vehicle_class, "large")
    recolour(links)
    in_green = render(links)
    links.styleManager().setCurrentStyle("Before reset 1")
    assert links.labelsEnabled() and links.opacity() == 0.5
    links.setLabelsEnabled(False)
    links.setOpacity(1)
    assert render(links) == in_green  # it has followed the class meanwhile


def test_a_filter_that_the_user_narrowed_stays_narrow(solved):
    links = links_of(solved)
    links.setDataSource(links.source() + " AND \"road_type\" = 'expressway'", links.name(), "ogr")
    run(solved)
    pick(solved.results.slot, "late")
    assert {(x["road_type"], x["slot"]) for x in links.getFeatures()} == {("expressway", "late")}


def test_a_filter_that_replaces_ours_is_told_of_and_then_narrows_ours(solved):
    links = links_of(solved)
    whole_table = links.source().partition("|subset")[0]
    links.setDataSource(f"{whole_table}|subset=road_type = 'ramp'", links.name(), "ogr")
    iface.mapCanvas().refresh()
    wait_until(lambda: "Your filter" in solved.results.style_alert.text())
    pick(solved.results.slot, "late")
    rows = {(x["road_type"], x["slot"], x["scenario"]) for x in links.getFeatures()}
    assert rows == {("ramp", "late", "Flat 700")} and not solved.results.style_alert.isVisible()


@pytest.mark.parametrize("edit", ["none", "symbol", "label", "filter"])
def test_a_legend_states_the_limits_that_its_rules_have(solved, edit):
    pick(solved.results.map, "Ramp pairs")
    pairs = solved.runner.layers.layer("ramp_pairs")
    recolour(pairs)
    first, rule = legend(pairs), pairs.renderer().rootRule().children()[1]
    if edit == "symbol":
        rule.setSymbol(QgsLineSymbol.createSimple({}))
    elif edit == "label":
        rule.setLabel(rule.label() + " an hour")
    elif edit == "filter":
        rule.setFilterExpression(rule.filterExpression() + " AND TRUE")
    double_trips(solved)
    run(solved)
    for name, column in (("large", "flow_large"), ("All, in PCU", "flow_pcu")):
        pick(solved.results.vehicle_class, name)
        rules = [x for x in pairs.renderer().rootRule().children() if x.active()]
        stated = [re.findall(r"\d+", x.label()) for x in rules]
        assert stated == [re.findall(r"\d+", x.filterExpression()) for x in rules]
        assert all(column in x.filterExpression() for x in rules)
        assert [x[1:] for x in stated] == [*(x[:1] for x in stated[1:]), []]  # with no gap
    assert (legend(pairs)[0] == first[0]) == (edit in ("label", "filter"))


def test_a_map_theme_keeps_its_choice_of_rules(solved):
    links, themes = links_of(solved), PROJECT.mapThemeCollection()
    tree = PROJECT.layerTreeRoot(), iface.layerTreeView().layerTreeModel()

    def switches():
        return [x.active() for x in links.renderer().rootRule().children()]

    links.renderer().rootRule().children()[1].setActive(False)
    themes.insert("Expressways", themes.createThemeFromCurrentState(*tree))
    links.renderer().rootRule().children()[1].setActive(True)
    double_trips(solved)
    run(solved)
    pick(solved.results.vehicle_class, "large")
    recolour(links)
    click(solved.results.reset_button)
    themes.applyTheme("Expressways", *tree)
    assert switches() == [True, False, True]


def test_joins_and_counts_follow_a_switch_and_a_run(solved):
    links = links_of(solved)
    mine = table_of_links(links)
    join(mine, "id", links, "link_id")
    node_of(links).setCustomProperty("showFeatureCount", 1)

    def check():
        flows = {str(x["link_id"]): x["flow_pcu"] for x in links.getFeatures()}
        assert {x["id"]: x["other_flow_pcu"] for x in mine.getFeatures()} == flows
        blue = sum(colour == styles.BLUE for _, colour, _ in colours(links).values())
        keys = [x.ruleKey() for x in links.renderer().legendSymbolItems() if "Under" in x.label()]
        wait_until(lambda: sum(map(links.featureCount, keys)) == blue)
        return blue

    before = check()
    double_trips(solved)
    run(solved)
    at_peak = check()
    pick(solved.results.slot, "late")
    assert before != at_peak != check()


def test_the_dock_tells_what_a_style_leaves_out_or_draws_instead(solved):
    links, alert = links_of(solved), solved.results.style_alert
    renderer = graduated("flow_pcu")
    renderer.updateRangeUpperValue(1, largest := max(x["flow_pcu"] for x in links.getFeatures()))
    links.setRenderer(renderer)
    pick(solved.results.slot, "late")
    pick(solved.results.slot, "peak")
    assert not alert.isVisible()
    double_trips(solved)
    run(solved)
    beyond = sum(x["flow_pcu"] > largest for x in links.getFeatures())
    assert beyond and alert.isVisible() and alert.text().endswith(f"not drawn: {beyond}.")
    screenshot("outside-classes")
    links.setRenderer(graduated("flow_large"))
    pick(solved.results.vehicle_class, "small")
    assert alert.text() == "Your style draws flow_large, which is not the class on show."
    links.setRenderer(graduated("2 * change_pcu"))
    pick(solved.results.slot, "late")
    assert "reads change_pcu, which this map lacks" in alert.text()


def test_the_rules_for_roads_that_are_no_longer_changed_raise_no_warning(solved):
    links, scenario = links_of(solved), solved.draft.document["scenarios"][1]
    scenario["network"] = {"close": [{"ids": [1]}]}
    run(solved)
    recolour(links)
    del scenario["network"]
    run(solved)
    assert "Closed road" in dict(legend(links)) and "status" not in links.fields().names()
    assert solved.results.style_alert.text() == ""


def test_a_hidden_difference_map_follows_the_view_if_it_is_joined(solved):
    links = links_of(solved)
    join(links, "link_id", solved.runner.layers.layer("difference"), "link_id")
    for box, choice in (("scenario", "Early discount"), ("slot", "late")):
        pick(getattr(solved.results, box), choice)
        finish(solved)
    assert {x["other_slot"] for x in links.getFeatures()} == {"late"}
    assert "Change: Early discount − Flat 700, late" in layer_names()


def test_the_trips_maps_tell_of_a_false_scale_and_go_out_of_date_after_reopening(solved, tmp_path):
    solved.tabs.setCurrentIndex(1)
    click(solved.trips.map_button)
    finish(solved)
    (lines,) = PROJECT.mapLayersByName("Desire lines")
    lines.renderer().rootRule().children()[0].setSymbol(QgsLineSymbol.createSimple({}))
    lines.triggerRepaint()
    wait_until(lambda: "a scale of widths" in solved.results.style_alert.text())
    save_project(tmp_path / "city.qgz")
    iface.newProject(False)
    reopen_project(tmp_path / "city.qgz")
    solved.runner.update_staleness()
    assert "Trip ends" in layer_names()
    double_trips(solved)
    wait_until(lambda: "OUT OF DATE: Trip ends" in layer_names())


def test_a_morning_map_with_a_symbol_of_the_users_draws_the_next_static_study(dock):
    dock.open_example("one-link")
    finish(dock)
    links = links_of(dock)
    links.renderer().rootRule().children()[0].children()[4].setSymbol(
        QgsLineSymbol.createSimple({})
    )
    PROJECT.addMapLayer(QgsVectorLayer("Point?crs=EPSG:6674", "On top", "memory"), False)
    PROJECT.layerTreeRoot().insertLayer(0, PROJECT.mapLayersByName("On top")[0])
    dock.open_example("ring-radial")
    finish(dock)
    assert links_of(dock) is links and len(colours(links)) == 112
    order = PROJECT.layerTreeRoot().findLayerIds()
    assert order.index(links.id()) < order.index(dock.network.roads.layer().id())


def test_a_map_that_was_moved_out_of_its_group_still_goes_with_it(solved):
    links, source = links_of(solved), links_of(solved).source()
    first = node_of(links)
    PROJECT.layerTreeRoot().insertChildNode(0, first.clone())
    first.parent().removeChildNode(first)
    double_trips(solved)
    wait_until(lambda: links.name().startswith("OUT OF DATE: Congestion"))
    click(solved.results.keep_button)
    run(solved)
    assert links.source() == source and not node_of(links).isVisible()
    assert links_of(solved) is not links and node_of(links_of(solved)).isVisible()


def test_copies_and_pasted_styles_do_not_change_whose_a_layer_is(solved):
    links, roads = links_of(solved), solved.network.roads.layer()
    iface.layerTreeView().setCurrentLayer(links)
    iface.actionDuplicateLayer().trigger()
    (copy,) = (x for x in PROJECT.mapLayers().values() if x.name().endswith("copy"))
    sources, ours, theirs = (copy.source(), roads.source()), QDomDocument(), QDomDocument()
    links.exportNamedStyle(ours)
    roads.exportNamedStyle(theirs)
    roads.importNamedStyle(ours)
    links.importNamedStyle(theirs)
    run(solved)
    assert (copy.source(), roads.source()) == sources and copy.featureCount() == 112
    assert links_of(solved) is links and str(solved.runner.saved.folder) in links.source()
    assert links.renderer().type() == "singleSymbol"
    assert solved.network.roads.layer_box.currentLayer() is roads


def test_a_map_with_nothing_to_show_is_removed_unless_the_user_has_used_it(solved, tmp_path):
    scenarios = solved.draft.document["scenarios"]
    others = scenarios[1:]
    save_project(tmp_path / "city.qgz")
    reopen_project()
    scenarios = solved.draft.document["scenarios"]
    del scenarios[1:]
    run(solved)
    assert not any("Change" in name for name in layer_names())
    scenarios += others
    run(solved)
    change = solved.runner.layers.layer("difference")
    assert layer_names()[1] == change.name()
    recolour(change, "More traffic")
    del scenarios[1:]
    run(solved)
    assert change.name().startswith("OUT OF DATE") and not node_of(change).isVisible()
    scenarios += others
    run(solved)
    assert solved.runner.layers.layer("difference") is change
    assert change.name().startswith("Change") and dict(legend(change))["More traffic"] == GREEN


def test_scenario_check_and_appraisal_layers_are_updated_in_place(solved):
    lines = show_scenario_map(solved)
    recolour(lines)
    solved.draft.document["scenarios"][0]["network"] = {"close": [{"ids": [85]}]}
    solved.draft.restructure()
    assert show_scenario_map(solved) is lines
    assert dict(legend(lines)) == {"expressway": GREEN, "Closed road": styles.CLOSED_ROAD}
    del solved.draft.document["scenarios"][0]["network"]

    form = solved.appraisal.effects
    solved.tabs.setCurrentIndex(4)
    pick(form.map, form.map.itemText(3))
    (emissions,) = form.layers.maps()
    recolour(emissions)
    steps = [label for label, _ in legend(emissions)]
    double_trips(solved)
    run(solved)
    assert form.layers.maps() == [emissions] and node_of(emissions).isVisible()
    assert str(solved.runner.saved.folder) in emissions.source()
    assert {colour for _, colour in legend(emissions)} == {GREEN}
    assert [label for label, _ in legend(emissions)] != steps
    pick(form.map, form.map.itemText(1))
    assert not node_of(emissions).isVisible()
    pick(form.map, form.map.itemText(3))
    assert form.layers.maps() == [emissions] and node_of(emissions).isVisible()
