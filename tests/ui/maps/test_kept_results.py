"""The maps of a new run inherit from results that the user has kept."""

from actions import (
    click,
    message,
    pick,
    run,
    wait_until,
)
from layer_actions import (
    GREEN,
    double_trips,
    join,
    legend,
    links_of,
    node_of,
    put_in_layout,
    recolour,
    show_scenario_map,
)
from qgis.core import (
    QgsLayoutItemLegend,
    QgsProject,
)

PROJECT = QgsProject.instance()


def test_kept_results_pass_on_appraisal_styles_and_joins_between_their_layers(solved):
    links, form = links_of(solved), solved.appraisal.effects
    join(links, "scenario", solved.runner.layers.layer("summary"), "scenario")
    solved.tabs.setCurrentIndex(4)
    pick(form.map, form.map.itemText(3))
    recolour(kept := form.layers.maps()[0])
    pick(form.map, form.map.itemText(0))
    revenue = solved.runner.saved.scenarios[0]["revenue"]
    solved.runner.keep_results()
    double_trips(solved)
    run(solved)
    assert next(links.getFeatures())["other_revenue"] == revenue
    joined = next(links_of(solved).getFeatures())["other_revenue"]
    assert joined == solved.runner.saved.scenarios[0]["revenue"] != revenue
    solved.tabs.setCurrentIndex(4)
    pick(form.map, form.map.itemText(3))
    (emissions,) = form.layers.maps()
    assert emissions is not kept and {colour for _, colour in legend(emissions)} == {GREEN}
    first = node_of(emissions)
    PROJECT.layerTreeRoot().insertChildNode(0, first.clone())
    first.parent().removeChildNode(first)
    double_trips(solved)
    wait_until(lambda: emissions.name().startswith("OUT OF DATE: CO"))


def test_kept_results_pass_on_named_styles_and_tell_of_a_legend_left_behind(solved):
    scenario_map = show_scenario_map(solved)
    recolour(links_of(solved))
    solved.runner.reset_style()
    frame = put_in_layout(links_of(solved))
    frame.setKeepLayerSet(False)
    key = QgsLayoutItemLegend(frame.layout())
    frame.layout().addLayoutItem(key)
    key.setLinkedMap(frame)
    key.setAutoUpdateModel(False)
    solved.runner.keep_results()
    run(solved)
    links, order = links_of(solved), PROJECT.layerTreeRoot().findLayerIds()
    assert 'In the layout "Mine", the legend lists the kept layers' in message()
    assert order.index(scenario_map.id()) < order.index(links.id())
    links.styleManager().setCurrentStyle("Before reset 1")
    assert {colour for _, colour in legend(links)} == {GREEN}


def test_the_maps_after_kept_results_have_their_style(solved):
    kept = links_of(solved)
    recolour(kept, "Under 0.8")
    source = kept.source()
    click(solved.results.keep_button)
    run(solved)
    links = links_of(solved)
    assert links is not kept and kept.source() == source and node_of(links).isVisible()
    assert legend(links) == legend(kept) and links.name() == kept.name()
