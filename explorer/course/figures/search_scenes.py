"""The search of one row, with probes that the student chooses, and then all rows."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence

from explorer.course.figures import examples
from explorer.course.figures.runs import weighed
from explorer.course.figures.steering import still_open
from explorer.course.figures.stops import on_path
from explorer.drawing.charts import RowsChart
from explorer.drawing.probe_chart import ProbeChart
from explorer.drawing.scene import Highlights
from explorer.drawing.styles import State
from explorer.lessons.script import PICTURE, Button, Handle, Reply, Script
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.letters import LONGEST_TRIP, trend_of
from explorer.lessons.tree.steering import LANES, longest_marks, probe_chart
from explorer.lessons.tree.trace import TreeTrace
from explorer.text import Text, say, sentences
from solver.events import Candidate, Probe


def the_search() -> Script:
    """A moment of the search is named by the right ends that have been probed, in order."""
    exhibit, trace = weighed(examples.a_row_to_search())
    row, survivors = trace.rows[0], trace.rows[0].surviving()
    script, chart = Script(say("scene-title-search"), "", start=()), probe_chart(exhibit, row)
    _probing(script, exhibit, chart, survivors, ())
    _all_rows(script, exhibit, trace)
    script.views["middle"] = (survivors[len(survivors) // 2].j,)
    first, second, *_, last = row.survivors
    unexplained = chart.known({}, {second: ()}, row.survivors)
    unexplained |= longest_marks(exhibit, survivors[1])
    script.picture("one probe", exhibit, unexplained, plot=chart.parts)
    assert row.best
    better = second, row.best.candidate.j
    script.ask(
        say("ask-side"),
        (PICTURE, "one probe"),
        Reply(say("ask-side-left"), say("ask-side-left-hint"), (first, second)),
        Reply(say("ask-side-right"), say("ask-side-right-why"), better, is_right=True),
        Reply(say("ask-side-last"), say("ask-side-last-hint"), (second, last)),
    )
    return script


def _probing(
    script: Script,
    exhibit: TreeExhibit,
    chart: ProbeChart,
    window: Sequence[Candidate],
    probes: tuple[Probe, ...],
) -> None:
    """Adds the moment after these probes, and every moment that can follow it."""
    tree, ends = exhibit.tree, [shortcut.j for shortcut in window]
    known = [(probe.candidate.j, [trend_of(probe.function)]) for probe in probes]
    name = tuple(j for j, _ in known)
    marks = chart.known(dict(known[:-1]), dict(known[-1:]), ends)
    marks |= {tree.at(j): State.CURRENT for j in ends}
    text: Text = say("scene-window", count=len(window))
    if probes:
        latest, trend = probes[-1], trend_of(probes[-1].function)
        trip = longest_marks(exhibit, latest.candidate)
        marks |= trip
        text = say(
            "scene-one-probe",
            shortcut=exhibit.link(latest.candidate),
            diameter=exhibit.trip_term(str(latest.diameter), trip, LANES[trend]),
            trend=trend,
        )
    buttons = [Button(tree.name_at(j), (*name, j)) for j in ends]
    if not window:
        best = min(probes, key=lambda probe: probe.diameter)
        marks[tree.at(best.candidate.j)] = State.SHORTCUT_END
        text = say(
            "scene-searched",
            probes=len(probes),
            best=exhibit.link(best.candidate, "green"),
            diameter=str(best.diameter),
        )
        buttons = [Button(say("scene-again"), ())]
    picks: dict[int, Hashable] = {exhibit.scene.mark(tree.at(j)): (*name, j) for j in ends}
    script.show(name, exhibit, text, marks, plot=chart.parts, buttons=buttons, picks=picks)
    for shortcut in window:
        probe = exhibit.path.probe(shortcut)
        rest = still_open(ends, shortcut.j, [trend_of(probe.function)])
        _probing(script, exhibit, chart, [c for c in window if c.j in rest], (*probes, probe))


def _all_rows(script: Script, exhibit: TreeExhibit, trace: TreeTrace) -> None:
    tree, chart, winner = exhibit.tree, RowsChart(exhibit.axis, exhibit.path.diameter), trace.winner
    assert winner
    stops = on_path(tree, {row.i: ("row", row.i) for row in trace.rows})
    bests = [row.best for row in trace.rows if row.best]
    bars: Highlights = {}
    for best in bests:
        bars |= chart.bar(best.candidate.i, best.diameter, State.POLE, State.POINT, State.TEXT)
    bars |= chart.bar(
        winner.candidate.i, winner.diameter, State.SHORTCUT, State.GREEN_POINT, State.GREEN_TEXT
    )
    probes = sum(len(row.probed()) for row in trace.rows)
    work = say("scene-work", probes=probes, pairs=math.comb(len(tree.names), 2))
    for best in bests:
        trip = exhibit.path.longest_trips(best.candidate)[best.function]
        text = say(
            "scene-row-best",
            found=exhibit.link(best.candidate, "purple"),
            diameter=str(best.diameter),
            is_best=best is winner,
        )
        script.show(
            ("row", best.candidate.i),
            exhibit,
            sentences(text, work if best is winner else None),
            bars | exhibit.trip(best.candidate, trip, name=LONGEST_TRIP),
            Handle(say("scene-handle-left-end"), stops),
            plot=chart.parts,
        )
    script.views["rows"] = "row", winner.candidate.i
