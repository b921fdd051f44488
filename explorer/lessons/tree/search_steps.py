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
from explorer.lessons.tree.letters import KINDS
from explorer.lessons.tree.pseudocode import Line
from explorer.lessons.tree.trace import Row
from explorer.text import listing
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
        caption = f"The longest trips with each shortcut from {exhibit.tree.name_at(row.i)}"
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
            reasons.two_probes(exhibit),
        )
        self._trends()
        for turn in row.rounds:
            is_key = self.board.is_first(turn.verdict) or self.is_key
            self._probes(turn, is_key)
            self._verdict(turn, is_key)

    def _lone_survivor(self, best: Probe) -> None:
        exhibit, candidate = self.exhibit, best.candidate
        marks = exhibit.trip(candidate, self._longest(best), prefix="longest trip: ")
        self.board.step(
            Line.WINDOW,
            f"Only {exhibit.link(candidate)} survives, so there is nothing to search. With it, the "
            f"longest trip is {exhibit.trip_term(exhibit.show(best.diameter), marks)}.",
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
            f"The shortcuts to {listing(self.row.survivors, exhibit.name, 5)} survive, and each "
            "closes a cycle. As its end moves right, "
            f"{board.term('trips', trends['falling'], 'blue')} to {exhibit.name(-1, 'blue')} never "
            "get longer, and "
            f"{board.term('trips into the cycle', trends.get('rising', ()), 'orange')} never get "
            "shorter. The longest of all is the diameter, "
            f"{board.term('Δ', trends['Δ'], 'purple')}.",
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
        return Side(f"Longest trips with {exhibit.title(candidate)}", tuple(rows), is_stack=False)

    def _probes(self, turn: Round, is_key: bool) -> None:
        exhibit, board, told = self.exhibit, self.board, []
        trips = [self._trip(probe, lane) for lane, probe in enumerate(turn.probes)]
        marks = self._window(turn.window) | trips[0] | trips[1]
        for lane, probe in enumerate(turn.probes):
            point, colour = self._point(probe, lane), LANE_COLOURS[lane]
            marks |= point
            kind = f"{probe.function}, a trip {exhibit.meaning(probe.function)}"
            keys = [*trips[lane], *exhibit.ends(self._longest(probe))]
            told.append(
                f"With {exhibit.link(probe.candidate, colour)}, "
                f"{board.term(f'Δ = {exhibit.show(probe.diameter)}', point, colour)}, set by "
                f"{board.term(kind, keys, colour, hidden(trips[1 - lane]))}."
            )
        board.step(
            Line.PROBE,
            f"Probe the middle two of the {board.term('window', self._window(turn.window))}. "
            f"{' '.join(told)}",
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
                "Which half does the search keep?",
                ("Left half", "Right half", "Neither: stop"),
                _ANSWERS.get(turn.verdict, (2,))[0],
            ),
            actions=tuple(exhibit.step_into(probe.candidate) for probe in turn.probes),
            is_key=is_key,
            guarded=True,
        )

    def _bound(self, probe: Probe, lane: int) -> tuple[str, Highlights]:
        """What one probe rules out."""
        exhibit, j, rises = self.exhibit, probe.candidate.j, probe.function in RISING
        floor = self.chart.floor(j, rightward=rises)
        bound = self.board.term(f"Δ ≥ {exhibit.show(probe.diameter)}", floor, LANE_COLOURS[lane])
        where = (
            f"For any end {'right' if rises else 'left'} of {exhibit.name(j, LANE_COLOURS[lane])}"
        )
        return f"{where}, {probe.function} is no shorter, so {bound}", floor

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
            text = (
                "λ has no use for the shortcut, so Δ ≥ "
                f"{exhibit.trip_term(exhibit.show(best.diameter), trip, lane)} all along the row. "
                f"{better} attains that, and the search stops."
            )
        elif turn.verdict is Verdict.CROSSING:
            (left, one), (right, other) = map(self._bound, turn.probes, (0, 1))
            trip |= self._trip(turn.probes[1 - lane], 1 - lane)
            marks |= one | other | trip
            text = (
                f"{left}. {right}. Nothing beats the better probe, {better}, and the search stops."
            )
        else:
            bound, floor = self._bound(best, lane)
            marks |= floor
            text = (
                f"Both are set by {trends[0]} trips. {bound}: keep the {turn.verdict.value} half."
            )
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
