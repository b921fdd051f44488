"""The answer on a computer, where it may import modules of its own, and libraries."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path
from types import CodeType, FrameType, ModuleType
from typing import Any

from explorer.course.coding.judge.newer_syntax import true_fault
from explorer.course.coding.judge.runner import NOT_UTF_8, Answer
from explorer.course.coding.judge.submission import UNREADABLE, source_text

Outcome = dict[str, Any]
_OURS = "solver", "explorer"
_STANDARD_LIBRARY = Path(os.__file__).parent
_OUR_FOLDER = Path(__file__).resolve().parents[4]


def _is_library(path: str) -> bool:
    return "site-packages" in path or "dist-packages" in path


class AnswerWithModules(Answer):
    """It is also the finder and the loader of those modules, so that their steps count."""

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = folder
        self._own_modules: list[str] = []
        self._uses_libraries = False

    def take_over_imports(self) -> None:
        for name in [name for name in sys.modules if name.partition(".")[0] in _OURS]:
            del sys.modules[name]
        sys.path.insert(0, str(self._folder))
        sys.meta_path.insert(sys.meta_path.index(PathFinder), self)

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path)
        origin = Path(spec.origin) if spec and spec.origin else None
        if spec and origin and self._is_own(name, origin):
            spec.loader = self  # type: ignore[assignment]
            return spec
        if name in _OURS:  # our solver would do the student's work
            if (self._folder / name).is_dir() and self._folder != _OUR_FOLDER:
                return PathFinder.find_spec(name, [str(self._folder)])
            raise ModuleNotFoundError(f"No module named {name!r}", name=name)
        self._uses_libraries |= _is_library(str(origin))
        return None

    def _is_own(self, name: str, origin: Path) -> bool:
        if origin.suffix != ".py" or not origin.is_relative_to(self._folder):
            return False
        if name in _OURS and origin.parents[1] == _OUR_FOLDER:
            return False
        # The folder may be a home directory, with a whole Python inside.
        return not _is_library(str(origin)) and not origin.is_relative_to(_STANDARD_LIBRARY)

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        path = Path(str(module.__file__))
        self._own_modules.append(module.__name__)
        vars(module).update(self.given_names())
        file = path.relative_to(self._folder).as_posix()
        exec(self.code_of(source_text(path.read_bytes()), file), vars(module))

    def code_of(self, source: str, file: str) -> CodeType:
        self.files.add(file)
        if source == UNREADABLE:
            raise SyntaxError(NOT_UTF_8, (file, 1, 1, ""))
        try:
            return super().code_of(source, file)
        except SyntaxError as error:
            raise true_fault(error, source) from None

    def call(self, name: str, arguments: list[Any], most_steps: int, is_large: bool) -> Outcome:
        if is_large and self._uses_libraries:
            sys.settrace(self._on_call)
        try:
            return super().call(name, arguments, most_steps, is_large)
        finally:
            sys.settrace(None)

    def _on_call(self, frame: FrameType, event: str, argument: object) -> Any:
        """In a library such as networkx each line is a step, of the line that called it."""
        is_ours = str(frame.f_globals.get("__name__")).startswith("explorer.")
        if is_ours or not _is_library(frame.f_code.co_filename):
            return None
        caller = frame.f_back
        while caller and caller.f_code.co_filename not in self.files:
            caller = caller.f_back
        if not caller:
            return None
        site = self.meter.site(caller.f_code.co_filename, caller.f_lineno)

        def on_line(frame: FrameType, event: str, argument: object) -> Any:
            self.meter.step(site)
            return on_line

        return on_line

    def call_afresh(self, name: str, arguments: list[Any], steps: int, is_counted: bool) -> Outcome:
        for module in self._own_modules:
            sys.modules.pop(module, None)
        return super().call_afresh(name, arguments, steps, is_counted)
