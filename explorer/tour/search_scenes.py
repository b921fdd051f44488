"""The trends along a row, and the search that they allow."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from itertools import accumulate

from explorer.drawing.charts import TRENDS, RowsChart, SearchChart, trend_values
from explorer.drawing.layout import PATH_Y
from explorer.drawing.scene import Highlights, hidden
from explorer.drawing.styles import State
from explorer.lessons.lesson import Idea
from explorer.lessons.script import PICTURE, Button, Handle, Reply, Script, Stop, to_scene
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.steering import LANES, longest_by_trend, search_unpruned
from explorer.lessons.tree.trace import TreeTrace
from explorer.tour import examples
from explorer.tour.tree_scenes import weighed
from solver.events import Candidate, Probe
from solver.shortcut.paper import RISING

WAYS_OUT = (
    Button("Unicycle lesson", leave_for="first-unicycle"),
    Button("Tree lesson", leave_for="first-tree"),
    Button("Your own graph", leave_for="own"),
)
_WHY_TRENDS = (
    "Between survivors, the length changes by less than the walk. So trips to Z, which save that "
    "walk, never get longer. Trips into the cycle must walk it back, and never get shorter."
)
_ON_PRUNING = "Both trends hold for survivors only. Switch pruning off and on, and drag again."
_ALL_ROWS = (
    "A row is all shortcuts from one left end: drag it. Each takes about log n probes, for n "
    "towns. Hence Theorem 2: O(n²\u00a0log\u00a0n) time, where probing every pair takes O(n³)."
)


def trends() -> Script:
    exhibit, trace = weighed(examples.a_row_to_search())
    row, tree = trace.rows[0], exhibit.tree
    assert row.best
    script = Script(
        "Two trends",
        "Each shortcut closes a cycle. Drag its right end from survivor to survivor, and watch how "
        "the longest trips change.",
        start=(True, row.survivors[0]),
    )
    functions = {c.j: exhibit.path.five_functions(c) for c in row.candidates}
    plotted = [value for trend in TRENDS for value in trend_values(functions, trend).values()]
    misled, misleading = search_unpruned(exhibit.path, row)
    assert misleading
    for pruned in True, False:
        ends = [c for c in row.candidates if c.j in row.survivors or not pruned]
        stops = [Stop(tree.xs[c.j], PATH_Y, (pruned, c.j), tree.name_at(c.j)) for c in ends]
        for c in ends:
            traced = {other.j: functions[other.j] for other in ends if other.j <= c.j}
            caption = "The longest trips with each " + (
                "survivor" if pruned else "shortcut, unpruned"
            )
            chart = SearchChart(
                exhibit.axis, traced, caption, titled=pruned, extremes=(min(plotted), max(plotted))
            )
            text, marks = _two_trips(exhibit, c)
            if not pruned and c is ends[-1]:
                text = (
                    f"The curves zigzag. From {exhibit.name(misleading.candidate.j)}, a search "
                    f"heads right, to {exhibit.name(misled.candidate.j)}, with {misled.diameter}, "
                    f"and misses {exhibit.name(row.best.candidate.j)}, with {row.best.diameter}."
                )
                marks |= chart.probe(row.best.candidate.j, State.GREEN_POINT, State.GREEN_TEXT)
            marks |= chart.probe(c.j, State.PURPLE_POINT, State.PURPLE_TEXT)
            lead = script.lead if c is ends[0] else _WHY_TRENDS
            script.add(
                (pruned, c.j),
                exhibit.board,
                text,
                exhibit.parts(chart.parts),
                marks,
                lead=lead if pruned and c is not ends[-1] else _ON_PRUNING,
                handles=[Handle("The shortcut's right end", stops)],
                buttons=[
                    Button("Pruning", (not pruned, row.candidates[-1].j), pruned),
                    to_scene("All kinds of trip", Idea.FIVE_TRIPS),
                ],
            )
    last = row.candidates[-1].j
    _walking_back(script, exhibit, row.surviving()[-3:-1])
    later = trace.rows[3].candidates[-2]
    unaffected = exhibit.trip(
        later, exhibit.path.longest_trips(later)["λ"], prefix="left of the shortcut: "
    )
    script.picture("level", exhibit.board, exhibit.parts(), unaffected)
    script.ask(
        "Why do trips to Z never get longer as the end moves right?",
        (True, last),
        Reply(
            "The survivors get shorter",
            "They need not: this is the longest of the survivors, and the blue curve does not "
            "rise.",
            (True, last),
        ),
        Reply(
            "Any shortcuts would do that",
            "Not without pruning: here the blue curve climbs.",
            (False, last - 1),
        ),
        Reply(
            "It saves more than it adds",
            "Survivors differ by less than the walk. A trip into the cycle, as here, must walk it "
            "back instead.",
            (PICTURE, "walking back"),
            is_right=True,
        ),
        Reply(
            "Every trip gets shorter too",
            "A trip left of the shortcut, like this one, never uses it. It stays level wherever "
            "the shortcut ends.",
            (PICTURE, "level"),
        ),
    )
    return script


def _walking_back(script: Script, exhibit: TreeExhibit, pair: Sequence[Candidate]) -> None:
    """One trip into the cycle, by each of two neighbouring survivors."""
    inside, marks = max(range(1, pair[0].j), key=exhibit.tree.weights.__getitem__), Highlights()
    for lane, c in enumerate(pair):
        trip = exhibit.path.by_shortcut(c, 0, inside)
        marks |= exhibit.trip(c, trip, lane, f"by {exhibit.title(c)}: ", low=not lane)
    script.picture("walking back", exhibit.board, exhibit.parts(), marks)


def _two_trips(exhibit: TreeExhibit, candidate: Candidate) -> tuple[str, Highlights]:
    trips, marks, told = longest_by_trend(exhibit.path, candidate), Highlights(), []
    for trend, words in ("falling", f"to {exhibit.tree.name_at(-1)}"), ("rising", "into the cycle"):
        if longest := trips.get(trend):
            own = exhibit.trip(candidate, longest, LANES[trend], f"{words}: ")
            told.append(exhibit.trip_term(f"{words}: {longest.length}", own, LANES[trend]))
            marks |= own
    marks |= exhibit.tree.arc(candidate, State.ARC, State.STRONG_TEXT)
    diameter = exhibit.board.term(f"Δ = {exhibit.path.probe(candidate).diameter}", colour="purple")
    return f"Longest trip {'; '.join(map(str, told))}. Longest of all: {diameter}.", marks


def the_search() -> Script:
    exhibit, trace = weighed(examples.a_row_to_search())
    row = trace.rows[0]
    script = Script(
        "Search it yourself",
        "Choose an end to probe: Theorem 1 finds its longest trip. If that goes to Z, nothing to "
        "the left is better. If it ends inside the cycle, nothing to the right is. How few "
        "probes do you need?",
        start=(),
    )
    survivors = row.surviving()
    chart = SearchChart(
        exhibit.axis, {c.j: exhibit.path.five_functions(c) for c in survivors}, "Δ at each probe"
    )
    _probing(script, exhibit, chart, survivors, ())
    _all_rows(script, exhibit, trace)
    falling, rising = (
        next(c.j for c in survivors[1:] if (exhibit.path.probe(c).function in RISING) == rises)
        for rises in (False, True)
    )
    probe = exhibit.path.probe(next(c for c in survivors if c.j == falling))
    marks = exhibit.trip(
        probe.candidate,
        exhibit.path.longest_trips(probe.candidate)[probe.function],
        LANES["falling"],
        "to Z: ",
    )
    marks |= chart.probe(falling, State.POINT, State.TEXT) | chart.floor(falling, rightward=False)
    script.picture("curves", exhibit.board, exhibit.parts(chart.parts), marks)
    script.ask(
        "A probe's longest trip goes to Z. Where can a better shortcut be?",
        (falling,),
        Reply(
            "Anywhere to its left",
            "To the left that same trip is longer still, as this first end shows.",
            (survivors[0].j, falling),
        ),
        Reply(
            "Anywhere to its right",
            "Δ is the upper edge of a falling and a rising curve, so each probe rules out one "
            "side.",
            (PICTURE, "curves"),
            is_right=True,
        ),
        Reply(
            "Only at the far right",
            "At the far right, a trip into the cycle has become the longest.",
            (falling, rising),
        ),
    )
    return script


def _probing(
    script: Script,
    exhibit: TreeExhibit,
    chart: SearchChart,
    window: Sequence[Candidate],
    probes: tuple[Probe, ...],
) -> None:
    """Adds the moment after these probes, and every moment that can follow it."""
    name = tuple(probe.candidate.j for probe in probes)
    curves = [key for keys in chart.trends.values() for key in keys]
    marks: Highlights = hidden(curves) | chart.window(window[0].j, window[-1].j) if window else {}
    text = f"{len(window)} shortcuts from {exhibit.name(0)} survive. Click an end."
    for probe in probes:
        marks |= chart.probe(probe.candidate.j, State.POINT, State.TEXT)
    if probes:
        candidate, rises = probes[-1].candidate, probes[-1].function in RISING
        lane, trip = (
            LANES["rising"] if rises else LANES["falling"],
            exhibit.path.longest_trips(candidate)[probes[-1].function],
        )
        own = exhibit.trip(candidate, trip, lane, "longest trip: ")
        marks |= own
        kind = exhibit.trip_term("into the cycle" if rises else "to Z", own, lane)
        way = "left" if rises else "right"
        text = f"{exhibit.link(candidate)} gives {probes[-1].diameter}, by a trip {kind}: go {way}."
    if not window:
        best = min(probes, key=lambda probe: probe.diameter)
        marks |= chart.probe(best.candidate.j, State.GREEN_POINT, State.GREEN_TEXT)
        text = (
            f"Done in {len(probes)} probes: {exhibit.link(best.candidate, 'green')} is the row's "
            f"best, with {best.diameter}. Starting in the middle is safest."
        )
    buttons = [Button(exhibit.tree.name_at(c.j), (*name, c.j)) for c in window]
    buttons += [Button("Start again", ())] * bool(probes and not window)
    picks: dict[int, Hashable] = {
        exhibit.scene.mark(exhibit.tree.at(c.j)): (*name, c.j) for c in window
    }
    marks |= {exhibit.tree.at(c.j): State.CURRENT for c in window}
    buttons += [to_scene("Why?", Idea.STEERING), Button("Then all rows →", ("row", 0))]
    script.add(
        name, exhibit.board, text, exhibit.parts(chart.parts), marks, buttons=buttons, picks=picks
    )
    for k, candidate in enumerate(window):
        probe = exhibit.path.probe(candidate)
        rest = window[:k] if probe.function in RISING else window[k + 1 :]
        _probing(script, exhibit, chart, rest, (*probes, probe))


def _all_rows(script: Script, exhibit: TreeExhibit, trace: TreeTrace) -> None:
    tree, chart = exhibit.tree, RowsChart(exhibit.axis, exhibit.path.diameter)
    stops = [
        Stop(tree.xs[row.i], PATH_Y, ("row", row.i), tree.name_at(row.i)) for row in trace.rows
    ]
    bars: Highlights = {}
    bests = [row.best for row in trace.rows if row.best]
    for k, probes in enumerate(accumulate(len(row.probed()) for row in trace.rows)):
        found, best = bests[k], min(bests[: k + 1], key=lambda probe: probe.diameter)
        bars |= chart.bar(k, found.diameter, State.POLE, State.POINT, State.TEXT)
        crown = chart.bar(
            best.candidate.i, best.diameter, State.SHORTCUT, State.GREEN_POINT, State.GREEN_TEXT
        )
        trip = exhibit.path.longest_trips(found.candidate)[found.function]
        script.add(
            ("row", k),
            exhibit.board,
            f"The best so far is {exhibit.link(best.candidate, 'green')}, with {best.diameter}, "
            f"after {probes} probes. Brute force needs {math.comb(len(tree.names), 2)}.",
            exhibit.parts(chart.parts),
            bars | crown | exhibit.trip(found.candidate, trip, prefix="longest trip: "),
            lead=_ALL_ROWS,
            handles=[Handle("The shortcut's left end", stops)],
            buttons=[to_scene("Count the work", Idea.THE_COST), *WAYS_OUT],
        )
