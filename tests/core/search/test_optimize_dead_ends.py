"""Searches with flat spots, no room to move, or limits that cannot be met."""

import pytest
from searches import LUO, best, ring

import tollscape


def with_tariff(document, tariff):
    baseline = document["scenarios"][0]
    return {**document, "scenarios": [{**baseline, "tariff": {**baseline["tariff"], **tariff}}]}


def test_a_cap_above_every_toll_does_not_stop_the_search():
    # Under a flat 700, caps reach the known optimum of flat tolls.
    document = ring(variables={"max": {"min": 300, "max": 1500}})
    result = tollscape.optimize(with_tariff(document, {"base": 700}))
    assert best(result, ["max early", "max peak", "max late"]) == pytest.approx(
        [543, 633, 574], abs=3
    )


def test_a_floor_below_every_toll_does_not_stop_the_search():
    revenues = [
        tollscape.optimize(
            with_tariff(ring(objective="revenue", constraints={}, **keys), {"base": 700})
        ).scenarios[-1]["revenue"]
        for keys in (
            {"variables": {"min": {"min": 0, "max": 800}}, "starts": 1},
            {"variables": {"min": {"levels": [0, 750, 800]}}, "method": "grid"},
        )
    ]
    assert revenues[0] >= revenues[1] * (1 - 1e-6)


@pytest.mark.parametrize("fixed", [{"min": 700, "max": 700}, {"levels": [700]}])
def test_variables_that_cannot_move(fixed):
    result = tollscape.optimize(ring(variables={"base": fixed}))
    assert best(result) == [700] * 3
    assert not result.warnings


def test_a_flat_toll_that_is_rounded_is_sought_in_its_steps():
    floor = {"min_revenue": 33e6}
    document = with_tariff(ring(constraints=floor), {"base": 700, "round_to": 100})
    result = tollscape.optimize(document)
    levels = {"base": {"levels": [300, 400, 500, 600]}}
    grid = tollscape.optimize(ring(constraints=floor, method="grid", variables=levels))
    assert best(result) == best(grid)
    assert not result.warnings


@pytest.mark.parametrize("floor", [{"min_revenue": 46e6}, {"min_revenue_share": 1}])
def test_a_floor_out_of_reach_is_given_up_soon(floor):
    assert len(tollscape.optimize(ring(constraints=floor)).tables["search"]) < 250


def test_the_best_so_far_keeps_its_share_of_the_revenue_so_far():
    shown = []
    search = {**LUO, "constraints": {**LUO["constraints"], "min_revenue_share": 0.9}}
    table = tollscape.optimize(ring(**search), progress=shown.append).tables["search"]
    last = [step.best for step in shown if "greatest revenue" in step.stage][-1]
    assert last["figures"]["revenue"] >= 0.9 * table["revenue"].max()


def test_a_sweep_keeps_the_share_of_its_own_greatest_revenue():
    sweep = {"min": 0, "max": 1200, "points": 5}
    document = ring(variables={}, sweep=sweep, constraints={"min_revenue_share": 0.9})
    table = tollscape.optimize(document).tables["sweep"]
    assert table["feasible"].tolist() == (table["revenue"] >= 0.9 * table["revenue"].max()).tolist()
    assert not table["feasible"].all()


@pytest.mark.parametrize(
    ("keys", "model", "words"),
    [
        ({"constraints": {"max_vc": 1e-9}, "frontier": {"points": 2}}, {}, "no frontier"),
        ({"variables": {}, "sweep": {"min": 0, "max": 500}}, {"max_iterations": 1}, "passed over"),
        ({"variables": {"base": {"levels": [0], "by_slot": False}}}, {}, "not applied"),
        ({"variables": {"base": {"levels": [0]}}}, {"type": "system_optimum"}, "without regard"),
    ],
)
def test_a_search_that_says_little_says_why(keys, model, words):
    document = ring(**{**LUO, **keys})
    document["model"] = {**document["model"], **model}
    assert any(words in warning for warning in tollscape.optimize(document).warnings)


@pytest.mark.parametrize("name", ["bands", "band_1"])
def test_bands_that_only_one_class_has(name):
    document = ring(variables={name: {"min": 0, "max": 500}})
    last = document["classes"][-1]["name"]
    tariff = {"by_class": {last: {"bands": [[5, 100], [None, 200]]}}}
    with pytest.raises(tollscape.InputError, match=f"{name}.{last}"):
        tollscape.optimize(with_tariff(document, tariff))


def test_a_floor_that_is_always_above_the_cap_is_refused():
    variables = {"min": {"min": 400, "max": 900}, "max": {"min": 0, "max": 300}}
    with pytest.raises(tollscape.InputError, match="always above"):
        tollscape.optimize(ring(variables=variables))
