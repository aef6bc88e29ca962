"""Long random sequences of what a user does. QGIS stays alive, and the study is what they made it.

TOLLSCAPE_RANDOM_SEEDS (such as 1-20) and TOLLSCAPE_RANDOM_STEPS choose the sequences. Each writes
its steps to `steps.txt` in its temporary folder as it goes, so that a crash can be traced.
"""

import os
import random
import shutil
import sys
from dataclasses import dataclass, replace

import pytest
from actions import (
    answer_file_dialog,
    answer_question,
    click,
    finish,
    message,
    pause,
    pick,
    type_into,
    wait_until,
)
from builders import CASES
from layer_actions import (
    GREEN,
    label_with,
    legend,
    node_of,
    open_properties,
    open_symbol,
    put_in_layout,
    recolour,
    reopen_project,
    save_project,
    with_dialog,
)
from qgis.core import Qgis, QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent, QTimer
from qgis.PyQt.QtWidgets import QApplication, QDialog, QDockWidget
from qgis.utils import iface, loadPlugin, plugins, startPlugin, unloadPlugin

PROJECT = QgsProject.instance()
EXAMPLES = CASES.parents[1] / "resources" / "examples"
STUDIES = (
    "ring-radial/study.json",
    "one-link/study.json",
    "region/cordon.json",
    "region/changes.json",
)
DEMAND, SCENARIOS, RESULTS, APPRAISE = 1, 2, 3, 4
FIRST_SEED, _, LAST_SEED = os.environ.get("TOLLSCAPE_RANDOM_SEEDS", "1").partition("-")
STEPS = int(os.environ.get("TOLLSCAPE_RANDOM_STEPS", "60"))


@dataclass(frozen=True)
class Facts:
    """As much of a study as the steps change."""

    name: str
    value_of_time: float
    classes: int
    scenarios: int

    @classmethod
    def of(cls, name, classes, scenarios):
        first = classes[0]
        value = first["value_of_time"] if isinstance(first, dict) else first.value_of_time
        return cls(name, value, len(classes), len(scenarios))


