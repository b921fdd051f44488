"""What a worksheet asks, and its key. worksheets.py puts them on paper."""

from __future__ import annotations

from dataclasses import dataclass, replace
from random import Random
from typing import NamedTuple

from explorer.classroom.sheets.problems import (
    GRID_HEIGHT,
    CycleProblem,
    TreeProblem,
    draw_cycle_problem,
    draw_tree_problem,
)
from explorer.drawing import shapes
from explorer.drawing.scene import LEFT, NOTE, WIDTH, Girth, Layer, Part
from explorer.drawing.styles import STACKED, State
from explorer.drawing.survivors import survivor_marks
from explorer.drawing.valleys import Valleys
from explorer.instances.instance import Instance
from explorer.lessons.lesson import Lesson
from explorer.text import Message, Text, WordedError, listed, say, with_commas
from solver import events
from solver.generators import MAX_SEED
from solver.shortcut.paper import RISING

MAX_VARIANTS = 1000
_GRID_LENGTH = 20  # no shortcut is longer


@dataclass(frozen=True)
class Task:
    text: Text
    answer: Text
    marked: dict[str, Text | int]  # by column of the key's table, whose names programs rely on
    lines: int = 1  # of room to write
    figure: tuple[int, int] | None = None  # its step on the sheet, and in the key
    height: float = 0  # of the figure, in points
    scale: float = 0.62  # of its letters


class SheetPage(NamedTuple):
    title: Text
    instance: Instance
    figures: Lesson
    tasks: list[Task]


def check_variants(variants: int, seed: int) -> None:
    if not 1 <= variants <= MAX_VARIANTS:
        raise WordedError(say("worksheet-too-many", most=MAX_VARIANTS, given=str(variants)))
    if not 0 <= seed <= MAX_SEED:
        raise WordedError(say("worksheet-bad-seed", given=str(seed)))


def write_sheet(seed: int, variant: int) -> tuple[SheetPage, SheetPage]:
    random = Random(f"worksheet {seed} {variant}")
    return cycle_page(draw_cycle_problem(random)), tree_page(draw_tree_problem(random))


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


def cycle_page(problem: CycleProblem) -> SheetPage:
    instance, exhibit, title = problem.instance, problem.exhibit, say("worksheet-cycle-title")
    weights, survivors = problem.weights(), problem.survivor_names()
    moves = with_commas(_move(problem, move) for move in problem.trace.first_scan)
    tree_figures, plot_figures = _cycle_figures(problem)
    tasks = [
        Task(
            say("worksheet-weights-ask"),
            say("worksheet-weights-key", weights=with_commas(weights)),
            {"weights": ", ".join(weights)},
            figure=tree_figures,
            height=290,
            scale=0.5,
        ),
        Task(
            say("worksheet-poles-ask"),
            say("worksheet-poles-key", survivors=listed(survivors, 9)),
            {"surviving poles": ", ".join(survivors)},
            figure=plot_figures,
            height=160,
        ),
        Task(
            say("worksheet-moves-ask"),
            say("worksheet-moves-key", moves=moves),
            {"moves": moves},
            lines=2,
        ),
        _diameter_task(problem),
    ]
    return SheetPage(title, instance, exhibit.board.figures(title), tasks)


def _cycle_figures(problem: CycleProblem) -> tuple[tuple[int, int], tuple[int, int]]:
    """The graph and the plot, each for the sheet and for the key."""
    exhibit = problem.exhibit
    board, ring, skyline = exhibit.board, exhibit.ring, exhibit.skyline
    ring.show_spine()
    low = replace(skyline.first_lap.panel, margins=(31, 40, 28))  # paper is short of height
    skyline.first_lap.panel = skyline.wrapped.panel = low
    heights = {height: skyline.y(height) for height in range(GRID_HEIGHT + 1)}
    _grid(skyline.first_lap, int(sum(exhibit.spine.lengths)), heights)

    way = problem.trace.longest_way
    graph = board.still("", ring.parts(folded=False), ring.all_lengths())
    measured = board.still("", ring.parts(folded=False), ring.all_lengths() | ring.longest(way))
    blank = board.still("", exhibit.flat_parts)
    exhibit.scene.keep(survivor_marks(skyline, exhibit.places, problem.trace.survivors))
    drawn = board.still("", [skyline.first_lap, skyline.wrapped])
    return (graph, measured), (blank, drawn)


