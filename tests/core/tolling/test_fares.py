"""The presets against the operators' published fares, and the keys that they need."""

from decimal import ROUND_HALF_UP, Decimal

import numpy as np
import pytest
from builders import roads, study, trips

import tollscape

CLASSES = ["light", "ordinary", "medium", "large", "extra_large"]


def fares(tariff, *distances_km):
    """`[distance, toll class]`."""
    rows = [(2 * at + 1, 2 * at + 2, "expressway", km, 1) for at, km in enumerate(distances_km)]
    classes = [{"name": f"c{x}", "value_of_time": 50, "toll_class": x} for x in CLASSES]
    document = study(tariff, {"type": "equilibrium"}, classes=classes)
    result = tollscape.run(
        document, network=roads(*rows), demand=trips(*[(*x[:2], 1) for x in rows])
    )
    return result.ramp_pairs[[f"toll_c{name}" for name in CLASSES]].to_numpy()


def test_hanshin_floors_and_caps_and_its_night_fares():
    floors, caps = [280, 300, 330, 400, 550], [1590, 1950, 2310, 3110, 5080]
    assert fares({"preset": "hanshin-2024-etc"}, 0.1, 80).tolist() == [floors, caps]
    at_night = fares({"preset": "hanshin-2024-etc", "factor": 0.8}, 0.1)
    assert at_night.tolist() == [[220, 240, 260, 320, 440]]


@pytest.mark.parametrize(("preset", "base"), [("hanshin-2024-etc", 250), ("shutoko-2022-etc", 150)])
def test_urban_fares_follow_the_formula_in_exact_decimals(preset, base):
    distances_km = np.random.default_rng(0).uniform(4.4, 50, 60).round(3).tolist()

    def fare(km, ratio):
        km = Decimal(str(km)).quantize(Decimal("0.1"), ROUND_HALF_UP)
        with_tax = (base + Decimal("29.52") * Decimal(ratio) * km) * Decimal("1.1")
        return int(with_tax.quantize(Decimal("1e1"), ROUND_HALF_UP))

    expected = [[fare(km, x) for x in ("0.8", "1", "1.2", "1.65", "2.75")] for km in distances_km]
    assert fares({"preset": preset}, *distances_km).tolist() == expected


def test_shutoko_floor_and_cap():
    assert fares({"preset": "shutoko-2022-etc"}, 1, 86.6)[:, 1].tolist() == [300, 1950]


def test_nexco_tapers_and_rounds_large_fares_down():
    at_300_km, at_50_km = fares({"preset": "nexco-etc"}, 300, 50)
    assert at_300_km[1] == 6790 and at_50_km[1] == 1520
    assert at_300_km[4] == 18_300  # (150 + 24.6 × 2.75 × 245) × 1.1 = 18,396.7


def test_a_tariff_that_knows_vehicle_classes_warns_of_a_truck_without_one():
    classes = [{"name": "truck", "value_of_time": 90, "pce": 2}]
    document = study({"preset": "nexco-etc"}, classes=classes)
    links = roads((1, 2, "expressway", 50, 30))
    (warning,) = tollscape.run(document, network=links, demand=trips((1, 2, 1))).warnings
    assert "truck" in warning and "toll_class" in warning
