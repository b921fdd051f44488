"""Why each step of Theorem 1 is right, with the graph's own trips and numbers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

from explorer.drawing.styles import CURRENT, TOP
from explorer.lessons.in_paper import LEMMA, THEOREM
from explorer.lessons.lesson import Aside, Idea
from explorer.lessons.unicycle.exhibit import CycleExhibit
from explorer.text import say, sentences


def every_pair(exhibit: CycleExhibit) -> Aside:
    size = len(exhibit.ring.names)
    text = say("cyclewhy-pairs", vertices=size, pairs=math.comb(size, 2))
    return exhibit.board.aside(Idea.THE_PROBLEM, THEOREM[1], say("cyclewhy-pairs-title"), text)


# These need nothing from the graph.
THE_CYCLE = Aside(Idea.POLES, THEOREM[1], say("cyclewhy-cycle-title"), say("cyclewhy-cycle"))
DEEPEST_ONLY = Aside(Idea.POLES, THEOREM[1], say("cyclewhy-weight-title"), say("cyclewhy-weight"))
A_STACK = Aside(Idea.THE_STACK, LEMMA[3], say("cyclewhy-stack-title"), say("cyclewhy-stack"))
IN_A_TREE = Aside(Idea.POLES, THEOREM[1], say("cyclewhy-inside-title"), say("cyclewhy-inside"))


def may_go(exhibit: CycleExhibit, winner: int, loser: int) -> Aside:
    """The third pole lies on the winner's side, where the trip to the winner walks less."""
    board, size = exhibit.board, len(exhibit.places)
    title = say("cyclewhy-drop-title", loser=exhibit.ring.name_at(loser))
    tall, short = exhibit.name(winner, "green"), exhibit.name(loser, "purple")
    if size == 2:
        return board.aside(
            Idea.ROOFS, LEMMA[1], title, say("cyclewhy-drop-of-two", winner=tall, loser=short)
        )
    away = 1 if exhibit.cycle.in_counterclockwise_half(winner, of=loser) else -1
    third = next(x for x in ((winner - away) % size, (winner + away) % size) if x != loser)
    to_loser, marks = exhibit.trip(third, loser)
    to_winner, more = exhibit.trip(third, winner, lane=1)
    climb, walk = exhibit.show.ordered(
        exhibit.weights[winner] - exhibit.weights[loser],
        exhibit.cycle.distance(winner, loser),
        differ=True,
    )
    text = say(
        "cyclewhy-drop",
        third=exhibit.name(third),
        loser=short,
        to_loser=to_loser,
        winner=tall,
        to_winner=to_winner,
        walk=walk,
        climb=climb,
    )
    roof = exhibit.skyline.whole_roof(winner, TOP)
    return board.aside(Idea.ROOFS, LEMMA[1], title, text, exhibit.parts(), marks | more | roof)


def top_only(exhibit: CycleExhibit, stack: Sequence[int], laps: dict[int, int]) -> Aside:
    title, board, skyline = say("cyclewhy-top-title"), exhibit.board, exhibit.skyline
    if len(stack) < 2 or not exhibit.cycle.in_counterclockwise_half(stack[-2], of=stack[-1]):
        return board.aside(Idea.THE_STACK, LEMMA[3], title, say("cyclewhy-top-in-general"))
    below, top = stack[-2:]
    below_lap, top_lap = laps.get(below, 0), laps.get(top, 0)
    below_height, top_height, distance = exhibit.show.deciding(
        [exhibit.weights[below], exhibit.weights[top], exhibit.behind(below, top)],
        lambda a, b, apart: abs(a - b) <= apart,
    )
    ground = skyline.distance(skyline.x(below, below_lap), skyline.x(top, top_lap), distance)
    text = say(
        "cyclewhy-top",
        top=exhibit.name(top, "blue", top_lap),
        below=exhibit.name(below, "blue", below_lap),
        top_height=top_height,
        below_height=below_height,
        distance=board.term(distance, ground, "orange"),
    )
    roof = skyline.whole_roof(below, TOP, below_lap)
    return board.aside(Idea.THE_STACK, LEMMA[3], title, text, exhibit.parts(), ground | roof)


