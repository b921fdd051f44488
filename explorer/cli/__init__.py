"""The doat command. Those that only solve or generate import neither Streamlit nor matplotlib."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence

from explorer.cli.arguments import parse_arguments
from explorer.cli.console import spell_out_missing_signs
from explorer.text import printable
from solver.errors import InputError
from solver.graph import ShapeError


def main(argv: Sequence[str] | None = None) -> int:
    spell_out_missing_signs()
    arguments = parse_arguments(sys.argv[1:] if argv is None else argv)
    try:
        status = arguments.run(arguments)
        sys.stdout.flush()
    except InputError as error:
        message = str(error)
        if isinstance(error, ShapeError) and not error.has_typo:
            remedy = "--largest-piece" if error.pieces > 1 else "--spanning-tree"
            message += f" To go on with its {remedy[2:].replace('-', ' ')}, add {remedy}."
        print(f"doat: {printable(message)}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # as with `| head`; Python would flush once more at exit
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return status or 0
