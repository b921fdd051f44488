"""What a worksheet asks, and its key. exports/worksheets.py puts them on paper."""

from __future__ import annotations

from dataclasses import dataclass, replace
from random import Random
from typing import NamedTuple

from explorer.drawing import shapes
from explorer.drawing.scene import LEFT, NOTE, WIDTH, Girth, Layer, Part
from explorer.drawing.styles import STACKED, State
from explorer.drawing.survivors import survivor_marks
from explorer.drawing.valleys import Valleys
from explorer.instances.instance import Instance
from explorer.lessons.lesson import Lesson
from explorer.lessons.storyboard import Storyboard
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.trace import trace_search
from explorer.lessons.unicycle.exhibit import CycleExhibit, survivors_in
from explorer.practice.random_graphs import cycle_with_trees, path_of_poles
from explorer.text import listing
from solver import events
from solver.errors import InputError
from solver.generators import MAX_SEED
from solver.shortcut.paper import RISING

MAX_VARIANTS = 1000
_GRID_HEIGHT, _GRID_LENGTH = 12, 20


@dataclass(frozen=True)
class Task:
    text: str
    answer: str
    marked: dict[str, str | int]  # what is marked of it, by its column in the key's table
    lines: int = 1  # of room to write
    figure: tuple[int, int] | None = None  # its step on the sheet, and in the key
    height: float = 0  # of the figure, in points
    scale: float = 0.62  # of its letters


class Page(NamedTuple):
    title: str
    instance: Instance
    figures: Lesson
    tasks: list[Task]


def check_variants(variants: int, seed: int) -> None:
    if not 1 <= variants <= MAX_VARIANTS:
        raise InputError(f"There can be from 1 to {MAX_VARIANTS:,} variants, not {variants}.")
    if not 0 <= seed <= MAX_SEED:
        raise InputError(f"The seed must be a whole number from 0 to 2⁵³ − 1, not {seed}.")


def write_sheet(seed: int, variant: int) -> tuple[Page, Page]:
    random = Random(f"worksheet {seed} {variant}")
    return cycle_page(random), tree_page(random)


def _page(title: str, instance: Instance, board: Storyboard, tasks: list[Task]) -> Page:
    return Page(title, instance, board.figures(title), tasks)


def _grid(part: Part, across: int, ys: dict[int, float]) -> None:
    """Squared paper, one line to a unit, so that a slope of 1 runs through its corners."""
    top, bottom = min(ys.values()), max(ys.values())
    lines: list[tuple[float, ...]] = [(0, y, WIDTH, y) for y in ys.values()]
    lines += [(WIDTH * k / across, top, WIDTH * k / across, bottom) for k in range(across + 1)]
    part.draw("paper", shapes.segments(lines), Layer.BACK, State.GRID)
    for value in list(ys)[2::2]:
        placing = NOTE._replace(turns=1, size=13)
        part.write(
            "scale", (0, ys[value]), str(value), LEFT, placing, State.MUTED_TEXT, girth=Girth(7)
        )


def cycle_page(random: Random) -> Page:
    while True:
        instance, trace = cycle_with_trees(random, 7, 4), list[events.Event]()
        result, graph = instance.solve(trace.append), instance.graph
        lap = trace[: trace.index(events.HalfScanStarted())]
        moves = [e for e in lap if isinstance(e, events.Decision)]
        within_reach = all(move.top is None or move.distance is not None for move in moves)
        if len(set(map(type, moves))) == 3 and within_reach and len(survivors_in(trace)) >= 3:
            break
    exhibit, survivors = CycleExhibit(instance, instance.spine(), _GRID_HEIGHT), survivors_in(trace)
    board, ring, skyline, name = exhibit.board, exhibit.ring, exhibit.skyline, exhibit.ring.name_at
    ring.show_spine()
    low = replace(skyline.first_lap.panel, margins=(31, 40, 28))  # paper is short of height
    skyline.first_lap.panel = skyline.wrapped.panel = low
    _grid(
        skyline.first_lap,
        int(sum(exhibit.spine.lengths)),
        {h: skyline.y(h) for h in range(_GRID_HEIGHT + 1)},
    )
    way = list(map(list(graph).index, result.path))  # type: ignore[union-attr]  # a cycle's has one
    tree_figures = (
        board.still("", ring.parts(folded=False), ring.all_lengths()),
        board.still("", ring.parts(folded=False), ring.all_lengths() | ring.longest(way)),
    )
    blank = board.still("", exhibit.flat_parts)
    exhibit.scene.keep(survivor_marks(skyline, exhibit.places, survivors))
    drawn = board.still("", [skyline.first_lap, skyline.wrapped])

    words = {events.Pushed: "push", events.Popped: "pop", events.Discarded: "discard"}
    told = ", ".join(
        f"{words[type(m)]} {name(m.top if isinstance(m, events.Popped) else m.place)}"
        for m in moves
    )
    (across, a, b), inside = next(
        (e.across, e.inside) for e in trace if isinstance(e, events.Concluded)
    )
    total = exhibit.show.sum([exhibit.weights[a], exhibit.cycle.distance(a, b), exhibit.weights[b]])
    weights = ", ".join(f"{name(p)} {exhibit.weights[p]}" for p in exhibit.places)
    diameter = max(across, inside.length)
    tasks = [
        Task(
            "The weight of a cycle vertex is its distance to the farthest vertex of its tree, or 0 "
            "if it has none. Give each weight.",
            f"{weights}.",
            {"weights": weights},
            figure=tree_figures,
            height=290,
            scale=0.5,
        ),
        Task(
            "Stand a pole of that height at each vertex, with a roof that falls by 1 for each "
            "unit of distance and goes on across the cut. A pole strictly under another's roof "
            "is dominated. Which poles survive?",
            f"{listing(survivors, name, 9)}.",
            {"surviving poles": ", ".join(map(name, survivors))},
            figure=(blank, drawn),
            height=160,
        ),
        Task(
            "Run one lap of the stack from A. Pop the top while it is under the new pole's roof. "
            "Then discard the new pole if it is under the top's roof, and else push it. List the "
            "moves.",
            f"{told}.",
            {"moves": told},
            lines=2,
        ),
        Task(
            "A trip goes down one pole, the shorter way round, and up another. How long is the "
            "longest? How long is the longest trip within one tree, and is that longer? Give the "
            "diameter.",
            f"{name(a)} to {name(b)}: {total}. The longest within a tree is {inside.length}. "
            f"The diameter is {diameter}.",
            {
                "longest between trees": int(across),
                "longest within a tree": int(inside.length),
                "is that longer": "yes" if inside.length > across else "no",
                "diameter": int(diameter),
            },
            lines=2,
        ),
    ]
    return _page("The diameter of a unicycle graph", instance, board, tasks)


