"""With Windows' 32-bit integers, node × node overflows above 46,340 nodes."""

import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from builders import roads, study, trips
from windows_integers import WindowsNumpy, emulate

import tollscape.core
from tollscape.core.base.progress import Monitor
from tollscape.core.jobs.check import check_study
from tollscape.core.study.given import given_study

NODES = 47_000
HOME, WORK, ENTRY, EXIT = range(NODES, NODES + 4)


@pytest.fixture
def network(monkeypatch):
    """A surface road and an expressway, on nodes that are numbered after a long side street."""
    monkeypatch.setenv("TOLLSCAPE_KERNELS", "numpy")
    emulate(monkeypatch)
    street = [(node, node + 1, "arterial", 0.1, 1) for node in range(NODES)]
    routes = roads(
        (HOME, WORK, "arterial", 16, 30),
        (HOME, ENTRY, "ramp", 0, 0),
        (ENTRY, EXIT, "expressway", 15, 20),
        (EXIT, WORK, "ramp", 0, 0),
    )
    return pd.concat([roads(*street, direction=0), routes], ignore_index=True)


def test_the_emulation_overflows_as_windows_does():
    numpy = WindowsNumpy()
    assert (numpy.arange(NODES) * NODES).min() < 0
    assert (numpy.arange(NODES, dtype=np.intp) * NODES).min() == 0
    assert numpy.array([2**40]).dtype == numpy.flatnonzero([1]).dtype == np.int64


@pytest.mark.parametrize(
    ("model", "share"), [("logit", 1 / (1 + np.exp(-0.5 * 2))), ("equilibrium", 1)]
)
def test_a_large_network_is_solved(network, model, share):
    document = study({"base": 400}, {"type": model})  # the expressway gains 2 minutes
    result = tollscape.run(document, network=network, demand=trips((HOME, WORK, 100)))
    flows = result.links.flow_car.tail(4)
    assert list(flows) == pytest.approx([100 * (1 - share), *[100 * share] * 3], abs=1e-6)
    assert result.scenarios[0]["revenue"] == pytest.approx(400 * 100 * share)


def test_a_large_network_is_checked_as_with_64_bits(network, monkeypatch):
    with_tables = given_study(study(), network, None, trips((HOME, WORK, 100)))
    narrow = check_study(with_tables, Monitor())
    monkeypatch.undo()
    assert repr(narrow) == repr(check_study(with_tables, Monitor()))


def test_no_array_is_cast_to_the_default_integer():
    """The emulation cannot reach a method, and ids such as OpenStreetMap's pass 32 bits."""
    casts = [
        f"{path.name}: {line.strip()}"
        for path in Path(tollscape.core.__file__).parent.rglob("*.py")
        for line in path.read_text(encoding="utf-8").splitlines()
        if re.search(r"""(astype\(|to_numpy\(|dtype=)["']?int["']?[,)]""", line)
    ]
    assert casts == [], "use np.int64"
