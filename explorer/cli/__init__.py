"""The doat command. Those that only solve or generate import neither Streamlit nor matplotlib."""

from __future__ import annotations

import sys
from collections.abc import Sequence

from explorer.cli.arguments import parse_arguments
from explorer.cli.console import guarded_console
from explorer.text import printable
from solver.errors import InputError
from solver.graph import ShapeError


def main(argv: Sequence[str] | None = None) -> int:
    with guarded_console():
        return _run(sys.argv[1:] if argv is None else argv)


def _run(argv: Sequence[str]) -> int:
    try:
        arguments = parse_arguments(argv)
        status = arguments.run(arguments)
    except InputError as error:
        message = str(error)
        if isinstance(error, ShapeError) and not error.has_typo:
            remedy = "--largest-piece" if error.pieces > 1 else "--spanning-tree"
            message += f" To go on with its {remedy[2:].replace('-', ' ')}, add {remedy}."
        print(f"doat: {printable(message)}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # as with `| head`
        return 141
    return status or 0
