"""The options that settle what a file leaves open, and the refusals that call for them."""

from __future__ import annotations

import re
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from solver.errors import InputError
from solver.formats.rules.wording import quote

SEPARATORS = {"comma": ",", "semicolon": ";", "tab": "\t", "bar": "|", "space": " ", "spaces": "  "}
TIDYINGS = (
    *("rules", "bullets", "printed", "brackets", "run-on", "lengths"),  # of lines
    *("arrows", "dashes", "corner", "floats"),  # of cells
)
BLANK_ROOT, NO_ROOT = "blank", "no"
CLOSED_OPTIONS = {
    "decimal": ("point", "comma"),
    "header": ("yes", "no"),
    "case": ("keep", "ignore"),
    "comments": ("yes", "no"),
}
TABLE_OPTIONS = ("ends", "lines", "root", "separator", "tidy")
LINE_RANGE = re.compile(r" *+([0-9]{1,9}+) *+[-–] *+([0-9]{0,9}+) *+")


@dataclass(frozen=True)
class ReadOptions:
    """Each field is a flag of the command, and None leaves the matter to the file."""

    weight: str | None = None
    format: str | None = None
    unweighted: bool = False
    encoding: str | None = None
    decimal: Literal["point", "comma"] | None = None
    header: Literal["yes", "no"] | None = None
    ends: str | Sequence[str | int] | None = None
    lines: str | Sequence[int] | None = None
    root: str | int | None = None
    separator: str | None = None
    tidy: str | None = None
    sheet: str | int | None = None
    case: Literal["keep", "ignore"] | None = None
    comments: Literal["yes", "no"] | None = None

    @property
    def end_names(self) -> list[str]:
        names = self.ends.split(",") if isinstance(self.ends, str) else self.ends or ()
        return [str(name).strip() for name in names]

    @property
    def line_range(self) -> range:
        """Empty if `lines` is no range."""
        if self.lines is None:
            return range(1, sys.maxsize)
        text = "-".join(map(str, self.lines)) if type(self.lines) in (list, tuple) else self.lines
        match = LINE_RANGE.fullmatch(str(text))
        return range(int(match[1]), int(match[2] or sys.maxsize - 1) + 1) if match else range(0)

    @property
    def separating_mark(self) -> str | None:
        return (
            "\t"
            if self.separator == r"\t"
            else SEPARATORS.get(self.separator or "", self.separator)
        )

    @property
    def tidyings(self) -> Sequence[str]:
        """Those that may be tried."""
        return {"yes": TIDYINGS, "no": ()}.get(self.tidy or "yes", str(self.tidy).split(","))


def check_options(options: ReadOptions) -> None:
    for option in ("weight", "format", "encoding", "separator", "tidy"):
        if not isinstance(value := getattr(options, option), str | None):
            raise InputError(f"--{option} takes a name, not {quote(value)}.")
    for option, values in CLOSED_OPTIONS.items():
        if (value := getattr(options, option)) not in (None, *values):
            raise InputError(f"--{option} is {' or '.join(values)}, not {quote(value)}.")
    if options.weight and options.unweighted:
        raise InputError("--weight and --unweighted contradict each other. Give only one.")
    _check_table_options(options)


def _check_table_options(options: ReadOptions) -> None:
    if options.ends is not None and (
        type(options.ends) not in (str, list, tuple) or len(options.end_names) != 2
    ):
        raise InputError(
            f"--ends takes two columns, as in from,to or 2,3, and not {quote(options.ends)}."
        )
    if not options.line_range or options.line_range.start < 1:
        raise InputError(
            f"--lines takes a range, as in 3-20 or 3-, and not {quote(options.lines)}."
        )
    if not isinstance(options.root, str | int | None):
        raise InputError(f"--root takes the text of a cell, not {quote(options.root)}.")
    if not isinstance(options.sheet, str | int | None):
        raise InputError(f"--sheet takes a name or a number, not {quote(options.sheet)}.")
    mark = options.separating_mark
    if mark not in (None, *SEPARATORS.values()) and not re.fullmatch(r'[^"\r\n\0]', str(mark)):
        raise InputError(
            f"--separator takes one character or one of {', '.join(SEPARATORS)}, "
            f"and not {quote(options.separator)}."
        )
    if not set(options.tidyings) <= set(TIDYINGS):
        raise InputError(
            f"--tidy takes yes, no or some of {','.join(TIDYINGS)}, and not {quote(options.tidy)}."
        )


Change = Mapping[str, Any]  # new values for fields of ReadOptions


class Refusal(InputError):
    """Names the cause alone. Its `remedies` are advised only once they have been tried."""

    def __init__(self, message: str, *remedies: Change) -> None:
        super().__init__(message)
        self.remedies = remedies


class Ambiguous(Refusal):
    """Nothing is wrong with the file, but it can mean several things."""


class Unrecognised(Refusal):
    """The content may be in a format that we lack, so the message goes on to list ours."""


def either(option: str, *values: str) -> list[Change]:
    return [{option: value} for value in values]


def unreadable(what: str) -> InputError:
    return Unrecognised(f"This looks like {what}, which cannot be read.")
