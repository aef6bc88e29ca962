"""What every other folder needs: errors, progress, limits, translation and arrays."""
