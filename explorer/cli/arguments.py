"""The commands and their flags."""

from __future__ import annotations

from argparse import Action, ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Callable, Sequence
from typing import Any

from explorer import __version__
from explorer.cli import coding, commands, marking, teaching
from explorer.text import shipped_languages
from solver.formats import FORMATS
from solver.generators import KINDS, SHAPES, SHORTCUT_KINDS, Recipe

_WITHOUT_TEACHING = "diameter", "shortcut", "random", "survey"
_EXAMPLES = """examples:
  doat                                    open the explorer
  doat diameter roads.csv --json
  doat random tree -n 40 --seed 7 -o tree.json
  doat shortcut tree.json --lengths 2.5
  doat export tree.json -o lesson.pdf

Results go to standard output, notices to standard error. Bad input exits with 2."""


def parse_arguments(argv: Sequence[str]) -> Namespace:
    if not argv or (argv[0].startswith("--") and argv[0] not in ("--help", "--version")):
        argv = ["explore", *argv]
    return _parser().parse_args(argv)


class _Parser(ArgumentParser):
    """Each command that has --output gets --force."""

    def add_argument(self, *flags: str, **settings: Any) -> Action:
        added = super().add_argument(*flags, **settings)
        if "--output" in flags:
            purpose = "replace a file even if it may hold your work"
            super().add_argument("--force", action="store_true", help=purpose)
        return added


def _parser() -> ArgumentParser:
    parser = _Parser(
        "doat",
        description="Diameters of trees and unicycle graphs, and the best shortcut for a tree.",
        epilog=_EXAMPLES,
        formatter_class=RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"doat {__version__}")
    group = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, run: Callable[[Namespace], int | None], purpose: str) -> ArgumentParser:
        # No abbreviations: a later flag must not make a working command ambiguous.
        description = f"{purpose[0].upper()}{purpose[1:]}."
        added = group.add_parser(name, help=purpose, description=description, allow_abbrev=False)
        added.set_defaults(run=run, lengths=None, course=None, language=None)
        if name not in _WITHOUT_TEACHING:
            _add_wording(added, takes_course=name != "course")
        return added

    explore = command("explore", commands.explore, "open the explorer in a browser (the default)")
    explore.add_argument("--port", type=int, metavar="N", help="default: the first free from 8501")
    _add_lengths(explore)
    _add_file(explore, optional=True)

    diameter = command(
        "diameter", commands.diameter, "find the diameter of a tree or unicycle graph"
    )
    diameter.add_argument("--json", action="store_true", help="print diameter, pair and path")
    _add_file(diameter)

    shortcut = command(
        "shortcut", commands.shortcut, "find the edge that most lowers a tree's diameter"
    )
    _add_lengths(shortcut)
    shortcut.add_argument(
        "--method", choices=("fast", "paper"), default="fast", help="both are exact (default: fast)"
    )
    shortcut.add_argument(
        "--json", action="store_true", help="print edge, length, diameter and original_diameter"
    )
    _add_file(shortcut)

    _add_recipe(command("random", commands.random, "save a random instance as node-link JSON"))
    _add_survey(command("survey", commands.survey, "measure many random instances, as a CSV table"))

    export = command("export", commands.export, "write a lesson as a web page, slides or pictures")
    export.add_argument(
        "-o", "--output", required=True, metavar="OUT", help="ends in .html .pdf .gif .png or .svg"
    )
    _add_lengths(export)
    export.add_argument(
        "--step", type=int, metavar="K", help="only this one, or where HTML opens (from 0)"
    )
    export.add_argument("--bare", action="store_true", help="a step's picture alone, cropped")
    export.add_argument(
        "--chapter", type=int, metavar="C", help="of a PDF or GIF, only this (from 1)"
    )
    export.add_argument("--key-steps", action="store_true", help="of a PDF or GIF, skip repetition")
    export.add_argument("--one-page", action="store_true", help="the whole run as one figure")
    export.add_argument("--map", action="store_true", help="draw the vertices at their positions")
    _add_file(export)

    _add_teaching(command)
    return parser


def _add_teaching(command: Callable[..., ArgumentParser]) -> None:
    tour = command("tour", teaching.tour, "write the course as one offline web page")
    tour.add_argument("-o", "--output", required=True, metavar="FILE", help="ends in .html")
    _add_app(tour)

    course = command("course", teaching.course, "write a copy of the course for you to edit")
    course.add_argument("-o", "--output", required=True, metavar="FOLDER", help="for --course")

    site = command("site", teaching.site, "write the whole course as a folder of web pages")
    site.add_argument("-o", "--output", required=True, metavar="FOLDER", help="gets index.html")
    site.add_argument("files", nargs="*", metavar="FILE", help="graphs for further lessons")
    _add_app(site)
    _add_lengths(site)
    _add_reading(site)

    sheet = command("worksheet", teaching.worksheet, "write numbered worksheets, and their key")
    sheet.epilog = "For marks, prefer doat homework -o sheets.pdf: fewer of its answers are alike."
    sheet.add_argument("-o", "--output", required=True, metavar="FILE", help="ends in .pdf")
    sheet.add_argument(
        "--key",
        action="append",
        default=[],
        metavar="FILE",
        help="the worked answers as .pdf, or a row for each variant as .csv; may be given twice",
    )
    _add_variants(sheet, 1)

    quiz = command("quiz", teaching.quiz, "write a bank of numeric questions for Canvas (QTI)")
    quiz.add_argument("-o", "--output", required=True, metavar="FILE", help="ends in .zip")
    _add_variants(quiz, 20)

    marking.add_commands(command)

    starter = command("starter", coding.starter, "write the coding exercises, as empty functions")
    starter.add_argument("-o", "--output", default="-", metavar="FILE", help="such as answer.py")

    check = command("check", coding.check, "judge an answer to the coding exercises")
    check.epilog = (
        "Exits with 0 if all tests pass, and else with 1. This is no sandbox: the answer runs with "
        "all your rights, so check only code that you trust, or use a container."
    )
    check.add_argument("file", metavar="FILE", help="the starter, filled in, or a notebook")
    check.add_argument("--json", action="store_true", help="print Gradescope's results.json")

    packed = command(
        "autograder", coding.autograder, "write the coding judge as a zip for Gradescope"
    )
    packed.add_argument("-o", "--output", required=True, metavar="FILE", help="ends in .zip")
    packed.add_argument(
        "--app", metavar="ADDRESS", help="where a failure's lesson opens (default: no link)"
    )


