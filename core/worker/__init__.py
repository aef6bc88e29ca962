"""The child process in which QGIS has the compiled kernels run."""
