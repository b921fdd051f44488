"""Pictures for the steps of Theorem 2 that have no scene of their own."""

from __future__ import annotations

from itertools import groupby
from operator import attrgetter

import networkx as nx

from explorer.course.figures import examples
from explorer.course.figures.runs import PATH_ENDS, folded, popped_by, symbols, weighed
from explorer.course.figures.stops import on_path, on_vertices
from explorer.course.figures.true_scale import weighed_to_scale
from explorer.drawing.styles import CURRENT, TOP, State
from explorer.drawing.valleys import Valleys
from explorer.instances.instance import Instance
from explorer.instances.poles import with_poles
from explorer.lessons.script import Button, Handle, Script
from explorer.text import listed, say
from solver import events
from solver.unicycle import farthest_pair


def longest_path() -> Script:
    exhibit = weighed_to_scale(examples.deep_subtrees())[0]
    tree, graph = exhibit.tree, exhibit.instance.graph
    script = Script(say("scene-title-longest-path"), "", start=tree.names.index("R"))
    tree.scene.keep(symbols(exhibit, PATH_ENDS))
    stops = on_vertices(tree, {vertex: vertex for vertex in range(len(graph))})

    def farthest_from(start: int) -> tuple[list[int], str]:
        lengths = nx.single_source_dijkstra_path_length(graph, tree.names[start])
        farthest = max(lengths, key=lengths.__getitem__)
        way = nx.shortest_path(graph, tree.names[start], farthest)
        return list(map(tree.names.index, way)), str(lengths[farthest])

    for start in range(len(graph)):
        way, length = farthest_from(start)
        back, diameter = farthest_from(way[-1])
        marks = tree.longest(way)
        text = say(
            "scene-two-searches",
            start=exhibit.vertex(start, "orange"),
            farthest=exhibit.vertex(way[-1], "purple"),
            length=exhibit.trip_term(length, marks),
            other_end=exhibit.vertex(back[-1]),
            diameter=diameter,
        )
        handle = Handle(say("scene-handle-start"), stops)
        script.show(start, exhibit, text, marks, handle, folded=False)
    return script


def row_stack() -> Script:
    exhibit, trace = weighed(examples.a_row_to_search())
    row, tree = trace.rows[0], exhibit.tree
    plot, by_end = Valleys(exhibit.axis, row.candidates), {c.j: c for c in row.candidates}
    stack, stops = exhibit.new_stack(plot, row.candidates), on_path(tree, {j: j for j in by_end})
    script = Script(say("scene-title-row-stack"), "", start=row.candidates[0].j)
    for j, turn in groupby(row.decisions, lambda decision: decision.place):
        decisions, new = list(turn), exhibit.link(by_end[j], "orange")
        for decision in decisions:
            stack.apply(decision)
        last, marks = decisions[-1], plot.whole_valley(j, CURRENT) | plot.looks(j, CURRENT)
        if isinstance(last, events.Discarded):
            text = say("scene-row-discard", new=new, top=exhibit.link(by_end[last.top], "blue"))
            marks = plot.whole_valley(last.top, TOP)
        elif popped := [exhibit.link(by_end[top]) for top in popped_by(decisions)]:
            text = say("scene-pop", new=new, popped=listed(popped), count=len(popped))
        else:
            text = say("scene-push", new=new)
        script.show(
            j,
            exhibit,
            text,
            marks | tree.arc(by_end[j], State.CURRENT_ARC, State.ORANGE_TEXT),
            Handle(say("scene-handle-right-end"), stops),
            plot=plot.parts,
            side=stack.side(),
        )
    return script


def probe() -> Script:
    """The cycle of a shortcut, with each tail folded into one pole."""
    whole, trace = weighed(examples.three_zones())
    path, shortcuts = whole.path, trace.rows[2].surviving()[2:-1]
    script = Script(say("scene-title-probe"), "", start=shortcuts[0].j)
    for shortcut in shortcuts:
        i, j = shortcut.i, shortcut.j
        heights = path.folded_cycle(shortcut).weights
        lengths = [*path.lengths[i:j], shortcut.length]
        names = "".join(map(whole.tree.name_at, range(i, j + 1)))
        graph = with_poles(list(map(int, heights)), list(map(int, lengths)), names)
        exhibit, right_end = folded(Instance(graph))[0], j - i
        start, end = sorted(farthest_pair(exhibit.cycle)[1:])
        total, marks = exhibit.trip(start, end)
        marks |= exhibit.skyline.shortcut(right_end) | {("spine", right_end): State.SHORTCUT}
        text = say(
            "scene-probe-pair",
            start=exhibit.name(start, "purple"),
            end=exhibit.name(end, "purple"),
            sum=total,
            right_end=exhibit.name(right_end),
            falls=end == right_end,
        )
        buttons = [Button(whole.title(other), other.j, other is shortcut) for other in shortcuts]
        script.show(j, exhibit, text, marks, buttons=buttons)
    return script


def tails() -> Script:
    """Three shortcuts. For each, another of a probe's three trips is the longest."""
    exhibit, trace = weighed(examples.ties_and_levels())
    path, last = exhibit.path, len(exhibit.spine.lengths)
    every = {(each.i, each.j): each for row in trace.rows for each in row.candidates}
    shortcuts = {ends: every[ends] for ends in [(2, 5), (4, 6), (1, 4)]}
    script = Script(say("scene-title-tails"), "", start=(4, 6))
    for shortcut in shortcuts.values():
        i, j, by_length = shortcut.i, shortcut.j, attrgetter("length")
        left = max((path.trip(shortcut, 0, b) for b in range(1, i + 1)), key=by_length)
        right = max((path.trip(shortcut, a, last) for a in range(j, last)), key=by_length)
        tips = 0, *range(i + 1, j), last  # that the poles of the folded cycle stand for
        ends = sorted(tips[pole] for pole in farthest_pair(path.folded_cycle(shortcut))[1:])
        across = path.trip(shortcut, *ends)
        in_left = exhibit.trip(shortcut, left, 0, name=exhibit.between(left))
        in_right = exhibit.trip(shortcut, right, 1, name=exhibit.between(right))
        text = say(
            "scene-tails",
            shortcut=exhibit.link(shortcut, "blue"),
            start=exhibit.name(across.start),
            end=exhibit.name(across.end),
            pair=exhibit.sum_of(across),
            left=exhibit.trip_term(str(left.length), in_left),
            right=exhibit.trip_term(str(right.length), in_right, 1),
            diameter=str(path.probe(shortcut).diameter),
        )
        marks = in_left | in_right | exhibit.tree.zones(i, j)
        marks |= exhibit.tree.arc(shortcut, State.TOP_ARC, State.BLUE_TEXT)
        buttons = [Button(exhibit.title(c), name, c is shortcut) for name, c in shortcuts.items()]
        script.show((i, j), exhibit, text, marks, buttons=buttons)
    return script
