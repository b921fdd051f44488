"""Each sentence of the figures on a tree, and what must be true for it to be said."""

import math
from itertools import combinations, product

from explorer.drawing.styles import State
from explorer.lessons.tree.steering import LANES
from tests.explorer.course.figures.cycle_audit import numbers
from tests.explorer.course.figures.reading import (
    best_of,
    bottoms,
    covers,
    diameter_with,
    longest_trends,
    trends,
)
from tests.explorer.lessons.audit import Auditor, Place, Vertex, plain, says
from tests.explorer.lessons.tree_audit import TreeAuditor

ARROWS = {"↘": "falling", "↗": "rising", "→": "level"}
Edge, Shortcut = "edge", "shortcut"  # as annotations: a pair of vertices, and a pair of places


class PathFigureAuditor(Auditor):
    """`name` is that of the moment, and `frame` its frame. `i` is the row last spoken of."""

    i, legs = 0, TreeAuditor.legs

    def read(self, kind, value):
        if kind not in (Edge, Shortcut):
            return super().read(kind, value)
        each = Vertex if kind == Edge else Place
        ends = tuple(self.read(each, name) for name in plain(value).split("–"))
        if kind == Shortcut:
            self.i = ends[0]
        return ends

    def own_label(self, text, kind, *key):
        truth = self.truth
        if kind == "length":
            link, a, b = key[0][:3]
            self.shows(text, truth.edge(a, b) if link == "shortcut" else truth.length(a, b))
        elif kind == "laid label":
            self.shows(text, truth.w[key[0]])
        elif kind == "rival":
            ends, total = text.split(": ")
            self.three_legs(self.read(Edge, ends), total)
        elif kind == "probe":
            self.row_of(key[3])
            assert numbers(text) == [truth.delta(self.i, key[0])]
            assert {ARROWS[arrow] for arrow in key[1]} <= longest_trends(truth, self.i, key[0])
        elif kind in ("value", "letter"):
            self.shows(text, self.plotted(*key))
        return kind in ("length", "laid label", "rival", "probe", "value", "letter", "tick")

    def row_of(self, part):
        self.i = self.read(Place, self.lesson.scene.parts[part].labels[0].text["origin"])

    def plotted(self, place, part):
        truth, caption = self.truth, self.lesson.scene.parts[part].labels[0].text
        if caption.id == "path-rows":
            return best_of(truth, place)
        if caption.id == "scene-kind-caption":
            return truth.functions(self.i, place)[caption["letter"]]
        return (truth.length if caption.id == "path-valleys" else truth.delta)(self.i, place)

    def three_legs(self, edge, total):
        legs = [self.truth.depth[edge[0]], self.truth.edge(*edge), self.truth.depth[edge[1]]]
        assert numbers(total) == [*legs, sum(legs)]
        return sum(legs)

    def trip_is(self, lane, shortcut, length):
        """The band in that lane is a shortest way, and has this length."""
        route = self.route(lane)
        assert sum(self.legs(route)) == self.truth.trip(*shortcut, *route[:2]) == int(length)
        assert not route.shortcut or route.shortcut[:2] == shortcut
        return route[:2]

    @says("path-named-trip")
    def named_trip(self, name, sum):
        route = self.route(self.key[2])
        self.adds_up(sum, *self.legs(route))
        if name.id == "path-trip-between":
            assert (self.read(Place, name["start"]), self.read(Place, name["end"])) == route[:2]

    @says("path-at-least")
    def shadow(self, diameter):
        truth, (_, j, rightward, part, *_) = self.truth, self.key
        self.row_of(part)
        side = [k for k in bottoms(truth, self.i) if k != j and (k > j) == rightward]
        assert int(diameter) == truth.delta(self.i, j)
        assert all(truth.delta(self.i, k) >= int(diameter) for k in side)

    @says("path-no-shortcut")
    def no_shortcut(self, diameter):
        assert int(diameter) == self.truth.diameter

    @says("path-curve", "path-curve-with-trend")
    def curve(self, trend, last: Place):
        truth = self.truth
        ends = truth.row(0) if self.message.id == "path-curve" else bottoms(truth)
        values = [trends(truth, j)[trend] for j in ends if trend in trends(truth, j)]
        parts = (self.lesson.scene.parts[number] for number in self.shot.parts)
        dots = [d for part in parts for d in part.dots if self.keys[d.mark][:2] == (trend, "dots")]
        scale = (dots[-1].y - dots[0].y) / float(values[-1] - values[0])
        assert scale < 0 and last == truth.places[-1]
        for dot, value in zip(dots, values, strict=True):
            assert math.isclose(dot.y, dots[0].y + scale * float(value - values[0]), abs_tol=0.01)

    @says("scene-road")
    def road(self, road: Edge, length, start: Vertex, end: Vertex, before):
        self.length = diameter_with(self.truth, *road)
        assert road == tuple(sorted(self.name)) and int(before) == self.truth.diameter
        self.way_is(self.length, [start], [end])
        self.longest_label(length)
        pairs = combinations(self.truth.graph, 2)
        self.least = getattr(self, "least", 0) or min(diameter_with(self.truth, *p) for p in pairs)
        assert (len(self.frame.text.items) == 2) == (self.length == self.least)

    @says("scene-longest-label")
    def longest_label(self, length):
        assert int(length) == self.length

    @says("scene-road-best")
    def best_road(self):
        assert self.length == self.least

    @says("scene-two-searches")
    def two_searches(self, start: Vertex, farthest: Vertex, length, other_end: Vertex, diameter):
        d = self.truth.d
        assert start == self.name and int(length) == d[start][farthest] == max(d[start].values())
        assert int(diameter) == d[farthest][other_end] == self.truth.diameter
        assert {farthest, other_end} == {self.truth.spine[0], self.truth.spine[-1]}
        self.way_is(int(length), [start], [farthest])

    @says("scene-swing")
    def swing(self, pole: Place, height, end: Place, room):
        truth = self.truth
        assert (pole, end) == (self.name[1], truth.places[0 if self.name[2] < 0 else -1])
        assert truth.w[pole] == int(height) <= int(room) == truth.apart(pole, end)

    @says("scene-useless-edge")
    def useless(self, edge: Edge, diameter):
        assert self.truth.owner[edge[0]] == self.truth.owner[edge[1]]
        assert int(diameter) == diameter_with(self.truth, *edge) == self.truth.diameter

    @says("scene-stand-in")
    def stand_in(self, edge: Edge, shortcut: Shortcut, sum, with_edge, with_shortcut):
        truth = self.truth
        assert shortcut == tuple(truth.owner[end] for end in edge)
        assert self.three_legs(edge, sum) == truth.length(*shortcut)
        on_path = max(truth.trip(*shortcut, *pair) for pair in combinations(truth.places, 2))
        assert int(with_edge) == diameter_with(truth, *edge) == int(with_shortcut) == on_path

    @says("scene-trip")
    def trip(self, start: Vertex, end: Vertex, length):
        assert self.names[end] == self.name[1] and int(length) == self.truth.d[start][end]
        self.way_is(int(length), [start], [end])

    @says("scene-tails")
    def tails(self, shortcut: Shortcut, start: Place, end: Place, pair, left, right, diameter):
        truth, (i, j) = self.truth, shortcut
        *legs, pair = numbers(pair)
        assert sum(legs) == pair == truth.trip(i, j, start, end)

        def longest(places):
            return max(truth.trip(i, j, a, b) for a, b in combinations(places, 2))

        first, *_, last = truth.places
        assert int(pair) == longest([first, *range(i + 1, j), last])
        assert int(left) == longest(truth.places[: i + 1])
        assert int(right) == longest(truth.places[j:])
        assert int(diameter) == max(map(int, (pair, left, right))) == truth.delta(i, j)
        assert self.trip_is(0, shortcut, left)[1] <= i and self.trip_is(1, shortcut, right)[0] >= j

    @says("scene-legs")
    def rival(self, edge: Edge, sum, diameter):
        self.is_least = self.three_legs(edge, sum) == self.truth.length(1, 5)
        assert edge == self.name and int(diameter) == diameter_with(self.truth, *edge)
        assert self.is_least == (len(self.frame.text.items) == 2)
        for row in self.frame.side.rows:
            assert int(row.value) == self.truth.edge(*self.read(Edge, row.name))

    @says("scene-critical")
    def critical(self):
        assert self.is_least

    @says("scene-row-reads")
    def row_reads(self, left_end: Place, lengths, shortcuts):
        truth, self.i = self.truth, left_end
        owners = [(truth.owner[a], truth.owner[b]) for a, b in product(truth.graph, repeat=2)]
        rows = [i for i, j in owners if i < j]
        assert (lengths, shortcuts) == (rows.count(left_end), len(truth.row(left_end)))
        if side := self.frame.side:
            assert int(side.rows[0].value) == sum(i <= left_end for i in rows)

    @says("scene-row-probes")
    def row_probes(self, probes):
        self.probes = probes + (self.probes if self.i else 0)
        assert 1 <= probes <= 2 * len(bottoms(self.truth, self.i)).bit_length()
        assert int(self.frame.side.rows[1].value) == self.probes

    @says("scene-two-ways", "scene-detour-is-cheaper")
    def two_ways(self, shortcut: Shortcut, length, rival: Shortcut, sum=None):
        truth = self.truth
        assert int(length) == truth.length(*shortcut)
        legs = truth.length(*rival), truth.apart(rival[1], shortcut[1])
        assert (sum is None) == (legs[0] + legs[1] < int(length))
        if sum:
            self.adds_up(sum, *legs)
        assert sorted(key[2] for key in self.marked(State.RIM)) == bottoms(truth)

    @says("scene-shortcut-dominated", "scene-shortcut-survives", "scene-shortcut-dominates")
    def verdict(self, shortcut: Shortcut, beaten=None):
        truth, j = self.truth, shortcut[1]
        assert (self.message.id == "scene-shortcut-dominated") == (j not in bottoms(truth))
        if j in bottoms(truth):
            assert self.ends_of(beaten) == [k for k in truth.row(0) if covers(truth, 0, j, k)]

    def ends_of(self, shortcuts):
        return [self.read(Shortcut, each)[1] for each in (shortcuts.items if shortcuts else ())]

    @says("scene-push", "scene-pop", "scene-row-discard")
    def turn(self, new: Shortcut, popped=None, count=0, top: Shortcut = None):
        truth, j = self.truth, new[1]
        before, after = bottoms(truth, 0, j - 1), bottoms(truth, 0, j)
        gone = [k for k in reversed(before) if k not in after]
        assert self.ends_of(popped) == gone and count == len(gone)
        assert [self.read(Place, row.name) for row in self.frame.side.rows] == after
        assert (top is None) == (j in after)
        assert top is None or (top[1] == before[-1] and covers(truth, 0, top[1], j))

    @says("scene-kind")
    def kind(self, letter, start: Place, end: Place, length):
        shortcut = self.read(Shortcut, self.frame.side.heading["shortcut"])
        found = self.truth.functions(*shortcut)
        assert (letter, shortcut[1]) == self.name and int(length) == found[letter]
        assert self.trip_is(0, shortcut, length) == (start, end)
        assert (start, end) in self.truth.pairs_of(letter, *shortcut)
        assert {row.name: int(row.value) for row in self.frame.side.rows} == found

    @says("scene-before-moves")
    def before_moves(self, letter, shortcut: Shortcut, length):
        assert int(length) == self.truth.functions(*shortcut)[letter]
        assert self.trip_is(1, shortcut, length) in self.truth.pairs_of(letter, *shortcut)

    @says("scene-step")
    def step_of_the_end(self, step, change, grows):
        truth, k = self.truth, self.name[1]
        assert int(step) == truth.apart(k - 1, k)
        assert truth.length(2, k) - truth.length(2, k - 1) == int(change) * (1 if grows else -1)

    @says("scene-move")
    def move(self, letter, before: Shortcut, old, after: Shortcut, new):
        truth, row = self.truth, bottoms(self.truth, before[0])
        assert row.index(after[1]) == row.index(before[1]) + 1
        for lane, (shortcut, length) in enumerate([(before, old), (after, new)]):
            assert int(length) == truth.functions(*shortcut)[letter]
            assert self.trip_is(lane, shortcut, length) in truth.pairs_of(letter, *shortcut)

    @says("scene-longest-of-trend")
    def of_trend(self, trend, length):
        assert int(length) == trends(self.truth, self.name[1])[trend]
        self.trip_is(LANES[trend], (0, self.name[1]), length)

    @says("scene-so-delta")
    def delta(self, diameter):
        assert int(diameter) == self.truth.delta(0, self.name[1])

    @says("scene-misled")
    def misled(self, found: Shortcut, diameter, best: Shortcut, least):
        truth = self.truth
        assert found[1] == self.paper_search(truth.row(0))
        assert truth.delta(*found) == int(diameter) > int(least) == truth.delta(*best)
        assert int(least) == best_of(truth, 0)

    def paper_search(self, window):
        while len(window) > 1:
            k = (len(window) - 1) // 2
            [left], [right] = (longest_trends(self.truth, 0, j) for j in window[k : k + 2])
            if left != right:
                return min(window[k : k + 2], key=lambda j: self.truth.delta(0, j))
            window = window[k + 1 :] if left == "falling" else window[: k + 1]
        return window[0]

    @says("scene-one-probe")
    def one_probe(self, shortcut: Shortcut, diameter, trend):
        truth, (i, j) = self.truth, shortcut
        claimed = {"falling", "rising"} if trend == "tie" else {trend}
        assert j == self.name[-1] and int(diameter) == truth.delta(i, j)
        assert claimed <= longest_trends(truth, i, j)
        for each in claimed:
            self.trip_is(LANES[each], shortcut, diameter)
        may_be_better = {"falling": range(j, 99), "rising": range(j)}.get(trend, ())
        better = [k for k in bottoms(truth, i) if truth.delta(i, k) < truth.delta(i, j)]
        assert all(k in may_be_better for k in better)

    @says("scene-two-probes", "repair-window")
    def two_probes(self, left: Shortcut, right: Shortcut, trend="falling", shrinks=None):
        truth, row = self.truth, bottoms(self.truth)
        assert row.index(right[1]) == row.index(left[1]) + 1
        claimed = ("falling", "rising") if trend == "crossing" else (trend, trend)
        for lane, shortcut in enumerate([left, right]):
            assert longest_trends(truth, *shortcut) == {claimed[lane]}
            self.trip_is(lane, shortcut, truth.delta(*shortcut))
        assert shrinks is None or (len(row), shrinks) == (2, self.name == "repaired")

    @says("scene-window")
    def window(self, count):
        assert count == len(bottoms(self.truth))

    @says("scene-searched")
    def searched(self, probes, best: Shortcut, diameter):
        assert 1 < probes == len(self.name) and best[1] in self.name
        assert int(diameter) == self.truth.delta(*best) == best_of(self.truth, 0)

    @says("scene-row-best")
    def row_best(self, found: Shortcut, diameter, is_best):
        truth, i = self.truth, self.name[1]
        assert found[0] == i and int(diameter) == best_of(truth, i)
        assert is_best == all(best_of(truth, k) >= int(diameter) for k in truth.places[:-1])
        self.trip_is(0, found, diameter)

    @says("scene-work")
    def work(self, probes, pairs):
        rows = [bottoms(self.truth, i) for i in self.truth.places[:-1]]
        assert len(rows) <= probes <= sum(map(len, rows))
        assert pairs == math.comb(len(self.truth.graph), 2)

    @says("repair-search")
    def both_ways(self, kept, found: Shortcut, diameter):
        truth, row = self.truth, self.truth.row(0)
        one_way = [k for k in row if not any(covers(truth, 0, j, k) for j in row if j < k)]
        is_printed = self.name == "printed"
        assert self.ends_of(kept) == (one_way if is_printed else bottoms(truth))
        assert found[1] == self.paper_search(self.ends_of(kept))
        assert int(diameter) == truth.delta(*found)
        assert (int(diameter) > best_of(truth, 0)) == is_printed

    @says("repair-beta")
    def beta(self, formula, pole: Place, climbs):
        truth, [j] = self.truth, self.truth.row(0)
        walk, over = truth.apart(0, pole), truth.length(0, j) + truth.apart(j, pole)
        printed = min(walk, over + truth.w[pole])
        found = truth.functions(0, j)
        assert climbs == (self.name == "repaired")
        assert numbers(formula) == [walk, over, truth.w[pole], found["β"] if climbs else printed]
        assert max((found | {"β": printed}).values()) < truth.delta(0, j)

    @says("repair-alpha")
    def alpha(self, length, takes_shortcut):
        truth, [j] = self.truth, self.truth.row(0)
        printed = truth.length(0, j) + truth.apart(j, truth.places[-1])
        assert takes_shortcut == (self.name == "printed") and printed > truth.diameter
        assert int(length) == (printed if takes_shortcut else truth.functions(0, j)["α"])

    @says("repair-no-help")
    def no_help(self, edge: Edge, start: Vertex, end: Vertex, length):
        truth = self.truth
        assert truth.distance_with(*edge, truth.edge(*edge))(start, end) == int(length)
        assert int(length) == truth.diameter
        assert all(diameter_with(truth, *p) == truth.diameter for p in combinations(truth.graph, 2))
