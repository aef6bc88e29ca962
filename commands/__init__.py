"""The commands of `tollscape`: argument parsing and printing only."""
