"""A job, its study with the tables in memory, and its answer, as JSON between processes."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from importlib import import_module
from pathlib import Path
from typing import Any

import geopandas as gpd
import pandas as pd
from shapely import wkb

from ..base.arrays import objects
from ..base.findings import Finding
from ..io.formats.shapely_bulk import geometry_array, to_wkb
from ..study.document import parse_study
from ..study.json_form import to_json
from ..study.sources import Source
from ..study.study import Study
from ..study.walk import each_source, sources_in

# The tables of the last study that was sent, by key. Parent and child each hold a copy.
Tables = dict[str, pd.DataFrame]


def encode(value: Any) -> Any:
    """Turn a job or an answer into JSON values. All that is no list or scalar names its kind."""
    if isinstance(value, Study):
        return {"study": [to_json(value), encode(value.file)]}
    if isinstance(value, Finding):
        return {"finding": [value.code, value.text]}
    if dataclasses.is_dataclass(value):
        kind = type(value)
        values = [encode(getattr(value, field.name)) for field in dataclasses.fields(value)]
        return {"record": [kind.__module__.rpartition(".core.")[2], kind.__name__, *values]}
    if isinstance(value, Mapping):
        return {"mapping": [[key, encode(item)] for key, item in value.items()]}
    if isinstance(value, Path):
        return {"path": [str(value)]}
    return list(map(encode, value)) if isinstance(value, (list, tuple)) else value


def decode(value: Any) -> Any:
    if not isinstance(value, dict):
        return list(map(decode, value)) if isinstance(value, list) else value
    ((kind, parts),) = value.items()
    if kind == "study":
        return dataclasses.replace(parse_study(parts[0], Path.cwd()), file=decode(parts[1]))
    if kind == "record":
        return getattr(import_module(f"..{parts[0]}", __package__), parts[1])(*decode(parts[2:]))
    if kind == "mapping":
        return dict(decode(parts))
    return Path(*parts) if kind == "path" else Finding(*parts)


def encode_study(study: Study, sent: Tables) -> dict[str, Any]:
    """Encode a study. A table that was sent last time is named, and not sent again."""
    sources = sources_in(study)
    keys = [None if source.table is None else str(id(source.table)) for source in sources]
    tables = {key: source.table for key, source in zip(keys, sources) if key}
    unsent = {key: _encode_table(table) for key, table in tables.items() if key not in sent}
    sent.clear()
    sent.update(tables)  # the references stop Python from reusing their ids
    labelled = [[key, source.label] for key, source in zip(keys, sources)]
    return {"document": encode(study), "sources": labelled, "tables": unsent}


def decode_study(message: Mapping[str, Any], received: Tables) -> Study:
    for key in received.keys() - {key for key, _ in message["sources"]}:
        del received[key]
    received.update({key: _decode_table(table) for key, table in message["tables"].items()})
    pending = iter(message["sources"])

    def with_table(source: Source) -> Source:
        key, label = next(pending)
        return dataclasses.replace(source, table=received.get(key), label=label)

    return each_source(decode(message["document"]), with_table)


def _encode_table(table: pd.DataFrame) -> dict[str, Any]:
    plain = table.loc[:, table.dtypes.astype(str) != "geometry"]
    message = {
        "index": table.index.tolist(),
        "columns": list(plain.columns),
        "cells": [column.tolist() for _, column in plain.items()],
        "attrs": table.attrs,
    }
    if isinstance(table, gpd.GeoDataFrame):
        shapes = list(table.geometry.array)
        blobs = iter(to_wkb([shape for shape in shapes if shape is not None]))
        message["shapes"] = [None if shape is None else next(blobs).hex() for shape in shapes]
        message["crs"] = table.crs and table.crs.to_wkt()
    return message


def _decode_table(message: Mapping[str, Any]) -> pd.DataFrame:
    cells = dict(enumerate(map(objects, message["cells"])))
    table = pd.DataFrame(cells, message["index"], dtype=object).set_axis(message["columns"], axis=1)
    if "shapes" in message:
        shapes = [text and wkb.loads(bytes.fromhex(text)) for text in message["shapes"]]
        table = gpd.GeoDataFrame(table, geometry=geometry_array(shapes, message["crs"]))
    table.attrs.update(message["attrs"])
    return table
