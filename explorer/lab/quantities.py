"""The one table of what can be measured on a graph. Questions and addresses use its keys."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from explorer.lab.measured import Measured
from explorer.lab.ties import count_longest_paths
from explorer.text import Text, say, sentences
from solver.lengths import Length


class Quantity(NamedTuple):
    name: Text
    meaning: Text
    of: Callable[[Any], Length]  # takes the `Measured` of its kind
    depends_on_ties: bool = False

    def explained(self, kind: str) -> Text:
        caveat = say("quantity-ties", kind=kind) if self.depends_on_ties else None
        return sentences(self.meaning, caveat)


_N = Quantity(say("quantity-n"), say("quantity-n-meaning"), lambda it: len(it.spine.graph.vertices))
_DIAMETER = Quantity(
    say("quantity-diameter"), say("quantity-diameter-meaning"), lambda it: it.diameter
)
_POPS = Quantity(
    say("quantity-pops"),
    say("quantity-pops-meaning"),
    lambda it: it.counts.pops,
    depends_on_ties=True,
)
_POP_CHAIN = Quantity(
    say("quantity-pop-chain"),
    say("quantity-pop-chain-meaning"),
    lambda it: it.counts.pop_chain,
    depends_on_ties=True,
)

OF_BEST_EDGES = {
    "optimal_edges": Quantity(
        say("quantity-optimal-edges"),
        say("quantity-optimal-edges-meaning"),
        lambda it: it.best_edges.count,
    ),
    "at_path_end": Quantity(
        say("quantity-at-path-end"),
        say("quantity-at-path-end-meaning"),
        lambda it: it.best_edges.at_path_end,
    ),
    "on_path": Quantity(
        say("quantity-on-path"), say("quantity-on-path-meaning"), lambda it: it.best_edges.on_path
    ),
    "over_centre": Quantity(
        say("quantity-over-centre"),
        say("quantity-over-centre-meaning"),
        lambda it: it.best_edges.over_centre,
    ),
    "parallel": Quantity(
        say("quantity-parallel"),
        say("quantity-parallel-meaning"),
        lambda it: it.best_edges.parallel,
    ),
}
# In the order of a table's columns. The paper's counts come before `best`, which they also find.
_OF_A_TREE = {
    "n": _N,
    "path": Quantity(
        say("quantity-path"),
        say("quantity-path-meaning"),
        lambda it: len(it.spine.vertices),
        depends_on_ties=True,
    ),
    "longest_paths": Quantity(
        say("quantity-longest-paths"),
        say("quantity-longest-paths-meaning"),
        lambda it: count_longest_paths(it.spine),
    ),
    "diameter": _DIAMETER,
    "candidates": Quantity(
        say("quantity-candidates"),
        say("quantity-candidates-meaning"),
        lambda it: it.counts.candidates,
        depends_on_ties=True,
    ),
    "survivors": Quantity(
        say("quantity-row-survivors"),
        say("quantity-row-survivors-meaning"),
        lambda it: it.counts.survivors,
        depends_on_ties=True,
    ),
    "pops": _POPS,
    "pop_chain": _POP_CHAIN,
    "probes": Quantity(
        say("quantity-probes"),
        say("quantity-probes-meaning"),
        lambda it: it.counts.probes,
        depends_on_ties=True,
    ),
    "row_probes": Quantity(
        say("quantity-row-probes"),
        say("quantity-row-probes-meaning"),
        lambda it: it.counts.row_probes,
        depends_on_ties=True,
    ),
    "rounds": Quantity(
        say("quantity-rounds"),
        say("quantity-rounds-meaning"),
        lambda it: it.counts.rounds,
        depends_on_ties=True,
    ),
    "sure_rounds": Quantity(
        say("quantity-sure-rounds"),
        say("quantity-sure-rounds-meaning"),
        lambda it: it.sure_rounds,
        depends_on_ties=True,
    ),
    "best": Quantity(say("quantity-best"), say("quantity-best-meaning"), lambda it: it.best),
    **OF_BEST_EDGES,
}
_OF_A_UNICYCLE = {
    "n": _N,
    "cycle": Quantity(
        say("quantity-cycle"), say("quantity-cycle-meaning"), lambda it: len(it.spine.vertices)
    ),
    "diameter": _DIAMETER,
    "across": Quantity(
        say("quantity-across"), say("quantity-across-meaning"), lambda it: it.counts.across
    ),
    "survivors": Quantity(
        say("quantity-survivors"), say("quantity-survivors-meaning"), lambda it: it.counts.survivors
    ),
    "pops": _POPS,
    "pop_chain": _POP_CHAIN,
    "second_scan": Quantity(
        say("quantity-second-scan"),
        say("quantity-second-scan-meaning"),
        lambda it: it.counts.second_scan,
        depends_on_ties=True,
    ),
}
QUANTITIES = {"tree": _OF_A_TREE, "unicycle": _OF_A_UNICYCLE}


def value_of(graph: Measured, key: str) -> Length:
    return QUANTITIES[graph.kind][key].of(graph)


def all_values(graph: Measured) -> dict[str, Length]:
    return {key: quantity.of(graph) for key, quantity in QUANTITIES[graph.kind].items()}
