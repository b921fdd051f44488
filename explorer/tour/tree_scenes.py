"""The scenes that prepare a row of Theorem 2: critical pairs, and the valleys."""

from __future__ import annotations

from explorer.drawing.folding_picture import Route
from explorer.drawing.rivals import rival_bars
from explorer.drawing.styles import State
from explorer.drawing.valleys import Valleys
from explorer.instances.instance import Instance
from explorer.lessons.lesson import Idea
from explorer.lessons.script import Handle, Reply, Script, Stop, to_scene
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.trace import TreeTrace, trace_search
from explorer.text import listing
from explorer.tour import examples

_LENGTHS = range(1, 15)


def weighed(instance: Instance, share: float = 0.48) -> tuple[TreeExhibit, TreeTrace]:
    """An exhibit with its path found and its poles ready, and what the solver does on it."""
    trace = trace_search(instance)
    return TreeExhibit.weighed(instance, trace.spine, share), trace


def critical_pair() -> Script:
    instance = examples.four_rivals()
    exhibit, trace = weighed(instance)
    assert trace.winner
    tree, best = exhibit.tree, trace.winner.candidate
    script = Script(
        "Back to choosing the road",
        "Lay a longest path flat. New roads may have any length: think of prices. Drag the ends "
        "within the trees at B and F. A trip goes down to the road, across, and up. The least "
        "such sum marks the critical pair.",
        start=tuple(map(tree.names.index, "BQ")),
    )
    edges, points = exhibit.edges_between(best.i, best.j), tree.diagram.points.tolist()
    bars = [
        (f"{tree.names[x]}–{tree.names[y]}: {exhibit.show.sum(legs)}", legs)
        for (x, y), legs in edges.items()
    ]
    for k, ((x, y), legs) in enumerate(edges.items()):
        marks, _, diameter = tree.augmented(x, y, legs[1])
        plot = rival_bars(exhibit.scene, bars, chosen=k)
        total = exhibit.board.term(exhibit.show.sum(legs), [("rival", k, plot.number)], "green")
        trip = [key for key, state in marks.items() if state is State.TRIP]
        marks |= {
            ("leg", k, 1, plot.number): State.SHORTCUT,
            ("rival", k, plot.number): State.GREEN_TEXT,
        }
        ending = " This is the critical pair." * ((x, y) == (best.x, best.y))
        left = [Stop(points[u][0], points[u][1], (u, v), tree.names[u]) for u, v in edges if v == y]
        right = [
            Stop(points[v][0], points[v][1], (u, v), tree.names[v]) for u, v in edges if u == x
        ]
        # The deepest comes first, so that the key Up moves an end up.
        script.add(
            (x, y),
            exhibit.board,
            f"{exhibit.edge(x, y, 'green')} costs {total}, and the "
            f"{exhibit.board.term('longest trip', trip, 'purple')} is {diameter}.{ending}",
            exhibit.parts([plot], folded=False),
            marks,
            handles=[Handle("The left end", left[::-1]), Handle("The right end", right[::-1])],
            buttons=[to_scene("Why only that?", Idea.ONE_PATH)],
        )
    script.ask(
        "Of all roads between two hanging trees, which is the best?",
        script.start,
        Reply(
            "The one that is itself the shortest",
            "This road is the shortest, but getting down to it and up from it costs more than it "
            "saves.",
            min(edges, key=lambda ends: edges[ends][1]),
        ),
        Reply(
            "The one that joins the two roots",
            "It needs no way down or up, but it is itself too long.",
            next(iter(edges)),
        ),
        Reply(
            "The least down + across + up",
            "It acts as a shortcut from B to F of that length, and no rival leaves a shorter "
            "longest trip.",
            (best.x, best.y),
            is_right=True,
        ),
    )
    return script


def valleys() -> Script:
    script = Script(
        "Valleys: the same stack again",
        "Plot the length of each shortcut from A under its right end. From each point rises a "
        "valley: take that shortcut, then walk. A point in the shade is dominated, and the same "
        "stack prunes it. Drag D.",
        start=12,
    )
    rival, moved = 2, 3
    for length in _LENGTHS:
        exhibit, trace = weighed(examples.one_shortcut(length))
        row, tree = trace.rows[0], exhibit.tree
        plot, by_end = (
            Valleys(exhibit.axis, row.candidates, (_LENGTHS[0], _LENGTHS[-1])),
            {c.j: c for c in row.candidates},
        )
        stack = exhibit.new_stack(plot, row.candidates)
        for decision in row.decisions:
            stack.apply(decision)
        own, other, walk = by_end[moved], by_end[rival], exhibit.path.distance(rival, moved)
        detour = exhibit.show.sum([other.length, walk])
        direct = tree.trip(Route(0, moved, own, climbs=False), f"{exhibit.title(own)}: {length}")
        round_about = tree.trip(
            Route(0, moved, other, climbs=False, low=True),
            f"{exhibit.title(other)} and a walk: {detour}",
            1,
        )
        marks = direct | round_about | {plot.key("value", moved): State.PURPLE_TEXT}
        marks |= tree.arc(own, State.ARC, State.PURPLE_TEXT) | tree.arc(
            other, State.ARC, State.GREEN_TEXT, low=True
        )
        costs = (
            f"{exhibit.link(own, 'purple')} costs {exhibit.trip_term(str(length), direct)}; by "
            f"{exhibit.link(other, 'green')} it is {exhibit.trip_term(detour, round_about, 1)}."
        )
        beaten = [j for j in by_end if j not in row.survivors]
        verdict = "It can go."
        if length == other.length + walk:
            verdict = "It can go: of two equal ways, one is enough."
        if moved in row.survivors:
            verdict = (
                f"Its valley now holds {listing(beaten, exhibit.name)}."
                if beaten
                else "It is the bottom of a valley, and stays."
            )
        stops = [Stop(plot.xs[moved], plot.y(k), k, f"Length {k}") for k in _LENGTHS]
        script.add(
            length,
            exhibit.board,
            f"{costs} {verdict}",
            exhibit.parts(plot.parts),
            marks,
            side=stack.side(),
            handles=[Handle("The length of the shortcut to D", stops, in_plot=True)],
        )
    script.ask(
        "Why can a shortcut in another's valley be dropped?",
        12,
        Reply(
            "The other and a walk cost no more",
            "Any trip can swap. What is left are the bottoms: neighbours differ by less than the "
            "walk between them.",
            12,
            is_right=True,
        ),
        Reply(
            "A longer shortcut is always worse",
            "A–D is longer than A–C here, but it gets you to D for less.",
            8,
        ),
        Reply(
            "The nearer end is always the better",
            "Here the farther end wins: A–D and a walk back beat A–C.",
            1,
        ),
    )
    return script
