"""The end of the lesson: the best edge in the whole tree, and those that are as good."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache

from explorer.drawing.answer_diagram import AnswerDiagram
from explorer.drawing.other_edge import OtherEdge
from explorer.drawing.scene import Highlights, Part
from explorer.drawing.styles import State
from explorer.lessons.lesson import Action, OtherEdges, Subject, Variant
from explorer.lessons.tree import formulas, reasons
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.letters import LONGEST_TRIP
from explorer.lessons.tree.pseudocode import Line
from explorer.lessons.tree.trace import Row
from explorer.text import Message, Series, say, sentences
from solver import all_best_shortcuts
from solver.events import Candidate, Probe

_MOST_NAMED = 3


def tell_no_gain(exhibit: TreeExhibit, rows: list[Row]) -> None:
    longest = exhibit.tree.longest(exhibit.spine.vertices)
    diameter = exhibit.board.term(exhibit.show(exhibit.path.diameter), longest, "purple")
    exhibit.board.step(
        Line.RESULT,
        sentences(say("tree-no-gain", diameter=diameter), _work_saved(exhibit, rows)),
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
    diagrams = [diagram, *filter(None, [tree.map])]
    parts = [part for each in diagrams for part in (each.trunk, each.branches)]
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
    edges, others = _other_edges(exhibit, best), None
    if edges:
        drawing = OtherEdge(diagrams)
        shot = board.shot("", parts + drawing.parts, drawing.draw(*edges[0]))
        others = OtherEdges(edges, after, shot._replace(focus=None), drawing)
    text = sentences(result, _ties(exhibit, best, edges), _work_saved(exhibit, rows))
    earlier = board.shot(text, parts, without_edge)._replace(focus=None)
    board.step(
        Line.RESULT,
        text,
        parts,
        with_edge,
        [reasons.all_the_work(exhibit, rows), reasons.ONE_OF_MANY if edges else None],
        actions=(Action(say("tree-step-into-result"), "into", (best.x, best.y)),),
        variants=(Variant(say("tree-before"), earlier), Variant(say("tree-after"))),
        other_edges=others,
        subject=Subject("result"),
    )
    board.hold_still()


def _trip_note(exhibit: TreeExhibit, length: str) -> Highlights:
    note = exhibit.tree.note(say("path-named-trip", name=LONGEST_TRIP, sum=length))
    return {note: State.PURPLE_TEXT}


def _other_edges(exhibit: TreeExhibit, best: Candidate) -> list[tuple[int, int, str]]:
    """The search itself never looks for them."""
    instance, show = exhibit.instance, cache(exhibit.show)
    numbers = {vertex: k for k, vertex in enumerate(instance.graph)}
    edges = [
        (numbers[each.edge[0]], numbers[each.edge[1]], show(each.length))
        for each in all_best_shortcuts(instance.graph, instance.rule)
        if each.edge
    ]
    return [edge for edge in edges if edge[:2] not in ((best.x, best.y), (best.y, best.x))]


def _ties(exhibit: TreeExhibit, best: Candidate, edges: list[tuple[int, int, str]]) -> Message:
    """It names the first few. The table marks the shortcuts that all of them act as."""
    subtrees = exhibit.subtrees
    places = dict(zip(subtrees.vertices.tolist(), subtrees.owners.tolist(), strict=True))
    cells = {(places[x], places[y]) for x, y, _ in edges} - {(best.i, best.j)}
    exhibit.table.mark_ties(sorted(cells))
    named = tuple(exhibit.edge(x, y, "") for x, y, _ in edges[:_MOST_NAMED])
    return say("tree-ties", count=len(edges), edges=Series(named, "and", len(edges) - len(named)))


def _work_saved(exhibit: TreeExhibit, rows: list[Row]) -> Message:
    probes, pairs = sum(len(row.probed()) for row in rows), math.comb(len(exhibit.tree.names), 2)
    return work_saved(probes, pairs)


def work_saved(probes: int, pairs: int) -> Message:
    share = 100 * (pairs - probes) // pairs if pairs else 0
    return say("tree-work-saved", probes=probes, pairs=pairs, share=share)