def tree_page(random: Random) -> Page:
    while True:
        instance = path_of_poles(random, 7)
        trace = trace_search(instance)
        row, weights = trace.rows[0], trace.spine.weights()
        off_path = [c for c in row.candidates if c.y not in trace.spine.vertices]
        moves = {type(decision) for decision in row.decisions}
        if (
            len(moves) == 3
            and len(row.survivors) >= 3
            and off_path
            and sum(map(bool, weights)) >= 2
        ):
            exhibit, probe = TreeExhibit.weighed(instance, trace.spine), row.rounds[0].probes[0]
            values = sorted(exhibit.path.five_functions(probe.candidate).values())
            if values[-1] > values[-2] and probe.candidate.j > 1:  # so that one answer is right
                break
    board, tree, name = exhibit.board, exhibit.tree, exhibit.tree.name_at
    edges = {c.j: exhibit.edges_between(0, c.j) for c in row.candidates}
    offered = [
        f"{tree.names[y]} {legs[1]}" for each in edges.values() for (_, y), legs in each.items()
    ]
    opened = board.still("", exhibit.parts(folded=False), tree.all_lengths())

    valleys = Valleys(exhibit.axis, row.candidates, (0, _GRID_LENGTH))
    _grid(
        valleys.part,
        int(sum(trace.spine.lengths)),
        {k: valleys.y(k) for k in range(_GRID_LENGTH + 1)},
    )
    unplotted = {key: State.HIDDEN for c in row.candidates for key in valleys.looks(c.j, STACKED)}
    blank = board.still("", valleys.parts, unplotted)
    valleys.show_survivors(row.survivors)
    drawn = board.still("", valleys.parts)

    c, rises = probe.candidate, probe.function in RISING
    trip = exhibit.path.longest_trips(c)[probe.function]
    bare = board.still("", exhibit.parts(), tree.arc(c, State.ARC, State.HIDDEN))
    travelled = board.still("", exhibit.parts(), exhibit.trip(c, trip))
    lengths = ", ".join(f"{name(each.j)} {each.length}" for each in row.candidates)
    functions, side = exhibit.path.five_functions(c), "left" if rises else "right"
    to_last = max(length for function, length in functions.items() if function not in RISING)
    on_the_left = max(length for function, length in functions.items() if function in RISING)
    tasks = [
        Task(
            f"New edges from A have these lengths: to {', '.join(offered)}. The shortcut to a path "
            "vertex is the cheapest way there by one new edge into its subtree, and up. Give the "
            "length of each shortcut.",
            f"{lengths}.",
            {"shortcuts": lengths},
            figure=(opened, opened),
            height=125,
        ),
        Task(
            "Plot each length, with a valley that rises by 1 for each unit of distance. A point "
            "in or on another's valley is dominated. Which shortcuts survive?",
            f"Those to {listing(row.survivors, name, 9)}.",
            {"surviving shortcuts": ", ".join(map(name, row.survivors))},
            figure=(blank, drawn),
            height=215,
        ),
        Task(
            f"Add the shortcut {exhibit.title(c)}, with your length from above. How long is the "
            f"longest trip to {name(-1)}, and the longest with both ends left of {name(c.j)}? Mark "
            "the longer one. As the shortcut's end moves right over the survivors, the first never "
            f"grows and the second never shrinks. On which side of {name(c.j)} can a better "
            "survivor be?",
            f"To {name(-1)}: {to_last}. Left of {name(c.j)}: {on_the_left}. "
            f"From {name(trip.start)} to {name(trip.end)}, with their poles: {exhibit.sum_of(trip)}. "
            f"Only to the {side}.",
            {
                "longest to the end": int(to_last),
                "longest on the left": int(on_the_left),
                "longest with the shortcut": int(trip.length),
                "side": side,
            },
            lines=2,
            figure=(bare, travelled),
            height=150,
        ),
    ]
    return _page("The best shortcut", instance, board, tasks)
