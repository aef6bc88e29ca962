"""The Tolls tab."""
