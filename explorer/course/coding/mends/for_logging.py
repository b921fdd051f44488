"""Brython's `localtime` is written in Python, so as part of a class it would become a method."""

from __future__ import annotations

import time

TYPE_CHECKING = False  # Brython takes long to import typing
if TYPE_CHECKING:
    from logging import Formatter

Formatter.converter = staticmethod(time.localtime)
