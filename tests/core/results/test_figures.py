"""One name and one unit for each figure."""

import pandas as pd
import pytest
from builders import study, trips, two_routes
from investments import TABLES, widening

import tollscape
from tollscape.commands.run import scenario_table
from tollscape.core.results.report.comparison import comparison_sheet
from tollscape.core.study.measures import Scope, measures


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


def test_every_figure_is_where_its_record_says():
    search = {"method": "grid", "variables": {"base": {"levels": [0, 300]}}}
    run = tollscape.run(widening(cost=[1, 1, 2], draws=10), **TABLES)
    morning = tollscape.run(study(model={"type": "commute", "gap": 1e-2}), **TABLES)
    trials = tollscape.optimize(
        {**widening(cost=[1, 1, 2], draws=10), "optimize": search}, **TABLES
    ).tables["search"]
    held = {
        Scope.SCENARIO: {*run.scenarios[0], *morning.scenarios[0]},
        Scope.INVESTMENT: set(run.investment),
        Scope.TABLE: {*run.tables["indicators"], *trials},
    }
    assert [x.key for x in measures().values() if x.key not in held[x.scope]] == []


def test_a_run_gives_the_change_in_welfare(tmp_path):
    """Nobody is delayed, and a toll of 300 leaves the expressway the cheaper way for all."""
    tolls = [{"name": "free"}, {"name": "300", "tariff": {"base": 300}}]
    tolls.append({"name": "900", "tariff": {"base": 900}})
    document = study(model={"type": "equilibrium"}, scenarios=tolls)
    result = tollscape.run(document, network=two_routes(), demand=trips((1, 2, 600)))
    tollscape.save(result, tmp_path)
    # A toll that all pay is a transfer. One that all avoid costs each 10 minutes at 50.
    expected = pytest.approx([0, 0, -600 * 10 * 50], abs=1e-3)
    assert list(result.summary.welfare_change) == expected
    assert list(pd.read_csv(tmp_path / "summary.csv").welfare_change) == expected
