"""Making trips, fitting them to counts, and calibration."""
