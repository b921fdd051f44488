"""Reads a lesson as a sceptical student would.

Every sentence and aside must match one of an auditor's patterns in full, and every label with a
number must be known to it, so that no number goes unchecked.
"""

import re
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

from explorer.drawing.styles import TRIP_LOOKS, State
from explorer.text import ENGLISH
from tests.explorer.lessons.truth import Truth

NUMBER = r"\d+(?:\.\d+)?(?:e[+-]\d+)?"
SLOTS = {
    "n": NUMBER,
    "count": r"[\d,]+",
    "place": r"\w+",
    "vertex": r"\w+",
    "places": r"[\w, ]+?",
    "sum": rf"{NUMBER}(?:(?: \+ {NUMBER})+ [=≈] {NUMBER})?",
    "f": "[αβγδλ]",
    "rest": r".*?",
}
PROSE = r"(?:(?! 1\b)[^0-9]| 1\b)*?"  # without numbers, but for a slope of 1


def value_of(text):
    return Fraction(Decimal(text))


def says(*templates):
    """In a template, {n} and its like are slots, ⟨a|b⟩ is a choice, and … is prose."""

    def pattern(template):
        text = re.sub(r"[().+?]", r"\\\g<0>", template).replace("⟨", "(").replace("⟩", ")")
        return re.sub(r"\{(\w+)\}", lambda slot: f"({SLOTS[slot[1]]})", text).replace("…", PROSE)

    def mark(method):
        method.patterns = [
            (re.compile(pattern(t)), re.findall(r"\{(\w+)\}|⟨", t)) for t in templates
        ]
        return method

    return mark


