"""Pictures for the steps of Theorem 1 that have no scene of their own."""

from __future__ import annotations

from explorer.course.figures import examples
from explorer.course.figures.runs import folded, listing, pruned
from explorer.course.figures.stops import height_handle, on_ground
from explorer.drawing.layout import ring_layout
from explorer.drawing.ring_picture import RingPicture
from explorer.drawing.scene import Highlights
from explorer.drawing.styles import CURRENT, TOP, State
from explorer.lessons.script import Button, Handle, Script
from explorer.lessons.storyboard import Storyboard
from explorer.text import Text, say, sentences
from solver.lengths import Length


def stripping() -> Script:
    """The moments are named by how many leaves are gone."""
    instance = examples.two_branching_trees()
    spine = instance.spine()
    ring = RingPicture(instance, spine, ring_layout(spine, radius=170, widest_pitch=0.1))
    board, forest = Storyboard(ring.scene), spine.forest
    script = Script(say("scene-title-stripping"), "", start=0)
    ring.show_spine()
    heights: dict[int, Length] = dict.fromkeys(sorted(map(forest.parent, forest.order)), 0)
    inside: Length = 0

    def add(gone: int, text: Text, marks: Highlights) -> None:
        known = {f"w({ring.names[u]})": w for u, w in heights.items()}
        known["inside"] = inside  # a name in the page's pseudocode
        button = Button(say("scene-strip-next"), gone + 1)
        if gone == len(forest.order):
            text, button = sentences(text, say("scene-stripped")), Button(say("scene-again"), 0)
        side, parts = listing(say("scene-side-so-far"), known), ring.parts(folded=False)
        script.add(gone, board, text, parts, marks, side=side, buttons=[button])

    add(0, say("scene-strip-start"), {})
    for gone, leaf in enumerate(forest.order, start=1):
        parent, legs = forest.parent(leaf), [forest.edge_above(leaf), heights.get(leaf, 0)]
        earlier, branch = heights[parent], sum(legs)
        edge = ring.along([leaf, parent], State.MEASURED)
        text: Text = say(
            "scene-strip",
            leaf=board.term(ring.names[leaf], [("vertex", leaf)], "orange"),
            parent=board.term(ring.names[parent], [("vertex", parent)]),
            branch=board.term(ring.show.sum(legs), edge, "orange"),
        )
        if earlier and earlier + branch > inside:
            text = sentences(text, say("scene-strip-inside", sum=ring.show.sum([earlier, branch])))
        inside, heights[parent] = max(inside, earlier + branch), max(earlier, branch)
        add(gone, text, edge | {("vertex", leaf): State.CURRENT})
        ring.scene.keep(ring.along([leaf, parent], State.DOMINATED_POLE))
        ring.scene.keep({("vertex", leaf): State.DOMINATED})
    return script


def nested_roofs() -> Script:
    heights, (outer, middle, inner) = range(5, 13), range(3)
    script = Script(say("scene-title-nested"), "", start=7)
    for height in heights:
        exhibit, trace = pruned(examples.three_in_a_line(height))
        skyline = exhibit.skyline
        text = say(
            "scene-nested",
            outer=exhibit.name(outer, "blue"),
            middle=exhibit.name(middle, "orange"),
            inner=exhibit.name(inner),
            is_covered=middle not in trace.survivors,
        )
        marks = skyline.whole_roof(outer, TOP) | skyline.whole_roof(middle, CURRENT)
        handle = height_handle(exhibit, middle, heights)
        script.show(height, exhibit, text, marks, handle)
    return script


def positions() -> Script:
    exhibit, start = folded(examples.many_pops())[0], 1
    ring, skyline, cycle = exhibit.ring, exhibit.skyline, exhibit.cycle
    ends = exhibit.places[start + 1 :]
    script = Script(say("scene-title-positions"), "", start=ends[1])
    stops = on_ground(exhibit, {end: end for end in ends})
    names = [f"x({ring.name_at(place)})" for place in exhibit.places]
    offsets: dict[Text, Length] = dict(zip(names, cycle.offsets, strict=True))
    offsets[say("scene-side-lap")] = cycle.total
    for end in ends:
        ahead, distance = cycle.clockwise(start, end), cycle.distance(start, end)
        marks = ring.distance(start, end) if ahead == distance else ring.distance(end, start)
        marks |= skyline.distance(skyline.x(start), skyline.x(end), str(ahead))
        marks |= {ring.at(start): State.CURRENT, ring.at(end): State.CURRENT}
        text = say(
            "scene-positions",
            start=exhibit.name(start, "orange"),
            end=exhibit.name(end, "orange"),
            clockwise=f"{cycle.offsets[end]} − {cycle.offsets[start]} = {ahead}",
            other_way=f"{cycle.total} − {ahead} = {cycle.total - ahead}",
            distance=str(distance),
        )
        script.show(
            end,
            exhibit,
            text,
            marks,
            Handle(say("scene-handle-second-pole"), stops, in_plot=True),
            side=listing(say("scene-side-positions"), offsets, names[start], names[end]),
        )
    return script


def two_trips() -> Script:
    """The two cases of Theorem 1: between two trees, and inside one."""
    heights, forked = range(3, 14), 1
    script = Script(say("scene-title-two-trips"), "", start=5)
    for height in heights:
        exhibit, trace = pruned(examples.forked_tree(height), heights[-1])
        end, marks = trace.ending, exhibit.ring.longest(trace.longest_way)
        text = say(
            "scene-two-cases",
            across=str(end.across.length),
            inside=str(end.inside.length),
            diameter=exhibit.board.term(str(trace.result.length), marks, "purple"),
        )
        handle = height_handle(exhibit, forked, heights)
        script.show(height, exhibit, text, marks, handle, folded=False)
    return script
