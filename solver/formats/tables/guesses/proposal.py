"""One way to read a table, and the other ways that came up while it was guessed."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Any

from solver.formats.rules.options import Ambiguous, Change, ReadOptions
from solver.formats.tables.cells import Cells, Table
from solver.formats.tables.reading import Reading


class Standing(IntEnum):
    """What may become of another way."""

    EQUAL = 0  # it is ranked against this one
    FALLBACK = 1  # it is taken if it alone is sound, and else offered
    RIVAL = 2  # it is offered if it is sound
    REMEDY = 3  # likewise, but only if this one gives no connected graph


@dataclass
class Proposal:
    """It is filled in step by step, so that a refusal can show how far it got."""

    options: ReadOptions
    table: Table | None = None
    reading: Reading = field(default_factory=Reading)
    others: list[tuple[Change, Standing]] = field(default_factory=list)
    outside: dict[int, str | Cells] = field(default_factory=dict)  # by line, what --lines omits
    sheets: list[str] = field(default_factory=list)  # of a workbook, those with content
    has_known_header: bool = False
    ends_are_alike: bool = True
    ends_share_values: bool = False
    is_strained: bool = False  # it leaves cells unread that seem to matter
    is_in_doubt: bool = False  # a person should have a look
    question: Ambiguous | None = None  # to be asked if this reading is taken

    def decide(self, **fields: Any) -> None:
        self.reading = replace(self.reading, **fields)

    def take_rows(self, body: Table, **fields: Any) -> None:
        self.decide(rows=range(body.start, body.start + len(body.rows)), **fields)

    def tell(self, guess: str) -> None:
        assert self.table
        self.table.notices.append(guess)
        self.is_in_doubt = True

    def also(self, standing: Standing, **change: Any) -> None:
        """What the user gives is never overruled."""
        if all(getattr(self.options, name) is None for name in change):
            self.others.append((change, standing))

    def note_tidying(self, step: str) -> None:
        self.decide(tidying=(*self.reading.tidying, step))
