"""Why one probe tells the side, what ties and λ mean, and why the paper takes two probes."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from explorer.course.figures import examples
from explorer.course.figures.runs import weighed
from explorer.course.figures.stops import on_path
from explorer.drawing.scene import Highlights
from explorer.lessons.script import PICTURE, Handle, Reply, Script
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.steering import longest_marks, probe_chart, setting_delta
from explorer.lessons.tree.trace import Row
from explorer.text import say

_TIE, _LEVEL = ("falling", "rising"), ("level",)


def steering() -> Script:
    """A moment is named by its view, and by the right end of the (left) probe."""
    plain, trace = weighed(examples.a_row_to_search(), share=0.56)
    special, other = weighed(examples.ties_and_levels())
    row, ends = trace.rows[0], trace.rows[0].survivors
    script = Script(say("scene-title-steering"), "", start=("one", ends[2]))
    _one_probe(script, plain, row, "one")
    for view, trends in ("tie", _TIE), ("level", _LEVEL):
        shown, j = _first_with(special, other.rows, trends)
        _one_probe(script, special, shown, view)
        script.views[view] = view, j
    _two_probes(script, plain, row)
    script.views["two"] = "two", ends[1]
    rising = next(c.j for c in row.surviving() if "rising" in setting_delta(plain.path, c))
    tie = script.views["tie"]
    script.ask(
        say("ask-tie"),
        (PICTURE, "tie"),
        Reply(say("ask-tie-right"), say("ask-tie-right-hint"), ("one", rising)),
        Reply(say("ask-tie-left"), say("ask-tie-left-hint"), script.start),
        Reply(say("ask-tie-none"), say("ask-tie-none-why"), tie, is_right=True),
    )
    return script


def _first_with(exhibit: TreeExhibit, rows: list[Row], trends: tuple[str, ...]) -> tuple[Row, int]:
    found = ((row, c) for row in rows for c in row.surviving())
    return next((row, c.j) for row, c in found if tuple(setting_delta(exhibit.path, c)) == trends)


def _one_probe(script: Script, exhibit: TreeExhibit, row: Row, view: str) -> None:
    chart = probe_chart(exhibit, row)
    stops = on_path(exhibit.tree, {j: (view, j) for j in row.survivors})
    for probe in row.surviving():
        trends = tuple(setting_delta(exhibit.path, probe))
        point = chart.probe(probe.j, trends)
        text = say(
            "scene-one-probe",
            shortcut=exhibit.link(probe),
            diameter=exhibit.board.term(str(exhibit.path.probe(probe).diameter), point),
            trend="tie" if trends == _TIE else trends[0],
        )
        window = still_open(row.survivors, probe.j, trends)
        script.show(
            (view, probe.j),
            exhibit,
            text,
            longest_marks(exhibit, probe) | chart.known({}, {probe.j: trends}, window),
            Handle(say("scene-handle-probe"), stops),
            plot=chart.parts,
        )
        if trends == _TIE:  # for the question, which the shadows would answer
            marks = longest_marks(exhibit, probe) | point
            script.picture("tie", exhibit, marks, plot=chart.parts)


def still_open(window: Sequence[int], j: int, trends: Sequence[str]) -> list[int]:
    """The ends that can be better than the probe at j, whose longest trips have these trends."""
    if list(trends) == ["falling"]:
        return [k for k in window if k > j]
    if list(trends) == ["rising"]:
        return [k for k in window if k < j]
    return []


def _two_probes(script: Script, exhibit: TreeExhibit, row: Row) -> None:
    chart = probe_chart(exhibit, row)
    stops = on_path(exhibit.tree, {j: ("two", j) for j in row.survivors[:-1]})
    for left, right in pairwise(row.surviving()):
        marks, trends = Highlights(), {}
        for lane, probe in enumerate((left, right)):
            [(trends[probe.j], trip)] = setting_delta(exhibit.path, probe).items()
            marks |= exhibit.trip(probe, trip, lane, name=exhibit.between(trip), low=not lane)
        trend = trends[left.j] if trends[left.j] == trends[right.j] else "crossing"
        kept = {
            "falling": [j for j in row.survivors if j >= right.j],
            "rising": [j for j in row.survivors if j <= left.j],
            "crossing": [],
        }
        marks |= chart.known({}, {j: [each] for j, each in trends.items()}, kept[trend])
        text = say(
            "scene-two-probes",
            left=exhibit.link(left, "purple"),
            right=exhibit.link(right, "green"),
            trend=trend,
        )
        handle = Handle(say("scene-handle-probes"), stops)
        script.show(("two", left.j), exhibit, text, marks, handle, plot=chart.parts)
