"""What a student hands in: a script or a notebook, perhaps with modules of their own beside it."""

from __future__ import annotations

import json
import re
from importlib.util import decode_source
from pathlib import Path
from typing import Any, NamedTuple

from explorer.course.coding.judge.newer_syntax import with_older_syntax
from explorer.course.coding.judge.verdicts import CELL

UNREADABLE = "\0"
_CELL_MAGICS_AROUND_PYTHON = "%%time", "%%capture", "%%writefile", "%%file", "%%prun"
_IPYTHON_LINE = re.compile(r"^([ \t]*)(?:\w+ *= *!|[%!?]|[\w.]+\?\??$).*", re.MULTILINE)


class Submission(NamedTuple):
    path: Path
    pieces: list[list[str]]  # the name and the code of the file, or of each cell


def source_text(data: bytes) -> str:
    """A file that Python cannot decode becomes a null character, which is refused when it loads."""
    try:
        return decode_source(data)
    except (SyntaxError, UnicodeError, LookupError):
        return UNREADABLE


def read_submission(path: Path, data: bytes) -> Submission:
    """A notebook is known by its content, since it may have been renamed to answer.py."""
    text = source_text(data)
    try:
        cells = enumerate(json.loads(text)["cells"], 1)
        code = [(number, cell) for number, cell in cells if cell["cell_type"] == "code"]
        pieces = [[f"{path.name}{CELL}{number}", _python_of(cell)] for number, cell in code]
    except (ValueError, TypeError, KeyError, RecursionError):
        pieces = [[path.name, text]]
    return Submission(path, pieces)


def _python_of(cell: dict[str, Any]) -> str:
    """Without IPython's commands, and with each line in its place."""
    source = "".join(cell["source"])
    start = source.lstrip()
    if start.startswith("%%") and not start.startswith(_CELL_MAGICS_AROUND_PYTHON):
        return ""
    while True:  # a line that starts with % or != may also go on with an expression
        try:
            compile(with_older_syntax(source), "cell", "exec", dont_inherit=True)
        except (SyntaxError, ValueError) as error:
            lines, place = source.split("\n"), (getattr(error, "lineno", 0) or 1) - 1
            if place < len(lines) and _IPYTHON_LINE.match(lines[place]):
                lines[place] = _IPYTHON_LINE.sub(r"\1pass", lines[place])
                source = "\n".join(lines)
                continue
        return source
