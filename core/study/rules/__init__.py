"""The rules that tie one part of a study to another."""
