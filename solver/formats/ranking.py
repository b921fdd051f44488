"""Which of the proposed readings is taken, and which others are offered.

The search ends after MOST_TRIALS readings, or sooner for a very wide or large table. A large file
whose first reading leaves no doubt is read once, and under a known header no other format is tried.
A graph in pieces is still returned, with a notice, since --largest-piece and programs rely on it.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

import networkx as nx

from solver.errors import InputError
from solver.formats.content import Content
from solver.formats.rules.assembly import assemble, edge_count
from solver.formats.rules.draft import Draft
from solver.formats.rules.limits import OverLimit
from solver.formats.rules.options import Ambiguous, Change, Refusal, check_options
from solver.formats.tables.guesses.leftovers import is_syntax
from solver.formats.tables.guesses.proposal import Proposal, Standing

MOST_TRIALS, FEWEST_TRIALS = 24, 4
TRIED_BYTES = 8_000_000  # over all trials of one file, beyond the fewest
MOST_BYTES_FOR_OFFERS = 1_000_000  # beside a graph that could be read
COLUMNS_FOR_A_TRIAL = 200  # a column costs far more than its bytes
MOST_OFFERS = 4


@dataclass(eq=False)
class Trial:
    """A proposal that has been read. It has a graph with its draft, or an error."""

    change: Change  # of the user's options
    proposal: Proposal
    graph: nx.Graph | None = None
    draft: Draft | None = None
    error: InputError | None = None

    @cached_property
    def pieces(self) -> int:
        return nx.number_connected_components(self.graph) if self.graph else 0

    @property
    def is_mostly_one_piece(self) -> bool:
        sizes = map(len, nx.connected_components(self.graph)) if self.graph else ()
        return 2 * max(sizes, default=0) > len(self.graph or ())

    @property
    def question(self) -> Ambiguous | None:
        """What a graph leaves open. It waits for the ranking, so that a worse one cannot win."""
        return (self.proposal.question or self.draft.question) if self.draft else None

    @property
    def is_tree_or_unicycle(self) -> bool:
        return self.pieces == 1 and bool(self.graph and edge_count(self.graph) <= len(self.graph))

    @property
    def is_strained(self) -> bool:
        return self.proposal.is_strained or bool(self.draft and self.draft.strained)

    @cached_property
    def is_sound(self) -> bool:
        """One piece that cannot be chance. A single edge hangs together however it was cut."""
        if not self.graph or not self.draft or self.is_strained:
            return False
        if len(self.proposal.outside) > len(self.draft.edges) and "lines" in self.change:
            return False  # it drops most of the rows
        if len(self.graph) < 3 or self.pieces > 1 or not self.proposal.ends_are_alike:
            return False
        loops = sum(u == v for u, v in self.draft.edges)
        has_header = self.proposal.reading.header is not None
        is_root = loops == 1 and has_header and len(self.graph) == len(self.draft.edges)
        return (not loops or is_root) and not any(map(is_syntax, islice(self.graph, 300)))

    @property
    def rank(self) -> tuple[int, ...]:
        """The greater wins, and the first point in which two differ decides."""
        return (
            self.proposal.has_known_header,
            self.is_sound,
            self.pieces == 1,
            self.proposal.ends_are_alike,
            self.proposal.ends_share_values and self.pieces != 1,
            self.graph is not None,
            -self.pieces,
            -len(self.proposal.reading.tidying) if self.graph else 0,
        )

    @property
    def others(self) -> list[tuple[Change, Standing]]:
        remedies = self.error.remedies if isinstance(self.error, Refusal) else ()
        others = [*((remedy, Standing.REMEDY) for remedy in remedies), *self.proposal.others]
        return [({**self.change, **more}, s) for more, s in others if self._is_open(more)]

    def _is_open(self, more: Change) -> bool:
        return all(self.change.get(name, value) == value for name, value in more.items())

    def gives_the_graph_of(self, other: Trial) -> bool:
        return bool(self.graph and other.graph and self.graph.adj == other.graph.adj)


class Ranking:
    """Tries readings of one file, within a budget that its size sets."""

    def __init__(self, content: Content) -> None:
        self.content = content
        self.trials_left = max(FEWEST_TRIALS, min(MOST_TRIALS, TRIED_BYTES // len(content.body)))
        self.is_small = len(content.body) <= MOST_BYTES_FOR_OFFERS
        self._tried: dict[str, Trial] = {}

    def decide(self) -> tuple[Trial, list[Trial]]:
        """The reading that is taken, or whose refusal stands, and those to offer."""
        best, offers = self._best_and_offers()
        if best.question:
            offers = [best, *offers] if best.pieces > 1 else [best]
            best = Trial(best.change, best.proposal, error=best.question)
        answered = (each for offer in offers for each in self._answered(offer))
        return best, _different(best, list(islice(answered, MOST_OFFERS)))

    def _answered(self, trial: Trial) -> Iterator[Trial]:
        """The trial itself or, if it leaves a question, what each answer gives."""
        if trial.question:
            for answer in trial.question.remedies:
                yield from self._answered(self._likeliest({**trial.change, **answer})[0])
        elif trial.graph:
            yield trial

    def _best_and_offers(self) -> tuple[Trial, list[Trial]]:
        best, *equals = self._likeliest({})
        fallbacks = self._fallbacks(best)
        if len(fallbacks) == 1:
            best, equals, fallbacks = fallbacks[0], [], []
        if isinstance(best.error, OverLimit) or (best.graph and not self.is_small):
            return best, fallbacks
        last = Standing.RIVAL if best.pieces == 1 else Standing.REMEDY
        offers = [t for t in equals if t.is_sound and t.rank[0] == best.rank[0]]
        offers += fallbacks + self._explore(best, last)
        offers.sort(key=lambda trial: (not trial.is_tree_or_unicycle, "root" not in trial.change))
        return best, _different(best, offers)

    def _fallbacks(self, best: Trial) -> list[Trial]:
        """Beside a connected graph, or a question, they are only offered like rivals."""
        if isinstance(best.error, Ambiguous):
            return []
        if (
            all(standing is not Standing.FALLBACK for _, standing in best.others)
            or best.pieces == 1
        ):
            return []
        found = self._explore(best, Standing.FALLBACK)
        return _different(best, [trial for trial in found if trial.rank[0] >= best.rank[0]])

    def _likeliest(self, change: Change) -> list[Trial]:
        """The proposal under these options and its equals, the best first."""
        first = self._try(change)
        equals = [other for other, standing in first.others if standing is Standing.EQUAL]
        rivals = [self._try(other) for other in equals]
        if not rivals:
            return [first]
        trials = [first, *(trial for trial in rivals if not trial.is_strained)]
        best, *others = sorted(trials, key=lambda trial: trial.rank, reverse=True)
        if first in others:
            first.change = {**change, "tidy": "yes"}
        best.change = change  # which is enough to get it
        return [best, *others]

    def _explore(self, start: Trial, last: Standing) -> list[Trial]:
        """The sound readings that changes of at least this standing lead to.

        If there are none, the graph may really be in pieces. Any meaning of an ambiguous file
        will then do that can be read.
        """
        waiting = deque(c for c, standing in start.others if Standing.EQUAL < standing <= last)
        if start.proposal.has_known_header and not self.is_small:
            waiting = deque(change for change in waiting if "format" not in change)
        tried, sound, legible = [start.change], [], []
        while waiting and self.trials_left > 0:
            if (change := waiting.popleft()) in tried:
                continue
            tried.append(change)
            trial = self._likeliest(change)[0]
            if trial.is_sound:
                sound.append(trial)
                continue
            if trial.graph and not trial.is_strained and _answers(change, start.error):
                legible.append(trial)
            if isinstance(trial.error, Ambiguous) and last is Standing.REMEDY:
                answers = (more for more in trial.error.remedies if more.keys().isdisjoint(change))
                waiting += [{**change, **more} for more in answers]
            if "format" not in change:
                waiting += [c for c, standing in trial.others if standing is Standing.FALLBACK]
        return sound or (legible if last is Standing.REMEDY else [])

    def _try(self, change: Change) -> Trial:
        key = repr(sorted(change.items()))
        if key not in self._tried:
            self._tried[key] = self._read(change)
        return replace(self._tried[key], change=change)

    def _read(self, change: Change) -> Trial:
        self.trials_left -= 1
        trial = Trial(change, Proposal(replace(self.content.options, **change)))
        try:
            check_options(trial.proposal.options)
            draft = self.content.draft(trial.proposal, is_trial=bool(change))
            trial.graph, trial.draft = assemble(draft, trial.proposal.options), draft
        except InputError as error:
            trial.error = error.with_traceback(None)
            if isinstance(error, OverLimit) or (change and not self.is_small):
                trial.proposal.table = None  # or its rows fill the memory while others are tried
        if (table := trial.proposal.table) and table.rows:
            self.trials_left -= max(map(len, table.sample.rows)) // COLUMNS_FOR_A_TRIAL
        return trial


def _answers(change: Change, error: InputError | None) -> bool:
    meanings = error.remedies if isinstance(error, Ambiguous) else ()
    return any(meaning.items() <= change.items() for meaning in meanings)


def _different(best: Trial, trials: list[Trial]) -> list[Trial]:
    kept = [best]
    for trial in trials:
        if not any(map(trial.gives_the_graph_of, kept)):
            kept.append(trial)
    return kept[1:]
