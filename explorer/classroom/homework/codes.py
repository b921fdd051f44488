"""Reads the code that a student hands in. code.js writes it.

After DOAT1- come these bytes, in Crockford's base 32:

    1   how many bytes there are in all
    1   how many the seed has
    …   the seed, most significant first
    14  the answers, task by task: a bit for each choice, then each number plus 1, or 0 for a blank
    …   the id, as UTF-8
    4   a check on all that comes before

The check finds accidents. It is no signature, since the page can keep no secret.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from typing import Literal, NamedTuple

from explorer.classroom.homework.problems import TASKS, Response
from solver.generators import MAX_SEED

VERSION = 1
LARGEST_NUMBER = 250
MOST_ID_BYTES = 120

_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
_TO_DIGITS = str.maketrans(_ALPHABET + "OIL", "0123456789abcdefghijklmnopqrstuv" + "011", "U")
_CHECK_BYTES = 4
_ANSWER_BYTES = sum(bool(task.choices) + task.numbers for task in TASKS)

_DASH = "[-‐-―−]"
# Where the dash is lost, what follows must look like a code.
_START = re.compile(rf"(?i)DOAT(?:([0-9]{{1,3}}){_DASH}|\s?1[\s_:]{{0,3}}(?=\w{{0,3}}\d\w{{6}}))")
_DIGIT = rf"(?:(?:[\sUu]|{_DASH})*+[0-9A-TV-Za-tv-z])"  # a mail may add spaces and line breaks
_LONG_WORD = re.compile(r"(?<![\w/=%+])(?:[0-9A-Z]{20,}+|[0-9a-z]{20,}+)(?![\w@])")


class Code(NamedTuple):
    seed: int
    student: str  # the id from which the page drew the tasks
    answers: tuple[Response, ...]


class Unreadable(NamedTuple):
    """It tells nothing about the student's answers."""

    cause: Literal["cut", "changed", "headless", "version"]


def scrambled(data: bytes) -> int:
    """FNV-1a, and then the last step of MurmurHash3, so that each bit depends on every byte.

    A page on plain HTTP has no hash of the browser's, and this one takes a few lines there too.
    """
    value = 0x811C9DC5
    for byte in data:
        value = (value ^ byte) * 0x01000193 % 2**32
    value = (value ^ value >> 16) * 0x85EBCA6B % 2**32
    value = (value ^ value >> 13) * 0xC2B2AE35 % 2**32
    return value ^ value >> 16


def plain_id(typed: str) -> str:
    """For comparing ids: without case, width, spaces or invisible characters."""
    folded = unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", typed).casefold())
    return "".join(c for c in folded if not c.isspace() and unicodedata.category(c) != "Cf")


def find_codes(text: str) -> list[Code | Unreadable]:
    """Also in another case or width, broken over lines, without a start, or among other words."""
    before, *pieces = _START.split(unicodedata.normalize("NFKC", text))
    found = list(_without_a_start(before))
    for version, piece in zip(pieces[::2], pieces[1::2], strict=True):
        code, end = _read(piece, 0)
        found.append(code if int(version or VERSION) == VERSION else Unreadable("version"))
        found += _without_a_start(piece, end or 1)
    return found


def _without_a_start(text: str, position: int = 0) -> Iterator[Code | Unreadable]:
    while word := _LONG_WORD.search(text, position):
        position = word.end()
        if sum(map(str.isdigit, word[0])) >= 4 and re.search("[G-Zg-z]", word[0]):
            code, end = _read(text, word.start())
            position = max(position, end)
            yield code if isinstance(code, Code) else Unreadable("headless")


def _read(text: str, start: int) -> tuple[Code | Unreadable, int]:
    """The code, and where it ends. That of an unreadable one is not known."""

    def take(count: int) -> tuple[str, int]:
        found = re.compile(f"{_DIGIT}{{0,{count}}}").match(text, start)
        body = found[0] if found else ""
        return re.sub("[^0-9A-Z]", "", body.upper()).translate(_TO_DIGITS), start + len(body)

    size = int(take(2)[0].ljust(2, "v"), 32) >> 2
    needed = -(-8 * size // 5)
    digits, end = take(needed)
    code = _checked(digits, size) if len(digits) == needed else Unreadable("cut")
    return code, end if isinstance(code, Code) else start


def _checked(digits: str, size: int) -> Code | Unreadable:
    if size <= 2 + _ANSWER_BYTES + _CHECK_BYTES:
        return Unreadable("changed")
    number, padding = divmod(int(digits, 32), 2 ** (5 * len(digits) - 8 * size))
    data = number.to_bytes(size)
    content, check = data[:-_CHECK_BYTES], data[-_CHECK_BYTES:]
    if padding or scrambled(content) != int.from_bytes(check):
        return Unreadable("changed")
    return _unpacked(content)


def _unpacked(content: bytes) -> Code | Unreadable:
    answers_start = 2 + content[1]
    id_start = answers_start + _ANSWER_BYTES
    seed = int.from_bytes(content[2:answers_start])
    if id_start >= len(content) or seed > MAX_SEED:
        return Unreadable("changed")
    student = content[id_start:].decode(errors="replace")
    return Code(seed, student, tuple(_answers(iter(content[answers_start:id_start]))))


def _answers(values: Iterator[int]) -> Iterator[Response]:
    for task in TASKS:
        bits = next(values) if task.choices else 0
        picks = frozenset(choice for k, choice in enumerate(task.choices) if bits >> k & 1)
        stored = [next(values) for _ in range(task.numbers)]
        yield Response(picks, tuple(value - 1 if value else None for value in stored))
