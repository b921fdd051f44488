"""The five kinds of trip, by the zones in which they start and end, and how each one changes."""

from __future__ import annotations

from itertools import pairwise

from explorer.course.figures import examples
from explorer.course.figures.runs import listing, weighed
from explorer.course.figures.stops import on_path
from explorer.drawing.charts import TRENDS
from explorer.drawing.path_plot import PathPlot
from explorer.drawing.scene import UP, Girth, Highlights, Layer
from explorer.drawing.styles import State
from explorer.lessons.script import PICTURE, Button, Handle, Reply, Script
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.letters import KINDS, trend_of
from explorer.text import Text, say, sentences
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
    script.picture("between tails", exhibit, marks)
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
        lengths = {name: trips[name].length for name in KINDS}
        text = say(
            "scene-kind",
            letter=letter,
            start=exhibit.name(trips[letter].start),
            end=exhibit.name(trips[letter].end),
            length=exhibit.trip_term(str(trips[letter].length), marks),
        )
        script.show(
            (letter, shortcut.j),
            exhibit,
            text,
            marks | exhibit.tree.zones(shortcut.i, shortcut.j),
            Handle(say("scene-handle-right-end"), stops),
            side=listing(say("scene-side-with", shortcut=title), lengths, letter),
            buttons=[Button(name, (name, shortcut.j), name == letter) for name in KINDS],
        )


def _before_and_after(
    script: Script, exhibit: TreeExhibit, ends: list[Candidate], letter: FunctionName
) -> None:
    """A view for this letter. It opens before the first move, and so gives no trend away."""
    view, first = KINDS[letter].name, ends[0]
    stops = on_path(exhibit.tree, {end.j: (view, end.j) for end in ends})
    handle = Handle(say("scene-handle-right-end"), stops)
    buttons = [Button(name, (kind.name, first.j), name == letter) for name, kind in KINDS.items()]

    def add(shortcut: Candidate, text: Text, marks: Highlights, plot: PathPlot) -> None:
        marks |= exhibit.tree.zones(shortcut.i, shortcut.j)
        marks[plot.key("letter", shortcut.j)] = State.GREEN_TEXT
        script.show(
            (view, shortcut.j), exhibit, text, marks, handle, plot=plot.parts, buttons=buttons
        )

    trip = exhibit.path.longest_trips(first)[letter]
    marks = exhibit.trip(first, trip, 1, name=exhibit.between(trip))
    length = exhibit.trip_term(str(trip.length), marks, 1)
    text = say(
        "scene-before-moves", letter=letter, shortcut=exhibit.link(first, "green"), length=length
    )
    add(first, text, marks, _plot(exhibit, ends, letter, first.j))
    for before, after in pairwise(ends):
        old, new = (exhibit.path.longest_trips(shortcut)[letter] for shortcut in (before, after))
        old_marks = exhibit.trip(before, old, 0, name=say("scene-before-label"), low=True)
        new_marks = exhibit.trip(after, new, 1, name=say("scene-after-label"))
        move = say(
            "scene-step",
            step=str(exhibit.path.distance(before.j, after.j)),
            change=str(abs(after.length - before.length)),
            grows=after.length > before.length,
        )
        text = say(
            "scene-move",
            letter=letter,
            before=exhibit.link(before, "purple"),
            old=exhibit.trip_term(str(old.length), old_marks),
            after=exhibit.link(after, "green"),
            new=exhibit.trip_term(str(new.length), new_marks, 1),
        )
        plot = _plot(exhibit, ends, letter, after.j)
        marks = old_marks | new_marks | {plot.key("letter", before.j): State.PURPLE_TEXT}
        add(after, sentences(move, text), marks, plot)
    script.views[view] = view, first.j


def _plot(exhibit: TreeExhibit, ends: list[Candidate], letter: FunctionName, last: int) -> PathPlot:
    """One kind of trip along the row, as far as the right end has come. All five share a scale."""
    rows = {c.j: exhibit.path.five_functions(c) for c in ends}
    every = [length for row in rows.values() for length in row.values()]
    plot = PathPlot(exhibit.axis, say("scene-kind-caption", letter=letter), min(every), max(every))
    plot.top, plot.bottom = 34, 190
    values, trend = {j: row[letter] for j, row in rows.items() if j <= last}, trend_of(letter)
    if len(values) > 1:
        curve = plot.curve(values.items())
        plot.part.draw(plot.key(trend), curve, Layer.EDGES, TRENDS[trend].line)
    for j, value in values.items():
        at = plot.xs[j], plot.y(value)
        plot.part.dot(plot.key("dots"), at, plot.girth, State.POINT)
        plot.part.write(plot.key("letter", j), at, str(value), UP, state=State.TEXT, girth=Girth(7))
    return plot
