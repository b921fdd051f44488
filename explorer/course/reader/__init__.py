"""Reads a course's folder: its settings, chapters and words."""
