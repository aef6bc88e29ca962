"""An investment's answer in words, for the command, the dock and the report alike."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from ..appraisal.investment.cash_flow import SEVERAL
from ..base.errors import listing
from ..base.i18n import tr
from ..base.numbers import amount_text, money_scale, ratio_text
from ..study.investment import Investment
from ..study.measures import Measure, measures
from ..study.study import Study

Figures = Mapping[str, Any]  # the `investment` of `summary.json`


def money_unit(largest: float, currency: str) -> tuple[float, str]:
    divisor, word = money_scale(largest)
    return divisor, f"{word} {currency}".strip() or tr("money")


def worth_sentence(figures: Figures, study: Study) -> str:
    if figures["npv"] is None:
        return tr("No benefit is measured: see the warnings.")
    if figures["benefit_cost_ratio"] is None and figures["present_values"]["cost"] < 0:
        wording = tr(
            "The net present value is {npv}. The costs add up to less than 0, so there is no ratio."
        )
    elif figures["benefit_cost_ratio"] is None:
        wording = tr("The net present value is {npv}. Nothing is spent, so there is no ratio.")
    elif figures["npv"] >= 0:
        wording = tr(
            "The benefits exceed the costs: the benefit-cost ratio is {ratio}, and the net present "
            "value is {npv}."
        )
    else:
        wording = tr(
            "The benefits fall short of the costs: the benefit-cost ratio is {ratio}, and the net "
            "present value is {npv}."
        )
    npv = amount_text(figures["npv"], study.currency)
    return wording.format(ratio=ratio_text(figures["benefit_cost_ratio"]), npv=npv)


def finance_sentences(figures: Figures, study: Study, investment: Investment) -> str:
    npv = amount_text(figures["financial_npv"], study.currency)
    if figures["payback_year"] is None:
        wording = tr("Tolls do not repay it by {last}: the financial net present value is {npv}.")
    else:
        wording = tr("Tolls repay it in {year}: the financial net present value is {npv}.")
    rates = ", ".join(f"{rate:.1%}" for rate in figures["financial_irrs"])
    if figures["financial_irr"] is not None:
        rate = tr("The financial rate of return is {rates}.")
    elif figures["financial_irr_status"] == SEVERAL:
        rate = tr("The financial rate of return is not unique ({rates}), so none is given.")
    else:
        rate = tr("No financial rate of return exists: at no rate does income equal cost.")
    sentences = [
        wording.format(year=figures["payback_year"], last=investment.last_year, npv=npv),
        rate.format(rates=rates),
    ]
    if credit := sum(
        -amount * (1 + investment.discount_rate) ** (investment.discounted_to - int(year))
        for year, amount in investment.capital.items()
        if amount < 0
    ):
        wording = tr(
            "These figures count negative capital, such as a residual value. Without it, the "
            "financial net present value is {npv}."
        )
        alone = amount_text(figures["financial_npv"] - credit, study.currency)
        sentences.append(wording.format(npv=alone))
    if investment.operator is not None:
        wording = tr('Only the income of the toll system "{operator}" counts towards that.')
        sentences.append(wording.format(operator=investment.operator))
    return " ".join(sentences)


def range_sentences(risk: Figures, study: Study) -> str:
    def ends(name: str, text: Callable[[float | None], str]) -> dict[str, str]:
        return {f"{name}_{level}": text(value) for level, value in risk[name].items()}

    amount = partial(amount_text, currency=study.currency)
    sentences = []
    if risk["share_worthwhile"] is not None:
        wording = tr(
            "In eight draws out of ten, the net present value lies between {npv_p10} (P10) and "
            "{npv_p90} (P90), and the ratio between {benefit_cost_ratio_p10} and "
            "{benefit_cost_ratio_p90}. The benefits cover the costs in {share:.0%} of the draws."
        )
        if risk["benefit_cost_ratio"]["p10"] is None:
            wording = tr(
                "In eight draws out of ten, the net present value lies between {npv_p10} (P10) and "
                "{npv_p90} (P90)."
            )
        values = ends("npv", amount) | ends("benefit_cost_ratio", ratio_text)
        sentences.append(wording.format(**values, share=_never_all(risk["share_worthwhile"])))
    wording = tr(
        "The present value of the added revenue has a P10 of {revenue_p10}, a P50 of {revenue_p50} "
        "and a P90 of {revenue_p90}. Tolls repay the costs in {share:.0%} of the draws. P10 is the "
        "low figure: a tenth of the draws fall below it."
    )
    sentences.append(
        wording.format(**ends("revenue", amount), share=_never_all(risk["share_repaid"]))
    )
    return " ".join(sentences)


def _never_all(share: float) -> float:
    """Limit a share, so that most is not rounded to 100%, nor some to 0%."""
    return share if share in (0, 1) else min(max(share, 0.01), 0.99)


def prices_sentence(investment: Investment) -> str:
    return tr(
        "Prices are real, without inflation, and are discounted to {base_year} at {rate:g}% a "
        "year. The project is open from {opens} to {last}."
    ).format(
        base_year=investment.discounted_to,
        rate=100 * investment.discount_rate,
        opens=investment.opens,
        last=investment.last_year,
    )


def answer_in_words(figures: Figures | None, study: Study) -> list[str]:
    """Write paragraphs, the most important first. There are none without an investment."""
    if figures is None or study.investment is None:
        return []
    names = listing([f'"{name}"' for name in study.investment.scenarios])
    appraised = tr("This appraises {scenarios}.").format(scenarios=names)
    return [
        f"{appraised} {worth_sentence(figures, study)}",
        finance_sentences(figures, study, study.investment),
        *([range_sentences(figures["risk"], study)] if "risk" in figures else []),
        prices_sentence(study.investment),
        *([preset_source()] if study.investment.preset else []),
    ]


def headlines(figures: Figures, study: Study) -> list[tuple[str, str, str]]:
    """List the three figures of a decision: the title, the value and the range of each."""
    risk, rows = figures.get("risk"), []
    for name in ("benefit_cost_ratio", "npv"):
        span, measure = "", measures(study)[name]
        if risk and risk[name]["p10"] is not None:
            text = measures()[name].in_words  # with no currency, to be short
            span = f"P10 {text(risk[name]['p10'])}, P90 {text(risk[name]['p90'])}"
        rows.append((measure.title, measure.in_words(figures[name]), span))
    repaid = tr("repaid in {share:.0%} of the draws")
    span = repaid.format(share=_never_all(risk["share_repaid"])) if risk else ""
    return [
        *rows,
        (tr("Tolls repay it in"), str(figures["payback_year"] or tr("Not repaid")), span),
    ]


def risk_measures(study: Study) -> dict[str, Measure]:
    """List the figures of a draw. Its `revenue` is the present value of the added income."""
    by_key = measures(study)
    income = replace(by_key["npv"], key="revenue", title=tr("Added revenue, net of tax"))
    listed = by_key["npv"], by_key["benefit_cost_ratio"], income, by_key["financial_npv"]
    return {measure.key: measure for measure in listed}


def row_titles() -> dict[str, str]:
    return {
        "surplus": measures()["surplus_change"].title,
        "net_revenue": measures()["net_revenue"].title,
        "tax": tr("Tax"),
        "time": tr("Travel time"),
        "running_costs": tr("Running costs"),
        "accidents": tr("Accidents"),
        "co2": tr("CO₂"),
        "capital": tr("Capital"),
        "yearly_cost": tr("Yearly cost"),
        "collection": tr("Toll collection"),
    }


def input_titles() -> dict[str, str]:
    return {
        "value_of_time": tr("Value of time"),
        "demand": tr("Demand"),
        "elasticity": tr("Elasticity"),
        "cost": tr("Costs"),
    }


def vehicle_type_titles() -> dict[str, str]:
    return {
        "car": tr("cars"),
        "small_truck": tr("small trucks"),
        "ordinary_truck": tr("ordinary trucks"),
    }


def preset_source() -> str:
    return tr(
        "The unit values are those of the cost-benefit manual of Japan's transport ministry (MLIT, "
        "2025, in 2024 prices). They are second-hand: from a third party's transcription, read in "
        "December 2026, and not checked against the manual."
    )
