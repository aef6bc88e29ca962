"""An investment's answer in words, for the command, the dock and the report alike."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..appraisal.investment.cash_flow import SEVERAL
from ..base.i18n import current_language, tr
from ..study.investment import Investment
from ..study.study import Study

Figures = Mapping[str, Any]  # the `investment` of `summary.json`


def money_scale(largest: float) -> tuple[float, str]:
    """A divisor that leaves a few digits, and its word. Japanese counts in ten thousands."""
    if current_language() == "ja":
        scales = [(1e12, "兆"), (1e8, "億"), (1e4, "万")]
    else:
        scales = [(1e12, "trillion"), (1e9, "billion"), (1e6, "million")]
    return next((scale for scale in scales if abs(largest) >= scale[0]), (1.0, ""))


def amount_text(amount: float | None, currency: str = "") -> str:
    """With three or four figures, and a minus sign that any console can show."""
    if amount is None or amount != amount:
        return "-"
    divisor, word = money_scale(amount)
    scaled = amount / divisor
    digits = f"{scaled + 0.0:,.{(abs(scaled) < 100) + (0 < abs(scaled) < 10)}f}"
    return " ".join(filter(None, [digits + " " * word.isascii() * bool(word) + word, currency]))


def ratio_text(ratio: float | None) -> str:
    """Never rounded up to the 1 that decides."""
    if ratio is None or ratio != ratio:
        return "-"
    return f"{min(ratio, 0.99) if ratio < 1 else ratio:.2f}"


def worth_sentence(figures: Figures, study: Study) -> str:
    if figures["npv"] is None:
        return tr("No benefit is measured: see the warnings.")
    if figures["benefit_cost_ratio"] is None:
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
    if investment.operator is not None:
        wording = tr('Only the income of the toll system "{operator}" counts towards that.')
        sentences.append(wording.format(operator=investment.operator))
    return " ".join(sentences)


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
    """Paragraphs, the most important first. There are none without an investment."""
    if figures is None or study.investment is None:
        return []
    return [
        worth_sentence(figures, study),
        finance_sentences(figures, study, study.investment),
        prices_sentence(study.investment),
    ]
