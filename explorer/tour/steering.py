"""Why one probe tells the side, why the paper takes two, and what ties and λ mean."""

from __future__ import annotations

from itertools import pairwise

from explorer.drawing.charts import SearchChart
from explorer.drawing.layout import PATH_Y
from explorer.drawing.scene import Highlights
from explorer.drawing.styles import State
from explorer.lessons.script import Handle, Reply, Script, Stop, pages
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.steering import probe_marks, ruled_out, setting_delta
from explorer.lessons.tree.trace import Row
from explorer.tour import examples
from explorer.tour.tree_scenes import weighed

_TIE, _LEVEL = ("falling", "rising"), ("level",)
_LEADS = {
    "One probe": "Drag the probe. Δ is never below any one trip. So the trend of the probe's "
    "longest trip bounds a whole side, and one probe is enough to steer.",
    "Two": "The paper probes two neighbours. If they agree, the kept half still holds the better. "
    "If they disagree, it stops early. Drag the pair.",
    "A tie": "A falling and a rising trip can both be longest. Then the probe is the row's best, "
    "and any half that keeps it is safe. Drag to compare.",
    "λ": "The trip λ stays in the left tail, and has no use for this row's shortcuts. Where it is "
    "longest, the probe is the row's best. Drag to compare.",
}
_VERDICTS: dict[tuple[str, ...], str] = {
    ("falling",): "A falling trip sets Δ = {}. To the left it is no shorter, so go right.",
    ("rising",): "A rising trip sets Δ = {}. To the right it is no shorter, so go left.",
    _TIE: "Both set Δ = {}. One rules out the left, and the other the right: stop.",
    _LEVEL: "λ sets Δ = {}, and is as long for every end: stop.",
}


def steering() -> Script:
    plain, trace = weighed(examples.a_row_to_search())
    special, other = weighed(examples.ties_and_levels())
    row, ends = trace.rows[0], trace.rows[0].survivors
    tied, level = (_first_with(special, other.rows, trends) for trends in (_TIE, _LEVEL))
    starts = {"One probe": ends[1], "Two": ends[0], "A tie": tied[1], "λ": level[1]}
    first = {page: (page, j) for page, j in starts.items()}
    script = Script("Steering the search", _LEADS["One probe"], start=first["One probe"])
    for page, exhibit, shown in (
        ("One probe", plain, row),
        ("A tie", special, tied[0]),
        ("λ", special, level[0]),
    ):
        _one_probe(script, exhibit, shown, page, first)
    _two_probes(script, plain, row, first)
    rising = [c.j for c in row.surviving() if "rising" in setting_delta(plain.path, c)]
    script.ask(
        "A falling and a rising trip are both longest at a probe. What follows?",
        first["A tie"],
        Reply(
            "Only the right can be better",
            "That is what a falling trip says alone. What does a rising one add?",
            ("One probe", rising[0]),
        ),
        Reply(
            "Both halves must be searched",
            "See what this one trip rules out. Two trips cannot rule out less.",
            ("One probe", ends[1]),
        ),
        Reply(
            "Neither side can be better",
            "Each trip rules out one side, so the probe is the row's best.",
            first["A tie"],
            is_right=True,
        ),
    )
    return script


def _first_with(exhibit: TreeExhibit, rows: list[Row], trends: tuple[str, ...]) -> tuple[Row, int]:
    found = ((row, c) for row in rows for c in row.surviving())
    return next((row, c.j) for row, c in found if tuple(setting_delta(exhibit.path, c)) == trends)


def _chart(exhibit: TreeExhibit, row: Row) -> SearchChart:
    functions = {c.j: exhibit.path.five_functions(c) for c in row.surviving()}
    return SearchChart(exhibit.axis, functions, "The longest trips with each survivor")


def _handle(exhibit: TreeExhibit, page: str, ends: tuple[int, ...]) -> list[Handle]:
    stops = [Stop(exhibit.tree.xs[j], PATH_Y, (page, j), exhibit.tree.name_at(j)) for j in ends]
    return [Handle("The probe", stops)]


def _one_probe(
    script: Script, exhibit: TreeExhibit, row: Row, page: str, first: dict[str, tuple[str, int]]
) -> None:
    chart = _chart(exhibit, row)
    for probe in row.surviving():
        trips = setting_delta(exhibit.path, probe)
        floor = ruled_out(chart, probe.j, list(trips))
        delta = exhibit.board.term(str(exhibit.path.probe(probe).diameter), floor, "purple")
        script.add(
            (page, probe.j),
            exhibit.board,
            f"{exhibit.link(probe)}: {_VERDICTS[tuple(trips)].format(delta)}",
            exhibit.parts(chart.parts),
            probe_marks(exhibit, chart, probe) | floor,
            lead=_LEADS[page],
            handles=_handle(exhibit, page, row.survivors),
            buttons=pages(first, page),
        )


def _two_probes(
    script: Script, exhibit: TreeExhibit, row: Row, first: dict[str, tuple[str, int]]
) -> None:
    chart = _chart(exhibit, row)
    for pair in pairwise(row.surviving()):
        marks, trends = Highlights(), []
        for lane, probe in enumerate(pair):
            [(trend, trip)] = setting_delta(exhibit.path, probe).items()
            look = (State.PURPLE_POINT, State.PURPLE_TEXT), (State.GREEN_POINT, State.GREEN_TEXT)
            marks |= exhibit.trip(probe, trip, lane, f"{exhibit.between(trip)}: ", low=not lane)
            marks |= chart.probe(probe.j, *look[lane]) | ruled_out(chart, probe.j, [trend])
            trends.append(trend)
        left, right = exhibit.link(pair[0], "purple"), exhibit.link(pair[1], "green")
        text = (
            f"{left} falls and {right} rises. Both sides are ruled out: take the better, and stop."
        )
        if trends == ["falling"] * 2:
            text = f"{left} and {right} both fall. Keep the right half, which starts at {right}."
        elif trends == ["rising"] * 2:
            text = f"{left} and {right} both rise. Keep the left half, which ends at {left}."
        script.add(
            ("Two", pair[0].j),
            exhibit.board,
            text,
            exhibit.parts(chart.parts),
            marks,
            lead=_LEADS["Two"],
            handles=_handle(exhibit, "Two", row.survivors[:-1]),
            buttons=pages(first, "Two"),
        )
