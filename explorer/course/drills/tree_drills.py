"""Being Theorem 2. Each writer draws an instance, and gives up on one that lacks a kind of move."""

from __future__ import annotations

from random import Random

from explorer.course.drills.drill import Contender, Drill, Option, stack_moves
from explorer.course.drills.random_graphs import path_of_poles
from explorer.drawing.rivals import rival_bars
from explorer.drawing.scene import Highlights, hidden
from explorer.drawing.styles import CURRENT, TOP, State
from explorer.drawing.valleys import Valleys
from explorer.lessons.stack import Stack
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.trace import trace_search
from explorer.text import Term, say
from solver.events import Candidate, Decision, Discarded, Popped


def pick_critical_pairs(random: Random, level: int) -> Drill | None:
    instance = path_of_poles(random, 7 + level, every=0.85)
    trace = trace_search(instance)
    weights = trace.spine.weights()
    if level > 1 and not weights[1]:
        return None
    row = trace.rows[level > 1]  # from level 2 on, the left subtree has two vertices as well
    targets = [c for c in row.candidates if weights[c.j] and c.j > row.i + 1][:4]
    if len(targets) < 4:
        return None
    exhibit = TreeExhibit.weighed(instance, trace.spine)
    tree, graph = exhibit.tree, exhibit.parts(folded=False)
    lead, hint = say("drill-critical-lead"), say("drill-critical-hint")
    drill = Drill(instance, exhibit.board, say("drill-critical-title"), lead, hint)
    drill.givens = tree.all_lengths()
    for c in targets:
        edges = exhibit.edges_between(c.i, c.j)
        names = [f"{tree.names[x]}–{tree.names[y]}" for x, y in edges]
        drawn: Highlights = {}
        for (x, y), legs in edges.items():
            drawn |= tree.shortcut(x, y, legs[1], State.RIM_ARC, State.BLUE_TEXT)
            drawn |= {("name", end): State.STRONG_TEXT for end in (x, y)}
        bars = [
            (f"{name}: {exhibit.show.sum(legs)}", legs)
            for name, legs in zip(names, edges.values(), strict=True)
        ]
        options = []
        for k, ((x, y), legs) in enumerate(edges.items()):
            is_right, key = sum(legs) == c.length, ("shortcut", x, y)
            edge, total = exhibit.edge(x, y, "orange"), Term(exhibit.show.sum(legs))
            reason = say("drill-critical-reason", edge=edge, sum=total, least=is_right)
            marks = drawn | tree.shortcut(x, y, legs[1], State.CURRENT_ARC, State.ORANGE_TEXT)
            plot = [rival_bars(exhibit.scene, bars, chosen=k)]
            label = f"{names[k]} ({legs[1]})"
            options.append(Option(label, [key, ("length", key)], is_right, reason, marks, plot))
        prompt = say("drill-critical-ask", left=exhibit.name(c.i), right=exhibit.name(c.j))
        drill.task(prompt, graph, (), drawn, options)
    return drill.finish(say("drill-critical-end"), graph, {})


def prune_a_row(random: Random, level: int) -> Drill | None:
    instance = path_of_poles(random, 4 + 2 * level)
    trace = trace_search(instance)
    row = trace.rows[0]
    if len({type(decision) for decision in row.decisions if decision.top is not None}) < 3:
        return None
    exhibit = TreeExhibit.weighed(instance, trace.spine)
    valleys, by_end = Valleys(exhibit.axis, row.candidates), {c.j: c for c in row.candidates}
    lead, hint = say("drill-prune-lead"), say("drill-prune-hint")
    drill = Drill(instance, exhibit.board, say("drill-prune-title"), lead, hint)
    # The plot gives the walk, and the arcs need the room of the path's lengths.
    drill.givens = hidden(("length", edge.key) for edge in exhibit.tree.edges)
    stack = exhibit.new_stack(valleys, row.candidates, shades=False)
    for decision in row.decisions:
        if decision.top is not None:
            _compare(drill, exhibit, valleys, stack, by_end, decision)
        stack.apply(decision)
    valleys.show_survivors(row.survivors)
    return drill.finish(say("drill-prune-end"), exhibit.parts(valleys.parts), {}, stack.side())


def _compare(
    drill: Drill,
    exhibit: TreeExhibit,
    valleys: Valleys,
    stack: Stack,
    by_end: dict[int, Candidate],
    move: Decision,
) -> None:
    new, top, walk, tree = move.place, stack.places[-1], move.distance, exhibit.tree
    terms = {new: exhibit.name(new, "orange"), top: exhibit.name(top, "blue")}
    focus = valleys.looks(new, CURRENT) | valleys.looks(top, TOP)
    focus |= valleys.distance(top, new, str(walk))
    focus |= tree.arc(by_end[new], State.CURRENT_ARC, State.ORANGE_TEXT)
    focus |= tree.arc(by_end[top], State.TOP_ARC, State.BLUE_TEXT, low=True)
    shown = focus | valleys.whole_valley(top, TOP) | valleys.whole_valley(new, CURRENT)

    def contender(end: int, other: int, *, is_inside: bool) -> Contender:
        sign = "≥" if is_inside else "<"
        test = Term(f"{by_end[end].length} {sign} {by_end[other].length} + {walk}")
        verdict = say(
            "drill-prune-valley", end=terms[end], inside=is_inside, other=terms[other], test=test
        )
        return Contender(tree.name_at(end), [tree.at(end), *valleys.looks(end, CURRENT)], verdict)

    newcomer = contender(new, top, is_inside=isinstance(move, Discarded))
    on_top = contender(top, new, is_inside=isinstance(move, Popped))
    options = stack_moves(move, newcomer, on_top, shown)
    prompt = say("drill-prune-ask", new=terms[new], top=terms[top])
    drill.task(prompt, exhibit.parts(), valleys.parts, focus, options, stack.side("top"))
