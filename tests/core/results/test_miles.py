"""A network in miles is read in miles, though tariffs and stored columns are in km."""

from dataclasses import replace

import pytest
from builders import CASES
from matplotlib.axes import Axes

import tollscape
from tollscape.core.base.progress import Monitor
from tollscape.core.io.formats.databases import open_read_only
from tollscape.core.results.map_steps import saved_map
from tollscape.core.results.report.maps import ResultMaps
from tollscape.core.results.report.tariffs import tariff_sentences
from tollscape.core.study.toll_system import PAIRS

MILE_KM = 1.609344


@pytest.fixture(scope="module")
def result():
    result = tollscape.run(CASES / "re-entry" / "study.json")
    network = result.study.network
    network = replace(network, units=replace(network.units, length="mi"))
    return replace(result, study=replace(result.study, network=network))


def test_a_tariff_is_told_in_miles(result):
    tariff = {
        "per_km": 20 / MILE_KM,
        "taper": [[10 * MILE_KM, 0.5]],
        "bands": [[5 * MILE_KM, 3], [None, 4]],
    }
    assert list(tariff_sentences(tariff, PAIRS, result.study)) == [
        "20 a mile.",
        "Beyond 10 miles, 50% of that.",
        "By distance: 3 up to 5 miles; 4 beyond.",
    ]


def test_the_docks_emission_map_is_by_the_mile(result, tmp_path):
    tollscape.save(result, tmp_path, tables=["links"], formats=["gpkg"])
    table, value = saved_map("co2", result.study)
    with open_read_only(tmp_path / "results.gpkg") as database:
        (largest,) = database.execute(f"SELECT max({value}) FROM {table}").fetchone()
    links = result.links.query("length_km > 0")
    assert largest == pytest.approx((links["co2_kg"] / links["length_km"]).max() * MILE_KM)


def test_the_reports_emission_maps_and_scale_bars_are_in_miles(result, monkeypatch):
    labels = []
    monkeypatch.setattr(Axes, "text", lambda _axes, _x, _y, text, **_: labels.append(text))
    assert all("for each mile of road" in x for x in ResultMaps(result, Monitor())._emissions())
    assert "mile" in "".join(labels) and "km" not in "".join(labels)
