"""What one can look for among random instances. No finding depends on how a tie is broken."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from explorer.instances.instance import Instance
from explorer.lab.tally import examine
from explorer.lab.ties import best_on_a_longest_path, certain_rounds, has_one_longest_path
from explorer.lessons.tree.trace import trace_search
from explorer.text import Message, Text, distinct, number, say
from solver import best_shortcut
from solver.lengths import is_less
from solver.shortcut.paper import WeightedPath

LEAST_POPS = {"tree": 2, "unicycle": 3}  # in a row of shortcuts, three are rare
LEAST_ROUNDS = 3


@dataclass(frozen=True)
class Finding:
    kinds: tuple[str, ...]  # of graph
    name: Text
    meaning: Text
    tell: Callable[[Instance], Message | None]  # one line, if the instance is such a one


def chain_of_pops(instance: Instance) -> Message | None:
    pops = examine(instance).longest_pop_chain
    if pops < LEAST_POPS[instance.problem.kind]:
        return None
    if instance.takes_shortcuts and not has_one_longest_path(instance.graph):
        return None  # another path would have other rows
    return say("finding-pops-line", pops=pops)


def second_scan(instance: Instance) -> Message | None:
    dropped = examine(instance).pruned_by_second_scan
    return say("finding-second-scan-line", poles=dropped) if dropped else None


def inside_one_tree(instance: Instance) -> Message | None:
    tally = examine(instance)
    if not tally.inside_one_tree:
        return None
    return say("finding-inside-line", diameter=number(tally.diameter))


def deep_search(instance: Instance) -> Message | None:
    trace = trace_search(instance)
    path = WeightedPath(trace.spine.weights(), trace.spine.lengths)
    deep = [row.rounds for row in trace.rows if len(row.rounds) >= LEAST_ROUNDS]
    rounds = max((certain_rounds(path, each) for each in deep), default=0)
    if rounds < LEAST_ROUNDS or not has_one_longest_path(instance.graph):
        return None
    return say("finding-deep-search-line", rounds=rounds)


def end_off_the_path(instance: Instance) -> Message | None:
    best = best_shortcut(instance.graph, instance.rule)
    spine = instance.spine()
    on_path = {spine.graph.vertices[vertex] for vertex in spine.vertices}
    if best.edge is None or on_path.issuperset(best.edge):
        return None
    second_best = best_on_a_longest_path(instance)
    if not is_less(best.diameter, second_best):
        return None
    worse, better = distinct(second_best, best.diameter, least_digits=4)
    return say("finding-off-path-line", best=better, on_path=worse)


def no_gain(instance: Instance) -> Message | None:
    best = best_shortcut(instance.graph, instance.rule)
    return None if best.edge else say("gallery-no-gain", diameter=number(best.diameter))


_TREE, _UNICYCLE = ("tree",), ("unicycle",)
# Addresses name a finding by its key.
FINDINGS = {
    "pops": Finding(
        _TREE + _UNICYCLE, say("finding-pops"), say("finding-pops-meaning"), chain_of_pops
    ),
    "second-scan": Finding(
        _UNICYCLE, say("finding-second-scan"), say("finding-second-scan-meaning"), second_scan
    ),
    "inside": Finding(
        _UNICYCLE, say("finding-inside"), say("finding-inside-meaning"), inside_one_tree
    ),
    "deep-search": Finding(
        _TREE,
        say("finding-deep-search"),
        say("finding-deep-search-meaning", least=LEAST_ROUNDS),
        deep_search,
    ),
    "off-path": Finding(
        _TREE, say("finding-off-path"), say("finding-off-path-meaning"), end_off_the_path
    ),
    "no-gain": Finding(_TREE, say("finding-no-gain"), say("finding-no-gain-meaning"), no_gain),
}
