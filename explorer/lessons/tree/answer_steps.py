"""The end of the lesson: the best edge in the whole tree, and those that are as good."""

from __future__ import annotations

from collections.abc import Sequence

from explorer.drawing.answer_diagram import AnswerDiagram
from explorer.drawing.scene import Highlights, Part
from explorer.drawing.styles import State
from explorer.lessons.lesson import Action, Subject, Variant
from explorer.lessons.tree import formulas, reasons
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.letters import LONGEST_TRIP
from explorer.lessons.tree.pseudocode import Line
from explorer.lessons.tree.ties import find_ties
from explorer.lessons.tree.trace import Row
from explorer.text import Message, say, sentences
from solver.events import Probe


def tell_no_gain(exhibit: TreeExhibit, rows: list[Row]) -> None:
    longest = exhibit.tree.longest(exhibit.spine.vertices)
    diameter = exhibit.board.term(exhibit.show(exhibit.path.diameter), longest, "purple")
    exhibit.board.step(
        Line.RESULT,
        say("tree-no-gain", diameter=diameter),
        exhibit.parts(folded=False),
        longest,
        [reasons.all_the_work(exhibit, rows)],
        subject=Subject("result"),
        in_paper=formulas.no_gain(exhibit.show(exhibit.path.diameter)),
    )
    exhibit.board.hold_still()


def tell_winner(exhibit: TreeExhibit, winner: Probe, plot: Sequence[Part], bar: Highlights) -> None:
    tree, best = exhibit.tree, winner.candidate
    marks = tree.arc(best, State.RIVAL, State.HIDDEN)
    marks |= tree.shortcut(best.x, best.y, best.edge_length, State.SHORTCUT, State.GREEN_TEXT)
    marks |= {("vertex", end): State.SHORTCUT_END for end in (best.x, best.y)}
    text = say(
        "tree-winner",
        shortcut=exhibit.link(best),
        diameter=exhibit.board.term(exhibit.show(winner.diameter), bar, "green"),
        edge=exhibit.edge(best.x, best.y, "green"),
    )
    why = [reasons.critical_only(exhibit, best)]
    exhibit.board.step(
        Line.RESULT,
        text,
        exhibit.parts(plot, folded=False),
        marks,
        why,
        subject=Subject("winner"),
        in_paper=formulas.winner(best, exhibit.show(winner.diameter), tree.names),
    )


def tell_result(exhibit: TreeExhibit, rows: list[Row], winner: Probe) -> None:
    """The tree alone, with a switch between its longest trips before and after."""
    board, tree, best = exhibit.board, exhibit.tree, winner.candidate
    diagram = AnswerDiagram(tree, best.x, best.y)
    parts = [part for each in (diagram, tree.map) if each for part in (each.trunk, each.branches)]
    before, after = exhibit.show.ordered(exhibit.path.diameter, winner.diameter, differ=True)

    with_edge, way, _ = tree.augmented(best.x, best.y, best.edge_length)
    with_edge |= _trip_note(exhibit, after)
    without_edge = tree.longest(exhibit.spine.vertices) | _trip_note(exhibit, before)
    without_edge |= tree.shortcut(best.x, best.y, best.edge_length, State.RIVAL, State.HIDDEN)
    without_edge |= {("name", exhibit.spine.vertices[end]): State.STRONG_TEXT for end in (0, -1)}

    result = say(
        "tree-result",
        edge=exhibit.edge(best.x, best.y, "green"),
        length=exhibit.show(best.edge_length),
        before=before,
        after=after,
        trip=board.span([key for key, state in with_edge.items() if state is State.TRIP], "purple"),
        start=exhibit.vertex(way[0], "purple"),
        end=exhibit.vertex(way[-1], "purple"),
    )
    ties = _ties(exhibit, rows, winner)
    text = sentences(result, ties)
    earlier = board.shot(text, parts, without_edge)._replace(focus=None)
    board.step(
        Line.RESULT,
        text,
        parts,
        with_edge,
        [reasons.all_the_work(exhibit, rows), reasons.ONE_OF_MANY if ties["count"] else None],
        actions=(Action(say("tree-step-into-result"), "into", (best.x, best.y)),),
        variants=(Variant(say("tree-before"), earlier), Variant(say("tree-after"))),
        subject=Subject("result"),
    )
    board.hold_still()


def _trip_note(exhibit: TreeExhibit, length: str) -> Highlights:
    note = exhibit.tree.note(say("path-named-trip", name=LONGEST_TRIP, sum=length))
    return {note: State.PURPLE_TEXT}


def _ties(exhibit: TreeExhibit, rows: list[Row], winner: Probe) -> Message:
    ties = find_ties(exhibit, rows, winner)
    cells = exhibit.board.span(exhibit.table.mark_ties(ties.cells), "green")
    return say("tree-ties", count=ties.edges, elsewhere=bool(ties.cells), cells=cells)
