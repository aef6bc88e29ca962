"""The study being edited, its layers and its place in the project."""
