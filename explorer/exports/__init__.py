"""Lessons as files, made from the same frames that the player shows."""
