"""The commands that set homework, and mark what comes back."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from explorer.cli.files import catalogue_of, check_output, notify, output_format, write
from explorer.cli.progress import progress_bar
from explorer.cli.teaching import print_sheets
from explorer.exports import kinds
from explorer.exports.writing import Output
from solver.errors import InputError
from solver.formats import read_bytes


def add_commands(command: Callable[..., ArgumentParser]) -> None:
    parser = command(
        "homework", homework, "write homework in which each student has their own tasks"
    )
    add = parser.add_argument
    add(
        "-o", "--output", required=True, metavar="FILE", help="one page as .html, or sheets as .pdf"
    )
    add("--seed", type=int, default=1, metavar="S", help="one seed, the same tasks (default: 1)")
    add("--variants", type=int, metavar="N", help="of the sheets, up to 1000 (default: 1)")
    add(
        "--key",
        action="append",
        default=[],
        metavar="FILE",
        help="of the sheets, the answers as .pdf or .csv; may be given twice",
    )

    parser = command("grade", grade, "mark a class's table of homework codes or ?build= links")
    parser.epilog = "Name a column as the header does, or by its number from 1."
    add = parser.add_argument
    add("file", metavar="TABLE", help="CSV or xlsx; - is standard input")
    add("-o", "--output", default="-", metavar="FILE", help="such as marks.csv")
    add("--goals", metavar="A,B", help="what you set: homework, or goals such as four-pops")
    add(
        "--seed",
        type=int,
        metavar="S",
        help="of the homework that you set (default: the usual one)",
    )
    add("--columns", metavar="A,B", help="the columns with the students' answers")
    add("--id", metavar="COLUMN", help="the column with the students' ids")
    add("--into", metavar="COLUMN", help="put the points there and add nothing, for an import")
    add("--out-of", type=float, metavar="N", help="with --into, scale full marks to this")
    add("--encoding", metavar="NAME", help="such as cp1250 (default: detect it)")
    add("--header", choices=("yes", "no"), help="whether the first row is one")


def homework(arguments: Namespace) -> None:
    from explorer.classroom.homework.page import homework_page

    if check_output(arguments, arguments.output, kinds.HOMEWORK, ["html", "htm", "pdf"]) == "pdf":
        _on_paper(arguments)
        return
    if arguments.key or arguments.variants is not None:
        raise InputError(
            "--variants and --key are for sheets, whose output ends in .pdf. The page has tasks "
            "for any id, and doat grade marks them."
        )
    with progress_bar() as progress:
        page = homework_page(catalogue_of(arguments), arguments.seed, progress)
    write(arguments, Output(arguments.output, kinds.HOMEWORK, page.encode()))
    notify(
        [
            "Tell the class which id to type. To mark their codes: "
            f"doat grade TABLE -o marks.csv --goals homework --seed {arguments.seed} --id COLUMN"
        ]
    )


def _on_paper(arguments: Namespace) -> None:
    from explorer.classroom.sheets.homework_sheets import homework_sheets

    make = partial(homework_sheets, 1 if arguments.variants is None else arguments.variants)
    print_sheets(arguments, make, kinds.HOMEWORK, kinds.HOMEWORK_KEY)


def grade(arguments: Namespace) -> None:
    from explorer.classroom.marking.grades import GradeSettings, grade_table
    from explorer.classroom.marking.remarking import holds_all_of

    answers = read_bytes(arguments.file)
    if arguments.output != "-":
        output_format(arguments.output, ["csv"])
    goals = (arguments.goals or "").lower().replace(",", " ").split()
    if arguments.goals is not None and not goals:
        raise InputError("--goals needs at least one name, such as homework or four-pops.")
    columns = [] if arguments.columns is None else [arguments.columns]
    settings = GradeSettings(
        goals, arguments.seed, columns, arguments.id, arguments.into, arguments.out_of
    )
    header, catalogue = {"yes": True, "no": False}.get(arguments.header), catalogue_of(arguments)
    mark = partial(grade_table, settings=settings, catalogue=catalogue)
    with progress_bar() as progress:
        grades = mark(answers, arguments.encoding, header, progress)
    kind = replace(kinds.GRADES, is_kept_in=lambda old, _: holds_all_of(old, grades, mark))
    write(arguments, Output(arguments.output, kind, grades.output))
    notify([*grades.notices, grades.summary])
