"""Compiled sweeps. Edges are sorted by head, in topological order; a root has none."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import LANES, Floats, Indices
from ..compiled import bare_kernel
from ..lane_kernels import lesser, load, spread, store


@bare_kernel
def sum_weights(first: Indices, tail: Indices, item: Indices, weight: Floats, sums: Floats) -> None:
    for vertex in range(len(sums)):
        low, high = first[vertex], first[vertex + 1]
        for lane in range(0, sums.shape[1], LANES):
            total = spread(low == high)
            for edge in range(np.uintp(low), np.uintp(high)):
                total = total + load(sums, tail[edge], lane) * load(weight, item[edge], lane)
            store(sums, vertex, lane, total)


@bare_kernel
def add_flows(
    first: Indices,
    tail: Indices,
    item: Indices,
    weight: Floats,
    sums: Floats,
    onward: Floats,
    flow: Floats,
) -> None:
    """`onward` is the flow through a vertex for each unit of its sum, given at the targets."""
    for vertex in range(len(sums) - 1, -1, -1):
        for lane in range(0, sums.shape[1], LANES):
            here = load(onward, vertex, lane)
            for edge in range(np.uintp(first[vertex]), np.uintp(first[vertex + 1])):
                before, carried = tail[edge], item[edge]
                via = here * load(weight, carried, lane)
                store(onward, before, lane, load(onward, before, lane) + via)
                moved = via * load(sums, before, lane)
                store(flow, carried, lane, load(flow, carried, lane) + moved)


@bare_kernel
def least_costs(first: Indices, tail: Indices, item: Indices, cost: Floats, least: Floats) -> None:
    for vertex in range(len(least)):
        low, high = first[vertex], first[vertex + 1]
        for lane in range(0, least.shape[1], LANES):
            best = spread(0.0 if low == high else np.inf)
            for edge in range(np.uintp(low), np.uintp(high)):
                best = lesser(load(least, tail[edge], lane) + load(cost, item[edge], lane), best)
            store(least, vertex, lane, best)


@bare_kernel
def sum_logs(first: Indices, tail: Indices, item: Indices, exponent: Floats, logs: Floats) -> None:
    for vertex in range(len(logs)):
        edges = range(first[vertex], first[vertex + 1])
        for lane in range(logs.shape[1]):
            largest, total = -np.inf, 0.0
            for edge in edges:
                largest = max(largest, logs[tail[edge], lane] + exponent[item[edge], lane])
            for edge in edges:
                total += math.exp(logs[tail[edge], lane] + exponent[item[edge], lane] - largest)
            logs[vertex, lane] = largest + math.log(total) if total else 0.0


@bare_kernel
def add_flows_from_logs(
    first: Indices,
    tail: Indices,
    item: Indices,
    exponent: Floats,
    logs: Floats,
    through: Floats,
    flow: Floats,
) -> None:
    for vertex in range(len(logs) - 1, -1, -1):
        for edge in range(first[vertex], first[vertex + 1]):
            for lane in range(logs.shape[1]):
                via = logs[tail[edge], lane] + exponent[item[edge], lane]
                moved = through[vertex, lane] * math.exp(via - logs[vertex, lane])
                through[tail[edge], lane] += moved
                flow[item[edge], lane] += moved
