"""Why each step of Theorem 2 is right, with the tree's own trips and numbers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from explorer.drawing.charts import SearchChart, trend_values
from explorer.drawing.folding_picture import Route
from explorer.drawing.styles import State
from explorer.drawing.valleys import Valleys
from explorer.lessons.in_paper import LEMMA, THEOREM
from explorer.lessons.lesson import Aside, Idea
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.trace import Row
from explorer.text import say, sentences
from solver.events import Candidate
from solver.lengths import Length, is_less

_MOST_ROWS_TRIED = 5
_MOST_UNPRUNED = 40  # shortcuts in the chart that shows a row without its pruning


def every_edge(exhibit: TreeExhibit) -> Aside:
    text = say("treewhy-every-edge", pairs=math.comb(len(exhibit.tree.names), 2))
    return Aside(Idea.THE_PROBLEM, THEOREM[2], say("treewhy-every-edge-title"), text)


# These need nothing from the tree.
LONGEST_PATH = Aside(Idea.ONE_PATH, LEMMA[7], say("treewhy-path-title"), say("treewhy-path"))
DEEPEST_ONLY = Aside(Idea.POLES, LEMMA[8], say("treewhy-pole-title"), say("treewhy-pole"))
TRIPS_FROM_INSIDE = Aside(
    Idea.ONE_PATH, LEMMA[6], say("treewhy-inside-title"), say("treewhy-inside")
)
TOP_ONLY = Aside(Idea.THE_STACK, LEMMA[10], say("treewhy-top-title"), say("treewhy-top"))
BOTH_STAY = Aside(Idea.VALLEYS, LEMMA[10], say("treewhy-keep-title"), say("treewhy-keep"))
TWO_PROBES = Aside(
    Idea.STEERING, LEMMA[11], say("treewhy-two-probes-title"), say("treewhy-two-probes")
)
ONE_SIDE = Aside(Idea.STEERING, LEMMA[11], say("treewhy-one-side-title"), say("treewhy-one-side"))
ONE_OF_MANY = Aside(Idea.THE_SEARCH, THEOREM[2], say("treewhy-ties-title"), say("treewhy-ties"))


def critical_only(exhibit: TreeExhibit, best: Candidate) -> Aside:
    sums, bars, marks = exhibit.rivals(best)
    least = exhibit.board.term(sums[0], [("rival", 0, bars.number)], "orange")
    return exhibit.board.aside(
        Idea.CRITICAL_PAIRS,
        LEMMA[7],
        say("treewhy-critical-title"),
        say("treewhy-critical", left=exhibit.name(best.i), right=exhibit.name(best.j), sum=least),
        exhibit.parts([bars], folded=False),
        marks,
    )


def may_go(exhibit: TreeExhibit, valleys: Valleys, winner: Candidate, loser: Candidate) -> Aside:
    tree, distance = exhibit.tree, exhibit.path.distance(*sorted((winner.j, loser.j)))
    direct, other, walk = exhibit.show.deciding(
        [loser.length, winner.length, distance], lambda a, b, d: a >= b + d
    )
    detour, low = f"{other} + {walk}", loser.j < winner.j
    by_loser = tree.trip(
        Route(loser.i, loser.j, loser, climbs=False, low=low), f"{exhibit.title(loser)}: {direct}"
    )
    by_winner = tree.trip(
        Route(loser.i, loser.j, winner, climbs=False, low=not low),
        say(
            "path-named-trip", name=say("path-and-walk", shortcut=exhibit.title(winner)), sum=detour
        ),
        lane=1,
    )
    arcs = tree.arc(loser, State.ARC, State.PURPLE_TEXT, low)
    arcs |= tree.arc(winner, State.ARC, State.GREEN_TEXT, not low)
    text = say(
        "treewhy-may-go",
        loser=exhibit.link(loser, "purple"),
        direct=exhibit.trip_term(direct, by_loser),
        winner=exhibit.link(winner, "green"),
        detour=exhibit.trip_term(detour, by_winner, 1),
    )
    return exhibit.board.aside(
        Idea.VALLEYS,
        LEMMA[9],
        say("treewhy-may-go-title", loser=exhibit.title(loser)),
        text,
        exhibit.parts(valleys.parts),
        by_loser | by_winner | arcs | valleys.shade(winner.j),
    )


def falling(exhibit: TreeExhibit, valleys: Valleys, pair: Sequence[Candidate]) -> Aside:
    return _moving_the_end(exhibit, valleys, pair, goal=len(exhibit.spine.lengths), rises=False)


def rising(exhibit: TreeExhibit, valleys: Valleys, pair: Sequence[Candidate]) -> Aside:
    i, j = pair[0].i, pair[0].j
    tallest = max(range(i + 1, j) or [j], key=lambda place: (exhibit.tree.weights[place], place))
    return _moving_the_end(exhibit, valleys, pair, goal=tallest, rises=True)


def _moving_the_end(
    exhibit: TreeExhibit, valleys: Valleys, pair: Sequence[Candidate], *, goal: int, rises: bool
) -> Aside:
    """The trip from the path's left end to the pole at `goal`, by each of two neighbours."""
    path, (near, far) = exhibit.path, pair
    left_length, right_length, distance = exhibit.show.deciding(
        [near.length, far.length, path.distance(near.j, far.j)], lambda a, b, d: abs(a - b) < d
    )
    ground = valleys.distance(near.j, far.j, distance)
    trips = [path.by_shortcut(candidate, 0, goal) for candidate in pair]
    first = exhibit.trip(near, trips[0], 0, name=exhibit.by(near), low=True)
    second = exhibit.trip(far, trips[1], 1, name=exhibit.by(far))
    left, right = exhibit.name(near.j, "purple"), exhibit.name(far.j, "green")
    walk = exhibit.board.term(distance, ground, "orange")
    before = exhibit.trip_term(exhibit.show(trips[0].length), first)
    after = exhibit.trip_term(exhibit.show(trips[1].length), second, 1)
    text = say(
        "treewhy-moving-the-end",
        rises=rises,
        left=left,
        right=right,
        walk=walk,
        left_length=left_length,
        right_length=right_length,
        before=before,
        after=after,
    )
    on_foot = path.weights[0] + path.distance(0, goal) + path.weights[goal]
    walking = None
    if is_less(on_foot, max(trip.length for trip in trips)):
        walking = say("treewhy-on-foot", length=exhibit.show(on_foot))
    last = exhibit.tree.name_at(-1)
    return exhibit.board.aside(
        Idea.TRENDS,
        LEMMA[11],
        say("treewhy-rising-title") if rises else say("treewhy-falling-title", last=last),
        sentences(text, walking),
        exhibit.parts(valleys.parts),
        first | second | ground | valleys.points(near.j, far.j),
    )


