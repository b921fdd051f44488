"""Small inputs that ask for much. The benchmarks use them too."""

from __future__ import annotations

import base64
import json
import zlib


def link(document: object) -> dict[str, str]:
    packed = zlib.compress(json.dumps(document).encode(), 9)
    return {"g": "1." + base64.urlsafe_b64encode(packed).decode().rstrip("=")}


def _star(hub: dict[str, str]) -> dict[str, str]:
    """Its edges name the vertices by their places in the list."""
    nodes = [hub, *({"id": f"v{k}"} for k in range(1, 300))]
    return link({"nodes": nodes, "links": [[0, k] for k in range(1, 300)]})


def _side(letter: str, count: int) -> str:
    return "{" + " ".join(f"{letter}{k}" for k in range(count)) + "}"


_PATH = {"edges": [[k, k + 1, 10**295] for k in range(299)]}
_KEYS = "".join(f'<key id="k{k}" for="node"><default>1</default></key>' for k in range(1000))
_NODES = "".join(f'<node id="{k}"/>' for k in range(300))

LINKS = {
    "30,000 digits and a letter": {"sample": "first-tree", "lengths": "1" * 30_000 + "x"},
    "A hub with a label of 980 kB": _star({"id": "hub", "label": "x" * 980_000}),
    "A hub with an id of 980 kB": _star({"id": "x" * 980_000}),
    "Six rows of a path of 300": {
        "random": "tree",
        "n": "300",
        "shape": "path",
        "lengths": "constant",
        "rows": "1-2-3-4-5-6",
    },
    "A path of 300 with lengths of 296 digits": link(_PATH),
}
FIGURES = LINKS | {  # for the route
    "A random tree of a million": {"random": "tree", "n": "1000000"},
    "All pairs of a path of 300": {
        "random": "tree",
        "n": "300",
        "shape": "path",
        "tab": "try",
        "best": "1",
    },
    "A goal with 10,000 values": {"build": "fooled", "values": "-".join("1" * 10_000)},
    "A drill with a seed of 19 digits": {"practice": "search", "level": "4", "seed": "9" * 19},
}
PASTES = {
    "Two million vertices announced": "2000000 1\n1 2 3",
    "The same in a literal": "n = 2000000, edges = [[0, 1], [1, 2]]",
    "1,700 × 1,700 edges in DOT": f"graph {{ {_side('a', 1700)} -- {_side('b', 1700)} }}",
    "The same edges again and again": (
        f"strict graph {{ subgraph s {_side('a', 50)} {'subgraph s {} -- subgraph s {} ' * 2000} }}"
    ),
    "A default label of 60 kB": f'graph {{ node [label="{"x" * 60_000}"] {_side("a", 300)} }}',
    "1,000 defaults for 300 vertices": f"<graphml>{_KEYS}<graph>{_NODES}</graph></graphml>",
    "A header of 5,000 columns": "from,to," + "c," * 5000 + "\n" + "a,b\n" * 2900,
}
