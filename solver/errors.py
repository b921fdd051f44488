"""The one exception that bad input raises."""

from __future__ import annotations

from typing import Any


class InputError(ValueError):
    """A graph, a length or a file cannot be used. The message names the cause and the place."""

    table: dict[str, Any] | None = None  # an excerpt, if the fault lies in one
