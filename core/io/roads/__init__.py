"""Road layers and turn tables, in the model's units."""
