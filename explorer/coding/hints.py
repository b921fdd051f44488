"""Kinds of input, and what it suggests if an answer fails on one kind only. No hint is a cure."""

from __future__ import annotations

from itertools import accumulate, combinations, groupby

from explorer.coding.inputs import Arguments
from explorer.coding.lessons import instance_of
from explorer.lessons.tree.steering import search_unpruned
from explorer.lessons.tree.trace import trace_search
from solver import events
from solver.events import Candidate
from solver.shortcut.paper import WeightedPath
from solver.unicycle import WeightedCycle, farthest_pair

USUAL = "It fails on inputs of several kinds. Work this one by hand, and compare step by step."
_CYCLE = {
    "cut": "It fails only where a roof reaches across the cut, from the last vertex to the first.",
    "tie": "It fails only on ties, where one pole just touches another's roof.",
    "half": "It fails only where two vertices are exactly half a lap apart.",
    "lone": "It fails only where one pole survives alone.",
    "pops": "It fails only where one pole covers several that are on the stack.",
    "covered": "It fails only where some pole is dominated.",
}
BY_KIND = {
    "survivors": _CYCLE,
    "cycle_diameter": _CYCLE | {"wraps": "It fails only where the longest trip crosses the cut."},
    "unicycle_diameter": {
        "inside": "It fails only where the longest trip stays inside one tree.",
        "deep": "It fails only where a tree is more than one edge deep.",
        "forks": "It fails only where a tree has several branches.",
        "lone": _CYCLE["lone"],
        "covered": _CYCLE["covered"],
    },
    "surviving_shortcuts": {
        "tie": "It fails only on ties, where a shortcut costs just as much as another and a walk.",
        "backward": "It fails only where a shortcut is dominated by one that ends further right.",
        "forward": "It fails only where a shortcut is dominated by one that ends further left.",
        "pops": "It fails only where one shortcut dominates several before it.",
    },
    "diameter_with": {
        "useless": "It fails only where the shortcut is longer than the walk that it spans.",
        "left": "It fails only where the longest trip stays in the left tail.",
        "right": "It fails only where the longest trip stays in the right tail.",
        "β": "It fails only where the longest trip goes from the first vertex into the cycle.",
        "γ": "It fails only where the longest trip goes from a pole to the last vertex.",
        "δ": "It fails only where the longest trip joins two poles inside the cycle.",
        "beside": "It fails only where the shortcut joins two neighbours.",
    },
    "best_shortcut": {
        "none": "It fails only where no shortcut helps.",
        "off": "It fails only where the best edge leaves the longest path.",
        "later": "It fails only where the best edge starts at neither end of the longest path.",
        "beside": "It fails only where the best edge runs beside an old one.",
        "pruned": "It fails only where the best edge's row has dominated shortcuts.",
        "zigzag": "It fails only where a search without pruning goes astray in some row.",
    },
}
ON_SPEED = {
    "survivors": "Does a pole meet all others, or is a distance added up anew each time?",
    "cycle_diameter": "Does each survivor look at all others, or does a pointer start afresh?",
    "unicycle_diameter": "Is there a search from every vertex, or a whole pass for each leaf?",
    "surviving_shortcuts": "Is each shortcut compared with all others?",
    "diameter_with": "Are all pairs of poles tried? The shortcut makes a cycle.",
    "best_shortcut": "How many probes does a row get, and what does one probe cost?",
}


def kinds_of(stage: str, arguments: Arguments) -> list[str]:
    finders = {
        "unicycle_diameter": _of_unicycle,
        "surviving_shortcuts": _of_row,
        "diameter_with": _of_probe,
        "best_shortcut": _of_tree,
    }
    found = finders.get(stage, _of_cycle)(arguments)
    return [kind for kind in BY_KIND[stage] if found[kind]]


