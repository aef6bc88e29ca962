"""A solution beside its baseline: indicators, emissions, validation and skims."""
