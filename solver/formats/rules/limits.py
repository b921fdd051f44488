"""How much a file may hold. Past a limit, reading stops with a message that states it.

Patterns that meet users' text use possessive quantifiers, since one that backtracks would hold the
interpreter's lock, and with it every visitor of the page.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from solver.errors import InputError

MAX_BYTES = 250_000_000
MAX_UNPACKED_BYTES = 250_000_000  # of a workbook or a gzip file
MAX_VERTICES = 2_000_000
MAX_EDGES = 3_000_000
MAX_VALUES = 30_000_000  # cells of a table, or attributes of all vertices and edges together
MAX_NESTING = 100  # of JSON, XML, GML and DOT; a Newick tree may be as deep as it is large


_budget: ContextVar[dict[str, int]] = ContextVar("budget")


class OverLimit(InputError):
    """No advice is sought for it, since each try would cost as much again."""


class OverBudget(Exception):
    """Not the file's fault: it holds more than the caller wanted to read here."""


@contextmanager
def reading_budget(*, vertices: int, edges: int, values: int) -> Iterator[None]:
    """Within this, reading stops with OverBudget before it makes more, however small the file."""
    things = {"vertices": vertices, "edges": edges}
    token = _budget.set(things | dict.fromkeys(("cells", "attributes", "values"), values))
    try:
        yield
    finally:
        _budget.reset(token)


def check_limit(count: int, limit: int, things: str) -> None:
    if count > limit:
        raise OverLimit(f"The file has more than {limit:,} {things}, which is the limit.")
    if (budget := _budget.get(None)) and count > budget.get(things, math.inf):
        raise OverBudget(things)


def check_nesting(depth: int) -> None:
    check_limit(depth, MAX_NESTING, "levels of nesting")
