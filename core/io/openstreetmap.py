"""What OpenStreetMap's `highway` values mean for a traffic model."""

from __future__ import annotations

import re

from ..study.sources import IGNORED, KMH_PER_UNIT
from .cells import clean_text

# Our type, a free speed in km/h and a capacity in PCU an hour for one direction. The figures are
# round planning values to start from, not measurements.
HIGHWAYS = {
    "motorway": ("expressway", 90, 4000),
    "motorway_link": ("ramp", 45, 1600),
    "trunk": ("arterial", 60, 3000),
    "trunk_link": ("arterial", 40, 1400),
    "primary": ("arterial", 45, 1800),
    "primary_link": ("arterial", 35, 1200),
    "secondary": ("arterial", 40, 1200),
    "secondary_link": ("arterial", 30, 1000),
    "tertiary": ("arterial", 35, 800),
    "tertiary_link": ("arterial", 25, 700),
    "unclassified": ("arterial", 30, 600),
    "road": ("arterial", 30, 600),
    "residential": ("arterial", 25, 500),
    "living_street": ("arterial", 10, 200),
    "service": ("arterial", 15, 300),
}
_NOT_FOR_CARS = (
    "abandoned bridleway bus_guideway busway construction corridor cycleway elevator escape "
    "footway path pedestrian platform proposed raceway rest_area services steps track unknown"
)
ROAD_TYPES = {
    **{value: kind for value, (kind, _, _) in HIGHWAYS.items()},
    **dict.fromkeys([*_NOT_FOR_CARS.split(), *(f"track_grade{n}" for n in range(1, 6))], IGNORED),
}


def speed_kmh(cell: object) -> float:
    """A `maxspeed` tag as a number. NaN for "signals", "JP:urban", 0 and the like."""
    match = re.match(r"(\d+(?:\.\d+)?)\s*(mph)?", clean_text(cell))
    speed = float(match[1]) * KMH_PER_UNIT[match[2] or "km/h"] if match else 0
    return speed or float("nan")
