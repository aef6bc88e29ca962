"""What ties the plugin to QGIS: tasks, messages, the workspace and translation."""
