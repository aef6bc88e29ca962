"""Results as styled layers, maps and exports."""
