"""Calls a student's functions. It knows no right answer, and runs under CPython and Brython."""

from __future__ import annotations

import sys

from explorer.course.coding.judge.counting import counted_code
from explorer.course.coding.judge.meter import Meter
from explorer.course.coding.judge.streams import KEPT_CHARACTERS, Stream

TYPE_CHECKING = False  # Brython takes long to import typing
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import CodeType
    from typing import Any

    from explorer.course.coding.judge.meter import Place

    # "printed" and "steps", and then "value", or else "fault", "text" and "place".
    Outcome = dict[str, Any]

MODULE = "answer"
MOST_ITEMS = 5000
NEEDS_PYTHON = "needs Python "  # and a version: the message of a SyntaxError that is no mistake
NOT_UTF_8 = "not UTF-8"  # the message of a SyntaxError for a file that is no text
IS_BRYTHON = sys.platform == "brython"
LOAD_STEPS = 3_000_000 if IS_BRYTHON else 30_000_000


def fault(kind: str, text: str = "", place: Place | None = None) -> Outcome:
    return {"fault": kind, "text": text, "place": place, "printed": "", "steps": 0}


class Answer:
    def __init__(self) -> None:
        self.meter = Meter()
        self.files: set[str] = set()  # the student's own
        self._input, self._output = Stream(0), Stream(1)
        self._namespace: dict[str, Any] = {}
        self._compiled: dict[tuple[str, str], CodeType] = {}

    def load(self, pieces: list[list[str]], path: str = "answer.py") -> Outcome:
        """Each piece is a name and its code: a whole file, or one cell of a notebook.

        Functions that stand above a faulty line, or in another cell, can still be called.
        """
        self._pieces, self._path = pieces, path
        self._namespace, outcome = self._loaded(self.code_of)
        return outcome

    def call(self, name: str, arguments: list[Any], most_steps: int, is_large: bool) -> Outcome:
        """On a large input nothing is printed, and too many steps prove no endless loop."""
        return self._call(self._namespace, name, arguments, most_steps, is_large)

    def call_afresh(
        self, name: str, arguments: list[Any], most_steps: int, is_counted: bool
    ) -> Outcome:
        """In a new copy of the file, which no earlier call has touched."""
        namespace, _ = self._loaded(self.code_of if is_counted else _code_as_written)
        return self._call(namespace, name, arguments, most_steps, True)

    def code_of(self, source: str, file: str) -> CodeType:
        self.files.add(file)
        if (source, file) not in self._compiled:
            self._compiled[source, file] = counted_code(source, file, self.meter)
        return self._compiled[source, file]

    def given_names(self) -> dict[str, Any]:
        """What each of the student's modules starts with."""
        return {**self.meter.hooks(), "print": self._print, "input": _no_input}

    def _print(self, *values: Any, file: Any = None, **options: Any) -> None:
        """Once enough is kept, a print in a hot loop costs no time."""
        stream = sys.stdout if file is None else file
        if stream is not self._output or self._output.room:
            print(*values, file=stream, **options)

    def _loaded(self, code_of: Callable[[str, str], Any]) -> tuple[dict[str, Any], Outcome]:
        namespace = {"__name__": MODULE, "__file__": self._path, **self.given_names()}
        sys.modules[MODULE] = type(sys)(MODULE)  # dataclasses look their module up

        def run(file: str, source: str) -> Outcome:
            return self._run(lambda: exec(code_of(source, file), namespace), LOAD_STEPS, False)

        outcomes = [run(file, source) for file, source in self._pieces]
        faults = [outcome for outcome in outcomes if "fault" in outcome]
        # A cell that we cannot read may hold the function that then seems to be missing.
        first_fault = min(faults, key=lambda each: each["fault"] != "newer-syntax", default={})
        printed = "".join(outcome["printed"] for outcome in outcomes)
        return namespace, {**first_fault, "printed": printed[:KEPT_CHARACTERS]}

    def _call(
        self, names: dict[str, Any], name: str, arguments: list[Any], steps: int, is_large: bool
    ) -> Outcome:
        function = names.get(name)
        if not callable(function):
            return fault("missing")
        given = _fresh(name, arguments)
        return self._run(lambda: _plain(function(*given)), steps, is_large)

    def _run(self, work: Callable[[], Any], most_steps: int, is_large: bool) -> Outcome:
        meter, streams = self.meter, (sys.stdin, sys.stdout, sys.stderr)
        self._input.clear()
        self._output.clear(0 if is_large else KEPT_CHARACTERS)
        meter.start(most_steps, finds_the_loop=not is_large)
        sys.stdin, sys.stdout, sys.stderr = self._input, self._output, self._output
        try:
            outcome = {"value": work()}
        except BaseException as error:
            outcome = self._fault(error)
        finally:
            sys.stdin, sys.stdout, sys.stderr = streams
        if meter.has_stopped:  # even if a bare `except` has caught it
            loop = meter.endless_loop()
            outcome = fault("endless" if loop else "steps", place=loop or meter.busiest())
        return {**outcome, "steps": meter.steps, "printed": self._output.kept}

    def _fault(self, error: BaseException) -> Outcome:
        places: list[Place] = []
        is_in_import = is_in_library = False
        trace = error.__traceback__
        while trace:
            code, module = trace.tb_frame.f_code, str(trace.tb_frame.f_globals.get("__name__"))
            if code.co_filename in self.files:
                places.append((code.co_filename, trace.tb_lineno))
                is_in_import = is_in_library = False
            elif places and not module.startswith("explorer."):
                is_in_library = True
                is_in_import = is_in_import or code.co_name == "<module>"
            trace = trace.tb_next
        # The last line of a runaway recursion is a matter of chance. The one before it recurses.
        is_runaway = isinstance(error, RecursionError) and len(places) > 1
        place = places[-2 if is_runaway else -1] if places else None
        kind, text = "exception", _described(error)
        if isinstance(error, SyntaxError) and error.filename in self.files:
            place = error.filename, error.lineno or 1
            text = f"{type(error).__name__}: {error.msg}"
            if str(error.msg).startswith(NEEDS_PYTHON):
                kind, text = "newer-syntax", error.msg.removeprefix(NEEDS_PYTHON)
            elif error.msg == NOT_UTF_8:
                kind, text, place = "encoding", error.filename, None
        elif isinstance(error, Overdue):
            loop = self.meter.endless_loop()
            kind, place = ("endless", loop) if loop else (str(error), place)
        elif isinstance(error, EOFError) or self._input.was_read:
            kind = "input"
        elif isinstance(error, SystemExit):
            kind = "exit"
        elif isinstance(error, MemoryError):
            kind = "memory"
        elif type(error) is NotImplementedError and not str(error):
            kind = "unwritten"
        elif IS_BRYTHON and (is_in_import or self._may_be_brythons(error, text, is_in_library)):
            kind = "engine"
        return fault(kind, text, place)

    def _may_be_brythons(self, error: BaseException, text: str, is_in_library: bool) -> bool:
        """It lacks some modules, and some functions and keywords of those that it has."""
        if isinstance(error, (ImportError, RecursionError, NotImplementedError, OSError)):
            return True
        if isinstance(error, (AttributeError, NameError)):
            return is_in_library or "module" in text
        if isinstance(error, TypeError) and "keyword" in text:
            return not any(f"def {name}(" in self._pieces[0][1] for name in _callees_in(text))
        return text.startswith("Javascript")


