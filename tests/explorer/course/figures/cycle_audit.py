"""Each sentence of the figures on a cycle, and what must be true for it to be said."""

import re
from itertools import combinations

from explorer.drawing.styles import State
from tests.explorer.course.figures.printed import printed_partners, printed_pruning
from tests.explorer.course.figures.reading import dominates, longest_across, skyline, undominated
from tests.explorer.lessons.audit import Place, Vertex, plain, says
from tests.explorer.lessons.unicycle_audit import UnicycleAuditor


def numbers(text):
    return list(map(int, re.findall(r"\d+", text)))


class CycleFigureAuditor(UnicycleAuditor):
    """`name` is that of the moment, and `frame` its frame."""

    def side(self):
        rows = self.frame.side.rows
        return {getattr(row.name, "id", row.name): int(row.value) for row in rows}

    def stack_is(self, places):
        assert [self.read(Place, row.name) for row in self.frame.side.rows] == places

    def survivors(self):
        return undominated(self.truth, self.truth.places)

    @says("scene-no-tree")
    def no_tree(self, root: Place):
        assert self.truth.w[root] == 0

    @says("scene-fold")
    def fold(self, root: Place, farthest: Vertex, height):
        assert self.truth.owner[farthest] == root
        assert int(height) == self.truth.depth[farthest] == self.truth.w[root]

    @says("scene-folded")
    def folded(self, start: Place, end: Place, sum):
        assert self.trip(sum, start, end) == self.truth.diameter

    @says("scene-strip-start")
    def nothing_stripped(self):
        self.gone = set()
        assert set(self.side().values()) == {0}

    @says("scene-strip")
    def strip(self, leaf: Vertex, parent: Vertex, branch):
        truth = self.truth
        assert set(truth.graph[leaf]) - self.gone == {parent}
        self.gone.add(leaf)

        def under(top):
            owned = truth.trees[truth.owner[top]] & self.gone
            below = {u for u in owned if truth.depth[u] == truth.depth[top] + truth.d[top][u]}
            return {u for u in below if top in self.gone or self.joined(u, top)} | {top}

        assert numbers(branch)[-1] == max(truth.d[parent][u] for u in under(leaf))
        *heights, inside = self.side().items()
        for name, height in heights:
            top = self.names.index(name[2:-1])
            assert height == max(truth.d[top][u] for u in under(top))
        pairs = (pair for top in truth.graph for pair in combinations(under(top), 2))
        assert inside[1] == max(truth.d[a][b] for a, b in pairs)

    def joined(self, vertex, top):
        while vertex in self.gone:
            vertex = self.truth.parent(vertex)
        return vertex == top

    @says("scene-strip-inside")
    def new_longest(self, sum):
        first, second, total = numbers(sum)
        assert first + second == total == self.side()["inside"]

    @says("scene-survivors")
    def all_survivors(self, survivors):
        self.lists(survivors, self.survivors())

    @says("scene-stripped")
    def stripped(self):
        assert set(self.truth.graph) - self.gone == set(self.truth.spine)

    @says("scene-roof", "scene-under-roof")
    def roof(self, pole: Place, rival: Place, roof=None, is_on=False):
        truth = self.truth
        height = truth.w[rival] - truth.apart(rival, pole)
        assert not roof or numbers(roof) == [truth.w[rival], truth.apart(rival, pole), height]
        assert is_on == (truth.w[pole] == height)
        assert (not roof) == (truth.w[pole] < height) == (pole not in self.survivors())
        assert sorted(key[1] for key in self.marked(State.RIM)) == self.survivors()

    @says("scene-two-trips")
    def two_trips(self, start: Place, first: Place, first_sum, second: Place, second_sum):
        truth = self.truth
        lengths = self.trip(first_sum, start, first), self.trip(second_sum, start, second, 1)
        if not self.frame.side:
            assert dominates(truth, second, first) and lengths[0] < lengths[1]
            return
        others = [(start + k) % len(truth.places) for k in truth.places[1:]]
        trips, rows = [truth.across(start, v) for v in others], self.frame.side.rows
        assert [self.read(Place, row.name["end"]) for row in rows] == others
        assert [int(row.value) for row in rows] == trips
        assert [row.look == "longest" for row in rows] == [t == lengths[0] for t in trips]
        near = sum(truth.clockwise(start, v) < truth.total / 2 for v in others)
        assert {first, second} == set(others[near - 1 : near + 1]) and lengths[0] == max(trips)

    @says("scene-alone")
    def alone(self, pole: Place, partner: Place, sum):
        assert self.survivors() == [pole]
        assert self.trip(sum, pole, partner) == self.truth.diameter

    @says("scene-nested")
    def nested(self, outer: Place, middle: Place, inner: Place, is_covered):
        assert dominates(self.truth, middle, inner)
        assert is_covered == dominates(self.truth, outer, middle) != (middle in self.survivors())
        assert not is_covered or dominates(self.truth, outer, inner)

    @says("scene-positions")
    def positions(self, start: Place, end: Place, clockwise, other_way, distance):
        truth, way = self.truth, self.truth.clockwise
        assert numbers(clockwise) == [way(0, end), way(0, start), way(start, end)]
        assert numbers(other_way) == [truth.total, way(start, end), way(end, start)]
        assert int(distance) == truth.apart(start, end)
        assert list(self.side().values()) == [*(way(0, k) for k in truth.places), truth.total]

    @says("scene-push", "scene-pop", "scene-discard")
    def turn(self, new: Place, popped=None, count=0, top: Place = None):
        truth = self.truth
        assert top is None or dominates(truth, top, new)
        if self.second_turn == new:
            assert (top is None) == (new in self.survivors()) and not popped
            return
        before, after = skyline(truth, new - 1), skyline(truth, new)
        gone = [v for v in reversed(before) if v not in after]
        assert [self.read(Place, name) for name in (popped.items if popped else ())] == gone
        assert count == len(gone) and (top is None) == (new in after)
        if self.frame.side.is_stack:
            self.stack_is(after)
        else:
            pushes = sum(place in skyline(truth, place) for place in range(new + 1))
            assert self.side() == {
                "scene-side-turns": new + 1,
                "scene-side-pushes": pushes,
                "scene-side-pops": pushes - len(after),
            }

    second_turn = None

    @says("scene-second-turn")
    def again(self, pole: Place):
        self.second_turn, truth = pole, self.truth
        kept = [v for v in truth.places if v in self.survivors() or v > pole]
        assert 2 * truth.clockwise(0, pole) < truth.total
        self.stack_is(sorted(kept, key=lambda v: v <= pole))

    @says("scene-missed")
    def missed(self, poles, rival: Place):
        stack = skyline(self.truth, self.truth.places[-1])
        wrong = [v for v in stack if v not in self.survivors()]
        self.stack_is(stack)
        self.lists(poles, wrong)
        assert all(dominates(self.truth, rival, v) for v in wrong)

    @says("scene-scans-done")
    def scans_done(self, half):
        assert 2 * int(half) == self.truth.total
        assert sorted(self.read(Place, r.name) for r in self.frame.side.rows) == self.survivors()

    @says("scene-reach-label")
    def reach(self, half):
        self.ground_is(half)

    @says("scene-pointer")
    def pointer(self, start: Place, pointer: Place, before: Place, steps):
        truth, count = self.truth, len(self.truth.places)
        ahead = range(start + 1, start + count)
        first = next(q for q in ahead if 2 * truth.clockwise(start, q % count) >= truth.total)
        assert (pointer, before, steps) == (first % count, (first - 1) % count, first)

    @says("scene-two-cases")
    def two_cases(self, across, inside, diameter):
        truth = self.truth
        assert int(across) == longest_across(truth)
        assert int(inside) == max(map(truth.width, truth.places))
        self.way_is(truth.diameter, truth.graph, truth.graph)
        assert int(diameter) == truth.diameter

    @says("scene-probe-pair")
    def probe_pair(self, start: Place, end: Place, sum, right_end: Place, falls):
        assert self.trip(sum, start, end) == longest_across(self.truth)
        assert right_end == self.truth.places[-1] and falls == (right_end in (start, end))

    @says("repair-start-printed")
    def never_starts(self, start: Place, end: Place, sum):
        assert printed_pruning(self.truth) == [start, end]
        assert self.trip(sum, start, end) < self.truth.diameter

    @says("repair-end-printed")
    def never_ends(self, pole: Place):
        assert printed_pruning(self.truth) is None
        self.stack_is([pole])

    @says("repair-pair")
    def partners(self, start: Place, end: Place, sum):
        truth, length = self.truth, self.trip(plain(sum), start, end)
        if self.name == "printed":
            assert length == printed_partners(truth, self.survivors()) < truth.diameter
        else:
            assert length == truth.diameter
