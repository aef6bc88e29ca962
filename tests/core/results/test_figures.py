"""One name and one unit for each figure."""

import pytest
from builders import study, trips, two_routes

import tollscape
from tollscape.commands.run import scenario_table
from tollscape.core.results.report.comparison import comparison_sheet


@pytest.mark.parametrize("length, unit", [("km", "km"), ("mi", "miles")])
def test_distances_are_in_the_networks_unit_and_times_in_hours(length, unit):
    document = study(model={"type": "equilibrium"}, network={"units": {"length": length}})
    result = tollscape.run(document, network=two_routes(), demand=trips((1, 2, 600)))
    rows = {title: cells for title, *cells in comparison_sheet(result).itertuples(index=False)}
    assert rows["Distance driven"] == [f"vehicle {unit}", pytest.approx(600 * 15)]
    assert rows["Travel time"] == ["vehicle hours", pytest.approx(200)]
    titles, units, figures, *_ = scenario_table(result).splitlines()
    assert titles.split()[1:3] == ["Travel", "time"] and units.split()[:2] == ["(vehicle", "hours)"]
    assert figures.split()[:2] == ["base", "200"]