class Auditor:
    def __init__(self, instance, lesson):
        self.lesson, self.truth, self.keys = lesson, Truth(instance), lesson.scene.keys()
        self.names = list(instance.short_names.values())
        self.stack, self.heard = [], set()
        self._rules = [(name, getattr(self, name)) for name in self.rules()]

    @classmethod
    def rules(cls):
        return [name for name in dir(cls) if hasattr(getattr(cls, name), "patterns")]

    def run(self):
        for step, frame in enumerate(self.lesson.frames):
            self.step, self.frame = step, frame
            self.look(frame.shot, frame.sentence)
            assert frame.asides, f"Step {step} has no reason."
            for aside in frame.asides:
                self.look(aside.shot or frame.shot, f"{aside.title} {ENGLISH.text(aside.text)}")
        return self.heard

    def look(self, shot, text):
        self.shot, self.states = shot, self.lesson.states(self.step, shot)
        parts = [self.lesson.scene.parts[number] for number in shot.parts]
        self.drawn = {item.mark for part in parts for item in [*part.outlines, *part.dots]}
        try:
            self.hear(text)
            for label in (label for part in parts for label in part.labels):
                if self.states[label.mark]:
                    key = self.keys[label.mark]
                    self.label(
                        ENGLISH.text(label.text), *(key if isinstance(key, tuple) else [key])
                    )
        except AssertionError as error:
            error.add_note(f"Step {self.step}: {text}")
            raise

    def hear(self, text):
        for name, rule in self._rules:
            for pattern, slots in rule.patterns:
                if match := pattern.fullmatch(text):
                    self.heard.add(name)
                    return rule(*map(self.read, slots, match.groups()))
        raise AssertionError(f"Nothing checks: {text}")

    def read(self, slot, text):
        if slot in ("place", "vertex"):
            vertex = self.names.index(text)
            return vertex if slot == "vertex" else self.truth.spine.index(vertex)
        return int(text.replace(",", "")) if slot == "count" else text

    def label(self, text, kind, *key):
        truth = self.truth
        if kind == "name":
            assert text == self.names[key[0]]
        elif kind == "foot":
            assert self.read("place", text) == key[0]
        elif kind in ("weight", "height", "depth"):
            self.shows(text.removeprefix("weight "), truth.w[key[0]])
        elif kind == "length" and key[0][0] == "spine":
            self.shows(text, truth.lengths[key[0][1]])
        elif kind == "length" and key[0][0] == "branch":
            low = key[0][1]
            self.shows(text, truth.depth[low] - truth.depth[truth.parent(low)])
        elif kind == "sum":  # its terms are checked against the route that it stands for
            self.sum_is_of_a_route(text.rpartition(": ")[2].lstrip("αβγδλ= "), key[1])
        elif kind != "caption" and re.search(r"\d", text) and not self.own_label(text, kind, *key):
            raise AssertionError(f"Nothing checks the label {text!r} of {kind}.")

    def shows(self, text, value):
        """The true value, rounded to the digits that are printed, and these enough to tell."""
        printed = Decimal(text)
        half_unit = Fraction(10) ** printed.as_tuple().exponent / 2
        error = abs(Fraction(printed) - value)
        if not self.truth.slack and Fraction(value).denominator <= 2:
            assert error == 0, (text, value)
        limit = min(half_unit, max(value, self.truth.diameter) / 200)
        assert error <= limit + self.truth.slack + value / 10**11, (text, float(value))

    def adds_up(self, text, *values):
        """A sum may leave out terms that are 0."""
        *terms, total = re.findall(NUMBER, text)
        self.shows(total, sum(values))
        if terms:
            kept = values if len(terms) == len(values) else [value for value in values if value]
            for term, value in zip(terms, kept, strict=True):
                self.shows(term, value)
            assert "≈" in text or sum(map(value_of, terms)) == value_of(total)

    def holds(self, test, printed, values):
        """Of the true values, unless only rounding tells, and as printed."""
        for text, value in zip(printed, values, strict=True):
            self.shows(text, value)
        assert test(*map(value_of, printed))
        first, *rest = values
        slack = self.truth.slack + max(values) / 10**11 * bool(self.truth.slack)
        assert any(test(first + nudge, *rest) for nudge in (0, slack, -slack))

    def lists(self, text, places):
        words = re.split(", | and ", text)
        more = int(words.pop().split()[0]) if words[-1].endswith(" more") else 0
        assert [self.read("place", word) for word in words] == places[: len(words)]
        assert len(words) + more == len(places)

    def marked(self, *states):
        return [self.keys[mark] for mark in sorted(self.drawn) if self.states[mark] in states]

    def route(self, lane):
        [route] = [key[1] for key in self.marked(TRIP_LOOKS[lane][0]) if key[0] == "route"]
        return route

    def sum_is_of_a_route(self, text, lane):
        legs = self.legs(self.route(lane))
        if "+" in text and not re.search("[=≈]", text):
            self.shows(text.split(" + ")[0], legs[2])
            self.shows(text.split(" + ")[1], legs[3])
        else:
            self.adds_up(text, *legs)

    def edges_make(self, state, length, ends):
        """The edges of that state make one path of that length."""
        truth, odd, total = self.truth, set(), 0
        for _, low in (key for key in self.marked(state) if key[0] == "branch"):
            odd ^= {low, truth.parent(low)}
            total += truth.d[low][truth.parent(low)]
        assert truth.same(total, length) and odd == set(ends)

    def way_is(self, length, first, second):
        """The band through the open trees joins two sets of vertices, and has that length."""
        [(_, way, shortcut)] = self.marked(State.TRIP) or [(0, [self.truth.spine[0]], None)]
        truth, total = self.truth, 0
        for u, v in pairwise(way):
            is_new = shortcut and {u, v} == set(shortcut)
            total += (
                truth.edge(u, v) if is_new else min(e["weight"] for e in truth.graph[u][v].values())
            )
        assert truth.same(total, length)
        assert not length or ({way[0], way[-1]} & set(first) and {way[0], way[-1]} & set(second))

    def key_is(self, word, asked=None):
        question = (asked or self.lesson.frames[self.step - 1]).question
        assert ENGLISH.text(question.choices[question.answer]).startswith(word)

    def stack_is_shown(self, value):
        rows = [row for row in self.frame.side.rows if row.look != "gone"]
        if all(row.look != "gap" for row in rows):
            assert [self.read("place", row.name) for row in rows] == self.stack
            for row, place in zip(rows, self.stack, strict=True):
                self.shows(row.value, value(place))
