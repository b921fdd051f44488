"""Reads a lesson as a sceptical student would.

Every message of a step or an aside needs a rule, which must take each of its values. Every label
with a number must be known to the auditor too. So no number goes unchecked, whatever the wording.
"""

import inspect
import re
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

from explorer.drawing.styles import TRIP_LOOKS, State
from explorer.text import Message, Series, Term
from tests.explorer.lessons.formula_audit import check_formula, check_statement
from tests.explorer.lessons.truth import Truth

NUMBER = r"\d+(?:\.\d+)?(?:e[+-]\d+)?"
# As annotations of a rule's parameters, these turn a name into its number.
Place, Vertex = "place", "vertex"


def value_of(text):
    return Fraction(Decimal(text))


def says(*ids):
    """Makes a method the rule for these entries. Its parameters are named as their values."""

    def mark(method):
        method.ids, method.parameters = ids, inspect.signature(method).parameters
        return method

    return mark


def plain(value):
    """Without what only makes it light up."""
    return plain(value.text) if isinstance(value, Term) else value


def claims_in(message):
    """Its values, but for terms that only light up words of the entry."""
    return {
        name: plain(value)
        for name, value in message.values.items()
        if not (isinstance(value, Term) and value.text == "")
    }


class Auditor:
    """In a rule, `message` is what it checks, and `key` that of the label that says it, if any."""

    def __init__(self, instance, lesson):
        self.lesson, self.truth, self.keys = lesson, Truth(instance), lesson.scene.keys()
        self.names = list(instance.short_names.values())
        self.stack, self.heard = [], set()
        self.aside = self.message = self.key = None
        self._rules = {id: getattr(self, name) for id, name in self.rules().items()}

    @classmethod
    def rules(cls):
        """The name of the rule for each id."""
        return {id: name for name in dir(cls) for id in getattr(getattr(cls, name), "ids", ())}

    def run(self):
        for step, frame in enumerate(self.lesson.frames):
            self.step, self.frame, self.aside = step, frame, None
            self.look(frame.shot, frame.text)
            check_formula(self, frame)
            assert frame.asides, f"Step {step} has no reason."
            for aside in frame.asides:
                self.aside = aside
                check_statement(aside)
                self.look(aside.shot or frame.shot, aside.text)
                if claims_in(aside.title):
                    self.hear(aside.title)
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
                    self.key = key if isinstance(key, tuple) else (key,)
                    self.label(label.text, *self.key)
            self.key = None
        except AssertionError as error:
            error.add_note(f"Step {self.step}: {text!r}")
            raise

    def hear(self, text):
        """Returns what the rule returns. A rule passes the messages among its values on to this."""
        text = plain(text)
        if isinstance(text, Series):
            return [self.hear(item) for item in text.items]
        assert isinstance(text, Message) and text.id in self._rules, f"Nothing checks {text!r}."
        self.heard.add(text.id)
        self.message, rule, values = text, self._rules[text.id], claims_in(text)
        unchecked = values.keys() - rule.parameters.keys()
        assert not unchecked, f"The rule for {text.id} does not take {unchecked}."
        kinds = {name: rule.parameters[name].annotation for name in values}
        return rule(**{name: self.read(kinds[name], value) for name, value in values.items()})

    def read(self, kind, value):
        if kind not in (Place, Vertex):
            return value
        vertex = self.names.index(plain(value))
        return vertex if kind == Vertex else self.truth.spine.index(vertex)

    def label(self, text, kind, *key):
        truth = self.truth
        if kind == "caption":
            return
        if isinstance(text, Message):
            if claims_in(text):
                self.hear(text)
        elif kind == "name":
            assert text == self.names[key[0]]
        elif kind == "foot":
            assert self.read(Place, text) == key[0]
        elif kind in ("weight", "height", "depth"):
            self.shows(text, truth.w[key[0]])
        elif kind == "length" and key[0][0] == "spine":
            self.shows(text, truth.lengths[key[0][1]])
        elif kind == "length" and key[0][0] == "branch":
            low = key[0][1]
            self.shows(text, truth.depth[low] - truth.depth[truth.parent(low)])
        elif kind == "sum":  # its terms are checked against the route that it stands for
            self.sum_is_of_a_route(text.rpartition(": ")[2].lstrip("αβγδλ= "), key[1])
        elif re.search(r"\d", text) and not self.own_label(text, kind, *key):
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

    def lists(self, listed, places):
        shown = [self.read(Place, item) for item in listed.items]
        assert shown == places[: len(shown)]
        assert len(shown) + listed.more == len(places)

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

    def key_is(self, id, asked=None):
        """The right choice of the question before this step is that entry. Returns the choice."""
        question = (asked or self.lesson.frames[self.step - 1]).question
        choice = question.choices[question.answer]
        assert choice.id == id
        return choice

    def stack_is_shown(self, value):
        rows = [row for row in self.frame.side.rows if row.look != "gone"]
        if all(row.look != "gap" for row in rows):
            assert [self.read(Place, row.name) for row in rows] == self.stack
            for row, place in zip(rows, self.stack, strict=True):
                self.shows(row.value, value(place))
