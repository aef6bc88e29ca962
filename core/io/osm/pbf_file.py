"""Reads the PBF format of the OSM wiki's page "PBF Format", whose field numbers stand here."""

from __future__ import annotations

import zlib
from collections.abc import Callable, Iterator
from itertools import accumulate
from pathlib import Path
from typing import IO, Any

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from .extract import MOST_PBF_BYTES, Extract, Member
from .protobuf import fields, long_list, short_list, signed, unzigzag

_MOST_HEADER_BYTES, _MOST_BLOCK_BYTES = 64 << 10, 32 << 20  # the format's own limits
_MOST_UNPACKED_BYTES = 10 * MOST_PBF_BYTES
_KNOWN_FEATURES = {b"OsmSchema-V0.6", b"DenseNodes"}
_MEMBER_KINDS = ("node", "way", "relation")
_NANO = 1e-9


def read_pbf(path: Path, extract: Extract, report: Callable[[float], None]) -> None:
    """Read the file into `extract`, and `report` the share of it that has been read."""
    size, unpacked_bytes = path.stat().st_size, 0
    extract.check_limit(size, MOST_PBF_BYTES, tr("bytes"))
    with path.open("rb") as file:
        if b"OSMHeader" not in file.read(64):
            raise extract.not_a_map()
        try:
            # All are listed first, so that a download that broke off is refused at once.
            for kind, start, length in list(_blobs(file, size, report)):
                file.seek(start)
                block = _unpacked(file.read(length), extract)
                unpacked_bytes += len(block)
                extract.check_limit(unpacked_bytes, _MOST_UNPACKED_BYTES, tr("bytes"))
                if kind == b"OSMHeader":
                    _read_header(block, extract)
                elif kind == b"OSMData":
                    _Block(block, extract).read()
                report(start / size)
        # A field of the wrong wire type fails as one of the last two.
        except (ValueError, LookupError, OverflowError, zlib.error, TypeError, AttributeError) as e:
            raise extract.damaged(e) from e


def _blobs(
    file: IO[bytes], size: int, report: Callable[[float], None]
) -> Iterator[tuple[bytes, int, int]]:
    position = 0
    while position < size:
        report(0.0)
        file.seek(position)
        header_length = int.from_bytes(file.read(4), "big")
        start = position + 4 + header_length
        if header_length > _MOST_HEADER_BYTES or start > size:
            raise ValueError(tr("a block is incomplete"))
        header = dict(fields(file.read(header_length)))
        position = start + header[3]
        if header[3] > _MOST_BLOCK_BYTES or position > size:
            raise ValueError(tr("a block is incomplete"))
        yield header[1], start, header[3]


def _unpacked(blob: bytes, extract: Extract) -> bytes:
    parts = dict(fields(blob))
    if 1 in parts:
        return parts[1]
    if 3 not in parts:
        message = tr('{name} is not compressed with zlib. Convert it with "osmium cat".')
        raise InputError(message.format(name=extract.name))
    inflater = zlib.decompressobj()
    block = inflater.decompress(parts[3], _MOST_BLOCK_BYTES)
    if not inflater.eof:
        raise ValueError(tr("a block is incomplete"))
    return block


def _read_header(block: bytes, extract: Extract) -> None:
    for number, value in fields(block):
        if number == 1:
            box = dict(fields(value))
            extract.bounds = tuple(unzigzag(box[side]) * _NANO for side in (1, 4, 2, 3))
        elif number == 4 and value not in _KNOWN_FEATURES:
            raise extract.not_a_map()


class _Block:
    def __init__(self, block: bytes, extract: Extract) -> None:
        parts = list(fields(block))
        settings = dict(parts)
        self._extract, self._groups = extract, [value for number, value in parts if number == 2]
        self._strings = [text.decode(errors="replace") for _, text in fields(settings[1])]
        self._step = settings.get(17, 100)
        self._offset = [signed(settings.get(number, 0)) for number in (20, 19)]

    def read(self) -> None:
        has_roads, has_restrictions = "highway" in self._strings, "type" in self._strings
        for group in self._groups:
            plain_nodes = []
            for number, message in fields(group):
                if number == 1:
                    plain_nodes.append(dict(fields(message)))
                elif number == 2:
                    self._read_dense_nodes(dict(fields(message)))
                elif number == 3 and has_roads:
                    self._read_way(dict(fields(message)))
                elif number == 4 and has_restrictions:
                    self._read_relation(dict(fields(message)))
            if plain_nodes:
                self._read_plain_nodes(plain_nodes)

    def _add_nodes(self, ids: Any, longitudes: Any, latitudes: Any) -> None:
        if len(ids) != len(longitudes):
            raise ValueError(tr("a block is incomplete"))
        steps = np.column_stack([longitudes, latitudes]).astype(float)
        self._extract.add_nodes(np.asarray(ids), (steps * self._step + self._offset) * _NANO)

    def _read_plain_nodes(self, nodes: list[dict[int, Any]]) -> None:
        self._add_nodes(*([unzigzag(node[number]) for node in nodes] for number in (1, 9, 8)))
        for node in nodes:
            self._extract.add_node_tags(unzigzag(node[1]), self._tags(node))

    def _read_dense_nodes(self, nodes: dict[int, Any]) -> None:
        ids, *position = (np.cumsum(unzigzag(long_list(nodes.get(n, b"")))) for n in (1, 9, 8))
        self._add_nodes(ids, *position)
        if "barrier" not in self._strings and "toll_gantry" not in self._strings:
            return
        # Keys and values alternate, and a 0 in place of a key ends each node's.
        texts = iter(long_list(nodes.get(10, b"")).tolist())
        for node_id in ids.tolist():
            tags = {}
            while key := next(texts, 0):
                tags[self._strings[key]] = self._strings[next(texts, 0)]
            if tags:
                self._extract.add_node_tags(node_id, tags)

    def _read_way(self, way: dict[int, Any]) -> None:
        if "highway" in (tags := self._tags(way)):
            self._extract.add_way(signed(way[1]), tags, _running_sums(way.get(8, b"")))

    def _read_relation(self, relation: dict[int, Any]) -> None:
        roles, kinds = (short_list(relation.get(number, b"")) for number in (8, 10))
        members = [
            Member(_MEMBER_KINDS[kind], member_id, self._strings[role])
            for kind, member_id, role in zip(kinds, _running_sums(relation.get(9, b"")), roles)
        ]
        self._extract.add_relation(signed(relation[1]), self._tags(relation), members)

    def _tags(self, element: dict[int, Any]) -> dict[str, str]:
        keys, values = short_list(element.get(2, b"")), short_list(element.get(3, b""))
        return {self._strings[key]: self._strings[value] for key, value in zip(keys, values)}


def _running_sums(packed: bytes) -> Iterator[int]:
    """Yield the sums of packed differences on demand, so that a footway's are never decoded."""
    yield from accumulate(map(unzigzag, short_list(packed)))
