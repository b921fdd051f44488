"""Results in words, for a terminal and for Gradescope."""

from __future__ import annotations

import re
from typing import Any

from explorer.course.coding.judge.words import say, worded

Data = dict[str, Any]
Words = dict[str, list[Any]]

_SHOWN_LINES = 20  # of what was printed
# A terminal would act on these.
_UNPRINTABLE = re.compile("[\x00-\x08\x0a-\x1f\x7f-\x9f\ud800-\udfff]")


def status_in_words(result: Data, words: Words) -> str:
    statuses = {
        "passed": say("judge-passed"),
        "failed": say("judge-failed"),
        "unknown": say("judge-unknown"),
    }
    return worded(statuses[result["status"]], words)


def explanation(result: Data, words: Words) -> str:
    lines = [worded(result["summary"], words)]
    for label, text in result["facts"]:
        lines.append("  " + worded(say("judge-fact", label=label, text=text), words))
    if "hint" in result:
        lines.append(worded(say("judge-hint", hint=result["hint"]), words))
    lines += [worded(note, words) for note in result["notes"]]
    if "lesson" in result:
        lines.append(worded(result["lesson"], words))
    if printed := result["printed"].splitlines()[:_SHOWN_LINES]:
        lines += [worded(say("judge-printed"), words), *(f"  {line}" for line in printed)]
    return "\n".join(_UNPRINTABLE.sub("\ufffd", line) for line in lines)


def for_gradescope(results: list[Data], words: Words, remarks: list[Any]) -> Data:
    """Gradescope knows only "passed" and "failed". A test that was not judged has neither."""
    tests = []
    for result in results:
        test = {"name": result["name"], "status": result["status"]}
        output = explanation(result, words)
        if result["status"] == "unknown":
            del test["status"]
            output = f"{worded(say('judge-no-mark'), words)}\n{output}"
        score = int(result["status"] == "passed")
        tests.append(test | {"score": score, "max_score": 1, "output": output})
    output = "\n".join(_UNPRINTABLE.sub("\ufffd", worded(remark, words)) for remark in remarks)
    return {"output": output, "tests": tests} if output else {"tests": tests}
