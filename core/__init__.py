"""The model. Nothing below this package imports QGIS or Qt."""
