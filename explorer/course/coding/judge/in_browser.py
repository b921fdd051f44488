"""The worker's side of the page: it judges one stage, and tells the page before each call."""

from __future__ import annotations

from explorer.course.coding.judge.runner import Answer
from explorer.course.coding.judge.verdicts import judge_answers, judge_growth

TYPE_CHECKING = False  # Brython takes long to import typing
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    Data = dict[str, Any]


class _Announcing(Answer):
    """The page shows the progress, and ends a worker that has been silent for too long."""

    def __init__(self, tell: Callable[[Data], None]) -> None:
        super().__init__()
        self._tell = tell

    def call(self, name: str, arguments: list[Any], most_steps: int, is_large: bool) -> Data:
        self._tell({"begins": "large" if is_large else "small"})
        return super().call(name, arguments, most_steps, is_large)

    def call_afresh(self, name: str, arguments: list[Any], most_steps: int, counted: bool) -> Data:
        self._tell({"begins": "load"})
        return super().call_afresh(name, arguments, most_steps, counted)


def work(job: Data, tell: Callable[[Data], None]) -> None:
    answer, stage = _Announcing(tell), job["stage"]
    tell({"begins": "load"})
    loaded = answer.load([["answer.py", job["source"]]])
    answers = judge_answers(stage, answer, loaded, lambda early: tell({"result": early}))
    tell({"result": answers})
    if answers["status"] == "passed":
        tell({"result": judge_growth(stage, answer, answers)})
    tell({"done": True})
