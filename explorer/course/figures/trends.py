"""The falling and the rising curve of one row, with pruning and without."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from explorer.course.figures import examples
from explorer.course.figures.runs import weighed
from explorer.course.figures.stops import on_path
from explorer.drawing.charts import TRENDS, SearchChart, trend_values
from explorer.drawing.scene import Highlights
from explorer.drawing.styles import State
from explorer.lessons.script import PICTURE, Button, Handle, Reply, Script
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.steering import LANES, longest_by_trend, search_unpruned
from explorer.lessons.tree.trace import Row
from explorer.text import Text, say, sentences
from solver.events import Candidate, Probe


def trends() -> Script:
    """A moment is named by the kind of its chart, and by the shortcut's right end."""
    exhibit, trace = weighed(examples.a_row_to_search())
    row = trace.rows[0]
    script = Script(say("scene-title-trends"), "", start=("survivors", row.survivors[1]))
    _along_a_row(script, exhibit, row, "survivors")
    climbing, last = _misled(script), row.candidates[-1].j
    _walking_back(script, exhibit, row.surviving())
    script.ask(
        say("ask-falling"),
        script.start,
        Reply(say("ask-falling-shorter"), say("ask-falling-shorter-hint"), ("survivors", last)),
        Reply(say("ask-falling-any"), say("ask-falling-any-hint"), ("unpruned", climbing)),
        Reply(say("ask-falling-saves"), say("ask-falling-saves-why"), script.start, is_right=True),
        Reply(say("ask-falling-all"), say("ask-falling-all-hint"), (PICTURE, "walking back")),
    )
    return script


def _misled(script: Script) -> int:
    """Another row, with pruning and without. Returns an end at which the falling curve goes up."""
    exhibit, trace = weighed(examples.a_row_that_misleads())
    row = trace.rows[0]
    assert row.best
    found = search_unpruned(exhibit.path, row)[0]
    script.views["unpruned"] = "unpruned", found.candidate.j
    switches = {"pruned": script.views["unpruned"], "unpruned": ("pruned", row.best.candidate.j)}
    for kind, other in switches.items():
        switch = Button(say("scene-switch-pruning"), other, kind == "pruned")
        _along_a_row(script, exhibit, row, kind, [switch], found if kind == "unpruned" else None)
    return row.best.candidate.j + 1


def _along_a_row(
    script: Script,
    exhibit: TreeExhibit,
    row: Row,
    kind: str,
    buttons: Sequence[Button] = (),
    misled: Probe | None = None,
) -> None:
    """`misled` is where a search without pruning ends. With it, the chart has all shortcuts."""
    assert row.best
    functions = {c.j: exhibit.path.five_functions(c) for c in row.candidates}
    plotted = [value for trend in TRENDS for value in trend_values(functions, trend).values()]
    ends = row.candidates if misled else row.surviving()
    chart = SearchChart(
        exhibit.axis,
        {end.j: functions[end.j] for end in ends},
        say("scene-trends-caption", pruned=not misled),
        titled=not misled,
        extremes=(min(plotted), max(plotted)),
    )
    stops = on_path(exhibit.tree, {end.j: (kind, end.j) for end in ends})
    for shortcut in ends:
        text, marks = _two_trips(exhibit, shortcut)
        if misled and shortcut.j == misled.candidate.j:
            text = say(
                "scene-misled",
                found=exhibit.link(shortcut, "purple"),
                diameter=str(misled.diameter),
                best=exhibit.link(row.best.candidate, "green"),
                least=str(row.best.diameter),
            )
            marks |= chart.probe(row.best.candidate.j, State.GREEN_POINT, State.GREEN_TEXT)
        script.show(
            (kind, shortcut.j),
            exhibit,
            text,
            marks | chart.probe(shortcut.j, State.PURPLE_POINT, State.PURPLE_TEXT),
            Handle(say("scene-handle-right-end"), stops),
            plot=chart.parts,
            buttons=buttons,
        )


def _walking_back(script: Script, exhibit: TreeExhibit, survivors: Sequence[Candidate]) -> None:
    """The first trip into the cycle that gets longer from one survivor to the next."""
    trip = exhibit.path.trip
    before, after, inside = next(
        (before, after, inside)
        for before, after in pairwise(survivors)
        for inside in range(1, before.j)
        if trip(before, 0, inside).length < trip(after, 0, inside).length
    )
    marks = exhibit.trip(
        before, trip(before, 0, inside), 0, name=say("scene-before-label"), low=True
    )
    marks |= exhibit.trip(after, trip(after, 0, inside), 1, name=say("scene-after-label"))
    script.picture("walking back", exhibit, marks)


def _two_trips(exhibit: TreeExhibit, shortcut: Candidate) -> tuple[Text, Highlights]:
    marks, told = Highlights(), []
    for trend, trip in longest_by_trend(exhibit.path, shortcut).items():
        own = exhibit.trip(shortcut, trip, LANES[trend], name=exhibit.between(trip))
        length = exhibit.trip_term(str(trip.length), own, LANES[trend])
        told.append(say("scene-longest-of-trend", trend=trend, length=length))
        marks |= own
    marks |= exhibit.tree.arc(shortcut, State.ARC, State.STRONG_TEXT)
    diameter = exhibit.board.term(str(exhibit.path.probe(shortcut).diameter), colour="purple")
    return sentences(*told, say("scene-so-delta", diameter=diameter)), marks
