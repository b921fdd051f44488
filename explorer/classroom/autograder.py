"""The zip file for Gradescope: the judge, the inputs with their answers, and two scripts."""

from __future__ import annotations

import io
import json
import zipfile
from importlib.resources import files
from typing import Any

from explorer.course.coding.cases import stage_data
from explorer.course.coding.check import judges_words
from explorer.course.coding.lessons import lesson_address
from explorer.course.coding.stages import STAGES
from explorer.text import Catalogue

_SETUP = """#!/usr/bin/env bash
# The judge needs Python 3.10 or later, and nothing else. Install here what answers may import.
set -e
command -v python3 || { apt-get update && apt-get install -y python3; }
python3 -c 'import sys; assert sys.version_info >= (3, 10), "Choose a newer base image."'
"""
_RUN = '''#!/usr/bin/env python3
"""Gradescope copies this file to /autograder, beside source, submission and results."""
import sys
from pathlib import Path

home = Path(__file__).resolve().parent
sys.path.insert(0, str(home / "source"))
from explorer.course.coding.judge.gradescope import grade

grade(home)
'''


def judge_sources() -> dict[str, str]:
    """The judge's files by their paths, with empty packages around them."""
    around = "explorer", "explorer/course", "explorer/course/coding"
    sources = {f"{folder}/__init__.py": "" for folder in around}
    for file in sorted(files("explorer.course.coding.judge").iterdir(), key=lambda file: file.name):
        if file.name.endswith(".py"):
            sources[f"explorer/course/coding/judge/{file.name}"] = file.read_text(encoding="utf-8")
    return sources


def autograder_zip(catalogue: Catalogue, app: str | None) -> bytes:
    """With an `app`, a failure links to the lesson on its input."""

    def stage(name: str) -> dict[str, Any]:
        data = stage_data(name)
        if not app:
            return data
        links = (f"{app}?{lesson_address(name, case['arguments'])}" for case in data["cases"])
        cases = [case | {"link": link} for case, link in zip(data["cases"], links, strict=True)]
        return data | {"cases": cases}

    exercises = {"stages": list(map(stage, STAGES)), "words": judges_words(catalogue)}
    scripts = {"setup.sh": _SETUP, "run_autograder": _RUN}
    contents = scripts | {"stages.json": json.dumps(exercises)} | judge_sources()
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, text in contents.items():
            member = zipfile.ZipInfo(name)  # of a fixed date, so that a rerun gives the same file
            member.create_system = 3  # Unix, so that the scripts stay executable
            member.external_attr = (0o100755 if name in scripts else 0o100644) << 16
            archive.writestr(member, text, zipfile.ZIP_DEFLATED)
    return packed.getvalue()
