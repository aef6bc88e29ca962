"""The `commute` model: departure times and queues."""
