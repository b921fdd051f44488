"""The commands that make and mark a course's material."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from explorer.cli.files import (
    catalogue_of,
    check_output,
    course_of,
    notify,
    source_of,
    with_rule,
    write,
    write_to_folder,
)
from explorer.cli.progress import progress_bar
from explorer.exports import kinds
from explorer.exports.writing import Output
from solver.errors import InputError


def tour(arguments: Namespace) -> None:
    from explorer.course.page.document import SEEDS_IN_ONE_FILE, checked_app, course_file

    check_output(arguments, arguments.output, kinds.TOUR, ["html", "htm"])
    page = course_file(course_of(arguments), checked_app(arguments.app), SEEDS_IN_ONE_FILE)
    write(arguments, Output(arguments.output, kinds.TOUR, page.encode()))


def course(arguments: Namespace) -> None:
    from explorer.course.reader.copying import editable_copy

    files = editable_copy(catalogue_of(arguments))
    write_to_folder(arguments, kinds.COURSE, {name: text.encode for name, text in files.items()})
    notify([f"Edit the files in {arguments.output}, and run: doat --course {arguments.output}"])


def site(arguments: Namespace) -> None:
    from explorer.classroom.site import Site

    own = []
    for path in arguments.files:
        try:
            instance = source_of(arguments, path).load()
            notify(f"{path}: {notice}" for notice in with_rule(instance))
        except InputError as error:
            raise InputError(f"{path}: {error}") from None
        own.append((path, instance))
    write_to_folder(arguments, kinds.SITE, Site(own, arguments.app, course_of(arguments)).pages())
    notify([f"The course opens at {Path(arguments.output, 'index.html')}"])


def worksheet(arguments: Namespace) -> None:
    from explorer.classroom.sheets.worksheets import worksheets

    check_output(arguments, arguments.output, kinds.SHEETS, ["pdf"])
    print_sheets(arguments, partial(worksheets, arguments.variants), kinds.SHEETS, kinds.KEY)


def print_sheets(
    arguments: Namespace, make: Callable[..., Any], kind: kinds.Kind, key_kind: kinds.Kind
) -> None:
    paths = filter(None, arguments.key)
    keys = {path: check_output(arguments, path, key_kind, ["pdf", "csv"]) for path in paths}
    if Path(arguments.output).resolve() in (Path(path).resolve() for path in keys):
        raise InputError("The key needs a file of its own, not that of the sheets.")
    with_key, catalogue = "pdf" in keys.values(), catalogue_of(arguments)
    with progress_bar() as progress:
        made = make(arguments.seed, progress, with_key=with_key, catalogue=catalogue)
    key_as = {"pdf": made.key, "csv": made.key_table}
    outputs = [Output(path, key_kind, key_as[format]) for path, format in keys.items()]
    write(arguments, Output(arguments.output, kind, made.sheets), *outputs)


def quiz(arguments: Namespace) -> None:
    from explorer.classroom.sheets.question_bank import question_bank

    check_output(arguments, arguments.output, kinds.QUIZ, ["zip"])
    with progress_bar() as progress:
        bank = question_bank(
            arguments.variants, arguments.seed, progress, catalogue=catalogue_of(arguments)
        )
    write(arguments, Output(arguments.output, kinds.QUIZ, bank))
