"""Which of a result's tables are written, and in which formats."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from .keys import Key
from .schema import Place, choice, optional, sequence

CSV, GPKG, XLSX = "csv", "gpkg", "xlsx"
RESULT_FORMATS, REPORT_FORMATS = (CSV, GPKG), (CSV, XLSX)
MAIN_TABLES = ("links", "ramp_pairs", "summary", "unassigned")
APPRAISAL_TABLES = (
    *("indicators", "indicators_by_road", "expressway_distances", "trips_by_entries"),
    "zone_effects",
)
COUNT_TABLES, SURVEY_TABLES = ("count_comparison", "count_fit"), ("survey_fit", "survey_distances")
SEARCH_TABLES = ("search", "frontier", "sweep", "toll_points")
RISK_TABLES = ("risk_draws", "risk_tornado")
SLOT_SHIFT = "slot_shift"
TABLES = (
    *(*MAIN_TABLES, "toll_systems", *APPRAISAL_TABLES, SLOT_SHIFT, "departures"),
    *(*COUNT_TABLES, *SURVEY_TABLES, *SEARCH_TABLES, "cash_flow", *RISK_TABLES),
)
# A list of names, or a text that has them between commas or is "all" or "none".
Names = Iterable[str]


@dataclass(frozen=True)
class Outputs:
    """The choice of tables and formats. None stands for all."""

    tables: tuple[str, ...] | None = Key(
        "Tables", optional(sequence(choice(TABLES), may_be_empty=True)), None
    ).means("The tables that are written.", if_blank="All")
    formats: tuple[str, ...] | None = Key(
        "Formats", optional(sequence(choice((CSV, GPKG, XLSX)), may_be_empty=True)), None
    ).means("The formats in which they are written.", if_blank="All")

    def has_table(self, name: str) -> bool:
        return self.tables is None or name in self.tables

    def has_format(self, name: str) -> bool:
        return self.formats is None or name in self.formats


def chosen_outputs(
    of_study: Outputs | None,
    tables: Names | None = None,
    formats: Names | None = None,
    possible_formats: Collection[str] = RESULT_FORMATS,
) -> Outputs:
    """Return the study's choice, with any given `tables` and `formats` in place of its own."""
    outputs = of_study or Outputs()
    if tables is not None:
        outputs = replace(outputs, tables=_checked(tables, TABLES, "tables"))
    if formats is not None:
        outputs = replace(outputs, formats=_checked(formats, possible_formats, "formats"))
    return outputs


def _checked(names: Names, known: Collection[str], label: str) -> tuple[str, ...] | None:
    words = names.replace(",", " ").split() if isinstance(names, str) else list(names)
    if words in (["all"], ["none"]):
        return None if words == ["all"] else ()
    # A blank text is more likely an unset variable than a wish for nothing.
    if isinstance(names, str) and not words:
        words = [""]
    return tuple(choice(known)(word, Place(label, Path())) for word in words)
