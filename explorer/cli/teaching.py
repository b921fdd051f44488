"""The commands that make and mark a course's material."""

from __future__ import annotations

import json
import textwrap
from argparse import Namespace
from pathlib import Path

from explorer.cli.files import notify, output_format, source_of, with_rule, write
from explorer.cli.progress import progress_bar
from solver.errors import InputError
from solver.formats import read_bytes


def tour(arguments: Namespace) -> None:
    from explorer.exports.html import tour_page

    output_format(arguments.output, ["html", "htm"])
    write(arguments.output, tour_page().encode())


def site(arguments: Namespace) -> None:
    from explorer.exports.folder import write_folder
    from explorer.exports.site import Site

    own = []
    for path in arguments.files:
        try:
            instance = source_of(arguments, path).load()
            notify(f"{path}: {notice}" for notice in with_rule(instance))
        except InputError as error:
            raise InputError(f"{path}: {error}") from None
        own.append((path, instance))
    course, folder = Site(own, arguments.app), Path(arguments.output)
    with progress_bar() as progress:
        write_folder(folder, course.pages(), progress)
    notify([f"The course opens at {folder / 'index.html'}"])


def worksheet(arguments: Namespace) -> None:
    from explorer.exports.worksheets import worksheets

    output_format(arguments.output, ["pdf"])
    keys = {path: output_format(path, ["pdf", "csv"]) for path in arguments.key if path}
    if Path(arguments.output).resolve() in (Path(path).resolve() for path in keys):
        raise InputError("The key needs a file of its own, not that of the sheets.")
    with progress_bar() as progress:
        with_key = "pdf" in keys.values()
        made = worksheets(arguments.variants, arguments.seed, progress, with_key=with_key)
    write(arguments.output, made.sheets)
    for path, format in keys.items():
        write(path, made.key if format == "pdf" else made.key_table)


def quiz(arguments: Namespace) -> None:
    from explorer.exports.question_bank import question_bank

    output_format(arguments.output, ["zip"])
    with progress_bar() as progress:
        bank = question_bank(arguments.variants, arguments.seed, progress)
    write(arguments.output, bank)


def grade(arguments: Namespace) -> None:
    from explorer.exports.grades import grade_table

    answers = read_bytes(arguments.file)
    if arguments.output != "-":
        output_format(arguments.output, ["csv"])
        output = Path(arguments.output)
        if arguments.file != "-" and output.exists() and output.samefile(arguments.file):
            raise InputError("The marks need a file of their own, not that of the answers.")
    header = {"yes": True, "no": False}.get(arguments.header)
    with progress_bar() as progress:
        grades = grade_table(answers, arguments.encoding, header, progress)
    write(arguments.output, grades.table)
    notify([*grades.notices, grades.summary])


def starter(arguments: Namespace) -> None:
    from explorer.coding.stages import starter

    text, path = starter().encode(), Path(arguments.output)
    if arguments.output != "-" and path.is_file() and path.read_bytes() not in (b"", text):
        raise InputError(
            f"{arguments.output!r} exists, and may hold your work. Choose another name."
        )
    write(arguments.output, text)


def check(arguments: Namespace) -> int:
    from explorer.coding.check import check, explanation, for_gradescope, source_text

    try:
        results, source = [], source_text(read_bytes(arguments.file))
    except InputError as error:
        if arguments.json:  # so that a student who hands in another file is told
            print(json.dumps({"score": 0, "output": str(error), "tests": []}))
        raise
    for result in check(source, Path(arguments.file).resolve().parent):
        results.append(result)
        if not arguments.json:
            details = textwrap.indent(explanation(result), "    ")
            print(f"{result['name']}: {result['status']}\n{details}", flush=True)
    passed = sum(result["status"] == "passed" for result in results)
    ending = f"{passed} of {len(results)} tests passed."
    print(json.dumps(for_gradescope(results), indent=1) if arguments.json else ending)
    return int(passed < len(results))
