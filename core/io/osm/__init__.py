"""OpenStreetMap: what its tags mean, and an extract as roads, turns, tolls and zones."""
