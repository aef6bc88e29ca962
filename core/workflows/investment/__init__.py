"""An investment, appraised from solved scenarios, and its risk."""