def level(exhibit: TreeExhibit, chart: SearchChart, candidate: Candidate) -> Aside | None:
    trip = exhibit.path.longest_trips(candidate).get("λ")
    if not trip:
        return None
    marks = exhibit.trip(candidate, trip, prefix="λ = ")
    length = exhibit.trip_term(exhibit.show(trip.length), marks)
    return exhibit.board.aside(
        Idea.TRENDS,
        LEMMA[11],
        say("treewhy-level-title"),
        say("treewhy-level", length=length, origin=exhibit.name(candidate.i)),
        exhibit.parts(chart.parts),
        marks,
    )


def five_trips(exhibit: TreeExhibit, candidate: Candidate) -> Aside:
    i, j = candidate.i, candidate.j
    first, last = exhibit.name(0), exhibit.name(-1)
    return exhibit.board.aside(
        Idea.FIVE_TRIPS,
        LEMMA[11],
        say("treewhy-letters-title"),
        say("treewhy-letters", shortcut=exhibit.link(candidate), first=first, last=last),
        exhibit.parts(),
        exhibit.tree.zones(i, j) | exhibit.tree.arc(candidate, State.ARC, State.TEXT),
    )


def whole_curves(exhibit: TreeExhibit, chart: SearchChart) -> Aside:
    board, trends = exhibit.board, chart.trends
    text = say(
        "treewhy-curves",
        falling=board.span(trends["falling"], "blue"),
        rising=board.span(trends.get("rising", ()), "orange"),
        delta=board.span(trends["Δ"], "purple"),
    )
    return board.aside(
        Idea.STEERING, LEMMA[11], say("treewhy-curves-title"), text, exhibit.parts(chart.parts)
    )


def one_probe(exhibit: TreeExhibit, candidate: Candidate) -> Aside:
    text = say("treewhy-probe", shortcut=exhibit.link(candidate))
    return Aside(Idea.THE_SEARCH, THEOREM[1], say("treewhy-probe-title"), text)


def pruning_is_needed(exhibit: TreeExhibit, rows: Sequence[Row]) -> Aside | None:
    """Shown in the first row whose trends turn the wrong way without it."""
    pruned = [row for row in rows if len(row.survivors) < len(row.candidates)]
    for row in pruned[:_MOST_ROWS_TRIED]:
        if aside := _zigzag(exhibit, row):
            return aside
    return None


class _WrongTurn(NamedTuple):
    size: Length
    trend: str
    left: int
    right: int
    before: Length
    after: Length


def _zigzag(exhibit: TreeExhibit, row: Row) -> Aside | None:
    functions = {c.j: exhibit.path.five_functions(c) for c in row.candidates[:_MOST_UNPRUNED]}
    turns = [
        _WrongTurn(abs(after - before), trend, left, right, before, after)
        for trend in ("falling", "rising")
        for (left, before), (right, after) in pairwise(trend_values(functions, trend).items())
        if (is_less(before, after) if trend == "falling" else is_less(after, before))
    ]
    if not turns:
        return None
    turn, caption = max(turns), say("treewhy-prune-chart", row=row.i + 1)
    chart = SearchChart(exhibit.axis, functions, caption, titled=False)
    before, after = exhibit.show.deciding([turn.before, turn.after], lambda a, b: a != b)
    marks = chart.turn(turn.left, turn.before, before) | chart.turn(turn.right, turn.after, after)
    text = say(
        "treewhy-prune",
        row=row.i + 1,
        left=exhibit.name(turn.left),
        right=exhibit.name(turn.right),
        trend=turn.trend,
        last=exhibit.name(-1),
        turn=exhibit.board.span(marks, "purple"),
        before=before,
        after=after,
    )
    marks |= {exhibit.tree.at(place): State.SPINE_VERTEX for place in range(len(exhibit.tree.xs))}
    marks |= {exhibit.tree.at(row.i): State.CURRENT}
    title = say("treewhy-prune-title")
    return exhibit.board.aside(
        Idea.TRENDS, LEMMA[11], title, text, exhibit.parts(chart.parts), marks
    )


def every_row(row: Row) -> Aside:
    text = say("treewhy-rows", probes=len(row.probed()), shortcuts=len(row.candidates))
    return Aside(Idea.THE_SEARCH, THEOREM[2], say("treewhy-rows-title"), text)


def all_the_work(exhibit: TreeExhibit, rows: Sequence[Row]) -> Aside:
    probes, pairs = sum(len(row.probed()) for row in rows), math.comb(len(exhibit.tree.names), 2)
    text = say("treewhy-work", probes=probes, pairs=pairs)
    return Aside(Idea.THE_COST, THEOREM[2], say("treewhy-work-title"), text)
