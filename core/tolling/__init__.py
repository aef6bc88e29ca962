"""Gates and ramp pairs, and the charges that a tariff puts on them."""
