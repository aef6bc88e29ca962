"""The `logit` model: stochastic user equilibrium over slots and a fixed set of routes.

Routes are never listed. Links make up *legs*, which stay on the surface or in one toll system, and
legs make up routes. Both levels are acyclic graphs (`Paths`), which Dial's method sweeps forwards
for logsums and backwards for flows, with a column for each slot, or class and slot. A `RouteSet`
holds the graphs that some `Reference` costs admit. A `Loading` puts trips on them at given link
times, and L-BFGS finds the flows that reproduce themselves.

- Solving: `model`, `solver`, `fixed_point`, `loading`, and `solution` for what a solve keeps.
- The route set: `build` makes a `route_set` from `references`. `dial` and `leg_union` admit links
  to legs, `chains` admits legs (numbered by `item_codes`) to routes, and `missing_routes` grows it.
- Sweeps: `paths` is the protocol, `dag` is for NumPy, and `packed` for `sweep_kernels`.
  `build_packed` and `build_kernels` build the graphs for those kernels.
- From an equilibrium: `travel` by OD pair, with the route shares for fitting trips, `adjoint` for
  gradients, and `baseline` for demand curves and for comparing different route sets.
"""
