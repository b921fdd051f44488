"""The tree and the plots under it, kept in step with each other and with the sentence."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Sequence
from functools import cache, cached_property

from explorer.drawing.folding_picture import Route
from explorer.drawing.layout import Layout
from explorer.drawing.path_picture import PathPicture
from explorer.drawing.path_plot import PathAxis, numbered
from explorer.drawing.rivals import MOST_RIVALS, Legs, rival_bars
from explorer.drawing.scene import NOTHING_HELD, Framing, Highlights, Part
from explorer.drawing.styles import LANE_COLOURS, TRIP_LOOKS, State
from explorer.drawing.table_picture import TablePicture
from explorer.drawing.valleys import Valleys
from explorer.instances.instance import Instance
from explorer.lessons.lesson import Action, Aside, SideEntry, Subject
from explorer.lessons.stack import Stack
from explorer.lessons.storyboard import Storyboard
from explorer.lessons.tree.letters import KINDS
from explorer.text import Message, Term, Text, say
from solver.events import Candidate, FunctionName, Trip
from solver.graph import Spine
from solver.lengths import Length
from solver.shortcut.paper import WeightedPath


def arc_keys(candidate: Candidate) -> list[Hashable]:
    return [("arc", candidate.i, candidate.j, low) for low in (False, True)]


class TreeExhibit:
    def __init__(
        self,
        instance: Instance,
        spine: Spine,
        held: Framing = NOTHING_HELD,
        layout: Layout | None = None,
    ) -> None:
        self.tree = tree = PathPicture(instance, spine, held=held, layout=layout)
        self.held = held
        self.instance, self.spine, self.scene, self.show = instance, spine, tree.scene, tree.show
        self.board, self.path = Storyboard(tree.scene), WeightedPath(tree.weights, spine.lengths)
        self.why_prune: Aside | None = None  # one example serves all rows
        self.subtrees, self._oracle = spine.subtrees(), instance.oracle
        # A step and its reasons ask for the same ones.
        self.longest_trips, self.rivals = cache(self.path.longest_trips), cache(self._draw_rivals)
        self._lengths_from = cache(self._ask_for_lengths)

    @classmethod
    def weighed(
        cls, instance: Instance, spine: Spine, share: float = 0.48, layout: Layout | None = None
    ) -> TreeExhibit:
        """With its path found and its poles ready, for figures in which the plot matters most."""
        exhibit = cls(instance, spine, layout=layout)
        exhibit.tree.show_spine()
        exhibit.tree.raise_poles()
        exhibit.scene.views[0] = exhibit.scene.views[0]._replace(share=share)
        return exhibit

    @cached_property
    def axis(self) -> PathAxis:
        return PathAxis(self.tree)

    @cached_property
    def table(self) -> TablePicture:
        """It shows from the step at which it is first asked for."""
        return TablePicture(self.scene, len(self.spine.vertices))

    def five_functions(self, candidate: Candidate) -> dict[FunctionName, Length]:
        return {letter: trip.length for letter, trip in self.longest_trips(candidate).items()}

    def parts(self, plot: Iterable[Part] = (), *, folded: bool = True) -> list[Part]:
        return [*self.tree.parts(folded=folded), *plot]

    def about(self, kind: str, row: int, *places: int, turn: int = 0) -> Subject:
        path = self.spine.vertices
        return Subject(kind, tuple(path[place] for place in places), turn, path[row])

    def _keys(self, *vertices: int) -> list[Hashable]:
        return [(kind, vertex) for vertex in vertices for kind in ("vertex", "name")]

    def vertex(self, vertex: int, colour: str = "", more: Iterable[Hashable] = ()) -> Term:
        return self.board.term(self.tree.names[vertex], [*self._keys(vertex), *more], colour)

    def name(self, place: int, colour: str = "", more: Iterable[Hashable] = ()) -> Term:
        return self.vertex(self.spine.vertices[place], colour, more)

    def numbered(self, place: int, colour: str = "") -> Term:
        """With its number along the path, for a sentence that speaks of left and right."""
        text = say("path-numbered", name=self.tree.name_at(place), number=numbered(place))
        keys = [*self._keys(self.spine.vertices[place]), ("foot", place), ("number", place)]
        return self.board.term(text, keys, colour)

    def meaning(self, function: FunctionName) -> Message:
        first, last = self.tree.name_at(0), self.tree.name_at(-1)
        return say("letter-meaning", kind=KINDS[function].name, first=first, last=last)

    def in_full(self, function: FunctionName) -> Message:
        first, last = self.tree.name_at(0), self.tree.name_at(-1)
        return say("letter-in-full", kind=KINDS[function].name, first=first, last=last)

    def between(self, trip: Trip) -> Message:
        start, end = self.tree.name_at(trip.start), self.tree.name_at(trip.end)
        return say("path-trip-between", start=start, end=end)

    def by(self, candidate: Candidate) -> Message:
        return say("path-trip-by", shortcut=self.title(candidate))

    def new_stack(
        self, valleys: Valleys, row: Sequence[Candidate], *, shades: bool = True
    ) -> Stack:
        listed = {c.j: SideEntry(self.tree.name_at(c.j), self.show(c.length)) for c in row}
        return Stack(self.scene, valleys, listed.__getitem__, shades=shades)

    def ends(self, trip: Trip) -> list[Hashable]:
        return self._keys(*(self.spine.vertices[place] for place in (trip.start, trip.end)))

    def title(self, candidate: Candidate) -> str:
        return f"{self.tree.name_at(candidate.i)}–{self.tree.name_at(candidate.j)}"

    def link(self, candidate: Candidate, colour: str = "") -> Term:
        ends = self._keys(self.spine.vertices[candidate.i], self.spine.vertices[candidate.j])
        return self.board.term(self.title(candidate), [*ends, *arc_keys(candidate)], colour)

    def edge(self, x: int, y: int, colour: str) -> Term:
        text, key = f"{self.tree.names[x]}–{self.tree.names[y]}", ("shortcut", x, y)
        return self.board.term(text, [*self._keys(x, y), key, ("length", key)], colour)

    def step_into(self, candidate: Candidate) -> Action:
        label = say("path-step-into", shortcut=self.title(candidate))
        return Action(label, "into", (candidate.x, candidate.y))

    def sum_of(self, trip: Trip) -> str:
        legs = [leg for leg in trip.legs if leg]
        return self.show.sum(legs) if len(legs) > 1 else self.show(trip.length)

    def trip(
        self,
        candidate: Candidate,
        trip: Trip,
        lane: int = 0,
        prefix: str = "",
        *,
        name: Text = "",
        low: bool = False,
    ) -> Highlights:
        """The trip with its sum, and the shortcut that it takes or passes by.

        The sum follows its `name`, or the `prefix` of a formula, such as "γ = ".
        """
        route = Route(trip.start, trip.end, candidate if trip.takes_shortcut else None, low=low)
        total = prefix + self.sum_of(trip)
        label = say("path-named-trip", name=name, sum=total) if name else total
        marks = self.tree.trip(route, label, lane)
        return marks | self.tree.arc(candidate, State.ARC, TRIP_LOOKS[lane][1], low)

    def trip_term(self, text: Text, marks: Highlights, lane: int = 0) -> Term:
        return self.board.term(text, marks, LANE_COLOURS[lane])

    def edges_between(self, i: int, j: int) -> dict[tuple[int, int], Legs]:
        """Each edge that may join two subtrees, with its way down, across and up."""
        edges: dict[tuple[int, int], Legs] = {}
        for x, down in self._depths[i].items():
            across = self._lengths_from(x, i)
            for y, up in self._depths[j].items():
                if across[y] < math.inf:
                    edges[x, y] = down, across[y], up
        return edges

    @cached_property
    def _depths(self) -> list[dict[int, Length]]:
        """For each place, the vertices of its subtree with their depths."""
        subtrees = self.subtrees
        depths: list[dict[int, Length]] = [{} for _ in self.spine.vertices]
        columns = subtrees.owners.tolist(), subtrees.vertices.tolist(), subtrees.depths.tolist()
        for place, vertex, depth in zip(*columns, strict=True):
            depths[place][vertex] = depth
        return depths

    def _ask_for_lengths(self, x: int, place: int) -> dict[int, Length]:
        """Of the edges from x, in the subtree at `place`, to all subtrees farther right."""
        others = self.subtrees.vertices[self.subtrees.owners > place]
        return dict(zip(others.tolist(), self._oracle(x, others).tolist(), strict=True))

    def _draw_rivals(self, best: Candidate) -> tuple[list[str], Part, Highlights]:
        """The critical pair and the next best edges between its subtrees: sums, bars and marks."""
        tree, forest, edges = self.tree, self.spine.forest, self.edges_between(best.i, best.j)

        def rank(ends: tuple[int, int]) -> tuple[bool, Length]:
            return ends != (best.x, best.y), sum(edges[ends])

        shown = sorted(edges, key=rank)[:MOST_RIVALS]
        sums = [self.show.sum(edges[ends]) for ends in shown]
        titles = [
            f"{tree.names[x]}–{tree.names[y]}: {text}"
            for (x, y), text in zip(shown, sums, strict=True)
        ]
        bars = rival_bars(
            self.scene, [(t, edges[ends]) for t, ends in zip(titles, shown, strict=True)]
        )
        marks: Highlights = {}
        for x, y in shown[1:]:
            marks |= tree.shortcut(x, y, edges[x, y][1], State.RIVAL, State.MUTED_TEXT)
            marks |= {("name", end): State.STRONG_TEXT for end in (x, y)}
        for end in best.x, best.y:
            marks |= tree.along(forest.climb(end), State.STACKED_POLE) | {
                ("vertex", end): State.CURRENT
            }
        marks |= tree.shortcut(
            best.x, best.y, best.edge_length, State.CURRENT_ARC, State.ORANGE_TEXT
        )
        return sums, bars, marks
