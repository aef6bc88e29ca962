"""The risk of an investment: its scenarios, solved again with other values."""
