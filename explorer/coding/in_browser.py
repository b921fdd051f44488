"""The worker's side of the page: it judges one stage, and tells the page before each call.

This runs under Brython, after the text of `runner.py` and `judge.py`, in place of imports.
"""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from explorer.coding.judge import judge_answers, judge_growth
    from explorer.coding.runner import Answer, LineMeter

LOOKING_SECONDS = 1  # for the line at which an endless loop turns
ENDLESS = {"fault": "endless", "text": "", "line": 0, "printed": ""}


def work(job: dict[str, Any], meter: LineMeter, tell: Callable[[dict[str, Any]], None]) -> None:
    """`job["stalls"]` numbers the calls at which earlier workers were ended. 0 is the load."""
    answer, number = Answer(meter), -1

    def watched(kind: str, run: Callable[[float], dict[str, Any]]) -> dict[str, Any]:
        nonlocal number
        number += 1
        stalls = job["stalls"].count(number)
        tell({"begins": kind, "number": number})
        return ENDLESS if stalls > 1 else run(LOOKING_SECONDS if stalls else 0)

    def call(name: str, arguments: list[Any], lines: int) -> dict[str, Any]:
        kind = "counted" if lines else "call"
        return watched(kind, lambda seconds: answer.call(name, arguments, lines, seconds))

    loaded = watched("load", lambda seconds: answer.load(job["source"], seconds))
    answers = judge_answers(job["stage"], call, loaded, lambda early: tell({"result": early}))
    tell({"result": answers})
    if answers["status"] == "passed":
        tell({"result": judge_growth(job["stage"], call, answers)})
    tell({"done": True})
