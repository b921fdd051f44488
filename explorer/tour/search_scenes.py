"""The search of one row, with probes that the student chooses, and then all rows."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from itertools import accumulate

from explorer.drawing.charts import RowsChart, SearchChart
from explorer.drawing.scene import Highlights
from explorer.drawing.styles import State
from explorer.lessons.script import Button, Handle, Reply, Script
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.letters import LONGEST_TRIP, trend_of
from explorer.lessons.tree.steering import LANES, ruled_out
from explorer.lessons.tree.trace import TreeTrace
from explorer.text import Text, say, sentences
from explorer.tour import examples
from explorer.tour.runs import weighed
from explorer.tour.steering import probes_chart
from explorer.tour.stops import on_path
from solver.events import Candidate, Probe
from solver.shortcut.paper import RISING


def the_search() -> Script:
    """A moment of the search is named by the right ends that have been probed, in order."""
    exhibit, trace = weighed(examples.a_row_to_search())
    row, survivors = trace.rows[0], trace.rows[0].surviving()
    script = Script(say("scene-title-search"), "", start=())
    _probing(script, exhibit, probes_chart(exhibit, row), survivors, ())
    _all_rows(script, exhibit, trace)
    script.views |= {
        "middle": (survivors[len(survivors) // 2].j,),
        "rows": ("row", trace.rows[-1].i),
    }
    first, second, *_, last = row.survivors
    assert row.best
    script.ask(
        say("ask-side"),
        (second,),
        Reply(say("ask-side-left"), say("ask-side-left-hint"), (first, second)),
        Reply(
            say("ask-side-right"),
            say("ask-side-right-why"),
            (second, row.best.candidate.j),
            is_right=True,
        ),
        Reply(say("ask-side-last"), say("ask-side-last-hint"), (second, last)),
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
    tree, name = exhibit.tree, tuple(probe.candidate.j for probe in probes)
    marks: Highlights = chart.window(window[0].j, window[-1].j) if window else {}
    marks |= {tree.at(shortcut.j): State.CURRENT for shortcut in window}
    for probe in probes:
        marks |= chart.probe(probe.candidate.j, State.POINT, State.TEXT)
        marks |= ruled_out(chart, probe.candidate.j, [trend_of(probe.function)])
    text: Text = say("scene-window", count=len(window))
    if probes:
        shortcut, diameter, kind = probes[-1].candidate, probes[-1].diameter, probes[-1].function
        trip, lane = exhibit.path.longest_trips(shortcut)[kind], LANES[trend_of(kind)]
        own = exhibit.trip(shortcut, trip, lane, name=LONGEST_TRIP)
        marks |= own
        text = say(
            "scene-one-probe",
            shortcut=exhibit.link(shortcut),
            diameter=exhibit.trip_term(str(diameter), own, lane),
            trend=trend_of(kind),
        )
    buttons = [Button(tree.name_at(shortcut.j), (*name, shortcut.j)) for shortcut in window]
    if not window:
        best = min(probes, key=lambda probe: probe.diameter)
        marks |= chart.probe(best.candidate.j, State.GREEN_POINT, State.GREEN_TEXT)
        text = say(
            "scene-searched",
            probes=len(probes),
            best=exhibit.link(best.candidate, "green"),
            diameter=str(best.diameter),
        )
        buttons = [Button(say("scene-again"), ())]
    picks: dict[int, Hashable] = {exhibit.scene.mark(tree.at(c.j)): (*name, c.j) for c in window}
    script.add(
        name, exhibit.board, text, exhibit.parts(chart.parts), marks, buttons=buttons, picks=picks
    )
    for k, shortcut in enumerate(window):
        probe = exhibit.path.probe(shortcut)
        rest = window[:k] if probe.function in RISING else window[k + 1 :]
        _probing(script, exhibit, chart, rest, (*probes, probe))


def _all_rows(script: Script, exhibit: TreeExhibit, trace: TreeTrace) -> None:
    tree, chart = exhibit.tree, RowsChart(exhibit.axis, exhibit.path.diameter)
    stops = on_path(tree, {row.i: ("row", row.i) for row in trace.rows})
    bars: Highlights = {}
    bests = [row.best for row in trace.rows if row.best]
    for k, probes in enumerate(accumulate(len(row.probed()) for row in trace.rows)):
        found, best = bests[k], min(bests[: k + 1], key=lambda probe: probe.diameter)
        bars |= chart.bar(k, found.diameter, State.POLE, State.POINT, State.TEXT)
        crown = chart.bar(
            best.candidate.i, best.diameter, State.SHORTCUT, State.GREEN_POINT, State.GREEN_TEXT
        )
        trip = exhibit.path.longest_trips(found.candidate)[found.function]
        text = say(
            "scene-row-best",
            found=exhibit.link(found.candidate, "purple"),
            diameter=str(found.diameter),
            best=exhibit.link(best.candidate, "green"),
            least=str(best.diameter),
        )
        work = say("scene-work", probes=probes, pairs=math.comb(len(tree.names), 2))
        script.add(
            ("row", k),
            exhibit.board,
            sentences(text, work if k == len(bests) - 1 else None),
            exhibit.parts(chart.parts),
            bars | crown | exhibit.trip(found.candidate, trip, name=LONGEST_TRIP),
            handles=[Handle(say("scene-handle-left-end"), stops)],
        )
