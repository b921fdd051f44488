"""Each text of the lesson on Theorem 2, and what must be true for it to be said."""

import math
import re
from itertools import product

from explorer.drawing.styles import State
from tests.explorer.lessons.old_audit import Auditor, says, value_of

RISING = "βδ"
TRENDS = {"falling": "αγ", "rising": RISING}


def close(a, b, distance):
    return abs(a - b) < distance


def no_shorter(direct, other, walk):
    return direct >= other + walk


class TreeAuditor(Auditor):
    i, record, holder, probe_count = -1, None, "", 0
    ranks_rivals = True  # as a lesson does, the cheapest first

    def legs(self, route):
        truth, (a, b, shortcut) = self.truth, route[:3]
        up, down = (truth.w[a], truth.w[b]) if route.climbs else (0, 0)
        if not shortcut:
            return up, truth.apart(a, b), down
        i, j = shortcut[:2]
        return up, truth.apart(a, i), truth.length(i, j), truth.apart(j, b), down

    def own_label(self, text, kind, *key):
        truth = self.truth
        if kind == "length" and key[0][0] == "shortcut":
            self.shows(text, truth.edge(*key[0][1:]))
        elif kind == "length":  # on the map, an arc is its critical pair
            i, j = key[0][1:3]
            edges = [truth.edge(*pair) for pair in product(truth.trees[i], truth.trees[j])]
            lengths = [truth.length(i, j), *(edges if truth.instance.metric else [])]
            self.shows(text, min(lengths, key=lambda length: abs(length - value_of(text))))
        elif kind == "value":
            self.shows(text, self.plotted(*key))
        elif kind == "walk label":
            self.shows(text, truth.apart(*key[:2]))
        elif kind == "cover":
            self.shows(text.split(" + ")[0], truth.length(self.i, key[0]))
            self.shows(text.split(" + ")[1], truth.apart(*key[:2]))
        elif kind == "no shortcut label":
            self.shows(text.rpartition(" ")[2], truth.diameter)
        elif kind == "rival":
            self.rival(text, *key)
        elif kind == "letter":
            letter = self.lesson.scene.parts[key[1]].labels[0].text[0]
            self.shows(text, truth.functions(self.i, key[0])[letter])
        else:  # the turns of an unpruned chart are checked with their sentence
            return kind in ("turn label", "falling")
        return True

    def plotted(self, place, part):
        truth, caption = self.truth, self.lesson.scene.parts[part].labels[0].text
        caption = getattr(caption, "id", caption)
        if caption == "path-rows":
            return min(truth.delta(place, j) for j in truth.row(place))
        return (truth.length if caption == "path-valleys" else truth.delta)(self.i, place)

    def rival(self, text, rank, _):
        truth, (ends, total) = self.truth, text.split(": ")
        x, y = map(self.names.index, ends.split("–"))
        legs = truth.depth[x], truth.edge(x, y), truth.depth[y]
        self.adds_up(total, *legs)
        if not self.ranks_rivals:
            return
        pairs = product(truth.trees[truth.owner[x]], truth.trees[truth.owner[y]])
        totals = sorted(truth.depth[u] + truth.edge(u, v) + truth.depth[v] for u, v in pairs)
        assert abs(sum(legs) - totals[rank]) <= truth.slack + totals[rank] / 10**11
        assert ("shortcut", x, y) in self.marked(State.RIVAL, State.CURRENT_ARC)

    def trip_attains(self, lane, i, j, value, function=None):
        route = self.route(lane)
        assert self.truth.same(sum(self.legs(route)), value)
        assert self.truth.same(self.truth.trip(i, j, *route[:2]), value)
        assert not route.shortcut or route.shortcut[:2] == (i, j)
        assert not function or route[:2] in self.truth.pairs_of(function, i, j)

    def valleys_are_the_stack(self):
        self.stack_is_shown(lambda j: self.truth.length(self.i, j))
        assert sorted(key[2] for key in self.marked(State.RIM)) == self.stack

    @says("This tree has {count} vert…")
    def opening(self, count):
        assert count == len(self.truth.graph)
        self.record = self.truth.diameter

    @says("A longest path runs from {vertex} to {vertex}, so the diameter is {n}.…")
    def path(self, first, last, length):
        assert [first, last] == [self.truth.spine[0], self.truth.spine[-1]]
        self.shows(length, self.truth.diameter)
        self.way_is(self.truth.diameter, [first], [last])

    @says("Measure how far each subtree reaches…")
    def weights(self):
        truth = self.truth
        marked = sum(truth.d[low][truth.parent(low)] for _, low in self.marked(State.MEASURED))
        assert truth.same(marked, sum(truth.w))

    @says("Row {count}: new edges from the subtree at {place} to…")
    def row(self, number, i):
        assert number - 1 == i == self.i + 1
        self.i, self.stack, self.probed = i, [], set()

    @says(
        "Of all edges between the subtrees at {place} and {place}, the critical pair is "
        "{vertex}–{vertex}. Down, across and up is {sum}, so it acts as a shortcut {place}–{place}…"
    )
    def critical_pair(self, i, j, x, y, total, *again):
        truth = self.truth
        assert (truth.owner[x], truth.owner[y]) == (i, j) == again
        legs = truth.depth[x], truth.edge(x, y), truth.depth[y]
        assert truth.same(sum(legs), truth.length(i, j))
        assert self.marked(State.CURRENT_ARC)[0] == ("shortcut", x, y)
        self.adds_up(total, *legs)

    @says(
        "So row {count} has {count} shortcut…From the point of {place} rises a valley of slope 1:…"
    )
    def candidates(self, number, count, j):
        assert (number - 1, count) == (self.i, len(self.truth.row(self.i)))
        assert [key[2] for key in self.marked(State.CURRENT_RIM)] == [j]

    def lengths(self, j, k):
        return self.truth.length(self.i, j), self.truth.length(self.i, k), self.truth.apart(j, k)

    @says(
        "Next is the shortcut to {place}, of length {n}. The top of the stack goes to {place}, has "
        "length {n}, and ends {n} earlier."
    )
    def comparison(self, new, new_length, top, top_length, distance):
        assert top == self.stack[-1]
        for text, value in zip(
            (new_length, top_length, distance), self.lengths(new, top), strict=True
        ):
            self.shows(text, value)
        a, b, d = map(value_of, (new_length, top_length, distance))
        self.key_is("Discard" if a >= b + d else "Pop" if b >= a + d else "Push", self.frame)
        self.valleys_are_the_stack()

    @says(
        "The point of {place} lies in the valley of {place}: {n} ≥ {n} + {n}. So the shortcut to "
        "{place} is dominated, and is ⟨popped|discarded⟩."
    )
    def domination(self, loser, winner, high, low, walk, dropped, fate):
        self.holds(no_shorter, (high, low, walk), self.lengths(loser, winner))
        assert dropped == loser and self.stack[-1] == (loser if fate == "popped" else winner)
        self.key_is("Pop" if fate == "popped" else "Discard")
        if fate == "popped":
            self.stack.pop()
        self.valleys_are_the_stack()

    @says("The stack is empty, so the shortcut to {place} is pushed.")
    def first_push(self, j):
        assert not self.stack
        self.stack.append(j)

    @says(
        "Their lengths, {n} and {n}, differ by less than the {n} between…shortcut to {place} is "
        "pushed."
    )
    def plain_push(self, a, b, distance, new):
        self.holds(close, (a, b, distance), self.lengths(new, self.stack[-1]))
        self.key_is("Push")
        self.stack.append(new)
        self.valleys_are_the_stack()

    @says("The shortcuts to {places} survive,…trips to {place} never get longer,…")
    def survivors(self, listed, last):
        truth = self.truth
        self.lists(listed, self.stack)
        assert last == truth.places[-1]
        self.window = self.stack
        self.window_is_shown()
        rows = [truth.functions(self.i, j) for j in self.stack]
        for trend, names in TRENDS.items():
            values = [
                max(row[f] for f in names if f in row) for row in rows if set(row) & set(names)
            ]
            self.curve_follows(trend, values)
            ordered = sorted(values, reverse=trend == "falling")
            assert all(map(truth.same, values, ordered))

    def curve_follows(self, trend, values):
        """The drawn heights are a linear function of the true values."""
        parts = (self.lesson.scene.parts[number] for number in self.shot.parts)
        dots = [
            dot for part in parts for dot in part.dots if self.keys[dot.mark][:2] == (trend, "dots")
        ]
        assert len(dots) == len(values)
        if values and abs(values[-1] - values[0]) > self.truth.diameter / 1000:
            scale = (dots[-1].y - dots[0].y) / float(values[-1] - values[0])
            assert scale < 0
            for dot, value in zip(dots, values, strict=True):
                assert math.isclose(
                    dot.y, dots[0].y + scale * float(value - values[0]), abs_tol=0.01
                )

    def window_is_shown(self):
        [(_, first, last, _)] = self.marked(State.SHADE)
        assert [first, last] == [self.window[0], self.window[-1]]
        best = min(self.truth.delta(self.i, j) for j in self.truth.row(self.i))
        assert any(self.truth.same(self.truth.delta(self.i, j), best) for j in self.window)

    @says("Only {place}–{place} survives,…the longest trip is {n}.")
    def lone_survivor(self, i, j, delta):
        assert (i, [j]) == (self.i, self.stack)
        self.shows(delta, self.truth.delta(i, j))
        self.trip_attains(0, i, j, self.truth.delta(i, j))
        self.probed.add(j)

    @says("Probe the middle two of the window. With {rest}. With {rest}.")
    def round(self, left, right):
        self.probes = {}
        self.hear(left)
        self.hear(right)
        self.k = (len(self.window) - 1) // 2
        assert list(self.probes) == self.window[self.k : self.k + 2]
        self.window_is_shown()
        self.five_functions_are_listed()

    @says("{place}–{place}, Δ = {n}, set by {f}, a trip {rest}")
    def probe(self, i, j, delta, name, meaning):
        truth = self.truth
        assert i == self.i
        self.shows(delta, truth.delta(i, j))
        self.trip_attains(len(self.probes), i, j, truth.delta(i, j), name)
        first, last = (self.names[truth.spine[end]] for end in (0, -1))
        assert meaning.startswith(f"from {first} ") >= (name in "αβ")
        assert meaning.endswith(f" to {last}") == (name in "αγ")
        self.probes[j] = name
        self.probed.add(j)

    def five_functions_are_listed(self):
        side, truth = self.frame.side, self.truth
        j = self.read("place", side.heading["shortcut"].rpartition("–")[2])
        functions = truth.functions(self.i, j)
        assert {row.name.text for row in side.rows} == functions.keys()
        for row in side.rows:
            name = row.name.text
            self.shows(row.value, functions[name])
            assert (row.look == "longest") == (name == self.probes[j])
            shown = [self.keys[mark] for mark, state in row.name.shows if state]
            [route] = [key[1] for key in shown if key[0] == "route"]
            assert route[:2] in truth.pairs_of(name, self.i, j)
            assert truth.same(sum(self.legs(route)), functions[name])

    @says("For any end ⟨left|right⟩ of {place}, {f} is no shorter, so Δ ≥ {n}")
    def bound(self, side, j, name, delta):
        truth = self.truth
        assert self.probes[j] == name and side == ("right" if name in RISING else "left")
        self.shows(delta, truth.delta(self.i, j))
        self.trip_attains(list(self.probes).index(j), self.i, j, truth.delta(self.i, j), name)
        for other in self.stack:
            if (other > j) == (side == "right"):
                assert truth.delta(self.i, other) >= truth.delta(self.i, j) - truth.slack

    @says("Both are set by ⟨rising|falling⟩ trips. {rest}: keep the ⟨left|right⟩ half.")
    def halving(self, trend, bound, side):
        assert all(name in TRENDS[trend] for name in self.probes.values())
        assert side == ("left" if trend == "rising" else "right")
        self.hear(bound)
        self.key_is(side.title())
        self.window = self.window[: self.k + 1] if side == "left" else self.window[self.k + 1 :]
        self.window_is_shown()
        self.five_functions_are_listed()

    def stop(self, i, j):
        assert i == self.i
        self.key_is("Neither")
        self.window = [j]
        self.window_is_shown()
        self.five_functions_are_listed()

    @says("For any {rest}. For any {rest}. Nothing beats the better probe, {place}–{place},…")
    def crossing(self, left, right, i, j):
        self.hear(f"For any {left}")
        self.hear(f"For any {right}")
        self.stop(i, j)

    @says("λ has no use for the shortcut, so Δ ≥ {n} all along the row. {place}–{place} attains…")
    def floor(self, delta, i, j):
        self.shows(delta, self.truth.functions(i, j)["λ"])
        self.stop(i, j)

    @says(
        "Row {count} in brief: {count} of {count} shortcut… left after pruning, {count} probed. "
        "{rest}"
    )
    def brief(self, number, left, count, probed, rest):
        truth, self.i = self.truth, self.i + 1
        row = {j: truth.length(self.i, j) for j in truth.row(self.i)}
        assert (number - 1, count) == (self.i, len(row))
        leads = [
            min((row[k] + truth.apart(j, k) - row[j] for k in row if k != j), default=math.inf)
            for j in row
        ]
        sure = sum(lead > truth.slack for lead in leads)
        assert sure <= left <= sum(lead >= -truth.slack for lead in leads)
        assert left == sure or truth.slack or 0 in truth.lengths
        assert 1 <= probed <= min(left, 2 * left.bit_length())
        self.probed = range(probed)
        self.hear(rest)

    @says(
        "The row's best is {place}–{place}, which leaves the diameter {n}. That "
        "⟨beats|does not beat⟩ the ⟨tree's own |⟩{n}⟨ of row \\d*|⟩⟨: the best so far|⟩."
    )
    def best_of_row(self, i, j, delta, verdict, own, record, holder, crowned):
        truth = self.truth
        best = min(truth.delta(i, k) for k in truth.row(i))
        assert i == self.i and truth.same(truth.delta(i, j), best)
        self.trip_attains(0, i, j, best)
        self.holds(
            lambda a, b: (a < b) == (verdict == "beats"), (delta, record), (best, self.record)
        )
        assert (bool(crowned), holder) == (verdict == "beats", self.holder) and bool(own) != bool(
            holder
        )
        if crowned:
            self.record, self.holder = best, f" of row {i + 1}"
        self.probe_count += len(self.probed)

    @says("Every edge from the subtree at {place} to a later one is forbidden.")
    def empty_row(self, i):
        assert not self.truth.row(i)
        self.i, self.probed = i, ()

    @says("No row got under {n}, so no shortcut helps…")
    def no_gain(self, diameter):
        assert not self.holder
        self.shows(diameter, self.record)

    @says("The best of all rows is {place}–{place}, with {n}.…real edge, {vertex}–{vertex}.")
    def winner(self, i, j, delta, x, y):
        truth = self.truth
        assert (truth.owner[x], truth.owner[y]) == (i, j)
        assert self.i == len(truth.spine) - 2 and truth.same(truth.delta(i, j), self.record)
        assert ("shortcut", x, y) in self.marked(State.SHORTCUT)
        self.shows(delta, self.record)

    @says(
        "Adding {vertex}–{vertex}, of length {n}, lowers the diameter from {n} to {n}. The longest "
        "trip now runs from {vertex} to {vertex}."
    )
    def result(self, x, y, length, before, after, first, second):
        truth = self.truth
        self.shows(length, truth.edge(x, y))
        self.holds(lambda a, b: a < b, (after, before), (self.record, truth.diameter))
        assert truth.same(truth.distance_with(x, y, truth.edge(x, y))(first, second), self.record)
        self.way_is(self.record, [first], [second])

    # The asides

    @says(
        "Why this path?…",
        "Why one number for a subtree?…",
        "Why only the top?…",
        "Why keep it?…",
        "And a trip that starts in one of the two?…",
        "Why two probes?…",
    )
    def general_reason(self):
        assert self.frame.asides

    @says(
        "Why does binary search work?…Where the ⟨falling|rising⟩ one is on top, nothing to the "
        "⟨left|right⟩ is lower. Where the ⟨falling|rising⟩ one is, nothing to the ⟨left|right⟩ is.…"
    )
    def upper_edge(self, *claims):
        truth, i = self.truth, self.i
        for (trend, side), j in product([claims[:2], claims[2:]], self.stack):
            on_top = [f for f, value in truth.functions(i, j).items() if value == truth.delta(i, j)]
            others = [k for k in self.stack if (k < j) == (side == "left")]
            if set(on_top) & set(TRENDS[trend]):
                assert all(truth.delta(i, k) >= truth.delta(i, j) - truth.slack for k in others)

    @says("What do the letters mean?…a left tail, up to {place},…")
    def letters(self, i):
        assert i == self.i

    @says("Why not try every edge? This tree has {count} pair…")
    def every_edge(self, pairs):
        assert pairs == math.comb(len(self.truth.graph), 2)

    @says("Why only one edge for two subtrees?…here from {place} to {place},…The least is {sum}.")
    def critical_only(self, i, j, total):
        self.shows(re.split("[=≈] ", total)[-1], self.truth.length(i, j))

    @says(
        "Why may {place}–{place} go? Any trip that takes {place}–{place} pays {n}. With "
        "{place}–{place} in its place, it could take that and walk, for {n} + {n}, which is no "
        "more.…"
    )
    def may_go(self, i, loser, _, again, direct, __, winner, other, walk):
        assert (i, again) == (self.i, loser) == self.route(0)[:2] == self.route(1)[:2]
        self.holds(no_shorter, (direct, other, walk), self.lengths(loser, winner))
        assert self.truth.delta(i, winner) <= self.truth.delta(i, loser) + self.truth.slack

    @says(
        "Why do trips ⟨to \\w*|into the cycle⟩ ⟨fall|rise⟩? Move the shortcut's end from {place} "
        "to {place}: that ⟨saves|adds⟩ {n} of walking…by less, from {n} to {n}. By the shortcut, "
        "this trip ⟨falls|rises⟩ from {n} to {n}.{rest}"
    )
    def trend(self, kind, trend, left, right, effect, walk, a, b, again, before, after, rest):
        falls, truth = trend == "fall", self.truth
        assert (kind != "into the cycle", effect == "saves", again == "falls") == (falls,) * 3
        assert self.stack.index(right) == self.stack.index(left) + 1
        self.holds(close, (a, b, walk), self.lengths(left, right))
        first, second = (sum(self.legs(self.route(lane))) for lane in (0, 1))
        assert self.route(0)[:2] == self.route(1)[:2]
        self.holds(lambda x, y: x >= y if falls else x <= y, (before, after), (first, second))
        on_foot = truth.across(*self.route(0)[:2])
        if told := re.search(r"Walking costs only (\S+), so", rest):
            self.shows(told[1], on_foot)
        else:  # then both are real trips, and neither can exceed Δ
            assert max(first, second) <= on_foot + truth.slack
        assert (self.route(0).end == truth.places[-1]) == falls

    @says("Why are trips left of the shortcut level? This trip of {n} never gets past {place},…")
    def level(self, length, i):
        assert i == self.i
        for j in self.stack:
            self.shows(length, self.truth.functions(i, j)["λ"])

    @says("What does a probe cost? With {place}–{place} the tree…")
    def one_probe(self, i, j):
        assert i == self.i and j in self.probed

    @says(
        "Why prune first?…In row {count}, as the end moves from {place} to {place}, the longest "
        "trip ⟨to \\w* rises|into the cycle falls⟩ from {n} to {n}.…"
    )
    def zigzag(self, number, j, k, turn, before, after):
        falls = turn.endswith("falls")
        names, rows = (
            RISING if falls else "αγ",
            [self.truth.functions(number - 1, end) for end in (j, k)],
        )
        values = [max(row[name] for name in names if name in row) for row in rows]
        self.holds(lambda a, b: a > b if falls else a < b, (before, after), values)

    @says("Why search every row?…took {count} probe… for {count} shortcut…")
    def every_row(self, probes, shortcuts):
        assert (probes, shortcuts) == (len(self.probed), len(self.truth.row(self.i)))

    @says("How much work was that? It took {count} probe…every edge takes {count}.…")
    def work(self, probes, pairs):
        assert probes == self.probe_count
        self.every_edge(pairs)
