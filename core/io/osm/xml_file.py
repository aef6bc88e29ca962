"""Reads OSM XML as a stream, plain or compressed."""

from __future__ import annotations

import bz2
import gzip
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any
from xml.parsers import expat  # nosec B407 - a DOCTYPE, and so every entity, is refused

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.limits import MOST
from .extract import Extract, Member
from .overpass import is_web_page, stated_reason

_CHUNK_BYTES = 1 << 20
_MOST_ELEMENT_BYTES = 16 << 20  # expat scans an unfinished element anew with every chunk
_MOST_DEPTH = 20
_TAIL_BYTES = 4096
_UNPACKERS: dict[str, Callable[[IO[bytes]], Any]] = {".gz": gzip.open, ".bz2": bz2.open}


def read_xml(path: Path, extract: Extract, report: Callable[[float], None]) -> None:
    """Read the file into `extract`, and `report` the share of it that has been read."""
    size, unpacker = path.stat().st_size, _UNPACKERS.get(path.suffix.lower())
    extract.check_limit(size, MOST["bytes"], tr("bytes"))
    handler, parser = _Handler(extract), expat.ParserCreate()
    parser.StartDoctypeDeclHandler = handler.refuse_doctype
    parser.StartElementHandler, parser.EndElementHandler = handler.start, handler.end
    parser.CharacterDataHandler, parser.buffer_text = handler.text, True
    with path.open("rb") as file:
        is_closed = unpacker is not None or _ends_as_xml_does(file, size)
        stream, read_bytes = file if unpacker is None else unpacker(file), 0
        try:
            while chunk := stream.read(_CHUNK_BYTES):
                if not read_bytes and is_web_page(chunk):
                    raise _not_a_map_but_a_page(extract, chunk)
                read_bytes += len(chunk)
                extract.check_limit(read_bytes, MOST["bytes"], tr("bytes"))
                parser.Parse(chunk, False)
                if not is_closed:  # only now, so that a file of another kind is called that
                    raise ValueError(tr("it does not end with </osm>"))
                if read_bytes - parser.CurrentByteIndex > _MOST_ELEMENT_BYTES:
                    raise ValueError(tr("an element is too large"))
                handler.flush_nodes()
                report(file.tell() / size)
            parser.Parse(b"", True)
            handler.flush_nodes()
        except (expat.ExpatError, ValueError, LookupError, OverflowError) as error:
            raise extract.damaged(error) if handler.is_map else extract.not_a_map() from error
        except (EOFError, OSError, zlib.error) as error:
            raise extract.damaged(error) from error
    if "error" in handler.remark.casefold():  # Overpass ends a partial answer with it
        message = tr("{name} is incomplete, for the server stopped: {remark} Fetch a smaller area.")
        remark = " ".join(handler.remark.split())[:200]
        raise InputError(message.format(name=extract.name, remark=remark))


def _not_a_map_but_a_page(extract: Extract, page: bytes) -> InputError:
    """Quote the error page that a failed download saved under the extract's name."""
    if not (reason := stated_reason(page)):
        return extract.not_a_map()
    message = tr(
        '{name} is a web page, not an OpenStreetMap extract. It says: "{reason}" Download the '
        "extract again."
    )
    return InputError(message.format(name=extract.name, reason=reason))


def _ends_as_xml_does(file: IO[bytes], size: int) -> bool:
    """Check the file's end, so that a broken download is refused without reading it all."""
    file.seek(max(size - _TAIL_BYTES, 0))
    tail = file.read().replace(b"\0", b"")  # UTF-16 too
    file.seek(0)
    return size < _TAIL_BYTES or b"</osm" in tail


class _Handler:
    def __init__(self, extract: Extract) -> None:
        self.is_map, self.remark = False, ""
        self._extract, self._open_elements = extract, list[str]()
        self._node_ids: list[int] = []
        self._degrees: list[tuple[float, float]] = []
        self._object: dict[str, str] = {}
        self._tags: dict[str, str] = {}
        self._way_nodes: list[int] = []
        self._members: list[Member] = []

    def refuse_doctype(self, *_: object) -> None:
        message = tr(
            "{name} declares a DOCTYPE or XML entities, which OpenStreetMap files never do, and "
            "is not read. Download the extract again."
        )
        raise InputError(message.format(name=self._extract.name))

    def start(self, element: str, attributes: dict[str, str]) -> None:
        self._open_elements.append(element)
        if not self.is_map:
            if element != "osm":
                raise self._extract.not_a_map()
            self.is_map = True
        elif len(self._open_elements) > _MOST_DEPTH:
            raise ValueError(tr("an element is too large"))
        elif element == "nd" and "ref" in attributes:
            self._way_nodes.append(int(attributes["ref"]))
            self._add_node(attributes["ref"], attributes)  # Overpass's "out geom" places it here
        elif element == "tag":
            self._tags[attributes["k"]] = attributes["v"]
        elif element in ("node", "way", "relation"):
            self._object, self._tags, self._way_nodes, self._members = attributes, {}, [], []
        elif element == "member":
            role = attributes.get("role", "")
            self._members.append(Member(attributes["type"], int(attributes["ref"]), role))
        elif element == "bounds" and len(self._open_elements) == 2:
            self._add_bounds(
                [float(attributes[x]) for x in ("minlon", "minlat", "maxlon", "maxlat")]
            )

    def end(self, element: str) -> None:
        self._open_elements.pop()
        attributes = self._object
        if element not in ("node", "way", "relation"):
            return
        if attributes.get("action") == "delete" or attributes.get("visible") == "false":
            return
        if element == "node":
            self._add_node(attributes["id"], attributes)
            if self._tags:
                self._extract.add_node_tags(int(attributes["id"]), self._tags)
        elif element == "way":
            self._extract.add_way(int(attributes["id"]), self._tags, self._way_nodes)
        else:
            self._extract.add_relation(int(attributes["id"]), self._tags, self._members)

    def text(self, text: str) -> None:
        if self._open_elements[-1] == "remark":
            self.remark = (self.remark + text)[:_TAIL_BYTES]

    def flush_nodes(self) -> None:
        ids, degrees = np.array(self._node_ids, "int64"), np.reshape(self._degrees, (-1, 2))
        self._extract.add_nodes(ids, degrees)
        self._node_ids, self._degrees = [], []

    def _add_node(self, node_id: str, attributes: dict[str, str]) -> None:
        if "lat" in attributes:
            self._node_ids.append(int(node_id))
            self._degrees.append((float(attributes["lon"]), float(attributes["lat"])))

    def _add_bounds(self, bounds: list[float]) -> None:
        """Widen the extract's bounds by a box, for an editor writes one for each download."""
        earlier = self._extract.bounds or bounds
        low, high = map(min, bounds[:2], earlier[:2]), map(max, bounds[2:], earlier[2:])
        self._extract.bounds = (*low, *high)
