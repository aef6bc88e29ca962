"""A study to solved scenarios: their cases, their baselines, and where they are solved."""
