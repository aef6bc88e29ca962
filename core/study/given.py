"""A study as a program gives it: a file or a dict, and tables that stand in for its files."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar, Union

from ..base.errors import InputError, suggestion
from ..base.i18n import tr
from .document import load_study, parse_study
from .sources import Source
from .study import Study

GivenStudy = Union[str, "os.PathLike[str]", Mapping[str, Any], Study]
AnySource = TypeVar("AnySource", bound=Source)


def given_study(
    given: GivenStudy, network: Any = None, zones: Any = None, demand: Any = None
) -> Study:
    """Read a study, and put tables or paths in the place of its own.

    `demand` is one for every class, or a dict of them by class name.
    """
    if isinstance(given, Mapping):
        study = parse_study(given, Path.cwd())
    else:
        study = given if isinstance(given, Study) else load_study(Path(given))
    by_class = demand if isinstance(demand, Mapping) else dict.fromkeys(study.class_names, demand)
    for name in by_class.keys() - set(study.class_names):
        message = tr('demand: there is no class "{name}". {advice}')
        raise InputError(message.format(name=name, advice=suggestion(name, study.class_names)))
    return replace(
        study,
        network=with_table(study.network, network),
        zones=with_table(study.zones, zones),
        classes=tuple(
            replace(c, demand=with_table(c.demand, by_class.get(c.name))) for c in study.classes
        ),
    )


def with_table(source: AnySource, table_or_path: Any) -> AnySource:
    """Point a source at a table or a path. None leaves it as it is."""
    if table_or_path is None:
        return source
    if isinstance(table_or_path, (str, os.PathLike)):
        return replace(source, path=Path(table_or_path).resolve())
    # The study's `crs` describes its file; a table that knows its own needs none.
    crs = None if getattr(table_or_path, "crs", None) else source.crs
    return replace(source, path=None, table=table_or_path, crs=crs)
