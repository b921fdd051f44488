"""Reads the line under a decision as mathematics. Each symbol gets its value by brute force."""

import re
from decimal import Decimal
from fractions import Fraction
from operator import ge, gt, le, lt

from explorer.text import ENGLISH

_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_ORDERS = {"<": lt, "≤": le, ">": gt, "≥": ge}
_DECISIONS = {"compare", "decide", "lift", "farthest", "critical", "probes", "verdict", "winner"}
# What a formula must cite, by the first of these that it holds.
_CITES = {
    r"Δ\*.*e\(": "Lemma 8",
    r"Δ\*|Δ.* [<≥] [^ ]+ = Δ": "Theorem 2",
    "[αβγδλ]": "Lemma 11",
    r"\|e\(": "Lemma 7",
    "d_P": "Definition 2",
    r"^\|S\| = 1; w": "Lemma 4",
    r"^\|?S": ("Lemma 3", "Lemma 10"),
    r"Δ|^w\(v\d+\) = [^ ]+$": "Theorem 1",
    r"^w\(v\d+\) =": "Definition 1",
    r"\|C\|/2": "Lemma 2",
    r"^w\(v\d+\) \+": "Lemma 5",
}
_WHY = {
    "cyclewhy": {
        "drop": "Lemma 1",
        **dict.fromkeys(["top", "stack", "half", "again"], "Lemma 3"),
        "exception": "Lemma 4",
        "partners": "Lemma 5",
        **dict.fromkeys(["pairs", "cycle", "weight", "inside", "linear"], "Theorem 1"),
    },
    "treewhy": {
        "inside": "Lemma 6",
        **dict.fromkeys(["path", "critical"], "Lemma 7"),
        "pole": "Lemma 8",
        "may": "Lemma 9",
        **dict.fromkeys(["top", "keep"], "Lemma 10"),
        **dict.fromkeys(
            ["prune", "falling", "rising", "level", "letters", "one", "curves", "two"], "Lemma 11"
        ),
        "probe": "Theorem 1",
        **dict.fromkeys(["every", "rows", "work", "ties"], "Theorem 2"),
    },
}


def check_statement(aside):
    lesson, subject, *_ = aside.title.id.split("-")
    assert ENGLISH.text(aside.statement) == _WHY[lesson][subject]


def check_formula(auditor, frame):
    if not frame.in_paper:
        assert frame.subject.kind not in _DECISIONS
        return
    formula, statement, names = frame.in_paper
    formula = formula.translate(_DIGITS)
    try:
        cited = next(cited for pattern, cited in _CITES.items() if re.search(pattern, formula))
        assert ENGLISH.text(statement) in ([cited] if isinstance(cited, str) else cited)
        if frame.question:  # only what is given, and no comparison
            assert not re.search("[<≤>≥∉⇒]", formula)
        reader = _Reader(auditor, names.translate(_DIGITS))
        for clause in formula.split("; "):
            reader.check(clause)
        if frame.subject.kind in ("compare", "decide", "lift"):
            places = {int(k) - 1 for k in re.findall(r"(?:v|A\[)(\d+)", formula)}
            vertices = {auditor.truth.spine[place] for place in places} - {frame.subject.row}
            assert vertices == set(frame.subject.vertices)
    except AssertionError as error:
        error.add_note(f"Step {auditor.step}: {formula}")
        raise


class _Reader:
    def __init__(self, auditor, names):
        self.auditor, self.truth, self.vertices = auditor, auditor.truth, {}
        for symbol, name in re.findall(r"(v\d+|x|y) = (.*?)(?=, (?:v\d+|y) = |$)", names):
            self.vertices[symbol] = [n.translate(_DIGITS) for n in auditor.names].index(name)
            assert symbol in "xy" or self.truth.spine[int(symbol[1:]) - 1] == self.vertices[symbol]

    def check(self, clause):
        truth, places = self.truth, [int(k) - 1 for k in re.findall(r"v(\d+)", clause)]
        if clause.startswith("S = "):
            assert (places[1::2] if "ē" in clause else places) == sorted(self.auditor.stack)
        elif "∉ C_ccw" in clause:
            assert truth.clockwise(*places) > truth.total / 2 - truth.slack
        elif bound := re.fullmatch(r"(?:j (.) (\d+) ⇒ )?Δ\((\d+), j\) ≥ ((.*) = .*)", clause):
            sign, end, row, equation, function = bound.groups()
            self.check(equation)
            for j in truth.row(int(row) - 1):
                if not sign or _ORDERS[sign](j + 1, int(end)):
                    assert truth.delta(int(row) - 1, j) >= self.value(function) - 2 * truth.slack
        else:
            self.chain(*re.split(" ([=≈<≤>≥]) ", clause))

    def chain(self, left, sign, right, *rest):
        a, b = (re.split(r" \+ (?!e\()", side) for side in (left, right))
        a_is_printed, b_is_printed = (side[0].isdigit() for side in (left, right))
        totals = [sum(map(self.value, terms)) for terms in (a, b)]
        if a_is_printed and b_is_printed:
            assert sign == "≈" or (_ORDERS[sign](*totals) if sign != "=" else len({*totals}) == 1)
        elif a_is_printed or b_is_printed:
            printed, symbols = (a, b) if a_is_printed else (b, a)
            values = list(map(self.value, symbols))
            assert sign == "="
            for text, value in zip(printed, values if printed[1:] else [sum(values)], strict=True):
                self.auditor.shows(text, value)
        else:
            assert sign == "=" and self.truth.same(*totals)
        if rest:
            self.chain(right, *rest)

    def value(self, term):
        if term[0].isdigit():
            return Fraction(Decimal(term))
        truth, x, y = self.truth, self.vertices.get("x"), self.vertices.get("y")
        places = [int(k) - 1 for k in re.findall(r"\d+", term.replace("/2", ""))]
        shape = re.sub(r"\d+", "", term)
        if shape[0] in "αβγδλ":
            return truth.functions(*places)[shape[0]]
        rows = ((i, j) for i in truth.places for j in truth.row(i))
        meanings = {
            "w(v)": lambda a: truth.w[a],
            "d_C(v, v)": truth.apart,
            "d_P(v, v)": truth.apart,
            "d_T(v, x)": lambda a: truth.d[truth.spine[a]][x],
            "d_T(y, v)": lambda a: truth.d[truth.spine[a]][y],
            "|e(x, y)|": lambda: truth.edge(x, y),
            "|ē(v, v)|": truth.length,
            "|C|/": lambda: truth.total / 2,
            "A[]": lambda a: truth.clockwise(0, a),
            "|S|": lambda: len(self.auditor.stack),
            "Δ(T(v))": truth.width,
            "Δ(G)": lambda: truth.diameter,
            "Δ(T)": lambda: truth.diameter,
            "Δ(, )": truth.delta,
            "Δ*(T)": lambda: min([truth.diameter, *(truth.delta(*cell) for cell in rows)]),
            "Δ(T + e(x, y))": lambda: truth.diameter_with(x, y),
        }
        return meanings[shape](*places)