def half_a_lap(exhibit: CycleExhibit) -> Aside:
    board, skyline, last = exhibit.board, exhibit.skyline, exhibit.places[-1]
    half = exhibit.show(exhibit.half)
    start, end = skyline.x(last), skyline.x(last) + skyline.x(0, 1) / 2
    reach = skyline.distance(start, end, say("picture-reach", length=half))
    return board.aside(
        Idea.SECOND_SCAN,
        LEMMA[3],
        say("cyclewhy-half-title"),
        say(
            "cyclewhy-half",
            half=board.term(half, reach, "orange"),
            last=exhibit.name(last, "orange"),
        ),
        [*exhibit.ring.parts(folded=True), skyline.first_lap, skyline.wrapped, skyline.second_lap],
        reach | exhibit.looks(last, CURRENT, 0) | exhibit.ring.opposite(last),
    )


def second_scan(exhibit: CycleExhibit, missed: tuple[int, int] | None) -> Aside:
    """`missed` is a winner and a loser that only the second scan compares."""
    title, board = say("cyclewhy-again-title"), exhibit.board
    if not missed:
        return board.aside(Idea.SECOND_SCAN, LEMMA[3], title, say("cyclewhy-again-in-general"))
    winner, loser = missed
    winner_lap, loser_lap = int(winner < loser), int(loser < winner)
    distance = exhibit.cycle.distance(winner, loser)
    low, high, apart = exhibit.show.deciding(
        [exhibit.weights[loser], exhibit.weights[winner], distance], lambda a, b, d: a < b - d
    )
    cover = exhibit.skyline.cover(
        (winner, winner_lap), (loser, loser_lap), distance, f"{high} − {apart}", CURRENT
    )
    text = say(
        "cyclewhy-again",
        loser=exhibit.name(loser, "blue", loser_lap),
        winner=exhibit.name(winner, "orange", winner_lap),
        inequality=board.term(f"{low} < {high} − {apart}", cover, "orange"),
    )
    roof = exhibit.skyline.whole_roof(winner, CURRENT, winner_lap)
    return board.aside(Idea.SECOND_SCAN, LEMMA[3], title, text, exhibit.parts(), roof | cover)


def the_exception(
    exhibit: CycleExhibit, survivors: Sequence[int], winner: int, loser: int
) -> Aside:
    """`winner` dominates `loser`."""
    tall, short = exhibit.name(winner), exhibit.name(loser, "purple")
    to_loser, marks = exhibit.trip(winner, loser)
    opening = say("cyclewhy-exception", loser=short, winner=tall, total=to_loser)
    other = next((place for place in survivors if place != winner), None)
    if other is None:
        ending = say("cyclewhy-exception-holds", winner=tall)
    else:
        to_other, more = exhibit.trip(winner, other, lane=1)
        marks |= more
        partner = exhibit.name(other, "green")
        ending = say("cyclewhy-exception-fails", winner=tall, other=partner, total=to_other)
    title, text = say("cyclewhy-exception-title"), sentences(opening, ending)
    return exhibit.board.aside(Idea.ROOFS, LEMMA[4], title, text, exhibit.parts(), marks)


def two_partners(exhibit: CycleExhibit, survivors: Sequence[int], u: int) -> Aside:
    """Shown on the last two survivors before the point opposite u, or else the last two after."""
    title, cycle, k = say("cyclewhy-partners-title"), exhibit.cycle, survivors.index(u)
    others = [*survivors[k + 1 :], *survivors[:k]]
    ahead = [v for v in others if cycle.in_counterclockwise_half(u, of=v)]
    behind = [v for v in others[::-1] if cycle.in_counterclockwise_half(v, of=u)]
    neighbours = [*pairwise(behind), *pairwise(ahead)]
    if not neighbours:
        return exhibit.board.aside(
            Idea.TWO_PARTNERS, LEMMA[5], title, say("cyclewhy-partners-in-general")
        )
    near, far = neighbours[-1]
    to_near, marks = exhibit.trip(u, near)
    to_far, more = exhibit.trip(u, far, lane=1)
    text = say(
        "cyclewhy-partners",
        pole=exhibit.name(u, "orange"),
        near=exhibit.name(near, "purple"),
        to_near=to_near,
        far=exhibit.name(far, "green"),
        to_far=to_far,
        gain=exhibit.show(cycle.distance(near, far)),
    )
    marks |= more | exhibit.ring.opposite(u) | exhibit.looks(u, CURRENT, 0)
    return exhibit.board.aside(Idea.TWO_PARTNERS, LEMMA[5], title, text, exhibit.parts(), marks)


def linear_time(exhibit: CycleExhibit, comparisons: int) -> Aside:
    text = say("cyclewhy-linear", comparisons=comparisons, poles=len(exhibit.places))
    return exhibit.board.aside(Idea.THE_COST, THEOREM[1], say("cyclewhy-linear-title"), text)
