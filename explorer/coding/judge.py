"""The verdict on one stage, for the command and the page. It runs under CPython and Brython.

A stage is the plain data that `cases.stage_data` makes, and `call` is that of a `runner.Answer`.
"""

from __future__ import annotations

TYPE_CHECKING = False  # Brython takes long to import typing
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    Data = dict[str, Any]
    Call = Callable[[str, list[Any], int], Data]

ENOUGH_FAILURES = 30  # to tell what they have in common
BY_CHANCE = 0.05  # failures that are likelier than this to share a kind give no hint
FAULTS = {
    "exception": "{text}",
    "exit": "It ends the program. Return the answer instead.",
    "memory": "It needs more memory than is allowed.",
    "endless": "It did not finish in time. Does each pass of a loop bring its end nearer?",
    "flood": "It prints over a million characters. Is a print inside an endless loop?",
    "unwritten": "This function is not written yet.",
    "missing": "There is no function {name}.",
    "engine": "Brython, the Python in your browser, could not run this ({text}). That need not be "
    "your mistake. Download your answer, and run: doat check answer.py",
}


def result(name: str, status: str, summary: str, **more: Any) -> Data:
    """`status` is "passed", "failed", or "unknown" where Brython gave up."""
    return {"name": name, "status": status, "summary": summary, "facts": [], "printed": "", **more}


def judge_answers(stage: Data, call: Call, loaded: Data, early: Callable[[Data], None]) -> Data:
    """Smallest case first. `early` gets the first failure, before the rest settle its hint."""
    name, cases, first, printed = stage["name"], stage["cases"], None, loaded["printed"]
    failing: list[Data] = []
    for number, case in enumerate(cases):
        outcome = call(name, case["arguments"], 0)
        printed = printed or outcome["printed"]
        if "fault" in outcome:
            if outcome["fault"] == "missing" and "fault" in loaded:
                return _faulty(stage, name, loaded)
            return (
                _with_hint(stage, first, failing)
                if first
                else _faulty(stage, name, outcome, number)
            )
        if mistake := _mistake(stage, case, outcome["value"]):
            failing.append(case)
            if not first:
                facts = [*_input_facts(stage, case), *mistake]
                summary = f"Of {len(cases)} inputs, this is the smallest that it gets wrong."
                first = result(name, "failed", summary, facts=facts, case=number)
                first["printed"] = outcome["printed"]
                first["is_misordered"] = _is_misordered(case, outcome["value"])
                early(first)
            if len(failing) == ENOUGH_FAILURES:
                break
    if first:
        return _with_hint(stage, first, failing)
    summary = f"Right on all {len(cases)} inputs."
    if "fault" in loaded:
        summary += f" But loading the file stopped early. {_fault_text(name, loaded)}"
    return result(name, "passed", summary, printed=printed)


def _fault_text(name: str, outcome: Data) -> str:
    text = FAULTS[outcome["fault"]].format(text=outcome["text"], name=name)
    return f"Line {outcome['line']}: {text}" if outcome["line"] else text


def _faulty(stage: Data, test: str, outcome: Data, number: int | None = None) -> Data:
    status = "unknown" if outcome["fault"] == "engine" else "failed"
    found = result(test, status, _fault_text(stage["name"], outcome), printed=outcome["printed"])
    found["line"] = outcome["line"]
    if number is not None and outcome["fault"] not in ("missing", "unwritten", "engine"):
        found["facts"], found["case"] = _input_facts(stage, stage["cases"][number]), number
    return found


def _input_facts(stage: Data, case: Data) -> list[list[str]]:
    facts = []
    for parameter, value in zip(stage["parameters"], case["arguments"], strict=True):
        if parameter == "edges":
            value = [tuple(edge) for edge in value]
        facts.append(["length(u, v)" if parameter == "length" else parameter, _shown(value)])
    return facts


def _shown(value: Any) -> str:
    text = value if isinstance(value, str) else repr(value)
    return text if len(text) <= 900 else text[:900] + " …"


def _is_misordered(case: Data, value: Any) -> bool:
    expected = case["expected"]
    is_list = isinstance(value, list) and isinstance(expected, list)
    return is_list and len(value) == len(expected) and all(k in value for k in expected)


def _mistake(stage: Data, case: Data, value: Any) -> list[list[str]]:
    """What came back and what is right, or nothing if they agree."""
    if stage["name"] == "best_shortcut":
        return _worse_edge(case, value)
    is_right = value == case["expected"]
    return [] if is_right else [["returned", _shown(value)], ["right", _shown(case["expected"])]]


