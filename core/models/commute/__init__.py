"""The `commute` model: the choice of departure time and route, with point queues on the links.

Time runs in steps. Given the queues, commuters choose a step and one of a few routes by nested
logit, and are followed through the queues to give each link's inflow by step. The equilibrium is
the inflows that cause the queues which were expected. Block Gauss-Seidel sweeps get near it if
there are enough batches, and Anderson acceleration finishes.

A `Shift` is all who start work at one time, in a `Cohort` for each class and value of time. A
`Batch` holds some origins' routes as a `RouteTree`, in which a shared start is driven only once.

- Solving: `model`, `solver` with the pricing schemes, `fixed_point`, and `outcome` for the totals.
- Before solving: `routes` finds the routes, `commuters` the shifts and batches, and `charges` the
  tolls by step.
- One loading: `loading` makes the choices, `tree` drives the routes, and `queues` gives the waits.
"""
