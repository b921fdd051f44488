"""The second half of a row in full: the binary search over the survivors."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from explorer.drawing.charts import SearchChart
from explorer.drawing.probe_chart import LOOKS, Trends
from explorer.drawing.scene import Highlights, hidden
from explorer.drawing.styles import LANE_COLOURS, State
from explorer.drawing.valleys import Valleys
from explorer.lessons.in_paper import InPaper
from explorer.lessons.lesson import Aside, Prediction, Side, SideEntry, Variant
from explorer.lessons.stack import Stack
from explorer.lessons.tree import formulas, reasons
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.letters import KINDS, LONGEST_TRIP, trend_of
from explorer.lessons.tree.pseudocode import Line
from explorer.lessons.tree.steering import LANES, probe_chart
from explorer.lessons.tree.trace import Row
from explorer.text import Message, Term, Text, listed, say, sentences
from solver.events import FunctionName, Probe, Round, Verdict

MOST_ARCS = 8
_CHOICES = say("tree-keep-left"), say("tree-keep-right"), say("tree-stop")
_OUTCOMES = {  # the right choice, and the line of the pseudocode
    Verdict.KEEP_LEFT: (0, Line.LEFT),
    Verdict.KEEP_RIGHT: (1, Line.RIGHT),
    Verdict.CROSSING: (2, Line.STOP),
    Verdict.FLOOR: (2, Line.STOP),
}


def tell_lone_survivor(
    exhibit: TreeExhibit, best: Probe, valleys: Valleys, stack: Stack, *, is_key: bool
) -> None:
    candidate = best.candidate
    trip = exhibit.longest_trips(candidate)[best.function]
    marks = exhibit.trip(candidate, trip, name=LONGEST_TRIP)
    diameter = exhibit.trip_term(exhibit.show(best.diameter), marks)
    exhibit.table.probe(candidate.i, [candidate.j])
    exhibit.board.step(
        Line.WINDOW,
        say("tree-lone-survivor", shortcut=exhibit.link(candidate), diameter=diameter),
        exhibit.parts(valleys.parts),
        marks,
        [reasons.one_probe(exhibit, candidate)],
        side=stack.side(),
        actions=(exhibit.step_into(candidate),),
        is_key=is_key,
        subject=exhibit.about("window", candidate.i),
        in_paper=formulas.probes([best], exhibit.show),
    )


def _lane(probe: Probe) -> int:
    return LANES[trend_of(probe.function)]


def _colour(probe: Probe) -> str:
    return LANE_COLOURS[_lane(probe)]


def _trends(probe: Probe) -> Trends:
    return [trend_of(probe.function)]


class SearchNarrator:
    """Its chart shows only what the search knows. The whole `curves` are for reasons."""

    def __init__(self, exhibit: TreeExhibit, row: Row, valleys: Valleys, *, is_key: bool) -> None:
        self.exhibit, self.board, self.row, self.is_key = exhibit, exhibit.board, row, is_key
        self.chart = probe_chart(exhibit, row, row.probed(), has_legend=True)
        self.parts = exhibit.parts(self.chart.parts)
        functions = {c.j: exhibit.five_functions(c) for c in row.surviving()}
        caption = say("tree-curves", origin=exhibit.tree.name_at(row.i))
        self.curves = SearchChart(exhibit.axis, functions, caption)
        self._probed: dict[int, Trends] = {}  # in the rounds so far
        # Both steps of a round, and many terms in them, draw the same trips.
        self._trip, self._five_trips = cache(self._draw_trip), cache(self._list_five_trips)

        pair = [probe.candidate for probe in row.rounds[0].probes]
        self._why_trend = {
            "falling": reasons.falling(exhibit, valleys, pair),
            "rising": reasons.rising(exhibit, valleys, pair),
            "level": reasons.level(exhibit, self.curves, pair[0]),
        }
        self._why_curves = reasons.whole_curves(exhibit, self.curves)
        self._why_letters = reasons.five_trips(exhibit, pair[1])

    def tell(self, stack: Stack) -> None:
        self._survivors(stack)
        for turn in self.row.rounds:
            is_key = self.board.is_first(turn.verdict) or self.is_key
            self._probes(turn, is_key)
            self._verdict(turn, is_key)
            self._probed |= {probe.candidate.j: _trends(probe) for probe in turn.probes}

    def _survivors(self, stack: Stack) -> None:
        exhibit, row = self.exhibit, self.row
        window = self.chart.window(row.survivors)
        arcs: Highlights = {}
        for candidate in row.surviving() if len(row.survivors) <= MOST_ARCS else ():
            arcs |= exhibit.tree.arc(candidate, State.RIM_ARC, State.HIDDEN)
        text = say(
            "tree-survivors",
            ends=listed(map(exhibit.name, row.survivors), 5),
            window=self.board.span(window),
            last=exhibit.name(-1),
            falling=self.board.span((), "blue"),
            rising=self.board.span((), "orange"),
        )
        why = [*self._why_trend.values(), self._why_curves, exhibit.why_prune]
        self.board.step(
            Line.WINDOW,
            text,
            self.parts,
            window | arcs,
            why,
            side=stack.side(),
            is_key=self.is_key,
            subject=exhibit.about("window", row.i),
            in_paper=formulas.survivors(len(row.survivors)),
        )

    def _probes(self, turn: Round, is_key: bool) -> None:
        exhibit, ends = self.exhibit, [probe.candidate.j for probe in turn.probes]
        exhibit.table.probe(self.row.i, [j for j in ends if j not in self._probed])
        marks = self._known(turn, turn.window, new_shadows=False)  # they would tell the answer
        window = [key for key, state in marks.items() if state is State.WINDOW]

        first, second = sorted(turn.probes, key=lambda probe: probe != turn.decisive)
        text = sentences(
            say("tree-round", window=self.board.span(window)),
            self._finding(turn, first),
            self._finding(turn, second),
        )
        question = Prediction(
            f"{self.row.i}.round.{turn.middle}",
            say("tree-question"),
            _CHOICES,
            _OUTCOMES[turn.verdict][0],
        )
        why = [reasons.one_probe(exhibit, first.candidate), self._why_letters, reasons.TWO_PROBES]
        test = formulas.probes(turn.probes, exhibit.show)
        self._step(Line.PROBE, turn, text, test, marks, why, is_key=is_key, question=question)

    def _finding(self, turn: Round, probe: Probe) -> Message:
        exhibit, candidate = self.exhibit, probe.candidate
        point = self.chart.probe(candidate.j, _trends(probe))
        return say(
            "tree-probe",
            shortcut=exhibit.link(candidate),
            diameter=self.board.term(exhibit.show(probe.diameter), point, _colour(probe)),
            trend=trend_of(probe.function),
            trip=self._trip_term("", turn, probe, probe.function),
        )

    def _verdict(self, turn: Round, is_key: bool) -> None:
        exhibit, decisive = self.exhibit, turn.decisive
        marks = self._known(turn, turn.kept, new_shadows=True)
        shortcut = exhibit.link(decisive.candidate)
        trends = [trend_of(probe.function) for probe in turn.probes]
        telling = [decisive]
        text: Text
        if turn.verdict is Verdict.FLOOR:
            shadows = [key for key, state in marks.items() if state is State.LEVEL_SHADOW]
            trends = ["level"]
            telling = [probe for probe in turn.probes if probe.function == "λ"][:1]
            diameter = self.board.term(exhibit.show(decisive.diameter), shadows, "purple")
            text = say("tree-floor", diameter=diameter, shortcut=shortcut)
        elif turn.verdict is Verdict.CROSSING:
            telling = list(turn.probes)
            text = sentences(
                *map(self._bound, turn.probes), say("tree-crossing", shortcut=shortcut)
            )
        else:
            text = self._halving(turn)
        why = [
            reasons.ONE_SIDE,
            *(self._why_trend[trend] for trend in dict.fromkeys(trends)),
            self._why_curves,
            reasons.TWO_PROBES,
        ]
        test = formulas.bounds(telling, exhibit.show)
        self._step(_OUTCOMES[turn.verdict][1], turn, text, test, marks, why, is_key=is_key)

    def _halving(self, turn: Round) -> Message:
        exhibit, probe = self.exhibit, turn.decisive
        return say(
            "tree-halving",
            trend=trend_of(probe.function),
            shortcut=exhibit.link(probe.candidate),
            trip=self._trip_term("", turn, probe, probe.function),
            end=exhibit.numbered(probe.candidate.j),
            shadow=self._shadow_term(probe),
            diameter=exhibit.show(probe.diameter),
        )

    def _bound(self, probe: Probe) -> Message:
        return say(
            "tree-bound",
            trend=trend_of(probe.function),
            end=self.exhibit.numbered(probe.candidate.j),
            shadow=self._shadow_term(probe),
            diameter=self.exhibit.show(probe.diameter),
        )

    def _shadow_term(self, probe: Probe) -> Term:
        return self.board.span(self.chart.shadow(probe.candidate.j, _trends(probe)), _colour(probe))

    def _known(self, turn: Round, window: range, *, new_shadows: bool) -> Highlights:
        new = {probe.candidate.j: _trends(probe) for probe in turn.probes}
        ends = [self.row.survivors[k] for k in window]
        return self.chart.known(self._probed, new, ends, new_shadows=new_shadows)

    def _step(
        self,
        line: Line,
        turn: Round,
        text: Text,
        test: InPaper,
        marks: Highlights,
        why: Sequence[Aside | None],
        *,
        is_key: bool,
        question: Prediction | None = None,
    ) -> None:
        """It opens on the trip of the deciding probe. A switch leads to the other probe's."""
        exhibit, decisive, variants = self.exhibit, turn.decisive, []
        kind = "probes" if question else "verdict"
        for k, probe in enumerate(turn.probes):
            variant = Variant(exhibit.title(probe.candidate), action=k)
            if probe != decisive:
                shot = self.board.shot(text, self.parts, marks | self._trip(turn, probe))
                variant = variant._replace(shot=shot, side=self._five_trips(turn, probe))
            variants.append(variant)
        self.board.step(
            line,
            text,
            self.parts,
            marks | self._trip(turn, decisive),
            why,
            side=self._five_trips(turn, decisive),
            question=question,
            actions=tuple(exhibit.step_into(probe.candidate) for probe in turn.probes),
            variants=tuple(variants),
            is_key=is_key,
            subject=exhibit.about(kind, self.row.i, turn=self.row.rounds.index(turn)),
            in_paper=test,
        )

    def _draw_trip(
        self, turn: Round, probe: Probe, letter: FunctionName | None = None
    ) -> Highlights:
        """The longest of one kind, or of all kinds. The other probe is only a faint arc."""
        exhibit, candidate, letter = self.exhibit, probe.candidate, letter or probe.function
        left, right = turn.probes
        other = right if probe == left else left
        faint = exhibit.tree.arc(other.candidate, State.RIVAL, State.HIDDEN, low=other == left)
        trip, lane = exhibit.longest_trips(candidate)[letter], LANES[trend_of(letter)]
        return faint | exhibit.trip(candidate, trip, lane, f"{letter} = ")

    def _trip_term(self, text: str, turn: Round, probe: Probe, letter: FunctionName) -> Term:
        """Pointing at it draws that trip, in place of the one on show."""
        on_show = self._trip(turn, turn.probes[0]) | self._trip(turn, turn.probes[1])
        marks, colour = self._trip(turn, probe, letter), LANE_COLOURS[LANES[trend_of(letter)]]
        own = [key for key, state in marks.items() if state not in (State.RIVAL, State.HIDDEN)]
        return self.board.term(text, own, colour, shows=hidden(on_show) | marks)

    def _list_five_trips(self, turn: Round, probe: Probe) -> Side:
        exhibit, rows = self.exhibit, []
        trips = exhibit.longest_trips(probe.candidate)
        for letter in filter(trips.__contains__, KINDS):
            name = f"{letter} {LOOKS[trend_of(letter)].arrow}"
            entry = SideEntry(
                self._trip_term(name, turn, probe, letter),
                exhibit.show(trips[letter].length),
                "longest" if letter == probe.function else "trip",
                exhibit.between(trips[letter]),
            )
            rows.append(entry)
        heading = say("tree-five-trips", shortcut=exhibit.title(probe.candidate))
        return Side(heading, tuple(rows), is_stack=False)
