"""What the user asks: frozen dataclasses, their JSON form, and tariffs."""
