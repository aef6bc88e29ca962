"""Adjoint gradients against central differences of whole equilibria."""

import numpy as np
import pytest
from builders import random_study

from tollscape.core.base.errors import Findings
from tollscape.core.base.progress import Monitor
from tollscape.core.search.evaluator import Evaluator, Perturbation, Request, SearchContext
from tollscape.core.search.space import Space
from tollscape.core.solving.prepare import prepare
from tollscape.core.study.given import given_study

FIGURES = ("total_time_min", "revenue", "surplus_change", "welfare_change", "co2_kg", "max_vc")
FIGURES += ("net_revenue",)
VARIABLES = {
    "base": {"min": 10, "max": 200, "by_class": True, "by_slot": False},
    "per_km": {"min": 1, "max": 10},
    "min": {"min": 100, "max": 200, "by_slot": False},
    "max": {"min": 250, "max": 400, "by_slot": False},
    "band_2": {"min": 50, "max": 200, "by_slot": False},
    "tax": {"min": 0, "max": 0.3, "by_slot": False},
    "factor": {"min": 0.5, "max": 1.5},
    "link_factor": {"min": 0.5, "max": 1.5, "by_slot": False},
    "class_factor": {"min": 1, "max": 3, "by_slot": False},
}


@pytest.mark.parametrize("seed", range(800, 808))
def test_every_figure_and_amount(seed, monkeypatch):
    document, links, demand = random_study(seed)
    document["model"]["gap"] = 1e-13
    document["optimize"] = {"variables": VARIABLES}
    monkeypatch.setenv("TOLLSCAPE_KERNELS", "numpy" if seed == 800 else "")
    if seed % 4 == 1:
        document["classes"][0].update(value_of_time_sigma=0.4, segments=2)
    if seed % 4 == 2:
        document["model"]["slot_theta"] = 0
    if seed % 3 == 0:
        document["classes"][0]["elasticity"] = -0.8
    if seed % 2:
        links.loc[::5, "toll"] = 90.0
    study = given_study(document, links, None, demand)
    scenarios = prepare(study, Findings(), Monitor())
    space = Space(study, study.optimize.variables)
    context = SearchContext.of(study, scenarios, Findings())
    answer = Evaluator(context, Monitor()).answer
    point = space.low + np.random.default_rng(seed).random(len(space.low)) * space.span
    steps = np.diag(1e-5 * space.span)

    perturbed = tuple(space.tariffs(point + step) for step in steps)
    slopes = answer(Request(space.tariffs(point), FIGURES, tuple(map(Perturbation, perturbed))))
    above = [answer(Request(tariff)) for tariff in perturbed]
    below = [answer(Request(space.tariffs(point - step))) for step in steps]
    for figure in FIGURES:
        expected = np.array([(a[figure] - b[figure]) / 2 for a, b in zip(above, below)])
        noise = 1e-11 * (abs(above[0][figure]) + 1e4 * (figure != "max_vc"))
        within = 2e-4 * np.abs(expected).max() + noise
        assert slopes[figure] == pytest.approx(expected, abs=within), figure
    assert np.abs(slopes["revenue"]).max() > 1e-3
