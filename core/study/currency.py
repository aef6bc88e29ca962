"""Whether a value of time is plausible in a study's currency."""

from __future__ import annotations

import re
import unicodedata

from ..base.i18n import tr

# Japan's cost-benefit manual of 2003, for a passenger car.
CAR_YEN_PER_MIN = 62.86

# Units to the US dollar, to the nearest round figure: only the order of magnitude matters.
_CODES_BY_RATE = {
    0.35: "BHD JOD KWD OMR",
    1: "USD EUR GBP CHF",
    1.5: "AUD CAD NZD SGD",
    4: "AED BRL ILS MYR PEN PLN QAR RON SAR",
    8: "CNY DKK HKD MAD NOK SEK",
    20: "CZK MXN ZAR",
    35: "THB TWD",
    75: "INR PHP RUB",
    130: "BDT ISK JPY KES",
    350: "HUF LKR PKR",
    1_100: "CLP KRW",
    4_000: "COP",
    20_000: "IDR VND",
}
_PER_DOLLAR = {code: rate for rate, codes in _CODES_BY_RATE.items() for code in codes.split()}
# "$" and "dollar" are left out: pesos and many other currencies go by them too.
_OTHER_NAMES = {"YEN": "JPY", "円": "JPY", "日本円": "JPY", "¥": "JPY", "US$": "USD", "£": "GBP"}
_OTHER_NAMES |= {"€": "EUR", "EURO": "EUR", "EUROS": "EUR", "RMB": "CNY", "WON": "KRW"}
# From the poorest travellers to a full coach. A value given by the hour lies above this range.
_PLAUSIBLE_DOLLARS_PER_HOUR = (0.25, 400)


def currency_code(currency: str) -> str:
    """Find the ISO 4217 code of "usd", "円" or "EUR (2024)"; "" if it is unknown or scaled."""
    text = unicodedata.normalize("NFKC", currency).upper()
    name = re.sub(r"\(.*\)|\b(19|20)\d\d\b", "", text).strip()
    code = _OTHER_NAMES.get(name, name)
    return code if code in _PER_DOLLAR else ""


def value_of_time_warning(class_name: str, per_min: float, currency: str) -> str:
    """Word a warning of an implausible value; empty otherwise, or if the currency is unknown."""
    if not (code := currency_code(currency)):
        return ""
    low, high = (dollars * _PER_DOLLAR[code] for dollars in _PLAUSIBLE_DOLLARS_PER_HOUR)
    if low <= 60 * per_min <= high:
        return ""
    return tr(
        'The value of time of class "{name}", {per_min:,g} {currency} a minute, is {per_hour:,g} '
        "{currency} an hour, which is implausible. Give it for one minute, in {currency}."
    ).format(name=class_name, per_min=per_min, per_hour=60 * per_min, currency=currency)
