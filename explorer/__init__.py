"""Lessons, drawings, the player, the page, exports and the `doat` command."""

__version__ = "1.1.0"
