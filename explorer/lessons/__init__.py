"""Turns the events of the solver into complete frames."""
