"""The tests of Section 2 in the paper's notation. Lengths come as the sentence prints them."""

from __future__ import annotations

from collections.abc import Sequence

from explorer.drawing.path_plot import numbered
from explorer.lessons.in_paper import DEFINITION, LEMMA, THEOREM, InPaper
from explorer.text import Text, as_printed

_MOST_LISTED = 6


class CycleFormulas:
    def __init__(self, names: Sequence[str]) -> None:
        self._v = list(map(numbered, range(len(names))))
        self._names = [f"{v} = {name}" for v, name in zip(self._v, names, strict=True)]

    def _about(self, formula: str, statement: Text, *places: int) -> InPaper:
        return InPaper(formula, statement, ", ".join([self._names[k] for k in sorted(places)]))

    def _trip(self, a: int, b: int) -> str:
        u, v = self._v[a], self._v[b]
        return f"w({u}) + d_C({u}, {v}) + w({v})"

    def weight(self, place: int, weight: str) -> InPaper:
        return self._about(f"w({self._v[place]}) = {weight}", THEOREM[1], place)

    def empty_stack(self, place: int) -> InPaper:
        return self._about(f"S = {{{self._v[place]}}}", LEMMA[3], place)

    def given(self, new: int, top: int, new_weight: str, top_weight: str, half: str) -> InPaper:
        """Before a prediction, so it has one form whatever the answer is."""
        formula = f"w({self._v[new]}) = {new_weight}; w({self._v[top]}) = {top_weight}"
        return self._about(f"{formula}; |C|/2 = {half}", DEFINITION[1], new, top)

    def too_far(self, new: int, top: int, behind: str, half: str) -> InPaper:
        formula = f"{behind} > {half} = |C|/2; {self._v[top]} ∉ C_ccw({self._v[new]})"
        return self._about(formula, LEMMA[2], new, top)

    def domination(self, weights: dict[int, str], distance: str, *, holds: bool) -> InPaper:
        """Only the heavier of the two could dominate."""
        light, heavy = sorted(weights, key=lambda place: as_printed(weights[place]))
        u, v, sign = self._v[heavy], self._v[light], ">" if holds else "≤"
        numbers = f"{weights[heavy]} {sign} {weights[light]} + {distance}"
        formula = f"w({u}) = {numbers} = w({v}) + d_C({u}, {v})"
        return self._about(formula, DEFINITION[1], light, heavy)

    def second_turn(self, place: int, offset: str, half: str) -> InPaper:
        return self._about(f"A[{place + 1}] = {offset} ≤ {half} = |C|/2", LEMMA[2], place)

    def survivors(self, places: Sequence[int]) -> InPaper:
        if len(places) > _MOST_LISTED:
            return InPaper(f"|S| = {len(places)}", LEMMA[3])
        return InPaper(f"S = {{{', '.join(self._v[k] for k in sorted(places))}}}", LEMMA[3])

    def pair(self, a: int, b: int, total: str, *, is_lone: bool = False) -> InPaper:
        formula = f"{'|S| = 1; ' * is_lone}{self._trip(a, b)} = {total}"
        return self._about(formula, LEMMA[4 if is_lone else 5], a, b)

    def two_cases(
        self, root: int, width: str, pair: tuple[int, int], across: str, *, inside_wins: bool
    ) -> InPaper:
        numbers = f"{width} {'>' if inside_wins else '≤'} {across}"
        formula = f"Δ(T({self._v[root]})) = {numbers} = {self._trip(*pair)}"
        return self._about(formula, THEOREM[1], *{root, *pair})

    def diameter(self, length: str) -> InPaper:
        return InPaper(f"Δ(G) = {length}", THEOREM[1])
