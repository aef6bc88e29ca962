"""New > From OpenStreetMap, against a mock Overpass server on this computer, and the exports."""

import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import processing
import pytest
from actions import answer_file_dialog, click, finish, message, pause, run, screenshot, wait_until
from osm_extracts import grid_xml
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsProject, QgsRectangle
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import iface

from tollscape.ui.shell.overpass import fetch_roads


class Overpass(BaseHTTPRequestHandler):
    def do_POST(self):
        self.rfile.read(int(self.headers["Content-Length"]))
        if self.path == "/silent":
            self.rfile.read(1)  # until the client hangs up
            return
        self.send_response(int(self.path[1:]))
        self.end_headers()
        self.wfile.write("".join(grid_xml(6)).encode())

    def log_message(self, *_):
        pass


@pytest.fixture
def server(monkeypatch):
    """Its address, to which the status to answer with is added."""
    monkeypatch.setenv("TOLLSCAPE_KERNELS", "numpy")
    mock = HTTPServer(("127.0.0.1", 0), Overpass)
    threading.Thread(target=mock.serve_forever, daemon=True).start()
    yield f"http://127.0.0.1:{mock.server_port}/"
    mock.shutdown()
    mock.server_close()


def test_the_maps_extent_becomes_a_study_that_runs_and_is_credited(dock, server, tmp_path):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    pause()
    iface.mapCanvas().setExtent(QgsRectangle(8.99, 0.99, 9.02, 1.02))
    dock.interchange.imports.actions()[0].trigger()
    pause()
    dialog = QApplication.activeModalWidget()
    dialog.address.setText(server + "200")
    dialog.from_server.setChecked(True)
    dialog.folder.setFilePath(str(tmp_path))
    screenshot("osm-dialog", dialog)
    click(dialog.ok_button)
    finish(dock)
    finish(dock)
    assert dock.draft.path == tmp_path / "study.json", message()
    run(dock)
    assert dock.runner.saved.scenarios[0]["trips_assigned"] > 0
    assert "OpenStreetMap" in QgsProject.instance().readEntry("CopyrightLabel", "/Label")[0]
    screenshot("osm-result")
    answer_file_dialog(tmp_path)
    dock.interchange.exports.actions()[2].trigger()
    finish(dock)
    assert (tmp_path / "skims.csv").exists(), message()


def test_a_fetch_from_a_silent_server_can_be_cancelled(dock, server, tmp_path):
    box = (8.99, 0.99, 9.02, 1.02)
    dock.runner.start("", lambda x: fetch_roads(server + "silent", box, tmp_path, x.stage), print)
    wait_until(lambda: "Fetching" in dock.progress.format(), 20)
    dock.runner.cancel()
    wait_until(lambda: dock.runner.job is None, 20)
    assert not list(tmp_path.iterdir())


def test_processing_fetches_exports_and_explains_refusals(dock, server, tmp_path):
    def fetch(status, extent="8.99,9.02,0.99,1.02 [EPSG:4326]"):
        values = {"EXTENT": extent, "SERVER": server + status, "FOLDER": str(tmp_path)}
        return processing.run("tollscape:importosm", values)["STUDY"]

    for status, words in (("429", "too many requests"), ("504", "too busy")):
        with pytest.raises(QgsProcessingException, match=words):
            fetch(status)
    with pytest.raises(QgsProcessingException, match="at most 1,000"):
        fetch("200", "8,10,0,2 [EPSG:4326]")
    values = {"STUDY": fetch("200"), "FOLDER": str(tmp_path / "out")}
    processing.run("tollscape:exportnetwork", values)
    assert processing.run("tollscape:skims", values)["SKIMS"].endswith("skims.csv")
    values = {"GMNS": str(tmp_path / "out"), "FOLDER": str(tmp_path / "back")}
    assert processing.run("tollscape:importnetwork", values)["STUDY"].endswith("study.json")
