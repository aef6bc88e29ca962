"""Emission curves: grams a vehicle-km as a function of speed."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from ..base.about import RESOURCES
from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.i18n import tr
from . import units
from .keys import Key, record
from .schema import Place, accepts, choice, number, optional, sequence

POLLUTANTS = ("co2", "nox")
COEFFICIENTS = {"emep": "ABCDEFG", "japanese": "abcd"}
_CAR, _TRUCK = "petrol-car-euro-5", "diesel-truck-euro-5"
LEAST_TRUCK_PCE = 1.5


@dataclass(frozen=True)
class Curve:
    coefficients: tuple[float, ...] = Key(
        "Coefficients", sequence(number()), unit=units.NUMBER
    ).means("The formula's numbers, in alphabetical order.")
    form: str = Key("Form", choice(COEFFICIENTS), "emep").means(
        "`emep`: `(A v² + B v + C + D/v) / (E v² + F v + G)`. `japanese`: `a/v + b v + c v² + d`."
    )
    min_kmh: float = Key("Min v", number(above=0), 5.0, units.KMH).means(
        "A lower speed counts as this."
    )
    max_kmh: float = Key("Max v", number(above=0), 130.0, units.KMH).means(
        "A higher speed counts as this."
    )
    factor: float = Key("Factor", number(least=0), 1.0, units.FACTOR).means(
        "Turns the formula's value into g/km."
    )

    def grams_per_km(self, speed_kmh: Floats) -> Floats:
        v = np.clip(speed_kmh, self.min_kmh, self.max_kmh)
        a, b, c, d, *divisor = self.coefficients
        if self.form == "japanese":
            return self.factor * (a / v + b * v + c * v**2 + d)
        return self.factor * (a * v**2 + b * v + c + d / v) / np.polyval(divisor, v)


@accepts(Curve)
def _curve(value: Any, place: Place) -> Curve:
    curve = record(Curve)(value, place)
    letters = COEFFICIENTS[curve.form]
    if len(curve.coefficients) != len(letters):
        message = tr('the form "{form}" takes the coefficients {letters}. Give one number each.')
        raise InputError(place.says(message.format(form=curve.form, letters=", ".join(letters))))
    if curve.min_kmh > curve.max_kmh:
        raise InputError(place.says(tr("min_kmh is above max_kmh. Correct one of them.")))
    speed_kmh = np.linspace(curve.min_kmh, curve.max_kmh, 500)
    with np.errstate(all="ignore"):
        grams = curve.grams_per_km(speed_kmh)
    if (is_faulty := ~np.isfinite(grams) | (grams < 0)).any():
        message = tr(
            "the curve is negative or has no value at {speed:.0f} km/h. Correct its "
            "coefficients, or narrow its range of speeds."
        )
        raise InputError(place.says(message.format(speed=speed_kmh[is_faulty][0])))
    return curve


@cache
def _bundled() -> dict[str, Any]:
    return json.loads((RESOURCES / "emission-curves.json").read_bytes())["presets"]


@accepts(lambda: choice(_bundled()))
def _preset(value: Any, place: Place) -> str:
    return choice(_bundled())(value, place)


def preset_curve(name: str, pollutant: str) -> Curve:
    return record(Curve)(_bundled()[name][pollutant], Place(name, RESOURCES))


def default_preset(pce: float) -> str:
    return _TRUCK if pce >= LEAST_TRUCK_PCE else _CAR


@dataclass(frozen=True)
class Emissions:
    """A class's curves. The preset gives those that it does not set itself."""

    preset: str | None = Key("Curves", optional(_preset), None).means(
        "Gives the curves that are not set here.", if_blank="Car or truck, by its PCE"
    )
    co2: Curve | None = Key("CO₂", optional(_curve), None).means("Replaces the preset's curve.")
    nox: Curve | None = Key("NOx", optional(_curve), None).means("Replaces the preset's curve.")

    def curve(self, pollutant: str, pce: float) -> Curve:
        custom = getattr(self, pollutant)
        return custom or preset_curve(self.preset or default_preset(pce), pollutant)


@accepts(_preset, Emissions)
def read_emissions(value: Any, place: Place) -> Emissions:
    """Read the curves in full, or a preset's name alone."""
    return record(Emissions)(value if isinstance(value, Mapping) else {"preset": value}, place)


def preset_titles() -> dict[str, str]:
    return {
        _CAR: tr("Petrol car, Euro 5"),
        _TRUCK: tr("Diesel truck, Euro V"),
        "diesel-truck-euro-6": tr("Diesel truck, Euro VI"),
    }
