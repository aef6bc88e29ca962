"""The models in which everyone takes a least-cost route of the whole network."""
