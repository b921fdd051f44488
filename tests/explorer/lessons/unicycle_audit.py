"""Each text of the lesson on Theorem 1, and what must be true for it to be said."""

import math
import re
from fractions import Fraction
from itertools import combinations

from explorer.drawing.styles import State
from tests.explorer.lessons.old_audit import NUMBER, Auditor, says, value_of


def under(low, high, distance):
    return low < high - distance


def level(a, b, distance):
    return abs(a - b) <= distance


class UnicycleAuditor(Auditor):
    best, comparisons = -1, 0

    def legs(self, route):
        truth = self.truth
        return truth.w[route.start], truth.clockwise(route.start, route.end), truth.w[route.end]

    def sum_is_of_a_route(self, text, lane):
        """It may start at either end."""
        legs, first = self.legs(self.route(lane)), value_of(re.match(NUMBER, text)[0])
        self.adds_up(text, *(legs if abs(first - legs[0]) <= abs(first - legs[2]) else legs[::-1]))

    def own_label(self, text, kind, *key):
        truth = self.truth
        if kind == "ground label":
            measured = Fraction(key[1] - key[0]) * truth.total / 1000
            assert (
                abs(value_of(text.split()[-1]) - measured)
                <= max(measured, truth.diameter) / 200 + truth.total / 10**12
            )
        elif kind == "cover":
            (winner, _), (loser, _) = key[:2]
            self.shows(text.split(" − ")[0], truth.w[winner])
            self.shows(text.split(" − ")[1], truth.apart(winner, loser))
        return kind in ("ground label", "cover")

    def trip(self, total, a, b, lane=0):
        truth, route = self.truth, self.route(lane)
        self.adds_up(total, truth.w[a], truth.apart(a, b), truth.w[b])
        assert {route.start, route.end} == {a, b}
        assert truth.same(sum(self.legs(route)), truth.across(a, b))
        assert ("flat route", route.start, route.end, lane) in self.marked(
            State.TRIP, State.OTHER_TRIP
        )
        return truth.across(a, b)

    def skyline_is_the_stack(self):
        self.stack_is_shown(self.truth.w.__getitem__)
        poles = {
            key[1]
            for key in self.marked(State.STACKED_POLE, State.CURRENT_POLE)
            if key[0] == "pole"
        }
        assert set(self.stack) <= poles
        assert {key[1] for key in self.marked(State.RIM)} <= set(self.stack)

    @says("This graph has {count} vertices and exactly one cycle.…")
    def opening(self, count):
        assert count == len(self.truth.graph)

    @says("…the cycle is left: {count} vertices, and {n} all the way round. Cut it at {place} and…")
    def cycle(self, count, length, first):
        assert (count, first) == (len(self.truth.spine), 0)
        self.shows(length, self.truth.total)

    @says("The tree at {place} reaches as far as {vertex}, {n} away.…")
    def weight(self, place, deepest, weight):
        truth = self.truth
        self.shows(weight, truth.w[place])
        self.edges_make(State.MEASURED, truth.w[place], [deepest, truth.spine[place]])

    @says("Now every tree folds…from {place} to {place} it is {sum}.")
    def folding(self, a, b, total):
        self.trip(total, a, b)

    @says("Give each pole a roof that falls by 1 for…like this one on {place}.…")
    def roofs(self, place):
        assert {key[1] for key in self.marked(State.CURRENT_ROOF)} <= {place}

    @says("The first lap missed…")
    def second_lap(self):
        self.skyline_is_the_stack()

    @says(
        "Next is {place}, of height {n}. The top of the stack is {place}, of height {n}, which "
        "stands {n} behind it. Half the cycle is {n}."
    )
    def comparison(self, new, new_weight, top, top_weight, distance, half):
        truth, printed = self.truth, (new_weight, top_weight, distance, half)
        assert top == self.stack[-1]
        values = truth.w[new], truth.w[top], truth.clockwise(top, new), truth.total / 2
        for text, value in zip(printed, values, strict=True):
            self.shows(text, value)
        a, b, d, reach = map(value_of, printed)
        move = "Pop" if a > b + d else "Discard" if b > a + d else "Push"
        self.key_is(move if d <= reach else "Push", self.frame)
        assert ("distance", top, new) in self.marked(State.MEASURED)
        self.comparisons += 1
        self.skyline_is_the_stack()

    def covers(self, winner, loser, *printed):
        truth = self.truth
        self.holds(under, printed, (truth.w[loser], truth.w[winner], truth.apart(winner, loser)))

    @says(
        "{place} stands under the roof of {place}: {n} < {n} − {n}. So {place} dominates {place}, "
        "which is ⟨popped|discarded⟩."
    )
    def domination(self, loser, winner, low, high, distance, first, second, fate):
        self.covers(winner, loser, low, high, distance)
        assert (first, second) == (winner, loser)
        assert self.stack[-1] == (loser if fate == "popped" else winner)
        assert ("vertex", self.truth.spine[loser]) in self.marked(State.DOMINATED)
        self.key_is("Pop" if fate == "popped" else "Discard")
        if fate == "popped":
            self.stack.pop()
        self.skyline_is_the_stack()

    def push(self, place):
        if self.stack:
            self.key_is("Push")
        self.stack.append(place)
        self.skyline_is_the_stack()

    @says("The stack is empty, so {place} is pushed.")
    def first_push(self, place):
        assert not self.stack
        self.push(place)

    @says(
        "Their heights, {n} and {n}, differ by no more than the {n} between them. Neither is under "
        "the other's roof⟨ (on it is a tie)|⟩, so {place} is pushed."
    )
    def plain_push(self, a, b, distance, tie, new):
        w, top = self.truth.w, self.stack[-1]
        self.holds(level, (a, b, distance), (w[new], w[top], self.truth.apart(new, top)))
        assert bool(tie) == (abs(value_of(a) - value_of(b)) == value_of(distance))
        self.push(new)

    @says("{place} stands more than half the cycle behind: {n} > {n}.…and {place} is pushed.")
    def distant_push(self, top, distance, half, new):
        truth = self.truth
        assert top == self.stack[-1]
        self.holds(
            lambda a, b: a > b, (distance, half), (truth.clockwise(top, new), truth.total / 2)
        )
        self.push(new)

    @says("{place} is at the bottom of the stack, and within half a lap of the cut.…")
    def lift(self, place):
        assert place == self.stack.pop(0)
        assert self.truth.clockwise(0, place) <= self.truth.total / 2 + self.truth.slack
        self.skyline_is_the_stack()

    @says("The scans are over.…survive: {places}. ⟨Every|No⟩ …")
    def survivors(self, listed, others):
        truth = self.truth
        self.lists(listed, sorted(self.stack))
        assert (others == "No") == (len(self.stack) == len(truth.spine))
        for v in truth.places:
            lead = max(truth.w[u] - truth.apart(u, v) for u in truth.places if u != v) - truth.w[v]
            assert lead <= truth.slack if v in self.stack else lead > -truth.slack

    @says("Among survivors,…best partner of {place} is…")
    def sweep_begins(self, u):
        assert u == min(self.stack)

    @says("From {place}, {rest}; {rest}. ⟨A new best:|The best stays⟩ {n}.")
    def sweep(self, u, ahead, behind, record, best):
        truth, self.u = self.truth, u
        farthest = max(truth.across(u, v) for v in self.stack if v != u)
        assert truth.same(max(self.hear(ahead), self.hear(behind)), farthest)
        assert truth.same(sum(self.legs(self.route(0))), farthest)
        if abs(farthest - self.best) <= truth.slack / 1000:
            assert record == "The best stays"
        elif not truth.same(farthest, self.best):
            assert (record == "A new best:") == (farthest > self.best)
        self.best = max(self.best, farthest)
        self.shows(best, self.best)

    def toward(self, side, v):
        return self.truth.clockwise(*(self.u, v)[:: 1 if side == "clockwise" else -1])

    @says("⟨clockwise|the other way⟩ {place} gives {sum}")
    def partner(self, side, v, total):
        assert v in self.stack and self.truth.same(
            self.truth.apart(self.u, v), self.toward(side, v)
        )
        return self.trip(total, self.u, v, int(v not in self.route(0)[:2]))

    @says("⟨clockwise|the other way⟩ there is no survivor")
    def no_partner(self, side):
        for v in set(self.stack) - {self.u}:
            assert self.toward(side, v) >= self.truth.total / 2 - self.truth.slack
        return -1

    @says("The farthest pair of poles is {place} and {place}: {sum}.")
    def farthest_pair(self, a, b, total):
        self.best = max(self.truth.across(*pair) for pair in combinations(self.truth.places, 2))
        assert self.truth.same(self.trip(total, a, b), self.best)

    @says("{place} survives alone,…pole: {place} gives the most, {sum}.")
    def lone_survivor(self, survivor, partner, total):
        assert self.stack == [survivor]
        self.farthest_pair(survivor, partner, total)

    @says("No tree holds a longer trip, as none has any length.")
    def no_trees(self):
        assert not any(map(self.truth.width, self.truth.places))

    @says(
        "Both ends…in the tree at {place}, and is {n}: ⟨more|no more⟩ than the {n} between poles."
    )
    def widest_tree(self, place, width, verdict, across):
        truth = self.truth
        widest = max(map(truth.width, truth.places))
        self.holds(
            lambda a, b: (a > b) == (verdict == "more"), (width, across), (widest, self.best)
        )
        self.way_is(widest, truth.trees[place], truth.trees[place])

    @says("The diameter is {n}, from {vertex} to {vertex}. Each vertex…")
    def diameter(self, length, first, second):
        self.shows(length, self.truth.diameter)
        assert self.truth.same(self.truth.d[first][second], self.truth.diameter)
        self.way_is(self.truth.diameter, [first], [second])

    # The asides

    @says(
        "Why the cycle?…",
        "Why one number for a tree?…",
        "Why only the top? No pole…",
        "Why a stack?…",
        "Why a second scan? The cut…",
        "Why only two partners? No survivor…",
        "Why look inside the trees?…",
    )
    def general_reason(self):
        assert self.frame.asides

    @says("Why not try every pair? These {count} vertices make {count} pair…")
    def every_pair(self, vertices, pairs):
        assert (vertices, pairs) == (len(self.truth.graph), math.comb(len(self.truth.graph), 2))

    @says("Why may {place} go? Only the trip between {place} and {place} is left,…")
    def may_go_of_two(self, *_):
        assert len(self.truth.spine) == 2

    @says(
        "Why may {place} go? Start at any third pole, say {place}. The trip up {place} is {sum}, "
        "and the trip up {place} is {sum}. That one is always longer: it walks at most {n} less, "
        "and climbs {n} more."
    )
    def may_go(self, dropped, third, loser, shorter, winner, longer, walk, climb):
        truth = self.truth
        assert dropped == loser and third not in (winner, loser)
        assert self.trip(shorter, third, loser) < self.trip(longer, third, winner, 1) + truth.slack
        values = truth.w[winner] - truth.w[loser], truth.apart(winner, loser)
        self.holds(lambda a, b: a > b, (climb, walk), values)

    @says(
        "Why only the top? Below {place} on the stack is {place}. Their heights, {n} and {n}, "
        "differ by no more than the {n} between them. So a roof from the right that covers {place} "
        "is higher still at {place}, and covers that first."
    )
    def top_only(self, top, below, a, b, distance, *again):
        truth = self.truth
        assert [below, top] == self.stack[-2:] == list(again)
        self.holds(level, (a, b, distance), (truth.w[top], truth.w[below], truth.apart(below, top)))

    @says("Why is half a lap enough?…half the cycle, {n}. Even from the last pole, {place},…")
    def half_a_lap(self, half, last):
        assert last == self.truth.places[-1]
        self.shows(half, self.truth.total / 2)

    @says("Why a second scan? {place} is still on the stack.…roof of {place}: {n} < {n} − {n}.…")
    def second_scan(self, loser, winner, *printed):
        assert {loser, winner} <= set(self.stack)
        self.covers(winner, loser, *printed)

    @says(
        "Is there an exception? Dropping {place} said nothing of its trip to {place} itself, "
        "{sum}. {rest}"
    )
    def exception(self, loser, winner, total, rest):
        assert loser not in self.stack
        self.to_beat = self.trip(total, winner, loser)
        assert self.hear(rest) == winner

    @says("Any other survivor would be a better partner for {place}, but there is none.…")
    def exception_holds(self, winner):
        assert self.stack == [winner]
        return winner

    @says("But any other survivor is a better partner for {place}: {place} gives {sum}.…")
    def exception_does_not_hold(self, winner, other, total):
        assert other in self.stack
        assert self.trip(total, winner, other, 1) + self.truth.slack > self.to_beat
        return winner

    @says(
        "Why only two partners? From {place}, the trip to {place} is {sum}. Moving on to {place} "
        "adds {n} of distance…roof: {sum}.…"
    )
    def two_partners(self, u, near, shorter, far, gain, longer):
        truth = self.truth
        assert {u, near, far} <= set(self.stack)
        self.shows(gain, truth.apart(u, far) - truth.apart(u, near))
        assert self.trip(shorter, u, near) <= self.trip(longer, u, far, 1) + truth.slack

    @says("Why linear time? The scans made {count} comparison… for {count} poles:…")
    def linear_time(self, comparisons, poles):
        assert (comparisons, poles) == (self.comparisons, len(self.truth.spine))
        assert comparisons <= 4 * poles
