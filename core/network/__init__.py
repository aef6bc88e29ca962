"""Tables to a directed graph, with its gates and ramp pairs."""
