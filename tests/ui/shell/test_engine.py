"""The compiled engine, from the dock."""

import sys

import pytest
from actions import click, finish, layer_names, message, run, screenshot, type_into, wait_until


def revenue(dock):
    return dock.runner.saved.scenarios[0]["revenue"]


@pytest.mark.parametrize("engine", ["compiled (numba)", "NumPy"])
def test_only_new_tolls_are_solved_in_the_next_run(engine, dock, monkeypatch):
    dock.runner.engine.release()
    if engine == "NumPy":
        monkeypatch.setenv("TOLLSCAPE_KERNELS", "numpy")
    dock.open_example("ring-radial")
    finish(dock)
    assert revenue(dock) == pytest.approx(42_723_891, rel=1e-6)
    assert engine in dock.engine_note.text()
    assert (dock.runner.engine.child is None) == (engine == "NumPy")
    assert "numba" not in sys.modules
    stages = set()
    connection = dock.runner.advanced.connect(lambda progress: stages.add(progress.stage))
    dock.tabs.setCurrentIndex(2)
    dock.scenarios.grid.setCurrentCell(1, 0)
    type_into(dock.scenarios.tariff.amounts, 0, 0, "0")
    run(dock)
    assert dock.runner.saved.scenarios[1]["tariff"]["base"][0] == 0
    assert "Solving Low tolls" in stages
    assert "Building the network" not in stages

    roads = dock.network.roads.layer()
    roads.startEditing()
    roads.changeAttributeValue(7, roads.fields().indexOf("capacity"), 50)
    run(dock)
    roads.rollBack()
    dock.runner.advanced.disconnect(connection)
    assert "Building the network" in stages
    assert revenue(dock) != pytest.approx(42_723_891, rel=1e-6)


def test_a_killed_worker_leaves_qgis_and_the_results_whole(solved):
    names, folder = layer_names(), solved.runner.saved.folder
    solved.draft.document["model"].update(gap=1e-300, max_iterations=10**9)
    click(solved.run_button)
    wait_until(lambda: solved.results.chart.gaps)
    solved.runner.engine.child.process.kill()
    finish(solved)
    assert message().startswith("The solver's process ended unexpectedly")
    assert (layer_names(), solved.runner.saved.folder) == (names, folder)
    solved.draft.document["model"].update(gap=1e-6)
    run(solved)
    assert solved.runner.saved.folder != folder


def test_without_an_interpreter_numpy_takes_over_and_says_so(dock, monkeypatch, tmp_path):
    dock.runner.engine.release()
    monkeypatch.setenv("TOLLSCAPE_PYTHON", str(tmp_path / "python"))
    monkeypatch.setattr(dock.runner.engine, "failure", "")
    dock.open_example("ring-radial")
    finish(dock)
    assert "would not start" in message()
    assert "Get the faster one" in dock.engine_note.text()
    assert "TOLLSCAPE_PYTHON" in dock.engine_note.advice()
    assert revenue(dock) == pytest.approx(42_723_891, rel=1e-6)
    screenshot("numpy-engine")
