"""The sample graphs, each with the one thing that it is there to teach."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import networkx as nx

from solver.errors import InputError
from solver.formats import read_graph

# A wheel holds the folder inside the package; a checkout has it at the top.
_PACKAGE = Path(__file__).parents[1]
FOLDER = next(
    filter(Path.is_dir, [_PACKAGE / "sample_graphs", _PACKAGE.parent / "sample_graphs"]), _PACKAGE
)


@dataclass(frozen=True)
class Sample:
    file: str
    title: str
    watch_for: str

    def read(self) -> nx.Graph:
        graph = read_graph(FOLDER / self.file)
        graph.graph.update(name=self.title, description=f"Watch for: {self.watch_for}", notices=[])
        return graph


# Addresses name a sample by its stem, so a stem never changes.
SAMPLES = {
    Path(sample.file).stem: sample
    for sample in [
        Sample(
            "first-tree.json",
            "A first tree",
            "the stack thins out each row of shortcuts, and a binary search probes the rest.",
        ),
        Sample(
            "first-unicycle.csv",
            "A first unicycle graph",
            "a push, a pop and a discard, then a sweep over the survivors.",
        ),
        Sample(
            "chain-of-pops.txt",
            "A chain of pops",
            "one tall pole pops five others in a row.",
        ),
        Sample(
            "across-v1.csv",
            "Domination across v1",
            "a roof reaches across the cut, which the paper calls v1. The second scan sees it.",
        ),
        Sample(
            "one-survivor.dot",
            "One survivor",
            "one roof covers every other pole, so there is nothing to sweep.",
        ),
        Sample(
            "inside-one-tree.csv",
            "A diameter inside one tree",
            "the longest path never touches the cycle, and only the last check finds it.",
        ),
        Sample(
            "long-search.csv",
            "A long binary search",
            "equal lengths prune nothing, so the winning row takes four rounds.",
        ),
        Sample(
            "off-the-path.json",
            "An end off the path",
            "the best shortcut ends inside a subtree, where its critical pair found a cheap edge.",
        ),
        Sample(
            "no-shortcut-helps.nwk",
            "No shortcut helps",
            "three branches are equally long, and no one edge can shorten all three trips.",
        ),
        Sample(
            "european-capitals.csv",
            "European capitals",
            "their minimum spanning tree takes a long way round. Press Map to see the best link.",
        ),
    ]
}
FIRST_SAMPLE = next(iter(SAMPLES))


def sample_named(stem: str) -> Sample:
    if stem not in SAMPLES:
        raise InputError(f"There is no sample {stem[:40]!r}. The samples are {', '.join(SAMPLES)}.")
    return SAMPLES[stem]
