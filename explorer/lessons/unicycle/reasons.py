"""Why each step of Theorem 1 is right, with the graph's own trips and numbers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

from explorer.drawing.styles import CURRENT, TOP
from explorer.lessons.lesson import Aside, Idea
from explorer.lessons.unicycle.exhibit import CycleExhibit
from explorer.text import count, say


def every_pair(exhibit: CycleExhibit) -> Aside:
    size = len(exhibit.ring.names)
    return exhibit.board.aside(
        Idea.THE_PROBLEM,
        "Why not try every pair?",
        f"These {size} vertices make {count(math.comb(size, 2), 'pair')}, and twice the vertices "
        "make four times as many. With just one cycle, a few passes over the vertices are enough.",
    )


def the_cycle(exhibit: CycleExhibit) -> Aside:
    return exhibit.board.aside(
        Idea.POLES,
        "Why the cycle?",
        "Inside a tree there is only one way to go. A trip from one tree to another has a single "
        "choice: which way round the cycle. So all that is hard happens there.",
    )


def deepest_only(exhibit: CycleExhibit) -> Aside:
    return exhibit.board.aside(
        Idea.POLES,
        "Why one number for a tree?",
        "Every trip into a tree passes its cycle vertex. From there the longest one goes to the "
        "deepest vertex, wherever it came from. The rest of the tree adds nothing.",
    )


def may_go(exhibit: CycleExhibit, winner: int, loser: int) -> Aside:
    """The third pole lies on the winner's side, where the trip to the winner walks less."""
    board, size, title = (
        exhibit.board,
        len(exhibit.places),
        f"Why may {exhibit.ring.name_at(loser)} go?",
    )
    tall, short = exhibit.name(winner, "green"), exhibit.name(loser, "purple")
    if size == 2:
        text = f"Only the trip between {tall} and {short} is left, and the last step will try it."
        return board.aside(Idea.ROOFS, title, text)
    away = 1 if exhibit.cycle.in_counterclockwise_half(winner, of=loser) else -1
    third = next(x for x in ((winner - away) % size, (winner + away) % size) if x != loser)
    to_loser, marks = exhibit.trip(third, loser)
    to_winner, more = exhibit.trip(third, winner, lane=1)
    climb, walk = exhibit.show.ordered(
        exhibit.weights[winner] - exhibit.weights[loser],
        exhibit.cycle.distance(winner, loser),
        differ=True,
    )
    return board.aside(
        Idea.ROOFS,
        title,
        f"Start at any third pole, say {exhibit.name(third)}. The trip up {short} is {to_loser}, and "
        f"the trip up {tall} is {to_winner}. That one is always longer: it walks at most {walk} "
        f"less, and climbs {climb} more.",
        exhibit.parts(),
        marks | more | exhibit.skyline.whole_roof(winner, TOP),
    )


def top_only(exhibit: CycleExhibit, stack: Sequence[int], laps: dict[int, int]) -> Aside:
    title, board = "Why only the top?", exhibit.board
    if len(stack) < 2 or not exhibit.cycle.in_counterclockwise_half(stack[-2], of=stack[-1]):
        return board.aside(
            Idea.THE_STACK,
            title,
            "No pole on the stack is under another's roof. So a roof that covers a farther one "
            "passes over each nearer one first, and the top is the nearest.",
        )
    (far, near), weights = stack[-2:], exhibit.weights
    far_lap, near_lap = laps.get(far, 0), laps.get(near, 0)
    a, b, d = exhibit.show.deciding(
        [weights[far], weights[near], exhibit.behind(far, near)], lambda a, b, d: abs(a - b) <= d
    )
    ground = exhibit.skyline.distance(
        exhibit.skyline.x(far, far_lap), exhibit.skyline.x(near, near_lap), d
    )
    lower, top = exhibit.name(far, "blue", far_lap), exhibit.name(near, "blue", near_lap)
    return board.aside(
        Idea.THE_STACK,
        title,
        f"Below {top} on the stack is {lower}. Their heights, {b} and {a}, differ by no more than "
        f"the {board.term(d, ground, 'orange')} between them. So a roof from the right that covers "
        f"{lower} is higher still at {top}, and covers that first.",
        exhibit.parts(),
        ground | exhibit.skyline.whole_roof(far, TOP, far_lap),
    )


def skyline_so_far(exhibit: CycleExhibit) -> Aside:
    return exhibit.board.aside(
        Idea.THE_STACK,
        "Why a stack?",
        "It holds the skyline so far, from left to right. A new pole can cover only the nearest "
        "ones, which are on top. A popped pole never returns, so all the pops together take no "
        "longer than the pushes.",
    )


def half_a_lap(exhibit: CycleExhibit) -> Aside:
    board, skyline, last = exhibit.board, exhibit.skyline, exhibit.places[-1]
    half = exhibit.show(exhibit.half)
    reach = skyline.distance(
        skyline.x(last), skyline.x(last) + skyline.x(0, 1) / 2, say("picture-reach", length=half)
    )
    return board.aside(
        Idea.SECOND_SCAN,
        "Why is half a lap enough?",
        "Distance is the shorter way round, so no roof reaches farther than half the cycle, "
        f"{board.term(half, reach, 'orange')}. Even from the last pole, "
        f"{exhibit.name(last, 'orange')}, that ends within half a lap of the cut.",
        [*exhibit.ring.parts(folded=True), skyline.first_lap, skyline.wrapped, skyline.second_lap],
        reach | exhibit.looks(last, CURRENT, 0) | exhibit.ring.opposite(last),
    )


