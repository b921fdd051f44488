"""How much a file may hold. Past a limit, reading stops with a message that states it."""

from solver.errors import InputError

MAX_BYTES = 250_000_000
MAX_UNPACKED_BYTES = 250_000_000  # of a workbook or a gzip file
MAX_VERTICES = 2_000_000
MAX_EDGES = 3_000_000
MAX_VALUES = 30_000_000  # cells of a table, or attributes of all vertices and edges together
MAX_NESTING = 100  # of JSON, XML, GML and DOT; a Newick tree may be as deep as it is large


def check_limit(count: int, limit: int, things: str) -> None:
    if count > limit:
        raise InputError(f"The file has more than {limit:,} {things}, which is the limit.")


def check_nesting(depth: int) -> None:
    check_limit(depth, MAX_NESTING, "levels of nesting")
