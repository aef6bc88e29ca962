"""Changes to a study's JSON form, which may be incomplete while it is edited."""