class Overdue(BaseException):
    """Raised by a clock, where there is one. It holds the kind of fault."""


def _callees_in(text: str) -> list[str]:
    """The f of "f() got an unexpected keyword argument"."""
    return [word[:-2].rpartition(".")[2] for word in text.split() if word.endswith("()")]


def _described(error: BaseException) -> str:
    try:
        return f"{type(error).__name__}: {error}"[:300].rstrip(": ")
    except Exception:  # its __str__ may be the student's too
        return type(error).__name__


def _code_as_written(source: str, file: str) -> CodeType:
    return compile(source, file, "exec", dont_inherit=True)


def _no_input(prompt: object = "") -> str:
    raise EOFError


def _fresh(name: str, arguments: list[Any]) -> list[Any]:
    """Lists that the student may change, edges as tuples, and the lengths as a function."""
    if name == "best_shortcut":
        n, edges, table = arguments
        lookup = (lambda u, v: table[u][v]) if isinstance(table, list) else (lambda u, v: table)
        return [n, [tuple(edge) for edge in edges], lookup]
    if name == "unicycle_diameter":
        return [arguments[0], [tuple(edge) for edge in arguments[1]]]
    return [list(given) if isinstance(given, list) else given for given in arguments]


def _plain(value: Any, depth: int = 0) -> Any:
    """Numbers, None and lists. Anything else comes back as the text that shows it."""
    if hasattr(value, "tolist"):  # NumPy's
        value = value.tolist()
    if type(value).__name__ in ("Fraction", "Decimal"):
        value = float(value)
    if value is None or (isinstance(value, (int, float)) and abs(value) < 1e15):
        return value
    if depth < 2 and hasattr(value, "__iter__") and not isinstance(value, (str, bytes, dict)):
        return [_plain(item, depth + 1) for _, item in zip(range(MOST_ITEMS), value, strict=False)]
    if isinstance(value, int):  # Python refuses to print the largest
        return f"~2**{value.bit_length()}"
    return repr(value)[:100]
