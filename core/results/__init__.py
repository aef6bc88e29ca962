"""The `Result`, its tables, its folder on disk, exports and the report."""