class User:
    """Each method whose name is in `WEIGHTS` is a step. `facts` is what the study must be."""

    def __init__(self, seed, folder):
        self.random, self.folder = random.Random(seed), folder
        for source in (EXAMPLES / "ring-radial", EXAMPLES / "one-link", CASES / "region"):
            shutil.copytree(source, folder / source.name)
        self.studies = dict.fromkeys(folder / name for name in STUDIES)  # their facts, once seen
        self.saved = None  # the facts and the green layers, when the project was last saved
        self.green = set()  # the ids of the layers that were recoloured
        self.has_changes, self.count = False, 0
        self.open_study()

    @property
    def dock(self):
        return plugins["tollscape"].dock

    @property
    def is_busy(self):
        return self.dock.runner.job is not None

    def shown_facts(self):
        document = self.dock.draft.document
        return Facts.of(document.get("name", ""), document["classes"], document["scenarios"])

    def begin(self, facts, has_changes=False):
        self.facts, self.earlier, self.later, self.has_changes = facts, [], [], has_changes

    def did_edit(self, **changes):
        self.earlier.append(self.facts)
        self.facts, self.later, self.has_changes = replace(self.facts, **changes), [], True

    def any_layer(self, is_map=False):
        layers = [node.layer() for node in PROJECT.layerTreeRoot().findLayers()]
        layers = [x for x in layers if x.customProperty("tollscape/table")]
        layers = [x for x in layers if not is_map or (x.isSpatial() and legend(x))]
        return self.random.choice(layers) if layers else None

    def new_name(self):
        self.count += 1
        return f"mine {self.count}"

    def press(self, button):
        if button.isVisible() and button.isEnabled():
            click(button)

    def choose(self, box):
        if box.isVisible() and box.count():
            pick(box, box.itemText(self.random.randrange(box.count())))

    # Jobs

    def run(self):
        self.press(self.dock.run_button)

    def run_to_the_end(self):
        self.run()
        self.wait()

    def wait(self):
        finish(self.dock)
        wait_until(lambda: self.dock.scenarios.preview.is_settled)

    def linger(self):
        pause(self.random.choice([1, 100, 400]))

    def cancel(self):
        self.press(self.dock.cancel_button)

    def check_network(self):
        self.press(self.dock.check_button)

    def map_trips(self):
        self.dock.tabs.setCurrentIndex(DEMAND)
        self.press(self.dock.trips.map_button)

    def export(self):
        self.dock.tabs.setCurrentIndex(RESULTS)
        kind, button = self.random.choice(list(self.dock.results.export_buttons.items()))
        if button.isVisible() and button.isEnabled():
            (self.folder / "export").mkdir(exist_ok=True)
            name = self.new_name() if kind == "geopackage" else ""
            answer_file_dialog(self.folder / "export" / name)
            click(button)

    # The dock

    def switch_tab(self):
        self.dock.tabs.setCurrentIndex(self.random.randrange(self.dock.tabs.count()))

    def look_at_a_scenario(self):
        self.dock.tabs.setCurrentIndex(SCENARIOS)
        self.dock.scenarios.grid.setCurrentCell(self.random.randrange(self.facts.scenarios), 0)

    def switch_view(self):
        self.dock.tabs.setCurrentIndex(RESULTS)
        page = self.dock.results
        self.choose(self.random.choice([page.map, page.scenario, page.slot, page.vehicle_class]))

    def show_an_effect(self):
        self.dock.tabs.setCurrentIndex(APPRAISE)
        form = self.dock.appraisal.effects
        self.choose(self.random.choice([form.map, form.map, form.table]))

    def play(self):
        self.dock.tabs.setCurrentIndex(RESULTS)
        self.press(self.dock.results.play_button)
        pause(100)
        iface.mapCanvas().temporalController().pause()

    def keep_results(self):
        self.dock.tabs.setCurrentIndex(RESULTS)
        self.press(self.dock.results.keep_button)

    def reset_style(self):
        self.dock.tabs.setCurrentIndex(RESULTS)
        self.press(self.dock.results.reset_button)
        self.green = {x for x in self.green if self.is_green(x)}

    def type_a_value(self):
        value = round(self.facts.value_of_time * self.random.choice([0.9, 1.1]), 4)
        self.dock.tabs.setCurrentIndex(DEMAND)
        type_into(self.dock.demand.classes, 0, 1, str(value))
        self.did_edit(value_of_time=value)

    def add_a_class(self):
        if self.facts.classes < 3:
            self.dock.tabs.setCurrentIndex(DEMAND)
            click(self.dock.demand.class_buttons.add)
            self.did_edit(classes=self.facts.classes + 1)

    def add_or_remove_a_scenario(self):
        self.look_at_a_scenario()
        buttons = self.dock.scenarios.buttons
        change = 1 if self.random.randint(1, 4) >= self.facts.scenarios else -1
        click(buttons.add if change > 0 else buttons.remove)
        self.did_edit(scenarios=self.facts.scenarios + change)

    def undo(self):
        self.step_through(self.dock.files.undo_button, self.earlier, self.later)

    def redo(self):
        self.step_through(self.dock.files.redo_button, self.later, self.earlier)

    def step_through(self, button, source, target):
        assert button.isEnabled() == bool(source)
        if source:
            click(button)
            target.append(self.facts)
            self.facts, self.has_changes = source.pop(), True

    # Layers

    def open_a_dialog(self):
        """Whatever is under way ends while it is open."""
        if (layer := self.any_layer(is_map=True)) is None:
            return
        open_dialog = self.random.choice([open_properties, open_symbol])
        node = node_of(layer)
        while node is not None:
            node.setExpanded(True)
            node = node.parent()

        def meanwhile():
            finish(self.dock)
            self.linger()

        with_dialog(lambda: open_dialog(layer), meanwhile, self.random.choice(["Ok", "Cancel"]))

    def run_under_a_dialog(self):
        self.run()
        self.open_a_dialog()

    def open_a_table(self):
        if (layer := self.any_layer()) is not None and len(attribute_tables()) < 3:
            iface.showAttributeTable(layer)

    def close_tables(self):
        for table in attribute_tables():
            table.close()

    def toggle_the_styling_panel(self):
        panel = iface.mainWindow().findChild(QDockWidget, "LayerStyling")
        panel.setVisible(not panel.isVisible())
        self.select()

    def select(self):
        if (layer := self.any_layer()) is not None:
            iface.layerTreeView().setCurrentLayer(layer)
            layer.selectByIds([1, 2])

    def restyle(self):
        if (layer := self.any_layer(is_map=True)) is not None:
            recolour(layer)
            self.green.add(layer.id())

    def label(self):
        if (layer := self.any_layer(is_map=True)) is not None:
            label_with(layer, layer.fields().names()[2])

    def count_features(self):
        if (layer := self.any_layer(is_map=True)) is not None:
            node_of(layer).setCustomProperty("showFeatureCount", 1)

    def rename(self):
        if (layer := self.any_layer()) is not None:
            self.random.choice([layer, layer, node_of(layer).parent()]).setName(self.new_name())

    def move(self):
        if (layer := self.any_layer()) is not None:
            node, root = node_of(layer), PROJECT.layerTreeRoot()
            self.random.choice([root, *root.findGroups()]).insertChildNode(0, node.clone())
            node.parent().removeChildNode(node)

    def duplicate(self):
        if (layer := self.any_layer()) is not None:
            iface.layerTreeView().setCurrentLayer(layer)
            iface.actionDuplicateLayer().trigger()

    def add_to_a_layout(self):
        if (layer := self.any_layer(is_map=True)) is not None:
            put_in_layout(layer, self.new_name())

    def remove_a_layer(self):
        if (layer := self.any_layer()) is not None:
            self.green.discard(layer.id())
            PROJECT.removeMapLayer(layer.id())

    def remove_a_group(self):
        groups = PROJECT.layerTreeRoot().findGroups()
        if groups := [x for x in groups if not x.customProperty("tollscape/study")]:
            group = self.random.choice(groups)
            self.green -= set(group.findLayerIds())
            group.parent().removeChildNode(group)

    # Files

    def save_project(self):
        save_project(self.folder / "city.qgz")
        self.saved = self.facts, self.has_changes, set(self.green)

    def reopen_project(self):
        if self.saved is not None:
            PROJECT.setDirty(False)
            reopen_project(self.folder / "city.qgz")
            self.begin(*self.saved[:2])
            self.green = set(self.saved[2])

    def save_and_reopen(self):
        self.save_project()
        self.reopen_project()
        self.save_project()

    def save_study(self):
        path = self.folder / f"{self.new_name()}.json"
        answer_file_dialog(path)
        self.dock.files.actions()[2].trigger()
        pause()
        if path.exists():  # removing a scenario can leave a study that needs mending
            self.studies[path], self.has_changes = self.facts, False
        else:
            assert message()

    def open_study(self):
        if self.is_busy:
            return
        path = self.random.choice(list(self.studies))
        answer_file_dialog(path)
        if self.has_changes:
            answer_question("Discard")
        self.dock.files.actions()[1].trigger()
        assert self.dock.draft.path == path, message()
        self.studies[path] = self.studies[path] or self.shown_facts()
        self.begin(self.studies[path])

    def reload_plugin(self):
        assert unloadPlugin("tollscape")
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        self.linger()
        assert loadPlugin("tollscape") and startPlugin("tollscape")
        plugins["tollscape"].action.trigger()
        self.begin(self.facts, self.has_changes)

    # What must hold after every step

    def is_green(self, layer_id):
        layer = PROJECT.mapLayer(layer_id)
        return layer is not None and GREEN in {colour for _, colour in legend(layer)}

    def check(self):
        runner = self.dock.runner
        assert self.shown_facts() == self.facts
        assert self.dock.draft.has_changes == self.has_changes
        assert [x.name() for x in PROJECT.mapLayers().values() if not x.isValid()] == []
        assert [x for x in self.green if not self.is_green(x)] == []
        runner.update_staleness()
        if runner.saved is None or runner.layers.folder() is None:
            return
        study = runner.saved.study
        assert study.name == self.facts.name
        if not runner.is_stale:
            assert Facts.of(study.name, study.classes, study.scenarios) == self.facts
        if (links := runner.layers.layer("links")) is not None:
            assert str(runner.saved.folder) in links.source()
            assert {row["scenario"] for row in links.getFeatures()} == {runner.view.scenario}


