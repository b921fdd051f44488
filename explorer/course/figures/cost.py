"""Where the time and the space go, with the counts of real runs."""

from __future__ import annotations

from explorer.course.figures import examples
from explorer.course.figures.runs import Scan, listing, popped_by, pruned, weighed
from explorer.course.figures.stops import on_ground, on_path, on_ring
from explorer.drawing.pair_table import PairTable
from explorer.drawing.scene import DOWN, Girth
from explorer.drawing.styles import CURRENT, TOP, State
from explorer.lessons.script import Handle, Reply, Script
from explorer.text import say, sentences
from solver import events


def the_cost() -> Script:
    script = Script(say("scene-title-cost"), "", start=("stack", 3))
    _stack(script)
    _sweep(script)
    _rows(script)
    script.views |= {"sweep": ("sweep", 0), "table": ("table", 1), "rows": ("row", 1)}
    script.ask(
        say("ask-space"),
        ("row", 1),
        Reply(say("ask-space-unread"), say("ask-space-unread-hint"), ("row", 7)),
        Reply(say("ask-space-one-row"), say("ask-space-one-row-why"), ("row", 3), is_right=True),
        Reply(say("ask-space-fits"), say("ask-space-fits-hint"), ("row", 0)),
    )
    return script


def _stack(script: Script) -> None:
    scan = Scan(examples.many_pops())
    exhibit, pushes, pops = scan.exhibit, 0, 0
    stops = on_ground(exhibit, {place: ("stack", place) for place in exhibit.places})
    for place, decisions in scan.laps[0].items():
        text, marks = scan.turn(place, 0)
        pushes += sum(isinstance(decision, events.Pushed) for decision in decisions)
        pops += len(popped_by(decisions))
        counts = {
            say("scene-side-turns"): place + 1,
            say("scene-side-pushes"): pushes,
            say("scene-side-pops"): pops,
        }
        script.show(
            ("stack", place),
            exhibit,
            text,
            marks,
            Handle(say("scene-handle-turn"), stops, in_plot=True),
            side=listing(say("scene-side-so-far"), counts),
        )


def _sweep(script: Script) -> None:
    exhibit, trace = pruned(examples.all_survive())
    stops = on_ring(exhibit, {place: ("sweep", place) for place in exhibit.places})
    handle = Handle(say("scene-handle-start"), stops)
    ring, skyline, pointer, steps = exhibit.ring, exhibit.skyline, 0, 0
    for swept in trace.sweeps:
        u, partner = swept.place, swept.counterclockwise
        assert partner is not None
        steps += (partner - pointer) % len(exhibit.places)
        pointer = partner
        marks = exhibit.looks(u, CURRENT, 0) | exhibit.looks(pointer, TOP, 0)
        marks |= {ring.at(pointer): State.SHORTCUT_END, ("pole", pointer): State.SHORTCUT}
        if skyline.first_lap.lacks(label := ("pointer", pointer)):
            foot = skyline.x(pointer), skyline.y(0)
            skyline.first_lap.write(label, foot, say("scene-pointer-label"), DOWN, girth=Girth(29))
        marks[label] = State.GREEN_TEXT
        text = say(
            "scene-pointer",
            start=exhibit.name(u, "orange"),
            pointer=exhibit.name(pointer, "green"),
            before=exhibit.name((pointer - 1) % len(exhibit.places)),
            steps=steps,
        )
        script.show(
            ("sweep", u), exhibit, text, marks | ring.opposite(u) | skyline.opposite(u), handle
        )


def _rows(script: Script) -> None:
    """Twice: as "table" before the search is known, and as "row" with its probes."""
    exhibit, trace = weighed(examples.a_row_to_search(), share=0.3)
    tree, owners = exhibit.tree, exhibit.subtrees.owners.tolist()
    table = PairTable(exhibit.scene, [tree.names[v] for v in exhibit.subtrees.vertices], owners)
    all_lengths = all_probes = 0
    for row in trace.rows:
        lengths = owners.count(row.i) * sum(owner > row.i for owner in owners)
        all_lengths, all_probes = all_lengths + lengths, all_probes + len(row.probed())
        strip = table.strip(row.i)
        reading = say(
            "scene-row-reads",
            left_end=exhibit.name(row.i, "orange"),
            strip=exhibit.board.span(strip, "orange"),
            lengths=lengths,
            shortcuts=len(row.candidates),
        )
        searching = sentences(reading, say("scene-row-probes", probes=len(row.probed())))
        so_far = {say("scene-side-lengths"): all_lengths, say("scene-side-probes"): all_probes}
        counts = listing(say("scene-side-so-far"), so_far)
        for view, text, side in ("table", reading, None), ("row", searching, counts):
            stops = on_path(tree, {other.i: (view, other.i) for other in trace.rows})
            script.show(
                (view, row.i),
                exhibit,
                text,
                strip | {tree.at(row.i): State.CURRENT},
                Handle(say("scene-handle-left-end"), stops),
                plot=[table.part],
                folded=False,
                side=side,
            )
