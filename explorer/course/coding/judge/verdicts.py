"""The verdicts on one stage, for the command, the autograder and the page.

A stage is the plain data that `cases.stage_data` makes. An answer has the methods `call` and
`call_afresh` of a `runner.Answer`.
"""

from __future__ import annotations

from explorer.course.coding.judge.comparing import input_facts, mistake
from explorer.course.coding.judge.words import say

TYPE_CHECKING = False  # Brython takes long to import typing
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    Data = dict[str, Any]

ENOUGH_FAILURES = 30  # to tell what they have in common
BY_CHANCE = 0.05  # failures that are likelier than this to share a kind give no hint
CELL = "\n"  # between a notebook's name and the number of a cell
_NOT_THEIR_FAULT = "engine", "newer-syntax", "slow-import", "out-of-time"
_ON_ANY_INPUT = "missing", "unwritten", *_NOT_THEIR_FAULT


def result(name: str, status: str, summary: Any, **more: Any) -> Data:
    """`status` is "passed", "failed", or "unknown" where we cannot tell."""
    empty = {"facts": [], "notes": [], "printed": ""}
    return {"name": name, "status": status, "summary": summary, **empty, **more}


def judge_answers(stage: Data, answer: Any, loaded: Data, early: Callable[[Data], None]) -> Data:
    """Smallest case first. `early` gets the first failure, before the rest settle its hint."""
    name, cases, printed = stage["name"], stage["cases"], loaded["printed"]
    first: Data | None = None
    failing: list[Data] = []
    for number, case in enumerate(cases):
        outcome = answer.call(name, case["arguments"], case["most_steps"], False)
        printed = printed or outcome["printed"]
        if _is_right(stage, case, outcome):
            continue
        if first is None:
            first = _first_failure(stage, answer, loaded, number, outcome)
            if "fault" in outcome or "hint" in first or first["status"] == "unknown":
                return first
            early(first)
        if "fault" in outcome or len(failing) == ENOUGH_FAILURES:
            break
        failing.append(case)
    if first:
        return {**first, "hint": _hint(stage, failing)}
    summary = say("judge-all-right", count=len(cases))
    return result(name, "passed", summary, printed=printed, notes=_on_loading(stage, loaded))


def _is_right(stage: Data, case: Data, outcome: Data) -> bool:
    return "fault" not in outcome and not mistake(stage, case, outcome["value"])


def _first_failure(stage: Data, answer: Any, loaded: Data, number: int, outcome: Data) -> Data:
    name, case, kind = stage["name"], stage["cases"][number], outcome.get("fault")
    if "fault" in loaded and (kind == "missing" or loaded["fault"] in _NOT_THEIR_FAULT):
        return {**_faulty(stage, name, loaded), "notes": _advice_on_loading(name, loaded)}
    if kind:
        found = _faulty(stage, name, outcome)
    else:
        summary = say("judge-smallest-wrong", count=len(stage["cases"]))
        facts = mistake(stage, case, outcome["value"])
        found = result(name, "failed", summary, facts=facts, printed=outcome["printed"])
    found["notes"] = _on_loading(stage, loaded)
    if kind in _ON_ANY_INPUT:
        return found
    found = {**found, "facts": [*input_facts(stage, case), *found["facts"]], "case": number}
    if kind not in (None, "exception") or loaded.get("fault") not in (None, "exception"):
        return found  # a second try might not end
    return _after_second_tries(stage, answer, case, case["most_steps"], found)


def _after_second_tries(stage: Data, answer: Any, case: Data, steps: int, found: Data) -> Data:
    """A failure may come from an earlier call, or from our own rewriting of the code."""

    def is_right_afresh(is_counted: bool) -> bool:
        outcome = answer.call_afresh(stage["name"], case["arguments"], steps, is_counted)
        return _is_right(stage, case, outcome)

    if is_right_afresh(True):
        return {**found, "hint": say("judge-hint-stale")}
    if is_right_afresh(False):
        return result(found["name"], "unknown", say("judge-not-countable"))
    return found


def _advice_on_loading(name: str, loaded: Data) -> list[Any]:
    error = loaded["text"].partition(":")[0]
    if error == "TabError":
        return [say("judge-tabs")]
    is_refused = loaded["fault"] in ("encoding", "newer-syntax")
    if is_refused or error in ("SyntaxError", "IndentationError"):
        return []  # none of it has run
    return [say("judge-not-loaded", name=name)]


def _on_loading(stage: Data, loaded: Data) -> list[Any]:
    if "fault" not in loaded:
        return []
    return [[say("judge-loading-stopped"), _fault_text(stage["name"], loaded)]]


def _faulty(stage: Data, test: str, outcome: Data) -> Data:
    status = "unknown" if outcome["fault"] in _NOT_THEIR_FAULT else "failed"
    summary = _fault_text(stage["name"], outcome)
    return result(test, status, summary, printed=outcome["printed"], place=outcome["place"])


