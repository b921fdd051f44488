"""The choices that settle what a file leaves open."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from solver.errors import InputError
from solver.formats.rules.wording import quote


@dataclass(frozen=True)
class ReadOptions:
    """Each field is a flag of the command, and None leaves the matter to the file."""

    weight: str | None = None
    format: str | None = None
    unweighted: bool = False
    encoding: str | None = None
    decimal: Literal["point", "comma"] | None = None
    header: Literal["yes", "no"] | None = None


def check_options(options: ReadOptions) -> None:
    for option in ("weight", "format", "encoding"):
        if not isinstance(value := getattr(options, option), str | None):
            raise InputError(f"--{option} takes a name, not {quote(value)}.")
    if options.decimal not in (None, "point", "comma"):
        raise InputError(f"--decimal is point or comma, not {quote(options.decimal)}.")
    if options.header not in (None, "yes", "no"):
        raise InputError(f"--header is yes or no, not {quote(options.header)}.")
    if options.weight and options.unweighted:
        raise InputError("--weight and --unweighted contradict each other. Give only one.")


class Unrecognised(InputError):
    """The content may be in a format that we lack, so the message goes on to list ours."""


def unreadable(what: str) -> InputError:
    return Unrecognised(f"This looks like {what}, which cannot be read.")
