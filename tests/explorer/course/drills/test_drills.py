"""The key of every task, each number of its reasons, and each label, against brute force."""

import math
import re
from collections import Counter, defaultdict

import networkx as nx
import pytest

from explorer.course.drills.exercises import EXERCISES, write_drill
from explorer.drawing.labels import Box
from explorer.drawing.styles import State
from explorer.exports.slides import figure
from explorer.text import ENGLISH, Message, Term, say
from tests.explorer.course.figures.reading import bottoms
from tests.explorer.lessons.tree_audit import TreeAuditor
from tests.explorer.lessons.unicycle_audit import UnicycleAuditor
from tests.words.saying import messages_in
from tests.words.transcribing import script_json

FUNCTIONS = {"falling": set("αγ"), "rising": set("βδ"), "level": set("λ")}


def plain(value):
    return value.text if isinstance(value, Term) else value


def numbers(value):
    return list(map(int, re.findall(r"\d+", plain(value))))


def kind_of(label):
    return label.id if isinstance(label, Message) else label


class Marker:
    """Gives the labels of the right options of each task, and checks the reasons of all."""

    def __init__(self, drill):
        auditor = TreeAuditor if drill.instance.takes_shortcuts else UnicycleAuditor
        self.drill, self.reader = drill, auditor(drill.instance, drill.figures()[0])
        self.truth, self.names = self.reader.truth, self.reader.names
        self.met = set()
        self.reader.i, self.reader.ranks_rivals = 0, False
        hear = self.reader.hear
        self.reader.hear = lambda text: text and hear(text)  # labels only, not the sentence
        self.reader.plotted = self.plotted
        self._check_label, self.reader.label = self.reader.label, self.label

    def plotted(self, place, _part):
        shows_lengths = self.drill.title.id == "drill-prune-title"
        return (self.truth.length if shows_lengths else self.truth.delta)(self.reader.i, place)

    def label(self, text, *key):
        if kind_of(text) == "path-named-trip" and kind_of(text["name"]) == "drill-search-with":
            i, j = self.ends(text["name"]["probe"])
            assert any(arc[:3] == ("arc", i, j) for arc in self.reader.marked(State.ARC))
            text = text["sum"]
        if isinstance(text, str) or text.values:
            self._check_label(text, *key)

    def frame(self, *name):
        return self.reader.lesson.frames[self.drill.moments[name].step]

    def said(self, *name):
        """The messages of a moment, whose labels are checked on the way."""
        self.reader.step = self.drill.moments[name].step
        self.reader.look(self.frame(*name).shot, "")
        return messages_in(self.frame(*name).text)

    def reasons(self, k, n):
        told = self.said("answer", k, n)
        if not self.drill.tasks[k][n].is_right:
            assert told.pop().id == "drill-try-again"
        return told

    def place(self, name):
        return self.truth.spine.index(self.names.index(plain(name)))

    def ends(self, shortcut):
        return tuple(map(self.place, plain(shortcut).split("–")))

    def name(self, place):
        return self.names[self.truth.spine[place]]

    def clicked(self, k):
        """For each answer's label, the places whose drawn marks give it, as the page reads them."""
        moment, found = self.drill.moments["hint", k], defaultdict(set)
        label_of = {button.moment: button.label for button in moment.buttons}
        for mark, destination in moment.picks.items():
            kind, index, *_ = self.reader.keys[mark]
            is_vertex = kind in ("vertex", "name")
            found[label_of[destination]].add(self.truth.owner[index] if is_vertex else index)
        return found

    def clicks_hit_the_named_places(self, k):
        labels = [button.label for button in self.drill.moments["task", k].buttons]
        named = [label for label in labels if kind_of(label) not in ("stack-push", "drill-stop")]
        assert self.clicked(k) == {
            label: {
                self.place(label if isinstance(label, str) else next(iter(label.values.values())))
            }
            for label in named
        }

    def undominated(self):
        w, places = self.truth.w, self.truth.places
        return [v for v in places if all(w[u] <= w[v] + self.truth.apart(u, v) for u in places)]

    def roof_is_as_told(self, told):
        """Returns the low pole, the one with the roof, and whether that covers it."""
        low, high, truth = self.place(told["low"]), self.place(told["high"]), self.truth
        a, b, d = truth.w[low], truth.w[high], truth.apart(low, high)
        is_under = a < b - d
        assert plain(told["test"]) == f"{a} {'<' if is_under else '≥'} {b} − {d}"
        assert is_under == (told.id == "drill-roof" and told["under"])
        return low, high, is_under

    def valley_is_as_told(self, told):
        end, other, truth = self.place(told["end"]), self.place(told["other"]), self.truth
        a, b, d = truth.length(0, end), truth.length(0, other), truth.apart(end, other)
        is_inside = a >= b + d
        assert plain(told["test"]) == f"{a} {'≥' if is_inside else '<'} {b} + {d}"
        assert told["inside"] == is_inside
        return end, other, is_inside

    def stack_move(self, k, prompt, as_told):
        self.clicks_hit_the_named_places(k)
        new, top = self.place(prompt["new"]), self.place(prompt["top"])
        on_push, [on_pop], [on_discard] = (list(map(as_told, self.reasons(k, n))) for n in range(3))
        assert (on_pop[:2], on_discard[:2]) == ((top, new), (new, top))
        if on_pop[2]:
            assert on_push == [on_pop] and not on_discard[2]
            return {say("stack-pop", top=self.name(top))}
        if on_discard[2]:
            assert on_push == [on_discard]
            return {say("stack-discard", new=self.name(new))}
        assert on_push == [on_pop, on_discard]
        return {say("stack-push", new=self.name(new))}

    def weigh(self, k, prompt, options):
        place, truth = self.place(prompt["root"]), self.truth
        below = truth.trees[place] - {truth.spine[place]}
        assert {option.label for option in options} == {self.names[u] for u in below}
        for n, option in enumerate(options):
            [told] = self.reasons(k, n)
            assert told.id == ("drill-weigh-right" if option.is_right else "drill-weigh-wrong")
            assert (plain(told["vertex"]), self.place(told["root"])) == (option.label, place)
            assert int(told["depth"]) == truth.depth[self.names.index(option.label)]
        return {self.names[u] for u in below if truth.depth[u] == truth.w[place]}

    def stack(self, k, prompt, options):
        if prompt.id == "drill-stack-ask-lift":
            return self.second_scan(k, prompt)
        new, top, w = self.place(prompt["new"]), self.place(prompt["top"]), self.truth.w
        if abs(w[new] - w[top]) == self.truth.apart(new, top):
            self.met.add("tie")
        return self.stack_move(k, prompt, self.roof_is_as_told)

    def second_scan(self, k, prompt):
        self.clicks_hit_the_named_places(k)
        bottom, truth = self.place(prompt["bottom"]), self.truth
        assert float(prompt["half"]) == truth.total / 2
        lifts = bottom not in self.met and 2 * truth.clockwise(0, bottom) < truth.total
        [told] = self.reasons(k, 0)
        assert (told.id == "drill-stack-had-its-turn") == (bottom in self.met)
        if bottom not in self.met:
            assert (int(told["offset"]), told["lifts"]) == (truth.clockwise(0, bottom), lifts)
        self.met |= {bottom, "second scan"}
        if not lifts:
            stack = self.frame("task", k).side.rows
            assert sorted(self.place(row.name) for row in stack) == self.undominated()
        return {say("drill-lift", name=self.name(bottom)) if lifts else say("drill-stop")}

    def survivors(self, k, prompt, options):
        self.clicks_hit_the_named_places(k)
        survivors, truth = self.undominated(), self.truth
        assert len(self.drill.tasks) == len(survivors)
        assert not k or self.place(prompt["before"]) == survivors[k - 1]
        for n, option in enumerate(options):
            [told], place = self.reasons(k, n), self.place(option.label)
            assert (told.id == "drill-survivors-too-late") == (place in survivors[k + 1 :])
            if place not in survivors[k + 1 :]:
                low, high, is_under = self.roof_is_as_told(told)
                roofs = {u: truth.w[u] - truth.apart(u, low) for u in truth.places if u != low}
                assert (low, is_under) == (place, place not in survivors)
                assert roofs[high] == max(roofs.values())
        return {self.name(survivors[k])}

    def farthest(self, k, prompt, options):
        u, truth = self.place(prompt["start"]), self.truth
        self.clicks_hit_the_named_places(k)
        trips = {v: truth.across(u, v) for v in self.undominated() if v != u}
        longest = max(trips.values())
        for n, (v, length) in enumerate(trips.items()):
            [told] = self.reasons(k, n)
            assert self.place(told["partner"]) == v
            assert numbers(told["sum"]) == [truth.w[u], truth.apart(u, v), truth.w[v], length]
            assert (told.id == "drill-farthest-right") == (length == longest)
            assert length == longest or numbers(told["longer"])[-1] == longest

        def past_the_opposite_point(v):
            return (truth.clockwise(u, v) - truth.total / 2) % truth.total

        hinted = [pick(trips, key=past_the_opposite_point) for pick in (min, max)]
        assert longest in map(trips.get, hinted), "the hint leads to the answer"
        return {self.name(v) for v, length in trips.items() if length == longest}

    def critical(self, k, prompt, options):
        truth, right = self.truth, set()
        i, j = self.place(prompt["left"]), self.place(prompt["right"])
        assert len(options) == len(truth.trees[i]) * len(truth.trees[j])
        for n, option in enumerate(options):
            [told] = self.reasons(k, n)
            x, y = map(self.names.index, plain(told["edge"]).split("–"))
            legs = [truth.depth[x], truth.edge(x, y), truth.depth[y]]
            assert option.label == f"{plain(told['edge'])} ({legs[1]})"
            assert numbers(told["sum"]) == [*legs, sum(legs)]
            assert told["least"] == (sum(legs) == truth.length(i, j))
            right |= {option.label} if told["least"] else set()
        return right

    def prune(self, k, prompt, options):
        return self.stack_move(k, prompt, self.valley_is_as_told)

    def search(self, k, prompt, options):
        [(_, first, last, _)] = self.reader.marked(State.WINDOW)
        window = [j for j in bottoms(self.truth, self.reader.i) if first <= j <= last]
        steer = self.one_probe if prompt.id == "drill-search-ask-one" else self.two_probes
        [told] = self.reasons(k, 0)
        return steer(k, prompt, told, window)

    def longest_functions(self, j):
        truth, i = self.truth, self.reader.i
        return {f for f, value in truth.functions(i, j).items() if value == truth.delta(i, j)}

    def trend_by_the_hint(self, j, trip):
        """From where the named trip ends. It must be a longest one, and of that trend."""
        truth, i, trip = self.truth, self.reader.i, plain(trip)
        start, end = self.place(trip["start"]), self.place(trip["end"])
        assert truth.trip(i, j, start, end) == truth.delta(i, j)
        [trend] = [
            trend
            for trend, fits in [
                ("falling", end == truth.places[-1]),
                ("rising", i < end < j),
                ("level", end <= i),
            ]
            if fits
        ]
        assert self.longest_functions(j) & FUNCTIONS[trend]
        return trend

    def two_probes(self, k, prompt, told, window):
        truth, i = self.truth, self.reader.i
        left, right = self.place(told["left"]), self.place(told["right"])
        assert (prompt["left"], prompt["right"]) == (told["left"], told["right"])
        trends = [
            self.trend_by_the_hint(left, prompt["left_trip"]),
            self.trend_by_the_hint(right, prompt["right_trip"]),
        ]
        assert trends == [told["left_trend"], told["right_trend"]]
        halves = {
            "left": {j for j in window if j <= left},
            "right": {j for j in window if j >= right},
        }
        labels = {"left": say("drill-search-left-half"), "right": say("drill-search-right-half")}
        assert self.clicked(k) == {labels[side]: half for side, half in halves.items()}
        assert window.index(left) + 1 == window.index(right)
        kept = {("rising",) * 2: "left", ("falling",) * 2: "right"}.get(tuple(trends), "neither")
        assert told["kept"] == kept
        probed = min(truth.delta(i, left), truth.delta(i, right))
        assert all(truth.delta(i, j) >= probed for j in set(window) - halves.get(kept, set()))
        return {labels.get(kept, say("drill-stop"))}

    def one_probe(self, k, prompt, told, window):
        truth, (i, j) = self.truth, self.ends(prompt["probe"])
        sides = {"left": {v for v in window if v < j}, "right": {v for v in window if v > j}}
        labels = {"left": say("drill-search-left"), "right": say("drill-search-right")}
        assert self.clicked(k) == {labels[side]: ends for side, ends in sides.items()}
        longest = self.longest_functions(j)
        closed = {"left"} if longest & set("αγλ") else set()
        closed |= {"right"} if longest & set("βδλ") else set()
        assert all(truth.delta(i, v) >= truth.delta(i, j) for side in closed for v in sides[side])
        named = {self.trend_by_the_hint(j, prompt[trip]) for trip in ("trip", "other_trip")}
        assert prompt["tie"] == (named == {"falling", "rising"})
        assert {told["trend"]} == ({"tie"} if prompt["tie"] else named)
        assert closed == {"falling": {"left"}, "rising": {"right"}}.get(told["trend"], set(sides))
        self.met.add(told["trend"])
        return {labels[side] for side in sides.keys() - closed} or {say("drill-search-nowhere")}


