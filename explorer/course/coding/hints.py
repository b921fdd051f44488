"""Kinds of input, and what it suggests if an answer fails on one kind only. No hint is a cure."""

from __future__ import annotations

from itertools import accumulate, combinations, groupby

from explorer.course.coding.inputs import Arguments
from explorer.course.coding.judge.words import say
from explorer.course.coding.lessons import instance_of
from explorer.lessons.tree.steering import search_unpruned
from explorer.lessons.tree.trace import trace_search
from explorer.lessons.unicycle.trace import CycleTrace
from solver import events
from solver.events import Candidate
from solver.shortcut.paper import WeightedPath
from solver.unicycle import WeightedCycle, farthest_pair

_CYCLE = {
    "cut": say("judge-hint-cut"),
    "tie": say("judge-hint-tie"),
    "half": say("judge-hint-half"),
    "lone": say("judge-hint-lone"),
    "pops": say("judge-hint-pops"),
    "covered": say("judge-hint-covered"),
}
BY_KIND = {
    "survivors": _CYCLE,
    "cycle_diameter": _CYCLE | {"wraps": say("judge-hint-wraps")},
    "unicycle_diameter": {
        "inside": say("judge-hint-inside"),
        "deep": say("judge-hint-deep"),
        "forks": say("judge-hint-forks"),
        "lone": say("judge-hint-lone"),
        "covered": say("judge-hint-covered"),
    },
    "surviving_shortcuts": {
        "tie": say("judge-hint-row-tie"),
        "backward": say("judge-hint-backward"),
        "forward": say("judge-hint-forward"),
        "pops": say("judge-hint-row-pops"),
    },
    "diameter_with": {
        "useless": say("judge-hint-useless"),
        "left": say("judge-hint-left"),
        "right": say("judge-hint-right"),
        "β": say("judge-hint-beta"),
        "γ": say("judge-hint-gamma"),
        "δ": say("judge-hint-delta"),
        "beside": say("judge-hint-neighbours"),
    },
    "best_shortcut": {
        "none": say("judge-hint-none"),
        "off": say("judge-hint-off"),
        "later": say("judge-hint-later"),
        "beside": say("judge-hint-beside"),
        "pruned": say("judge-hint-pruned"),
        "zigzag": say("judge-hint-zigzag"),
    },
}
ON_SPEED = {
    "survivors": say("judge-speed-survivors"),
    "cycle_diameter": say("judge-speed-cycle-diameter"),
    "unicycle_diameter": say("judge-speed-unicycle-diameter"),
    "surviving_shortcuts": say("judge-speed-surviving-shortcuts"),
    "diameter_with": say("judge-speed-diameter-with"),
    "best_shortcut": say("judge-speed-best-shortcut"),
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
    trace = CycleTrace(instance_of("unicycle_diameter", arguments))
    spine = trace.spine
    parents = [spine.forest.parent(vertex) for vertex in spine.forest.order]
    return _of_cycle([spine.weights(), spine.lengths]) | {
        "inside": trace.ending.inside_wins,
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
