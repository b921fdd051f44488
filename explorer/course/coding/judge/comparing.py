"""Whether a returned value is right, and how an input and a mistake are shown."""

from __future__ import annotations

from explorer.course.coding.judge.words import say

TYPE_CHECKING = False  # Brython takes long to import typing
if TYPE_CHECKING:
    from typing import Any

    Data = dict[str, Any]
    Facts = list[list[Any]]  # labels with their texts

_LONGEST_SHOWN = 900


def input_facts(stage: Data, case: Data) -> Facts:
    facts = []
    for parameter, value in zip(stage["parameters"], case["arguments"], strict=True):
        if parameter == "edges":
            value = [tuple(edge) for edge in value]
        facts.append(["length(u, v)" if parameter == "length" else parameter, _shown(value)])
    return facts


def mistake(stage: Data, case: Data, value: Any) -> Facts:
    """What came back and what is right, or nothing if they agree."""
    if stage["name"] == "best_shortcut":
        return _worse_edge(case, value)
    expected = case["expected"]
    if isinstance(expected, list):  # survivors, in any order
        is_right = _are_numbers(value) and sorted(value) == expected
    else:
        is_right = _are_numbers([value]) and value == expected
    return [] if is_right else _both(_shown(value), _shown(expected))


def _are_numbers(values: Any) -> bool:
    """[True, False] equals [1, 0], but is meant otherwise."""
    return isinstance(values, list) and all(
        isinstance(value, (int, float)) and not isinstance(value, bool) for value in values
    )


def _both(returned: Any, right: Any) -> Facts:
    return [[say("judge-returned"), returned], [say("judge-right"), right]]


def _shown(value: Any) -> str:
    text = value if isinstance(value, str) else repr(value)
    return text if len(text) <= _LONGEST_SHOWN else text[:_LONGEST_SHOWN] + " …"


def _worse_edge(case: Data, edge: Any) -> Facts:
    """Any edge passes that leaves the least diameter."""
    (n, edges, table), (example, least) = case["arguments"], case["expected"]
    if example:
        right = say("judge-edge-leaves", edge=str(tuple(example)), diameter=least)
    else:
        right = say("judge-no-edge-helps", diameter=least)
    if edge is None:
        return _both("None", right) if example else []
    is_pair = _are_numbers(edge) and len(edge) == 2 and edge[0] != edge[1]
    if not is_pair or not all(end == int(end) and 0 <= end < n for end in edge):
        return _both(say("judge-no-edge", value=_shown(edge)), right)
    u, v = int(edge[0]), int(edge[1])
    left = _diameter(n, edges, u, v, table[u][v] if isinstance(table, list) else table)
    if example and left == least:
        return []
    return _both(say("judge-edge-leaves", edge=str((u, v)), diameter=left), right)


def _diameter(n: int, edges: list[list[int]], u: int, v: int, length: int) -> int:
    """By all distances in the tree."""
    neighbours: list[list[tuple[int, int]]] = [[] for _ in range(n)]
    for a, b, across in edges:
        neighbours[a].append((b, across))
        neighbours[b].append((a, across))
    d = [[-1] * n for _ in range(n)]
    for start, row in enumerate(d):
        row[start], reached = 0, [start]
        while reached:
            a = reached.pop()
            for b, across in neighbours[a]:
                if row[b] < 0:
                    row[b] = row[a] + across
                    reached.append(b)
    return max(
        min(d[a][b], d[a][u] + length + d[v][b], d[a][v] + length + d[u][b])
        for a in range(n)
        for b in range(a)
    )
