"""The Demand tab."""
