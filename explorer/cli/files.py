"""What the commands read and write."""

from __future__ import annotations

import sys
from argparse import Namespace
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING

from explorer.cli.progress import progress_bar
from explorer.exports.folder import write_folder
from explorer.exports.kinds import Kind
from explorer.exports.writing import Guard, Output, explained, write_files
from explorer.instances.instance import Instance
from explorer.instances.source import File, Lengths, Repair, Source
from explorer.text import (
    ENGLISH,
    Catalogue,
    parse_number,
    printable,
    shipped_catalogue,
    shipped_languages,
)
from solver.errors import InputError
from solver.formats import ReadOptions, read_bytes

if TYPE_CHECKING:  # it brings matplotlib, which the commands that only solve do without
    from explorer.course.reader.model import Course


def output_format(path: str, formats: Sequence[str]) -> str:
    output = Path(path)
    if (format := output.suffix.lower()[1:]) not in formats:
        raise InputError(f"The output {output.name!r} must end in .{', .'.join(formats)}.")
    with explained(path):
        if not output.parent.is_dir():
            raise InputError(f"There is no folder {str(output.parent)!r} to write to.")
    return format


def check_output(arguments: Namespace, path: str, kind: Kind, formats: Sequence[str]) -> str:
    """For before the work, which may be long. Returns the format that the ending names."""
    format = output_format(path, formats)
    if format != "csv":  # which has no seal, and must be compared with the new table
        _guard(arguments).check(Output(path, kind))
    return format


def catalogue_of(arguments: Namespace) -> Catalogue:
    """The words in which a command shows or writes teaching material."""
    if arguments.course is not None:
        return course_of(arguments).catalogue
    return shipped_catalogue(_language_of(arguments) or ENGLISH.language)


def course_of(arguments: Namespace) -> Course:
    from explorer.course.reader.loading import our_course, own_course

    if arguments.course is None:
        return our_course(_language_of(arguments) or ENGLISH.language)
    course = own_course(Path(arguments.course), _language_of(arguments))
    if not vars(arguments).setdefault("has_told_notices", False):
        notify(map(ENGLISH.text, course.notices))
        arguments.has_told_notices = True
    return course


def _language_of(arguments: Namespace) -> str | None:
    """A course of the teacher's own may be in any language, and then needs no flag."""
    language, known = arguments.language, shipped_languages()
    if language is not None and language not in known:
        raise InputError(f"--language takes {' or '.join(known)}, not {language!r:.40}.")
    return language


def source_of(arguments: Namespace, path: str | None = None) -> Source:
    path = arguments.file if path is None else path
    options = ReadOptions(**{f.name: getattr(arguments, f.name) for f in fields(ReadOptions)})
    if path == "-" == arguments.lengths:
        raise InputError("Standard input can hold the graph or the lengths, but not both.")
    repairs: list[Repair] = ["largest piece"] if arguments.largest_piece else []
    repairs += ["spanning tree"] if arguments.spanning_tree else []
    return Source(_file(path, options), tuple(repairs), _lengths(arguments, options))


def _file(path: str, options: ReadOptions) -> File:
    return File(read_bytes(path), "" if path == "-" else path, options)


def _lengths(arguments: Namespace, options: ReadOptions) -> Lengths:
    text = arguments.lengths
    if text in (None, "euclidean", "great-circle", "random"):
        return text
    if (constant := parse_number(text)) is not None:
        return constant
    try:
        return _file(text, ReadOptions(encoding=options.encoding, decimal=options.decimal))
    except InputError as error:
        raise InputError(
            f"--lengths takes a number, euclidean, great-circle, random or a file. {error}"
        ) from None


def with_rule(instance: Instance) -> list[str]:
    return [*instance.notices, *filter(None, [ENGLISH.text(instance.describe_rule())])]


def notify(notices: Iterable[str]) -> None:
    start_of_line = "\r\x1b[K" if sys.stderr.isatty() else ""  # over the progress bar
    for notice in notices:
        with suppress(OSError):  # a notice that cannot be shown is no reason to give up the work
            print(f"{start_of_line}{printable(notice)}", file=sys.stderr)


def write(arguments: Namespace, *outputs: Output) -> None:
    """All or none of them. The path "-" is standard output."""
    write_files([output for output in outputs if output.path != "-"], _guard(arguments))
    for output in outputs:
        if output.path == "-":
            data = output.kind.sealed(output.data)
            while data:  # an unbuffered stream may take only a part
                data = data[sys.stdout.buffer.write(data) :]


def write_to_folder(
    arguments: Namespace, kind: Kind, files: Mapping[str, Callable[[], str | bytes]]
) -> None:
    with progress_bar() as progress:
        left = write_folder(Path(arguments.output), files, progress, kind, _guard(arguments))
    if left:
        notify([f"Left from an earlier run, and no longer linked: {', '.join(left)}."])


def _guard(arguments: Namespace) -> Guard:
    named = [getattr(arguments, name, None) for name in ("file", "lengths")]
    paths = filter(None, [*named, *getattr(arguments, "files", ())])
    return Guard([Path("/dev/stdin" if path == "-" else path) for path in paths], arguments.force)
