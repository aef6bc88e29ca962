"""The dock, with a folder for each tab."""
