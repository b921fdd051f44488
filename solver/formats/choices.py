"""Advice that has been tried: each option that is named gives the graph that it promises."""

from __future__ import annotations

import re
import shlex
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields
from typing import Any

import networkx as nx

from solver.errors import InputError
from solver.formats.rules.options import ReadOptions
from solver.lengths import Length

ANOTHER_WAY = "The text can be read in another way."
_FLAG = re.compile(
    r"""(?<!\w)'[^']*+'|"[^"]*+"|"""  # a name from the file, which stays as it is
    rf"--({'|'.join(option.name for option in fields(ReadOptions))})\b(?: (point|comma)\b)?"
)


@dataclass(frozen=True)
class Choice:
    """Another way to read a file, and what it gives."""

    change: dict[str, Any]  # of the ReadOptions
    summary: str
    edges: list[tuple[Any, Any, Length]]  # none if they are many

    @property
    def graph(self) -> nx.Graph:
        return nx.Graph((u, v, {"weight": length}) for u, v, length in self.edges)

    @property
    def flags(self) -> str:
        return " ".join(
            f"--{name}" if value is True else f"--{name} {_for_a_shell(value)}"
            for name, value in self.change.items()
        )


def _for_a_shell(value: str) -> str:
    return value if all(c.isalnum() or c in "_,.-/–—" for c in value) else shlex.quote(value)


class OtherReadings(InputError):
    """A refusal with the ways out. With `has_main_piece`, one is to keep the largest piece."""

    def __init__(
        self,
        cause: str,
        choices: Sequence[Choice] = (),
        *,
        has_main_piece: bool = False,
        ending: str = "",
    ) -> None:
        super().__init__(f"{cause} {advice(choices)}{ending}".strip())
        self.cause, self.choices, self.has_main_piece = cause, tuple(choices), has_main_piece


def advice(choices: Sequence[Choice]) -> str:
    either = f"Give {' or '.join(choice.flags for choice in choices)}." * (len(choices) > 1)
    each = (f"With {choice.flags} it reads as “{choice.summary}”." for choice in choices)
    return " ".join([either, *each]).strip()


def with_options_as(text: str, name: Callable[[str, str | None], str]) -> str:
    """A message with other words for each flag, for those who have no command line.

    >>> with_options_as("If '--ends' is 1.2, give --decimal point.", "[{}: {}]".format)
    "If '--ends' is 1.2, give [decimal: point]."
    """
    return _FLAG.sub(lambda found: name(found[1], found[2]) if found[1] else found[0], text)
