"""Writing a job's files so that no earlier work is lost."""
