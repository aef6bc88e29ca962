"""Compiled sweeps, one root at a time, so that its sums stay in the processor's cache.

Values at the targets are `[column, target]`, since NumPy, which gets them, is faster on long rows.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...base.arrays import LANES, Floats, Indices, Ints
from ..compiled import bare_kernel
from ..lane_kernels import lesser, load, spread, store

_NEGLIGIBLE = -40.0  # the logarithm of a share that rounding would lose


class Blocks(NamedTuple):
    """A graph for each root, which is its vertex 0. Edges come after all that lead to them."""

    vertex_count: Ints  # [block]
    first_edge: Ints  # [block + 1]
    first_target: Ints
    tail: Indices
    head: Indices
    item: Indices
    target: Indices


@bare_kernel
def _start(values: Floats, count: int, at_root: float, elsewhere: float) -> None:
    for column in range(0, values.shape[1], LANES):
        store(values, 0, column, spread(at_root))
        for vertex in range(1, count):
            store(values, vertex, column, spread(elsewhere))


@bare_kernel
def _span(first: Ints, block: int) -> range:
    # Unsigned, so that numba does not allow for negative indices.
    return range(np.uintp(first[block]), np.uintp(first[block + 1]))


@bare_kernel
def _sum_weights(graph: Blocks, block: int, weight: Floats, sums: Floats) -> None:
    _start(sums, graph.vertex_count[block], 1.0, 0.0)
    for column in range(0, sums.shape[1], LANES):
        for edge in _span(graph.first_edge, block):
            via = load(sums, graph.tail[edge], column) * load(weight, graph.item[edge], column)
            store(sums, graph.head[edge], column, load(sums, graph.head[edge], column) + via)


@bare_kernel
def _copy_targets(graph: Blocks, block: int, values: Floats, out: Floats) -> None:
    for column in range(len(out)):
        for target in _span(graph.first_target, block):
            out[column, target] = values[graph.target[target], column]


@bare_kernel
def sum_weights(graph: Blocks, weight: Floats, sums: Floats, out: Floats) -> None:
    for block in range(len(graph.vertex_count)):
        _sum_weights(graph, block, weight, sums)
        _copy_targets(graph, block, sums, out)


@bare_kernel
def add_flows(
    graph: Blocks,
    weight: Floats,
    sums: Floats,
    unit_flow: Floats,
    target_flow: Floats,
    flow: Floats,
) -> None:
    """Load the targets' flows. `unit_flow` is a vertex's flow for each unit of its sum."""
    for block in range(len(graph.vertex_count)):
        _sum_weights(graph, block, weight, sums)
        _start(unit_flow, graph.vertex_count[block], 0.0, 0.0)
        for column in range(len(target_flow)):
            for target in _span(graph.first_target, block):
                vertex = graph.target[target]
                unit_flow[vertex, column] = target_flow[column, target] / sums[vertex, column]
        for column in range(0, sums.shape[1], LANES):
            for back in range(graph.first_edge[block + 1] - 1, graph.first_edge[block] - 1, -1):
                edge = np.uintp(back)
                tail, item = graph.tail[edge], graph.item[edge]
                via = load(unit_flow, graph.head[edge], column) * load(weight, item, column)
                store(unit_flow, tail, column, load(unit_flow, tail, column) + via)
                store(flow, item, column, load(flow, item, column) + via * load(sums, tail, column))


@bare_kernel
def least_costs(graph: Blocks, cost: Floats, least: Floats, out: Floats) -> None:
    for block in range(len(graph.vertex_count)):
        _start(least, graph.vertex_count[block], 0.0, np.inf)
        for column in range(0, least.shape[1], LANES):
            for edge in _span(graph.first_edge, block):
                via = load(least, graph.tail[edge], column) + load(cost, graph.item[edge], column)
                head = graph.head[edge]
                store(least, head, column, lesser(via, load(least, head, column)))
        _copy_targets(graph, block, least, out)


@bare_kernel
def _sum_logs(graph: Blocks, block: int, exponent: Floats, logs: Floats, columns: int) -> None:
    _start(logs, graph.vertex_count[block], 0.0, -np.inf)
    for edge in _span(graph.first_edge, block):
        for column in range(columns):
            via = logs[graph.tail[edge], column] + exponent[graph.item[edge], column]
            so_far = logs[graph.head[edge], column]
            apart = -abs(via - so_far)
            rise = math.log1p(math.exp(apart)) if apart > _NEGLIGIBLE else 0.0
            logs[graph.head[edge], column] = max(via, so_far) + rise


@bare_kernel
def sum_logs(graph: Blocks, exponent: Floats, logs: Floats, out: Floats) -> None:
    for block in range(len(graph.vertex_count)):
        _sum_logs(graph, block, exponent, logs, len(out))
        _copy_targets(graph, block, logs, out)


@bare_kernel
def add_flows_from_logs(
    graph: Blocks,
    exponent: Floats,
    logs: Floats,
    through: Floats,
    target_flow: Floats,
    flow: Floats,
) -> None:
    for block in range(len(graph.vertex_count)):
        _sum_logs(graph, block, exponent, logs, len(target_flow))
        _start(through, graph.vertex_count[block], 0.0, 0.0)
        for target in _span(graph.first_target, block):
            for column in range(len(target_flow)):
                through[graph.target[target], column] = target_flow[column, target]
        for edge in range(graph.first_edge[block + 1] - 1, graph.first_edge[block] - 1, -1):
            tail, head, item = graph.tail[edge], graph.head[edge], graph.item[edge]
            for column in range(len(target_flow)):
                log_share = logs[tail, column] + exponent[item, column] - logs[head, column]
                if log_share > _NEGLIGIBLE:
                    moved = math.exp(log_share) * through[head, column]
                    through[tail, column] += moved
                    flow[item, column] += moved


@bare_kernel
def copy_to_items(by_leg: Floats, item_leg: Ints, column_slot: Ints, out: Floats) -> None:
    for item in range(len(item_leg)):
        leg = np.uintp(item_leg[item])
        for column in range(len(column_slot)):
            out[item, column] = by_leg[leg, np.uintp(column_slot[column])]


@bare_kernel
def add_to_legs(by_item: Floats, item_leg: Ints, class_weight: Floats, out: Floats) -> None:
    slots = out.shape[1]
    for item in range(len(item_leg)):
        leg = np.uintp(item_leg[item])
        for member in range(len(class_weight)):
            for slot in range(slots):
                out[leg, slot] += (
                    class_weight[member] * by_item[item, np.uintp(member * slots + slot)]
                )
