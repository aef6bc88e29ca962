"""The QGIS side. It holds no modelling."""
