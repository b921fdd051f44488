"""Lessons, drawings, the player, the page, exports and the `doat` command."""
