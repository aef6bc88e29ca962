"""The dock: forms that build a study, and the view of its results."""
