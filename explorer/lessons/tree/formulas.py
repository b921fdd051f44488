"""The tests of Section 3 in the paper's notation. Lengths come as the sentence prints them."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from explorer.drawing.path_plot import numbered
from explorer.lessons.in_paper import DEFINITION, LEMMA, THEOREM, InPaper
from explorer.lessons.tree.letters import trend_of
from explorer.text import as_printed
from solver.events import Candidate, Probe
from solver.lengths import Length

Show = Callable[[Length], str]
_RULED_OUT = {"falling": "j ≤ {} ⇒ ", "rising": "j ≥ {} ⇒ ", "level": ""}


def _length(c: Candidate) -> str:
    return f"|ē({numbered(c.i)}, {numbered(c.j)})|"


def _walk(a: Candidate, b: Candidate) -> str:
    return f"d_P({numbered(a.j)}, {numbered(b.j)})"


def _at(c: Candidate) -> str:
    return f"({c.i + 1}, {c.j + 1})"


def _pair(c: Candidate, names: Sequence[str]) -> str:
    return f"x = {names[c.x]}, y = {names[c.y]}"


def critical_pair(c: Candidate, total: str, names: Sequence[str]) -> InPaper:
    legs = f"d_T({numbered(c.i)}, x) + |e(x, y)| + d_T(y, {numbered(c.j)})"
    return InPaper(f"{_length(c)} = {legs} = {total}", LEMMA[7], _pair(c, names))


def empty_stack(c: Candidate) -> InPaper:
    return InPaper(f"S = {{ē({numbered(c.i)}, {numbered(c.j)})}}", LEMMA[10])


def given(lengths: dict[Candidate, str], walk: str) -> InPaper:
    """Before a prediction, so it has one form whatever the answer is."""
    (new, a), (top, b) = lengths.items()
    formula = f"{_length(new)} = {a}; {_length(top)} = {b}; {_walk(top, new)} = {walk}"
    return InPaper(formula, DEFINITION[2])


def domination(lengths: dict[Candidate, str], walk: str, *, holds: bool) -> InPaper:
    """Only the shorter of the two could dominate. On a tie, that is the first."""
    short, long = sorted(lengths, key=lambda candidate: as_printed(lengths[candidate]))
    numbers = f"{lengths[short]} + {walk} {'≤' if holds else '>'} {lengths[long]}"
    formula = f"{_length(short)} + {_walk(short, long)} = {numbers} = {_length(long)}"
    return InPaper(formula, DEFINITION[2])


def survivors(count: int) -> InPaper:
    return InPaper(f"|S| = {count}", LEMMA[10])


def probes(made: Sequence[Probe], show: Show) -> InPaper:
    each = (f"Δ{_at(c)} = {function}{_at(c)} = {show(diameter)}" for c, diameter, function in made)
    return InPaper("; ".join(each), LEMMA[11])


def bounds(telling: Sequence[Probe], show: Show) -> InPaper:
    """What each of these probes says about the rest of its row."""
    each = (
        _RULED_OUT[trend_of(function)].format(c.j + 1)
        + f"Δ({c.i + 1}, j) ≥ {function}{_at(c)} = {show(diameter)}"
        for c, diameter, function in telling
    )
    return InPaper("; ".join(each), LEMMA[11])


def against_record(
    best: Candidate, found: str, holder: Candidate | None, record: str, *, improves: bool
) -> InPaper:
    numbers = f"{found} {'<' if improves else '≥'} {record}"
    return InPaper(f"Δ{_at(best)} = {numbers} = Δ{_at(holder) if holder else '(T)'}", THEOREM[2])


def winner(c: Candidate, diameter: str, names: Sequence[str]) -> InPaper:
    formula = f"Δ*(T) = Δ{_at(c)} = Δ(T + e(x, y)) = {diameter}"
    return InPaper(formula, LEMMA[8], _pair(c, names))


def no_gain(diameter: str) -> InPaper:
    return InPaper(f"Δ*(T) = Δ(T) = {diameter}", THEOREM[2])
