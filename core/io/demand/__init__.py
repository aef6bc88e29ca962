"""Zones, what is known of them, and OD tables."""
