"""Explore: the sidebar and the tabs."""
