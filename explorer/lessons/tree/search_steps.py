"""The second half of a row in full: the binary search over the survivors."""

from __future__ import annotations

from explorer.drawing.charts import SearchChart
from explorer.drawing.scene import Highlights, hidden
from explorer.drawing.styles import LANE_COLOURS, TRIP_LOOKS, State
from explorer.drawing.valleys import Valleys
from explorer.lessons.lesson import Prediction, Side, SideEntry
from explorer.lessons.stack import Stack
from explorer.lessons.tree import reasons
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.letters import KINDS, LONGEST_TRIP
from explorer.lessons.tree.pseudocode import Line
from explorer.lessons.tree.trace import Row
from explorer.text import Text, listed, say, sentences
from solver.events import Probe, Round, Trip, Verdict
from solver.shortcut.paper import RISING

_ANSWERS = {Verdict.KEEP_LEFT: (0, Line.LEFT), Verdict.KEEP_RIGHT: (1, Line.RIGHT)}
_POINTS = State.PURPLE_POINT, State.GREEN_POINT
MOST_ARCS = 8


class SearchNarrator:
    chart: SearchChart

    def __init__(
        self, exhibit: TreeExhibit, row: Row, valleys: Valleys, stack: Stack, *, is_key: bool
    ) -> None:
        self.exhibit, self.board, self.row, self.valleys = exhibit, exhibit.board, row, valleys
        self.stack, self.survivors, self.is_key = stack, row.surviving(), is_key

    def tell(self) -> None:
        exhibit, row = self.exhibit, self.row
        if not row.rounds:
            assert row.best
            self._lone_survivor(row.best)
            return
        functions = {c.j: exhibit.path.five_functions(c) for c in self.survivors}
        caption = say("tree-chart", origin=exhibit.tree.name_at(row.i))
        self.chart = SearchChart(exhibit.axis, functions, caption)
        self.parts = exhibit.parts(self.chart.parts)
        pair = [probe.candidate for probe in row.rounds[0].probes]
        self._why_trend = {
            "falling": reasons.falling(exhibit, self.valleys, pair),
            "rising": reasons.rising(exhibit, self.valleys, pair),
            "level": reasons.level(exhibit, self.chart, pair[0]),
        }
        self._why_search = reasons.upper_edge(exhibit)
        self._why_letters, self._why_two = (
            reasons.five_trips(exhibit, row),
            reasons.TWO_PROBES,
        )
        self._trends()
        for turn in row.rounds:
            is_key = self.board.is_first(turn.verdict) or self.is_key
            self._probes(turn, is_key)
            self._verdict(turn, is_key)

    def _lone_survivor(self, best: Probe) -> None:
        exhibit, candidate = self.exhibit, best.candidate
        marks = exhibit.trip(candidate, self._longest(best), name=LONGEST_TRIP)
        self.board.step(
            Line.WINDOW,
            say(
                "tree-lone-survivor",
                shortcut=exhibit.link(candidate),
                diameter=exhibit.trip_term(exhibit.show(best.diameter), marks),
            ),
            exhibit.parts(self.valleys.parts),
            marks,
            [reasons.one_probe(exhibit, candidate)],
            side=self.stack.side(),
            actions=(exhibit.step_into(candidate),),
            is_key=self.is_key,
        )

    def _window(self, window: range) -> Highlights:
        return self.chart.window(self.survivors[window[0]].j, self.survivors[window[-1]].j)

    def _trends(self) -> None:
        exhibit, board, trends = self.exhibit, self.board, self.chart.trends
        marks = self._window(range(len(self.survivors)))
        for candidate in self.survivors if len(self.survivors) <= MOST_ARCS else ():
            marks |= exhibit.tree.arc(candidate, State.RIM_ARC, State.HIDDEN)
        board.step(
            Line.WINDOW,
            say(
                "tree-survivors",
                ends=listed(map(exhibit.name, self.row.survivors), 5),
                falling=board.span(trends["falling"], "blue"),
                last=exhibit.name(-1, "blue"),
                rising=board.span(trends.get("rising", ()), "orange"),
                delta=board.span(trends["Δ"], "purple"),
            ),
            self.parts,
            marks,
            [
                *self._why_trend.values(),
                self._why_search,
                exhibit.why_prune,
            ],
            side=self.stack.side(),
            is_key=self.is_key,
            guarded=True,
        )

    def _longest(self, probe: Probe) -> Trip:
        return self.exhibit.path.longest_trips(probe.candidate)[probe.function]

    def _trip(self, probe: Probe, lane: int) -> Highlights:
        return self.exhibit.trip(
            probe.candidate, self._longest(probe), lane, f"{probe.function} = ", low=not lane
        )

    def _point(self, probe: Probe, lane: int) -> Highlights:
        j, vertex = probe.candidate.j, (State.PATH_END, State.SHORTCUT_END)[lane]
        return self.chart.probe(j, _POINTS[lane], TRIP_LOOKS[lane][1]) | {
            self.exhibit.tree.at(j): vertex
        }

    def _functions(self, probe: Probe, lane: int, on_show: Highlights) -> Side:
        """All five at one probe. Pointing at one draws its trip in place of those on show."""
        exhibit, candidate, rows = self.exhibit, probe.candidate, []
        trips = exhibit.path.longest_trips(candidate)
        for name in filter(trips.__contains__, KINDS):
            marks = exhibit.trip(candidate, trips[name], lane, f"{name} = ", low=not lane)
            term = self.board.term(name, marks, shows=hidden(on_show) | marks)
            value = exhibit.show(trips[name].length)
            rows.append(
                SideEntry(
                    term,
                    value,
                    "longest" if name == probe.function else "trip",
                    exhibit.meaning(name),
                )
            )
        return Side(
            say("tree-five-trips", shortcut=exhibit.title(candidate)), tuple(rows), is_stack=False
        )

    def _probes(self, turn: Round, is_key: bool) -> None:
        exhibit, board, told = self.exhibit, self.board, []
        trips = [self._trip(probe, lane) for lane, probe in enumerate(turn.probes)]
        marks = self._window(turn.window) | trips[0] | trips[1]
        for lane, probe in enumerate(turn.probes):
            point, colour = self._point(probe, lane), LANE_COLOURS[lane]
            marks |= point
            keys = [*trips[lane], *exhibit.ends(self._longest(probe))]
            told.append(
                say(
                    "tree-probe",
                    shortcut=exhibit.link(probe.candidate, colour),
                    point=board.span(point, colour),
                    diameter=exhibit.show(probe.diameter),
                    trip=board.span(keys, colour, hidden(trips[1 - lane])),
                    letter=probe.function,
                    meaning=exhibit.meaning(probe.function),
                )
            )
        board.step(
            Line.PROBE,
            sentences(say("tree-round", window=board.span(self._window(turn.window))), *told),
            self.parts,
            marks,
            [
                reasons.one_probe(exhibit, turn.probes[0].candidate),
                self._why_letters,
                self._why_search,
                self._why_two,
            ],
            side=self._functions(turn.probes[0], 0, trips[0] | trips[1]),
            question=Prediction(
                f"{self.row.i}.round.{turn.middle}",
                say("tree-question"),
                (say("tree-keep-left"), say("tree-keep-right"), say("tree-stop")),
                _ANSWERS.get(turn.verdict, (2,))[0],
            ),
            actions=tuple(exhibit.step_into(probe.candidate) for probe in turn.probes),
            is_key=is_key,
            guarded=True,
        )

    def _bound(self, probe: Probe, lane: int, halves: bool = False) -> tuple[Text, Highlights]:
        """What one probe rules out."""
        exhibit, j, rises = self.exhibit, probe.candidate.j, probe.function in RISING
        floor = self.chart.floor(j, rightward=rises)
        end, shadow = (
            exhibit.name(j, LANE_COLOURS[lane]),
            self.board.span(floor, LANE_COLOURS[lane]),
        )
        letter, diameter = probe.function, exhibit.show(probe.diameter)
        if halves:
            return say(
                "tree-halving",
                rises=rises,
                end=end,
                letter=letter,
                shadow=shadow,
                diameter=diameter,
            ), floor
        return say(
            "tree-bound", rises=rises, end=end, letter=letter, shadow=shadow, diameter=diameter
        ), floor

    def _verdict(self, turn: Round, is_key: bool) -> None:
        exhibit, best, lane = self.exhibit, turn.decisive, turn.probes.index(turn.decisive)
        trip = self._trip(best, lane)
        marks = self._window(turn.kept) | trip
        for k, probe in enumerate(turn.probes):
            marks |= self._point(probe, k)
            exhibit.scene.keep(self.chart.probe(probe.candidate.j, State.POINT, State.TEXT))
        better = exhibit.link(best.candidate, LANE_COLOURS[lane])
        trends = ["rising" if probe.function in RISING else "falling" for probe in turn.probes]
        if turn.verdict is Verdict.FLOOR:
            trends = ["level"]
            marks |= self.chart.floor(best.candidate.j, rightward=True)
            text: Text = say(
                "tree-floor",
                diameter=exhibit.trip_term(exhibit.show(best.diameter), trip, lane),
                shortcut=better,
            )
        elif turn.verdict is Verdict.CROSSING:
            (left, one), (right, other) = map(self._bound, turn.probes, (0, 1))
            trip |= self._trip(turn.probes[1 - lane], 1 - lane)
            marks |= one | other | trip
            text = sentences(left, right, say("tree-crossing", shortcut=better))
        else:
            text, floor = self._bound(best, lane, halves=True)
            marks |= floor
        self.board.step(
            _ANSWERS.get(turn.verdict, (2, Line.STOP))[1],
            text,
            self.parts,
            marks,
            [self._why_search, *map(self._why_trend.get, dict.fromkeys(trends))],
            side=self._functions(best, lane, trip),
            actions=tuple(exhibit.step_into(probe.candidate) for probe in turn.probes),
            is_key=is_key,
            guarded=True,
        )
