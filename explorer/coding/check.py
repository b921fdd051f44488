"""Judges a whole answer, and words the results for a terminal and for Gradescope."""

from __future__ import annotations

import codecs
from collections.abc import Iterator
from contextlib import closing
from importlib.util import decode_source
from pathlib import Path
from typing import Any

from explorer.coding.cases import stage_data
from explorer.coding.child import Child
from explorer.coding.judge import judge_answers, judge_growth
from explorer.coding.lessons import lesson_address
from explorer.coding.stages import STAGES
from explorer.text import printable

APP = "http://localhost:8501/"
Result = dict[str, Any]


def source_text(data: bytes) -> str:
    """As Python reads a file, but also from editors that save UTF-16 or a Windows code page."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    try:
        return decode_source(data)
    except (SyntaxError, UnicodeDecodeError):
        return data.decode("cp1252", "replace")


def check(source: str, folder: Path, stages: tuple[str, ...] = tuple(STAGES)) -> Iterator[Result]:
    """Two results for each stage. `folder` holds any modules of the student's own."""
    load_stalls = False
    for name in stages:
        stage = stage_data(name)
        with closing(Child(source, folder, load_stalls=load_stalls)) as child:
            answers = judge_answers(stage, child.call, child.loaded, lambda _: None)
            if "case" in answers:
                arguments = stage["cases"][answers["case"]]["arguments"]
                answers["lesson"] = f"{APP}?{lesson_address(name, arguments)}"
            yield answers
            yield judge_growth(stage, child.call, answers)
            load_stalls = child.load_stalls


def explanation(result: Result) -> str:
    lines = [result["summary"], *(f"  {label}: {text}" for label, text in result["facts"])]
    lines += [f"Hint: {result['hint']}"] if "hint" in result else []
    if "lesson" in result:
        lines.append(f"Its lesson, once `doat` is running: {result['lesson']}")
    if result["printed"]:
        lines += ["It printed:", *(f"  {line}" for line in result["printed"].splitlines()[:20])]
    return "\n".join(map(printable, lines))


def for_gradescope(results: list[Result]) -> dict[str, Any]:
    return {
        "tests": [
            {
                "name": result["name"],
                "status": result["status"],
                "score": int(result["status"] == "passed"),
                "max_score": 1,
                "output": explanation(result),
            }
            for result in results
        ]
    }
