"""The commands that work on one graph."""

from __future__ import annotations

import json
from argparse import Namespace
from dataclasses import asdict, fields
from pathlib import Path

import solver
from explorer.cli.files import catalogue_of, check_output, notify, source_of, with_rule, write
from explorer.cli.progress import progress_bar
from explorer.exports import kinds
from explorer.exports.writing import Output
from explorer.text import ENGLISH, without_isolates
from solver.formats import write_graph
from solver.generators import Recipe, generate
from solver.shortcut import find_shortcut

_PATH_ENDS_SHOWN = 15


def explore(arguments: Namespace) -> None:
    from explorer.page.launch import choose_course
    from explorer.page.server import serve

    catalogue_of(arguments)  # so that a mistake in a course is told before the page opens
    choose_course(arguments.course, arguments.language)
    source = None
    if arguments.file:
        source = source_of(arguments)
        notify(source.load().notices)
    serve(source, arguments.port)


def diameter(arguments: Namespace) -> None:
    with progress_bar():
        instance = source_of(arguments).load()
        notify(instance.notices)
        result = solver.diameter(instance.graph)
    if arguments.json:
        print(json.dumps({"diameter": result.length, "pair": result.pair, "path": result.path}))
        return
    names = [instance.names[vertex] for vertex in result.path]
    if (hidden := len(names) - 2 * _PATH_ENDS_SHOWN) > 1:
        names[_PATH_ENDS_SHOWN:-_PATH_ENDS_SHOWN] = [f"… {hidden:,} more, listed by --json …"]
    print(without_isolates(ENGLISH.text(instance.state_answer(result))))
    edges = len(result.path) - 1
    print(f"Path of {edges:,} {'edge' if edges == 1 else 'edges'}: {' – '.join(names)}")


def shortcut(arguments: Namespace) -> None:
    with progress_bar() as progress:
        instance = source_of(arguments).load()
        notify(with_rule(instance))
        result = find_shortcut(
            instance.graph, instance.rule, method=arguments.method, progress=progress
        )
    print(
        json.dumps(asdict(result))
        if arguments.json
        else without_isolates(ENGLISH.text(instance.state_answer(result)))
    )


def random(arguments: Namespace) -> None:
    recipe = Recipe(**{field.name: getattr(arguments, field.name) for field in fields(Recipe)})
    with progress_bar():
        text = write_graph(generate(recipe))
    write(arguments, Output(arguments.output, kinds.RANDOM, text.encode()))
    ending = Path(arguments.output).suffix.lower()
    if ending not in ("", ".json", ".txt"):
        notify([f"The file holds node-link JSON, although its name ends in {ending}."])


def survey(arguments: Namespace) -> None:
    from explorer.cli.survey import write_survey

    write_survey(arguments)


def export(arguments: Namespace) -> None:
    from explorer.exports.formats import FORMATS, ExportRequest, export_instance

    format = check_output(arguments, arguments.output, kinds.LESSON, FORMATS)
    chapter = None if arguments.chapter is None else arguments.chapter - 1
    with progress_bar() as progress:
        instance = source_of(arguments).load()
        notify(with_rule(instance))
        request = ExportRequest(
            format,
            arguments.step,
            chapter,
            arguments.map,
            key_steps=arguments.key_steps,
            one_page=arguments.one_page,
            bare=arguments.bare,
        )
        made = export_instance(instance, request, progress, catalogue=catalogue_of(arguments))
    notify(filter(None, [made.notice]))
    write(arguments, Output(arguments.output, kinds.LESSON, made.data))
