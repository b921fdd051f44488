"""The commands for the coding exercises."""

from __future__ import annotations

import json
import textwrap
from argparse import Namespace
from pathlib import Path

from explorer.cli.files import catalogue_of, check_output, write
from explorer.exports import kinds
from explorer.exports.writing import Output
from solver.errors import InputError
from solver.formats import read_bytes


def starter(arguments: Namespace) -> None:
    from explorer.course.coding.stages import starter

    text = starter(catalogue_of(arguments))
    write(arguments, Output(arguments.output, kinds.STARTER, text.encode()))


def check(arguments: Namespace) -> int:
    from explorer.course.coding.check import check, judges_words
    from explorer.course.coding.judge.child import leaving_no_child
    from explorer.course.coding.judge.report import explanation, for_gradescope, status_in_words
    from explorer.course.coding.judge.submission import read_submission

    catalogue = catalogue_of(arguments)
    words, results = judges_words(catalogue), []
    path = Path("answer.py" if arguments.file == "-" else arguments.file).resolve()
    try:
        submission = read_submission(path, read_bytes(arguments.file))
    except InputError as error:
        if arguments.json:  # so that a student who hands in another file is told
            print(json.dumps({"score": 0, "output": str(error), "tests": []}))
        raise
    notes_shown = []
    with leaving_no_child():
        for result in check(submission):
            results.append(result)
            if not arguments.json:
                new_notes = [note for note in result["notes"] if note not in notes_shown]
                notes_shown += new_notes
                details = textwrap.indent(explanation(result | {"notes": new_notes}, words), "    ")
                print(f"{result['name']}: {status_in_words(result, words)}\n{details}", flush=True)
    passed = sum(result["status"] == "passed" for result in results)
    if arguments.json:
        print(json.dumps(for_gradescope(results, words, []), indent=1))
    else:
        print(catalogue.say("coding-tests-passed", passed=passed, count=len(results)))
    return int(passed < len(results))


def autograder(arguments: Namespace) -> None:
    from explorer.classroom.autograder import autograder_zip
    from explorer.course.page.document import checked_app

    app = None if arguments.app is None else checked_app(arguments.app)
    check_output(arguments, arguments.output, kinds.AUTOGRADER, ["zip"])
    data = autograder_zip(catalogue_of(arguments), app)
    write(arguments, Output(arguments.output, kinds.AUTOGRADER, data))
