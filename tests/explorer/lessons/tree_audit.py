"""Each message of the lesson on Theorem 2, and what must be true for it to be said."""

import math
import re
from fractions import Fraction
from itertools import combinations, product

from explorer.drawing.styles import State
from explorer.text import sentences
from tests.explorer.lessons.audit import Place, Vertex, plain, says, value_of
from tests.explorer.lessons.tree_labels import ARROWS, TRENDS, TreeLabels

LANES = {"level": 0, "falling": 2, "rising": 3}
TRIPS = State.TRIP, State.OTHER_TRIP, State.FALLING_TRIP, State.RISING_TRIP
POINTS = State.FALLING_POINT, State.RISING_POINT, State.LEVEL_POINT
CURVES = State.ENVELOPE, State.FALLING, State.RISING
NOTHING = sentences()  # to hear, where only a picture is checked


def close(a, b, distance):
    return abs(a - b) < distance


def no_shorter(direct, other, walk):
    return direct >= other + walk


class TreeAuditor(TreeLabels):
    record, holder, probe_count = None, None, 0  # the holder is the best shortcut so far

    def ends(self, shortcut, kind=Place):
        return tuple(self.read(kind, name) for name in plain(shortcut).split("–"))

    def end_of(self, shortcut):
        i, j = self.ends(shortcut)
        assert i == self.i
        return j

    def numbered(self, end):
        place = self.read(Place, end["name"])
        self.numbers(end["number"], place)
        return place

    def lengths(self, j, k):
        return self.truth.length(self.i, j), self.truth.length(self.i, k), self.truth.apart(j, k)

    def valleys_are_the_stack(self):
        self.stack_is_shown(lambda j: self.truth.length(self.i, j))
        assert sorted(key[2] for key in self.marked(State.RIM)) == self.stack

    # The table beside the picture

    def in_table(self, kind):
        part = self.lesson.scene.parts[self.lesson.inset.part]
        keys = [self.keys[outline.mark] for outline in part.outlines if self.states[outline.mark]]
        return [key[1:] for key in keys if key[0] == kind]

    def cells(self, kind):
        """In this row. No later row has any."""
        assert all(i <= self.i for i, _ in self.in_table(kind))
        return sorted(j for i, ends in self.in_table(kind) if i == self.i for j in ends)

    def row_begins(self, i):
        assert i == self.i + 1
        self.i, self.stack, self.probed = i, [], {}
        mark = self.keys.index(("table row", i))
        assert (
            self.states[mark] == State.CURRENT_ROW and self.lesson.inset.starts[mark] == self.step
        )

    # The path

    @says("tree-opening")
    def opening(self, count):
        assert count == len(self.truth.graph)
        self.record = self.truth.diameter

    @says("tree-path")
    def path(self, first: Vertex, last: Vertex, diameter):
        assert [first, last] == [self.truth.spine[0], self.truth.spine[-1]]
        self.shows(diameter, self.truth.diameter)
        self.way_is(self.truth.diameter, [first], [last])

    @says("tree-heights")
    def heights(self):
        truth = self.truth
        marked = sum(truth.d[low][truth.parent(low)] for _, low in self.marked(State.MEASURED))
        assert truth.same(marked, sum(truth.w))

    # A row's shortcuts, and its stack

    @says("tree-row")
    def row(self, row, origin: Place):
        assert row - 1 == origin
        self.row_begins(origin)

    @says("tree-critical-pair")
    def critical_pair(self, left: Place, right: Place, edge, sum, shortcut):
        truth, (x, y) = self.truth, self.ends(edge, Vertex)
        assert (truth.owner[x], truth.owner[y]) == (left, right) == self.ends(shortcut)
        down, across, up = truth.depth[x], truth.edge(x, y), truth.depth[y]
        assert truth.same(down + across + up, truth.length(left, right))
        assert self.marked(State.CURRENT_ARC)[0] == ("shortcut", x, y)
        self.adds_up(sum, down, across, up)

    @says("tree-valleys")
    def candidates(self, row, count, end: Place):
        assert (row - 1, count) == (self.i, len(self.truth.row(self.i)))
        assert [key[2] for key in self.marked(State.CURRENT_RIM)] == [end]

    @says("tree-compare")
    def comparison(self, new: Place, new_length, top: Place, top_length, distance):
        assert top == self.stack[-1]
        printed = new_length, top_length, distance
        for text, value in zip(printed, self.lengths(new, top), strict=True):
            self.shows(text, value)
        a, b, d = map(value_of, printed)
        move = "discard" if a >= b + d else "pop" if b >= a + d else "push"
        self.key_is(f"stack-{move}", self.frame)
        self.valleys_are_the_stack()

    @says("tree-dominated")
    def domination(self, loser: Place, winner: Place, inequality, popped):
        printed = re.fullmatch(r"(\S+) ≥ (\S+) \+ (\S+)", inequality).groups()
        self.holds(no_shorter, printed, self.lengths(loser, winner))
        assert self.stack[-1] == (loser if popped else winner)
        self.key_is("stack-pop" if popped else "stack-discard")
        if popped:
            self.stack.pop()
        self.valleys_are_the_stack()
        assert loser in self.cells("pruned cells")

    @says("tree-first-push")
    def first_push(self, new: Place):
        assert not self.stack
        self.stack.append(new)

    @says("tree-push")
    def plain_push(self, new_length, top_length, distance, new: Place):
        self.holds(close, (new_length, top_length, distance), self.lengths(new, self.stack[-1]))
        self.key_is("stack-push")
        self.stack.append(new)
        self.valleys_are_the_stack()

    # The search

    @says("tree-survivors")
    def survivors(self, ends, last: Place):
        self.lists(ends, self.stack)
        assert last == self.truth.places[-1]
        assert sorted(self.cells("pruned cells") + self.stack) == self.truth.row(self.i)
        self.window = self.stack
        self.only_what_is_known_is_shown()

    def only_what_is_known_is_shown(self):
        truth = self.truth
        [(_, first, last, _)] = self.marked(State.WINDOW)
        assert [first, last] == [self.window[0], self.window[-1]]
        best = min(truth.delta(self.i, j) for j in truth.row(self.i))
        assert any(truth.same(truth.delta(self.i, j), best) for j in self.window)
        doubts = [key[1] for key, s in zip(self.keys, self.states, strict=True) if s == State.DOUBT]
        assert sorted(doubts) == [j for j in self.window if j not in self.probed]
        assert sorted(key[1] for key in self.marked(*POINTS)) == sorted(self.probed)
        assert self.cells("probed cells") == sorted(self.probed)
        assert not self.marked(*CURVES)
        self.axis_tells_only_of([truth.delta(self.i, j) for j in self.probed])

    def axis_tells_only_of(self, known):
        parts = [self.lesson.scene.parts[number] for number in self.shot.parts]
        shown = (label for part in parts for label in part.labels if self.states[label.mark])
        for tick in (value_of(label.text) for label in shown if self.keys[label.mark][0] == "tick"):
            spare = (max(known) - min(known)) / 3 + self.truth.slack
            assert min(known) - spare <= tick <= max(known) + spare

    @says("tree-lone-survivor")
    def lone_survivor(self, shortcut, diameter):
        j = self.end_of(shortcut)
        assert self.stack == [j]
        self.shows(diameter, self.truth.delta(self.i, j))
        self.trip_attains(0, self.i, j, self.truth.delta(self.i, j))
        self.probed[j] = None

    @says("tree-round")
    def round(self):
        self.k, self.told = (len(self.window) - 1) // 2, []

    @says("tree-probe")
    def probe(self, shortcut, diameter, trend):
        j = self.end_of(shortcut)
        self.shows(diameter, self.truth.delta(self.i, j))
        assert trend in self.longest_trends(j)
        self.probed[j] = trend
        self.told.append(j)
        if len(self.told) == 2:
            assert sorted(self.told) == self.window[self.k : self.k + 2]
            self.only_what_is_known_is_shown()
            self.each_probe_has_its_picture(opens_on=self.told[0])

    def each_probe_has_its_picture(self, opens_on):
        """With one trip, its five kinds, and the button that steps into it."""
        frame = self.frame
        assert [self.end_of(variant.label) for variant in frame.variants] == sorted(self.told)
        for variant in frame.variants:
            j = self.end_of(variant.label)
            assert (variant.shot is None) == (j == opens_on)
            assert frame.actions[variant.action].label["shortcut"] == variant.label
            self.look(variant.shot or frame.shot, NOTHING)
            assert len(self.marked(*TRIPS)) == 1
            letter = self.five_kinds_are_listed(variant.side or frame.side, j)
            assert letter in TRENDS[self.probed[j]]
            self.trip_attains(LANES[self.probed[j]], self.i, j, self.truth.delta(self.i, j), letter)
        self.look(frame.shot, NOTHING)

    def five_kinds_are_listed(self, side, j):
        """Returns the letter that stands out."""
        truth, functions = self.truth, self.truth.functions(self.i, j)
        assert self.end_of(side.heading["shortcut"]) == j
        assert {row.name.text[0] for row in side.rows} == functions.keys()
        for row in side.rows:
            letter, arrow = row.name.text.split()
            assert [ARROWS[trend] for trend in TRENDS if letter in TRENDS[trend]] == [arrow]
            self.shows(row.value, functions[letter])
            shown = [self.keys[mark] for mark, state in row.name.shows if state]
            [route] = [key[1] for key in shown if key[0] == "route"]
            assert route[:2] in truth.pairs_of(letter, self.i, j)
            assert route[:2] == tuple(self.read(Place, row.note[end]) for end in ("start", "end"))
            assert truth.same(sum(self.legs(route)), functions[letter])
        [longest] = [row.name.text[0] for row in side.rows if row.look == "longest"]
        return longest

    @says("tree-bound")
    def bound(self, trend, end, diameter):
        j, rightward = self.numbered(end), trend == "rising"
        assert j in self.told and self.probed[j] == trend != "level"
        self.shadow(diameter, j, rightward)
        cast = self.marked(State.RISING_SHADOW if rightward else State.FALLING_SHADOW)
        assert (j, rightward) in [key[1:3] for key in cast]

    @says("tree-halving")
    def halving(self, trend, shortcut, end, diameter):
        j, keeps_left = self.end_of(shortcut), trend == "rising"
        assert {self.probed[k] for k in self.told} == {trend}
        assert j == self.numbered(end) == self.told[0]
        self.bound(trend, end, diameter)
        self.key_is("tree-keep-left" if keeps_left else "tree-keep-right")
        self.window = self.window[: self.k + 1] if keeps_left else self.window[self.k + 1 :]
        assert j == self.window[-1 if keeps_left else 0]
        self.only_what_is_known_is_shown()
        self.each_probe_has_its_picture(opens_on=j)

    def stop(self, j):
        assert j == self.told[0]
        self.key_is("tree-stop")
        self.window = [j]
        self.only_what_is_known_is_shown()
        self.each_probe_has_its_picture(opens_on=j)

    @says("tree-crossing")
    def crossing(self, shortcut):
        assert {self.probed[j] for j in self.told} == {"falling", "rising"}
        self.stop(self.end_of(shortcut))

    @says("tree-floor")
    def floor(self, diameter, shortcut):
        j = self.end_of(shortcut)
        self.shows(diameter, self.truth.functions(self.i, j)["λ"])
        self.shows(diameter, self.truth.delta(self.i, j))
        self.stop(j)

    # The end of a row

    @says("tree-brief")
    def brief(self, row, count, survivors, probed):
        self.row_begins(row - 1)
        truth = self.truth
        lengths = {j: truth.length(self.i, j) for j in truth.row(self.i)}
        assert count == len(lengths)
        leads = {
            j: min((lengths[k] + truth.apart(j, k) for k in lengths if k != j), default=math.inf)
            - lengths[j]
            for j in lengths
        }
        self.stack = [j for j in lengths if j not in self.cells("pruned cells")]
        sure = {j for j, lead in leads.items() if lead > truth.slack}
        assert sure <= set(self.stack) <= {j for j, lead in leads.items() if lead >= -truth.slack}
        assert survivors == len(self.stack)
        assert survivors == len(sure) or truth.slack or 0 in truth.lengths
        self.probed = dict.fromkeys(self.cells("probed cells"))
        assert self.probed.keys() <= set(self.stack)
        assert 1 <= probed == len(self.probed) <= 2 * survivors.bit_length()

    @says("tree-row-best")
    def best_of_row(self, shortcut, diameter):
        truth, j = self.truth, self.end_of(shortcut)
        best = min(truth.delta(self.i, k) for k in truth.row(self.i))
        assert truth.same(truth.delta(self.i, j), best) and j in self.probed
        self.trip_attains(0, self.i, j, best)
        self.found = j, diameter, best
        self.probe_count += len(self.probed)

    @says("tree-against-tree", "tree-against-row")
    def verdict(self, improves, record, row=None):
        j, diameter, best = self.found
        self.holds(lambda a, b: (a < b) == improves, (diameter, record), (best, self.record))
        assert row == (self.holder and self.holder[0] + 1)
        if improves:
            self.record, self.holder = best, (self.i, j)
        assert self.in_table("best cell") == ([self.holder] if self.holder else [])
        for label in self.lesson.scene.parts[self.lesson.inset.part].labels:
            if self.keys[label.mark][0] == "best value" and self.states[label.mark]:
                self.shows(label.text.split()[1], self.record)

    @says("tree-empty-row")
    def empty_row(self, origin: Place):
        assert not self.truth.row(origin)
        self.i, self.probed = origin, {}

    # The answer

    @says("tree-no-gain")
    def no_gain(self, diameter):
        assert not self.holder
        self.shows(diameter, self.record)

    @says("tree-winner")
    def winner(self, shortcut, diameter, edge):
        truth, (x, y) = self.truth, self.ends(edge, Vertex)
        assert (truth.owner[x], truth.owner[y]) == self.ends(shortcut) == self.holder
        assert self.i == len(truth.spine) - 2 and truth.same(truth.delta(*self.holder), self.record)
        assert ("shortcut", x, y) in self.marked(State.SHORTCUT)
        self.shows(diameter, self.record)

    @says("tree-result")
    def result(self, edge, length, before, after, start: Vertex, end: Vertex):
        truth, (x, y) = self.truth, self.ends(edge, Vertex)
        self.shows(length, truth.edge(x, y))
        self.holds(lambda a, b: a < b, (after, before), (self.record, truth.diameter))
        assert truth.same(truth.distance_with(x, y, truth.edge(x, y))(start, end), self.record)
        self.way_is(self.record, [start], [end])
        without, with_edge = self.frame.variants
        assert without.label.id == "tree-before" and not with_edge.shot
        self.look(without.shot, NOTHING)
        self.way_is(truth.diameter, [truth.spine[0]], [truth.spine[-1]])
        self.look(self.frame.shot, NOTHING)

    @says("tree-ties")
    def ties(self, count, edges):
        """By the diameter with each edge that may be built."""
        truth, pairs = self.truth, list(combinations(self.truth.graph, 2))
        pairs.sort(key=lambda pair: -truth.d[pair[0]][pair[1]])  # to find a failure soon
        # Floats tie within a relative 10⁻¹² of the best diameter, as docs/algorithms.md says.
        limit = self.record * (1 + Fraction(1 if truth.slack else 0, 10**12))
        optimal = [
            (x, y)
            for x, y in pairs
            for distance in [truth.distance_with(x, y, truth.edge(x, y))]
            if truth.edge(x, y) < math.inf and all(distance(*pair) <= limit for pair in pairs)
        ]
        cells = {tuple(sorted(map(truth.owner.get, edge))) for edge in optimal} - {self.holder}
        others = self.frame.other_edges.edges if count else []
        found = [self.frame.actions[0].values, *(edge[:2] for edge in others)]
        assert sorted(map(sorted, found)) == sorted(map(sorted, optimal))
        assert count == len(others) == len(edges.items) + edges.more
        assert [self.ends(edge, Vertex) for edge in edges.items] == found[1:4]
        for x, y, length in others:
            self.shows(length, truth.edge(x, y))
            self.shows(self.frame.other_edges.diameter, self.record)
        assert set(self.in_table("tied cell")) == cells

    @says("tree-work-saved")
    def work_saved(self, probes, pairs, share):
        self.work(probes, pairs)
        assert share == (math.floor(100 - Fraction(100 * probes, pairs)) if pairs else 0)

    # The reasons

    @says(
        "treewhy-path",
        "treewhy-pole",
        "treewhy-top",
        "treewhy-keep",
        "treewhy-inside",
        "treewhy-two-probes",
        "treewhy-ties",
    )
    def general_reason(self):
        assert self.aside

    @says("treewhy-one-side")
    def one_side(self):
        truth, i = self.truth, self.i
        for j, k in product(self.stack, truth.row(i)):
            if self.longest_trends(j) & {"level", "falling" if k < j else "rising"}:
                assert truth.delta(i, k) >= truth.delta(i, j) - 2 * truth.slack

    @says("treewhy-curves", "tree-curves-shown")
    def curves(self):
        rows = [self.truth.functions(self.i, j) for j in self.stack]
        for trend in "falling", "rising":
            kinds = [[row[f] for f in TRENDS[trend] if f in row] for row in rows]
            values = [max(lengths) for lengths in kinds if lengths]
            self.curve_follows(trend, values)
            assert all(map(self.truth.same, values, sorted(values, reverse=trend == "falling")))

    @says("treewhy-letters")
    def letters(self, shortcut, first: Place, last: Place):
        assert (first, last) == (0, self.truth.places[-1])
        assert self.marked(State.SHADE) == [("zone", self.i, self.end_of(shortcut))]

    @says("treewhy-every-edge")
    def every_edge(self, pairs):
        assert pairs == math.comb(len(self.truth.graph), 2)

    @says("treewhy-critical")
    def critical_only(self, left: Place, right: Place, sum):
        self.shows(re.split("[=≈] ", sum)[-1], self.truth.length(left, right))

    @says("treewhy-may-go")
    def may_go(self, loser, direct, winner, detour):
        i, loser, winner = self.i, self.end_of(loser), self.end_of(winner)
        assert (i, loser) == self.route(0)[:2] == self.route(1)[:2]
        self.holds(no_shorter, (direct, *detour.split(" + ")), self.lengths(loser, winner))
        assert self.truth.delta(i, winner) <= self.truth.delta(i, loser) + self.truth.slack

    @says("treewhy-may-go-title")
    def may_go_title(self, loser):
        assert loser == plain(self.aside.text["loser"])

    @says("treewhy-falling-title")
    def falling_title(self, last: Place):
        assert last == self.truth.places[-1]

    @says("treewhy-moving-the-end")
    def trend(
        self, rises, left: Place, right: Place, walk, left_length, right_length, before, after
    ):
        truth = self.truth
        assert self.aside.title.id == f"treewhy-{'rising' if rises else 'falling'}-title"
        assert self.stack.index(right) == self.stack.index(left) + 1
        self.holds(close, (left_length, right_length, walk), self.lengths(left, right))
        first, second = (sum(self.legs(self.route(lane))) for lane in (0, 1))
        assert self.route(0)[:2] == self.route(1)[:2]
        self.holds(lambda x, y: x <= y if rises else x >= y, (before, after), (first, second))
        if len(self.aside.text.items) == 1:  # then both are real trips, and neither can exceed Δ
            assert max(first, second) <= truth.across(*self.route(0)[:2]) + truth.slack
        assert (self.route(0).end == truth.places[-1]) != rises

    @says("treewhy-on-foot")
    def on_foot(self, length):
        self.shows(length, self.truth.across(*self.route(0)[:2]))

    @says("treewhy-level")
    def level(self, length, origin: Place):
        assert origin == self.i
        for j in self.stack:
            self.shows(length, self.truth.functions(origin, j)["λ"])

    @says("treewhy-probe")
    def one_probe(self, shortcut):
        assert self.end_of(shortcut) in self.probed

    @says("treewhy-prune")
    def zigzag(self, row, left: Place, right: Place, trend, last: Place, before, after):
        assert last == self.truth.places[-1] and left < right
        rows = [self.truth.functions(row - 1, end) for end in (left, right)]
        values = [max(each[f] for f in TRENDS[trend] if f in each) for each in rows]
        self.holds(lambda a, b: a > b if trend == "rising" else a < b, (before, after), values)

    @says("treewhy-rows")
    def every_row(self, probes, shortcuts):
        assert (probes, shortcuts) == (len(self.probed), len(self.truth.row(self.i)))

    @says("treewhy-work")
    def work(self, probes, pairs):
        assert probes == self.probe_count
        self.every_edge(pairs)
