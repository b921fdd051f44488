"""The key of every task, each number of its reasons, and each label, against brute force."""

import re
from collections import Counter, defaultdict

import pytest

from explorer.drawing.styles import State
from explorer.player.script_payload import script_json
from explorer.practice.exercises import EXERCISES, write_drill
from explorer.text import ENGLISH
from tests.explorer.lessons.tree_audit import TreeAuditor
from tests.explorer.lessons.unicycle_audit import UnicycleAuditor
from tests.explorer.tour.reading import bottoms


class Marker:
    """Gives the labels of the right options of each task, and checks the reasons of all."""

    def __init__(self, drill):
        auditor = TreeAuditor if drill.instance.takes_shortcuts else UnicycleAuditor
        self.drill, self.reader = drill, auditor(drill.instance, drill.figures()[0])
        self.truth, self.names = self.reader.truth, self.reader.names
        self.met = set()
        self.reader.hear, self.reader.i, self.reader.ranks_rivals = lambda text: None, 0, False

    def said(self, *name):
        reader = self.reader
        reader.step = self.drill.moments[name].step
        frame = reader.lesson.frames[reader.step]
        reader.look(frame.shot, "")
        return frame.sentence

    def places(self, text):
        names = re.findall(r"(?<!^A )\b[A-M]\b(?! roof| trip)", text)
        return [self.truth.spine.index(self.names.index(name)) for name in names]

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
        named = [label for label in labels if not label.startswith(("Push", "Stop"))]
        assert self.clicked(k) == {label: set(self.places(label)) for label in named}

    def numbers(self, k, n):
        return list(map(int, re.findall(r"\d+", self.said("answer", k, n))))

    def undominated(self):
        w, places = self.truth.w, self.truth.places
        return [v for v in places if all(w[u] <= w[v] + self.truth.apart(u, v) for u in places)]

    def roofs_are_as_told(self, k, n):
        told = re.findall(
            r"(\w) is (not |)under the roof of (\w): (\d+) ([<≥]) (\d+) − (\d+)",
            self.said("answer", k, n),
        )
        for low, negated, high, a, sign, b, d in told:
            (v,), (u,), truth = self.places(low), self.places(high), self.truth
            assert list(map(int, (a, b, d))) == [truth.w[v], truth.w[u], truth.apart(u, v)]
            assert (not negated) == (sign == "<") == (int(a) < int(b) - int(d))

    def weigh(self, k, prompt, options):
        [place], truth = self.places(prompt), self.truth
        for n, option in enumerate(options):
            assert self.numbers(k, n) == [truth.depth[self.names.index(option.label)]]
        return {self.names[u] for u in truth.trees[place] if truth.depth[u] == truth.w[place]}

    def stack(self, k, prompt, options):
        self.clicks_hit_the_named_places(k)
        if prompt.startswith("Second scan"):
            return self.second_scan(prompt)
        (new, top), w = self.places(prompt), self.truth.w
        for n in range(3):
            self.roofs_are_as_told(k, n)
        d = self.truth.apart(new, top)
        self.met.update({"tie"} if abs(w[new] - w[top]) == d else ())
        move = "Pop" if w[new] > w[top] + d else "Discard" if w[top] > w[new] + d else "Push"
        return {f"{move} {self.name(top if move == 'Pop' else new)}"}

    def second_scan(self, prompt):
        [bottom], truth = self.places(prompt), self.truth
        assert float(re.search(r"cycle is ([\d.]*\d)", prompt)[1]) == truth.total / 2
        lifts = bottom not in self.met and 2 * truth.clockwise(0, bottom) < truth.total
        self.met |= {bottom, "second scan"}
        if not lifts:
            stack = self.reader.lesson.frames[self.reader.step].side.rows
            assert sorted(self.places(row.name)[0] for row in stack) == self.undominated()
        return {f"Lift {self.name(bottom)}" if lifts else "Stop"}

    def survivors(self, k, prompt, options):
        self.clicks_hit_the_named_places(k)
        assert len(self.drill.tasks) == len(self.undominated())
        for n in range(len(options)):
            self.roofs_are_as_told(k, n)
        return {self.name(self.undominated()[k])}

    def farthest(self, k, prompt, options):
        [u], truth = self.places(prompt), self.truth
        self.clicks_hit_the_named_places(k)
        trips = {v: truth.across(u, v) for v in self.undominated() if v != u}
        for n, (v, length) in enumerate(trips.items()):
            numbers = self.numbers(k, n)
            assert numbers[:4] == [truth.w[u], truth.apart(u, v), truth.w[v], length]
            assert numbers[-1] == max(trips.values())
        return {self.name(v) for v, length in trips.items() if length == max(trips.values())}

    def critical(self, k, prompt, options):
        truth, right = self.truth, set()
        i, j = self.places(prompt)
        assert len(options) == len(truth.trees[i]) * len(truth.trees[j])
        for n, option in enumerate(options):
            x, y = map(self.names.index, option.label.split()[0].split("–"))
            legs = [truth.depth[x], truth.edge(x, y), truth.depth[y]]
            assert self.numbers(k, n) == [*legs, sum(legs)]
            right |= {option.label} if sum(legs) == truth.length(i, j) else set()
        return right

    def prune(self, k, prompt, options):
        (new, top), truth = self.places(prompt), self.truth
        self.clicks_hit_the_named_places(k)
        a, b, d = truth.length(0, new), truth.length(0, top), truth.apart(new, top)
        assert (self.numbers(k, 1), self.numbers(k, 2)) == ([b, a, d], [a, b, d])
        move = "Discard" if a >= b + d else "Pop" if b >= a + d else "Push"
        return {f"{move} {self.name(top if move == 'Pop' else new)}"}

    def search(self, k, prompt, options):
        truth, i = self.truth, self.reader.i
        [(_, first, last, _)] = self.reader.marked(State.SHADE)
        window = [j for j in bottoms(truth, i) if first <= j <= last]
        if options[0].label == "Left":
            return self.one_probe(k, prompt, window)
        told = re.findall(r"with (\w) is a (\w+) one", self.said("answer", k, 0))
        for end, kind in told:
            [j] = self.places(end)
            attaining = {
                f for f, value in truth.functions(i, j).items() if value == truth.delta(i, j)
            }
            assert attaining & set({"falling": "αγ", "rising": "βδ", "level": "λ"}[kind])
        left, right = (self.places(end)[0] for end, _ in told)
        halves = {
            "Left half": {j for j in window if j <= left},
            "Right half": {j for j in window if j >= right},
        }
        assert self.clicked(k) == halves and window.index(left) + 1 == window.index(right)
        probed = min(truth.delta(i, left), truth.delta(i, right))
        for side in re.findall(r"nothing to the (\w+) is better", self.said("answer", k, 0)):
            assert all(truth.delta(i, j) >= probed for j in halves[f"{side.title()} half"])
        kinds = {kind for _, kind in told}
        return {
            "Right half" if kinds == {"falling"} else "Left half" if kinds == {"rising"} else "Stop"
        }

    def one_probe(self, k, prompt, window):
        truth, (i, j) = self.truth, self.places(prompt)[:2]
        sides = {"Left": {v for v in window if v < j}, "Right": {v for v in window if v > j}}
        assert self.clicked(k) == sides
        longest = {f for f, value in truth.functions(i, j).items() if value == truth.delta(i, j)}
        closed = {"Left"} if longest & set("αγλ") else set()
        closed |= {"Right"} if longest & set("βδλ") else set()
        assert all(truth.delta(i, v) >= truth.delta(i, j) for side in closed for v in sides[side])
        for side in re.findall(r"to the (left|right) it is no shorter", self.said("answer", k, 0)):
            assert closed == {side.title()}
        self.met.update(["λ"] if "λ" in longest else ["tie"] * (len(closed) == 2))
        return sides.keys() - closed or {"Nowhere"}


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
            prompt = marker.reader.lesson.frames[drill.moments["task", k].step].sentence
            if row := re.match(r"Row (\d+)", prompt):
                marker.reader.i = int(row[1]) - 1
            right = getattr(marker, name)(k, marker.said("task", k), options)
            assert {option.label for option in options if option.is_right} == right
            wrong_leads_to = {
                button.moment
                for button in drill.moments["task", k].buttons
                if button.label not in right
            }
            assert wrong_leads_to <= {("hint", k)} and not re.search(r"\d", marker.said("hint", k))
            habits.update(label.split()[0] for label in right)
            habits.update(n for n, option in enumerate(options) if option.is_right)
        assert max(habits.values()) < 0.6 * len(drill.tasks)
        if name in ("stack", "prune", "search"):
            assert all(habits[n] for n in range(3)), "every kind of move occurs"
        if level == 4:
            assert marker.met >= {"tie", "second scan" if name == "stack" else "λ"}


def test_a_seed_gives_one_instance():
    first, again, other = (
        script_json(write_drill("stack", 2, seed), ENGLISH) for seed in (7, 7, 8)
    )
    assert first == again != other
