"""The picture beside each task: its example, with the answer marked."""

from __future__ import annotations

from explorer.course.coding.cases import expected
from explorer.course.coding.lessons import instance_of
from explorer.course.coding.stages import STAGES
from explorer.drawing.valleys import Valleys
from explorer.lessons.lesson import Lesson
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.trace import trace_search
from explorer.lessons.unicycle.exhibit import CycleExhibit
from explorer.text import say
from solver.unicycle import Diameter, farthest_pair


def picture(name: str) -> Lesson:
    arguments = STAGES[name].example
    instance, answer = instance_of(name, arguments), expected(name, arguments)
    shown = list(map(repr, arguments))
    if name == "best_shortcut":
        shown[-1], answer = f"lambda u, v: {arguments[-1]}", tuple(answer[0])
    text = say("coding-example", call=f"{name}({', '.join(shown)})", answer=str(answer))
    if instance.takes_shortcuts:
        trace = trace_search(instance)
        tree, row = TreeExhibit.weighed(instance, trace.spine, share=0.36), trace.rows[0]
        assert trace.winner
        best = trace.winner.candidate
        if name == "surviving_shortcuts":
            valleys = Valleys(tree.axis, row.candidates)
            valleys.show_survivors(row.survivors)
            tree.board.still(text, tree.parts(valleys.parts))
        elif name == "diameter_with":
            trip = tree.path.longest_trips(best)[trace.winner.function]
            tree.board.still(text, tree.parts(), tree.trip(best, trip))
        else:
            marks = tree.tree.augmented(best.x, best.y, best.edge_length)[0]
            tree.board.still(text, tree.parts(folded=False), marks)
        return tree.board.figures(name)
    ring = CycleExhibit.folded(instance)
    if name == "unicycle_diameter":
        found = instance.solve()
        assert isinstance(found, Diameter)
        way = list(map(list(instance.graph).index, found.path))
        ring.board.still(text, ring.ring.parts(folded=False), ring.ring.longest(way))
    else:
        ring.show_survivors(expected("survivors", arguments))
        trip_marks = ring.trip(*farthest_pair(ring.cycle)[1:])[1]
        ring.board.still(text, ring.parts(), trip_marks if name == "cycle_diameter" else {})
    return ring.board.figures(name)
