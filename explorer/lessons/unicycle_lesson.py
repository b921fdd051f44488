"""The lesson on Theorem 1: the diameter of a unicycle graph."""

from __future__ import annotations

from enum import IntEnum

from explorer.drawing.ring_picture import RingPicture
from explorer.drawing.scene import Highlights
from explorer.drawing.styles import State
from explorer.instances.instance import Instance
from explorer.lessons.lesson import Key, Lesson, StackRow, Storyboard
from explorer.lessons.stack_steps import apply_to_stack, stack_question
from explorer.text import count, half_of, listing, number, precise, v
from solver import events
from solver.graph import Pair, index_graph
from solver.unicycle import find_diameter

CODE = (
    "find the cycle v1 … vm",
    "w(v) ← height of the tree T(v)",
    "for v = v1 … vm: process(v)",
    "for v in v1's clockwise half, if in S:",
    "  lift v off the bottom, process(v)",
    "S holds the undominated vertices",
    "if |S| = 1: try it with each vertex",
    "else: sweep S for the farthest pair",
    "compare with the diameter of each T(v)",
    "process(v):",
    "  t ← top of S, if it is in C_ccw(v)",
    "  if v dominates t: pop t, repeat",
    "  else if t dominates v: discard v",
    "  else: push v",
)


class Line(IntEnum):
    CYCLE, WEIGH, FULL_SCAN, HALF_SCAN, LIFT, SURVIVORS, LONE, SWEEP, CONCLUDE = range(9)
    COMPARE, POP, DISCARD, PUSH = range(10, 14)


LEGEND = (
    Key("dot", State.CURRENT, "v, being processed"),
    Key("dot", State.TOP, "t, the top of the stack"),
    Key("dot", State.STACKED, "on the stack"),
    Key("dot", State.DOMINATED, "dominated"),
    Key("arrow", State.ARROW, "points to a dominator"),
    Key("band", State.SHADE, "C_ccw(v), the half behind v"),
    Key("line", State.PATH, "longest shortest path"),
)
_WEIGHED_ONE_BY_ONE = 8


def unicycle_lesson(instance: Instance) -> Lesson:
    trace: list[events.Event] = []
    graph = index_graph(instance.graph, "weight")
    result = find_diameter(graph, trace.append)
    found = trace[0]
    assert isinstance(found, events.SpineFound)
    narrator = _Narrator(RingPicture(instance, found.spine))
    narrator.introduce()
    for event in trace[1:]:
        narrator.tell(event)
    numbers = {vertex: k for k, vertex in enumerate(graph.vertices)}
    narrator.show_diametral_path(
        [numbers[vertex] for vertex in result.path], precise(result.length)
    )
    board, answer = narrator.board, instance.state_answer(result)
    return Lesson(instance.title, answer, board.scene, board.frames(), board.chapters, CODE, LEGEND)


def _decide(new: float, top: float, behind: float, half: float) -> tuple[type, bool]:
    """What a student concludes from the printed numbers, and whether the top is too far."""
    if behind <= half and new > top + behind:
        return events.Popped, False
    if behind <= half and top > new + behind:
        return events.Discarded, False
    return events.Pushed, behind > half


