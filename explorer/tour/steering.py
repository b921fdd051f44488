"""Why one probe tells the side, what ties and λ mean, and why the paper takes two probes."""

from __future__ import annotations

from itertools import pairwise

from explorer.drawing.charts import SearchChart
from explorer.drawing.scene import Highlights, hidden
from explorer.drawing.styles import State
from explorer.lessons.script import Handle, Reply, Script
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.steering import probe_marks, ruled_out, setting_delta
from explorer.lessons.tree.trace import Row
from explorer.text import say
from explorer.tour import examples
from explorer.tour.runs import weighed
from explorer.tour.stops import on_path

_TIE, _LEVEL = ("falling", "rising"), ("level",)


def steering() -> Script:
    """A moment is named by its view, and by the right end of the (left) probe."""
    plain, trace = weighed(examples.a_row_to_search())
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
        tie,
        Reply(say("ask-tie-right"), say("ask-tie-right-hint"), ("one", rising)),
        Reply(say("ask-tie-left"), say("ask-tie-left-hint"), script.start),
        Reply(say("ask-tie-none"), say("ask-tie-none-why"), tie, is_right=True),
    )
    return script


def _first_with(exhibit: TreeExhibit, rows: list[Row], trends: tuple[str, ...]) -> tuple[Row, int]:
    found = ((row, c) for row in rows for c in row.surviving())
    return next((row, c.j) for row, c in found if tuple(setting_delta(exhibit.path, c)) == trends)


def probes_chart(exhibit: TreeExhibit, row: Row) -> SearchChart:
    """Without the curves, which the algorithm never sees."""
    functions = {c.j: exhibit.path.five_functions(c) for c in row.surviving()}
    chart = SearchChart(exhibit.axis, functions, say("scene-probes-caption"))
    exhibit.scene.keep(hidden(key for keys in chart.trends.values() for key in keys))
    return chart


def _one_probe(script: Script, exhibit: TreeExhibit, row: Row, view: str) -> None:
    chart = probes_chart(exhibit, row)
    stops = on_path(exhibit.tree, {j: (view, j) for j in row.survivors})
    for probe in row.surviving():
        trends = tuple(setting_delta(exhibit.path, probe))
        floor = ruled_out(chart, probe.j, trends)
        text = say(
            "scene-one-probe",
            shortcut=exhibit.link(probe),
            diameter=exhibit.board.term(str(exhibit.path.probe(probe).diameter), floor, "purple"),
            trend="tie" if trends == _TIE else trends[0],
        )
        script.add(
            (view, probe.j),
            exhibit.board,
            text,
            exhibit.parts(chart.parts),
            probe_marks(exhibit, chart, probe) | floor,
            handles=[Handle(say("scene-handle-probe"), stops)],
        )


def _two_probes(script: Script, exhibit: TreeExhibit, row: Row) -> None:
    chart = probes_chart(exhibit, row)
    stops = on_path(exhibit.tree, {j: ("two", j) for j in row.survivors[:-1]})
    looks = (State.PURPLE_POINT, State.PURPLE_TEXT), (State.GREEN_POINT, State.GREEN_TEXT)
    for left, right in pairwise(row.surviving()):
        marks, trends = Highlights(), set()
        for lane, probe in enumerate((left, right)):
            [(trend, trip)] = setting_delta(exhibit.path, probe).items()
            marks |= exhibit.trip(probe, trip, lane, name=exhibit.between(trip), low=not lane)
            marks |= chart.probe(probe.j, *looks[lane]) | ruled_out(chart, probe.j, [trend])
            trends.add(trend)
        text = say(
            "scene-two-probes",
            left=exhibit.link(left, "purple"),
            right=exhibit.link(right, "green"),
            trend=trends.pop() if len(trends) == 1 else "crossing",
        )
        handles = [Handle(say("scene-handle-probes"), stops)]
        parts = exhibit.parts(chart.parts)
        script.add(("two", left.j), exhibit.board, text, parts, marks, handles=handles)
