"""The report's account of a search: what was sought, among which tariffs, within which limits."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import pandas as pd

from ...base.errors import listing
from ...base.i18n import tr
from ...base.numbers import NO_VALUE, number, percent
from ...study.measures import money, objectives
from ...study.optimize import AmountName, Constraints, Optimize, Range
from ...study.selection import LinkSelection
from ...study.study import Study
from ..figures import gain_in_words
from ..result import Result
from .changes import selection_in_words
from .markup import Html, bullets, remark, table, tag

_SHARE = "share_of_optimum_gain"
_MAX_ROWS = 40


def search_section(result: Result) -> list[Html]:
    """Write the section on the search; empty unless the result is that of one."""
    study, tables, optimize = result.study, result.tables, result.study.optimize
    if optimize is None or not {"search", "sweep"} & set(tables):
        return []
    parts = []
    if "search" in tables:
        parts += [tag("p", " ".join(_summary(optimize, tables["search"])))]
        parts += [_variables(optimize, study)]
    limits = list(_constraints(optimize.constraints, study))
    parts += [tag("p", tr("The constraints:") if limits else tr("There were no constraints."))]
    parts += [bullets(limits)] if limits else []
    captions = {
        "toll_points": tr("The best found with each number of toll points"),
        "frontier": tr("The frontier against {objective}").format(
            objective=_objective(optimize.second_objective)
        ),
        "sweep": tr("The sweep"),
    }
    parts += [
        _trials(text, tables[name], study) for name, text in captions.items() if name in tables
    ]
    if any(_SHARE in tables[name] for name in ("search", *captions) if name in tables):
        note = tr(
            "The system optimum routes all traffic for the least total time. Its gain is the time "
            "that it saves against the baseline, or against the varied scenario if that has other "
            "roads. A share below 0 means that a tariff adds time."
        )
        parts.append(remark(note))
    return parts


def _summary(optimize: Optimize, ranked: pd.DataFrame) -> Iterator[str]:
    best = ranked.iloc[0]
    sentence = (
        tr("The search sought {objective}, and solved every allowed tariff: {count:,} in all.")
        if optimize.method == "grid"
        else tr(
            "The search sought {objective}. Its answer is the best of {count:,} tariffs that it "
            "solved, and not a proven optimum."
        )
    )
    yield sentence.format(objective=_objective(optimize.objective), count=len(ranked))
    if optimize.toll_points is not None:
        yield tr("At most {count} links could be tolled.").format(count=optimize.toll_points)
    if not best["feasible"]:
        yield tr("None met the constraints: {reason}.").format(reason=best["reason"])
    if _SHARE in ranked:
        yield gain_in_words(best[_SHARE])


def _objective(objective: str) -> str:
    system, name, _ = AmountName.of(objective)
    aim = objectives()[name][1].aim
    return _of_system(tr("the {aim}").format(aim=aim[0].lower() + aim[1:]), system)


def _of_system(words: str, system: str) -> str:
    return tr('{words} for "{system}"').format(words=words, system=system) if system else words


def _variables(optimize: Optimize, study: Study) -> Html:
    def row(name: str, bounds: Range) -> list[str]:
        splits = [tr("link")] if bounds.by_link else []
        splits += [tr("class")] if bounds.by_class else []
        splits += [tr("slot")] if bounds.by_slot and len(study.slots) > 1 else []
        allowed = _values(bounds.levels) or tr("{low} to {high}").format(
            low=_values(bounds.min), high=_values(bounds.max)
        )
        return [name, ", ".join(splits) or NO_VALUE, allowed, _values(bounds.step) or NO_VALUE]

    headings = [tr("Amount"), tr("One for each"), tr("Allowed values"), tr("Step")]
    rows = [row(name, bounds) for name, bounds in optimize.variables.items()]
    return table(tr("What was varied"), headings, rows, 3)


def _values(value: Any) -> str:
    if isinstance(value, tuple):
        return " / ".join(map(_values, value))
    return value or "" if value is None or isinstance(value, str) else f"{value:,.10g}"


def _constraints(constraints: Constraints, study: Study) -> Iterator[str]:
    for system, floors in {"": constraints, **constraints.by_system}.items():
        for floor, words in (
            (floors.min_revenue, tr("Revenue of at least {amount} {currency}")),
            (floors.min_net_revenue, tr("Revenue after tax of at least {amount} {currency}")),
            (
                floors.redemption and floors.redemption.revenue,
                tr("Revenue after tax of at least {amount} {currency}, to repay the road"),
            ),
        ):
            if floor:
                yield _of_system(words.format(amount=number(floor), currency=money(study)), system)
    if share := constraints.min_revenue_share:
        message = tr("At least {share} of the greatest revenue found")
        yield message.format(share=percent(100 * share))
    if constraints.repaid_by is not None:
        yield tr("The investment is repaid by {year}").format(year=constraints.repaid_by)
    if constraints.max_vc is not None:
        message = tr("Volume/capacity of at most {limit:g} on {links}")
        yield message.format(limit=constraints.max_vc, links=_links(constraints.max_vc_links))
    for chain in constraints.order:
        yield tr("Slots in order of price: {slots}").format(slots=" ≤ ".join(chain))


def _links(selection: LinkSelection | None) -> str:
    if selection is None:
        return tr("the expressways and other tolled roads")
    return tr("the selected links ({rules})").format(rules=selection_in_words(selection))


def _trials(caption: str, trials: pd.DataFrame, study: Study) -> Html:
    names = [
        x for x in trials.columns[: trials.columns.get_loc("converged")] if x != "tolled_links"
    ]
    is_by_link, has_share = "tolled_links" in trials, _SHARE in trials

    def row(trial: pd.Series) -> list[str]:
        shown = (x for x in names if trial[x] or not is_by_link)
        amounts = [
            f"{x} = {trial[x] if isinstance(trial[x], str) else number(trial[x])}" for x in shown
        ]
        return [
            listing(amounts, 8) or NO_VALUE,
            tr("Yes") if trial["feasible"] else tr("No"),
            number(trial["total_time_min"] / 60),
            number(trial["revenue"]),
            *([percent(100 * trial[_SHARE])] if has_share else []),
        ]

    headings = [tr("Tariff"), tr("Feasible"), f"{tr('Travel time')} ({tr('vehicle hours')})"]
    headings += [f"{tr('Revenue')} ({money(study)})"]
    headings += [tr("Share of the system optimum's gain")] if has_share else []
    evenly = trials.iloc[:: -(-len(trials) // _MAX_ROWS)]
    if len(evenly) < len(trials):
        caption += " " + tr("({shown} of {count} rows)").format(
            shown=len(evenly), count=len(trials)
        )
    return table(caption, headings, [row(trial) for _, trial in evenly.iterrows()], 2)
