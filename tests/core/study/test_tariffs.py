"""Tariffs, against sums done by hand."""

import math
from decimal import ROUND_HALF_UP, Decimal

import numpy as np
import pytest
from builders import problems_of, roads, study, trips, two_routes

import tollscape

TWO_BY_TWO = {
    "slots": [{"name": "am"}, {"name": "pm"}],
    "classes": [{"name": "car", "value_of_time": 50}, {"name": "truck", "value_of_time": 80}],
}


def tolls_at(distances_km, tariff, **keys):
    """The ramp pairs of separate expressways, one of each length."""
    rows = [(1, 2, "arterial", 1, 1)]
    for index, km in enumerate(distances_km, 1):
        rows += [(1, 10 * index, "arterial", 1, 1), (10 * index + 1, 2, "arterial", 1, 1)]
        rows += [(10 * index, 10 * index + 1, "expressway", km, 1)]
    result = tollscape.run(study(tariff, **keys), network=roads(*rows), demand=trips((1, 2, 1)))
    return result.ramp_pairs


def test_hanshin_2024():
    tolls = tolls_at([0.5, 17.7, 80], {"preset": "hanshin-2024"}).toll_car
    assert list(tolls) == [300, 850, 1950]


def test_hanshin_2012_keeps_a_trip_on_a_limit_in_the_lower_band():
    distances = [0, 6, 6.001, 12, 18, 24, 24.001]
    tolls = tolls_at(distances, {"preset": "hanshin-2012"}).toll_car
    assert list(tolls) == [500, 500, 600, 600, 700, 800, 900]


def test_rounding_error_in_a_sum_of_lengths_does_not_change_the_band():
    links = roads(
        (1, 2, "arterial", 1, 9), (1, 3, "expressway", 0.1, 1), (3, 2, "expressway", 0.2, 1)
    )
    tariff = {"bands": [[0.3, 100], [None, 900]]}
    result = tollscape.run(study(tariff), network=links, demand=trips((1, 2, 1)))
    assert list(result.ramp_pairs.toll_car) == [100]


def test_rounding_is_half_up_as_in_decimal_arithmetic():
    distances = [Decimal(tenths) / 10 for tenths in range(1, 120)]
    tariff = {"base": 0.1, "per_km": 0.25, "tax": 0.2, "round_to": 0.02}
    exact = [(Decimal("0.1") + km / 4) * Decimal("1.2") * 50 for km in distances]
    expected = [float(steps.quantize(1, ROUND_HALF_UP)) / 50 for steps in exact]
    assert list(tolls_at(map(float, distances), tariff).toll_car) == pytest.approx(expected)


def test_the_steps_apply_in_order_by_slot_and_class():
    tariff = {
        "base": [100, 200],
        "per_km": 10,
        "bands": [[5, 1], [None, [14, 54]]],
        "tax": 0.1,
        "round_to": 10,
        "min": [250, 0],
        "max": 380,
        "factor": [1, 2],
        "class_factor": {"truck": [2, 3]},
        "by_class": {"truck": {"max": None}},
    }
    pairs = tolls_at([10], tariff, **TWO_BY_TWO)
    # am: 214 -> 235.4 -> 240 -> floor 250.  pm: 354 -> 389.4 -> 390 -> cap 380, but not for trucks.
    assert list(pairs.toll_car) == [250, 760]
    assert list(pairs.toll_truck) == [500, 2340]


def test_a_table_replaces_the_formula_and_its_most_particular_row_wins(tmp_path):
    table = tmp_path / "pairs.csv"
    table.write_text("entry,exit,toll,slot,class\n10,11,9,pm,truck\n10,11,7,,\n10,11,8,pm,\n")
    tariff = {"base": 500, "class_factor": {"truck": 2}, "pairs": str(table)}
    pairs = tolls_at([5, 5], tariff, **TWO_BY_TWO)
    assert list(pairs.toll_car) == [7, 8, 500, 500]
    assert list(pairs.toll_truck) == [7, 9, 1000, 1000]


def test_a_listed_pair_that_does_not_exist_is_named(tmp_path):
    table = tmp_path / "pairs.csv"
    table.write_text("entry,exit,toll\n1,2,5\n2,1,5\n")
    document = study({"pairs": str(table)})
    (problem,) = problems_of(document, network=two_routes(), demand=trips((1, 2, 1)))
    assert problem.startswith("pairs.csv, line 3: the entry and exit are not a ramp pair")


def test_a_pair_beyond_the_last_band_is_refused():
    document = study({"bands": [[10, 500]]})
    (problem,) = problems_of(document, network=two_routes(), demand=trips((1, 2, 1)))
    assert "from 1 to 2 is 15.0 km, beyond the last band" in problem


def test_link_tolls_scale_by_link_factor_and_class_factor():
    links = roads((1, 2, "arterial", 1, 10), (1, 2, "arterial", 1, 14), toll=[100, 0])
    tariff = {"link_factor": 1.5, "class_factor": {"car": 2}, "factor": 7}
    result = tollscape.run(study(tariff), network=links, demand=trips((1, 2, 1000)))
    on_bridge = 1000 / (1 + math.exp(0.5 * (10 + 300 / 50 - 14)))
    assert np.allclose(result.links.flow_car, [on_bridge, 1000 - on_bridge])
    assert result.scenarios[0]["revenue"] == pytest.approx(300 * on_bridge)
