"""Whole jobs, one to a file. The dock, Processing, the command and Python only translate."""
