"""The dock's controls say what their keys say, and take amounts in the units that they show."""

import pytest
from actions import pause, pick
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QLabel


def unit_beside(box):
    return box.parentWidget().findChild(QLabel).text()


def test_a_control_has_its_keys_help_limits_and_default(dock):
    rate = dock.appraisal.investment.finance.rate
    assert "Prices and the rate are real." in rate.toolTip()
    assert "Limits: ≥ 0, &lt; 100" in rate.toolTip()
    assert (rate.placeholderText(), unit_beside(rate)) == ("4", "%")
    assert "passenger car units" in dock.demand.classes.horizontalHeaderItem(2).toolTip()
    assert "whatever its distance" in dock.scenarios.tariff.amounts.verticalHeaderItem(0).toolTip()


def test_an_amount_is_typed_in_the_unit_beside_it(dock):
    document = dock.draft.document
    document["currency"], document["network"]["units"]["length"] = "USD", "mi"
    dock.draft.restructure()
    dock.tabs.setCurrentIndex(5)
    pause()
    box = dock.optimize.form.limits.redemption["cost_per_km"]
    QTest.keyClicks(box, "16.")
    dock.optimize.refresh()
    assert (box.text(), unit_beside(box)) == ("16.", "USD/mile")
    redemption = document["optimize"]["constraints"]["redemption"]
    assert redemption["cost_per_km"] == pytest.approx(16 / 1.609344)


def test_a_parameter_shows_for_the_models_that_read_it(dock):
    dock.tabs.setCurrentIndex(1)
    form = dock.demand.model
    label = next(x for x in form.findChildren(QLabel) if x.text() == "Route θ")
    for is_collapsed in (True, False):  # an earlier test may have left it open
        label.parentWidget().setCollapsed(is_collapsed)
    pause()
    assert not label.isVisible()
    pick(form.type, "Logit (stochastic equilibrium)")
    assert label.isVisible()
