"""The sample graphs, each with the one thing that it is there to teach."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import networkx as nx

from explorer.text import ENGLISH, Text, WordedError, say, with_commas
from solver.formats import read_graph

# A wheel holds the folder inside the package; a checkout has it at the top.
_PACKAGE = Path(__file__).parents[1]
FOLDER = next(
    filter(Path.is_dir, [_PACKAGE / "sample_graphs", _PACKAGE.parent / "sample_graphs"]), _PACKAGE
)


@dataclass(frozen=True)
class Sample:
    file: str
    name: str  # as saved files and links store it
    title: Text
    description: Text

    def read(self) -> nx.Graph:
        graph = read_graph(FOLDER / self.file)
        # A saved file is the same for every visitor, so what it stores is English.
        graph.graph.update(name=self.name, description=ENGLISH.text(self.description), notices=[])
        return graph


# Addresses name a sample by its stem, so a stem never changes.
SAMPLES = {
    Path(sample.file).stem: sample
    for sample in [
        Sample(
            "first-tree.json",
            "A first tree",
            say("sample-first-tree"),
            say("sample-first-tree-about"),
        ),
        Sample(
            "first-unicycle.csv",
            "A first unicycle graph",
            say("sample-first-unicycle"),
            say("sample-first-unicycle-about"),
        ),
        Sample(
            "chain-of-pops.txt",
            "A chain of pops",
            say("sample-chain-of-pops"),
            say("sample-chain-of-pops-about"),
        ),
        Sample(
            "across-v1.csv",
            "Domination across v1",
            say("sample-across-v1"),
            say("sample-across-v1-about"),
        ),
        Sample(
            "one-survivor.dot",
            "One survivor",
            say("sample-one-survivor"),
            say("sample-one-survivor-about"),
        ),
        Sample(
            "inside-one-tree.csv",
            "A diameter inside one tree",
            say("sample-inside-one-tree"),
            say("sample-inside-one-tree-about"),
        ),
        Sample(
            "long-search.csv",
            "A long binary search",
            say("sample-long-search"),
            say("sample-long-search-about"),
        ),
        Sample(
            "off-the-path.json",
            "An end off the path",
            say("sample-off-the-path"),
            say("sample-off-the-path-about"),
        ),
        Sample(
            "no-shortcut-helps.nwk",
            "No shortcut helps",
            say("sample-no-shortcut-helps"),
            say("sample-no-shortcut-helps-about"),
        ),
        Sample(
            "european-capitals.csv",
            "European capitals",
            say("sample-european-capitals"),
            say("sample-european-capitals-about"),
        ),
    ]
}
FIRST_SAMPLE = next(iter(SAMPLES))


def sample_named(stem: str) -> Sample:
    if stem not in SAMPLES:
        raise WordedError(say("sample-unknown", given=repr(stem[:40]), known=with_commas(SAMPLES)))
    return SAMPLES[stem]