WEIGHTS = {
    **dict.fromkeys(["run", "run_to_the_end", "switch_view", "run_under_a_dialog"], 4),
    **dict.fromkeys(["wait", "look_at_a_scenario", "restyle", "open_a_dialog", "switch_tab"], 3),
    **dict.fromkeys(
        ["linger", "cancel", "type_a_value", "undo", "show_an_effect", "open_study"], 2
    ),
    **dict.fromkeys(["save_and_reopen", "remove_a_layer", "add_or_remove_a_scenario"], 2),
    **dict.fromkeys(["check_network", "map_trips", "export", "play", "keep_results"], 1),
    **dict.fromkeys(["reset_style", "add_a_class", "redo", "open_a_table", "close_tables"], 1),
    **dict.fromkeys(["toggle_the_styling_panel", "select", "label", "rename", "move"], 1),
    **dict.fromkeys(["duplicate", "add_to_a_layout", "remove_a_group", "save_project"], 1),
    **dict.fromkeys(["reopen_project", "save_study", "reload_plugin", "count_features"], 1),
}


def attribute_tables():
    windows = (x for x in QApplication.allWidgets() if isinstance(x, QDialog) and x.isVisible())
    return [window for window in windows if window.inherits("QgsAttributeTableDialog")]


@pytest.fixture
def tracebacks(dock, monkeypatch):
    """Those of slots, and those that Tollscape or QGIS logs."""
    found = []

    def note(text, _tag, level):
        if "Traceback" in text and level != Qgis.MessageLevel.Info:
            found.append(text)

    def close_bad_layers():
        """QGIS would wait for ever with a project that has lost a layer's file."""
        dialog = QApplication.activeModalWidget()
        if dialog is not None and dialog.inherits("QgsHandleBadLayers"):
            found.append("the project has lost the file of a layer")
            dialog.close()

    watch = QTimer()
    watch.timeout.connect(close_bad_layers)
    watch.start(500)
    monkeypatch.setattr(sys, "excepthook", lambda _, error, __: found.append(error))
    QgsApplication.messageLog().messageReceived.connect(note)
    yield found
    watch.stop()
    QgsApplication.messageLog().messageReceived.disconnect(note)
    iface.mainWindow().findChild(QDockWidget, "LayerStyling").hide()
    for table in attribute_tables():
        table.close()
    controller = iface.mapCanvas().temporalController()
    controller.setNavigationMode(controller.NavigationMode.NavigationOff)


@pytest.mark.parametrize("seed", range(int(FIRST_SEED), int(LAST_SEED or FIRST_SEED) + 1))
def test_random_use(tracebacks, tmp_path, seed):
    user = User(seed, tmp_path)
    steps = random.Random(seed).choices(list(WEIGHTS), list(WEIGHTS.values()), k=STEPS)
    with (tmp_path / "steps.txt").open("w", encoding="utf-8", buffering=1) as log:
        for number, step in enumerate([*steps, "wait"], 1):
            print(number, step, file=log)
            getattr(user, step)()
            pause(10)
            for error in tracebacks:
                raise error if isinstance(error, BaseException) else AssertionError(error)
            user.check()
