"""How reading grows with the file, and what a million edges cost.

Each reading runs in a fresh process. Time is processor time, and memory is the rise of the
process's peak, which only Linux reports reliably.
"""

from __future__ import annotations

import io
import json
import math
import multiprocessing
import random
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path

import networkx as nx
import openpyxl
import scipy.sparse.csgraph
import scipy.spatial  # noqa: F401  # loaded here so that it is not timed

from benchmarks.measuring import duration, print_table
from solver import InputError
from solver.formats import parse_graph, read_graph
from solver.formats.rules import limits

SMALL, LARGE = 100_000, 1_000_000
BASELINE = "networkx"  # its own reader on the same text, which checks and detects nothing

Edges = list[tuple[int, int, int]]


def random_tree(size: int) -> Edges:
    rng = random.Random(size)
    return [(rng.randrange(v), v, rng.randint(1, 99)) for v in range(1, size + 1)]


def rows(edges: Edges, template: str) -> str:
    return "".join(template.format(*edge) + "\n" for edge in edges)


def vertices(edges: Edges, template: str) -> str:
    return "".join(template.format(v) + "\n" for v in range(len(edges) + 1))


def matrix(edges: Edges) -> str:
    side = math.isqrt(10 * len(edges))  # the file grows with the square of the side
    cells = ([str(int(abs(i - j) == 1)) for j in range(side)] for i in range(side))
    return "\n".join(map(",".join, cells))


def points(edges: Edges) -> str:
    rng = random.Random(0)
    return "name,x,y\n" + "".join(
        f"p{v},{rng.random()},{rng.random()}\n" for v in range(len(edges) + 1)
    )


def workbook(edges: Edges) -> bytes:
    book, file = openpyxl.Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet()
    for row in [("source", "target", "weight"), *edges]:
        sheet.append(row)
    book.save(file)
    return file.getvalue()


def node_link(edges: Edges) -> str:
    links = [{"source": u, "target": v, "weight": weight} for u, v, weight in edges]
    return json.dumps({"nodes": [{"id": v} for v in range(len(edges) + 1)], "edges": links})


