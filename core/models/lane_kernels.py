"""Arithmetic on four numbers at once, for the compiled kernels.

numba leaves loops as short as a few slots scalar, so the vector instructions are asked for by
name. Rows must be contiguous, and padded to a whole number of vectors.
"""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

from ..base.arrays import LANES, Floats
from .compiled import bare_kernel

_VECTOR = ir.VectorType(ir.DoubleType(), LANES)


class _VectorType(types.Type):
    pass


_vector = _VectorType(f"{__name__}.vector")
register_model(_VectorType)(lambda manager, kind: models.PrimitiveModel(manager, kind, _VECTOR))


def _define(symbol: Callable[..., Any], emit: Callable[[Any, Any, Any], Any]) -> None:
    type_callable(symbol)(lambda _: lambda a, b: _vector if a == b == _vector else None)
    lower_builtin(symbol, _vector, _vector)(lambda _, builder, __, both: emit(builder, *both))


def lesser(a: Any, b: Any) -> Any:
    return np.minimum(a, b)


_define(operator.add, lambda builder, a, b: builder.fadd(a, b))
_define(operator.mul, lambda builder, a, b: builder.fmul(a, b))
_define(lesser, lambda builder, a, b: builder.select(builder.fcmp_ordered("<", a, b), a, b))


def _address(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    table = context.make_array(signature.args[0])(context, builder, arguments[0])
    offset = builder.mul(arguments[1], builder.extract_value(table.shape, 1))
    place = builder.gep(table.data, [builder.add(offset, arguments[2])])
    return builder.bitcast(place, _VECTOR.as_pointer())


def _is_table(kind: Any) -> bool:
    return (kind.ndim, kind.layout, kind.dtype) == (2, "C", types.float64)


@intrinsic
def load(_: Any, table: Any, row: Any, lane: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.load(_address(context, builder, signature, arguments), align=8)

    return (_vector(table, types.intp, types.intp), emit) if _is_table(table) else None


@intrinsic
def store(_: Any, table: Any, row: Any, lane: Any, value: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        builder.store(arguments[3], _address(context, builder, signature, arguments), align=8)
        return context.get_dummy_value()

    return (types.void(table, types.intp, types.intp, _vector), emit) if _is_table(table) else None


@intrinsic
def spread(_: Any, number: Any) -> Any:
    """Put the number in every lane."""

    def emit(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        vector = _VECTOR(None)
        for lane in range(LANES):
            vector = builder.insert_element(vector, arguments[0], ir.IntType(32)(lane))
        return vector

    return _vector(types.float64), emit


@intrinsic
def _lane_of(_: Any, vector: Any, lane: Any) -> Any:
    return types.float64(_vector, types.intp), lambda _, b, __, both: b.extract_element(*both)


@bare_kernel
def least_sum(a: Floats, a_row: int, b: Floats, b_row: int) -> float:
    """Find the least of `a[a_row] + b[b_row]`, whose padding is infinite."""
    least = spread(np.inf)
    for lane in range(0, a.shape[1], LANES):
        least = lesser(load(a, a_row, lane) + load(b, b_row, lane), least)
    return least_lane(least)


@bare_kernel
def least_lane(vector: Any) -> float:
    least = np.inf
    for lane in range(LANES):
        least = min(least, _lane_of(vector, lane))
    return least
