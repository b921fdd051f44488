"""The coding exercises for the browser: their data, and the worker's script with Brython in it."""

from __future__ import annotations

import json
from functools import cache
from importlib.resources import files
from typing import Any

from explorer.course.coding.cases import stage_data
from explorer.course.coding.check import judges_words
from explorer.course.coding.lessons import lesson_address
from explorer.course.coding.mends import library_mends, mended_core
from explorer.course.coding.pictures import picture
from explorer.course.coding.pseudocode import pseudocode
from explorer.course.coding.stages import STAGES, starter
from explorer.exports.html import packed
from explorer.player.assets import source
from explorer.player.payload import lesson_payload
from explorer.text import Catalogue, sentences

# Brython would look for its own address, which a blob lacks, and fails under the language "C".
# It needs strict mode, which only the first line of a script can ask for.
_SETTINGS = """"use strict";
globalThis.__BRYTHON__ = {brython_path: "file:///"};
Object.defineProperty(navigator, "language", {value: "en-US"});
"""
_JUDGE = "words", "meter", "counting", "streams", "runner", "comparing", "verdicts", "in_browser"


def exercises_payload(catalogue: Catalogue) -> dict[str, Any]:
    def stage(name: str) -> dict[str, Any]:
        data, about = stage_data(name), STAGES[name]
        cases = [c | {"lesson": lesson_address(name, c["arguments"])} for c in data["cases"]]
        return {
            "name": name,
            "task": catalogue.text(sentences(about.task, about.time)),
            "advice": catalogue.text(about.advice),
            "idea": about.idea,
            "picture": lesson_payload(picture(name), catalogue),
            "pseudocode": [list(map(catalogue.lines, line)) for line in pseudocode(name)],
            "tests": data | {"cases": cases},
        }

    return {
        "starter": starter(catalogue),
        "stages": list(map(stage, STAGES)),
        "words": judges_words(catalogue),
    }


@cache
def packed_runtime() -> bytes:
    def text(package: str, name: str) -> str:
        return files(package).joinpath(name).read_text(encoding="utf-8")

    judge = {name: text("explorer.course.coding.judge", f"{name}.py") for name in _JUDGE}
    parts = [
        _SETTINGS,
        mended_core(),
        text("brython", "data/brython_stdlib.js"),
        f"const JUDGE = {json.dumps(judge)}, MENDS = {json.dumps(library_mends())};",
        "{" + source("course/coding/browser/python_syntax.js") + "}",  # its names stay its own
        source("course/coding/browser/worker.js"),
    ]
    return packed("\n;\n".join(parts))