WRITERS: dict[str, Callable[[Edges], str | bytes]] = {
    "text": lambda edges: rows(edges, "{} {} {}"),
    BASELINE: lambda edges: rows(edges, "{} {} {}"),
    "CSV": lambda edges: "source,target,weight\n" + rows(edges, "v{},v{},{}.5"),
    "contest": lambda edges: f"{len(edges) + 1}\n" + rows(edges, "{} {} {}"),
    "matrix": matrix,
    "points": points,
    "xlsx": workbook,
    "JSON": node_link,
    "GraphML": lambda edges: (
        '<graphml><key id="w" for="edge" attr.name="weight"/><graph>'
        + vertices(edges, '<node id="{}"/>')
        + rows(edges, '<edge source="{}" target="{}"><data key="w">{}</data></edge>')
        + "</graph></graphml>"
    ),
    "GEXF": lambda edges: (
        "<gexf><graph><nodes>"
        + vertices(edges, '<node id="{}"/>')
        + "</nodes><edges>"
        + rows(edges, '<edge source="{}" target="{}" weight="{}"/>')
        + "</edges></graph></gexf>"
    ),
    "GML": lambda edges: (
        "graph [\n"
        + vertices(edges, "node [ id {} ]")
        + rows(edges, "edge [ source {} target {} weight {} ]")
        + "]"
    ),
    "DOT": lambda edges: "graph {\n" + rows(edges, "{} -- {} [weight={}];") + "}",
    "Newick": lambda edges: (
        "(" * (len(edges) // 2) + "a:1" + rows(edges[1::2], ",t{1}:{2}):{2}") + ";"
    ),
}


# Texts of about 4 k bytes that no reader accepts, or that once made one of them quadratic.
REFUSED: dict[str, Callable[[int], str]] = {
    "A long header over short rows": lambda k: "  " + "a " * k + "\n" + "1 a\n" * (k // 2),
    "One row of brackets": lambda k: "[[0, 3" + "]," * 2 * k,
    "Rows with a fault at the end": lambda k: "a b\n" * k + "c",
    "A literal that never ends": lambda k: "edges = [" + "(0, 1), " * (k // 2),
}


def refusal_row(name: str) -> list[str]:
    def seconds(size: int) -> float:
        text, start = REFUSED[name](size), time.process_time()
        with suppress(InputError):
            parse_graph(text)
        return time.process_time() - start

    small, large = seconds(16_000), seconds(160_000)
    return [name, duration(small), f"{large / small:.0f}×"]


def peak_megabytes() -> float:
    status = Path("/proc/self/status")
    if not status.exists():
        return math.nan
    return int(status.read_text(encoding="utf-8").partition("VmHWM:")[2].split()[0]) / 1000


def timed_reading(name: str, path: Path) -> tuple[float, float, int]:
    memory, start = peak_megabytes(), time.process_time()
    graph = nx.read_weighted_edgelist(path) if name == BASELINE else read_graph(path)
    return time.process_time() - start, peak_megabytes() - memory, graph.number_of_edges()


def measure(name: str, size: int) -> tuple[float, float, int, float]:
    """Seconds, megabytes of memory, edges read and megabytes of file."""
    content = WRITERS[name](random_tree(size))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "graph")
        file_size = path.write_bytes(content if isinstance(content, bytes) else content.encode())
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            return *pool.apply(timed_reading, [name, path]), file_size / 1e6


def table_row(name: str) -> list[str]:
    small_seconds, small_memory, *_ = measure(name, SMALL)
    seconds, memory, edges, file_size = measure(name, LARGE)
    growth = f"{seconds / small_seconds:.0f}×", f"{memory / max(small_memory, 1):.0f}×"
    return [
        name,
        f"{edges:,}",
        f"{file_size:.0f} MB",
        duration(seconds),
        f"{memory:,.0f} MB",
        *growth,
    ]


def edge_table(vertices: int, edges: int, heading: str = "source,target,weight") -> str:
    """A tree, and further edges between its vertices."""
    rng = random.Random(edges)
    ends = ((rng.randrange(1 + k % (vertices - 1)), 1 + k % (vertices - 1)) for k in range(edges))
    return heading + "\n" + "".join(f"v{u},v{v},{rng.randint(1, 99)}\n" for u, v in ends)


V, E = limits.MAX_VERTICES, limits.MAX_EDGES
AT_THE_LIMITS: dict[str, Callable[[], str]] = {
    "The largest tree, which is read": lambda: edge_table(V, V - 1),
    "One vertex more": lambda: edge_table(V + 1, V),
    "The same under a header in unknown words": lambda: edge_table(V + 1, V, "alku,loppu,pituus"),
    "Three times the most edges": lambda: edge_table(V, 3 * E),
}


def cost_of_reading(path: Path) -> tuple[float, float, bool]:
    memory, start, is_read = peak_megabytes(), time.process_time(), False
    with suppress(InputError):
        is_read = bool(read_graph(path))
    return time.process_time() - start, peak_megabytes() - memory, is_read


def limit_rows() -> Iterator[list[str]]:
    costs: list[tuple[float, float]] = []
    for name, write in AT_THE_LIMITS.items():
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "graph")
            path.write_text(write(), encoding="utf-8")
            with multiprocessing.get_context("spawn").Pool(1) as pool:
                seconds, memory, is_read = pool.apply(cost_of_reading, [path])
        assert is_read == (not costs), "only the first is within the limits"
        costs.append((seconds, memory))
        yield [name, f"{seconds / costs[0][0]:.2f}×", f"{memory / costs[0][1]:.2f}×"]


def main() -> None:
    header = ["Format", "Edges", "File", "Time", "Memory", "Time growth", "Memory growth"]
    print_table(
        "Reading, and its growth from a file a tenth as large", header, map(table_row, WRITERS)
    )
    header = ["Text", "Time for 64 kB", "Growth to 640 kB"]
    print_table("Refusing", header, map(refusal_row, REFUSED))
    print_table("At the limits, against the first row", ["Table", "Time", "Memory"], limit_rows())
