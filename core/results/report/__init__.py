"""The reports that are handed over: one HTML file each, which needs nothing else."""
