"""Each sentence of the proofs that step, and what must be true for it to be said."""

from itertools import pairwise

from explorer.drawing.styles import State
from tests.explorer.course.figures.cycle_audit import CycleFigureAuditor
from tests.explorer.course.figures.path_audit import PathFigureAuditor, Shortcut
from tests.explorer.course.figures.reading import bottoms, dominates, skyline
from tests.explorer.lessons.audit import Place, Vertex, says


class CycleProofAuditor(CycleFigureAuditor):
    @says("proof-dominates")
    def one_dominates(self, winner: Place, loser: Place):
        assert dominates(self.truth, winner, loser)

    @says("proof-neither")
    def neither(self, first: Place, second: Place):
        assert abs(self.truth.w[first] - self.truth.w[second]) <= self.truth.apart(first, second)

    @says("proof-clean")
    def clean(self, is_clean):
        u, t = (self.read(Place, row.name) for row in self.frame.side.rows)
        assert is_clean == (not dominates(self.truth, u, t) and not dominates(self.truth, t, u))

    @says("proof-stack")
    def after_a_scan(self, poles, is_done):
        truth, listed = self.truth, [self.read(Place, pole) for pole in poles.items]
        self.stack_is(listed)
        assert sorted(listed) == (self.survivors() if is_done else skyline(truth, truth.places[-1]))
        assert is_done == (sorted(listed) == self.survivors())

    @says("proof-gap")
    def gap(self, left: Place, right: Place, gap, half, is_near):
        assert int(gap) == self.truth.clockwise(left, right) and 2 * int(half) == self.truth.total
        assert is_near == (int(gap) <= int(half))
        assert dominates(self.truth, left, right) or dominates(self.truth, right, left)

    @says("proof-half-label")
    def first_half(self, half):
        self.ground_is(half)
        assert 2 * int(half) == self.truth.total

    @says("proof-halves")
    def halves(self, early: Place, late: Place):
        truth = self.truth
        assert truth.clockwise(0, early) < truth.total / 2 < truth.clockwise(0, late)


class PathProofAuditor(PathFigureAuditor):
    def edge_and_shortcut(self):
        """The ends and the length of each."""
        truth, (p, q) = self.truth, map(self.names.index, "PQ")
        i, j = truth.owner[p], truth.owner[q]
        return (p, q, truth.edge(p, q)), (truth.spine[i], truth.spine[j], truth.length(i, j))

    @says("proof-both-trips")
    def both_trips(self, start: Vertex, end: Vertex, with_shortcut, with_edge):
        truth, self.lengths = self.truth, (int(with_edge), int(with_shortcut))
        bands = State.OTHER_TRIP, State.FALLING_TRIP
        for link, length, band in zip(self.edge_and_shortcut(), self.lengths, bands, strict=True):
            distance = truth.distance_with(*link)
            [(_, way, _)] = self.marked(band)
            assert (way[0], way[-1]) == (start, end)
            assert length == distance(start, end) == sum(distance(*s) for s in pairwise(way))
        if self.name[0] == "case":
            i, j = (truth.owner[u] for u in self.edge_and_shortcut()[0][:2])
            case = 1 if truth.owner[start] == j else 2 if truth.owner[end] == i else 3
            assert self.name[1] == case and with_edge == with_shortcut

    @says("proof-edge-helps")
    def edge_helps(self):
        assert self.lengths[0] < self.lengths[1]

    @says("proof-too-short")
    def too_short(self, length):
        distance = self.truth.distance_with(*self.edge_and_shortcut()[1])
        assert self.lengths[1] < int(length) == distance(*map(self.names.index, "RF"))

    @says("proof-walk")
    def walk(self, shortcut: Shortcut, length, walk):
        assert (
            self.truth.length(*shortcut) == int(length) < int(walk) == self.truth.apart(*shortcut)
        )

    @says("proof-detour")
    def detour(self, start: Vertex, root: Vertex, climb, sum):
        truth, (*ends, length) = self.truth, self.edge_and_shortcut()[0]
        [other] = set(ends) - {start}
        assert root == truth.spine[truth.owner[start]] and int(climb) == truth.depth[start]
        walk = truth.apart(truth.owner[other], truth.owner[start])
        self.adds_up(sum, length, truth.depth[other], walk)

    def two_shortcuts(self):
        return [(i, j) for i in self.truth.places for j in self.truth.row(i)]

    @says("proof-step")
    def step_and_change(self, step, change):
        before, after = self.two_shortcuts()
        self.i = before[0]
        assert int(step) == self.truth.apart(before[1], after[1])
        assert int(change.replace("−", "-")) == self.truth.length(*after) - self.truth.length(
            *before
        )

    @says("proof-moved-trip")
    def moved_trip(self, start: Place, end: Place, old, new):
        for lane, (shortcut, length) in enumerate(
            zip(self.two_shortcuts(), (old, new), strict=True)
        ):
            assert self.trip_is(lane, shortcut, length) == (start, end)
            assert bool(self.route(lane).shortcut) == (self.name[0] != "lambda")

    @says("proof-both-survive", "proof-dropped")
    def pruning(self, shortcut: Shortcut = None):
        dropped = [(i, j) for i, j in self.two_shortcuts() if j not in bottoms(self.truth, i)]
        assert dropped == ([shortcut] if shortcut else [])

    @says("proof-routes")
    def routes(self, along, across):
        shortcut = self.two_shortcuts()[0]
        self.i = shortcut[0]
        assert int(along) == self.truth.diameter == sum(self.legs(self.route(0)))
        assert self.trip_is(1, shortcut, across) == (0, self.truth.places[-1])
