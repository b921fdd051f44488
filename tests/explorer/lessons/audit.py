"""Reads a lesson as a sceptical student would.

Every text must match one of an auditor's patterns in full, so that no number goes unchecked.
"""

import operator
import re
from decimal import Decimal
from fractions import Fraction

import networkx as nx

from explorer.drawing.styles import State
from tests.explorer.lessons.truth import Truth

NUMBER = r"\d+(?:\.\d+)?(?:e[+-]\d+)?"
SIGNS = {">": operator.gt, "≥": operator.ge, "<": operator.lt, "≤": operator.le, "=": operator.eq}
SLOTS = {
    "n": NUMBER,
    "count": r"\d+",
    "place": r"v\d+",
    "vertex": r"[\w ]+?(?: \(v\d+\))?",
    "places": r"[\w, ]+?",
    "sum": rf"{NUMBER}(?: \+ {NUMBER})* [=≈] {NUMBER}",
    "test": rf"{NUMBER} [<>≤≥] {NUMBER} \+ {NUMBER}",
    "f": "[αβγδλ]",
}


def value_of(text):
    return Fraction(Decimal(text))


def says(*templates):
    """In a template, {n} and its like are slots, and ⟨a|b⟩ is a choice. Both are passed on."""

    def pattern(template):
        text = re.sub(r"[().+?]", r"\\\g<0>", template).replace("⟨", "(").replace("⟩", ")")
        return re.sub(r"\{(\w+)\}", lambda slot: f"({SLOTS[slot[1]]})", text)

    def mark(method):
        method.patterns = [
            (re.compile(pattern(t)), re.findall(r"\{(\w+)\}|⟨", t)) for t in templates
        ]
        return method

    return mark


class Auditor:
    def __init__(self, instance, lesson):
        self.lesson, self.truth = lesson, Truth(instance)
        self.numbers = {instance.names[v]: k for k, v in enumerate(instance.graph)}
        self.stack, self.heard = [], set()

    @classmethod
    def rules(cls):
        return [name for name in dir(cls) if hasattr(getattr(cls, name), "patterns")]

    def run(self):
        for step, frame in enumerate(self.lesson.frames):
            self.step, self.frame = step, frame
            self.hear(self.frame.sentence)
        return self.heard

    def hear(self, text):
        for name in self.rules():
            for pattern, slots in getattr(self, name).patterns:
                if match := pattern.fullmatch(text):
                    self.heard.add(name)
                    try:
                        return getattr(self, name)(*map(self.read, slots, match.groups()))
                    except AssertionError as error:
                        error.add_note(f"Step {self.step}: {text}")
                        raise
        raise AssertionError(f"Nothing checks step {self.step}: {text}")

    def read(self, slot, text):
        if slot == "place":
            return int(text[1:]) - 1
        if slot == "vertex":
            return self.numbers[text.partition(" (")[0]]
        return int(text) if slot == "count" else text

    def shows(self, text, value):
        """The true value, rounded to the digits that are printed, and these at least three."""
        printed = Decimal(text)
        half_unit = Fraction(10) ** printed.as_tuple().exponent / 2
        error = abs(Fraction(printed) - value)
        if not self.truth.slack and Fraction(value).denominator == 1:
            assert error == 0, (text, value)
        assert error <= min(half_unit, max(value, self.truth.diameter) / 200) + self.truth.slack

    def adds_up(self, text, *values):
        *terms, total = re.findall(NUMBER, text)
        for term, value in zip([*terms, total], [*values, sum(values)], strict=True):
            self.shows(term, value)
        if "=" in text:
            assert sum(value_of(term) for term in terms) == value_of(total)

    def holds(self, text, sign, *values):
        """`a sign b + c`, of the true values and as printed."""
        printed = re.findall(NUMBER, text)
        for term, value in zip(printed, values, strict=True):
            self.shows(term, value)
        a, b, c = (value_of(term) for term in printed)
        assert sign in text and SIGNS[sign](a, b + c)
        a, b, c = values
        assert SIGNS[sign](a, b + c) or self.truth.same(a, b + c)

    def lists(self, text, places):
        named = [int(k) - 1 for k in re.findall(r"v(\d+)", text)]
        more = re.search(r"(\d+) more", text)
        assert named == places[: len(named)]
        assert len(named) + (int(more[1]) if more else 0) == len(places)

    def marked(self, *states):
        keys = self.lesson.scene.keys()
        return [key for key, state in zip(keys, self.frame.states, strict=True) if state in states]

    def route_is(self, state, length, first, second):
        """The marked edges make one path of that length, between the two sets of vertices."""
        truth, ends, total = self.truth, set(), 0
        for kind, *at in self.marked(state):
            if kind == "spine":
                edge = truth.spine[at[0]], truth.spine[(at[0] + 1) % len(truth.spine)]
                total += truth.lengths[at[0]]
            elif kind == "branch":
                root = truth.spine[truth.owner[at[0]]]
                edge = self.way(at[0], root)[:2]
                total += truth.d[edge[0]][edge[1]]
            else:
                edge = at[:2]
                total += truth.edge(*edge)
            ends ^= set(edge)
        assert truth.same(total, length)
        assert not length or (len(ends) == 2 and ends & set(first) and ends & set(second))

    def way(self, start, end):
        return nx.shortest_path(self.truth.graph, start, end)

    def key_is(self, word, asked=None):
        question = (asked or self.lesson.frames[self.step - 1]).question
        assert question.choices[question.answer].startswith(word)

    def stack_is_shown(self):
        rows = [row for row in self.frame.stack if row.look != "gone"]
        if all(row.look != "gap" for row in rows):
            assert [int(row.name.rpartition("v")[2]) - 1 for row in rows] == self.stack


MEASURED, PATH = State.MEASURED, State.PATH
