"""The `logit` model: slot and route choice over a fixed route set."""