def _worse_edge(case: Data, edge: Any) -> list[list[str]]:
    """Any edge passes that leaves the least diameter."""
    (n, edges, table), (example, least) = case["arguments"], case["expected"]
    right = (
        f"{tuple(example)}, which leaves {least}" if example else f"None: {least} cannot be beaten"
    )
    is_edge = isinstance(edge, list) and len(edge) == 2 and all(v in range(n) for v in edge)
    if not is_edge or edge[0] == edge[1]:
        is_right = edge is None and not example
        returned = "None" if edge is None else f"{_shown(edge)}, which is no pair of two vertices"
        return [] if is_right else [["returned", returned], ["right", right]]
    u, v = int(edge[0]), int(edge[1])
    left = _diameter(n, edges, u, v, table[u][v] if isinstance(table, list) else table)
    if example and left == least:
        return []
    return [["returned", f"({u}, {v}), which leaves {left}"], ["right", right]]


def _diameter(n: int, edges: list[list[int]], u: int, v: int, length: int) -> int:
    """By all distances in the tree."""
    neighbours: list[list[tuple[int, int]]] = [[] for _ in range(n)]
    for a, b, across in edges:
        neighbours[a].append((b, across))
        neighbours[b].append((a, across))
    d = [[-1] * n for _ in range(n)]
    for start, row in enumerate(d):
        row[start], reached = 0, [start]
        while reached:
            a = reached.pop()
            for b, across in neighbours[a]:
                if row[b] < 0:
                    row[b] = row[a] + across
                    reached.append(b)
    return max(
        min(d[a][b], d[a][u] + length + d[v][b], d[a][v] + length + d[u][b])
        for a in range(n)
        for b in range(a)
    )


def _with_hint(stage: Data, first: Data, failing: list[Data]) -> Data:
    """Those of the two rarest kinds of input to which all failures belong."""
    cases = stage["cases"]
    shares = sorted(
        (sum(kind in case["kinds"] for case in cases) / len(cases), kind)
        for kind in stage["hints"]
        if all(kind in case["kinds"] for case in failing)
    )
    kinds = [kind for share, kind in shares if share ** len(failing) < BY_CHANCE]
    hint = " ".join(stage["hints"][kind] for kind in kinds[:2]) or stage["usual_hint"]
    if first.pop("is_misordered"):
        hint = "These are the right ones, but they must come in rising order."
    return {**first, "hint": hint}


def judge_growth(stage: Data, call: Call, answers: Data) -> Data:
    """By the lines that are executed on hard inputs, from the smallest size to the largest."""
    name, test, allowed = stage["name"], stage["name"] + " growth", stage["most_growth"]
    if answers["status"] != "passed":
        return result(test, answers["status"], "Not measured until the answers are right.")
    series: list[Data] = []
    for family in stage["families"]:
        points: list[list[int]] = []
        series.append({"about": family["about"], "points": points})
        for case in family["cases"]:
            most = int(allowed * points[0][1]) + 1 if points else stage["most_lines"]
            outcome = call(name, case["arguments"], most)
            points.append([case["size"], max(1, outcome.get("lines", 0))])
            if outcome.get("fault") == "lines":
                summary = _too_slow(stage, family, points)
                return result(test, "failed", summary, series=series, hint=stage["speed_hint"])
            if "fault" in outcome:
                return _faulty(stage, test, outcome)
            if mistake := _mistake(stage, case, outcome["value"]):
                summary = f"Wrong on {family['about']}, of size {case['size']}."
                return result(test, "failed", summary, facts=mistake)
    (small, few), *_, (large, many) = max(
        (each["points"] for each in series), key=lambda points: points[-1][1] / points[0][1]
    )
    summary = (
        f"From size {small} to {large}, the work grows {many / few:.1f} times. Up to {allowed} "
        f"counts as {stage['growth']}."
    )
    return result(test, "passed", summary, series=series)


def _too_slow(stage: Data, family: Data, points: list[list[int]]) -> str:
    (small, few), (large, _) = points[0], points[-1]
    if len(points) == 1:
        return f"On {family['about']}, of size {small}, it runs over {few:,} lines: far too many."
    return (
        f"On {family['about']}, from size {small} to {large}, the work grows over "
        f"{stage['most_growth']} times. That is more than {stage['growth']}."
    )
