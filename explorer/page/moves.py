"""The server's half of the exchange with streamlit_place.js, which alone writes the address.

The browser reports its address. The server answers with the changes that clicks on Streamlit's
widgets have made to it. Messages may cross, so both sides apply the same numbered changes.

Back, or a link to another part, begins a new turn, in which older moves do not count.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from explorer.page.address import known_fields

_COUNTS = re.compile(r"([0-9]{1,9})\.([0-9]{1,9})\.([0-9]{1,9})")


class Report(NamedTuple):
    fields: dict[str, str]
    turn: int = 0  # how often the visitor has gone to a whole other address, as by Back
    applied: int = 0  # the number of the last move that these fields include
    number: int = 0  # of this report
    drawn: str = ""  # the graph that `held` points at, packed as in `g`, if the browser has it

    @staticmethod
    def read(query: Mapping[str, str]) -> Report:
        """A page that has just been loaded sends its bare address."""
        counts = _COUNTS.fullmatch(query.get("_report", ""))
        turn, applied, number = map(int, counts.groups() if counts else "000")
        return Report(known_fields(query), turn, applied, number, query.get("_drawn", ""))


@dataclass(frozen=True)
class Moves:
    """The moves of one turn. Each changed field has the number of its last move, and its value."""

    turn: int = 0
    last: int = 0
    changes: Mapping[str, tuple[int, str | None]] = field(default_factory=dict)

    def followed_by(self, changes: Mapping[str, str | None], report: Report) -> Moves:
        number = max(self.last, report.applied) + 1  # a restarted server has counted none
        earlier = self.changes if self.turn == report.turn else {}
        latest = {name: (number, value) for name, value in changes.items()}
        return Moves(report.turn, number, {**earlier, **latest})

    def applied_to(self, report: Report) -> dict[str, str]:
        """The address as it is once the browser has heard of all moves."""
        fields: dict[str, str | None] = dict(report.fields)
        if self.turn == report.turn:
            for name, (number, value) in self.changes.items():
                if number > report.applied:
                    fields[name] = value
        return {name: value for name, value in fields.items() if value is not None}
