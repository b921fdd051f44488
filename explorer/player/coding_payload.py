"""The coding exercises for the browser: their data, and the worker's script with Brython in it."""

from __future__ import annotations

import gzip
import json
from functools import cache
from importlib.resources import files
from typing import Any

from explorer.coding.cases import stage_data
from explorer.coding.lessons import lesson_address
from explorer.coding.pictures import picture
from explorer.coding.stages import STAGES, starter
from explorer.player.payload import lesson_payload
from explorer.text import Catalogue

# Brython would look for its own address, which a blob lacks, and fails under the language "C".
_SETTINGS = """
globalThis.__BRYTHON__ = {brython_path: "file:///"};
Object.defineProperty(navigator, "language", {value: "en-US"});
"""
_MODULES = "mending", "runner", "judge", "in_browser"
_FUTURE = "from __future__ import annotations\n"


def exercises_payload(catalogue: Catalogue) -> dict[str, Any]:
    def stage(name: str) -> dict[str, Any]:
        data, about = stage_data(name), STAGES[name]
        cases = [c | {"lesson": lesson_address(name, c["arguments"])} for c in data["cases"]]
        shown = {
            "task": about.task,
            "idea": about.idea,
            "picture": lesson_payload(picture(name), catalogue),
        }
        return data | shown | {"cases": cases}

    return {"starter": starter(), "stages": list(map(stage, STAGES))}


@cache
def packed_runtime() -> bytes:
    def text(package: str, name: str) -> str:
        return files(package).joinpath(name).read_text(encoding="utf-8")

    modules = (text("explorer.coding", f"{name}.py") for name in _MODULES)
    program = _FUTURE + "\n".join(module.replace(_FUTURE, "") for module in modules)
    parts = [
        _SETTINGS,
        text("brython", "data/brython.js"),
        text("brython", "data/brython_stdlib.js"),
        f"const PROGRAM = {json.dumps(program)};",
        text("explorer.player", "worker.js"),
    ]
    return gzip.compress("\n;\n".join(parts).encode(), 6, mtime=0)
