"""What must be true of the labels and marks in any picture of a tree, in a lesson or not."""

import math
from itertools import product

from explorer.drawing.styles import State
from explorer.text import Message
from tests.explorer.lessons.audit import Auditor, Place, plain, value_of

TRENDS = {"falling": "αγ", "rising": "βδ", "level": "λ"}
ARROWS = {"falling": "↘", "rising": "↗", "level": "→"}
_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


class TreeLabels(Auditor):
    i = -1  # the row on show
    ranks_rivals = True  # as a lesson does, the cheapest first

    def legs(self, route):
        truth, (a, b, shortcut) = self.truth, route[:3]
        up, down = (truth.w[a], truth.w[b]) if route.climbs else (0, 0)
        if not shortcut:
            return up, truth.apart(a, b), down
        i, j = shortcut[:2]
        return up, truth.apart(a, i), truth.length(i, j), truth.apart(j, b), down

    def label(self, text, kind, *key):
        id = text.id if isinstance(text, Message) else None
        if kind == "number":
            self.numbers(text, key[0])
        elif id == "path-height":
            self.shows(text["height"], self.truth.w[key[0]])
        elif id == "path-no-shortcut":
            self.shows(text["diameter"], self.truth.diameter)
        elif id == "path-at-least":
            self.shadow(text["diameter"], *key[:2])
        elif id in ("path-curve", "path-curve-with-trend"):
            assert (text["trend"], self.read(Place, text["last"])) == (kind, self.truth.places[-1])
        elif id == "path-named-trip":
            self.named_trip(text["sum"], key[1])
        else:
            super().label(text, kind, *key)

    def numbers(self, text, place):
        assert text.translate(_DIGITS) == f"v{place + 1}"

    def named_trip(self, total, lane):
        ways = [key[1] for key in self.marked(State.TRIP) if key[0] == "way"]
        if ways:  # through the open tree, before or after the new edge
            length = self.record if self.marked(State.SHORTCUT) else self.truth.diameter
            self.way_is(length, ways[0], ways[0])
            self.shows(total, length)
        else:
            self.sum_is_of_a_route(total, lane)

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
        elif kind == "probe":
            self.probed_point(text, key[0])
        elif kind == "tick":
            self.tick(text, key[1])
        elif kind == "walk label":
            self.shows(text, truth.apart(*key[:2]))
        elif kind == "cover":
            self.shows(text.split(" + ")[0], truth.length(self.i, key[0]))
            self.shows(text.split(" + ")[1], truth.apart(*key[:2]))
        elif kind == "rival":
            self.rival(text, *key)
        elif kind == "letter":
            letter = self.lesson.scene.parts[key[1]].labels[0].text[0]
            self.shows(text, truth.functions(self.i, key[0])[letter])
        else:  # the turns of an unpruned chart are checked with their sentence
            return kind in ("turn label", "falling")
        return True

    def caption_of(self, part):
        return getattr(self.lesson.scene.parts[part].labels[0].text, "id", None)

    def plotted(self, place, part):
        truth = self.truth
        if self.caption_of(part) == "path-rows":
            return min(truth.delta(place, j) for j in truth.row(place))
        is_length = self.caption_of(part) == "path-valleys"
        return (truth.length if is_length else truth.delta)(self.i, place)

    def tick(self, text, part):
        """It stands above the points with less than its value, and below those with more."""
        drawn, value = self.lesson.scene.parts[part], value_of(text)
        [y] = [label.y for label in drawn.labels if self.keys[label.mark] == self.key]
        for dot in drawn.dots:
            key = self.keys[dot.mark]
            if key[0] == "point" and self.states[dot.mark]:
                more = self.plotted(key[1], part) - value
                if abs(more) > self.truth.slack + value / 10**11:
                    assert (dot.y < y) == (more > 0)

    def longest_trends(self, j):
        truth, functions = self.truth, self.truth.functions(self.i, j)
        longest = {f for f, value in functions.items() if truth.same(value, truth.delta(self.i, j))}
        return {trend for trend, letters in TRENDS.items() if longest & set(letters)}

    def probed_point(self, text, j):
        value, _, arrows = text.partition(" ")
        self.shows(value, self.truth.delta(self.i, j))
        assert set(arrows) <= {ARROWS[trend] for trend in self.longest_trends(j)}

    def shadow(self, bound, j, rightward):
        """Pruned shortcuts lie under it too."""
        truth = self.truth
        self.shows(bound, truth.delta(self.i, j))
        for other in truth.row(self.i):
            if (other > j) == rightward:
                assert truth.delta(self.i, other) >= truth.delta(self.i, j) - truth.slack

    def rival(self, text, rank, _):
        truth, (ends, total) = self.truth, plain(text).split(": ")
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
