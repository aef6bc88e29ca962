"""A region whose answers come from a search over links that uses no ramp pairs."""

import json

import pandas as pd
import pytest
from builders import CASES

import tollscape


@pytest.mark.parametrize("name", ["toll-systems", "cordon", "changes", "elastic", "turns"])
def test_totals_and_flows_match(name, kernels):
    result = tollscape.run(CASES / "region" / f"{name}.json")
    expected = json.loads((CASES / "region" / f"{name}.expected.json").read_text())["scenarios"]
    assert [totals["name"] for totals in result.scenarios] == [x.pop("name") for x in expected]
    for totals, expected_totals in zip(result.scenarios, expected):
        for key, value in expected_totals.items():
            assert totals[key] == pytest.approx(value, rel=1e-5, abs=0), (totals["name"], key)
    flows = pd.read_csv(CASES / "region" / f"{name}.expected.csv", index_col=[0, 1]).flow
    links = result.links[result.links.time_min.notna()].set_index(["scenario", "link_id"])
    assert (links.flow_car - flows).abs().max(skipna=False) < 0.02
