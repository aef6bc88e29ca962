"""Suggestions for road types that are only codes."""

import pandas as pd

from tollscape.core.io.roads.road_type_hints import profile_road_types

STREETS = [("6", node, node + 1, 1.0, 75) for node in range(20)]
CONNECTORS = [("5", 100 + zone, 4 * zone + side, 0.5, 999) for zone in range(4) for side in (1, 2)]
FREEWAY = [("1", 50 + node, 51 + node, 3.0, 110) for node in range(5)]
RAMPS = [("7", 0, 50, 0.2, 60), ("7", 53, 11, 0.2, 60), ("7", 55, 20, 0.2, 60)]


def profile(rows):
    columns = ["code", "tail", "head", "length_km", "speed_kmh"]
    return profile_road_types(pd.DataFrame(rows, columns=columns))


def test_each_kind_is_told_by_its_speed_and_its_joins():
    types = profile(STREETS + CONNECTORS + FREEWAY + RAMPS)
    assert list(types.suggestion) == ["expressway", "connector", "arterial", "ramp"]
    assert list(types.loc["1"][:3]) == [5, 15, 110]


def test_fast_streets_alone_are_no_expressway():
    assert list(profile(STREETS + CONNECTORS).suggestion) == ["connector", "arterial"]
