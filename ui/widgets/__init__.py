"""Forms, grids, charts and pickers that several tabs use."""
