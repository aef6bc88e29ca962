"""Benefits, emissions, validation, calibration and the report."""
