"""Each sentence of the lesson on Theorem 1, and what must be true for it to be said."""

from itertools import combinations

from tests.explorer.lessons.audit import MEASURED, PATH, Auditor, says, value_of


class UnicycleAuditor(Auditor):
    best = -1

    @says(
        "This graph has {count} vertices and exactly one cycle. Its diameter is the greatest "
        "distance between two vertices. Can we find it without trying every pair?"
    )
    def opening(self, count):
        assert count == len(self.truth.graph)

    @says(
        "Strip off leaves until none is left: the cycle v1 … {place} remains, {n} long. Each "
        "stripped vertex belongs to the tree T(v) of one cycle vertex v."
    )
    def cycle(self, last, length):
        assert last == self.truth.places[-1]
        self.shows(length, self.truth.total)

    @says(
        "The vertex of T({place}) farthest from {place} is {vertex}, so the weight w({place}) is {n}."
    )
    def weight(self, place, _, deepest, __, weight):
        truth = self.truth
        assert truth.owner[deepest] == place and truth.same(truth.depth[deepest], truth.w[place])
        self.shows(weight, truth.w[place])
        self.route_is(MEASURED, truth.w[place], [deepest], [truth.spine[place]])

    @says(
        "Every cycle vertex now has a weight, 0 if it has no tree.⟨[^0-9]*⟩",
        "u dominates v if⟨[^0-9]*⟩",
        "So far no pair has been compared across v1. So v1 and⟨[^0-9]*⟩",
        "Among survivors, going farther⟨[^0-9]*⟩",
    )
    def without_numbers(self, _):
        self.stack_is_shown()

    @says(
        "Compare {place}, of weight {n}, with the top of the stack: {place}, of weight {n}, which "
        "lies {n} behind it. Half the cycle is {n}."
    )
    def comparison(self, new, new_weight, top, top_weight, distance, half):
        truth = self.truth
        assert top == self.stack[-1]
        self.shows(new_weight, truth.w[new])
        self.shows(top_weight, truth.w[top])
        self.shows(distance, truth.clockwise(top, new))
        self.shows(half, truth.total / 2)
        a, b, d, reach = map(value_of, (new_weight, top_weight, distance, half))
        move = "Pop" if a > b + d else "Discard" if b > a + d else "Push"
        self.key_is(move if d <= reach else "Push", self.frame)
        self.stack_is_shown()

    @says("{place} dominates {place}: {test}, so {place} is ⟨popped|discarded⟩.")
    def domination(self, winner, loser, test, dropped, fate):
        truth = self.truth
        self.holds(test, ">", truth.w[winner], truth.w[loser], truth.apart(winner, loser))
        assert dropped == loser
        assert self.stack[-1] == (loser if fate == "popped" else winner)
        self.key_is("Pop" if fate == "popped" else "Discard")
        if fate == "popped":
            self.stack.pop()
        self.stack_is_shown()

    def push(self, place):
        if self.stack:
            self.key_is("Push")
        self.stack.append(place)
        self.stack_is_shown()

    @says("The stack is empty, so {place} is pushed.")
    def first_push(self, place):
        assert not self.stack
        self.push(place)

    @says("Neither dominates the other: {test} and {test}. So {place} is pushed.")
    def plain_push(self, one, other, new):
        w, top = self.truth.w, self.stack[-1]
        self.holds(one, "≤", w[new], w[top], self.truth.apart(new, top))
        self.holds(other, "≤", w[top], w[new], self.truth.apart(new, top))
        self.push(new)

    @says(
        "{place} is not in the shaded half: {n} > {n}. The two are closer the other way round, so "
        "they are not compared here, and {place} is pushed."
    )
    def distant_push(self, top, distance, half, new):
        truth = self.truth
        assert top == self.stack[-1] and truth.clockwise(top, new) + truth.slack > truth.total / 2
        self.shows(distance, truth.clockwise(top, new))
        self.shows(half, truth.total / 2)
        self.push(new)

    @says("{place} is at the bottom of the stack and ⟨[^:]*⟩: lift it out and process it again.")
    def lift(self, place, _):
        assert place == self.stack.pop(0)
        assert self.truth.clockwise(0, place) <= self.truth.total / 2 + self.truth.slack
        self.stack_is_shown()

    @says("The scans are over, and {places} surviv⟨e|es⟩. ⟨Every|No⟩ ⟨[^0-9]*⟩")
    def survivors(self, listed, _, others, __):
        truth = self.truth
        self.lists(listed, sorted(self.stack))
        assert (others == "No") == (len(self.stack) == len(truth.spine))
        for v in truth.places:
            lead = max(truth.w[u] - truth.apart(u, v) for u in truth.places if u != v) - truth.w[v]
            assert lead <= truth.slack if v in self.stack else lead > -truth.slack

    @says(
        "From {place}: ⟨[^;]*⟩; ⟨[^;]*⟩. ⟨A new best|The best stays⟩: {n}, between {place} and {place}."
    )
    def sweep(self, u, ahead, behind, record, best, a, b):
        truth, self.u = self.truth, u
        farthest = max(truth.across(u, v) for v in self.stack if v != u)
        assert truth.same(max(self.hear(ahead), self.hear(behind)), farthest)
        self.route_is(MEASURED, farthest, truth.trees[u], truth.graph)
        if abs(farthest - self.best) <= truth.slack / 1000:
            assert record == "The best stays"
        elif not truth.same(farthest, self.best):
            assert (record == "A new best") == (farthest > self.best)
        self.best = max(self.best, farthest)
        self.shows(best, self.best)
        assert truth.same(truth.across(a, b), self.best)

    @says("⟨clockwise|counterclockwise⟩ {place} gives {sum}")
    def partner(self, side, v, total):
        truth, u = self.truth, self.u
        assert v in self.stack
        assert truth.same(
            truth.apart(u, v), truth.clockwise(*(u, v)[:: -1 if "counter" in side else 1])
        )
        self.adds_up(total, truth.w[u], truth.apart(u, v), truth.w[v])
        return truth.across(u, v)

    @says("⟨clockwise|counterclockwise⟩ there is no survivor")
    def no_partner(self, side):
        truth = self.truth
        for v in set(self.stack) - {self.u}:
            way = truth.clockwise(*(self.u, v)[:: -1 if "counter" in side else 1])
            assert way >= truth.total / 2 - truth.slack
        return -1

    @says("The farthest pair across the cycle is {place} and {place}: {sum}.")
    def farthest_pair(self, a, b, total):
        truth = self.truth
        self.best = max(truth.across(*pair) for pair in combinations(truth.places, 2))
        assert truth.same(truth.across(a, b), self.best)
        self.adds_up(total, truth.w[a], truth.apart(a, b), truth.w[b])
        self.route_is(PATH, self.best, truth.trees[a], truth.trees[b])

    @says(
        "A lone survivor is one end of the farthest pair. Try it with each other cycle vertex: "
        "{place} gives the most, {sum}."
    )
    def lone_survivor(self, partner, total):
        [survivor] = self.stack
        self.farthest_pair(survivor, partner, total)

    @says("No tree holds a longer path: each has diameter 0.")
    def no_trees(self):
        assert not any(map(self.truth.width, self.truth.places))

    @says(
        "Both ends could also lie in one tree. The widest is T({place}), with diameter {n}: "
        "⟨more|no more⟩ than the {n} across the cycle."
    )
    def widest_tree(self, place, width, verdict, across):
        truth = self.truth
        widest = max(map(truth.width, truth.places))
        assert truth.same(truth.width(place), widest)
        self.shows(width, widest)
        self.shows(across, self.best)
        assert (verdict == "more") == (widest > self.best) or truth.same(widest, self.best)
        self.route_is(MEASURED, widest, truth.trees[place], truth.trees[place])

    @says("The diameter is {n}, from {vertex} to {vertex}. Each vertex⟨[^0-9]*⟩")
    def diameter(self, length, first, second, _):
        self.shows(length, self.truth.diameter)
        assert self.truth.same(self.truth.d[first][second], self.truth.diameter)
        self.route_is(PATH, self.truth.diameter, [first], [second])