def _move(problem: CycleProblem, move: events.Decision) -> Message:
    name = problem.exhibit.ring.name_at
    if isinstance(move, events.Popped):
        return say("worksheet-pop", name=name(move.top))
    if isinstance(move, events.Discarded):
        return say("worksheet-discard", name=name(move.place))
    return say("worksheet-push", name=name(move.place))


def _diameter_task(problem: CycleProblem) -> Task:
    across, inside = (
        int(problem.trace.ending.across.length),
        int(problem.trace.ending.inside.length),
    )
    start, end, total = problem.longest_across()
    answer = say(
        "worksheet-diameter-key",
        start=start,
        end=end,
        sum=total,
        inside=str(inside),
        diameter=str(problem.diameter),
    )
    marked: dict[str, Text | int] = {
        "longest between trees": across,
        "longest within a tree": inside,
        "is that longer": say("worksheet-is-longer", longer=inside > across),
        "diameter": problem.diameter,
    }
    return Task(say("worksheet-diameter-ask"), answer, marked, lines=2)


def tree_page(problem: TreeProblem) -> SheetPage:
    exhibit, title = problem.exhibit, say("worksheet-tree-title")
    shortcuts, survivors = problem.shortcuts(), problem.survivor_names()
    opened = exhibit.board.still("", exhibit.parts(folded=False), exhibit.tree.all_lengths())
    tasks = [
        Task(
            say("worksheet-shortcuts-ask", edges=with_commas(problem.offered_edges())),
            say("worksheet-shortcuts-key", shortcuts=with_commas(shortcuts)),
            {"shortcuts": ", ".join(shortcuts)},
            figure=(opened, opened),
            height=125,
        ),
        Task(
            say("worksheet-valleys-ask"),
            say("worksheet-valleys-key", survivors=listed(survivors, 9)),
            {"surviving shortcuts": ", ".join(survivors)},
            figure=_valley_figures(problem),
            height=215,
        ),
        _probe_task(problem),
    ]
    return SheetPage(title, exhibit.instance, exhibit.board.figures(title), tasks)


def _valley_figures(problem: TreeProblem) -> tuple[int, int]:
    exhibit, row = problem
    valleys = Valleys(exhibit.axis, row.candidates, (0, _GRID_LENGTH))
    lengths = {length: valleys.y(length) for length in range(_GRID_LENGTH + 1)}
    _grid(valleys.part, int(sum(exhibit.spine.lengths)), lengths)
    unplotted = {key: State.HIDDEN for c in row.candidates for key in valleys.looks(c.j, STACKED)}
    blank = exhibit.board.still("", valleys.parts, unplotted)
    valleys.show_survivors(row.survivors)
    return blank, exhibit.board.still("", valleys.parts)


def _probe_task(problem: TreeProblem) -> Task:
    exhibit, probe = problem.exhibit, problem.row.rounds[0].probes[0]
    board, name, shortcut = exhibit.board, exhibit.tree.name_at, probe.candidate
    trip = exhibit.path.longest_trips(shortcut)[probe.function]
    bare = board.still("", exhibit.parts(), exhibit.tree.arc(shortcut, State.ARC, State.HIDDEN))
    travelled = board.still("", exhibit.parts(), exhibit.trip(shortcut, trip))
    functions = exhibit.path.five_functions(shortcut)
    to_last = max(length for function, length in functions.items() if function not in RISING)
    on_the_left = max(length for function, length in functions.items() if function in RISING)
    side = "left" if probe.function in RISING else "right"
    answer = say(
        "worksheet-probe-key",
        last=name(-1),
        to_last=str(to_last),
        probed=name(shortcut.j),
        on_the_left=str(on_the_left),
        start=name(trip.start),
        end=name(trip.end),
        sum=exhibit.sum_of(trip),
        side=side,
    )
    marked: dict[str, Text | int] = {
        "longest to the end": int(to_last),
        "longest on the left": int(on_the_left),
        "longest with the shortcut": int(trip.length),
        "side": say("worksheet-side", side=side),
    }
    text = say(
        "worksheet-probe-ask",
        shortcut=exhibit.title(shortcut),
        probed=name(shortcut.j),
        last=name(-1),
    )
    return Task(text, answer, marked, lines=2, figure=(bare, travelled), height=150)
