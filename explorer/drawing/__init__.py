"""Scenes of named marks, their layout, and matplotlib to paint them."""
