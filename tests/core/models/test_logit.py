"""The logit model on networks small enough for closed forms."""

import math

import numpy as np
import pytest
from builders import roads, study, trips, two_routes
from scipy.optimize import brentq
from scipy.special import expit, softmax

import tollscape

pytestmark = pytest.mark.usefixtures("kernels")
AM_PM = [{"name": "am"}, {"name": "pm", "constant_min": 20}]


def run(links, demand=((1, 2, 1000),), **keys):
    return tollscape.run(study(**keys), network=links, demand=trips(*demand))


def test_congested_split_in_a_two_hour_slot_with_pce():
    def excess(tolled):
        surface_min, tolled_min = (
            free * (1 + 0.48 * (2 * flow / 2 / 1000) ** 2.82)
            for free, flow in ((30, 3000 - tolled), (20, tolled))
        )
        return tolled - 3000 * expit(0.5 * (surface_min - tolled_min - 700 / 50))

    result = run(
        two_routes(alpha=0.48),
        [(1, 2, 3000)],
        tariff={"base": 700},
        slots=[{"name": "morning", "hours": 2}],
        classes=[{"name": "bus", "value_of_time": 50, "pce": 2}],
    )
    tolled, expressway = brentq(excess, 0, 3000), result.links.iloc[2]
    assert (expressway.flow_bus, expressway.flow_pcu) == pytest.approx((tolled, 2 * tolled))
    assert expressway.vc == pytest.approx(tolled / 1000)


@pytest.mark.parametrize("theta", [0.5, 40, 5000])
def test_large_costs_do_not_underflow(theta):
    links = two_routes().assign(time=[2030, 0, 2020, 0])
    result = run(links, tariff={"base": 50 * (10 + 1 / theta)}, model={"route_theta": theta})
    assert result.scenarios[0]["expressway_entries"] == pytest.approx(1000 * expit(-1), rel=1e-5)


def test_a_prohibitive_toll_is_paid_only_where_there_is_no_other_way():
    links = roads((1, 2, "arterial", 1, 30), (1, 2, "expressway", 1, 5), (2, 3, "expressway", 1, 5))
    result = run(links, [(1, 2, 10), (1, 3, 7)], tariff={"base": 1e7})
    assert list(result.links.flow_car) == pytest.approx([10, 7, 7], abs=0.01)
    assert result.scenarios[0]["revenue"] == pytest.approx(7e7)


def test_surplus_is_the_change_in_the_logsum():
    scenarios = [{"name": "tolled", "tariff": {"base": 500}}, {"name": "free"}]
    result = run(two_routes(), scenarios=scenarios)
    gain_min = 2 * math.log((math.exp(-15) + math.exp(-10)) / (2 * math.exp(-15)))
    assert result.scenarios[1]["surplus_change_min"] == pytest.approx(1000 * gain_min)


def test_fixed_shares_by_slot_and_by_class():
    result = run(
        two_routes(),
        tariff={"base": [0, 900]},
        model={"slot_theta": 0},
        slots=[{"name": "am", "share": 0.3}, {"name": "pm", "share": 0.7}],
        classes=[
            {"name": "car", "value_of_time": 50},
            {"name": "van", "value_of_time": 50, "shares": [1, 0]},
        ],
    )
    assert result.scenarios[0]["trips_by_slot"] == pytest.approx([1300, 700])


def test_slot_constants_by_class_and_od_pair(tmp_path):
    table = tmp_path / "constants.csv"
    table.write_text("origin,destination,slot,constant_min\n1,3,pm,-50\n")
    result = run(
        roads((1, 2, "arterial", 1, 5), (1, 3, "arterial", 1, 5)),
        [(1, 2, 1), (1, 3, 1)],
        slots=AM_PM,
        classes=[
            {"name": "car", "value_of_time": 50},
            {"name": "van", "value_of_time": 50, "constant_min": [10, 0], "constants": str(table)},
        ],
    )
    assert np.allclose(result.links.flow_car, np.tile(softmax([0, -0.2]), 2))
    assert np.allclose(result.links.flow_van, [*softmax([-0.1, 0]), *softmax([-0.1, 0.5])])


def test_a_class_goes_round_a_link_that_is_closed_to_it():
    # The way round first leads away from the destination's time, so it is in no shared route set.
    links = roads(
        (1, 2, "arterial", 1, 5),
        (1, 3, "arterial", 1, 20),
        (3, 2, "arterial", 1, 20),
        closed_to=["Truck; bus", "", None],
    )
    classes = [{"name": name, "value_of_time": 50} for name in ("car", "truck", "bus")]
    result = run(links, classes=classes)
    assert list(result.links.flow_car) == pytest.approx([1000, 0, 0])
    assert list(result.links.flow_truck) == pytest.approx([0, 1000, 1000])


def test_more_entries_than_allowed_where_there_is_no_other_way():
    kinds = ["expressway", "arterial"] * 3
    links = roads(*[(node, node + 1, kind, 1, 5) for node, kind in enumerate(kinds, 1)])
    totals = run(links, [(1, 7, 10)], tariff={"base": 100}, model={"max_entries": 1}).scenarios[0]
    assert (totals["revenue"], totals["reentries"]) == pytest.approx((3000, 20))


def test_zero_time_links_carry_flow_but_make_no_loop():
    rows = [(1, 2, 0), (2, 3, 0), (3, 4, 5), (4, 5, 0)]
    links = roads(*[(a, b, "arterial", 1, time) for a, b, time in rows], direction=0)
    assert list(run(links, [(1, 5, 7), (5, 1, 3)]).links.flow_car) == pytest.approx([7, 3] * 4)


def test_trips_without_a_route_are_counted_and_listed():
    result = run(two_routes(), [(1, 2, 100), (2, 1, 30), (1, 1, 5)])
    totals = result.scenarios[0]
    counted = [totals[f"trips_{kind}"] for kind in ("assigned", "unassigned", "intrazonal")]
    assert counted == pytest.approx([100, 30, 5])
    assert result.unassigned.to_numpy().tolist() == [[2, 1, "car", 30]]
    assert "30.0 trips have no route and are not assigned (2 to 1)" in result.warnings[0]


@pytest.mark.parametrize("demand", [[(1, 2, 0)], [(1, 1, 5)], [(2, 1, 5)]])
def test_a_study_in_which_nothing_moves(demand):
    result = run(two_routes(), demand, slots=AM_PM)
    assert result.converged
    assert (result.links.flow_pcu == 0).all()


def test_a_poor_route_set_is_reported_and_rebuilt():
    # At free flow the bypass leads away from 2, so it is no route until the direct road fills.
    links = roads(
        (1, 2, "arterial", 1, 10),
        (1, 3, "arterial", 1, 12),
        (3, 2, "arterial", 1, 2),
        alpha=[1, 0, 0],
        beta=1,
    )
    fixed = run(links, [(1, 2, 2000)])
    assert fixed.scenarios[0]["route_set_gap"] == pytest.approx(30 / 14 - 1)
    assert "route-set gap" in fixed.warnings[0]
    rebuilt = run(links, [(1, 2, 2000)], model={"reference": "auto"})
    direct = brentq(lambda x: x - 2000 * expit(0.5 * (14 - 10 - x / 100)), 0, 2000)
    assert rebuilt.links.flow_car[0] == pytest.approx(direct)
    assert rebuilt.scenarios[0]["route_set_gap"] == pytest.approx(0, abs=1e-9)
    assert rebuilt.warnings == fixed.warnings[1:]
