"""Makes, grows, fits and maps OD tables."""
