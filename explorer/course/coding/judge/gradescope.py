"""The autograder's program. `doat autograder` packs it with this folder and with stages.json."""

from __future__ import annotations

import json
import os
import platform
import re
import zipfile
from pathlib import Path
from typing import Any

from explorer.course.coding.judge.child import Limits, judge_stage, leaving_no_child
from explorer.course.coding.judge.report import for_gradescope
from explorer.course.coding.judge.submission import UNREADABLE, Submission, read_submission
from explorer.course.coding.judge.verdicts import result
from explorer.course.coding.judge.words import say

Data = dict[str, Any]

# Six stages fit into Gradescope's usual ten minutes, and the answer and we into its 768 MB.
LIMITS = Limits(stage_seconds=85, most_bytes=512 << 20)
_LARGEST_FILE = 20 << 20
_ENDINGS = "", ".py", ".pyw", ".ipynb", ".txt", ".json"
_NO_WORK = {"__MACOSX", "__pycache__", "site-packages", "venv"}


def grade(home: Path) -> None:
    """`home` is /autograder, with its folders source, submission and results."""
    exercises = json.loads((home / "source" / "stages.json").read_text(encoding="utf-8"))
    stages, words, folder = exercises["stages"], exercises["words"], home / "submission"
    names = [stage["name"] + ending for stage in stages for ending in ("", " growth")]
    # Until its stage has run, each test says so. Then an early end costs only the later stages.
    results = {name: result(name, "unknown", say("judge-not-reached")) for name in names}

    def write(*remarks: Any) -> None:
        report = for_gradescope(list(results.values()), words, list(remarks))
        draft = home / "results" / "results.part"
        draft.parent.mkdir(exist_ok=True)
        draft.write_text(json.dumps(report, indent=1), encoding="utf-8")
        draft.replace(draft.with_suffix(".json"))

    write()
    found = find_answers(folder, [stage["name"] for stage in stages])
    if not found:
        files = sorted(path.name for path in folder.rglob("*") if path.is_file())
        results = {name: result(name, "failed", say("judge-no-file")) for name in names}
        write(say("judge-no-file"), say("judge-handed-in", files=", ".join(files[:20]) or "–"))
        return
    chosen, *others = (each.path.relative_to(folder).as_posix() for each in found)
    remarks = [say("judge-file", file=chosen, version=platform.python_version())]
    if others:
        remarks.append(say("judge-other-files", files=", ".join(others[:20])))
    os.chdir(found[0].path.parent)
    with leaving_no_child():
        for stage in stages:
            for each in judge_stage(stage, found[0], LIMITS):
                if "case" in each and (link := stage["cases"][each["case"]].get("link")):
                    each["lesson"] = say("judge-lesson", link=link)
                results[each["name"]] = each
                write(*remarks)


def find_answers(folder: Path, functions: list[str]) -> list[Submission]:
    """The files that may be the answer, the likeliest first."""
    for archive in list(folder.rglob("*.zip")):
        _unpack(archive)
    ranked = []
    for path in sorted(folder.rglob("*")):
        parts = path.relative_to(folder).parts
        is_clutter = any(part in _NO_WORK or part.startswith(".") for part in parts)
        if is_clutter or not path.is_file() or path.suffix.lower() not in _ENDINGS:
            continue
        if path.stat().st_size > _LARGEST_FILE:
            continue
        submission = read_submission(path, path.read_bytes())
        code = "\n".join(source for _, source in submission.pieces)
        defined = sum(bool(re.search(rf"^def +{name}\b", code, re.M)) for name in functions)
        written = defined - len(re.findall(r"^    raise NotImplementedError\s*$", code, re.M))
        has_the_name = path.name.lower().startswith("answer")
        # An answer.py that only imports the functions counts. An untouched starter does not.
        may_be_work = written > 0 or (not defined and "import" in code) or code == UNREADABLE
        is_meant = has_the_name and may_be_work
        is_code = path.suffix.lower() in (".py", ".ipynb")
        if defined or is_code or (code == UNREADABLE and ".py" in path.name.lower()):
            rank = is_meant, written, defined, -len(parts)
            ranked.append((rank, _copy_number(path), submission))
    ranked.sort(key=lambda entry: entry[:2], reverse=True)
    return [submission for *_, submission in ranked]


def _copy_number(path: Path) -> int:
    """A browser saves later downloads as "answer (1).py", "answer (2).py", and so on."""
    found = re.search(r"\((\d+)\)", path.name)
    return int(found[1]) if found else 0


def _unpack(archive: Path) -> None:
    try:
        with zipfile.ZipFile(archive) as packed:
            if sum(member.file_size for member in packed.infolist()) <= _LARGEST_FILE:
                packed.extractall(archive.with_name(f"{archive.name} contents"))
    except (zipfile.BadZipFile, OSError, RuntimeError, NotImplementedError):
        pass  # it is then listed among the files that were handed in