def _fault_text(name: str, outcome: Data) -> Any:
    text = {
        "exception": outcome["text"],
        "exit": say("judge-exit"),
        "crash": say("judge-crash"),
        "input": say("judge-input"),
        "memory": say("judge-memory"),
        "endless": say("judge-endless"),
        "steps": say("judge-too-many-steps"),
        "stalled": say("judge-stalled"),
        "slow-import": say("judge-slow-import"),
        "out-of-time": say("judge-out-of-time"),
        "unwritten": say("judge-unwritten"),
        "missing": say("judge-missing", name=name),
        "encoding": say("judge-encoding", file=outcome["text"]),
        "newer-syntax": say("judge-newer-syntax", version=outcome["text"]),
        "engine": say("judge-engine", error=outcome["text"]),
    }[outcome["fault"]]
    if outcome["place"]:
        return say("judge-at", place=_place(*outcome["place"]), fault=text)
    return text


def _place(file: str, line: int) -> Data:
    file, _, cell = file.partition(CELL)
    if cell:
        return say("judge-cell", file=file, cell=cell, line=line)
    return say("judge-line", file=file, line=line)


def _hint(stage: Data, failing: list[Data]) -> Any:
    """Those of the two rarest kinds of input to which all failures belong."""
    cases = stage["cases"]
    shares = sorted(
        (sum(kind in case["kinds"] for case in cases) / len(cases), kind)
        for kind in stage["hints"]
        if all(kind in case["kinds"] for case in failing)
    )
    kinds = [kind for share, kind in shares if share ** len(failing) < BY_CHANCE]
    return [stage["hints"][kind] for kind in kinds[:2]] or say("judge-hint-usual")


def judge_growth(stage: Data, answer: Any, answers: Data) -> Data:
    """By the steps that are taken on hard inputs, from the smallest size to the largest."""
    name, test = stage["name"], stage["name"] + " growth"
    if answers["status"] != "passed":
        return result(test, answers["status"], say("judge-not-measured"))
    series: list[Data] = []
    for family in stage["families"]:
        points: list[list[int]] = []
        sizes = [case["size"] for case in family["cases"]]
        series.append({"about": family["about"], "sizes": sizes, "points": points})
        most_steps = stage["most_first_steps"]
        for case in family["cases"]:
            outcome = answer.call(name, case["arguments"], most_steps, True)
            # Code that is lucky on the smallest size may still read its input on the largest.
            points.append([case["size"], max(case["size"], outcome["steps"])])
            if outcome.get("fault") == "steps":
                points[-1][1] = most_steps
                return _too_slow(stage, test, series[-1], outcome)
            if not _is_right(stage, case, outcome):
                return _wrong_on_large(stage, answer, family, case, outcome)
            most_steps = stage["most_growth"] * points[0][1]
    steepest = max(series, key=lambda each: each["points"][-1][1] / each["points"][0][1])
    (small, few), *_, (large, many) = steepest["points"]
    summary = [
        say("judge-grows", small=small, large=large, times=f"{many / few:.1f}"),
        say("judge-allowed", most=stage["most_growth"], growth=stage["growth"]),
    ]
    notes = [say("judge-what-counts")]
    return result(test, "passed", summary, plot=steepest, series=series, notes=notes)


def _wrong_on_large(stage: Data, answer: Any, family: Data, case: Data, outcome: Data) -> Data:
    test, kind = stage["name"] + " growth", outcome.get("fault")
    on_input = say("judge-large-input", shape=family["about"], size=case["size"])
    if kind:
        found = {**_faulty(stage, test, outcome), "notes": [on_input]}
    else:
        facts = mistake(stage, case, outcome["value"])
        found = result(test, "failed", [say("judge-wrong-on-large"), on_input], facts=facts)
    if kind not in (None, "exception"):
        return found
    most_steps = stage["most_growth"] * stage["most_first_steps"]
    return _after_second_tries(stage, answer, case, most_steps, found)


def _too_slow(stage: Data, test: str, plot: Data, outcome: Data) -> Data:
    (small, few), (large, _), shape = plot["points"][0], plot["points"][-1], plot["about"]
    if small == large:
        summary = [say("judge-far-too-many", shape=shape, size=small, steps=f"{few:,}")]
    else:
        most = stage["most_growth"]
        summary = [
            say("judge-grows-too-fast", shape=shape, small=small, large=large, most=most),
            say("judge-more-than", growth=stage["growth"]),
        ]
    summary.append(say("judge-busiest", place=_place(*outcome["place"])))
    found = result(test, "failed", summary, plot=plot, place=outcome["place"])
    return {**found, "hint": stage["speed_hint"], "notes": [say("judge-what-counts")]}
