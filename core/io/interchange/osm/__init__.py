"""From an OpenStreetMap extract to a study: roads, turns, toll systems and zones."""
