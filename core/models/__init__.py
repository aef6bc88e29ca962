"""The traffic models: from a `Case` and its charges to a `Solution`."""
