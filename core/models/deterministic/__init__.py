"""The models that search the whole network for least-cost routes, with no fixed route set.

`equilibrium`, `diversion` and `system_optimum` are solved on paths, by column generation. Each
iteration searches for the gap and for cheaper paths (`PathCosts`), balances the paths in hand by
Newton's method, and moves trips between slots and kinds of route. `incremental` loads in shares.

A `RouteMatrix` has a sparse row for each route. A *cell* is the trips of one class, kind and OD
pair, and `SlotFlows` holds a slot's vehicles on each cell's main path and alternatives. Those
that differ alike from their main paths move as one of the `Shifts`.

- Solving: `model`, `solver`, `equilibrium` and `incremental`; `carry_over` adapts a warm start.
- Structures: `routes`, `flows`, `shifts`, and `costs` for tolls and distance.
- Finding routes: `search`, with its inner loops in `search_steps` and `search_kernels`. `loops`
  bars routes that pay to drive a loop.
- Moving trips: `balance` between routes, `choice` and `choice_step` between slots and kinds, and
  `ties` between routes of equal cost.
- From the paths: `outputs` makes the solution, `experienced` the costs that trips really bear, and
  `response` and `gradient` the sensitivity to costs.
"""
