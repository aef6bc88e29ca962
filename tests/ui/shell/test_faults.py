"""What goes wrong around a run. QGIS stays up, and the earlier results stay whole."""

import os
import resource
import subprocess
from contextlib import contextmanager

import pytest
from actions import click, finish, layer_names, message, pause, run, wait_until
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.utils import iface


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir() if file.is_file()}


@contextmanager
def results_untouched(dock):
    names, folder = layer_names(), dock.runner.saved.folder
    before = contents(folder)
    yield
    assert (layer_names(), dock.runner.saved.folder, contents(folder)) == (names, folder, before)
    assert dock.runner.layers.layer("links").featureCount() == 112
    assert dock.run_button.isVisible()


@contextmanager
def small_disk(folder):
    """A real file system of its own, which takes root's rights."""
    command = ["mount", "-t", "tmpfs", "-o", "size=4m", "tmpfs", folder]
    if subprocess.run(command, capture_output=True).returncode:
        pytest.skip("no right to mount a file system")
    try:
        yield
    finally:
        QgsProject.instance().clear()
        subprocess.run(["umount", "--lazy", folder], check=True)


def run_beside_a_project_in(dock, folder):
    assert QgsProject.instance().write(str(folder / "city.qgz"))
    run(dock)
    assert dock.runner.saved.folder.is_relative_to(folder)


@pytest.mark.parametrize("room_kb", [0, 200])
def test_a_full_disk(solved, tmp_path, room_kb):
    with small_disk(tmp_path):
        run_beside_a_project_in(solved, tmp_path)
        disk = os.statvfs(tmp_path)
        (tmp_path / "ballast").write_bytes(bytes(disk.f_bavail * disk.f_frsize - 1024 * room_kb))
        with results_untouched(solved):
            run(solved)
        assert message().startswith("Could not write to") and "disk has room" in message()
        assert len(list((tmp_path / "city-runs").iterdir())) == 1
        (tmp_path / "ballast").unlink()
        run(solved)
        assert "converged" in message()


def test_a_read_only_folder(solved, tmp_path):
    with small_disk(tmp_path):
        run_beside_a_project_in(solved, tmp_path)
        subprocess.run(["mount", "-o", "remount,ro", tmp_path], check=True)
        with results_untouched(solved):
            run(solved)
            assert "Read-only file system" in message()
            solved.runner.export("csv", tmp_path / "tables")
            finish(solved)
            assert message().startswith("Could not write to")


def test_a_write_that_fails_midway(solved):
    child = solved.runner.engine.child.process.pid
    limits = resource.prlimit(child, resource.RLIMIT_FSIZE)
    resource.prlimit(child, resource.RLIMIT_FSIZE, (20_000, limits[1]))
    try:
        with results_untouched(solved):
            run(solved)
    finally:
        resource.prlimit(child, resource.RLIMIT_FSIZE, limits)
    # The dock writes only a GeoPackage, and SQLite does not pass on the system's reason.
    assert message().startswith("Could not write to") and "results.gpkg" in message()
    assert "disk has room" in message()


def test_layers_removed_during_a_run(solved):
    project, earlier = QgsProject.instance(), solved.runner.saved
    solved.draft.document["model"]["gap"] = 1e-9
    solved.run()
    project.removeMapLayers(
        [solved.network.roads.layer().id(), solved.runner.layers.layer("links").id()]
    )
    finish(solved)
    assert solved.runner.saved.folder != earlier.folder
    assert solved.runner.saved.scenarios[0]["revenue"] == pytest.approx(42_723_891, rel=1e-6)
    assert solved.runner.layers.layer("links").featureCount() == 112


def test_the_project_closed_during_a_run_opens_with_its_results(solved, tmp_path):
    run_beside_a_project_in(solved, tmp_path)
    assert QgsProject.instance().write()
    folder = solved.runner.saved.folder
    before = contents(folder)
    solved.draft.document["model"].update(gap=1e-300, max_iterations=10**9)
    click(solved.run_button)
    wait_until(lambda: solved.results.chart.gaps)
    QgsProject.instance().clear()
    finish(solved)
    assert layer_names() == []
    assert iface.addProject(str(tmp_path / "city.qgz"))
    pause()
    assert (solved.runner.saved.folder, contents(folder)) == (folder, before)
    assert list(folder.parent.iterdir()) == [folder]


def test_run_pressed_twice_starts_one_task(solved):
    manager, added = QgsApplication.taskManager(), []
    connection = manager.taskAdded.connect(added.append)
    names = layer_names()
    for _ in range(2):
        QTest.mouseClick(solved.run_button, Qt.MouseButton.LeftButton)
    solved.run()
    finish(solved)
    manager.taskAdded.disconnect(connection)
    assert (len(added), layer_names()) == (1, names)


def test_the_file_buttons_outlive_other_plugins_connections(solved):
    for _ in range(200):
        signal = solved.runner.checked
        signal.disconnect(signal.connect(lambda _: None))
    pause()
    solved.files.actions()[0].trigger()
    assert solved.draft.is_new
    solved.files.examples.actions()[1].trigger()
    assert solved.runner.job is not None
