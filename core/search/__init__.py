"""The search for the tariff that best meets an objective within limits, and the test of risk.

A `Space` turns a *point*, a value for each variable, into tariffs. An `Evaluator` solves them into
figures, and a `Goal` ranks those. `Trials` asks the evaluator or a cluster, and journals every
answer. No answer depends on an earlier one, so a search can resume. The method is a grid, or local
descents from several starts on unrounded tolls, by gradients if there are any, and then rounding.

- The whole: `search` goes from a study to a result, through `route_repair` and `stages`.
  `scenarios` picks its scenarios, `warnings` qualifies it, `best_so_far` saves the leader.
- What may vary: `variables`, `space`, and `amounts`, which reads and writes them in a tariff.
- Judging a tariff: `trials`, `evaluator`, `figures`, `goals`, and `first_best` for the system
  optimum that it is measured against.
- Moving: `methods` runs `descent` on an `objective`, and then `rounding`. `toll_points` chooses
  which few links to toll.
- `risk/` solves an investment again with other values of time, trips and elasticities.
"""