@pytest.mark.parametrize(
    ("name", "level"), [(name, level) for name in EXERCISES for level in EXERCISES[name].levels]
)
def test_keys_and_reasons_are_true_and_no_habit_pays(name, level):
    for seed in range(3):
        drill = write_drill(name, level, seed)
        marker, habits = Marker(drill), Counter()
        assert all(
            isinstance(length, int) for *_, length in drill.instance.graph.edges(data="weight")
        )
        for k, options in enumerate(drill.tasks):
            prompt = marker.frame("task", k).text
            marker.reader.i = prompt.values.get("row", 1) - 1
            marker.said("task", k)
            right = getattr(marker, name)(k, prompt, options)
            assert {option.label for option in options if option.is_right} == right
            wrong_leads_to = {
                button.moment
                for button in drill.moments["task", k].buttons
                if button.label not in right
            }
            assert wrong_leads_to <= {("hint", k)}
            _, hint = marker.said("hint", k)
            assert hint.values.keys() <= {"last"}, "a hint gives no answer away"
            habits.update(map(kind_of, right))
            habits.update(n for n, option in enumerate(options) if option.is_right)
        assert max(habits.values()) < 0.6 * len(drill.tasks)
        if name in ("stack", "prune", "search"):
            assert all(habits[n] for n in range(3)), "every kind of move occurs"
        if level == 4:
            assert marker.met >= {"tie", "second scan" if name == "stack" else "level"}


@pytest.mark.parametrize("level", EXERCISES["weigh"].levels)
def test_on_a_phone_each_tree_to_weigh_has_all_its_labels_and_long_edges(level):
    drill = write_drill("weigh", level, 1)
    [lesson], graph = drill.figures(), drill.instance.graph
    step = drill.moments["task", 0].step
    sheet = figure(lesson, ENGLISH, lesson.scene.views[0], step, Box(0, 0, 370, 400), scale=1)
    branches = list(nx.bridges(graph))
    needed = [*graph, *(str(graph.edges[edge]["weight"]) for edge in branches)]
    assert sorted(words.text for words in sheet.inscriptions) == sorted(needed)
    at = {words.text: (words.x, words.y) for words in sheet.inscriptions}
    assert min(math.dist(at[u], at[v]) for u, v in branches) > 50


def test_a_seed_gives_one_instance():
    first, again, other = (
        script_json(write_drill("stack", 2, seed), ENGLISH) for seed in (7, 7, 8)
    )
    assert first == again != other
