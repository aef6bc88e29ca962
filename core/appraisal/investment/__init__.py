"""Whether a project is worth building: yearly effects, cash flow and risk."""
