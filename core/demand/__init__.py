"""Trips between zones, and their choice of time slot."""
