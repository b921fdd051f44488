"""Small pieces of messages."""

from __future__ import annotations

from collections.abc import Collection
from itertools import islice

from solver.errors import InputError


def quote(value: object) -> str:
    """A name or a value from the file, cut short if it is long."""
    return cut(repr(value), 50)


def cut(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[: most - 5]}…"


def quote_all(values: Collection[object], most: int = 8) -> str:
    shown = ", ".join(map(quote, islice(values, most)))
    return shown if len(values) <= most else f"{shown} and {len(values) - most:,} more"


def counted(count: int, one: str, many: str = "") -> str:
    return f"1 {one}" if count == 1 else f"{count:,} {many or one + 's'}"


def error_at(text: str, offset: int, problem: str) -> InputError:
    line = text.count("\n", 0, offset) + 1
    return InputError(f"Line {line}: {problem}")
