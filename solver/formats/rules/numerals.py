"""Numbers as people write them. A column is read as a whole, since 1,234 alone can mean two."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from solver.errors import InputError
from solver.formats.rules.options import Ambiguous, either
from solver.formats.rules.wording import quote

LONGEST_INTEGER = 300  # digits; a longer one could not be added to a float
PLAIN = re.compile(r"[-+]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][-+]?[0-9]++)?")
GROUP_MARKS = " '’\u00a0\u202f\u2009"
WITH_UNIT = re.compile(r"([$€£¥]?)\s?([-+−]?[0-9.,][^A-Za-z]{0,40}?)\s?([A-Za-zµ]{0,10}|[$€£¥°])")
THREE_DECIMALS = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")
FULL_WIDTH_SIGN = re.compile("[０-９．]")
ANY_WIDTH_NUMBER = re.compile(r"(?<!\w)－?[0-9０-９][0-9０-９.．]*+(?![^\Wa-z])")


def _grammar(decimal: str, group: str) -> re.Pattern[str]:
    mark = f"[{group}{GROUP_MARKS}]"
    grouped = rf"[1-9][0-9]{{0,2}}(?>(?:{mark}[0-9]{{3}})+)"
    indian = rf"[1-9][0-9]?(?>(?:{mark}[0-9]{{2}}(?={mark}))+){mark}[0-9]{{3}}"
    whole = rf"(?:{grouped}|{indian}|[0-9]++)"
    return re.compile(
        rf"[-+−]?(?:{whole}(?:[{decimal}][0-9]*+)?|[{decimal}][0-9]++)(?:[eE][-+]?[0-9]++)?"
    )


GRAMMARS = {"point": _grammar(".", ","), "comma": _grammar(",", ".")}
TO_PLAIN = {
    "point": str.maketrans("−", "-", "," + GROUP_MARKS),
    "comma": str.maketrans("−,", "-.", "." + GROUP_MARKS),
}


class TypedNumber(str):
    """The text of a cell that a workbook stores as a number, whose decimal mark is certain."""

    __slots__ = ()


def with_plain_digits(text: str) -> str:
    """The full-width numbers of an East Asian keyboard in ASCII, unless they are part of a name.

    >>> with_plain_digits("１号线,３．５")
    '１号线,3.5'
    """
    if text.isascii() or not FULL_WIDTH_SIGN.search(text):
        return text
    return ANY_WIDTH_NUMBER.sub(lambda number: unicodedata.normalize("NFKC", number[0]), text)


def is_number(value: object) -> bool:
    if isinstance(value, str):
        return any(grammar.fullmatch(value) for grammar in GRAMMARS.values())
    return type(value) in (int, float)


def is_quantity(value: object) -> bool:
    """A number, perhaps with a unit."""
    if is_number(value):
        return True
    match = WITH_UNIT.fullmatch(value) if isinstance(value, str) else None
    return bool(match and is_number(match[2]))


def plain_number(text: str) -> float:
    """The value of text that matches PLAIN: an int if it is written as one."""
    if len(text) <= LONGEST_INTEGER and text.lstrip("+-").isdigit():
        return int(text)
    return float(text)


@dataclass
class NumberReader:
    decimal: str | None = None  # the user's choice
    separator: str = ""  # between the cells of a table; it hints at the decimal mark
    notices: list[str] = field(default_factory=list)

    def read(self, values: Sequence[Any], place: Callable[[int], str]) -> list[Any]:
        """`values` with text turned into numbers. `place(k)` says what the k-th one is."""
        if self._are_plain(values):
            number_of = {text: plain_number(text) for text in set(values)}
            return list(map(number_of.__getitem__, values))
        texts = {k: value.strip() for k, value in enumerate(values) if type(value) is str}
        mark = self.decimal or "point"
        all_plain = mark == "point" and all(map(PLAIN.fullmatch, texts.values()))
        if not all_plain:
            self._remove_unit(texts, place)
        if not self.decimal and not (all_plain and self.separator not in (";", "\t")):
            mark = self._decimal_mark(texts, place)
        numbers = [plain_number(v) if type(v) is TypedNumber else v for v in values]
        all_plain = all_plain and mark == "point"
        for k, text in texts.items():
            if not all_plain and not GRAMMARS[mark].fullmatch(text):
                how = f" with a decimal {mark}" if is_number(text) else ""
                raise InputError(f"The {place(k)} is {quote(text)}, which is not a number{how}.")
            numbers[k] = plain_number(text if all_plain else text.translate(TO_PLAIN[mark]))
        return numbers

    def _are_plain(self, values: Sequence[Any]) -> bool:
        """As most columns are: text that leaves no question of a unit or a decimal mark."""
        if set(map(type, values)) != {str} or not all(map(PLAIN.fullmatch, set(values))):
            return False
        mark = self.decimal or ("point" if self.separator not in (";", "\t") else None)
        return mark == "point" or "." not in "".join(values)

    def _remove_unit(self, texts: dict[int, str], place: Callable[[int], str]) -> None:
        """Only a unit that every value shares can be left out without changing the proportions."""
        bare, units = {}, set()
        for k, text in texts.items():
            match = WITH_UNIT.fullmatch(text)
            if not match or not (match[1] or match[3]) or not is_number(match[2]):
                return
            bare[k] = match[2]
            units.add(match[1] + match[3])
            if len(units) > 1:
                raise InputError(f"The {place(k)} is {quote(text)}, but others have another unit.")
        if units:
            texts.update(bare)
            self.notices.append(f"The numbers are in {quote(units.pop())}.")

    def _decimal_mark(self, texts: dict[int, str], place: Callable[[int], str]) -> str:
        proof: dict[str, int] = {}
        doubtful = []
        for k, text in texts.items():
            if THREE_DECIMALS.fullmatch(text):
                doubtful.append(k)
            elif "." in text or "," in text:
                fitting = [mark for mark, grammar in GRAMMARS.items() if grammar.fullmatch(text)]
                if len(fitting) == 1:
                    proof.setdefault(fitting[0], k)
        if len(proof) == 2:
            point, comma = proof["point"], proof["comma"]
            raise InputError(
                f"The {place(point)} is {quote(texts[point])}, with a decimal point, but the "
                f"{place(comma)} is {quote(texts[comma])}, with a decimal comma. Use one of them."
            )
        if proof or not doubtful:
            return next(iter(proof), "point")

        first = doubtful[0]
        has_whole_numbers = len(doubtful) < len(texts)
        mark = self._customary_mark([texts[k] for k in doubtful], has_whole_numbers)
        subject = f"The {place(first)} is {quote(texts[first])}"
        readings = {m: plain_number(texts[first].translate(TO_PLAIN[m])) for m in GRAMMARS}
        if mark is None:
            raise Ambiguous(
                f"{subject}, which can mean {readings['point']} or {readings['comma']}.",
                *either("decimal", *GRAMMARS),
            )
        if "," in texts[first] or has_whole_numbers:
            other = "comma" if mark == "point" else "point"
            self.notices.append(
                f"{subject}, read as {readings[mark]}. "
                f"If it means {readings[other]}, give --decimal {other}."
            )
        return mark

    def _customary_mark(self, doubtful: list[str], has_whole_numbers: bool) -> str | None:
        """The mark that goes with the table's separator, unless the numbers speak against it."""
        signs = {text[-4] for text in doubtful}
        # Whoever writes 800 without decimals would write 1.2, not 1.200, for a fraction.
        like_thousands = has_whole_numbers and any(text.endswith("0") for text in doubtful)
        if signs == {"."}:
            return None if self.separator == ";" or like_thousands else "point"
        if signs == {","} and self.separator == ";":
            return None if like_thousands else "comma"
        if signs == {","} and (like_thousands or (self.separator == "," and has_whole_numbers)):
            return "point"
        return None