def _add_wording(parser: ArgumentParser, *, takes_course: bool) -> None:
    add = parser.add_argument_group("the course").add_argument
    if takes_course:
        add("--course", metavar="FOLDER", help="your own, which doat course begins (default: ours)")
    languages = " or ".join(shipped_languages())
    add("--language", metavar="CODE", help=f"{languages} (default: the course's own)")


def _add_app(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--app",
        default="http://127.0.0.1:8501/",
        metavar="ADDRESS",
        help="where links to the parts that need the app lead (default: %(default)s)",
    )


def _add_variants(parser: ArgumentParser, usual: int) -> None:
    add = parser.add_argument
    add("--variants", type=int, default=usual, metavar="N", help=f"up to 1000 (default: {usual})")
    add("--seed", type=int, default=1, metavar="S", help="one seed, the same variants (default: 1)")


def _add_lengths(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--lengths",
        metavar="NUMBER|euclidean|great-circle|FILE",
        help="of shortcuts (default: the file's own, else its geometry, else the median edge)",
    )


def _add_file(parser: ArgumentParser, *, optional: bool = False) -> None:
    parser.add_argument(
        "file", metavar="FILE", nargs="?" if optional else None, help="a graph; - is standard input"
    )
    _add_reading(parser)


def _add_reading(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("reading the file").add_argument
    add("--format", metavar="NAME", help=f"{', '.join(FORMATS)} (default: detect it)")
    add("--weight", metavar="NAME", help="the column or attribute that holds the edge lengths")
    add("--unweighted", action="store_true", help="count every edge as 1")
    add("--spanning-tree", action="store_true", help="keep only a minimum spanning tree")
    add("--largest-piece", action="store_true", help="keep only the largest connected piece")
    add("--encoding", metavar="NAME", help="such as utf-8 or cp1250 (default: detect it)")
    add("--decimal", choices=("point", "comma"), help="the decimal mark in a table")
    add("--header", choices=("yes", "no"), help="whether a table starts with column names")
    add("--ends", metavar="A,B", help="the two columns with the ends of an edge, by name or number")
    add("--lines", metavar="FIRST-LAST", help="the lines that hold the table")
    add("--sheet", metavar="NAME", help="of a workbook, by name or number from 1")
    add("--root", metavar="MARK", help="what stands for 'no parent'; also blank, or no")
    add("--separator", metavar="CHARACTER", help="between the cells; also tab, space or spaces")
    add("--tidy", metavar="yes|no", help="whether bullets, arrows and the like are taken out")
    add("--case", choices=("keep", "ignore"), help="whether Bonn and BONN are two vertices or one")
    add("--comments", choices=("yes", "no"), help="whether a row that begins with # is a comment")


def _add_survey(parser: ArgumentParser) -> None:
    _add_recipe(parser, takes_sizes=True)
    add = parser.add_argument
    add("--seeds", type=int, default=100, metavar="K", help="per size, from S on (default: 100)")
    add("--where", default="", metavar="CONDITION", help='such as "survivors > 3 and pops = 0"')
    add("--quantities", action="store_true", help="only explain the columns, which --where takes")


def _add_recipe(parser: ArgumentParser, *, takes_sizes: bool = False) -> None:
    add, usual = parser.add_argument, " (default: %(default)s)"
    add("kind", choices=KINDS, help="what to make")
    if takes_sizes:
        add("-n", default=str(Recipe.n), help=f"vertices, also as 10-50 or 10,100,1000{usual}")
    else:
        add("-n", type=int, default=Recipe.n, help=f"vertices{usual}")
    add("--seed", type=int, default=Recipe.seed, metavar="S", help=f"one seed, one instance{usual}")
    add("--shape", choices=SHAPES, default=Recipe.shape, help=f"of the tree or trees{usual}")
    add("--cycle", type=int, metavar="M", help="vertices on the cycle (default: half of them)")
    add("--low", type=int, default=Recipe.low, metavar="L", help=f"least edge length{usual}")
    add("--high", type=int, default=Recipe.high, metavar="H", help=f"greatest edge length{usual}")
    add("--lengths", choices=SHORTCUT_KINDS, default=Recipe.lengths, help=f"of shortcuts{usual}")
    add("-o", "--output", default="-", metavar="FILE", help="default: standard output")
