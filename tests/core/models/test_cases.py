"""The reference cases, whose answers come from listing every route."""

import json

import geopandas as gpd
import pandas as pd
import pytest
from builders import CASES, SHARED_DATA, needs_shared_data

import tollscape

NAMES = ["stepped-toll/study", "re-entry/study", "ring-radial/one-class", "ring-radial/two-class"]


@pytest.mark.parametrize("name", [*NAMES, "commute/study"])
def test_summary_matches(name):
    result = tollscape.run(CASES / f"{name}.json")
    expected = json.loads((CASES / f"{name}.expected.json").read_text())["scenarios"]
    assert result.converged
    assert len(result.scenarios) == len(expected)
    for totals, expected_totals in zip(result.scenarios, expected):
        assert totals["name"] == expected_totals.pop("name")
        for key, value in expected_totals.items():
            assert totals[key] == pytest.approx(value, rel=1e-5, abs=0), (totals["name"], key)


@pytest.mark.parametrize("name", [n for n in NAMES if n != "ring-radial/one-class"])
def test_link_flows_match(name):
    links = tollscape.run(CASES / f"{name}.json").links.set_index(["scenario", "link_id", "slot"])
    expected = pd.read_csv(CASES / f"{name}.expected.csv", index_col=[0, 1, 2])
    for vehicle_class, rows in expected.groupby("class"):
        assert len(rows) == len(links)
        assert (links[f"flow_{vehicle_class}"] - rows["flow"]).abs().max(skipna=False) < 0.01


@needs_shared_data
def test_tucson_converges_with_every_trip_assigned():
    result = tollscape.run(SHARED_DATA / "tucson" / "study.json")
    assert result.warnings == []
    for totals in result.scenarios:
        assert totals["gap"] <= 1e-6
        assert totals["trips_assigned"] == pytest.approx(696_429, abs=1e-3)
    links = result.links.query("scenario == 'steps'")
    leaving_zones = links[
        links.from_node.isin(gpd.read_file(SHARED_DATA / "tucson/zones.shp").NODE)
    ]
    assert (leaving_zones.flow_small + leaving_zones.flow_large).sum() == pytest.approx(696_429)
