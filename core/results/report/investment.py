"""The report's answer on an investment, with its sums, its risk and its assumptions."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...appraisal.investment.cash_flow import COSTS
from ...appraisal.investment.effects import BENEFITS
from ...base.i18n import tr
from ...base.numbers import NO_VALUE, amount_text, number
from ...study.investment import MLIT, Investment, unit_value_presets
from ...study.study import Study
from ...study.unit_values import UnitValues, vehicle_type
from .. import investment_words as words
from ..result import Result
from . import charts, investment_charts
from .markup import Html, bullets, figure, remark, side_by_side, table, tag


def answer(result: Result) -> list[Html]:
    if (figures := result.investment) is None:
        return []
    tiles = [
        tag("div", tag("small", title), tag("b", value), tag("small", span))
        for title, value, span in words.headlines(figures, result.study)
    ]
    paragraphs = words.answer_in_words(figures, result.study)
    return [tag("div", *tiles, kind="answer"), *(tag("p", text) for text in paragraphs)]


def investment_section(result: Result) -> list[Html]:
    study = result.study
    if result.investment is None or study.investment is None:
        return []
    cash_flow = result.tables["cash_flow"]
    pictures = [
        figure(
            tr("Year by year, not discounted"),
            charts.svg(investment_charts.yearly(cash_flow, study.currency)),
            investment_charts.yearly_legend(),
        ),
        figure(
            tr("The discounted sum up to each year"),
            charts.svg(investment_charts.balance(cash_flow, study.currency)),
            investment_charts.balance_legend(),
        ),
    ]
    return [
        side_by_side(*pictures),
        _present_values(result.investment, study),
        bullets(_assumptions(result, study.investment)),
    ]


def _present_values(figures: words.Figures, study: Study) -> Html:
    values, titles = figures["present_values"], words.row_titles()
    divisor, unit = words.money_unit(max(abs(x or 0) for x in values.values()), study.currency)

    def row(title: str, amount: float | None, is_sum: bool = False) -> list[Any]:
        cells = [title, NO_VALUE if amount is None else number(amount / divisor, 2)]
        return [tag("b", cell) for cell in cells] if is_sum else cells

    by_key = words.risk_measures(study)
    rows = [
        *(row(titles[name], values[name]) for name in BENEFITS if name in values),
        row(tr("Benefits"), values["benefit"], True),
        *(row(titles[name], values[name]) for name in COSTS),
        row(tr("Costs"), values["cost"], True),
        row(by_key["npv"].title, figures["npv"], True),
        [tr("The operator's account")],
        row(by_key["revenue"].title, values["income"]),
        row(tr("Costs"), values["operator_cost"]),
        row(by_key["financial_npv"].title, figures["financial_npv"], True),
    ]
    caption = tr("Present values in {year}").format(year=figures["base_year"])
    return table(caption, ["", unit], rows)


def _assumptions(result: Result, investment: Investment) -> Iterator[str]:
    study, totals = result.study, {scenario["name"]: scenario for scenario in result.scenarios}
    pairs = [
        tr('"{name}" against "{baseline}"').format(
            name=name, baseline=totals[name]["compared_with"]
        )
        + (f" ({totals[name]['year']})" if "year" in totals[name] else "")
        for name in investment.scenarios
    ]
    yield (
        tr("The effects are those of {pairs}, interpolated between those years and held outside.")
        if len(pairs) > 1
        else tr("The effects are those of {pairs} in every year: traffic does not grow.")
    ).format(pairs="; ".join(pairs))
    factors = np.broadcast_to(investment.periods_a_year, len(study.slots))
    by_slot = " / ".join(f"{x:,g} ({name})" for x, name in zip(factors, study.slot_names))
    message = tr("A year is {factor} times the modelled period.")
    yield message.format(factor=by_slot if investment.has_slot_factors else f"{factors[0]:,g}")
    if investment.ramp_up:
        shares = ", ".join(f"{share:.0%}" for share in investment.ramp_up)
        yield tr("The first years have {shares} of the effects.").format(shares=shares)
    if investment.collection_share:
        sentence = tr("Collection costs {share:g}% of the added revenue.")
        yield sentence.format(share=100 * investment.collection_share)
    yield (
        tr(
            "By the Japanese manual's method, the benefits are savings in time, running costs and "
            "accidents. Tolls are a transfer, and are left out."
        )
        if investment.method == MLIT
        else tr(
            "Travellers' net gain counts their time and their tolls. What they pay comes back as "
            "revenue and tax, so nothing is counted twice."
        )
    )
    values, titles = UnitValues.of(investment, study.classes), words.row_titles()
    valued = {
        "running_costs": values.running_costs,
        "accidents": values.accidents or values.junction_accidents,
        "co2": values.co2_price,
    }
    if left_out := [titles[name] for name, value in valued.items() if value is None]:
        yield tr("Not valued: {effects}.").format(effects=", ".join(left_out))
    if values.co2_price is not None:
        price = amount_text(values.co2_price, study.currency)
        yield tr("A tonne of CO₂ costs {price}.").format(price=price)
    if investment.preset is not None:
        kinds = words.vehicle_type_titles()
        classes = [f"{x.name}: {kinds[vehicle_type(investment, x)]}" for x in study.classes]
        yield tr(
            "The classes are valued as {classes}. Surface roads count as dense urban roads of "
            "{lanes} lanes, and a major junction is one where three or more of them meet."
        ).format(classes="; ".join(classes), lanes=unit_value_presets()[investment.preset]["lanes"])


def risk_section(result: Result) -> list[Html]:
    study, figures = result.study, (result.investment or {}).get("risk")
    if figures is None or study.investment is None or (risk := study.investment.risk) is None:
        return []
    by_key = words.risk_measures(study)
    rows = [[x.title, *map(x.in_words, figures[key].values())] for key, x in by_key.items()]
    tornadoes = [
        figure(by_key[name].title, charts.svg(draw, 2.3), investment_charts.tornado_legend())
        for name in ("npv", "revenue")
        if (draw := investment_charts.tornado(result.tables["risk_tornado"], name, study.currency))
    ]
    ranges = []
    for name, values in risk.ranges.items():
        sign = "" if name == "elasticity" else "× "
        ranges.append([words.input_titles()[name], *(f"{sign}{x:g}" for x in values)])
    convention = tr(
        "P10 is the low figure: a tenth of the draws fall below it. Lenders often call that one "
        "P90, because nine tenths exceed it. Amounts are present values."
    )
    return [
        table(tr("The range of the answer"), ["", "P10", "P50", "P90"], rows),
        remark(convention),
        side_by_side(*tornadoes),
        remark(tr("Each bar moves one input, with the others at their likely values.")),
        table(tr("What is uncertain"), ["", tr("Low"), tr("Likely"), tr("High")], ranges),
        remark(" ".join(_method(figures, risk.seed, study))),
    ]


def _method(figures: words.Figures, seed: int, study: Study) -> Iterator[str]:
    yield tr(
        "There are {draws:,} Latin hypercube draws, with the seed {seed}, from independent "
        "triangular distributions. The range covers these inputs only, not errors of the model."
    ).format(draws=figures["draws"], seed=seed)
    investment = study.investment
    if investment and investment.preset and investment.method == MLIT:
        yield tr("The manual's values of time are held, so another one changes only the traffic.")
    if (error := figures["interpolation_error"]) is None:
        yield tr("The model solved every draw.")
        return
    yield tr(
        "The model solved {solves} points, and the other draws are interpolated. On the last "
        "points solved, the interpolation was off by at most {npv} in net present value and "
        "{revenue} in revenue. Other draws may be further off."
    ).format(
        solves=figures["solves"],
        **{name: amount_text(error[name], study.currency) for name in ("npv", "revenue")},
    )
