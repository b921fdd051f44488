"""Calls a student's functions. It knows no right answer, and runs under CPython and Brython."""

from __future__ import annotations

import sys
import time

TYPE_CHECKING = False  # Brython takes long to import typing
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import FrameType, TracebackType
    from typing import Any

    Outcome = dict[str, Any]  # "printed", and "value" with "lines" or else "fault", "text", "line"

MODULE = "answer"
KEPT_CHARACTERS, MOST_CHARACTERS = 2000, 1_000_000  # printed in one call
MOST_ITEMS = 5000
IS_BRYTHON = sys.platform == "brython"


class Stopped(BaseException):
    """No Exception, so that a student's `except Exception` lets it through."""


class Printed:
    """Stands in for standard output."""

    def __init__(self) -> None:
        self.text, self.count = "", 0

    def write(self, text: str) -> int:
        self.count += len(text)
        if len(self.text) < KEPT_CHARACTERS:
            self.text = (self.text + text)[:KEPT_CHARACTERS]
        if self.count > MOST_CHARACTERS:
            raise Stopped("flood")
        return len(text)

    def flush(self) -> None:
        pass


class LineMeter:
    """Counts the lines that are executed. The page has its own, in worker.js."""

    def start(self, most_lines: int, seconds: float) -> None:
        self.count, self.fault, self.line = 0, "", 0
        self._most_lines, self._deadline = most_lines, seconds and time.time() + seconds
        sys.settrace(self._on_event)

    def stop(self) -> None:
        sys.settrace(None)

    def _on_event(self, frame: FrameType, event: str, _: object) -> Any:
        if event == "line":
            self.count += 1
            is_late = self._deadline and self.count % 500 == 0 and time.time() > self._deadline
            if is_late or self.count == self._most_lines:
                self.fault = "endless" if is_late else "lines"
                self.line = frame.f_lineno if _is_theirs(frame) else 0
                raise Stopped(self.fault)
        return self._on_event


def _is_theirs(frame: FrameType) -> bool:
    return frame.f_globals.get("__name__") == MODULE


class Answer:
    def __init__(self, meter: LineMeter | None = None) -> None:
        self.namespace: dict[str, Any] = {"__name__": MODULE}
        self._meter = meter or LineMeter()

    def load(self, source: str, seconds: float = 0) -> Outcome:
        """Functions that stand above a faulty line can still be called."""
        sys.modules[MODULE] = type(sys)(MODULE)  # dataclasses look their module up
        return self._run(lambda: exec(source, self.namespace), 0, seconds)

    def call(self, name: str, arguments: list[Any], lines: int = 0, seconds: float = 0) -> Outcome:
        """With a limit on `lines` or `seconds`, the executed lines are counted."""
        function = self.namespace.get(name)
        if not callable(function):
            return {"fault": "missing", "text": "", "line": 0, "printed": ""}
        given = _fresh(name, arguments)
        return self._run(lambda: _plain(function(*given)), lines, seconds)

    def _run(self, work: Callable[[], Any], most_lines: int, seconds: float) -> Outcome:
        meter, is_metered = self._meter, most_lines or seconds
        printed, streams = Printed(), (sys.stdout, sys.stderr)
        sys.stdout = sys.stderr = printed
        try:
            if is_metered:
                meter.start(most_lines, seconds)
            try:
                outcome = {"value": work()}
            finally:
                meter.stop()
        except BaseException as error:
            outcome = self._fault(error)
        finally:
            sys.stdout, sys.stderr = streams
        if is_metered and meter.fault:  # even if a bare `except` has caught it
            outcome = {"fault": meter.fault, "text": "", "line": meter.line}
        return {**outcome, "lines": meter.count if is_metered else 0, "printed": printed.text}

    def _fault(self, error: BaseException) -> Outcome:
        in_library = False
        line, text = 0, f"{type(error).__name__}: {error}"[:300].rstrip(": ")
        trace: TracebackType | None = error.__traceback__
        while trace:
            if _is_theirs(trace.tb_frame):
                line = trace.tb_lineno
            elif line and trace.tb_frame.f_code.co_name == "<module>":
                in_library = True  # while it was imported
            trace = trace.tb_next
        fault = "exception"
        if isinstance(error, SyntaxError):
            line, text = error.lineno or 0, f"{type(error).__name__}: {error.msg}"
        elif isinstance(error, Stopped):
            fault = str(error)
        elif isinstance(error, SystemExit):
            fault = "exit"
        elif isinstance(error, MemoryError):
            fault = "memory"
        elif type(error) is NotImplementedError and not str(error):
            fault = "unwritten"
        elif IS_BRYTHON and (in_library or self._may_be_brythons(error, text)):
            fault = "engine"
        return {"fault": fault, "text": text, "line": line}

    def _may_be_brythons(self, error: BaseException, text: str) -> bool:
        """It lacks some modules, and some functions and keywords of those that it has."""
        if isinstance(error, (ImportError, RecursionError, NotImplementedError)):
            return True
        if isinstance(error, AttributeError):
            return "module" in text
        if isinstance(error, TypeError) and "keyword" in text:
            return not any(f" {name}(" in text for name in self.namespace)
        return text.startswith("Javascript")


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
    if value is None or (isinstance(value, (int, float)) and abs(value) < 1e15):
        return value
    if depth < 2 and hasattr(value, "__iter__") and not isinstance(value, (str, bytes, dict)):
        return [_plain(item, depth + 1) for _, item in zip(range(MOST_ITEMS), value, strict=False)]
    return repr(value)[:100] if not isinstance(value, int) else "a huge number"
