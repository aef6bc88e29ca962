"""Any input table: its headings, its columns and its faults."""
