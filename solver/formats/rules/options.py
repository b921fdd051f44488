"""The options that settle what a file leaves open, and the refusals that call for them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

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