def second_scan(exhibit: CycleExhibit, missed: tuple[int, int] | None) -> Aside:
    """`missed` is a winner and a loser that only the second scan compares."""
    title, board = "Why a second scan?", exhibit.board
    if not missed:
        return board.aside(
            Idea.SECOND_SCAN,
            title,
            "The cut is only where we began. The poles on either side of it are neighbours on the "
            "cycle, and the first lap never compared them that way round.",
        )
    winner, loser = missed
    winner_lap, loser_lap = int(winner < loser), int(loser < winner)
    distance = exhibit.cycle.distance(winner, loser)
    low, high, d = exhibit.show.deciding(
        [exhibit.weights[loser], exhibit.weights[winner], distance], lambda a, b, d: a < b - d
    )
    cover = exhibit.skyline.cover(
        (winner, winner_lap), (loser, loser_lap), distance, f"{high} − {d}", CURRENT
    )
    return board.aside(
        Idea.SECOND_SCAN,
        title,
        f"{exhibit.name(loser, 'blue', loser_lap)} is still on the stack. But across the cut it "
        f"stands under the roof of {exhibit.name(winner, 'orange', winner_lap)}: "
        f"{board.term(f'{low} < {high} − {d}', cover, 'orange')}. The first lap never compared "
        "them that way round.",
        exhibit.parts(),
        exhibit.skyline.whole_roof(winner, CURRENT, winner_lap) | cover,
    )


def the_exception(
    exhibit: CycleExhibit, survivors: Sequence[int], winner: int, loser: int
) -> Aside:
    """`winner` dominates `loser`."""
    tall, short = exhibit.name(winner), exhibit.name(loser, "purple")
    to_loser, marks = exhibit.trip(winner, loser)
    opening = f"Dropping {short} said nothing of its trip to {tall} itself, {to_loser}."
    if (other := next((place for place in survivors if place != winner), None)) is None:
        ending = (
            f"Any other survivor would be a better partner for {tall}, but there is none. So a "
            "dominated vertex ends the farthest pair exactly when one pole survives alone."
        )
    else:
        to_other, more = exhibit.trip(winner, other, lane=1)
        marks |= more
        ending = (
            f"But any other survivor is a better partner for {tall}: {exhibit.name(other, 'green')} "
            f"gives {to_other}. Only a lone survivor needs the dominated poles."
        )
    return exhibit.board.aside(
        Idea.ROOFS, "Is there an exception?", f"{opening} {ending}", exhibit.parts(), marks
    )


def two_partners(exhibit: CycleExhibit, survivors: Sequence[int], u: int) -> Aside:
    """Shown on the last two survivors before the point opposite u, or else the last two after."""
    title, cycle, k = "Why only two partners?", exhibit.cycle, survivors.index(u)
    others = [*survivors[k + 1 :], *survivors[:k]]
    ahead = [v for v in others if cycle.in_counterclockwise_half(u, of=v)]
    behind = [v for v in others[::-1] if cycle.in_counterclockwise_half(v, of=u)]
    if not (steps := [*pairwise(behind), *pairwise(ahead)]):
        return exhibit.board.aside(
            Idea.TWO_PARTNERS,
            title,
            "No survivor is under another's roof, so moving on to the next one adds at least as "
            "much distance as it loses in height. That holds up to the opposite point, from either "
            "side.",
        )
    near, far = steps[-1]
    to_near, marks = exhibit.trip(u, near)
    to_far, more = exhibit.trip(u, far, lane=1)
    gain = exhibit.show(cycle.distance(near, far))
    return exhibit.board.aside(
        Idea.TWO_PARTNERS,
        title,
        f"From {exhibit.name(u, 'orange')}, the trip to {exhibit.name(near, 'purple')} is {to_near}. "
        f"Moving on to {exhibit.name(far, 'green')} adds {gain} of distance and cannot lose more in "
        f"height, or one would be under the other's roof: {to_far}. So go on up to the opposite "
        "point.",
        exhibit.parts(),
        marks | more | exhibit.ring.opposite(u) | exhibit.looks(u, CURRENT, 0),
    )


def inside_a_tree(exhibit: CycleExhibit) -> Aside:
    return exhibit.board.aside(
        Idea.POLES,
        "Why look inside the trees?",
        "A pole keeps only the deepest branch of its tree. Two branches of one tree can make a "
        "longer trip that never goes round the cycle. Stripping the leaves measured those too.",
    )


def linear_time(exhibit: CycleExhibit, comparisons: int) -> Aside:
    return exhibit.board.aside(
        Idea.THE_COST,
        "Why linear time?",
        f"The scans made {count(comparisons, 'comparison')} for {len(exhibit.places)} poles: each "
        "one either pops a pole or ends a turn, and no pole has more than two turns. In the sweep "
        "the partners only move forward.",
    )
