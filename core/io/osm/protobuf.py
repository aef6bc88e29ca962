"""The wire format of Protocol Buffers, as far as PBF files use it. Bad data is a `ValueError`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...base.arrays import Ints

_VARINT, _FIXED_64, _BYTES, _FIXED_32 = 0, 1, 2, 5
_MOST_VARINT_BYTES = 10


def fields(message: bytes) -> Iterator[tuple[int, Any]]:
    """Yield each field's number, and its value as an integer or as bytes."""
    position, end = 0, len(message)
    while position < end:
        key, position = _varint(message, position)
        wire_type = key & 7
        if wire_type == _VARINT:
            value, position = _varint(message, position)
            yield key >> 3, value
            continue
        if wire_type == _BYTES:
            size, position = _varint(message, position)
        elif wire_type in (_FIXED_64, _FIXED_32):
            size = 8 if wire_type == _FIXED_64 else 4
        else:
            raise ValueError(f"wire type {wire_type}")
        if position + size > end:
            raise ValueError("field length")
        yield key >> 3, message[position : position + size]
        position += size


def short_list(packed: bytes) -> list[int]:
    """Decode packed unsigned numbers, where they are too few to repay NumPy's overhead."""
    if packed.isascii():
        return list(packed)
    numbers, position = [], 0
    while position < len(packed):
        number, position = _varint(packed, position)
        numbers.append(number)
    return numbers


def long_list(packed: bytes) -> Ints:
    """Decode packed numbers as signed 64-bit integers."""
    octets = np.frombuffer(packed, "uint8")
    last = np.flatnonzero(octets < 0x80)
    sizes = np.diff(last, prepend=-1)
    if sizes.sum() != len(octets) or sizes.max(initial=0) > _MOST_VARINT_BYTES:
        raise ValueError("varint")
    numbers = octets[last].astype("int64")
    for step in range(1, sizes.max(initial=0)):  # from the most significant byte down
        longer = np.flatnonzero(sizes > step)
        numbers[longer] = numbers[longer] << 7 | octets[last[longer] - step] & 0x7F
    return numbers


def unzigzag(number: Any) -> Any:
    """Decode an `sint64`, or an array of them."""
    return number >> 1 ^ -(number & 1)


def signed(number: int) -> int:
    """Decode an `int64`."""
    return number - (1 << 64) if number >> 63 else number


def _varint(message: bytes, position: int) -> tuple[int, int]:
    number = message[position]
    if number < 0x80:
        return number, position + 1
    number &= 0x7F
    for step in range(1, _MOST_VARINT_BYTES):
        octet = message[position + step]
        number |= (octet & 0x7F) << 7 * step
        if octet < 0x80:
            return number, position + step + 1
    raise ValueError("varint")
