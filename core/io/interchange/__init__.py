"""Other programs' network formats, to studies and from them."""
