"""The search for tariffs."""