def _of_cycle(arguments: Arguments) -> dict[str, bool]:
    cycle, trace, weights = WeightedCycle(*arguments), list[events.Event](), arguments[0]
    _, *ends = farthest_pair(cycle, trace.append)
    survivors = next(event.survivors for event in trace if isinstance(event, events.Pruned))
    pairs = [(u, v, cycle.distance(u, v)) for u, v in combinations(range(len(weights)), 2)]
    runs = (len(list(run)) for kind, run in groupby(trace, type) if kind is events.Popped)
    second_scan = trace[trace.index(events.HalfScanStarted()) :]
    return {
        "cut": any(isinstance(event, events.Popped | events.Discarded) for event in second_scan),
        "tie": any(abs(weights[u] - weights[v]) == d for u, v, d in pairs),
        "half": any(2 * d == cycle.total for *_, d in pairs),
        "lone": len(survivors) == 1,
        "pops": max(runs, default=0) > 1,
        "covered": len(survivors) < len(weights),
        "wraps": 2 * cycle.clockwise(min(ends), max(ends)) > cycle.total,
    }


def _of_unicycle(arguments: Arguments) -> dict[str, bool]:
    instance, trace = instance_of("unicycle_diameter", arguments), list[events.Event]()
    instance.solve(trace.append)
    spine, ending = instance.spine(), trace[-1]
    parents = [spine.forest.parent(vertex) for vertex in spine.forest.order]
    return _of_cycle([spine.weights(), spine.lengths]) | {
        "inside": isinstance(ending, events.Concluded) and ending.inside_wins,
        "deep": not set(parents) <= set(spine.vertices),
        "forks": len(set(parents)) < len(parents),
    }


def _of_row(arguments: Arguments) -> dict[str, bool]:
    offsets, costs = arguments
    indices = combinations(range(len(costs)), 2)
    pairs = [(k, costs[k] - costs[j], offsets[k] - offsets[j]) for j, k in indices]
    beaten = [later for later, rise, walk in pairs if -rise >= walk]
    return {
        "tie": any(abs(rise) == walk for _, rise, walk in pairs),
        "backward": bool(beaten),
        "forward": any(rise >= walk for _, rise, walk in pairs),
        "pops": len(set(beaten)) < len(beaten),
    }


def _of_probe(arguments: Arguments) -> dict[str, bool]:
    weights, lengths, i, j, cost = arguments
    path = WeightedPath(weights, lengths)
    functions = path.five_functions(Candidate(i, j, cost, i, j, cost))
    longest = max(functions.values())
    return {
        "β": functions.get("β") == longest,
        "γ": functions.get("γ") == longest,
        "δ": functions.get("δ") == longest,
        "useless": cost > sum(lengths[i:j]),
        "left": functions.get("λ") == longest,
        "right": path.right_tail[j] == longest,
        "beside": j == i + 1,
    }


def _of_tree(arguments: Arguments) -> dict[str, bool]:
    instance = instance_of("best_shortcut", arguments)
    trace = trace_search(instance)
    if not trace.winner:
        return dict.fromkeys(BY_KIND["best_shortcut"], False) | {"none": True}
    best, path = trace.winner.candidate, WeightedPath(trace.spine.weights(), trace.spine.lengths)
    # An answer may run along the path either way, so the best edge lies in a row for each end.
    row, x = trace.rows[best.i], [0, *accumulate(trace.spine.lengths)]
    column = [c for each in trace.rows for c in each.candidates if c.j == best.j]
    has_dominated = len(row.survivors) < len(row.candidates) or any(
        abs(a.length - b.length) >= x[b.i] - x[a.i] for a, b in combinations(column, 2)
    )
    return {
        "none": False,
        "off": not {best.x, best.y} <= set(trace.spine.vertices),
        "later": best.i > 0 and best.j < len(trace.rows),
        "beside": instance.graph.has_edge(best.x, best.y),
        "pruned": has_dominated,
        "zigzag": any(search_unpruned(path, each)[1] for each in trace.rows),
    }
