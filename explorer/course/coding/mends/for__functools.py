"""Brython's `reduce` takes None for no initial value. Without it, functools uses a right one."""

del globals()["reduce"]
