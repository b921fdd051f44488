"""Teach: handouts and marking."""
