"""The project and the map that are written without a display."""

import os
import subprocess

from actions import layer_names, pause, pick
from builders import CASES
from layer_actions import save_project
from qgis.core import QgsProject
from qgis.PyQt.QtGui import QImage

from tollscape.ui.maps import styles

ROOT = CASES.parents[1]


def test_the_project_opens_with_its_study_and_the_map_is_drawn(dock, tmp_path):
    environment = {k: v for k, v in os.environ.items() if k not in ("DISPLAY", "QT_QPA_PLATFORM")}
    study = ROOT / "resources/examples/ring-radial/study.json"
    for command in (
        [ROOT / ".venv/bin/tollscape", "run", study, "--out", tmp_path],
        [ROOT / ".venv/bin/python", "-m", "tollscape.ui.maps.headless", tmp_path],
    ):
        subprocess.run(command, env=environment, check=True, capture_output=True)
    image = QImage(str(tmp_path / "map.png"))
    across = {image.pixelColor(x, image.height() // 2).name() for x in range(image.width() // 2)}
    assert styles.BLUE in across
    assert QgsProject.instance().read(str(tmp_path / "tollscape.qgz"))
    pause()
    assert dock.network.roads.layer_box.currentText() == "roads"
    pick(dock.results.slot, "early")
    assert layer_names()[0] == "Congestion: Flat 700, early"
    assert not list(tmp_path.glob("*earlier*"))
    save_project()
    users = (tmp_path / "tollscape.qgz").read_bytes()
    subprocess.run(command, env=environment, check=True, capture_output=True)
    assert (tmp_path / "tollscape-earlier-1.qgz").read_bytes() == users
