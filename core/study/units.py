"""The units of a study's keys."""

from __future__ import annotations

from typing import NamedTuple


class Unit(NamedTuple):
    """A unit, whose texts may have places for the study's {money} and its {distance} unit."""

    text: str
    km_power: int = 0  # 1 for a distance, and -1 for an amount a km
    typed_text: str = ""  # if people type it in another unit than the study holds
    typed_size: float = 1.0  # of that unit, in the study's

    def size(self, km_per_distance: float) -> float:
        """Return how many of the study's units make one that is typed."""
        return self.typed_size * km_per_distance**self.km_power


NUMBER = Unit("")  # a count, a year, or a parameter with no dimension
FACTOR = Unit("×")
SHARE = Unit("0 to 1")
PERCENT = Unit("a fraction", typed_text="%", typed_size=0.01)
MONEY = Unit("{money}")
MILLIONS = Unit("{money}", typed_text="million {money}", typed_size=1e6)
MONEY_PER_KM = Unit("{money}/{distance}", km_power=-1)
MONEY_PER_MIN = Unit("{money}/min")
KM = Unit("{distance}", km_power=1)
METRES = Unit("m")
KMH = Unit("km/h")
HOURS = Unit("h")
MINUTES = Unit("min")
PER_MIN = Unit("per min")
MIN_PER_KM = Unit("min/{distance}", km_power=-1)
PCU_PER_VEHICLE = Unit("PCU/veh")
TRIPS = Unit("trips")
MIXED = Unit("")  # its numbers differ in unit, and its help says how
