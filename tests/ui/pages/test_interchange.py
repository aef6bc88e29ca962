"""New > From OpenStreetMap, against a mock Overpass server on this computer, and the exports."""

import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import processing
import pytest
from actions import answer_file_dialog, click, finish, message, pause, run, screenshot, wait_until
from osm_extracts import ERROR_PAGE, grid_xml
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsNetworkAccessManager,
    QgsNetworkRequestParameters,
    QgsProcessingException,
    QgsProject,
    QgsRectangle,
    QgsSettings,
)
from qgis.PyQt.QtCore import QEventLoop, QUrl
from qgis.PyQt.QtNetwork import QNetworkProxy, QNetworkRequest
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import iface

import tollscape
from tollscape.ui.shell.overpass import fetch_roads
from tollscape.ui.shell.task import on_python_thread

BOX = (8.99, 0.99, 9.02, 1.02)
OUR_AGENT = f"Tollscape/{tollscape.__version__}"
heard = []  # the path and the User-Agent of each request


class Overpass(BaseHTTPRequestHandler):
    def do_POST(self):
        self.rfile.read(int(self.headers["Content-Length"]))
        heard.append((self.path, self.headers["User-Agent"]))
        wanted = self.path.rpartition("/")[2]
        if wanted == "silent":
            self.rfile.read(1)  # until the client hangs up
            return
        self.send_response(200 if wanted == "page" else int(wanted))
        if wanted == "307":
            self.send_header("Location", "/200")
        self.end_headers()
        if "/empty/" not in self.path:
            self.wfile.write((ERROR_PAGE if wanted == "page" else "".join(grid_xml(6))).encode())

    def log_message(self, *_):
        pass


@pytest.fixture
def server(monkeypatch):
    """Its address, to which the status to answer with is added."""
    monkeypatch.setenv("TOLLSCAPE_KERNELS", "numpy")
    heard.clear()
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
    dock.runner.start("", lambda x: fetch_roads(server + "silent", BOX, tmp_path, x.stage), print)
    wait_until(lambda: "Fetching" in dock.progress.format(), 20)
    dock.runner.cancel()
    wait_until(lambda: dock.runner.job is None, 20)
    assert not list(tmp_path.iterdir())


def fetch_here(address, folder):
    return fetch_roads(address, BOX, folder, lambda _: None)


def fetch_on_a_thread(address, folder):
    return on_python_thread(lambda _: fetch_here(address, folder), print)


def post_as_qgis(address):
    QEventLoop()  # without one, the timers of a Python thread cannot start
    request = QNetworkRequest(QUrl(address))
    request.setRawHeader(b"Content-Type", b"text/plain")
    QgsNetworkAccessManager.blockingPost(request, b"data")


@pytest.mark.parametrize("fetch", [fetch_here, fetch_on_a_thread])
def test_the_fetch_alone_names_tollscape(server, tmp_path, fetch):
    def settings():
        stored = QgsSettings()
        return {key: stored.value(key) for key in stored.allKeys() if "network" in key.lower()}

    before = settings()
    post_as_qgis(server + "200")
    fetch(server + "200", tmp_path)
    post_as_qgis(server + "200")
    stock = heard[0][1]
    assert "QGIS" in stock and [agent for _, agent in heard] == [stock, OUR_AGENT, stock]
    assert settings() == before


def test_a_request_of_another_thread_keeps_its_name_in_the_midst_of_a_fetch(server, tmp_path):
    def post_meanwhile(_):
        about_to_send.disconnect(post_meanwhile)
        on_python_thread(lambda _: post_as_qgis(server + "201"), print)

    manager = QgsNetworkAccessManager.instance()
    about_to_send = manager.requestAboutToBeCreated[QgsNetworkRequestParameters]
    about_to_send.connect(post_meanwhile)
    fetch_here(server + "200", tmp_path)
    assert dict(heard)["/200"] == OUR_AGENT and "QGIS" in dict(heard)["/201"]


def test_a_fetch_keeps_its_name_through_a_redirect(server, tmp_path):
    extract = fetch_on_a_thread(server + "307", tmp_path).read_text()
    assert heard == [("/307", OUR_AGENT), ("/200", OUR_AGENT)]
    assert extract.count("<osm") == extract.count("<bounds") == 1


def test_a_fetch_goes_through_the_proxy_of_qgis(server, tmp_path):
    manager = QgsNetworkAccessManager.instance()
    earlier = QNetworkProxy(manager.fallbackProxy()), manager.excludeList(), manager.noProxyList()
    proxy = QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, "127.0.0.1", QUrl(server).port())
    manager.setFallbackProxyAndExcludes(proxy, [], [])
    try:
        fetch_here(server + "200", tmp_path)  # each thread has a manager of its own
    finally:
        manager.setFallbackProxyAndExcludes(*earlier)
    assert heard == [(server + "200", OUR_AGENT)]  # only a proxy is told the whole address


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        ("406", "refuses this client.*another server.*an extract"),
        ("page", '"Error: runtime error: open64.*duplicate_query"'),
        ("empty/200", "^The server sent an empty answer. Try again later"),
        ("empty/400", "^The server answered 400, and gave no reason. Check its address.$"),
    ],
)
def test_a_refusal_is_explained_and_saves_no_extract(server, tmp_path, answer, words):
    with pytest.raises(tollscape.InputError, match=words):
        fetch_on_a_thread(server + answer, tmp_path)
    assert len(heard) == 1 and not list(tmp_path.iterdir())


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
