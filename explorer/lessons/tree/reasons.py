"""Why each step of Theorem 2 is right, with the tree's own trips and numbers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

from explorer.drawing.charts import SearchChart, trend_values
from explorer.drawing.folding_picture import Route
from explorer.drawing.styles import State
from explorer.drawing.valleys import Valleys
from explorer.lessons.lesson import Aside, Idea
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.trace import Row
from explorer.text import count
from solver.events import Candidate, Trip
from solver.lengths import is_less

_MOST_ROWS_TRIED = 5
_MOST_UNPRUNED = 40  # shortcuts in the chart that shows a row without its pruning


def every_edge(exhibit: TreeExhibit) -> Aside:
    pairs = math.comb(len(exhibit.tree.names), 2)
    return exhibit.board.aside(
        Idea.THE_PROBLEM,
        "Why not try every edge?",
        f"This tree has {count(pairs, 'pair')} of vertices, and each would need a diameter of its "
        "own. The search reads each length once, but works out only a few diameters.",
    )


def longest_path(exhibit: TreeExhibit) -> Aside:
    return exhibit.board.aside(
        Idea.ONE_PATH,
        "Why this path?",
        "Unless its two ends come closer, the diameter stays. So a useful edge must bridge a part "
        "of it: it joins two different subtrees, of those that hang from the path.",
    )


def deepest_only(exhibit: TreeExhibit) -> Aside:
    return exhibit.board.aside(
        Idea.POLES,
        "Why one number for a subtree?",
        "Every trip into a subtree passes its root on the path, and the longest goes on to its "
        "deepest vertex. So a pole of that length can stand for it.",
    )


def critical_only(exhibit: TreeExhibit, best: Candidate) -> Aside:
    sums, bars, marks = exhibit.rivals(best)
    return exhibit.board.aside(
        Idea.CRITICAL_PAIRS,
        "Why only one edge for two subtrees?",
        "A trip from elsewhere must go down to the edge, across, and up. So the edge acts as a "
        f"shortcut, here from {exhibit.name(best.i)} to {exhibit.name(best.j)}, as long as that sum. "
        "A shorter shortcut makes no trip longer. The least is "
        f"{exhibit.board.term(sums[0], [('rival', 0, bars.number)], 'orange')}.",
        exhibit.parts([bars], folded=False),
        marks,
    )


def trips_from_inside(exhibit: TreeExhibit) -> Aside:
    return exhibit.board.aside(
        Idea.ONE_PATH,
        "And a trip that starts in one of the two?",
        "It may save part of the way down. But no subtree is deeper than the way to an end of the "
        "path, or that would not be a longest path. So the trip from that end is at least as long.",
    )


def may_go(exhibit: TreeExhibit, valleys: Valleys, winner: Candidate, loser: Candidate) -> Aside:
    tree, walk = exhibit.tree, exhibit.path.distance(*sorted((winner.j, loser.j)))
    direct, other, d = exhibit.show.deciding(
        [loser.length, winner.length, walk], lambda a, b, d: a >= b + d
    )
    low = loser.j < winner.j
    marks = tree.trip(
        Route(loser.i, loser.j, loser, climbs=False, low=low), f"{exhibit.title(loser)}: {direct}"
    )
    more = tree.trip(
        Route(loser.i, loser.j, winner, climbs=False, low=not low),
        f"{exhibit.title(winner)} and a walk: {other} + {d}",
        lane=1,
    )
    arcs = tree.arc(loser, State.ARC, State.PURPLE_TEXT, low) | tree.arc(
        winner, State.ARC, State.GREEN_TEXT, not low
    )
    return exhibit.board.aside(
        Idea.VALLEYS,
        f"Why may {exhibit.title(loser)} go?",
        f"Any trip that takes {exhibit.link(loser, 'purple')} pays "
        f"{exhibit.trip_term(direct, marks)}. With {exhibit.link(winner, 'green')} in its place, it "
        f"could take that and walk, for {exhibit.trip_term(f'{other} + {d}', more, 1)}, which is no "
        "more. So no trip gets longer, and neither does the diameter.",
        exhibit.parts(valleys.parts),
        marks | more | arcs | valleys.shade(winner.j),
    )


def top_only(exhibit: TreeExhibit) -> Aside:
    return exhibit.board.aside(
        Idea.THE_STACK,
        "Why only the top?",
        "This is a skyline upside down. No point on the stack lies in another's valley, so a "
        "valley that holds a farther one holds each nearer one too, and the top is the nearest.",
    )


def both_stay(exhibit: TreeExhibit) -> Aside:
    return exhibit.board.aside(
        Idea.VALLEYS,
        "Why keep it?",
        "So far it is the cheapest way to its own end. The stack holds the bottoms of the valleys: "
        "from one to the next, the length changes by less than the walk between them.",
    )


def _two_trips(
    exhibit: TreeExhibit,
    valleys: Valleys,
    title: str,
    text: str,
    pair: Sequence[Candidate],
    trips: Sequence[Trip],
) -> Aside:
    """`text` has fields for the ends, their lengths, the walk between them and the trips."""
    left, right = pair
    a, b, d = exhibit.show.deciding(
        [left.length, right.length, exhibit.path.distance(left.j, right.j)],
        lambda a, b, d: abs(a - b) < d,
    )
    ground = valleys.distance(left.j, right.j, d)
    first, second = (
        exhibit.trip(c, trip, lane, f"by {exhibit.title(c)}: ", low=not lane)
        for lane, (c, trip) in enumerate(zip(pair, trips, strict=True))
    )
    ends, start, end = valleys.points(left.j, right.j), trips[0].start, trips[0].end
    weights = exhibit.tree.weights
    on_foot = weights[start] + exhibit.path.distance(start, end) + weights[end]
    if is_less(on_foot, max(trip.length for trip in trips)):
        text += f" Walking costs only {exhibit.show(on_foot)}, so the real trip is never more."
    filled = text.format(
        left=exhibit.name(left.j, "purple"),
        right=exhibit.name(right.j, "green"),
        lengths=f"{a} to {b}",
        walk=exhibit.board.term(d, ground, "orange"),
        before=exhibit.trip_term(exhibit.show(trips[0].length), first),
        after=exhibit.trip_term(exhibit.show(trips[1].length), second, 1),
    )
    return exhibit.board.aside(
        Idea.TRENDS, title, filled, exhibit.parts(valleys.parts), first | second | ground | ends
    )


def falling(exhibit: TreeExhibit, valleys: Valleys, pair: Sequence[Candidate]) -> Aside:
    trips = [exhibit.path.by_shortcut(c, 0, len(exhibit.spine.lengths)) for c in pair]
    return _two_trips(
        exhibit,
        valleys,
        f"Why do trips to {exhibit.tree.name_at(-1)} fall?",
        "Move the shortcut's end from {left} to {right}: that saves {walk} of walking. Both are "
        "bottoms of valleys, so the shortcut changes by less, from {lengths}. By the shortcut, "
        "this trip falls from {before} to {after}.",
        pair,
        trips,
    )


def rising(exhibit: TreeExhibit, valleys: Valleys, pair: Sequence[Candidate]) -> Aside:
    i, j = pair[0].i, pair[0].j
    inside = max(range(i + 1, j) or [j], key=lambda b: (exhibit.tree.weights[b], b))
    return _two_trips(
        exhibit,
        valleys,
        "Why do trips into the cycle rise?",
        "Move the shortcut's end from {left} to {right}: that adds {walk} of walking back. The "
        "shortcut changes by less, from {lengths}. By the shortcut, this trip rises from {before} "
        "to {after}. More poles come inside, too.",
        pair,
        [exhibit.path.by_shortcut(c, 0, inside) for c in pair],
    )


def level(exhibit: TreeExhibit, chart: SearchChart, candidate: Candidate) -> Aside | None:
    if not (trip := exhibit.path.longest_trips(candidate).get("λ")):
        return None
    marks = exhibit.trip(candidate, trip)
    return exhibit.board.aside(
        Idea.TRENDS,
        "Why are trips left of the shortcut level?",
        f"This trip of {exhibit.trip_term(exhibit.show(trip.length), marks)} never gets past "
        f"{exhibit.name(candidate.i)}, where the shortcut starts. So it has no use for the shortcut, "
        "wherever that ends.",
        exhibit.parts(chart.parts),
        marks,
    )


def five_trips(exhibit: TreeExhibit, row: Row) -> Aside:
    return exhibit.board.aside(
        Idea.FIVE_TRIPS,
        "What do the letters mean?",
        f"The shortcut cuts the path into a left tail, up to {exhibit.name(row.i)}, the inside of "
        "the cycle, and a right tail. A trip from a tail may as well start at its far end. That "
        "leaves five kinds: α, β, γ, δ and λ. Point at one.",
    )


def two_probes(exhibit: TreeExhibit) -> Aside:
    return exhibit.board.aside(
        Idea.STEERING,
        "Why two probes?",
        "One would be enough to steer. Two neighbours let the search stop as soon as they "
        "disagree, and if they agree, the half that is kept still holds the better of them.",
    )


def upper_edge(exhibit: TreeExhibit) -> Aside:
    return exhibit.board.aside(
        Idea.STEERING,
        "Why does binary search work?",
        "Δ is the upper edge of a falling and a rising curve. Where the falling one is on top, "
        "nothing to the left is lower. Where the rising one is, nothing to the right is. So the "
        "trip that sets Δ says which way to go.",
    )


def one_probe(exhibit: TreeExhibit, candidate: Candidate) -> Aside:
    return exhibit.board.aside(
        Idea.THE_SEARCH,
        "What does a probe cost?",
        f"With {exhibit.link(candidate)} the tree has exactly one cycle. The unicycle algorithm "
        "finds its longest trip in linear time, and where that trip starts and ends tells which "
        "kind it is. Step into a probe to watch.",
    )


def pruning_is_needed(exhibit: TreeExhibit, rows: Sequence[Row]) -> Aside | None:
    """Shown in the first row whose trends turn the wrong way without it."""
    pruned = [row for row in rows if len(row.survivors) < len(row.candidates)]
    return next(filter(None, (_zigzag(exhibit, row) for row in pruned[:_MOST_ROWS_TRIED])), None)


def _zigzag(exhibit: TreeExhibit, row: Row) -> Aside | None:
    rows = {c.j: exhibit.path.five_functions(c) for c in row.candidates[:_MOST_UNPRUNED]}
    turns = [
        (abs(after - before), trend, j, k, before, after)
        for trend, sign in (("falling", 1), ("rising", -1))
        for (j, before), (k, after) in pairwise(trend_values(rows, trend).items())
        if is_less(*(before, after)[::sign])
    ]
    if not turns:
        return None
    _, trend, j, k, before, after = max(turns)
    chart = SearchChart(exhibit.axis, rows, f"Row {row.i + 1} without pruning", titled=False)
    first, second = exhibit.show.deciding([before, after], lambda a, b: a != b)
    marks = chart.turn(j, before, first) | chart.turn(k, after, second)
    kind, wrong = (
        (f"to {exhibit.name(-1)}", "rises") if trend == "falling" else ("into the cycle", "falls")
    )
    return exhibit.board.aside(
        Idea.TRENDS,
        "Why prune first?",
        "Not only for speed. With the dominated shortcuts left in, the curves zigzag. In row "
        f"{row.i + 1}, as the end moves from {exhibit.name(j)} to {exhibit.name(k)}, the longest trip "
        f"{kind} {wrong} {exhibit.board.term(f'from {first} to {second}', marks, 'purple')}. A "
        "probe could then send the search the wrong way.",
        exhibit.parts(chart.parts),
        marks
        | dict.fromkeys(map(exhibit.tree.at, range(len(exhibit.tree.xs))), State.SPINE_VERTEX)
        | {exhibit.tree.at(row.i): State.CURRENT},
    )


def every_row(exhibit: TreeExhibit, row: Row) -> Aside:
    return exhibit.board.aside(
        Idea.THE_SEARCH,
        "Why search every row?",
        "The trends hold only while the left end stays put, so each row needs its own search. That "
        f"is cheap: this one took {count(len(row.probed()), 'probe')} for "
        f"{count(len(row.candidates), 'shortcut')}.",
    )


def all_the_work(exhibit: TreeExhibit, rows: Sequence[Row]) -> Aside:
    probes, pairs = sum(len(row.probed()) for row in rows), math.comb(len(exhibit.tree.names), 2)
    return exhibit.board.aside(
        Idea.THE_COST,
        "How much work was that?",
        f"It took {count(probes, 'probe')}, where trying every edge takes {pairs:,}. For n "
        "vertices there are at most n rows of about log n probes, and a probe takes linear time: "
        "O(n² log n) in all.",
    )
