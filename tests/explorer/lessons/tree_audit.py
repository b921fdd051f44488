"""Each sentence of the lesson on Theorem 2, and what must be true for it to be said."""

from explorer.drawing.styles import State
from tests.explorer.lessons.audit import PATH, Auditor, says, value_of

RISING = "βδ"


class TreeAuditor(Auditor):
    i, record = -1, None

    @says("This tree has {count} ⟨vertex|vertices⟩, and we may add one edge.⟨[^0-9]*⟩")
    def opening(self, count, *_):
        assert count == len(self.truth.graph)
        self.record = self.truth.diameter

    @says("A longest path runs from {vertex} to {vertex}, so the diameter is {n}.⟨[^0-9]*⟩")
    def path(self, first, last, length, _):
        assert [first, last] == [self.truth.spine[0], self.truth.spine[-1]]
        self.shows(length, self.truth.diameter)
        self.route_is(PATH, self.truth.diameter, [first], [last])

    @says("The weight w(v) is how far the subtree T(v) reaches below v, and 0 if⟨[^0-9]*⟩")
    def weights(self, _):
        assert not self.frame.stack

    @says("Row {count}: shortcuts from T({place}) to⟨[^0-9]*⟩{place} to vⱼ shortest.")
    def row(self, number, i, _, again):
        assert number - 1 == i == again == self.i + 1
        self.i, self.stack = i, []

    @says(
        "The critical pair of {place} and {place} is {vertex} and {vertex}. Down, across and up is "
        "{sum}, so it acts as a shortcut {place}–{place}."
    )
    def critical_pair(self, i, j, x, y, total, *_):
        truth = self.truth
        assert (truth.owner[x], truth.owner[y]) == (i, j)
        legs = truth.depth[x], truth.edge(x, y), truth.depth[y]
        assert truth.same(sum(legs), truth.length(i, j))
        self.adds_up(total, *legs)

    @says("Row {count} has {count} shortcut⟨[^0-9]*⟩")
    def candidates(self, number, count, _):
        assert (number - 1, count) == (self.i, len(self.truth.row(self.i)))

    @says(
        "Compare {place}–{place}, of length {n}, with the top of the stack: {place}–{place}, of "
        "length {n}. Their ends {place} and {place} are {n} apart."
    )
    def comparison(self, i, new, new_length, _, top, top_length, a, b, distance):
        assert (i, a, b, top) == (self.i, top, new, self.stack[-1])
        self.shows(new_length, self.truth.length(i, new))
        self.shows(top_length, self.truth.length(i, top))
        self.shows(distance, self.truth.apart(top, new))
        a, b, d = map(value_of, (new_length, top_length, distance))
        self.key_is("Discard" if a >= b + d else "Pop" if b >= a + d else "Push", self.frame)
        self.stack_is_shown()

    def detour(self, test, sign, direct, other):
        length = self.truth.length
        values = length(self.i, direct), length(self.i, other), self.truth.apart(direct, other)
        self.holds(test, sign, *values)

    @says(
        "{place}–{place} dominates {place}–{place}: {test}, so {place}–{place} is ⟨popped|discarded⟩."
    )
    def domination(self, _, winner, __, loser, test, ___, dropped, fate):
        self.detour(test, "≥", loser, winner)
        assert dropped == loser and self.stack[-1] == (loser if fate == "popped" else winner)
        self.key_is("Pop" if fate == "popped" else "Discard")
        if fate == "popped":
            self.stack.pop()
        self.stack_is_shown()

    @says("The stack is empty, so {place}–{place} is pushed.")
    def first_push(self, _, j):
        assert not self.stack
        self.stack.append(j)

    @says("Neither dominates the other: {test} and {test}. So {place}–{place} is pushed.")
    def plain_push(self, one, other, _, new):
        self.detour(one, "<", new, self.stack[-1])
        self.detour(other, "<", self.stack[-1], new)
        self.key_is("Push")
        self.stack.append(new)
        self.stack_is_shown()

    @says("The shortcuts to {places} survive.⟨[^0-9]*⟩")
    def survivors(self, listed, _):
        self.lists(listed, self.stack)
        self.window = self.stack
        self.window_is_shown()

    def window_is_shown(self):
        [(_, (_, low, high))] = self.marked(State.SHADE)
        assert self.stack[low : high + 1] == self.window
        assert (
            sorted(key[2] for key in self.marked(State.STACKED_ARC, State.CURRENT_ARC))
            == self.window
        )
        best = min(self.truth.delta(self.i, j) for j in self.truth.row(self.i))
        assert any(self.truth.same(self.truth.delta(self.i, j), best) for j in self.window)

    @says("Only {place}–{place} survives, so⟨[^0-9]*⟩Δ({count}, {count}) = {n}.")
    def lone_survivor(self, i, j, _, row, column, delta):
        assert self.stack == [j] and (row - 1, column - 1) == (i, j)
        self.shows(delta, self.truth.delta(i, j))

    @says("The window is {place} … {place}. Probe k: ⟨[^:]*⟩. Probe k + 1: ⟨[^:]*⟩.")
    def round(self, low, high, left, right):
        assert [low, high] == [self.window[0], self.window[-1]]
        self.probes = dict([self.hear(left), self.hear(right)])
        self.k = (len(self.window) - 1) // 2
        assert list(self.probes) == self.window[self.k : self.k + 2]
        self.window_is_shown()

    @says("Δ({count}, {count}) = {n}, set by {f} (⟨[\\w ]*⟩)")
    def probe(self, row, column, delta, name, _):
        truth, j = self.truth, column - 1
        assert row - 1 == self.i
        self.shows(delta, truth.delta(self.i, j))
        assert truth.same(truth.functions(self.i, j)[name], truth.delta(self.i, j))
        return j, name

    @says("{f} never ⟨falls|rises⟩, so ⟨left|right⟩ of {place} Δ ≥ {n}")
    def bound(self, name, trend, side, j, delta):
        truth = self.truth
        assert self.probes[j] == name
        assert (trend, side) == (("falls", "right") if name in RISING else ("rises", "left"))
        self.shows(delta, truth.delta(self.i, j))
        for other in self.stack:
            if (other > j) == (side == "right"):
                assert truth.delta(self.i, other) >= truth.delta(self.i, j) - truth.slack

    @says("Both probes are on ⟨rising|falling⟩ functions. ⟨[^:]*⟩: keep the ⟨left|right⟩ half.")
    def halving(self, trend, bound, side):
        assert all((name in RISING) == (trend == "rising") for name in self.probes.values())
        assert side == ("left" if trend == "rising" else "right")
        self.hear(bound)
        self.key_is(side.title())
        self.window = self.window[: self.k + 1] if side == "left" else self.window[self.k + 1 :]
        self.window_is_shown()

    def stop(self, j):
        self.key_is("Neither")
        self.window = [j]
        self.window_is_shown()

    @says(
        "⟨[^;]*⟩; ⟨[^;]*⟩. Nothing beats the better probe, {place}–{place}, and the search stops."
    )
    def crossing(self, left, right, _, j):
        self.hear(left)
        self.hear(right)
        self.stop(j)

    @says(
        "λ is the same for every j, so Δ ≥ {n} all along the row. {place}–{place} attains that, "
        "and the search stops."
    )
    def floor(self, delta, i, j):
        self.shows(delta, self.truth.functions(i, j)["λ"])
        self.stop(j)

    @says(
        "Row {count} in brief: {count} of {count} shortcut⟨s|⟩ left after pruning, {count} probed. ⟨The[^$]*⟩"
    )
    def brief(self, number, left, count, _, probed, rest):
        truth, self.i = self.truth, self.i + 1
        row = {j: truth.length(self.i, j) for j in truth.row(self.i)}
        assert (number - 1, count) == (self.i, len(row))
        leads = [
            min((row[k] + truth.apart(j, k) - row[j] for k in row if k != j), default=1)
            for j in row
        ]
        sure = sum(lead > truth.slack for lead in leads)
        assert sure <= left <= sum(lead >= -truth.slack for lead in leads)
        assert left == sure or truth.slack or 0 in truth.lengths
        assert 1 <= probed <= min(left, 2 * left.bit_length())
        self.hear(rest)

    @says(
        "The row's best is {place}–{place}, with Δ({count}, {count}) = {n}. That "
        "⟨beats|does not beat⟩ the ⟨tree's own |⟩{n}⟨ of v\\d*–v\\d*|⟩⟨: the best so far|⟩."
    )
    def best_of_row(self, i, j, row, column, delta, verdict, _, record, *__):
        truth = self.truth
        assert (self.i, row - 1, column - 1) == (i, i, j)
        best = min(truth.delta(i, k) for k in truth.row(i))
        assert truth.same(truth.delta(i, j), best)
        self.shows(delta, best)
        self.shows(record, self.record)
        assert (verdict == "beats") == (value_of(delta) < value_of(record))
        if not (truth.slack and truth.same(best, self.record)):
            assert (verdict == "beats") == (best < self.record)
        self.record = min(self.record, best)

    @says("Every shortcut from T({place}) to a later subtree is forbidden.")
    def empty_row(self, i):
        assert not self.truth.row(i)
        self.i = i

    @says("No row got under {n}, so no shortcut helps⟨[^0-9]*⟩")
    def no_gain(self, diameter, _):
        assert self.truth.same(self.record, self.truth.diameter)
        self.shows(diameter, self.record)

    @says(
        "The best of all rows is {place}–{place}, with Δ({count}, {count}) = {n}. Its critical "
        "pair gives the real edge, from {vertex} to {vertex}."
    )
    def winner(self, i, j, row, column, delta, x, y):
        truth, self.ends = self.truth, (x, y)
        assert (truth.owner[x], truth.owner[y]) == (i, j) == (row - 1, column - 1)
        assert self.i == len(truth.spine) - 2 and truth.same(truth.delta(i, j), self.record)
        self.shows(delta, self.record)

    @says(
        "Adding that edge, of length {n}, lowers the diameter from {n} to {n}. The new diametral "
        "path runs from {vertex} to {vertex}."
    )
    def result(self, length, before, after, first, second):
        truth = self.truth
        self.shows(length, truth.edge(*self.ends))
        self.shows(before, truth.diameter)
        self.shows(after, self.record)
        assert value_of(after) < value_of(before)
        distance = truth.distance_with(*self.ends, truth.edge(*self.ends))
        assert truth.same(distance(first, second), self.record)
        self.route_is(PATH, self.record, [first], [second])
