"""What each command does."""

from __future__ import annotations

import json
import sys
import textwrap
from argparse import Namespace
from collections.abc import Iterable, Sequence
from dataclasses import asdict, fields
from pathlib import Path

import solver
from explorer.cli.progress import progress_bar
from explorer.instances.instance import Instance
from explorer.instances.source import File, Lengths, Repair, Source
from explorer.text import count, parse_number, printable
from solver.errors import InputError
from solver.formats import ReadOptions, read_bytes, write_graph
from solver.generators import Recipe, generate
from solver.shortcut import find_shortcut

_PATH_ENDS_SHOWN = 15


def explore(arguments: Namespace) -> None:
    from explorer.page.launch import serve

    source = None
    if arguments.file:
        source = _source(arguments)
        _notify(source.load().notices)
    serve(source, arguments.port)


def diameter(arguments: Namespace) -> None:
    with progress_bar():
        instance = _source(arguments).load()
        _notify(instance.notices)
        result = solver.diameter(instance.graph)
    if arguments.json:
        print(json.dumps({"diameter": result.length, "pair": result.pair, "path": result.path}))
        return
    names = [instance.names[vertex] for vertex in result.path]
    if (hidden := len(names) - 2 * _PATH_ENDS_SHOWN) > 1:
        names[_PATH_ENDS_SHOWN:-_PATH_ENDS_SHOWN] = [f"… {hidden:,} more, listed by --json …"]
    print(instance.state_answer(result))
    print(f"Path of {count(len(result.path) - 1, 'edge')}: {' – '.join(names)}")


def shortcut(arguments: Namespace) -> None:
    with progress_bar() as progress:
        instance = _source(arguments).load()
        _notify(_with_rule(instance))
        result = find_shortcut(
            instance.graph, instance.rule, method=arguments.method, progress=progress
        )
    print(json.dumps(asdict(result)) if arguments.json else instance.state_answer(result))


def random(arguments: Namespace) -> None:
    recipe = Recipe(**{field.name: getattr(arguments, field.name) for field in fields(Recipe)})
    ending = Path(arguments.output).suffix.lower()
    if ending not in ("", ".json", ".txt"):
        _notify([f"The file holds node-link JSON, although its name ends in {ending}."])
    with progress_bar():
        text = write_graph(generate(recipe))
    _write(arguments.output, text.encode())


def export(arguments: Namespace) -> None:
    from explorer.exports.formats import FORMATS, ExportRequest, export_instance

    format = _output_format(arguments.output, FORMATS)
    chapter = None if arguments.chapter is None else arguments.chapter - 1
    with progress_bar() as progress:
        instance = _source(arguments).load()
        _notify(_with_rule(instance))
        request = ExportRequest(
            format,
            arguments.step,
            chapter,
            arguments.map,
            key_steps=arguments.key_steps,
            one_page=arguments.one_page,
        )
        made = export_instance(instance, request, progress)
    _notify(filter(None, [made.notice]))
    _write(arguments.output, made.data)


def tour(arguments: Namespace) -> None:
    from explorer.exports.html import tour_page

    _output_format(arguments.output, ["html", "htm"])
    _write(arguments.output, tour_page().encode())


def worksheet(arguments: Namespace) -> None:
    from explorer.exports.worksheets import worksheets

    paths = [path for path in (arguments.output, arguments.key) if path]
    for path in paths:
        _output_format(path, ["pdf"])
    if len({Path(path).resolve() for path in paths}) < len(paths):
        raise InputError("The key needs a file of its own, not that of the sheets.")
    with progress_bar() as progress:
        made = worksheets(arguments.variants, arguments.seed, progress)
    for path, data in zip(paths, made, strict=False):
        _write(path, data)


def starter(arguments: Namespace) -> None:
    from explorer.coding.stages import starter

    text, path = starter().encode(), Path(arguments.output)
    if arguments.output != "-" and path.is_file() and path.read_bytes() not in (b"", text):
        raise InputError(
            f"{arguments.output!r} exists, and may hold your work. Choose another name."
        )
    _write(arguments.output, text)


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


def _output_format(path: str, formats: Sequence[str]) -> str:
    """Checked before the work, which may be long."""
    output = Path(path)
    if (format := output.suffix.lower()[1:]) not in formats:
        raise InputError(f"The output {output.name!r} must end in .{', .'.join(formats)}.")
    if not output.parent.is_dir():
        raise InputError(f"There is no folder {str(output.parent)!r} to write to.")
    return format


def _source(arguments: Namespace) -> Source:
    options = ReadOptions(**{f.name: getattr(arguments, f.name) for f in fields(ReadOptions)})
    if arguments.file == "-" == arguments.lengths:
        raise InputError("Standard input can hold the graph or the lengths, but not both.")
    repairs: list[Repair] = ["largest piece"] if arguments.largest_piece else []
    repairs += ["spanning tree"] if arguments.spanning_tree else []
    return Source(_file(arguments.file, options), tuple(repairs), _lengths(arguments, options))


def _file(path: str, options: ReadOptions) -> File:
    return File(read_bytes(path), "" if path == "-" else path, options)


def _lengths(arguments: Namespace, options: ReadOptions) -> Lengths:
    text = arguments.lengths
    if text in (None, "euclidean", "great-circle"):
        return text
    if (constant := parse_number(text)) is not None:
        return constant
    try:
        return _file(text, ReadOptions(encoding=options.encoding, decimal=options.decimal))
    except InputError as error:
        raise InputError(
            f"--lengths takes a number, euclidean, great-circle or a file. {error}"
        ) from None


def _with_rule(instance: Instance) -> list[str]:
    return [*instance.notices, *filter(None, [instance.describe_rule()])]


def _notify(notices: Iterable[str]) -> None:
    start_of_line = "\r\x1b[K" if sys.stderr.isatty() else ""  # over the progress bar
    for notice in notices:
        print(f"{start_of_line}{printable(notice)}", file=sys.stderr)


def _write(path: str, data: bytes) -> None:
    if path == "-":
        sys.stdout.buffer.write(data)
        return
    try:
        Path(path).write_bytes(data)
    except OSError as error:
        raise InputError(f"The file {path!r} cannot be written: {error.strerror}.") from None
