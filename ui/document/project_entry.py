"""Where a QGIS project keeps its study. Saved projects depend on these names."""

PROJECT_ENTRY = ("tollscape", "study")
