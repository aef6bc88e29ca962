"""Whole jobs, from a study to a result."""
