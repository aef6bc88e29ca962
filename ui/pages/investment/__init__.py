"""Whether a project is worth building."""