class _Narrator:
    def __init__(self, picture: RingPicture) -> None:
        self.picture, self.board = picture, Storyboard(picture.scene)
        self.cycle, self.weights = picture.cycle, picture.cycle.weights
        self.dominators: dict[int, int] = {}
        self.decisions, self.show = 0, picture.notation
        self.swept_best: Pair | None = None

    def introduce(self) -> None:
        picture, board, spine = self.picture, self.board, self.picture.spine
        board.chapter("The cycle and its trees")
        board.step(
            Line.CYCLE,
            f"This graph has {count(len(picture.names), 'vertex', 'vertices')} and exactly one "
            "cycle. Its diameter is the greatest distance between two vertices. Can we find it "
            "without trying every pair?",
        )
        picture.show_spine()
        board.step(
            Line.CYCLE,
            f"Strip off leaves until none is left: the cycle v1 … {v(len(self.weights) - 1)} "
            f"remains, {number(sum(spine.lengths))} long. Each stripped vertex belongs to the "
            "tree T(v) of one cycle vertex v.",
        )
        rooted = [place for place in range(len(self.weights)) if len(picture.deepest(place)) > 1]
        for place in rooted[:_WEIGHED_ONE_BY_ONE]:
            way = picture.deepest(place)
            board.keep({("weight", place): State.BLUE_TEXT})
            board.step(
                Line.WEIGH,
                f"The vertex of T({v(place)}) farthest from {v(place)} is {picture.call(way[0])}, "
                f"so the weight w({v(place)}) is {number(self.weights[place])}.",
                picture.along(way, State.MEASURED) | picture.point_at(place, State.CURRENT),
            )
        board.keep({("weight", place): State.BLUE_TEXT for place in range(len(self.weights))})
        board.step(
            Line.WEIGH,
            "Every cycle vertex now has a weight, 0 if it has no tree. The longest trip between "
            "two trees is the largest w(u) + d(u, v) + w(v), so the cycle alone matters.",
        )
        board.chapter("Full-cycle scan")
        board.step(
            Line.FULL_SCAN,
            "u dominates v if w(u) > w(v) + d(u, v): T(u) then reaches farther than T(v), even "
            "seen from v. A scan with a stack S weeds out the dominated vertices.",
        )

    def tell(self, event: events.Event) -> None:
        match event:
            case events.Pushed() | events.Popped() | events.Discarded():
                self._decision(event)
            case events.HalfScanStarted():
                self.board.chapter("Half-cycle scan")
                self.board.step(
                    Line.HALF_SCAN,
                    "So far no pair has been compared across v1. So v1 and the half-cycle "
                    "clockwise from it, as far as they are still on the stack, get a second turn.",
                )
            case events.Rescanned(place):
                row = self.board.stack.pop(0)
                self.board.step(
                    Line.LIFT,
                    f"{v(place)} is at the bottom of the stack and "
                    f"{'in the half-cycle clockwise from v1' if place else 'starts that half'}: "
                    "lift it out and process it again.",
                    self.picture.point_at(place, State.CURRENT),
                    stack=[row._replace(look="gone"), *self.board.stack],
                )
            case events.Pruned(survivors):
                self._survivors(survivors)
            case events.Swept():
                self._sweep(event)
            case events.Concluded(across, inside, inside_wins):
                self._conclude(across, inside, inside_wins)

    def _decision(self, decision: events.Decision) -> None:
        picture, board, place, top = self.picture, self.board, decision.place, decision.top
        focus = picture.half_cycle(place) | picture.point_at(place, State.CURRENT)
        if top is not None:
            self.decisions += 1
            values = [
                self.weights[place],
                self.weights[top],
                self._behind(top, place),
                half_of(sum(picture.spine.lengths)),
            ]
            verdict = type(decision), decision.distance is None
            self.shown = a, b, d, half = self.show.deciding(
                values, lambda *shown: _decide(*shown) == verdict
            )
            board.step(
                Line.COMPARE,
                f"Compare {v(place)}, of weight {a}, with the top of the "
                f"stack: {v(top)}, of weight {b}, which lies "
                f"{d} behind it. Half the cycle is "
                f"{half}.",
                focus | picture.point_at(top, State.TOP),
                stack=board.stack_with_top("top"),
                question=stack_question(str(self.decisions), decision, v(place), v(top)),
            )
        stack = apply_to_stack(board, decision, StackRow(v(place), number(self.weights[place])))
        if isinstance(decision, events.Pushed):
            board.keep({picture.at(place): State.STACKED})
            board.step(Line.PUSH, self._why_pushed(decision), focus, stack=stack)
            return

        popped = isinstance(decision, events.Popped)
        winner, loser = (place, decision.top) if popped else (decision.top, place)
        self.dominators[loser] = winner
        arrow = picture.arrow(loser, winner)
        board.keep({picture.at(loser): State.DOMINATED, arrow: State.ARROW})
        board.keep({("weight", loser): State.MUTED_TEXT})
        sums = f"{a} > {b} + {d}" if popped else f"{b} > {a} + {d}"
        board.step(
            Line.POP if popped else Line.DISCARD,
            f"{v(winner)} dominates {v(loser)}: {sums}, so {v(loser)} is "
            f"{'popped' if popped else 'discarded'}.",
            picture.half_cycle(place)
            | picture.point_at(winner, State.CURRENT if popped else State.TOP)
            | {arrow: State.NEW_ARROW},
            stack=stack,
        )

    def _behind(self, top: int, place: int) -> float:
        lengths = self.picture.spine.lengths
        return sum(lengths[top:place] if top < place else lengths[top:] + lengths[:place])

    def _why_pushed(self, pushed: events.Pushed) -> str:
        place, top, distance = pushed.place, pushed.top, pushed.distance
        if top is None:
            return f"The stack is empty, so {v(place)} is pushed."
        a, b, d, half = self.shown
        if distance is None:
            return (
                f"{v(top)} is not in the shaded half: {d} > "
                f"{half}. The two are closer the other way "
                f"round, so they are not compared here, and {v(place)} is pushed."
            )
        return (
            f"Neither dominates the other: {a} ≤ {b} + {d} and "
            f"{b} ≤ {a} + {d}. So {v(place)} is pushed."
        )

    def _survivors(self, survivors: tuple[int, ...]) -> None:
        picture, board = self.picture, self.board
        for loser, winner in self.dominators.items():
            board.keep({picture.arrow(loser, winner): State.HIDDEN})
            while winner in self.dominators:  # domination is transitive
                winner = self.dominators[winner]
            board.keep({picture.arrow(loser, winner): State.ARROW})
        others = (
            "Every other cycle vertex points to a survivor that dominates it."
            if self.dominators
            else "No vertex dominates another."
        )
        board.chapter("Survivors and the farthest pair")
        board.step(
            Line.SURVIVORS,
            f"The scans are over, and {listing(map(v, survivors))} "
            f"{'survives' if len(survivors) == 1 else 'survive'}. {others}",
        )
        if len(survivors) > 1:
            board.step(
                Line.SWEEP,
                "Among survivors, going farther round never makes w + d smaller. So the best "
                "partner of u is the farthest survivor clockwise or counterclockwise, and both "
                "only move forward as u does.",
            )

    def _sum(self, a: int, b: int) -> str:
        terms = self.weights[a], self.cycle.distance(a, b), self.weights[b]
        return self.show.sum(terms)

    def _sweep(self, swept: events.Swept) -> None:
        picture, u = self.picture, swept.place
        highlights: Highlights = picture.half_cycle(u)
        sides = []
        for side, partner in (
            ("clockwise", swept.clockwise),
            ("counterclockwise", swept.counterclockwise),
        ):
            if partner is None:
                sides.append(f"{side} there is no survivor")
            else:
                sides.append(f"{side} {v(partner)} gives {self._sum(u, partner)}")
        partners = [p for p in (swept.clockwise, swept.counterclockwise) if p is not None]
        highlights |= picture.along(picture.route(u, swept.farther.second), State.MEASURED)
        highlights |= {picture.at(partner): State.PATH_END for partner in partners}
        record = "A new best" if swept.improves else "The best stays"
        self.swept_best = best = (
            swept.farther if swept.improves or not self.swept_best else self.swept_best
        )
        self.board.step(
            Line.SWEEP,
            f"From {v(u)}: {'; '.join(sides)}. {record}: {self.show(best.length)}, between "
            f"{v(best.first)} and {v(best.second)}.",
            highlights | picture.point_at(u, State.CURRENT),
        )

    def _conclude(self, across: Pair, inside: Pair, inside_wins: bool) -> None:
        picture, board = self.picture, self.board
        _, a, b = across
        route = picture.diametral(picture.route(a, b))
        if self.swept_best:
            sentence = (
                f"The farthest pair across the cycle is {v(a)} and {v(b)}: {self._sum(a, b)}."
            )
            board.step(Line.SWEEP, sentence, route)
        else:
            board.step(
                Line.LONE,
                f"A lone survivor is one end of the farthest pair. Try it with each other cycle "
                f"vertex: {v(b)} gives the most, {self._sum(a, b)}.",
                route,
            )
        board.chapter("The diameter")
        if not inside.length:
            board.step(Line.CONCLUDE, "No tree holds a longer path: each has diameter 0.", route)
            return
        way = picture.spine.forest.path_within_tree(inside.first, inside.second)
        widest, farthest = self.show.ordered(inside.length, across.length, differ=inside_wins)
        owner = picture.places[picture.spine.forest.climb(inside.first)[-1]]
        board.step(
            Line.CONCLUDE,
            f"Both ends could also lie in one tree. The widest is T({v(owner)}), with diameter "
            f"{widest}: {'more' if inside_wins else 'no more'} "
            f"than the {farthest} across the cycle.",
            picture.along(way, State.MEASURED),
        )

    def show_diametral_path(self, path: list[int], length: str) -> None:
        self.board.step(
            Line.CONCLUDE,
            f"The diameter is {length}, from {self.picture.call(path[0])} to "
            f"{self.picture.call(path[-1])}. Each vertex was handled only a few times, so the "
            "whole search took linear time.",
            self.picture.diametral(path),
        )
