"""Where the time and the space go, with the counts of real runs, and what was known before."""

from __future__ import annotations

from explorer.drawing.layout import PATH_Y
from explorer.drawing.pair_table import PairTable
from explorer.drawing.styles import CURRENT, TOP, State
from explorer.lessons.lesson import Side, SideEntry
from explorer.lessons.script import Handle, Reply, Script, Stop, pages
from explorer.text import count
from explorer.tour import examples
from explorer.tour.search_scenes import WAYS_OUT
from explorer.tour.skyline_scenes import Scan, folded
from explorer.tour.tree_scenes import weighed
from solver import events

_PAGES = {"Stack": ("stack", 3), "Sweep": ("sweep", 2), "Rows": ("row", 1), "Results": "results"}
RESULTS = (
    ("Problem", "Time", "Space", "By"),
    ("Diameter with one cycle", "O(n log n)", "", "Oh and Ahn, 2016"),
    ("", "O(n)", "O(n)", "Theorem 1"),
    ("Best shortcut, any lengths", "O(n² log³ n)", "O(n)", "Oh and Ahn, 2016"),
    ("", "O(n²)", "O(n²)", "Bilò, 2018"),
    ("", "O(n² log n)", "O(n)", "Theorem 2"),
    ("Best shortcut, metric lengths", "O(n² log n)", "", "Große and others"),
    ("", "O(n log n)", "O(n)", "Bilò, 2018"),
    ("The best k shortcuts in a graph", "NP-hard", "", "Schoone and others"),
)


def the_cost() -> Script:
    script = Script(
        "Where the time goes",
        "Theorem 1 takes O(n) time and space. A turn can pop many poles, but each pop uses up one "
        "push, and no pole has over two turns. Drag, and count.",
        start=_PAGES["Stack"],
    )
    _stack(script)
    _sweep(script)
    _rows(script)
    script.ask(
        "Theorem 2 reads about n² lengths. Why is O(n) space enough?",
        _PAGES["Rows"],
        Reply(
            "Most lengths are never read",
            "Here all rows are done. Is any pair of the table still unread?",
            ("row", 7),
        ),
        Reply(
            "A row is dropped once done",
            "Only its best edge is kept, and the next row reuses the room.",
            ("row", 3),
            is_right=True,
        ),
        Reply(
            "The probes are only log n",
            "That saves time. What is held while this row is searched, and what after it?",
            ("row", 0),
        ),
    )
    return script


def _counts(heading: str, counts: dict[str, int]) -> Side:
    rows = (SideEntry(name, str(number), "trip") for name, number in counts.items())
    return Side(heading, tuple(rows), is_stack=False)


def _stack(script: Script) -> None:
    scan = Scan(examples.many_pops())
    exhibit, skyline, pushes, pops = scan.exhibit, scan.exhibit.skyline, 0, 0
    stops = [
        Stop(skyline.x(p), skyline.y(0), ("stack", p), exhibit.ring.name_at(p))
        for p in exhibit.places
    ]
    for place, decisions in scan.laps[0].items():
        text, marks = scan.turn(place, 0)
        pushes += sum(isinstance(decision, events.Pushed) for decision in decisions)
        pops += sum(isinstance(decision, events.Popped) for decision in decisions)
        script.add(
            ("stack", place),
            exhibit.board,
            f"{text} That makes {count(pops, 'pop')} for {count(pushes, 'push', 'pushes')}.",
            exhibit.parts(),
            marks,
            side=_counts("So far", {"turns": place + 1, "pushes": pushes, "pops": pops}),
            handles=[Handle("The pole whose turn it is", stops, in_plot=True)],
            buttons=pages(_PAGES, "Stack"),
        )


def _sweep(script: Script) -> None:
    exhibit, trace = folded(examples.all_survive())
    ring, sweeps = exhibit.ring, [event for event in trace if isinstance(event, events.Swept)]
    exhibit.show_survivors(exhibit.places)
    points = ring.diagram.points[exhibit.spine.vertices].tolist()
    stops = [Stop(x, y, ("sweep", p), ring.name_at(p)) for p, (x, y) in enumerate(points)]
    pointer, steps = 1, 0
    for swept in sweeps:
        u, partner = swept.place, swept.counterclockwise
        assert partner is not None
        pointer, steps = partner, steps + (partner - pointer) % len(points)
        marks = exhibit.looks(u, CURRENT, 0) | exhibit.looks(partner, TOP, 0)
        marks |= {ring.at(partner): State.SHORTCUT_END, ("pole", partner): State.SHORTCUT}
        script.add(
            ("sweep", u),
            exhibit.board,
            f"For {exhibit.name(u, 'orange')}, the pointer stops at {exhibit.name(partner, 'green')}, "
            f"just past the opposite point. It has taken {count(steps, 'step')} in all.",
            exhibit.parts(),
            marks | ring.opposite(u) | exhibit.skyline.opposite(u),
            side=_counts("So far", {"poles": u + 1, "steps": steps}),
            lead="The sweep is linear too. As a pole goes once round, so does the point opposite "
            "it. The pointer that follows that point never turns back. Drag.",
            handles=[Handle("The pole to start from", stops)],
            buttons=pages(_PAGES, "Sweep"),
        )


def _rows(script: Script) -> None:
    exhibit, trace = weighed(examples.a_row_to_search(), share=0.3)
    tree, owners = exhibit.tree, exhibit.subtrees.owners.tolist()
    table = PairTable(exhibit.scene, [tree.names[v] for v in exhibit.subtrees.vertices], owners)
    stops = [Stop(tree.xs[r.i], PATH_Y, ("row", r.i), tree.name_at(r.i)) for r in trace.rows]
    read = probes = 0
    for row in trace.rows:
        own = owners.count(row.i) * sum(owner > row.i for owner in owners)
        read, probes, strip = read + own, probes + len(row.probed()), table.strip(row.i)
        script.add(
            ("row", row.i),
            exhibit.board,
            f"Row {row.i + 1} reads {exhibit.board.term(count(own, 'length'), strip, 'orange')}, "
            f"holds {count(len(row.candidates), 'shortcut')}, and makes "
            f"{count(len(row.probed()), 'probe')}. Then it is dropped, but for its best.",
            exhibit.parts([table.part], folded=False),
            strip | {tree.at(row.i): State.CURRENT},
            side=_counts("So far", {"lengths": read, "probes": probes}),
            lead="Theorem 2 takes O(n²\u00a0log\u00a0n) time and O(n) space. Each row reads its "
            "own strip of this table: n² in all. Its log n probes each run Theorem 1. Drag.",
            handles=[Handle("The row", stops)],
            buttons=pages(_PAGES, "Rows"),
        )
    script.add(
        "results",
        exhibit.board,
        "What these leave open: O(n²) time and O(n) space together, in the worst case.",
        exhibit.parts(),
        {},
        lead="DOAT is short for diameter-optimally augmenting trees. Any shortcut may be the best, "
        "so every method needs Ω(n²) time to read their lengths, unless these are metric.",
        table=RESULTS,
        buttons=[*pages(_PAGES, "Results"), *WAYS_OUT[1:2]],
    )
