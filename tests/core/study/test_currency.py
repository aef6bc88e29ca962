"""Values of time in the wrong currency or unit."""

import pytest
from builders import study, trips, two_routes

import tollscape


@pytest.mark.parametrize(
    "currency, per_min, is_doubted",
    [
        ("USD", 62.86, True),  # the default in yen
        ("eur (2024)", 12, True),  # by the hour
        ("円", 0.3, True),
        ("JPY", 3000, True),
        ("USD", 0.3, False),
        ("ＪＰＹ", 62.86, False),
        ("INR", 1, False),
        ("thousand JPY", 0.06, False),
        ("", 1e6, False),
    ],
)
def test_an_implausible_value_of_time_is_warned_of(currency, per_min, is_doubted):
    document = study(currency=currency, classes=[{"name": "car", "value_of_time": per_min}])
    result = tollscape.run(document, network=two_routes(), demand=trips((1, 2, 10)))
    hourly = f"{60 * per_min:,g} {currency} an hour"
    assert any(hourly in warning for warning in result.warnings) == is_doubted


def test_a_session_notices_a_change_of_currency_alone():
    session, tables = tollscape.Session(), {"network": two_routes(), "demand": trips((1, 2, 10))}
    for currency in ("JPY", "USD", "JPY"):
        result = tollscape.run(study(currency=currency), session=session, **tables)
        assert any("implausible" in warning for warning in result.warnings) == (currency == "USD")
