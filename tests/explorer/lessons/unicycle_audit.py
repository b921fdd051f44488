"""Each text of the lesson on Theorem 1, and what must be true for it to be said."""

import math
import re
from fractions import Fraction
from itertools import combinations

from explorer.drawing.styles import State
from explorer.text import say
from tests.explorer.lessons.audit import NUMBER, Auditor, Place, Vertex, says, value_of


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
            self.ground_is(text)
        elif kind == "cover":
            (winner, _), (loser, _) = key[:2]
            self.shows(text.split(" − ")[0], truth.w[winner])
            self.shows(text.split(" − ")[1], truth.apart(winner, loser))
        return kind in ("ground label", "cover")

    @says("picture-reach")
    def ground_is(self, length):
        truth, (_, left, right, _) = self.truth, self.key
        measured = Fraction(right - left) * truth.total / 1000
        limit = max(measured, truth.diameter) / 200 + truth.total / 10**12
        assert abs(value_of(length) - measured) <= limit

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

    @says("cycle-graph")
    def opening(self, count):
        assert count == len(self.truth.graph)

    @says("cycle-question", "cycle-ending-linear")
    def at_an_end(self):
        assert self.step in (0, len(self.lesson.frames) - 1)

    @says("cycle-found")
    def cycle(self, count, length, first: Place):
        assert (count, first) == (len(self.truth.spine), 0)
        self.shows(length, self.truth.total)

    @says("cycle-weight")
    def weight(self, root: Place, deepest: Vertex, weight):
        truth = self.truth
        self.shows(weight, truth.w[root])
        self.edges_make(State.MEASURED, truth.w[root], [deepest, truth.spine[root]])

    @says("cycle-folded")
    def folding(self, first: Place, second: Place, total):
        self.trip(total, first, second)

    @says("cycle-roofs")
    def roofs(self, pole: Place):
        assert {key[1] for key in self.marked(State.CURRENT_ROOF)} <= {pole}

    @says("cycle-second-scan")
    def second_lap(self):
        self.skyline_is_the_stack()

    @says("cycle-compare")
    def comparison(self, new: Place, new_height, top: Place, top_height, distance, half):
        truth, printed = self.truth, (new_height, top_height, distance, half)
        assert top == self.stack[-1]
        values = truth.w[new], truth.w[top], truth.clockwise(top, new), truth.total / 2
        for text, value in zip(printed, values, strict=True):
            self.shows(text, value)
        a, b, d, reach = map(value_of, printed)
        move = "stack-pop" if a > b + d else "stack-discard" if b > a + d else "stack-push"
        self.key_is(move if d <= reach else "stack-push", self.frame)
        new_name, top_name = (self.names[truth.spine[place]] for place in (new, top))
        assert self.frame.question.choices == (
            say("stack-push", new=new_name),
            say("stack-pop", top=top_name),
            say("stack-discard", new=new_name),
        )
        assert ("distance", top, new) in self.marked(State.MEASURED)
        self.comparisons += 1
        self.skyline_is_the_stack()

    def covers(self, winner, loser, inequality):
        truth = self.truth
        printed = re.fullmatch(f"({NUMBER}) < ({NUMBER}) − ({NUMBER})", inequality).groups()
        self.holds(under, printed, (truth.w[loser], truth.w[winner], truth.apart(winner, loser)))

    @says("cycle-dominated")
    def domination(self, loser: Place, winner: Place, inequality, popped):
        self.covers(winner, loser, inequality)
        assert self.stack[-1] == (loser if popped else winner)
        assert ("vertex", self.truth.spine[loser]) in self.marked(State.DOMINATED)
        self.key_is("stack-pop" if popped else "stack-discard")
        if popped:
            self.stack.pop()
        self.skyline_is_the_stack()

    def push(self, place):
        if self.stack:
            self.key_is("stack-push")
        self.stack.append(place)
        self.skyline_is_the_stack()

    @says("cycle-push-first")
    def first_push(self, new: Place):
        assert not self.stack
        self.push(new)

    @says("cycle-push")
    def plain_push(self, new: Place, new_height, top_height, distance, touches_roof):
        w, top, printed = self.truth.w, self.stack[-1], (new_height, top_height, distance)
        self.holds(level, printed, (w[new], w[top], self.truth.apart(new, top)))
        a, b, d = map(value_of, printed)
        assert touches_roof == (abs(a - b) == d)
        self.push(new)

    @says("cycle-push-far")
    def distant_push(self, top: Place, distance, half, new: Place):
        truth = self.truth
        assert top == self.stack[-1]
        self.holds(
            lambda a, b: a > b, (distance, half), (truth.clockwise(top, new), truth.total / 2)
        )
        self.push(new)

    @says("cycle-lift")
    def lift(self, pole: Place):
        assert pole == self.stack.pop(0)
        assert self.truth.clockwise(0, pole) <= self.truth.total / 2 + self.truth.slack
        self.skyline_is_the_stack()

    @says("cycle-survivors")
    def survivors(self, survivors, all_survive):
        truth = self.truth
        self.lists(survivors, sorted(self.stack))
        assert all_survive == (len(self.stack) == len(truth.spine))
        for v in truth.places:
            lead = max(truth.w[u] - truth.apart(u, v) for u in truth.places if u != v) - truth.w[v]
            assert lead <= truth.slack if v in self.stack else lead > -truth.slack

    @says("cycle-sweep")
    def sweep_begins(self, pole: Place):
        assert pole == min(self.stack)

    @says("cycle-turn")
    def turn(self, pole: Place):
        self.u, self.tried = pole, {}
        assert self.frame.text.items[-1].id == "cycle-best"

    def toward(self, clockwise, v):
        return self.truth.clockwise(self.u, v) if clockwise else self.truth.clockwise(v, self.u)

    @says("cycle-partner")
    def partner(self, clockwise, partner: Place, total):
        assert partner in self.stack
        assert self.truth.same(self.truth.apart(self.u, partner), self.toward(clockwise, partner))
        lane = int(partner not in self.route(0)[:2])
        self.tried[clockwise] = self.trip(total, self.u, partner, lane)

    @says("cycle-no-partner")
    def no_partner(self, clockwise):
        for v in set(self.stack) - {self.u}:
            assert self.toward(clockwise, v) >= self.truth.total / 2 - self.truth.slack
        self.tried[clockwise] = -1

    @says("cycle-best")
    def best_so_far(self, is_new, best):
        truth = self.truth
        farthest = max(truth.across(self.u, v) for v in self.stack if v != self.u)
        assert truth.same(max(self.tried[True], self.tried[False]), farthest)
        assert truth.same(sum(self.legs(self.route(0))), farthest)
        if abs(farthest - self.best) <= truth.slack / 1000:
            assert not is_new
        elif not truth.same(farthest, self.best):
            assert is_new == (farthest > self.best)
        self.best = max(self.best, farthest)
        self.shows(best, self.best)

    @says("cycle-farthest")
    def farthest_pair(self, first: Place, second: Place, total):
        self.best = max(self.truth.across(*pair) for pair in combinations(self.truth.places, 2))
        assert self.truth.same(self.trip(total, first, second), self.best)

    @says("cycle-lone")
    def lone_survivor(self, survivor: Place, partner: Place, total):
        assert self.stack == [survivor]
        self.farthest_pair(survivor, partner, total)

    @says("cycle-no-trees")
    def no_trees(self):
        assert not any(map(self.truth.width, self.truth.places))

    @says("cycle-widest")
    def widest_tree(self, root: Place, width, wins, across):
        truth = self.truth
        widest = max(map(truth.width, truth.places))
        self.holds(lambda a, b: (a > b) == wins, (width, across), (widest, self.best))
        self.way_is(widest, truth.trees[root], truth.trees[root])

    @says("cycle-diameter")
    def diameter(self, length, first: Vertex, second: Vertex):
        self.shows(length, self.truth.diameter)
        assert self.truth.same(self.truth.d[first][second], self.truth.diameter)
        self.way_is(self.truth.diameter, [first], [second])

    # The asides

    @says(
        "cyclewhy-cycle",
        "cyclewhy-weight",
        "cyclewhy-top-in-general",
        "cyclewhy-stack",
        "cyclewhy-again-in-general",
        "cyclewhy-partners-in-general",
        "cyclewhy-inside",
    )
    def general_reason(self):
        assert self.message.id.startswith(self.aside.title.id.removesuffix("-title"))

    @says("cyclewhy-pairs")
    def every_pair(self, vertices, pairs):
        assert (vertices, pairs) == (len(self.truth.graph), math.comb(len(self.truth.graph), 2))

    @says("cyclewhy-drop-title")
    def title_names_the_loser(self, loser: Place):
        assert loser == self.read(Place, self.aside.text["loser"])

    @says("cyclewhy-drop-of-two")
    def may_go_of_two(self, winner: Place, loser: Place):
        truth = self.truth
        assert len(truth.spine) == 2
        assert truth.w[loser] < truth.w[winner] - truth.apart(winner, loser) + truth.slack

    @says("cyclewhy-drop")
    def may_go(self, third: Place, loser: Place, to_loser, winner: Place, to_winner, walk, climb):
        truth = self.truth
        assert third not in (winner, loser)
        shorter, longer = self.trip(to_loser, third, loser), self.trip(to_winner, third, winner, 1)
        assert shorter < longer + truth.slack
        values = truth.w[winner] - truth.w[loser], truth.apart(winner, loser)
        self.holds(lambda a, b: a > b, (climb, walk), values)

    @says("cyclewhy-top")
    def top_only(self, top: Place, below: Place, top_height, below_height, distance):
        truth, printed = self.truth, (top_height, below_height, distance)
        assert [below, top] == self.stack[-2:]
        self.holds(level, printed, (truth.w[top], truth.w[below], truth.apart(below, top)))

    @says("cyclewhy-half")
    def half_a_lap(self, half, last: Place):
        assert last == self.truth.places[-1]
        self.shows(half, self.truth.total / 2)

    @says("cyclewhy-again")
    def second_scan(self, loser: Place, winner: Place, inequality):
        assert {loser, winner} <= set(self.stack)
        self.covers(winner, loser, inequality)

    @says("cyclewhy-exception")
    def exception(self, loser: Place, winner: Place, total):
        assert loser not in self.stack
        self.winner, self.to_beat = winner, self.trip(total, winner, loser)

    @says("cyclewhy-exception-holds")
    def exception_holds(self, winner: Place):
        assert self.stack == [winner] == [self.winner]

    @says("cyclewhy-exception-fails")
    def exception_does_not_hold(self, winner: Place, other: Place, total):
        assert other in self.stack and winner == self.winner
        assert self.trip(total, winner, other, 1) + self.truth.slack > self.to_beat

    @says("cyclewhy-partners")
    def two_partners(self, pole: Place, near: Place, to_near, far: Place, gain, to_far):
        truth = self.truth
        assert {pole, near, far} <= set(self.stack)
        self.shows(gain, truth.apart(pole, far) - truth.apart(pole, near))
        assert self.trip(to_near, pole, near) <= self.trip(to_far, pole, far, 1) + truth.slack

    @says("cyclewhy-linear")
    def linear_time(self, comparisons, poles):
        assert (comparisons, poles) == (self.comparisons, len(self.truth.spine))
        assert comparisons <= 4 * poles
