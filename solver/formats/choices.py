"""Advice that has been tried: each option that a refusal names gives a sound reading."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

import networkx as nx

from solver.errors import InputError
from solver.formats.rules.draft import Draft
from solver.formats.rules.options import Ambiguous, Change
from solver.formats.tables.leftovers import is_syntax
from solver.lengths import Length

ANOTHER_WAY = "The text can be read in another way."
MOST_TRIALS = 10
MOST_KEPT = 300  # edges: enough for a small drawing

Attempt = Callable[[Change], tuple[nx.Graph, Draft]]


@dataclass(frozen=True)
class Choice:
    """Another way to read a file, and what it gives."""

    change: dict[str, Any]  # of the ReadOptions
    summary: str
    edges: list[tuple[Any, Any, Length]]  # none if they are many

    @property
    def graph(self) -> nx.Graph:
        return nx.Graph((u, v, {"weight": length}) for u, v, length in self.edges)

    @property
    def flags(self) -> str:
        return " ".join(
            f"--{name}" if value is True else f"--{name} {value}"
            for name, value in self.change.items()
        )


class OtherReadings(InputError):
    """A refusal with the ways out. `pieces` counts those of the graph as it was read, if it was."""

    def __init__(
        self, cause: str, choices: Sequence[Choice] = (), pieces: int = 1, ending: str = ""
    ) -> None:
        super().__init__(f"{cause} {advice(choices)}{ending}".strip())
        self.cause, self.choices, self.pieces = cause, tuple(choices), pieces


def advice(choices: Sequence[Choice]) -> str:
    either = f"Give {' or '.join(choice.flags for choice in choices)}." * (len(choices) > 1)
    each = (f"With {choice.flags} it reads as “{choice.summary}”." for choice in choices)
    return " ".join([either, *each]).strip()


def sound_choices(
    attempt: Attempt, changes: Iterable[Change], meanings: Sequence[Change] = ()
) -> list[Choice]:
    """Those changes that give different graphs in one piece, with nothing strained or dropped.

    If there are none, the graph may really be in pieces. Any of the `meanings` of an ambiguous
    file will then do that can be read.
    """
    waiting = deque(map(dict, changes))
    tried: list[Change] = []
    graphs: list[nx.Graph] = []
    sound: list[Choice] = []
    legible: list[Choice] = []
    while waiting and len(tried) < MOST_TRIALS:
        if (change := waiting.popleft()) in tried:
            continue
        tried.append(change)
        try:
            graph, draft = attempt(change)
        except Ambiguous as second:
            waiting += [{**change, **r} for r in second.remedies if r.keys().isdisjoint(change)]
            continue
        except InputError:
            continue
        is_strained = draft.strained or any(map(is_syntax, map(str, islice(graph, MOST_KEPT))))
        if is_strained or any(graph.adj == other.adj for other in graphs):
            continue
        graphs.append(graph)
        kept = graph.edges(data=True) if len(draft.edges) <= MOST_KEPT else ()
        choice = Choice(change, graph.graph["read"], [(u, v, e["weight"]) for u, v, e in kept])
        # A single edge hangs together however the text was cut.
        if len(graph) > 2 and nx.is_connected(graph) and all(u != v for u, v in draft.edges):
            sound.append(choice)
        elif any(meaning.items() <= change.items() for meaning in meanings):
            legible.append(choice)
    return sound or legible
