"""File formats: bytes to cells and shapes, and back."""
