"""The five kinds of trip, by the zones in which they start and end, and how each one changes."""

from __future__ import annotations

from itertools import pairwise

from explorer.course.figures import examples
from explorer.course.figures.runs import weighed
from explorer.course.figures.stops import on_path
from explorer.drawing.charts import TRENDS
from explorer.drawing.path_plot import PathPlot
from explorer.drawing.scene import UP, Girth, Layer
from explorer.drawing.styles import State
from explorer.lessons.lesson import Side, SideEntry
from explorer.lessons.script import PICTURE, Button, Handle, Reply, Script
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.letters import KINDS, trend_of
from explorer.text import say
from solver.events import Candidate, FunctionName


def five_trips() -> Script:
    exhibit, trace = weighed(examples.three_zones())
    ends = trace.rows[2].surviving()[2:]  # with two poles inside, so that all five kinds occur
    shortcut, tree = ends[1], exhibit.tree
    script = Script(say("scene-title-five-trips"), "", start=("α", shortcut.j))
    moving = weighed(exhibit.instance, share=0.64)[0]  # a figure of its own, without the list
    for letter in KINDS:
        _one_kind(script, exhibit, ends, letter)
        _before_and_after(script, moving, ends, letter)
    between_tails = exhibit.path.trip(shortcut, tree.names.index("B"), tree.names.index("H"))
    marks = exhibit.trip(shortcut, between_tails, name=exhibit.between(between_tails))
    marks |= tree.zones(shortcut.i, shortcut.j)
    script.picture("between tails", exhibit.board, exhibit.parts(), marks)
    script.ask(
        say("ask-kind"),
        (PICTURE, "between tails"),
        Reply(say("ask-kind-alpha"), say("ask-kind-alpha-why"), ("α", shortcut.j), is_right=True),
        Reply(say("ask-kind-delta"), say("ask-kind-delta-hint"), ("δ", shortcut.j)),
        Reply(say("ask-kind-lambda"), say("ask-kind-lambda-hint"), ("λ", shortcut.j)),
    )
    return script


def _one_kind(
    script: Script, exhibit: TreeExhibit, ends: list[Candidate], letter: FunctionName
) -> None:
    stops = on_path(exhibit.tree, {end.j: (letter, end.j) for end in ends})
    for shortcut in ends:
        trips, title = exhibit.path.longest_trips(shortcut), exhibit.title(shortcut)
        marks = exhibit.trip(shortcut, trips[letter], prefix=f"{letter} = ")
        rows = (
            SideEntry(name, str(trips[name].length), "longest" if name == letter else "trip")
            for name in KINDS
        )
        text = say(
            "scene-kind",
            letter=letter,
            start=exhibit.name(trips[letter].start),
            end=exhibit.name(trips[letter].end),
            length=exhibit.trip_term(str(trips[letter].length), marks),
        )
        script.add(
            (letter, shortcut.j),
            exhibit.board,
            text,
            exhibit.parts(),
            marks | exhibit.tree.zones(shortcut.i, shortcut.j),
            side=Side(say("scene-side-with", shortcut=title), tuple(rows), is_stack=False),
            handles=[Handle(say("scene-handle-right-end"), stops)],
            buttons=[Button(name, (name, shortcut.j), name == letter) for name in KINDS],
        )


def _before_and_after(
    script: Script, exhibit: TreeExhibit, ends: list[Candidate], letter: FunctionName
) -> None:
    """A view for this letter. It opens on the first move that changes the trip, if one does."""
    plot, view = _plot(exhibit, ends, letter), KINDS[letter].name
    stops = on_path(exhibit.tree, {end.j: (view, end.j) for end in ends[1:]})
    changes = []
    for before, after in pairwise(ends):
        old, new = (exhibit.path.longest_trips(shortcut)[letter] for shortcut in (before, after))
        old_marks = exhibit.trip(before, old, 0, name=say("scene-before-label"), low=True)
        new_marks = exhibit.trip(after, new, 1, name=say("scene-after-label"))
        text = say(
            "scene-move",
            letter=letter,
            before=exhibit.link(before, "purple"),
            old=exhibit.trip_term(str(old.length), old_marks),
            after=exhibit.link(after, "green"),
            new=exhibit.trip_term(str(new.length), new_marks, 1),
        )
        marks = old_marks | new_marks | exhibit.tree.zones(after.i, after.j)
        marks[plot.key("letter", before.j)] = State.PURPLE_TEXT
        marks[plot.key("letter", after.j)] = State.GREEN_TEXT
        handles = [Handle(say("scene-handle-right-end"), stops)]
        parts = exhibit.parts(plot.parts)
        script.add((view, after.j), exhibit.board, text, parts, marks, handles=handles)
        if new.length != old.length:
            changes.append(after)
    script.views[view] = view, (changes or ends[1:])[0].j


def _plot(exhibit: TreeExhibit, ends: list[Candidate], letter: FunctionName) -> PathPlot:
    """One kind of trip along the row. All five share a scale."""
    rows = {c.j: exhibit.path.five_functions(c) for c in ends}
    every = [length for row in rows.values() for length in row.values()]
    plot = PathPlot(exhibit.axis, say("scene-kind-caption", letter=letter), min(every), max(every))
    plot.top, plot.bottom = 34, 190
    values, trend = {j: row[letter] for j, row in rows.items()}, trend_of(letter)
    plot.part.draw(plot.key(trend), plot.curve(values.items()), Layer.EDGES, TRENDS[trend].line)
    for j, value in values.items():
        at = plot.xs[j], plot.y(value)
        plot.part.dot(plot.key("dots"), at, plot.girth, State.POINT)
        plot.part.write(plot.key("letter", j), at, str(value), UP, state=State.TEXT, girth=Girth(7))
    return plot
