"""The reports that are handed over: one HTML file each, which needs nothing else."""

from ...base.libraries import require_libraries

require_libraries(["matplotlib"])
