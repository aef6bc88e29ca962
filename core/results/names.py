"""Names that a shapefile's fields and a file can have."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

_FIELD_BYTES = 10
_FILE_NAME_BYTES = 60
_SHORT_NAMES = {
    "free_time_min": "free_min",
    "capacity_pcu_h": "cap_pcu_h",
    "marginal_toll_min": "marg_toll",
    "distance_km": "dist_km",
    "compared_with": "compared",
    "flow_pcu": "flow_pcu",
    "change_pcu": "change_pcu",
    "surplus_change_min": "gain_min",
    "surplus_change": "gain",
    "surplus_per_trip": "gain_trip",
    "toll_paid": "toll_paid",
    "toll_per_trip": "toll_trip",
    "toll_change_per_trip": "dtoll_trip",
}
_SHORT_PREFIXES = {
    "flow_": "f_",
    "surplus_per_trip_": "g_",
    "toll_per_trip_": "t_",
    "toll_": "t_",
    "change_": "d_",
}


def short_field_names(columns: Iterable[str]) -> dict[str, str]:
    """Shorten names for a shapefile: at most 10 ASCII characters, and distinct in any case."""
    proposals = {}
    for column in columns:
        prefix = next((p for p in _SHORT_PREFIXES if column.startswith(p)), "")
        short = _SHORT_PREFIXES.get(prefix, "") + column.removeprefix(prefix)
        proposals[column] = re.sub(r"\W+", "", _SHORT_NAMES.get(column, short), flags=re.ASCII)
    return _distinct(proposals, _FIELD_BYTES)


def file_name_parts(names: Iterable[str]) -> dict[str, str]:
    """Make users' names safe within a file name, and still distinct."""
    proposals = {name: re.sub(r"[\W_]+", "-", name).strip("-") for name in names}
    return _distinct(proposals, _FILE_NAME_BYTES)


def _distinct(proposals: Mapping[str, str], max_bytes: int) -> dict[str, str]:
    unique: dict[str, str] = {}
    for name, proposal in proposals.items():
        taken = {other.casefold() for other in unique.values()}
        # Nothing may be left of a name in another script; it is then numbered from 1.
        number = int(not proposal or proposal.endswith("_"))
        while True:
            suffix = str(number or "")
            short = proposal.encode()[: max_bytes - len(suffix)].decode(errors="ignore") + suffix
            if short.casefold() not in taken:
                break
            number = max(number + 1, 2)
        unique[name] = short
    return unique
