"""The scenes that prepare a row of Theorem 2: critical pairs, and the valleys."""

from __future__ import annotations

from explorer.course.figures import examples
from explorer.course.figures.runs import listing, weighed
from explorer.course.figures.stops import length_handle, on_vertices
from explorer.course.figures.true_scale import weighed_to_scale
from explorer.drawing.folding_picture import Route
from explorer.drawing.rivals import rival_bars
from explorer.drawing.styles import TOP, State
from explorer.drawing.valleys import Valleys
from explorer.lessons.script import Handle, Reply, Script
from explorer.text import listed, say, sentences

_LENGTHS = range(1, 15)
_RIVAL, _MOVED = 2, 3  # the places of C and D


def critical_pair() -> Script:
    exhibit, trace = weighed_to_scale(examples.four_rivals())
    assert trace.winner
    tree, best = exhibit.tree, trace.winner.candidate
    script = Script(say("scene-title-critical"), "", start=tuple(map(tree.names.index, "BQ")))
    edges = exhibit.edges_between(best.i, best.j)
    named = {f"{tree.names[x]}–{tree.names[y]}": legs for (x, y), legs in edges.items()}
    bars = [(f"{name}: {exhibit.show.sum(legs)}", legs) for name, legs in named.items()]
    side = listing(say("scene-side-new-edges"), {name: legs[1] for name, legs in named.items()})
    for k, ((x, y), legs) in enumerate(edges.items()):
        marks, _, diameter = tree.augmented(x, y, legs[1])
        is_critical = (x, y) == (best.x, best.y)
        plot = rival_bars(exhibit.scene, bars, chosen=k, alone=not is_critical)
        trip = [key for key, state in marks.items() if state is State.TRIP]
        bar = "rival", k, plot.number
        marks |= {("leg", k, 1, plot.number): State.SHORTCUT, bar: State.GREEN_TEXT}
        text = say(
            "scene-legs",
            edge=exhibit.edge(x, y, "green"),
            sum=exhibit.board.term(exhibit.show.sum(legs), [bar], "green"),
            diameter=exhibit.board.term(str(diameter), trip, "purple"),
        )
        # The deepest comes first, so that the key Up moves an end up.
        left = on_vertices(tree, {u: (u, v) for u, v in reversed(edges) if v == y})
        right = on_vertices(tree, {v: (u, v) for u, v in reversed(edges) if u == x})
        script.show(
            (x, y),
            exhibit,
            sentences(text, say("scene-critical") if is_critical else None),
            tree.all_lengths() | marks,
            Handle(say("scene-handle-left-end"), left),
            Handle(say("scene-handle-right-end"), right),
            plot=[plot],
            folded=False,
            side=side,
        )
    shortest, direct = min(edges, key=lambda ends: edges[ends][1]), next(iter(edges))
    script.ask(
        say("ask-edge"),
        script.start,
        Reply(say("ask-edge-shortest"), say("ask-edge-shortest-hint"), shortest),
        Reply(say("ask-edge-roots"), say("ask-edge-roots-hint"), direct),
        Reply(say("ask-edge-sum"), say("ask-edge-sum-why"), (best.x, best.y), is_right=True),
    )
    return script


def valleys() -> Script:
    script = Script(say("scene-title-valleys"), "", start=12)
    for length in _LENGTHS:
        _one_length(script, length)
    script.ask(
        say("ask-valley"),
        12,
        Reply(say("ask-valley-walk"), say("ask-valley-walk-why"), 12, is_right=True),
        Reply(say("ask-valley-longer"), say("ask-valley-longer-hint"), 8),
        Reply(say("ask-valley-nearer"), say("ask-valley-nearer-hint"), 1),
    )
    return script


def _one_length(script: Script, length: int) -> None:
    exhibit, trace = weighed(examples.one_shortcut(length), share=0.55)
    row, tree = trace.rows[0], exhibit.tree
    plot = Valleys(exhibit.axis, row.candidates, (_LENGTHS[0], _LENGTHS[-1]))
    plot.show_survivors(row.survivors)
    by_end = {shortcut.j: shortcut for shortcut in row.candidates}
    own, other = by_end[_MOVED], by_end[_RIVAL]
    legs = [other.length, exhibit.path.distance(_RIVAL, _MOVED)]
    direct = tree.trip(Route(0, _MOVED, own, climbs=False))
    detour = tree.trip(Route(0, _MOVED, other, climbs=False, low=True), lane=1)
    marks = direct | detour | {plot.key("value", _MOVED): State.PURPLE_TEXT}
    marks |= tree.arc(own, State.ARC, State.PURPLE_TEXT)
    marks |= tree.arc(other, State.ARC, State.GREEN_TEXT, low=True)
    shortcut = exhibit.link(own, "purple")
    costs = say(
        "scene-two-ways",
        shortcut=shortcut,
        length=exhibit.trip_term(str(length), direct),
        rival=exhibit.link(other, "green"),
        sum=exhibit.trip_term(exhibit.show.sum(legs), detour, 1),
    )
    if length > sum(legs):  # the sum would tell where the shortcut leaves the valley
        costs = say(
            "scene-detour-is-cheaper",
            shortcut=shortcut,
            length=exhibit.trip_term(str(length), direct),
            rival=exhibit.link(other, "green"),
        )
    beaten = [exhibit.link(c) for c in row.candidates if c.j not in row.survivors]
    if _MOVED not in row.survivors:
        verdict = say("scene-shortcut-dominated", shortcut=shortcut)
        marks |= plot.whole_valley(_RIVAL, TOP)
    elif beaten:
        verdict = say("scene-shortcut-dominates", shortcut=shortcut, beaten=listed(beaten))
    else:
        verdict = say("scene-shortcut-survives", shortcut=shortcut)
    if length == sum(legs):
        script.views["tie"] = length
    handle = length_handle(exhibit, plot, own, {k: k for k in _LENGTHS})
    script.show(length, exhibit, sentences(costs, verdict), marks, handle, plot=plot.parts)
