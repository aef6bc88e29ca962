"""Fits a study's parameters to observations."""
